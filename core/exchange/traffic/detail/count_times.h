#pragma once

#include "core/exchange/traffic/detail/site_clock.h"
#include "core/exchange/traffic/traffic_counts.h"
#include "core/tables/cell_values.h"

#include <map>
#include <set>

namespace tqra {

/// Works out which interval each row of traffic counts stands for. Everything here throws InputError.
class CountTimes {
public:
    /// @param rows at least one
    CountTimes(const MappedTable& table, const std::vector<const TableRow*>& rows, std::vector<Message>& notes);

    [[nodiscard]] static std::size_t timeColumn(const MappedTable& table);

    void showOn(const counts::SiteClock& clock) { m_clock = clock; }

    /// One for each row, as yet without a flow.
    [[nodiscard]] Counts intervals();
    /// Takes out the rows that are there twice, once their flows and parts are known.
    void dropRepeats(Counts& counts);

private:
    struct WrittenTimes {
        std::set<int> minutes;      ///< of the day
        std::map<int, int> periods; ///< how often each length is stated
    };

    [[nodiscard]] ClockTime clockOf(const TableRow& row) const;
    WrittenTimes readTimes(const Counts& counts);
    bool areEnds(const WrittenTimes& written, int interval);
    [[nodiscard]] int intervalOf(const WrittenTimes& written, const Counts& counts) const;
    void requireOneInterval(int interval) const;

    const MappedTable& m_table;
    const std::vector<const TableRow*>& m_rows;
    std::vector<Message>& m_notes;
    std::optional<std::size_t> m_time; // none beside daily totals
    counts::SiteClock m_clock;
    std::vector<int> m_stamps;   // minutes on the site's clock
    std::vector<int> m_instants; // minutes of UTC, where the zone is written
};

} // namespace tqra
