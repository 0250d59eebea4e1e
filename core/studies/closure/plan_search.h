#pragma once

#include "core/studies/closure/works_traffic.h"

#include <limits>

namespace tqra {

/// A plan that has been followed through.
struct Planned {
    ClosurePlan plan;
    Shifts shifts;
    WorksOutcome outcome;
};

/// What plans are ranked by. Less is better in each.
struct Merit {
    double deaths = 0; ///< in the closed hours, and added by their queues
    double delayVehicleHours = 0;
    double lastDay = 0;
    double longestQueue = 0;
};

[[nodiscard]] Merit meritOf(const Planned& planned);

/// Tries every weekly pattern of shifts (the days, the hour and the length) with each of some ways to run the traffic.
///
/// A pattern is first screened as the sum of its shifts, each followed once on an empty road. Queues that outlast a
/// break only add to that, so just the best patterns need to be followed hour by hour.
class PlanSearch {
public:
    using Order = std::array<double Merit::*, 3>;

    /// All must outlive this.
    /// @param ways plans whose days and hours do not count
    PlanSearch(const Project& project, const Week& week, const FireRisk& fireRisk,
               const std::vector<ClosurePlan>& ways);

    [[nodiscard]] Planned follow(const ClosurePlan& plan) const;

    /// The first in that order which does the work by `lastDay`, within the limit of the queue.
    [[nodiscard]] std::optional<Planned> best(const Order& order,
                                              double lastDay = std::numeric_limits<double>::max()) const;
    /// Whatever its queue.
    [[nodiscard]] std::optional<Planned> withShortestQueue() const;

    [[nodiscard]] std::size_t tried() const noexcept { return m_tried; }

private:
    struct Pattern {
        std::size_t way = 0;
        unsigned weekdays = 0;
        int startHour = 0;
        int shiftHours = 0;
        Merit screened;
    };

    void screen(std::size_t way);
    [[nodiscard]] ClosurePlan planOf(const Pattern& pattern) const;
    [[nodiscard]] std::optional<Planned> bestWithin(const Order& order, double lastDay, double longestQueue) const;

    const Project& m_project;
    const Week& m_week;
    const FireRisk& m_fireRisk;
    const std::vector<ClosurePlan>& m_ways;
    WorksPeriod m_period;
    std::vector<Pattern> m_patterns; // those that do the work
    std::size_t m_tried = 0;
};

/// The merits in that order, to be compared.
[[nodiscard]] std::array<double, 3> rankOf(const Merit& merit, const PlanSearch::Order& order) noexcept;

} // namespace tqra
