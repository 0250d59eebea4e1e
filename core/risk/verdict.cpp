#include "core/risk/verdict.h"

#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"

#include <algorithm>

namespace tqra {

Verdict judge(const std::vector<FnPoint>& curve, const Criterion& criterion, double tunnelLengthM) {
    Verdict verdict{.criterionId = criterion.id,
                    .criterionName = criterion.name.empty() ? criterion.id : criterion.name,
                    .worstN = criterion.fromN};
    Region atBest = Region::Acceptable;
    Region atWorst = Region::Acceptable;
    for (const FnPoint& point : curve) {
        if (point.n < criterion.fromN) {
            continue;
        }
        const double upper = lineFrequency(criterion, criterion.upper, point.n, tunnelLengthM);
        const double lower =
            criterion.lower.empty() ? upper : lineFrequency(criterion, criterion.lower, point.n, tunnelLengthM);
        const auto regionOf = [&](double f) {
            return f > upper ? Region::Intolerable : f > lower ? Region::Alarp : Region::Acceptable;
        };
        verdict.region = std::max(verdict.region, regionOf(point.f));
        atBest = std::max(atBest, regionOf(point.low));
        atWorst = std::max(atWorst, regionOf(point.high));
        if (point.f / upper > verdict.shareOfUpperLine) {
            verdict.shareOfUpperLine = point.f / upper;
            verdict.worstN = point.n;
        }
    }
    verdict.certain = atBest == atWorst;
    return verdict;
}

Verdict judgeResult(const RiskResult& result, const Criterion& criterion, double tunnelLengthM) {
    Verdict verdict = judge(result.fnCurve, criterion, tunnelLengthM);
    const double deadlier = std::max(criterion.fromN, result.unsampledFromN);
    const double bound = result.unsampledFrequency;
    for (const std::vector<FnPoint>& curve :
         {std::vector<FnPoint>{{deadlier, bound, bound, bound}}, result.fnCurveIfUnknownDie}) {
        verdict.certain = verdict.certain && judge(curve, criterion, tunnelLengthM).region <= verdict.region;
    }
    return verdict;
}

Verdict judgeTunnel(const Project& project, const RiskResult& result, const Criterion& criterion) {
    const HazardRisk risk = judgedRisk(result, criterion);
    Criterion withoutFires = criterion;
    withoutFires.judgesFires = false;
    const auto judgeCurve = [&](const std::vector<FnPoint>& curve, double lengthM) {
        RiskResult judged{.fnCurve = curve};
        // The bounds on the fires that were not sampled are those of both tubes, which errs towards "uncertain".
        if (criterion.judgesFires) {
            judged.fnCurveIfUnknownDie =
                result.fnCurveIfUnknownDie.empty()
                    ? std::vector<FnPoint>()
                    : sumOfCurves(result.fnCurveIfUnknownDie, judgedRisk(result, withoutFires).fnCurve);
            judged.unsampledFrequency = result.unsampledFrequency;
            judged.unsampledFromN = result.unsampledFromN;
        }
        Verdict verdict = judgeResult(judged, criterion, lengthM);
        const bool lacksGoods = criterion.judgesDangerousGoods && project.hazards.dangerousGoods.isOn() &&
                                !result.dangerousGoods.isAssessed;
        verdict.certain = verdict.certain && (!lacksGoods || verdict.region == Region::Intolerable);
        return verdict;
    };
    if (!criterion.perLengthM || risk.tubeCurves.size() < 2) {
        return judgeCurve(risk.fnCurve, project.tunnel.lengthM());
    }
    std::vector<Verdict> verdicts;
    for (const WhichTube which : tubesOf(project)) {
        verdicts.push_back(judgeCurve(risk.tubeCurves[verdicts.size()], tunnelOf(project, which).lengthM()));
        verdicts.back().tube = which;
    }
    std::ranges::stable_sort(verdicts, std::ranges::greater{}, [](const Verdict& verdict) {
        return std::pair{verdict.region, verdict.shareOfUpperLine};
    });
    Verdict worse = verdicts.front();
    worse.certain = worse.certain && (worse.region == Region::Intolerable || verdicts.back().certain);
    return worse;
}

const Verdict* leadingVerdict(const Project& project, const RiskResult& result) noexcept {
    const Criterion* criterion = leadingCriterion(project);
    const auto found = std::ranges::find_if(
        result.verdicts, [&](const Verdict& one) { return criterion != nullptr && one.criterionId == criterion->id; });
    return found != result.verdicts.end() ? &*found : nullptr;
}

Judged judgedBy(const Criterion& criterion, const Project& project, const RiskResult& result) {
    const auto verdict = std::ranges::find(result.verdicts, criterion.id, &Verdict::criterionId);
    const std::optional<WhichTube> tube = verdict != result.verdicts.end() ? verdict->tube : std::nullopt;
    const HazardRisk risk = judgedRisk(result, criterion);
    if (!tube || risk.tubeCurves.size() < 2) {
        return {risk.fnCurve, project.tunnel.lengthM()};
    }
    return {risk.tubeCurves[static_cast<std::size_t>(*tube)], tunnelOf(project, *tube).lengthM(), tube};
}

} // namespace tqra
