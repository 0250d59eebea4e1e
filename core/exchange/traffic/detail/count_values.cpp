#include "core/exchange/traffic/detail/count_values.h"

#include "core/tables/cell_values.h"
#include "core/tables/traffic_words.h"
#include "core/tables/words.h"

#include <algorithm>
#include <array>

namespace tqra::counts {
namespace {

/// A column that says whether a row's count is good, and the words by which it says no.
struct Flags {
    std::size_t column = 0;
    std::string_view bad;
};

std::vector<Flags> flagsFor(const MappedTable& table, std::size_t counts) {
    std::vector<Flags> flags;
    const std::string bastFlag = "k" + nameKey(table.headings[counts]);
    for (const std::size_t column : table.columnsFor("")) {
        const std::string key = nameKey(table.headings[column]);
        if (key == bastFlag) {
            flags.push_back({column, "a x"});
        } else if (key == "qualityindex") { // TRIS
            flags.push_back({column, "0"});
        } else if (isListed(key, "valid isvalid")) {
            flags.push_back({column, "0 false no n"});
        } else if (hasWordOf(table.headings[column], "status quality flag etat stato estado")) {
            flags.push_back(
                {column, "invalid invalide missing fault faulty failed error bad offline fehlend mancante"});
        }
    }
    constexpr std::size_t most = 8;
    flags.resize(std::min(flags.size(), most));
    return flags;
}

constexpr std::array codes{255.0, 999.0, 9998.0, 9999.0, 32767.0, 65535.0, 99999.0, 999999.0, 9999999.0};

/// Such a number is a code where it is far above all other counts, or comes three times running among them.
void dropCodes(Values& values, const std::string& heading, std::vector<Message>& notes) {
    double largest = 0;
    for (const auto& value : values) {
        if (value > largest && std::ranges::count(codes, *value) == 0) {
            largest = *value;
        }
    }
    for (const double code : codes) {
        const bool isFarAbove = code > (code < 1000 ? 3 : 1.5) * largest;
        // Over a long record a true 255 comes three times running too.
        const auto isCode = [&] {
            return isFarAbove || (code > 255 && !std::ranges::search_n(values, 3, std::optional(code)).empty());
        };
        const auto times = std::ranges::count(values, std::optional(code));
        if (times > 0 && largest > 0 && isCode()) {
            std::ranges::replace(values, std::optional(code), std::optional<double>());
            notes.emplace_back(
                "In column {0}, {1} is taken for a counter's code for a missing count. Cells that have it: {2}.",
                heading, code, times);
        }
    }
}

} // namespace

Values countsIn(const MappedTable& table, const Rows& rows, std::size_t column, int intervalMinutes,
                std::vector<Message>& notes) {
    constexpr std::array negativeCodes{-1.0, -2.0, -9.0, -99.0, -999.0, -9999.0, -99999.0};
    const NumberColumn numbers(table, column, true);
    const std::vector<Flags> flags = flagsFor(table, column);
    Values values;
    for (const TableRow* row : rows) {
        const bool isFlagged = std::ranges::any_of(
            flags, [&](const Flags& flag) { return isListed(nameKey(row->text(flag.column)), flag.bad); });
        const std::optional<double> value = isFlagged ? std::nullopt : numbers.at(*row);
        values.push_back(value && std::ranges::count(negativeCodes, *value) > 0 ? std::nullopt : value);
    }
    dropCodes(values, table.headings[column], notes);
    const double most = intervalMinutes == minutesPerDay ? 500000 : 50000;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (const double value = values[index].value_or(0); value < 0 || value > most) {
            throw table.fault(*rows[index], column,
                              Message("{0} is not a count (allowed: 0 to {1}, or blank if missing).", value, most));
        }
    }
    return values;
}

} // namespace tqra::counts
