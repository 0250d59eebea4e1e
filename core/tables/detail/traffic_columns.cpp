#include "core/tables/detail/traffic_columns.h"

#include "core/tables/cell_values.h"
#include "core/tables/times_across.h"
#include "core/tables/traffic_words.h"
#include "core/tables/vehicle_classes.h"
#include "core/tables/words.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tqra::tables {
namespace {

using Texts = std::vector<std::string>;

/// Totals and footnotes are among the cells too.
bool mostly(const Texts& texts, bool (*holds)(const std::string&)) {
    return 2 * std::ranges::count_if(texts, holds) > std::ssize(texts);
}

bool isDate(const std::string& text) {
    const auto date = dateIn(text);
    return date && (date->day(true) || date->day(false) || date->turned().day(true));
}

bool isTime(const std::string& text) {
    return timeIn(text).has_value();
}

bool isClockTime(const std::string& text) {
    return text.find(':') != std::string::npos && isTime(text);
}

/// A count or a duration may pass for a time too: 137 for 1:37.
bool isRoundTime(const std::string& text) {
    return isTime(text) && (text.size() < 3 || text.size() > 4 || timeIn(text)->minutes % 5 == 0);
}

bool isNumber(const std::string& text) {
    return roughNumberIn(text).has_value();
}

class TrafficColumns {
public:
    explicit TrafficColumns(MappedTable& table) : m_table(table) {
        for (std::size_t column = 0; column < table.headings.size(); ++column) {
            const std::string role = trafficRole(headingOf(column));
            table.uses.push_back({role, trafficUnit(headingOf(column), role)});
        }
    }

    void settle() {
        for (const std::size_t column : columnsOfHours(m_table.headings)) {
            m_table.uses[column] = {}; // "hour_07" holds no hours
        }
        checkAgainstCells();
        findTimesByTheirCells();
        chooseTime();
        chooseDate();
        chooseLabels();
        if (!findCountsAcross()) {
            chooseCountColumns(m_table);
        }
    }

private:
    [[nodiscard]] std::string headingOf(std::size_t column) const {
        return m_table.headings[column] + (m_table.units[column].empty() ? "" : " [" + m_table.units[column] + "]");
    }

    [[nodiscard]] bool has(std::string_view role) const { return !m_table.columnsFor(role).empty(); }

    void leaveOut(std::string_view roles, std::optional<std::size_t> but = std::nullopt) {
        for (std::size_t column = 0; column < m_table.uses.size(); ++column) {
            if (column != but && isListed(m_table.uses[column].role, roles)) {
                m_table.uses[column] = {};
            }
        }
    }

    /// The first of those with the highest merit stays.
    std::optional<std::size_t> keepBest(std::string_view role, const std::function<double(std::size_t)>& merit) {
        const std::vector<std::size_t> columns = m_table.columnsFor(role);
        if (columns.empty()) {
            return std::nullopt;
        }
        const std::size_t best = *std::ranges::max_element(columns, {}, merit);
        leaveOut(role, best);
        return best;
    }

    [[nodiscard]] double distinctIn(std::size_t column) const {
        const Texts cells = m_table.sampleOf(column);
        return static_cast<double>(std::set(cells.begin(), cells.end()).size());
    }

    /// "From" may hold streets, and "Day" dates, names or numbers.
    void checkAgainstCells() {
        bool afterHour = false;
        for (std::size_t column = 0; column < m_table.uses.size(); ++column) {
            ColumnUse& use = m_table.uses[column];
            const Texts cells = use.role.empty() ? Texts() : m_table.sampleOf(column);
            const bool isVague = Phrase(m_table.headings[column]).hasAny({Sense::Unknown, Sense::Start, Sense::End});
            const bool hasDigits =
                mostly(cells, [](const std::string& text) { return std::ranges::any_of(text, isDigit); });
            if (isListed(use.role, "day date") && mostly(cells, isDate)) {
                use.role = "date";
            } else if ((isListed(use.role, "day date") ||
                        (use.role.empty() && Phrase(m_table.headings[column]).has(Sense::Day))) &&
                       mostly(m_table.sampleOf(column),
                              [](const std::string& text) { return daysOfWeekIn(text).has_value(); })) {
                use = {"weekday"};
            } else if (use.role == "month" && afterHour && nameKey(m_table.headings[column]) == "mm") {
                use.role = "minute";
            } else if ((use.role == "time" && !mostly(cells, isTime) && (isVague || !hasDigits)) ||
                       (use.role == "date" && (isVague || !hasDigits)) ||
                       (use.role == "day" && hasWordOf(m_table.headings[column], "week weekday dow wochentag")) ||
                       (isListed(use.role, "flow light heavy lane_flow day minute") && !cells.empty() &&
                        (mostly(cells, isClockTime) || (!hasDigits && !hasANumber(column))))) {
                use = {};
            }
            afterHour = afterHour || use.role == "time";
        }
    }

    [[nodiscard]] bool hasANumber(std::size_t column) const {
        return std::ranges::any_of(m_table.sampleOf(column), isNumber);
    }

    /// Whatever its heading, a column of 07:15 or 2024-03-18 can be little else.
    void findTimesByTheirCells() {
        for (std::size_t column = 0; column < m_table.uses.size() && !(has("time") && has("date")); ++column) {
            if (!m_table.uses[column].role.empty() || Phrase(m_table.headings[column]).has(Sense::NoCount)) {
                continue;
            }
            const Texts cells = m_table.sampleOf(column);
            if (!has("time") && mostly(cells, isClockTime)) {
                m_table.uses[column] = {"time"};
            } else if (!has("date") &&
                       mostly(cells, [](const std::string& text) { return !isNumber(text) && isDate(text); })) {
                m_table.uses[column] = {"date"};
            }
        }
    }

    [[nodiscard]] std::size_t timesOfDayIn(std::size_t column) const {
        std::set<int> minutes;
        for (const std::string& text : m_table.sampleOf(column)) {
            if (const auto time = timeIn(text)) {
                minutes.insert(time->minutes);
            }
        }
        return minutes.size();
    }

    /// Fine times come before coarse ones, clock times before numbers, starts before ends and local times before UTC.
    void chooseTime() {
        const std::vector<std::size_t> times = m_table.columnsFor("time");
        const auto isEnd = [&](std::size_t column) { return m_table.uses[column].unit == "end"; };
        const auto end = std::ranges::find_if(times, isEnd);
        const auto time = keepBest("time", [&](std::size_t column) {
            const Phrase phrase(m_table.headings[column]);
            const Texts cells = m_table.sampleOf(column);
            const bool isClock = mostly(cells, isClockTime);
            const bool isSound = isClock || 4 * std::ranges::count_if(cells, isRoundTime) > 3 * std::ssize(cells);
            const int flaws =
                (isEnd(column) ? 1 : 0) + (phrase.has(Sense::Utc) ? 1 : 0) + (isClock ? 0 : 2) + (isSound ? 0 : 100);
            return std::log2(static_cast<double>(timesOfDayIn(column)) + 0.01) - 0.4 * flaws;
        });
        if (end != times.end() && *end > *time && !isEnd(*time) &&
            Phrase(m_table.headings[*end]).has(Sense::Utc) == Phrase(m_table.headings[*time]).has(Sense::Utc)) {
            m_table.uses[*end] = {"until"};
        }
        // Beside a full timestamp, an hour says nothing more.
        for (const std::size_t date : m_table.columnsFor("date")) {
            if (time && timesOfDayIn(date) > 2 * timesOfDayIn(*time)) {
                leaveOut("time until minute");
            }
        }
        if (!has("time") || !mostly(m_table.sampleOf(*time), isNumber)) {
            leaveOut("minute");
        }
    }

    void chooseDate() {
        const auto date =
            keepBest("date", [&](std::size_t column) { return std::floor(std::log2(distinctIn(column) + 1)); });
        std::set<std::optional<int>> daysOfTimes;
        for (const std::size_t time : m_table.columnsFor("time")) {
            for (const std::string& text : m_table.sampleOf(time)) {
                if (isDate(text)) {
                    daysOfTimes.insert(dateIn(text)->day(true));
                }
            }
        }
        if (daysOfTimes.size() > 1 &&
            *daysOfTimes.rbegin() > 0) { // not the date that a spreadsheet gives to a mere time
            leaveOut("date");
        }
        if (date || !daysOfTimes.empty()) {
            leaveOut("month day weekday");
        } else if (has("month") && has("day")) {
            leaveOut("weekday");
        } else {
            leaveOut(has("weekday") ? "month day" : "month");
        }
    }

    void chooseLabels() {
        const auto rows = static_cast<double>(m_table.sampleOf(0).size());
        const auto isBareId = [&](std::size_t column) { return nameKey(m_table.headings[column]) == "id"; };
        if (const auto site = keepBest("site", [&](std::size_t column) { return isBareId(column) ? 0 : 1; });
            site && isBareId(*site) && distinctIn(*site) > 0.9 * rows) {
            leaveOut("site"); // it numbers the rows
        }
        const auto byNames = [&](std::size_t column) {
            return distinctIn(column) + (mostly(m_table.sampleOf(column), isNumber) ? 0 : 0.5);
        };
        for (const char* role : {"direction", "lane", "class", "year"}) {
            keepBest(role, byNames);
        }
        // "Type" may be that of the road or the day.
        for (const std::size_t column : m_table.columnsFor("class")) {
            const auto isKnown = [](const std::string& text) { return classUseOf(text) != ClassUse::Unknown; };
            if (!Phrase(m_table.headings[column]).has(Sense::Vehicles) &&
                !hasWordOf(m_table.headings[column], "class classification classe klasse") &&
                std::ranges::none_of(m_table.sampleOf(column), isKnown)) {
                m_table.uses[column] = {};
            }
        }
    }

    bool findCountsAcross() {
        const auto time = m_table.column("time");
        const bool runsDown = time && timesOfDayIn(*time) > 1;
        const std::vector<std::size_t> columns = m_table.headingLine == 0 ? std::vector<std::size_t>()
                                                 : runsDown               ? columnsOfDays(m_table.headings)
                                                                          : columnsOfHours(m_table.headings);
        // Under "Mon" and "Tue" a 1 or a 0 may only say which day a row is for.
        const auto holdsCounts = [&](std::size_t column) {
            return std::ranges::any_of(m_table.sampleOf(column),
                                       [](const std::string& text) { return roughNumberIn(text) > 1.0; });
        };
        if (std::ranges::none_of(columns, holdsCounts)) {
            return false;
        }
        leaveOut(runsDown ? "flow light heavy lane_flow date month day weekday" : "flow light heavy lane_flow until");
        if (time && !runsDown) {
            m_table.uses[*time] = {!has("date") && mostly(m_table.sampleOf(*time), isDate) ? "date" : ""};
        }
        for (const std::size_t column : columns) {
            const char* role = runsDown ? "day_flow" : "hour_flow";
            m_table.uses[column] = {role, trafficUnit(headingOf(column), role)};
        }
        return true;
    }

    MappedTable& m_table;
};

} // namespace

void settleTrafficColumns(MappedTable& table) {
    TrafficColumns(table).settle();
}

} // namespace tqra::tables
