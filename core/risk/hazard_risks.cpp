#include "core/risk/hazard_risks.h"

#include "core/hazards/collisions.h"
#include "core/model/tubes.h"

#include <fmt/format.h>

#include <cmath>

namespace tqra {
namespace {

void add(const HazardRisk& part, HazardRisk& sum) {
    if (!part.isAssessed) {
        return;
    }
    sum.isAssessed = true;
    sum.frequency += part.frequency;
    sum.expectedDeaths += part.expectedDeaths;
    sum.standardError = std::hypot(sum.standardError, part.standardError);
    sum.fnCurve = sumOfCurves(std::move(sum.fnCurve), part.fnCurve);
    sum.tubeCurves.resize(std::max(sum.tubeCurves.size(), part.tubeCurves.size()));
    for (std::size_t tube = 0; tube < part.tubeCurves.size(); ++tube) {
        sum.tubeCurves[tube] = sumOfCurves(std::move(sum.tubeCurves[tube]), part.tubeCurves[tube]);
    }
}

} // namespace

Message hazardName(HazardKind hazard) {
    return hazard == HazardKind::Fire        ? Message("Fires")
           : hazard == HazardKind::Collision ? Message("Collisions")
                                             : Message("Dangerous goods");
}

HazardRisk collisionRisk(const Project& project) {
    const Collisions& model = project.hazards.collisions;
    HazardRisk risk{.isAssessed = true};
    for (std::size_t zone = 0; zone < model.zones.size(); ++zone) {
        const double fromM = model.zones[zone].fromEntryM;
        risk.parts.push_back({zone + 1 < model.zones.size()
                                  ? fmt::format("{}–{} m", fromM, model.zones[zone + 1].fromEntryM)
                                  : fmt::format("> {} m", fromM)});
    }
    for (const WhichTube which : tubesOf(project)) {
        const RoadUse use = roadUseOf(tubeOf(project, which));
        const CollisionRate rate = collisionRateIn(use, model);
        const double billionKm = 1e-12 * use.aadt * daysPerYear * use.lengthM;
        risk.frequency += billionKm * rate.accidents;
        risk.casualties += billionKm * rate.casualties;
        risk.expectedDeaths += billionKm * rate.deaths;
        std::vector<FnPoint> curve;
        for (const double f : crashFrequencies(billionKm * rate.deaths, rate.fatalCrashes)) {
            curve.push_back({static_cast<double>(curve.size() + 1), f, f, f});
        }
        risk.fnCurve = sumOfCurves(std::move(risk.fnCurve), curve);
        if (project.secondTube) {
            risk.tubeCurves.push_back(curve);
        }
        const std::vector<double> shares = zoneShares(model, use.lengthM);
        for (std::size_t zone = 0; zone < shares.size(); ++zone) {
            risk.parts[zone].frequency += shares[zone] * billionKm * rate.accidents;
            risk.parts[zone].risk += shares[zone] * billionKm * rate.deaths;
        }
    }
    return risk;
}

HazardRisk riskOf(const RiskResult& result, HazardKind hazard) {
    if (hazard != HazardKind::Fire) {
        return hazard == HazardKind::Collision ? result.collisions : result.dangerousGoods;
    }
    HazardRisk fires{true, result.fireFrequency, result.expectedDeaths, result.standardError, result.fnCurve};
    if (result.tubes.size() > 1) {
        std::ranges::transform(result.tubes, std::back_inserter(fires.tubeCurves), &TubeRisk::fnCurve);
    }
    return fires;
}

HazardRisk totalRisk(const RiskResult& result) {
    return judgedRisk(result, {.judgesCollisions = true});
}

HazardRisk judgedRisk(const RiskResult& result, const Criterion& criterion) {
    HazardRisk sum;
    sum.tubeCurves.resize(result.tubes.size() > 1 ? result.tubes.size() : 0);
    for (const HazardKind hazard : hazardKinds) {
        if (criterion.judges(hazard)) {
            add(riskOf(result, hazard), sum);
        }
    }
    return sum;
}

Message judgedHazards(const Criterion& criterion, const Project& project) {
    const std::array names{Message("fires"), Message("collisions"), Message("dangerous goods")};
    std::vector<Message> judged;
    for (const HazardKind hazard : hazardKinds) {
        if (criterion.judges(hazard) &&
            (hazard != HazardKind::DangerousGoods || project.hazards.dangerousGoods.isOn())) {
            judged.push_back(names.at(static_cast<std::size_t>(hazard)));
        }
    }
    return judged.empty()       ? Message("nothing that is assessed")
           : judged.size() == 1 ? judged[0]
           : judged.size() == 2 ? Message("{0} and {1}", judged[0], judged[1])
                                : Message("all three hazards");
}

std::vector<FnPoint> sumOfCurves(std::vector<FnPoint> curve, const std::vector<FnPoint>& other) {
    curve.resize(std::max(curve.size(), other.size()));
    for (std::size_t index = 0; index < other.size(); ++index) {
        FnPoint& point = curve[index];
        point = {other[index].n, point.f + other[index].f, point.low + other[index].low,
                 point.high + other[index].high};
    }
    return curve;
}

} // namespace tqra
