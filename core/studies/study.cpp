#include "core/studies/study.h"

#include "core/base/rounding.h"
#include "core/model/tunnel.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

namespace tqra {
namespace {

Message numberOf(double value, int digits) {
    const double size = std::abs(value);
    if (value == 0) {
        return Message::number("0");
    }
    if (size >= 100 && size < 1e9) {
        return Message::number(fmt::format("{}{}", value < 0 ? "-" : "", fmt::group_digits(std::llround(size))));
    }
    if ((size >= 0.001 && size < 100) || !std::isfinite(value)) {
        return Message::number(fmt::format("{:.3g}", value));
    }
    const std::string text = fmt::format("{:.{}e}", value, digits - 1);
    const std::size_t exponent = text.find('e') + 1;
    return Message::number(text.substr(0, exponent) + std::to_string(std::stoi(text.substr(exponent))));
}

} // namespace

std::span<const Study> studies() {
    static const std::array<Study, 13> all{{
        {"size-fans", Message("Jet-fan sizing"), Message("How many fans keep the smoke off people who flee"),
         "/studies/fan_sizing", sizeFans},
        {"compare", Message("Options"), Message("Whether each option is safer than the base project, and by how much"),
         "/options", compareOptions},
        {"plan-closure", Message("Closure planner"), Message("How and when to close a tube or a lane for works"),
         "/studies/closure", planClosure},
        {"sensitivity", Message("Sensitivity"), Message("Which inputs move the risk most, one at a time"),
         "/studies/sensitivity", varyOneAtATime},
        {"uncertainty", Message("Uncertainty"),
         Message("All uncertain inputs at once: Sobol indices, and a band round the curve"), "/studies/sensitivity",
         varyAllAtOnce},
        {"alarp", Message("ALARP argument"),
         Message("Whether a measure's cost is grossly disproportionate to the deaths that it averts"), "/studies/alarp",
         weighMeasures},
        {"search", Message("Design search"),
         Message("The exits, fans and start times that give the least risk for their cost"), "/studies/alarp",
         searchDesigns},
        {"directive", Message("Directive 2004/54/EC"),
         Message("Which of the Directive's minimum measures the project meets"), "/studies/directive", checkDirective},
        {"explain", Message("Why this verdict?"),
         Message("What carries the risk, who dies, and which assumptions the verdict rests on"), "/studies/explanation",
         explainVerdict},
        {"size-extraction", Message("Extraction sizing"),
         Message("How much extraction keeps the smoke at the open dampers"), "/studies/extraction_sizing",
         sizeExtraction},
        {"outage", Message("Failed system"),
         Message("What a failure does to the risk, which measures make up for it, and how long the tube may stay open"),
         "/studies/outage", planOutage},
        {"adr-category", Message("ADR category"),
         Message("Which dangerous goods to let through, and when, weighed against their diversion"),
         "/studies/adr_category", chooseCategory},
        {"reference", Message("Reference tunnel"),
         Message("Whether the design is as safe as a tunnel with just the Directive's minimum"), "/studies/alarp",
         compareWithReference},
    }};
    return all;
}

Message rounded(double value) {
    return numberOf(value, 3);
}

Message roughly(double value) {
    return numberOf(withDigits(value, 2), 2);
}

Message placeText(const Tunnel& tunnel, double chainageM) {
    const Stationing stationing = tunnel.stationing();
    return stationing.isPlain() ? Message("{0} m", chainageM) : Message::verbatim(stationing.text(chainageM));
}

Message messageOf(const StudyCell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return rounded(*number);
    }
    if (const auto* words = std::get_if<Message>(&cell)) {
        return *words;
    }
    const auto* text = std::get_if<std::string>(&cell);
    return Message::verbatim(text != nullptr ? *text : "-");
}

std::string textOf(const StudyCell& cell) {
    return messageOf(cell).text();
}

} // namespace tqra
