#pragma once

#include "core/exchange/traffic/detail/count_rows.h"
#include "core/exchange/traffic/traffic_counts.h"

namespace tqra::counts {

/// The lanes and classes of vehicle that have rows of their own.
class CountParts {
public:
    /// Gives each row's count its part.
    CountParts(const MappedTable& table, const Rows& rows, Counts& counts);

    [[nodiscard]] bool areLanesOnly() const { return m_lanes.size() > 1 && m_classes.size() <= 1; }

    /// Leaves one count for each interval, in order of time. Throws InputError.
    void addUp(Counts& counts, const CountChoice& choice, std::vector<Message>& notes);

private:
    struct Part {
        std::size_t lane = 0;
        std::size_t vehicleClass = 0;
        bool isInFlow = true;
        bool isHeavy = false;
        bool isNeeded = true; ///< an interval without it is unknown
        double vehicles = 0;
    };

    void weigh(const Counts& counts);
    void chooseLanes(const std::vector<std::string>& wanted, std::vector<Message>& notes);
    void chooseClasses(const std::vector<std::string>& wantedHeavy, std::vector<Message>& notes);
    [[nodiscard]] Count sumOf(std::span<const Count> counts) const;

    int m_line;
    std::vector<std::string> m_lanes;
    std::vector<std::string> m_classes;
    std::vector<Part> m_parts;
    std::ptrdiff_t m_neededForFlow = 0;
    std::ptrdiff_t m_neededForHeavy = 0;
    bool m_hasHeavyClasses = false;
};

} // namespace tqra::counts
