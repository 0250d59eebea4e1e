#pragma once

#include "core/risk/assessment.h"

#include <cstddef>
#include <vector>

namespace tqra {

/// The share of a run that one machine works out: every `count`-th fire, from fire `number`.
struct Shard {
    std::size_t number = 1; ///< from 1 to `count`
    std::size_t count = 1;
    std::optional<std::size_t> samples;                 ///< of the whole run; nothing for an enumerated tree
    std::vector<double> allotments;                     ///< each shard works them out for itself, and they must agree
    std::vector<double> incapacitated;                  ///< of each evacuation in turn
    std::vector<double> stillInside;                    ///< and of unknown fate
    std::vector<double> otherCounts;                    ///< for each evacuation, all else that the result needs
    Guidance guidance;                                  ///< like the allotments
    std::vector<std::pair<std::size_t, double>> crowds; ///< for each evacuation, which crowd was chosen, and its weight
};

/// A run that stops at a precision cannot be split, so a sampled one needs `options.samples`; else throws InputError.
[[nodiscard]] Shard runShard(const Project& project, const RunOptions& options, std::size_t number, std::size_t count);

/// Exactly what assess() gives; any dangerous goods are sampled here. Throws InputError if a shard is missing, repeated
/// or from another run.
[[nodiscard]] RiskResult mergeShards(const Project& project, std::vector<Shard> shards);

} // namespace tqra
