#include "core/exchange/traffic/detail/count_parts.h"

#include "core/tables/traffic_words.h"
#include "core/tables/vehicle_classes.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace tqra::counts {
namespace {

std::vector<bool> marked(const std::vector<std::string>& names, const std::vector<std::string>& wanted,
                         const Message& what) {
    std::vector<bool> marks(names.size());
    for (const std::string& name : wanted) {
        const std::size_t index = chosenAmong(names, name, what, 0);
        if (index < marks.size()) {
            marks[index] = true;
        }
    }
    return marks;
}

std::vector<std::string> namesMarked(const std::vector<std::string>& names, const std::vector<bool>& marks) {
    std::vector<std::string> chosen;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (marks[index]) {
            chosen.push_back(names[index]);
        }
    }
    return chosen;
}

/// A class without a name that tells is a total if it has as many vehicles as two or more others together.
void findUnnamedTotal(std::vector<CountedClass>& classes) {
    double all = 0;
    int counted = 0;
    for (const CountedClass& one : classes) {
        all += one.use != ClassUse::LeftOut ? one.vehicles : 0;
        counted += one.use != ClassUse::LeftOut && one.vehicles > 0 ? 1 : 0;
    }
    const auto total = std::ranges::find_if(classes, [&](const CountedClass& one) {
        return one.use == ClassUse::Unknown && addsUpTo(all - one.vehicles, one.vehicles);
    });
    if (counted > 2 && total != classes.end() &&
        std::ranges::count(classes, ClassUse::Total, &CountedClass::use) == 0) {
        total->use = ClassUse::Total;
    }
}

} // namespace

CountParts::CountParts(const MappedTable& table, const Rows& rows, Counts& counts) : m_line(table.headingLine) {
    const Labels lanes = labelsOf(rows, table.column("lane"));
    const Labels classes = labelsOf(rows, table.column("class"));
    m_lanes = lanes.names;
    m_classes = classes.names;
    constexpr std::size_t most = 100;
    if (m_lanes.size() > most || m_classes.size() > most) {
        throw table.fault({m_line}, table.requiredColumn(m_lanes.size() > most ? "lane" : "class"),
                          Message("it has more than {0} values, which is too many for lanes or classes.", most));
    }
    std::map<std::pair<std::size_t, std::size_t>, int> places;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const auto [place, isNew] =
            places.try_emplace({lanes.ofRows[index], classes.ofRows[index]}, static_cast<int>(m_parts.size()));
        if (isNew) {
            m_parts.push_back({lanes.ofRows[index], classes.ofRows[index]});
        }
        counts.intervals[index].part = place->second;
    }
}

/// A file that never has a zero leaves those rows out. A part that comes close to zero is then empty, not missing.
/// So is a class that is seldom there at all.
void CountParts::weigh(const Counts& counts) {
    std::vector<std::size_t> rows(std::max<std::size_t>(m_classes.size(), 1));
    const bool hasZeros =
        std::ranges::any_of(counts.intervals, [](const Count& count) { return count.flowPerHour == 0.0; });
    constexpr double fewVehicles = 2;
    for (const Count& count : counts.intervals) {
        Part& part = m_parts[count.part];
        part.vehicles += count.flowPerHour.value_or(0);
        if (!hasZeros && count.flowPerHour && *count.flowPerHour * counts.intervalMinutes / 60 <= fewVehicles) {
            part.isNeeded = false;
        }
        ++rows[part.vehicleClass];
    }
    const std::size_t most = std::ranges::max(rows);
    for (Part& part : m_parts) {
        part.isNeeded = part.isNeeded && 10 * rows[part.vehicleClass] > most;
    }
}

void CountParts::chooseLanes(const std::vector<std::string>& wanted, std::vector<Message>& notes) {
    std::vector<bool> taken = marked(m_lanes, wanted, Message("lane"));
    if (m_lanes.size() < 2) {
        return;
    }
    std::vector<double> vehicles(m_lanes.size());
    for (const Part& part : m_parts) {
        vehicles[part.lane] += part.vehicles;
    }
    const double all = std::reduce(vehicles.begin(), vehicles.end());
    std::vector<bool> totals;
    std::vector<bool> grandTotals;
    for (std::size_t lane = 0; lane < m_lanes.size(); ++lane) {
        const Phrase phrase(m_lanes[lane]);
        totals.push_back(phrase.has(Sense::Total) || (m_lanes[lane] == "0" && m_lanes.size() > 2 &&
                                                      addsUpTo(all - vehicles[lane], vehicles[lane])));
        grandTotals.push_back(totals.back() && !phrase.hasAny({Sense::Unknown, Sense::Direction, Sense::Compass}));
    }
    if (wanted.empty()) {
        taken = std::ranges::count(grandTotals, true) == 1 ? grandTotals : totals;
        if (std::ranges::count(taken, true) > 1) {
            throw InputError(Message("the lanes have several totals; choose among {0} (--lane).", listText(m_lanes)),
                             m_line);
        }
        taken = std::ranges::count(taken, true) == 1 ? taken : std::vector(m_lanes.size(), true);
    }
    for (Part& part : m_parts) {
        part.isInFlow = taken[part.lane];
    }
    notes.emplace_back("Lanes that are added up: {0}.", listText(namesMarked(m_lanes, taken)));
    taken.flip();
    if (const std::vector<std::string> rest = namesMarked(m_lanes, taken); !rest.empty()) {
        notes.emplace_back("Lanes that are left out: {0}.", listText(rest));
    }
}

void CountParts::chooseClasses(const std::vector<std::string>& wantedHeavy, std::vector<Message>& notes) {
    std::vector<bool> heavy = marked(m_classes, wantedHeavy, Message("class of vehicle"));
    if (m_classes.empty()) {
        return;
    }
    std::vector<CountedClass> classes;
    std::ranges::transform(m_classes, std::back_inserter(classes),
                           [](const std::string& name) { return CountedClass{name}; });
    for (const Part& part : m_parts) {
        classes[part.vehicleClass].vehicles += part.isInFlow ? part.vehicles : 0;
    }
    if (!settleClasses(classes) && wantedHeavy.empty()) {
        throw InputError(
            Message("one class of heavy vehicles may include another. Choose those to add among {0} (--heavy-class).",
                    listText(m_classes)),
            m_line);
    }
    findUnnamedTotal(classes);
    const auto total = std::ranges::max_element(
        classes, {}, [](const CountedClass& one) { return one.use == ClassUse::Total ? one.vehicles : -1; });
    std::vector<bool> inFlow;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        const CountedClass& one = classes[index];
        inFlow.push_back(total->use == ClassUse::Total ? &one == &*total
                                                       : one.use != ClassUse::LeftOut || classes.size() == 1);
        heavy[index] = wantedHeavy.empty() ? one.use == ClassUse::Heavy : heavy[index];
    }
    for (Part& part : m_parts) {
        part.isHeavy = part.isInFlow && heavy[part.vehicleClass];
        part.isInFlow = part.isInFlow && inFlow[part.vehicleClass];
        m_hasHeavyClasses = m_hasHeavyClasses || part.isHeavy;
    }
    notes.emplace_back("Classes that make up all vehicles: {0}.", listText(namesMarked(m_classes, inFlow)));
    if (m_hasHeavyClasses) {
        notes.emplace_back("Classes that are heavy: {0}.", listText(namesMarked(m_classes, heavy)));
    } else if (classes.size() > 1) {
        notes.emplace_back("No class is known to be heavy. Choose among {0} (--heavy-class).", listText(m_classes));
    }
}

Count CountParts::sumOf(std::span<const Count> counts) const {
    double flow = 0;
    double heavy = 0;
    std::ptrdiff_t forFlow = 0;
    std::ptrdiff_t forHeavy = 0;
    bool hasFlow = false;
    bool hasShares = true;
    int before = -1;
    for (const Count& count : counts) {
        if (!count.flowPerHour || std::exchange(before, count.part) == count.part) {
            continue;
        }
        const Part& part = m_parts[count.part];
        hasFlow = hasFlow || part.isInFlow;
        flow += part.isInFlow ? *count.flowPerHour : 0;
        forFlow += part.isInFlow && part.isNeeded ? 1 : 0;
        forHeavy += part.isHeavy && part.isNeeded ? 1 : 0;
        heavy += *count.flowPerHour * (m_hasHeavyClasses ? (part.isHeavy ? 1 : 0)
                                       : part.isInFlow   ? count.heavyShare.value_or(0)
                                                         : 0);
        hasShares = hasShares && (!part.isInFlow || count.heavyShare);
    }
    Count sum{.day = counts[0].day, .startMinute = counts[0].startMinute, .weight = counts[0].weight};
    if (hasFlow && forFlow == m_neededForFlow) {
        sum.flowPerHour = flow;
        if (m_hasHeavyClasses ? forHeavy == m_neededForHeavy : hasShares) {
            sum.heavyShare = flow > 0 ? std::min(1.0, heavy / flow) : 0;
        }
    }
    return sum;
}

void CountParts::addUp(Counts& counts, const CountChoice& choice, std::vector<Message>& notes) {
    const auto timeOf = [](const Count& count) {
        return std::tuple(count.day.value_or(0), count.startMinute, count.isSecondPass);
    };
    const auto isBefore = [&](const Count& a, const Count& b) {
        return std::pair(timeOf(a), a.part) < std::pair(timeOf(b), b.part);
    };
    if (!std::ranges::is_sorted(counts.intervals, isBefore)) {
        std::ranges::stable_sort(counts.intervals, isBefore);
    }
    weigh(counts);
    chooseLanes(choice.lanes, notes);
    chooseClasses(choice.heavyClasses, notes);
    if (m_parts.size() == 1 && !m_hasHeavyClasses) {
        return;
    }
    m_neededForFlow = std::ranges::count_if(m_parts, [](const Part& part) { return part.isInFlow && part.isNeeded; });
    m_neededForHeavy = std::ranges::count_if(m_parts, [](const Part& part) { return part.isHeavy && part.isNeeded; });
    std::vector<Count> sums;
    std::size_t incomplete = 0;
    for (auto first = counts.intervals.begin(); first != counts.intervals.end();) {
        const auto end = std::find_if(first, counts.intervals.end(),
                                      [&](const Count& count) { return timeOf(count) != timeOf(*first); });
        sums.push_back(sumOf({first, end}));
        const auto isCounted = [&](const Count& count) { return count.flowPerHour && m_parts[count.part].isInFlow; };
        incomplete += !sums.back().flowPerHour && std::any_of(first, end, isCounted) ? 1 : 0;
        first = end;
    }
    if (incomplete == sums.size()) {
        throw InputError(
            Message(
                "no interval has a count for every lane and class. If that column means something else, leave it out."),
            m_line);
    }
    if (incomplete > 0) {
        notes.emplace_back("Intervals that lack a lane or a class, and so are unknown: {0}.", incomplete);
    }
    counts.intervals = std::move(sums);
}

} // namespace tqra::counts
