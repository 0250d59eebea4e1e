#include "core/model/hazards.h"

#include <algorithm>

namespace tqra {

bool DangerousGoods::bars(const Load& load, int hour) const noexcept {
    return !load.isFuel && category.value_or(AdrCategory::A) > load.lastCategory &&
           (restrictedHours.empty() || std::ranges::count(restrictedHours, hour) > 0);
}

std::vector<Substance> substanceLibrary() {
    const Source tables{Status::SecondHand, "Perry's Handbook; probits of the Purple Book; flammable limits recalled"};
    const Source recalled{Status::Recalled, "Handbook values"};
    // molar mass, carried at, boils at, density, latent heat, specific heat, vapour pressure, heat of combustion,
    // burning rate, flammable limit, probit
    return {
        {"petrol", "Petrol", 90, 15, 60, 740, 350, 2.2, 30, 43.7, 0.055, 1.4, 0, 0, 1, recalled},
        {"propane", "Propane", 44.1, 15, -42.05, 507, 425, 2.412, 0, 46.3, 0.099, 2.1, 0, 0, 1, tables},
        {"chlorine", "Chlorine", 70.91, 15, -33.95, 1424, 288, 0.927, 0, 0, 0.055, 2, -6.35, 0.5, 2.75, tables},
        {"ammonia", "Ammonia", 17.03, 15, -33.45, 617, 1370, 4.501, 0, 0, 0.055, 2, -15.6, 1, 2, tables},
        {"acrolein", "Acrolein", 56.06, 15, 53, 840, 500, 2.1, 29, 0, 0.055, 2, -4.1, 1, 1, tables},
        {"co2", "Carbon dioxide", 44.01, -20, -78.5, 1030, 573, 1.9, 0, 0, 0.055, 2, -95.82, 1.01, 8, recalled},
        {"hydrogen", "Hydrogen", 2.016, 15, -253, 71, 446, 10, 0, 119.93, 0.169, 4, 0, 0, 1, recalled},
        {"methane", "Methane", 16.04, 15, -161.5, 422, 510, 3.5, 0, 50, 0.078, 5, 0, 0, 1, recalled},
    };
}

std::vector<Load> loadLibrary() {
    using enum AdrCategory;
    constexpr double atmospheric = 8.4;
    constexpr double pressurised = 4.3;
    const Source liquids{Status::Recalled, "Load of DG-QRAM; leaks of the Purple Book; Eurostat's share of all "
                                           "flammable liquids, which are all taken to be petrol"};
    const Source others{Status::Assumed, "The share. The load is DG-QRAM's and the leaks the Purple Book's, recalled"};
    const Source fuel{Status::Assumed, "One tank of a car"};
    return {
        {"petrol_tanker", "Petrol tanker", "petrol", 28000, 0.53, C, atmospheric, false, 20, liquids},
        {"lpg_cylinders", "LPG cylinders", "propane", 50, 0.04, C, atmospheric, false, 20, others},
        {"lpg_tanker", "LPG tanker", "propane", 18000, 0.04, A, pressurised, false, 20, others},
        {"chlorine_tanker", "Chlorine tanker", "chlorine", 20000, 0.0005, B, pressurised, false, 20, others},
        {"ammonia_tanker", "Ammonia tanker", "ammonia", 20000, 0.003, B, pressurised, false, 20, others},
        {"acrolein_tanker", "Acrolein tanker", "acrolein", 25000, 0.001, B, atmospheric, false, 20, others},
        {"acrolein_cylinders", "Acrolein cylinders", "acrolein", 84, 0.005, C, atmospheric, false, 20, others},
        {"co2_tanker", "Carbon dioxide tanker", "co2", 20000, 0.03, B, pressurised, false, 20, others},
        {"hydrogen_car", "Hydrogen vehicle", "hydrogen", 2.53, 0.001, E, 0, true, 70, fuel},
        {"gas_car", "Natural gas vehicle", "methane", 15, 0.005, E, 0, true, 20, fuel},
    };
}

std::vector<Release> releaseLibrary() {
    using enum ReleaseKind;
    const Source source{Status::Recalled,
                        "DG-QRAM's scenario; chance in a leak after the Purple Book; in a fire, assumed"};
    const Source valve{Status::Assumed, "The relief valve fails"};
    return {
        {"petrol_pool", "Petrol pool fire", PoolFire, "petrol_tanker", 20.6, 0.065, 0.125, source},
        {"petrol_cloud", "Petrol vapour explosion", CloudExplosion, "petrol_tanker", 20.6, 0.065, 0, source},
        {"lpg_cylinder", "BLEVE of an LPG cylinder", Bleve, "lpg_cylinders", 20, 0.1, 0.06, source},
        {"lpg_bleve", "BLEVE of an LPG tank", Bleve, "lpg_tanker", 20, 0.084, 0.025, source},
        {"lpg_cloud", "LPG cloud explosion", CloudExplosion, "lpg_tanker", 36, 0.06, 0, source},
        {"lpg_torch", "LPG torch fire", TorchFire, "lpg_tanker", 36, 0.156, 0, source},
        {"chlorine", "Chlorine release", Toxic, "chlorine_tanker", 45, 0.3, 0, source},
        {"ammonia", "Ammonia release", Toxic, "ammonia_tanker", 36, 0.3, 0, source},
        {"acrolein_tank", "Acrolein spill from a tank", Toxic, "acrolein_tanker", 24.8, 0.75, 0, source},
        {"acrolein_cylinder", "Acrolein leak from a cylinder", Toxic, "acrolein_cylinders", 0.02, 1, 0, source},
        {"co2_bleve", "BLEVE of carbon dioxide", Bleve, "co2_tanker", 20, 0.105, 0, source},
        {"hydrogen_tank", "Rupture of a hydrogen tank", TankRupture, "hydrogen_car", 20, 0, 0.003, valve},
        {"gas_tank", "Rupture of a natural gas tank", TankRupture, "gas_car", 20, 0, 0.003, valve},
    };
}

} // namespace tqra
