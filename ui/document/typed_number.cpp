#include "ui/document/typed_number.h"

#include "ui/common/text.h"

#include <QRegularExpression>

#include <cmath>

namespace tqra::ui {
namespace {

struct Unit {
    const char* name;
    const char* base;
    double factor;
};

/// In lower case and without spaces, so those that differ only so (mW and MW) cannot both be here.
constexpr Unit units[] = {{"m", "m", 1},
                          {"km", "m", 1e3},
                          {"cm", "m", 1e-2},
                          {"mm", "m", 1e-3},
                          {"s", "s", 1},
                          {"sec", "s", 1},
                          {"min", "s", 60},
                          {"mins", "s", 60},
                          {"minutes", "s", 60},
                          {"minuti", "s", 60},
                          {"h", "s", 3600},
                          {"hr", "s", 3600},
                          {"hours", "s", 3600},
                          {"ore", "s", 3600},
                          {"m/s", "m/s", 1},
                          {"km/h", "m/s", 1 / 3.6},
                          {"kph", "m/s", 1 / 3.6},
                          {"mph", "m/s", 0.44704},
                          {"mw", "mw", 1},
                          {"kw", "mw", 1e-3},
                          {"n", "n", 1},
                          {"kn", "n", 1e3},
                          {"pa", "pa", 1},
                          {"kpa", "pa", 1e3},
                          {"mpa", "pa", 1e6},
                          {"bar", "pa", 1e5},
                          {"mbar", "pa", 100},
                          {"kg", "kg", 1},
                          {"t", "kg", 1e3},
                          {"m3/s", "m3/s", 1},
                          {"m3/h", "m3/s", 1 / 3600.0},
                          {"l/s", "m3/s", 1e-3},
                          {"°c", "°c", 1},
                          {"c", "°c", 1},
                          {"%", "", 1e-2},
                          {"‰", "", 1e-3},
                          {"ppm", "", 1e-6},
                          {"", "", 1},
                          {"vehicles/day", "aadt", 1},
                          {"veh/day", "aadt", 1},
                          {"veh/d", "aadt", 1},
                          {"vpd", "aadt", 1}};

QString plainUnit(const QString& unit) {
    return unit.normalized(QString::NormalizationForm_KC).toLower().remove(' ').remove('^');
}

/// From a typed unit to the input's own; nothing if they are of different kinds.
std::optional<double> factorOf(const QString& typed, const Input& input) {
    const QString own = plainUnit(qs(input.unit));
    if (typed.isEmpty() || typed == own || typed == plainUnit(translated(input.unit))) {
        return 1;
    }
    const auto* from = std::ranges::find_if(units, [&](const Unit& unit) { return typed == unit.name; });
    const auto* to = std::ranges::find_if(units, [&](const Unit& unit) { return own == unit.name; });
    const bool fits = from != std::end(units) && to != std::end(units) && qstrcmp(from->base, to->base) == 0;
    return fits ? std::optional(from->factor / to->factor) : std::nullopt;
}

bool isHourOfDay(const Input& input) {
    return input.unit == "h" && input.range.max < 24;
}

/// Without the tail that a conversion leaves.
double tidy(double value) {
    return QString::number(value, 'g', 13).toDouble();
}

const QRegularExpression& eitherWay() {
    static const QRegularExpression digits(R"(^[-+]?[1-9]\d{0,2}[.,]\d{3}$)");
    return digits;
}

/// A fourth decimal shows that the mark does not group thousands.
QString unmistakable(double value) {
    const QString text = exactText(value);
    return text.contains(eitherWay()) ? text + '0' : text;
}

/// With the mark as a decimal one first.
std::vector<double> meaningsOf(QString digits) {
    static const QRegularExpression grouped(R"(^([-+]?[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$)");
    if (digits.contains(eitherWay())) {
        const double whole = QString(digits).remove(',').remove('.').toDouble();
        return {whole / 1000, whole};
    }
    if (const auto parts = grouped.match(digits); parts.hasMatch()) {
        digits = parts.captured(1).remove(parts.captured(2)) + '.' + parts.captured(3) + '0';
    }
    bool isNumber = false;
    const double number = digits.replace(',', '.').toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::vector{number} : std::vector<double>();
}

} // namespace

TypedNumber::Readings TypedNumber::ofTime(const QString& text, const Input& input) {
    static const QRegularExpression clock(R"(^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?$)");
    static const QRegularExpression inParts(R"(^(?:(\d+) ?h ?(\d+) ?(?:min)?|(\d+) ?min ?(\d+) ?s?)$)");
    const std::optional<double> perSecond = factorOf("s", input);
    if (const auto parts = inParts.match(text); perSecond && parts.hasMatch()) {
        const auto part = [&](int index) { return parts.captured(index).toDouble(); };
        return {{*perSecond * (3600 * part(1) + 60 * (part(2) + part(3)) + part(4))}};
    }
    const auto parts = clock.match(text);
    if (!perSecond || !parts.hasMatch()) {
        return {};
    }
    const double greater = parts.captured(1).toDouble();
    const double lesser = parts.captured(2).toDouble();
    const Reading inHours{*perSecond * (3600 * greater + 60 * lesser + parts.captured(3).toDouble()),
                          QStringLiteral("%1 h %2 min").arg(greater).arg(lesser)};
    if (input.unit != "s" || parts.hasCaptured(3)) {
        return {inHours};
    }
    return {{60 * greater + lesser, QStringLiteral("%1 min %2 s").arg(greater).arg(lesser)}, inHours};
}

TypedNumber::Readings TypedNumber::ofQuantity(const QString& text, const Input& input) {
    static const QRegularExpression parts(
        R"(^([-+]?(?:[1-9]\d{0,2}(?:[ ']\d{3})+(?![\d])(?:[.,]\d*)?|[\d.,]+(?:[eE][-+]?\d+)?)) ?(.*)$)");
    const auto match = parts.match(text);
    const QString unit = match.captured(2);
    const std::vector<double> numbers = meaningsOf(match.captured(1));
    const std::optional<double> factor = factorOf(plainUnit(unit), input);
    if (!numbers.empty() && !factor && unit[0].isLetter()) {
        throw Refusal(
            input.unit.empty()
                ? tr("\"%1\" has a unit, but this value takes none.").arg(text)
                : tr("\"%1\" is not in a unit that can be turned into %2.").arg(text, translated(input.unit)));
    }
    Readings readings;
    for (const double number : factor ? numbers : std::vector<double>()) {
        if (!input.isShare() || !unit.isEmpty()) {
            readings.push_back({number * *factor, (unmistakable(number) + ' ' + unit).trimmed()});
            continue;
        }
        readings.push_back({number / 100, write(number / 100, input)});
        if (number > 0 && number <= 1) { // as the file has it
            readings.push_back({number, write(number, input)});
        }
    }
    return readings;
}

double TypedNumber::chosen(Readings readings, const QString& text, const Input& input) {
    // A reading that is only somewhat too large may well be the one meant, and then the other must not pass for it.
    constexpr double absurdTimes = 10;
    const auto isWhole = [&](double value) {
        return (input.kind != InputKind::Integer && input.unit != "h") || value == std::floor(value);
    };
    for (Reading& reading : readings) {
        reading.value = tidy(reading.value);
    }
    const double first = readings[0].value;
    std::erase_if(readings, [&](const Reading& one) {
        const bool isNearMiss =
            one.value > input.range.max && one.value < absurdTimes * input.range.max && input.range.holds(first);
        return !isWhole(one.value) || !(input.range.holds(one.value) || isNearMiss);
    });
    if (readings.size() > 1) {
        throw Refusal(
            tr("\"%1\" can be read in two ways. Write %2 or %3.").arg(text, readings[0].spelt, readings[1].spelt),
            {readings[0].spelt, readings[1].spelt});
    }
    if (readings.size() == 1 && input.range.holds(readings[0].value)) {
        return readings[0].value;
    }
    if (!input.range.holds(first) || !readings.empty()) {
        throw Refusal(tr("%1 is out of range (allowed: %2).").arg(text, allowed(input)));
    }
    if (input.unit != "h") {
        throw Refusal(tr("\"%1\" is not a whole number.").arg(text));
    }
    const QStringList nearest{write(std::floor(first), input), write(std::ceil(first), input)};
    throw Refusal(tr("Traffic is counted in whole hours. Write %1 or %2.").arg(nearest[0], nearest[1]), nearest);
}

double TypedNumber::read(const QString& text, const Input& input) {
    // This makes plain spaces of the narrow ones that group digits.
    const QString plain = text.simplified().replace(QChar(0x2212), '-').replace(QChar(0x2019), '\'');
    Readings readings = ofTime(plain, input);
    readings = readings.empty() ? ofQuantity(plain, input) : readings;
    if (readings.empty()) {
        throw Refusal(tr("\"%1\" is not a number (allowed: %2).").arg(plain, allowed(input)));
    }
    return chosen(readings, plain, input);
}

QString TypedNumber::write(double value, const Input& input) {
    return input.isShare()                                    ? unmistakable(tidy(100 * value)) + QStringLiteral(" %")
           : isHourOfDay(input) && value == std::floor(value) ? exactText(value) + QStringLiteral(":00")
                                                              : unmistakable(value);
}

QString TypedNumber::allowed(const Input& input) {
    const QString range = (input.range.aboveMin ? tr("above %1, up to %2") : tr("%1 to %2"))
                              .arg(write(input.range.min, input), write(input.range.max, input));
    return isHourOfDay(input) ? range : (range + ' ' + translated(input.unit)).trimmed();
}

} // namespace tqra::ui
