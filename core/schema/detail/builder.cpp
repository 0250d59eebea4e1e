#include "core/schema/detail/builder.h"

namespace tqra::schema {

Builder::Builder(const char* key, const char* label, InputKind kind, const InputAccess& access, bool optional)
    : m_input{.key = key, .label = label, .kind = kind, .optional = optional, .access = access} {}

Builder& Builder::within(double min, double max, const char* unit) {
    m_input.range = {min, max, false};
    m_input.unit = unit;
    return *this;
}

Builder& Builder::above(double min, double max, const char* unit) {
    within(min, max, unit).m_input.range.aboveMin = true;
    return *this;
}

Builder& Builder::against(double min, double max, const char* unit) {
    m_input.xRange = {min, max, false};
    m_input.xUnit = unit;
    return *this;
}

Builder& Builder::help(const char* text) {
    m_input.help = text;
    return *this;
}

Builder& Builder::from(Status status, const char* note) {
    m_input.source = {status, note};
    return *this;
}

Builder& Builder::estimatedFrom(Status status, const char* note) {
    m_input.bestEstimateSource = {status, note};
    for (Input& member : m_input.members) {
        member.bestEstimateSource = m_input.bestEstimateSource;
    }
    return *this;
}

Builder& Builder::required() {
    m_input.required = true;
    return *this;
}

Builder& Builder::refersTo(Reference reference) {
    m_input.reference = reference;
    return *this;
}

Builder& Builder::choices(std::vector<Choice> options) {
    m_input.choices = std::move(options);
    return *this;
}

Builder& Builder::of(std::vector<Input> members) {
    m_input.members = std::move(members);
    return *this;
}

Builder::operator Input() const {
    return m_input;
}

std::vector<Input> distributionInputs(double min, double max, const char* unit, const Source& source) {
    std::vector<Input> inputs{
        input<&Distribution::kind>("kind", "Distribution")
            .choices({{"fixed", "Fixed"}, {"normal", "Normal"}, {"lognormal", "Log-normal"}, {"uniform", "Uniform"}})
            .help("Where nothing is sampled, the mean stands for the distribution."),
        input<&Distribution::mean>("mean", "Mean")
            .within(min, max, unit)
            .help("The value itself, if it is fixed. Not used if uniform."),
        input<&Distribution::sd>("sd", "Standard deviation")
            .within(0, max, unit)
            .help("Of a normal or log-normal distribution, before it is cut."),
        input<&Distribution::min>("min", "Lowest")
            .within(min, max, unit)
            .help("The distribution is cut here. Left out: not cut."),
        input<&Distribution::max>("max", "Highest")
            .within(min, max, unit)
            .help("The distribution is cut here. Left out: not cut."),
    };
    for (Input& member : inputs) {
        member.source = source;
    }
    return inputs;
}

std::vector<Choice> statusChoices() {
    return {{"confirmed", "Confirmed"},
            {"second_hand", "Second-hand"},
            {"recalled", "Recalled, to be verified"},
            {"assumed", "Assumed, to be verified"}};
}

std::vector<Choice> methodChoices() {
    return {{"monte_carlo", "Monte Carlo"},
            {"uk", "UK event tree"},
            {"contraflow", "Contraflow (ANAS tree)"},
            {"best_estimate", "Best estimate"}};
}

std::vector<Input> sourceInputs() {
    return {
        input<&Source::status>("status", "Status").choices(statusChoices()).help("How well the values are known."),
        input<&Source::note>("note", "Source").help("Where the values come from."),
    };
}

std::vector<Choice> stateChoices(Choice fourth) {
    return {{"free", "Free"}, {"congested", "Congested"}, {"stopped", "Stopped"}, std::move(fourth)};
}

} // namespace tqra::schema
