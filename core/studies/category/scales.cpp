#include "core/studies/category/scales.h"

#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/studies/closure/works_rates.h"

#include <cmath>

namespace tqra {
namespace {

void addToCurve(const ScenarioResult& sample, std::vector<FnPoint>& curve) {
    const auto deaths = static_cast<std::size_t>(sample.deaths);
    curve.resize(std::max(curve.size(), deaths));
    for (std::size_t index = 0; index < deaths; ++index) {
        const double f = curve[index].f + sample.frequency;
        curve[index] = {static_cast<double>(index + 1), f, f, f};
    }
}

} // namespace

Scales::Scales(const Project& project, std::vector<ScenarioResult> samples)
    : m_project(project), m_choice(project.studies.categoryChoice), m_samples(std::move(samples)) {
    const Traffic& traffic = project.traffic;
    const double occupancy =
        meanOf(&VehicleType::occupancy, traffic.vehicles, vehicleMix(traffic.vehicles, traffic.hgvShare));
    const double usersPerM =
        m_choice.diversionAadt / hoursPerDay * occupancy / (1000 * project.studies.closure.roads.diversionSpeedKmH);
    for (const Release& release : project.hazards.dangerousGoods.releases) {
        const Consignment what = consignmentOf(project.hazards.dangerousGoods, release.id);
        Surroundings road{usersPerM, m_choice.neighboursPerKm2, m_choice.nearestNeighbourM, m_choice.windMS};
        m_inCrash[release.id] = deathsInOpenAir(what, road);
        constexpr double keptFromFireM = 50; // assumed
        road.clearedM = keptFromFireM;
        m_inFire[release.id] = deathsInOpenAir(what, road);
        m_atPortals[release.id] = release.kind != ReleaseKind::Toxic
                                      ? 0
                                      : deathsInOpenAir(what, {0, m_choice.portalNeighboursPerKm2,
                                                               m_choice.nearestNeighbourM, m_choice.windMS})
                                            .neighbours;
    }
}

double Scales::diversionKm() const {
    return std::max(m_choice.diversionKm.value_or(m_project.studies.closure.roads.diversionKm),
                    m_project.tunnel.lengthM() / 1000);
}

void Scales::weigh(Regime& regime) const {
    DangerousGoods goods = m_project.hazards.dangerousGoods;
    goods.category = regime.category;
    goods.restrictedHours = regime.hours;
    addTunnel(goods, regime);
    for (const WhichTube which : tubesOf(m_project)) {
        addDiversion(tubeOf(m_project, which), goods, regime);
    }
}

void Scales::addTunnel(const DangerousGoods& goods, Regime& regime) const {
    struct Sums {
        double count = 0;
        double risk = 0;
        double squares = 0;
    };
    std::map<std::pair<std::string, bool>, Sums> byRelease;
    HazardRisk& risk = regime.inTunnel = {.isAssessed = true};
    risk.tubeCurves.resize(m_project.secondTube ? 2 : 0);
    for (const ScenarioResult& sample : m_samples) {
        const Scenario& scenario = sample.scenario;
        Sums& sums = byRelease[{scenario.fire, scenario.course.afterCollision}];
        ++sums.count;
        if (goods.bars(consignmentOf(goods, scenario.fire).load, scenario.hour.value_or(0))) {
            continue;
        }
        sums.risk += sample.frequency * sample.deaths;
        sums.squares += std::pow(sample.frequency * sample.deaths, 2);
        regime.atPortals += sample.frequency * m_atPortals.at(scenario.fire);
        addToCurve(sample, risk.fnCurve);
        if (m_project.secondTube) {
            addToCurve(sample, risk.tubeCurves[static_cast<std::size_t>(scenario.tube)]);
        }
    }
    double variance = 0;
    for (const auto& [release, sums] : byRelease) {
        risk.expectedDeaths += sums.risk;
        variance += std::max(0.0, sums.count * sums.squares - sums.risk * sums.risk) / (sums.count - 1);
    }
    risk.standardError = std::sqrt(variance);
}

void Scales::addDiversion(const Project& tube, const DangerousGoods& goods, Regime& regime) const {
    const auto barredPerYear = [&](const Load& load) {
        double barred = 0;
        double all = 0;
        for (const TrafficHour& hour : trafficHours(tube.traffic)) {
            const double heavy = hour.hoursPerYear * hour.demand.totalPerHour() * hour.demand.hgvShare;
            all += heavy;
            barred += goods.bars(load, hour.hour) ? heavy : 0;
        }
        return all > 0 ? loadsPerYear(tube, load) * barred / all : 0;
    };
    for (const Release& release : goods.releases) {
        const Consignment what = consignmentOf(goods, release.id);
        const ReleaseRate rate = releaseRate(tube, what);
        for (const auto& [perKm, deaths] : {std::pair{m_choice.leakFactor * rate.inCrashes, m_inCrash.at(release.id)},
                                            {rate.inFires, m_inFire.at(release.id)}}) {
            const double perYear = barredPerYear(what.load) * diversionKm() * perKm;
            regime.onDiversion.users += perYear * deaths.users;
            regime.onDiversion.neighbours += perYear * deaths.neighbours;
        }
    }
    Load others{.share = 1, .lastCategory = AdrCategory::D};
    double diverted = 0;
    for (const Load& load : goods.loads) {
        others.share -= load.isFuel ? 0 : load.share;
        diverted += barredPerYear(load);
    }
    diverted += barredPerYear(others);
    regime.divertedPerDay += diverted / daysPerYear;
    const CollisionRates& own = tube.studies.closure.collisions;
    regime.collisions +=
        1e-9 * diverted *
        (diversionKm() * own.openRoad -
         tube.tunnel.lengthM() / 1000 * usualDeathRate(roadUseOf(tube), false, own, tube.hazards.collisions));
}

} // namespace tqra
