#include "core/exchange/alignment/detail/station_text.h"

#include "core/base/diagnostic.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <regex>
#include <string>

namespace tqra::alignment {

std::string plainText(std::string_view written) {
    constexpr std::size_t longest = 60;
    std::string text = boost::replace_all_copy(std::string(written.size() > longest ? "" : written), "\u2212", "-");
    for (char& letter : text) {
        letter = letter == ',' ? '.' : letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return text;
}

std::optional<double> numberIn(std::string_view text) {
    text.remove_prefix(text.starts_with('+') && !text.starts_with("+-") ? 1 : 0);
    double value = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    // The bound keeps every product of two values finite.
    const bool isWhole = fault == std::errc() && end == text.data() + text.size();
    return isWhole && std::abs(value) < 1e100 ? std::optional(value) : std::nullopt;
}

std::optional<WrittenStation> stationIn(std::string_view written) {
    enum Part { KmPrefix = 1, Sign, Lead, LeadDecimals, Joint, Rest, RestDecimals, Unit, Region };
    static const std::regex form(
        R"( *(?:(km|p\.?k|pr|[a-z]{0,2}k)|ch|sta?)?[.:=]? *([-+]?))"
        R"((\d{1,9})(\.\d+)?(?: *(\+-|\+|-) *(\d{1,3})(\.\d+)?)? *(km|m|ft|')? *(?:r ?([1-9]\d?))? *)");
    const std::string text = plainText(written);
    std::smatch parts;
    if (!std::regex_match(text, parts, form)) {
        return std::nullopt;
    }
    const double lead = numberIn(parts.str(Lead) + parts.str(LeadDecimals)).value_or(0);
    const bool restIsNegative = parts.str(Joint).ends_with('-'); // 0-050
    const double sign = parts[Sign] == "-" || restIsNegative ? -1 : 1;
    const bool saysKm = parts[Unit] == "km" || (parts[KmPrefix].matched && !parts[Unit].matched);
    WrittenStation station{.region = parts[Region].matched ? std::stoi(parts[Region]) : 0};
    if (saysKm || parts[Unit].matched) {
        station.unitM = saysKm ? 1000 : parts[Unit] == "m" ? 1 : footM;
    }
    if (!parts[Joint].matched) {
        station.rest = sign * lead;
        station.mayBeThousands = !saysKm && lead >= 1 && lead < 1000 && parts[LeadDecimals].length() == 4;
        return station;
    }
    const bool inHectometres = parts[LeadDecimals].length() == 2 && parts[Rest].length() <= 2; // 12,4+50
    if ((restIsNegative && lead != 0) || (parts[LeadDecimals].matched && !inHectometres)) {
        return std::nullopt;
    }
    station.whole = sign * lead;
    station.rest = sign * numberIn(parts.str(Rest) + parts.str(RestDecimals)).value_or(0);
    station.restDigits = static_cast<int>(parts[Rest].length());
    if (saysKm || inHectometres) {
        // PK 12+50 is 12,050 m in France, and 1,250 m where pickets are 100 m apart.
        const bool mayBePickets = station.restDigits == 2 && parts.str(KmPrefix).starts_with("pk");
        station.restDigits = mayBePickets ? 2 : 3;
        station.unitM = mayBePickets ? std::nullopt : std::optional(1.0);
    }
    return station;
}

WrittenStation requiredStation(std::string_view written) {
    if (const auto station = stationIn(written)) {
        return *station;
    }
    throw InputError(Message("\"{0}\" is not a chainage such as 12450, 12+450, 12.45 km or 10+00.00 ft.", written));
}

} // namespace tqra::alignment
