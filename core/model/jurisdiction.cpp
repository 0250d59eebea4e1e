#include "core/model/jurisdiction.h"

#include "core/model/project.h"

namespace tqra {

std::optional<Jurisdiction> jurisdictionOf(std::string_view criterionId) noexcept {
    if (criterionId == "uk") {
        return Jurisdiction::Uk;
    }
    const bool isItalian = criterionId == "italy" || criterionId == "italy-anas" || criterionId == "italy-piarc";
    return isItalian ? std::optional(Jurisdiction::Italy) : std::nullopt;
}

const Criterion* leadingCriterion(const Project& project) noexcept {
    const std::vector<Criterion>& criteria = project.risk.criteria;
    if (const Criterion* named = findById(criteria, project.risk.leadingCriterion)) {
        return named;
    }
    const auto own = std::ranges::find_if(criteria, [&](const Criterion& one) {
        return !project.jurisdiction || jurisdictionOf(one.id) == project.jurisdiction;
    });
    return own != criteria.end() ? &*own : criteria.empty() ? nullptr : criteria.data();
}

void takeDefaultsOf(Jurisdiction jurisdiction, Project& project) {
    if (jurisdiction == Jurisdiction::Italy) {
        Alarp& alarp = project.studies.alarp;
        alarp.currency = "EUR";
        alarp.preventedDeathValue = 1'812'989;
        alarp.costDiscountPct = alarp.healthDiscountPct = 3;
    }
}

std::optional<Source> sourceOfDefault(Jurisdiction jurisdiction, std::string_view pointer) {
    if (jurisdiction != Jurisdiction::Italy) {
        return std::nullopt;
    }
    if (pointer == "/studies/alarp/prevented_death_value") {
        return Source{Status::SecondHand, "The Italian transport ministry's social cost of a road death, EUR at 2018 "
                                          "prices, as quoted by De Mitri"};
    }
    if (pointer.starts_with("/studies/alarp/") && pointer.ends_with("_discount_pct")) {
        return Source{Status::Recalled, "The European Commission's social discount rate"};
    }
    return std::nullopt;
}

} // namespace tqra
