#pragma once

#include <optional>
#include <string>

namespace tqra::alignment {

inline constexpr double footM = 0.3048;
inline constexpr double surveyFootM = 1200.0 / 3937;
/// No chainage is beyond this.
inline constexpr double farthestM = 1e7;

[[nodiscard]] constexpr bool isFoot(double unitM) {
    return unitM > 0.304 && unitM < 0.305;
}

/// Empty, or a dash.
[[nodiscard]] constexpr bool isBlank(std::string_view cell) {
    return cell.find_first_not_of("-\u2013") == std::string_view::npos;
}

/// In lower case, with plain signs and decimal points. Empty if it is too long to be one value.
[[nodiscard]] std::string plainText(std::string_view written);

/// A finite number as programs write one, and nothing else.
[[nodiscard]] std::optional<double> numberIn(std::string_view text);

/// A chainage as it is written, before its unit is settled.
struct WrittenStation {
    double whole = 0; ///< before the plus sign; signed like the rest
    double rest = 0;
    int restDigits = 0;          ///< between the plus sign and the decimals; 0 without a plus sign
    std::optional<double> unitM; ///< where the text itself tells
    bool mayBeThousands = false; ///< 12.450 or 12,450
    int region = 0;              ///< "R2" is beyond the first station equation; 0 if not given

    /// In its unit. 12+50 is 1250, and 12+450 is 12450.
    [[nodiscard]] double value() const { return whole * (restDigits == 2 ? 100 : 1000) + rest; }
};

/// 12450, 12+450, -0+050, K8+900, km 12+450, PK 12,450, 12.450 km, 12,4+50, Sta. 10+00.00, 1200 ft or 7+00 R2.
[[nodiscard]] std::optional<WrittenStation> stationIn(std::string_view written);
/// Throws InputError.
[[nodiscard]] WrittenStation requiredStation(std::string_view written);

} // namespace tqra::alignment
