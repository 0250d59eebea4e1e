#include "core/project/composed_curves.h"

#include "core/project/options.h"
#include "core/project/project_file.h"
#include "core/risk/hazard_risks.h"
#include "core/schema/schema.h"

namespace tqra {
namespace {

HazardRisk hazardOf(const ComposedCurve& curve, const Project& project, const RiskResult& result) {
    const Criterion* leading = leadingCriterion(project);
    switch (curve.fire.empty() ? curve.hazard : CurveHazard::Fire) {
    case CurveHazard::Fire:
        return riskOf(result, HazardKind::Fire);
    case CurveHazard::Collision:
        return riskOf(result, HazardKind::Collision);
    case CurveHazard::DangerousGoods:
        if (!result.dangerousGoods.isAssessed) {
            throw InputError(Message("this design does not assess dangerous goods, so they have no curve."));
        }
        return riskOf(result, HazardKind::DangerousGoods);
    case CurveHazard::Judged:
        return leading != nullptr ? judgedRisk(result, *leading) : totalRisk(result);
    case CurveHazard::Total:
        break;
    }
    return totalRisk(result);
}

} // namespace

Project projectOf(const ComposedCurve& curve, const Json& document) {
    Json changes = Json::object();
    if (!curve.option.empty()) {
        const Project base = readProject(document).project;
        changes = Json::parse(requireById(base.options, curve.option, "/options").changesJson);
    }
    if (curve.method) {
        changes["method"] = inputAt("/method")->choices.at(static_cast<std::size_t>(*curve.method)).key;
    }
    ProjectFile file = readProject(applyChanges(document, changes));
    if (hasErrors(file.diagnostics)) {
        throw InputError(std::move(file.diagnostics));
    }
    if (!curve.fire.empty()) {
        file.project.frequency.onlyFires = {requireById(file.project.fires, curve.fire, "/fires").id};
    }
    return file.project;
}

std::vector<FnPoint> pointsOf(const ComposedCurve& curve, const Project& project, const RiskResult& result) {
    const HazardRisk risk = hazardOf(curve, project, result);
    if (curve.tube == CurveTube::Second && risk.tubeCurves.size() < 2) {
        throw InputError(Message("this design has no second tube."));
    }
    return curve.tube == CurveTube::Whole || risk.tubeCurves.size() < 2
               ? risk.fnCurve
               : risk.tubeCurves[curve.tube == CurveTube::First ? 0 : 1];
}

std::vector<Criterion> criteriaToChooseFrom(const Project& project) {
    std::vector<Criterion> criteria = project.risk.criteria;
    std::vector<Criterion> shipped = shippedCriteria();
    const std::vector<Criterion> library = criterionLibrary();
    shipped.push_back(*findById(library, "netherlands"));
    for (const Criterion& one : shipped) {
        if (findById(criteria, one.id) == nullptr) {
            criteria.push_back(one);
        }
    }
    return criteria;
}

} // namespace tqra
