#include "core/model/stationing.h"

#include <fmt/format.h>

#include <cmath>
#include <regex>

namespace tqra {

std::string Stationing::text(double fromPortalAM) const {
    const double millimetres = std::round(drawnM(fromPortalAM) * 1000);
    if (isPlain()) {
        return fmt::format("{:.10g}", millimetres / 1000);
    }
    const double metres = std::fmod(std::abs(millimetres), 1e6) / 1000;
    const char* const padding = metres < 10 ? "00" : metres < 100 ? "0" : "";
    return fmt::format("{}{:.0f}+{}{:.7g}", millimetres < 0 ? "-" : "", std::floor(std::abs(millimetres) / 1e6),
                       padding, metres);
}

std::optional<double> parseStation(std::string_view text) {
    constexpr std::size_t longest = 40;
    static const std::regex station(R"((?:km)? *(-?)(\d{1,5}) *\+ *(\d{3})(?:[.,](\d{1,6}))?)", std::regex::icase);
    std::match_results<std::string_view::const_iterator> parts;
    if (text.size() > longest || !std::regex_match(text.begin(), text.end(), parts, station)) {
        return std::nullopt;
    }
    const double fraction = parts[4].matched ? std::stoi(parts[4]) / std::pow(10, parts[4].length()) : 0;
    return (parts[1] == "-" ? -1 : 1) * (1000.0 * std::stoi(parts[2]) + std::stoi(parts[3]) + fraction);
}

} // namespace tqra
