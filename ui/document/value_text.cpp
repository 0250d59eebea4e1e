#include "ui/document/value_text.h"

#include "core/schema/schema.h"
#include "ui/common/text.h"
#include "ui/document/document.h"

#include <QLocale>
#include <QRegularExpression>
#include <nlohmann/json.hpp>

#include <cmath>

namespace tqra::ui {
namespace {

constexpr std::string_view originKey = "chainage_origin_m";

} // namespace

QString ValueText::format(const Input& input, const Json& value, const Stationing& drawing) {
    if (value.is_number()) {
        const double number = value.get<double>();
        return input.isChainage()       ? stationText(drawing, number)
               : input.key == originKey ? stationText({number}, 0)
                                        : exactText(number);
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
                                                   : parseNumber(trimmed, input.range));
    case InputKind::Integer:
        if (const double number = parseNumber(trimmed, input.range); number == std::floor(number)) {
            return jsonNumber(number);
        }
        throw Refusal(tr("\"%1\" is not a whole number.").arg(trimmed));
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

double ValueText::parseNumber(const QString& text, const Range& range) {
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2}([.,])\d{3}$)");
    QString plain = text.trimmed().replace(QChar(0x2212), '-');
    if (const auto match = grouped.match(plain); match.hasMatch() && match.captured(1) != QLocale().decimalPoint()) {
        const QString mark = match.captured(1);
        throw Refusal(
            tr("\"%1\" can be read in two ways. Write %2 or %3.")
                .arg(plain, QString(plain).remove(mark), exactText(QString(plain).replace(',', '.').toDouble())));
    }
    bool isNumber = false;
    const double number = plain.replace(',', '.').toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number)) {
        throw Refusal(tr("\"%1\" is not a number (allowed: %2).").arg(text.trimmed(), allowed(range)));
    }
    if (!range.holds(number)) {
        throw Refusal(tr("%1 is out of range (allowed: %2).").arg(text.trimmed(), allowed(range)));
    }
    return number;
}

double ValueText::parseChainage(const QString& text, const Range& range, const Stationing& drawing) {
    const std::optional<double> station = parseStation(text.trimmed().toStdString());
    if (!station && drawing.isPlain()) {
        return parseNumber(text, range);
    }
    constexpr double farthestM = 1e8;
    const double drawnM = station ? *station : parseNumber(text, {-farthestM, farthestM});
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

Json ValueText::parseList(const Input& input, const QString& text, const Stationing& drawing) {
    static const QRegularExpression betweenNumbers(R"(,?[;\s]+)");
    static const QRegularExpression betweenTexts(R"(\s*[;\t\n]\s*)");
    const QStringList parts =
        text.split(input.kind == InputKind::Texts ? betweenTexts : betweenNumbers, Qt::SkipEmptyParts);
    if (input.kind == InputKind::Points && parts.size() % 2 != 0) {
        throw Refusal(tr("Give pairs of numbers, such as: 0 0; 300 30"));
    }
    Json list = Json::array();
    for (qsizetype index = 0; index < parts.size(); ++index) {
        if (input.kind == InputKind::Texts) {
            list.push_back(parts[index].toStdString());
        } else if (input.kind == InputKind::Numbers) {
            list.push_back(jsonNumber(input.isChainage() ? parseChainage(parts[index], input.range, drawing)
                                                         : parseNumber(parts[index], input.range)));
        } else if (index % 2 == 1) {
            list.push_back(Json::array({jsonNumber(parseNumber(parts[index - 1], input.xRange)),
                                        jsonNumber(parseNumber(parts[index], input.range))}));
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

QString ValueText::allowed(const Range& range) {
    return (range.aboveMin ? tr("above %1, up to %2") : tr("%1 to %2")).arg(exactText(range.min), exactText(range.max));
}

QString ValueText::explanation(const Input& input, const Origin& origin) {
    QStringList sentences{translated(input.help)};
    if (input.range.max != Range().max && !input.isChainage()) {
        sentences << tr("Allowed: %1.").arg((allowed(input.range) + ' ' + translated(input.unit)).trimmed());
    }
    if (input.kind == InputKind::Points) {
        sentences << tr("Write pairs, such as: 1 10; 100 20");
    } else if (input.kind == InputKind::Numbers || input.kind == InputKind::Texts) {
        sentences << tr("Put semicolons between the values.");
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

QString ValueText::badge(const Origin& origin) {
    if (!origin.source) {
        return tr("yours");
    }
    if (origin.source->status == Status::Recalled) {
        return tr("recalled");
    }
    return origin.source->toBeVerified() ? tr("assumed") : tr("sourced");
}

} // namespace tqra::ui
