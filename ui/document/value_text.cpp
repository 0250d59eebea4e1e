#include "ui/document/value_text.h"

#include "core/schema/schema.h"
#include "ui/common/text.h"
#include "ui/document/document.h"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

#include <cmath>

namespace tqra::ui {
namespace {

constexpr std::string_view originKey = "chainage_origin_m";

bool hasSource(const Input& input) {
    static const QStringList settings{
        "seed",          "method",      "jurisdiction",      "language",       "status", "samples", "sample_limit",
        "precision_pct", "report_at_n", "chainage_origin_m", "chainage_falls", "shape",  "tube",    "every_scenario"};
    return input.kind != InputKind::Text && !settings.contains(qs(input.key));
}

} // namespace

QString ValueText::format(const Input& input, const Json& value, const Stationing& drawing) {
    if (value.is_number()) {
        const double number = value.get<double>();
        return input.isChainage() && !drawing.isPlain() ? stationText(drawing, number)
               : input.key == originKey                 ? stationText({number}, 0)
                                                        : TypedNumber::write(number, input);
    }
    if (value.is_boolean()) {
        return value.get<bool>() ? tr("yes") : tr("no");
    }
    if (value.is_string()) {
        const auto choice = std::ranges::find(input.choices, value.get<std::string>(), &Choice::key);
        return choice != input.choices.end() ? translated(choice->label) : qs(value.get<std::string>());
    }
    QStringList parts;
    if (value.is_structured()) {
        for (const Json& part : value) {
            parts << format(input, part, drawing);
        }
    }
    const bool isPoint = input.kind == InputKind::Points && value.is_array() && !value.empty() && value[0].is_number();
    return parts.join(isPoint ? " " : "; ");
}

Json ValueText::parse(const Input& input, const QString& text, const Stationing& drawing) {
    const QString trimmed = text.trimmed();
    if (trimmed.isEmpty() && input.optional) {
        return nullptr;
    }
    switch (input.kind) {
    case InputKind::Number:
        return jsonNumber(input.isChainage()       ? parseChainage(trimmed, input.range, drawing)
                          : input.key == originKey ? parseChainage(trimmed, input.range, {})
                                                   : TypedNumber::read(trimmed, input));
    case InputKind::Integer:
        return jsonNumber(TypedNumber::read(trimmed, input));
    case InputKind::Flag:
    case InputKind::Choice:
        return parseChoice(input, trimmed);
    case InputKind::Text:
        if (trimmed.isEmpty() && input.required) {
            throw Refusal(tr("This cannot be left empty."));
        }
        return trimmed.toStdString();
    default:
        return parseList(input, trimmed, drawing);
    }
}

double ValueText::parseChainage(const QString& text, const Range& range, const Stationing& drawing) {
    const std::optional<double> station = parseStation(text.trimmed().toStdString());
    if (!station && drawing.isPlain()) {
        return TypedNumber::read(text, {.unit = "m", .range = range});
    }
    constexpr double farthestM = 1e8;
    const double drawnM = station ? *station : TypedNumber::read(text, {.unit = "m", .range = {-farthestM, farthestM}});
    const double chainageM = std::round(drawing.fromPortalAM(drawnM) * 1e6) / 1e6;
    if (!range.holds(chainageM)) {
        throw Refusal(tr("%1 is not in the tunnel, which starts at %2.").arg(text.trimmed(), chainageText(drawing, 0)));
    }
    return chainageM;
}

Json ValueText::parseChoice(const Input& input, const QString& text) {
    const auto isAmong = [&](const QStringList& words) { return words.contains(text, Qt::CaseInsensitive); };
    QStringList labels;
    if (input.kind == InputKind::Flag) {
        const bool yes = isAmong({tr("yes"), "true", "1"});
        if (yes || isAmong({tr("no"), "false", "0"})) {
            return yes;
        }
        labels = {tr("yes"), tr("no")};
    }
    for (const Choice& choice : input.choices) {
        labels << translated(choice.label);
        if (isAmong({labels.back(), qs(choice.key)})) {
            return choice.key;
        }
    }
    throw Refusal(tr("\"%1\" is not one of: %2.").arg(text, labels.join("; ")));
}

/// Semicolons part them or, if there are none, spaces that lead to another number.
QStringList ValueText::numbersIn(const QString& text, const Input& input) {
    static const QRegularExpression marks(R"(\s*[;\t\n]\s*)");
    static const QRegularExpression spaces(R"(,?\s+(?=[-+.\d]))");
    static const QRegularExpression spacesAndMarks(R"(,?[;\s]+)");
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}(\s\d{3})+$)",
                                            QRegularExpression::UseUnicodePropertiesOption);
    if (input.kind == InputKind::Points) {
        return text.split(spacesAndMarks, Qt::SkipEmptyParts);
    }
    if (const QString one = text.simplified().remove(' ');
        text.contains(grouped) && input.range.holds(one.toDouble())) {
        const QString several = text.simplified().replace(' ', "; ");
        throw Refusal(tr("\"%1\" can be read in two ways. Write %2 or %3.").arg(text, one, several), {one, several});
    }
    return text.split(text.contains(marks) || parseStation(text.toStdString()) ? marks : spaces, Qt::SkipEmptyParts);
}

Json ValueText::parseList(const Input& input, const QString& text, const Stationing& drawing) {
    static const QRegularExpression betweenTexts(R"(\s*[;\t\n]\s*)");
    const QStringList parts =
        input.kind == InputKind::Texts ? text.split(betweenTexts, Qt::SkipEmptyParts) : numbersIn(text, input);
    if (input.kind == InputKind::Points && parts.size() % 2 != 0) {
        throw Refusal(tr("Give pairs of numbers, such as: 0 0; 300 30"));
    }
    Json list = Json::array();
    for (qsizetype index = 0; index < parts.size(); ++index) {
        if (input.kind == InputKind::Texts) {
            list.push_back(parts[index].toStdString());
        } else if (input.kind == InputKind::Numbers) {
            list.push_back(jsonNumber(input.isChainage() ? parseChainage(parts[index], input.range, drawing)
                                                         : TypedNumber::read(parts[index], input)));
        } else if (index % 2 == 1) {
            list.push_back(Json::array(
                {jsonNumber(TypedNumber::read(parts[index - 1], {.unit = input.xUnit, .range = input.xRange})),
                 jsonNumber(TypedNumber::read(parts[index], input))}));
        }
    }
    return list;
}

QString ValueText::label(const Input& input) {
    const QString unit = translated(input.unit);
    return withUnit(translated(input.label), input.xUnit.empty() ? unit
                                             : unit.isEmpty()    ? tr("by %1").arg(translated(input.xUnit))
                                                                 : tr("%1 by %2").arg(unit, translated(input.xUnit)));
}

QString ValueText::explanation(const Input& input, const Origin& origin) {
    QStringList sentences{translated(input.help)};
    if (input.range.max != Range().max && !input.isChainage()) {
        sentences << tr("Allowed: %1.").arg(TypedNumber::allowed(input));
    }
    if (input.kind == InputKind::Numbers || (input.kind == InputKind::Texts && input.reference == Reference::None)) {
        sentences << tr("Put semicolons between the values.");
    }
    if (!hasSource(input)) {
        return sentences.join(' ');
    }
    QString from = tr("Your own value");
    if (origin.source) {
        const std::array statuses{tr("confirmed"), tr("second-hand"), tr("recalled, to be verified"),
                                  tr("assumed, to be verified")};
        from = (origin.isDefault ? tr("Default (%1)") : tr("Given in the project (%1)"))
                   .arg(statuses.at(static_cast<std::size_t>(origin.source->status)));
        if (!origin.source->note.empty()) {
            from += ": " + translated(origin.source->note);
        }
    }
    return sentences.join(' ') + '\n' + from +
           (origin.bySecondTube ? tr(". It differs from the first tube's.")
            : origin.byOption   ? tr(". Set by this option.")
                                : ".");
}

QString ValueText::badge(const Input& input, const Origin& origin) {
    if (!hasSource(input)) {
        return {};
    }
    if (!origin.source) {
        return tr("yours");
    }
    if (origin.source->status == Status::Recalled) {
        return tr("recalled");
    }
    return origin.source->toBeVerified() ? tr("assumed") : tr("sourced");
}

} // namespace tqra::ui
