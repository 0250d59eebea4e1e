#pragma once

#include "core/model/tunnel.h"

namespace tqra {

enum class CriticalVelocityMethod { Kennedy, Nfpa2017, WuBakar, LiIngason };

/// The least air speed that keeps smoke from running upstream, by a published correlation.
/// docs/smoke-model.md gives the formulas and how far each has been checked against its source.
///
/// @param gradientPct  along the air flow, positive uphill; only a fall raises the result
/// @param radiativeFraction  Kennedy's and NFPA's forms take the convective heat, the others the total
[[nodiscard]] double criticalVelocityMS(CriticalVelocityMethod method, const CrossSection& section, double gradientPct,
                                        double totalHeatMw, double radiativeFraction, double ambientTemperatureC);

} // namespace tqra
