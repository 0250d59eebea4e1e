#include "core/hazards/probits.h"

#include <boost/math/special_functions/erf.hpp>

#include <cmath>
#include <numbers>

namespace tqra {

double chanceOfProbit(double probit) noexcept {
    return std::erfc((5 - probit) / std::numbers::sqrt2) / 2;
}

double toxicLoadPerS(const Substance& substance, double concentrationMgM3) noexcept {
    return substance.probitB > 0 && concentrationMgM3 > 0 ? std::exp(substance.probitN * std::log(concentrationMgM3) -
                                                                     (5 - substance.probitA) / substance.probitB) /
                                                                60
                                                          : 0;
}

double toxicDeathChance(const Substance& substance, double load) noexcept {
    return load > 0 ? chanceOfProbit(5 + substance.probitB * std::log(load)) : 0;
}

double lethalLoad(const Substance& substance, double shareOfPeople) {
    return std::exp(std::numbers::sqrt2 * boost::math::erf_inv(2 * shareOfPeople - 1) / substance.probitB);
}

double heatDeathChance(double fluxWM2, double durationS) noexcept {
    return fluxWM2 > 0 ? chanceOfProbit(-36.38 + 2.56 * std::log(durationS * std::pow(fluxWM2, 4.0 / 3))) : 0;
}

double blastDeathChance(BlastHarm law, double overpressurePa) noexcept {
    if (overpressurePa <= 0) {
        return 0;
    }
    return chanceOfProbit(law == BlastHarm::Hse ? 5.13 + 1.37 * std::log(overpressurePa / 1e5)
                                                : -77.1 + 6.91 * std::log(overpressurePa));
}

} // namespace tqra
