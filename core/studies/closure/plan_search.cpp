#include "core/studies/closure/plan_search.h"

#include "core/base/constants.h"
#include "core/base/rounding.h"

#include <unordered_map>

namespace tqra {
namespace {

/// Sums in another order must not break a tie.
Merit settled(Merit merit) {
    constexpr int digits = 9;
    constexpr double leastDelay = 1e-6;
    merit.deaths = withDigits(merit.deaths, digits);
    merit.delayVehicleHours = merit.delayVehicleHours < leastDelay ? 0 : withDigits(merit.delayVehicleHours, digits);
    return merit;
}

Merit meritOf(const WorksOutcome& outcome, const Shift& last) {
    const int lastDay = (last.endHour() - 1) / hoursPerDay;
    return {outcome.inAll().deaths(), outcome.delayVehicleHours(), static_cast<double>(lastDay), outcome.longestQueue};
}

/// Those on which the shifts close the road at the plan's hour.
unsigned weekdaysUsed(const Shifts& shifts) {
    unsigned weekdays = 0;
    for (const Shift& shift : shifts.list) {
        for (int hour = shift.firstHour; hour < std::min(shift.endHour(), shift.firstHour + hoursPerWeek);
             hour += hoursPerDay) {
            weekdays |= 1U << (hour / hoursPerDay % daysPerWeek);
        }
    }
    return weekdays;
}

} // namespace

Merit meritOf(const Planned& planned) {
    return settled(meritOf(planned.outcome, planned.shifts.list.back()));
}

std::array<double, 3> rankOf(const Merit& merit, const PlanSearch::Order& order) noexcept {
    return {merit.*order[0], merit.*order[1], merit.*order[2]};
}

PlanSearch::PlanSearch(const Project& project, const Week& week, const FireRisk& fireRisk,
                       const std::vector<ClosurePlan>& ways)
    : m_project(project), m_week(week), m_fireRisk(fireRisk), m_ways(ways),
      m_period(periodOf(project.studies.closure)) {
    for (std::size_t way = 0; way < ways.size(); ++way) {
        screen(way);
    }
}

void PlanSearch::screen(std::size_t way) {
    const Closure& closure = m_project.studies.closure;
    std::unordered_map<int, Merit> known; // by length, and hour of the week
    const auto alone = [&](const Shift& shift) -> const Merit& {
        const Shift inFirstWeek{shift.firstHour % hoursPerWeek, shift.hours};
        const auto [entry, isNew] = known.try_emplace(shift.hours * hoursPerWeek + inFirstWeek.firstHour);
        if (isNew) {
            entry->second =
                meritOf(followWorks(m_project, m_week, m_ways[way], Shifts{{inFirstWeek}}.hours(), m_fireRisk), shift);
        }
        return entry->second;
    };
    ClosurePlan plan = m_ways[way];
    for (unsigned weekdays = 1; weekdays < 1U << daysPerWeek; ++weekdays) {
        plan.weekdays = weekdays;
        for (plan.startHour = 0; plan.startHour < hoursPerDay; ++plan.startHour) {
            for (plan.shiftHours = closure.shortestShiftHours; plan.shiftHours <= hoursPerDay; ++plan.shiftHours) {
                ++m_tried;
                const Shifts shifts = shiftsOf(closure, m_period, plan);
                // A pattern that never gets to some of its days is the same as the one without them.
                if (shifts.workLeft > 0 || shifts.list.empty() || weekdaysUsed(shifts) != weekdays) {
                    continue;
                }
                Merit sum = meritOf({}, shifts.list.back());
                for (const Shift& shift : shifts.list) {
                    const Merit& own = alone(shift);
                    sum.deaths += own.deaths;
                    sum.delayVehicleHours += own.delayVehicleHours;
                    sum.longestQueue = std::max(sum.longestQueue, own.longestQueue);
                }
                m_patterns.push_back({way, weekdays, plan.startHour, plan.shiftHours, settled(sum)});
            }
        }
    }
}

ClosurePlan PlanSearch::planOf(const Pattern& pattern) const {
    ClosurePlan plan = m_ways[pattern.way];
    plan.weekdays = pattern.weekdays;
    plan.startHour = pattern.startHour;
    plan.shiftHours = pattern.shiftHours;
    return plan;
}

Planned PlanSearch::follow(const ClosurePlan& plan) const {
    Planned planned{plan, shiftsOf(m_project.studies.closure, m_period, plan)};
    if (planned.shifts.workLeft == 0 && !planned.shifts.list.empty()) {
        planned.outcome = followWorks(m_project, m_week, plan, planned.shifts.hours(), m_fireRisk);
    }
    return planned;
}

std::optional<Planned> PlanSearch::bestWithin(const Order& order, double lastDay, double longestQueue) const {
    const auto isAllowed = [&](const Merit& merit) {
        return merit.lastDay <= lastDay && merit.longestQueue <= longestQueue;
    };
    std::vector<std::pair<std::array<double, 3>, std::size_t>> ranked;
    for (std::size_t index = 0; index < m_patterns.size(); ++index) {
        if (isAllowed(m_patterns[index].screened)) {
            ranked.emplace_back(rankOf(m_patterns[index].screened, order), index);
        }
    }
    std::ranges::sort(ranked);
    std::optional<Planned> found;
    for (const auto& [atBest, index] : ranked) {
        if (found && atBest >= rankOf(meritOf(*found), order)) {
            break;
        }
        Planned planned = follow(planOf(m_patterns[index]));
        if (const Merit merit = meritOf(planned);
            isAllowed(merit) && (!found || rankOf(merit, order) < rankOf(meritOf(*found), order))) {
            found = std::move(planned);
        }
    }
    return found;
}

std::optional<Planned> PlanSearch::best(const Order& order, double lastDay) const {
    return bestWithin(order, lastDay, m_project.studies.closure.longestQueue);
}

std::optional<Planned> PlanSearch::withShortestQueue() const {
    constexpr double any = std::numeric_limits<double>::max();
    return bestWithin({&Merit::longestQueue, &Merit::delayVehicleHours, &Merit::deaths}, any, any);
}

} // namespace tqra
