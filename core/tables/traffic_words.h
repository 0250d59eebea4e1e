#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tqra {

/// What a word can mean in a file of traffic counts.
enum class Sense {
    Date,
    Time,
    Hour,
    Minute,
    Day,
    Month,
    Year,
    Start,
    End,
    Utc,
    Per,
    Hourly,
    Intensity, ///< vehicles an hour, unless the heading says otherwise
    Daily,
    Count, ///< the act or its result: "count date", "count"
    Vehicles,
    Total,
    Light,
    Bus,
    Heavy,     ///< all heavy vehicles
    Truck,     ///< all of them in some files, and the rigid ones in others
    TruckKind, ///< articulated, with a trailer
    Size,
    OfWhich,
    Including,
    Without,
    Share,
    Site,
    Id,
    Direction,
    Compass,
    Lane,
    Class,
    Status,
    NoCount, ///< speeds, occupancy, bicycles
    Filler,
    Number,
    Unknown, ///< outside brackets
};

/// The senses of the words of a heading or a label, in any language that the vocabulary has.
class Phrase {
public:
    explicit Phrase(std::string_view text);

    [[nodiscard]] bool has(Sense sense) const { return hasAny({sense}); }
    [[nodiscard]] bool hasAny(std::initializer_list<Sense> senses) const { return (m_senses & maskOf(senses)) != 0; }
    /// Fillers apart.
    [[nodiscard]] bool hasOnly(std::initializer_list<Sense> senses) const {
        return (m_senses & ~maskOf(senses) & ~maskOf({Sense::Filler})) == 0;
    }

private:
    static std::uint64_t maskOf(std::initializer_list<Sense> senses);
    void read(std::string_view text, bool inBrackets);

    std::uint64_t m_senses = 0;
};

[[nodiscard]] std::vector<std::string> wordsFor(Sense sense);

/// The direction that a heading of counts names: "R1", "NB", or a remark in brackets. Empty if there is none.
[[nodiscard]] std::string directionIn(std::string_view heading);

struct DaysOfWeek {
    int first = 0; ///< 0 is Monday
    int count = 1;
};

/// "Tue", "Samstag", "Mon-Fri", "Weekend".
[[nodiscard]] std::optional<DaysOfWeek> daysOfWeekIn(std::string_view text);

} // namespace tqra
