#pragma once

#include "core/risk/assessment.h"
#include "core/risk/detail/plan.h"
#include "core/risk/detail/tally.h"

/// The steps that whole runs, previews and shards have in common.
namespace tqra {

/// The project as it is run: valid (else throws InputError), and sampled if a number of samples is given.
[[nodiscard]] Project projectToRun(const Project& project, std::optional<std::size_t> samples);

[[nodiscard]] Effort effortFor(const Project& project, std::optional<std::size_t> samples);

/// Before any pilot: favours the fires that could be missed, the fast, the smoky and those that meet a rare failure.
[[nodiscard]] Guidance firstGuess(const Plan& plan);
/// The options' guidance or, if the run is large, that of a pilot of its own.
[[nodiscard]] Guidance guidanceFor(const Plan& plan, const RunOptions& options);
/// Guides a sampled plan by that.
void allotByPilot(Plan& plan, const RunOptions& options);

/// The tally's summary with the rates, verdicts and notes.
[[nodiscard]] RiskResult conclude(const Plan& plan, const Tally& tally, Standing standing);

/// Adds the dangerous goods, if the project has any, to a result whose fires are done, and judges it again. The result
/// is marked as stopped if they could not be finished.
void addDangerousGoods(const Project& project, const RunOptions& options, RiskResult& result);

} // namespace tqra
