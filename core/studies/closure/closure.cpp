#include "core/base/rounding.h"
#include "core/model/tubes.h"
#include "core/studies/closure/hourly_risk.h"
#include "core/studies/closure/plan_tables.h"
#include "core/studies/closure/plan_words.h"
#include "core/studies/closure/ways.h"
#include "core/studies/closure/week_maps.h"

#include <cmath>

namespace tqra {
namespace {

constexpr PlanSearch::Order safestFirst{&Merit::deaths, &Merit::delayVehicleHours, &Merit::lastDay};
constexpr PlanSearch::Order smoothestFirst{&Merit::delayVehicleHours, &Merit::deaths, &Merit::lastDay};
constexpr PlanSearch::Order quickestFirst{&Merit::lastDay, &Merit::deaths, &Merit::delayVehicleHours};

class Planner {
public:
    /// A one-way project must have its second tube.
    Planner(const Project& project, HourlyRisk& risk)
        : m_project(project), m_closure(project.studies.closure), m_period(periodOf(m_closure)),
          m_week(weekOf(project)), m_risk(risk),
          m_fireRisk([this](const TubeUse& use, const Demand& passing, bool congested) {
              return m_risk.inHour(use, passing, congested);
          }),
          m_ways(waysToRunTraffic(project)), m_search(project, m_week, m_fireRisk, m_ways) {}

    StudyResult run() {
        const std::vector<Listed> own = followOwnPlans();
        std::optional<Planned> recommended = m_search.best(safestFirst);
        for (const Listed& listed : own) {
            if (listed.isWorkable && usesOnlyWhatCanBeHad(listed.planned.plan, m_project) &&
                (!recommended ||
                 rankOf(meritOf(listed.planned), safestFirst) < rankOf(meritOf(*recommended), safestFirst))) {
                recommended = listed.planned;
            }
        }
        m_hasPlan = recommended.has_value();
        if (recommended) {
            recommend(*recommended);
            addPassedOver(own, *recommended);
            addAlternatives(*recommended);
        } else {
            explainWhyNone();
        }
        queryDiversion(own);
        addHints();
        std::ranges::copy_if(own, std::back_inserter(m_listed), [&](const Listed& listed) {
            return !recommended || listed.planned.plan != recommended->plan;
        });
        addPlans(m_listed, recommended.has_value(), m_project, m_study);
        std::vector<ClosurePlan> mapped = recommended ? std::vector{recommended->plan} : std::vector<ClosurePlan>();
        std::ranges::copy_if(m_ownPlans, std::back_inserter(mapped), [&](const ClosurePlan& plan) {
            const bool isBarred =
                plan.arrangement == Arrangement::Diversion && m_closure.diversion == DiversionUse::Never;
            return !obstacleTo(plan.arrangement, m_project) && !isBarred;
        });
        addWeekMaps(m_project, m_week, m_fireRisk, mapped, m_study);
        addNotes();
        return std::move(m_study);
    }

    /// After run().
    [[nodiscard]] bool hasPlan() const noexcept { return m_hasPlan; }

private:
    /// Those that do the work in time, the workable ones first. The findings say what is wrong with the others.
    std::vector<Listed> followOwnPlans() {
        std::vector<Listed> listed;
        const std::vector<ClosurePlan> shipped = defaultClosurePlans();
        for (const ClosurePlan& given : m_closure.plans) {
            const ClosurePlan& plan = m_ownPlans.emplace_back(fittedTo(m_project, given));
            const bool isShipped = std::ranges::find(shipped, given) != shipped.end();
            if (const std::optional<Message> obstacle = obstacleTo(plan.arrangement, m_project)) {
                m_refusals.push_back(Message("{0} is not possible: {1}.", planName(plan), *obstacle));
                continue;
            }
            const Planned planned = m_search.follow(plan);
            const double left = planned.shifts.workLeft;
            if (left >= m_closure.workHours && !planned.shifts.list.empty()) {
                m_refusals.push_back(
                    Message("{0} is not possible: setting up takes the whole of each closure.", planName(plan)));
            } else if (left > 0 || planned.shifts.list.empty()) {
                m_refusals.push_back(
                    Message("{0} is not possible: in {1} days it does only {2} of the {3} hours of work.",
                            planName(plan), days(), rounded(m_closure.workHours - left), m_closure.workHours));
            } else if (!givesRoomFor(m_closure.needs, plan.arrangement)) {
                listed.push_back({planned, Message("Unworkable: the tube stays open"), false});
            } else if (planned.outcome.longestQueue > m_closure.longestQueue) {
                listed.push_back({planned, Message("Unworkable: the queue is too long"), false});
            } else {
                listed.push_back({planned, isShipped ? Message("For comparison") : Message("Your own")});
            }
        }
        std::ranges::stable_sort(listed, {}, [](const Listed& one) {
            return std::pair{!one.isWorkable, meritOf(one.planned).deaths};
        });
        return listed;
    }

    [[nodiscard]] int days() const { return (m_period.endHour - m_period.firstHour) / hoursPerDay; }
    [[nodiscard]] Message lastDayOf(const Planned& planned) const {
        return dayAndDate(m_period.dayOf(planned.shifts.list.back().endHour() - 1));
    }

    void recommend(const Planned& planned) {
        const auto& [plan, shifts, outcome] = planned;
        const Message tube = !m_project.secondTube                ? Message("the tube")
                             : m_closure.tube == WhichTube::First ? Message("the first tube")
                                                                  : Message("the second tube");
        std::vector<Message>& findings = m_study.findings;
        findings.emplace_back("Close {0} {1}. Traffic: {2}.",
                              keepsTubeOpen(plan.arrangement) ? Message("one lane of {0}", tube) : tube,
                              timeWords(plan), trafficWords(plan));
        findings.emplace_back("The work starts on {0} and ends on {1}. Shifts: {2}.",
                              dayAndDate(m_period.dayOf(shifts.list.front().firstHour)), lastDayOf(planned),
                              shifts.list.size());
        const double delayHours = meritOf(planned).delayVehicleHours;
        findings.emplace_back(
            "{0} Traffic loses {1} vehicle-hours, worth {2} {3}.",
            outcome.longestQueue < 1 ? Message("No queue forms.")
                                     : Message("The longest queue is {0} vehicles.", std::round(outcome.longestQueue)),
            roughly(delayHours), roughly(delayHours * m_closure.costPerVehicleHour), m_project.studies.alarp.currency);
        const Toll toll = outcome.inAll();
        findings.emplace_back("It is the safest of the workable plans. The expected deaths in its hours are {0}, "
                              "against {1} in normal use; both are good to about {2} %.",
                              roughly(toll.deaths()), roughly(outcome.usually.deaths()),
                              withDigits(2 * std::max(percentOf(errorOf(toll), toll.deaths()),
                                                      percentOf(errorOf(outcome.usually), outcome.usually.deaths())),
                                         1));
        m_listed.push_back({planned, Message("Recommended")});
        addSchedule(planned, m_project, m_study);
    }

    void addPassedOver(const std::vector<Listed>& own, const Planned& recommended) {
        for (const Listed& listed : own) {
            if (listed.isWorkable && meritOf(listed.planned).deaths < meritOf(recommended).deaths) {
                m_study.findings.emplace_back("{0} is safer still, but it needs a measure, a diversion or a short "
                                              "shift that the settings do not allow.",
                                              planName(listed.planned.plan));
            }
        }
    }

    /// The ends of the front, and a point between the safest and the quickest.
    void addAlternatives(const Planned& recommended) {
        constexpr double worthSaying = 0.9;
        const Merit own = meritOf(recommended);
        const auto offer = [&](const std::optional<Planned>& planned, const Message& standing) {
            if (!planned) {
                return;
            }
            const Merit merit = meritOf(*planned);
            const auto isNoGain = [&](const Listed& listed) {
                const Merit other = meritOf(listed.planned);
                return merit.lastDay >= other.lastDay &&
                       merit.delayVehicleHours >= worthSaying * other.delayVehicleHours && merit.deaths >= other.deaths;
            };
            if (std::ranges::none_of(m_listed, isNoGain)) {
                m_listed.push_back({*planned, standing});
                const double times = withDigits(own.deaths > 0 ? merit.deaths / own.deaths : 1, 2);
                m_study.findings.emplace_back("{0}: {1}. It ends on {2}, with {3} and {4} vehicle-hours of delay.",
                                              standing, planName(planned->plan), lastDayOf(*planned),
                                              times == 1 ? Message("about the same risk")
                                                         : Message("{0} times the risk", roughly(times)),
                                              roughly(merit.delayVehicleHours));
            }
        };
        offer(m_search.best(smoothestFirst), Message("Least delay"));
        if (const std::optional<Planned> quickest = m_search.best(quickestFirst)) {
            offer(quickest, Message("Quickest"));
            offer(m_search.best(safestFirst, std::sqrt((meritOf(*quickest).lastDay + 1) * (own.lastDay + 1)) - 1),
                  Message("Between safest and quickest"));
        }
    }

    void explainWhyNone() {
        std::vector<Message>& findings = m_study.findings;
        if (m_ways.empty()) {
            const Arrangement wanted =
                m_closure.needs == WorkNeed::Tube ? Arrangement::Contraflow : Arrangement::LaneClosure;
            findings.emplace_back("No plan can do the work: {0}, and traffic may not be diverted. Allow a diversion.",
                                  obstacleTo(wanted, m_project).value_or(Message()));
        } else if (const std::optional<Planned> least = m_search.withShortestQueue()) {
            findings.emplace_back("No plan keeps the queue within {0} vehicles. The shortest that can be had is {1}, "
                                  "with this plan: {2}.",
                                  m_closure.longestQueue, std::ceil(least->outcome.longestQueue),
                                  planName(least->plan));
            findings.emplace_back(
                "Allow a longer queue, more days or shorter shifts, and a diversion if it is barred.");
            m_listed.push_back({*least, Message("Unworkable: the queue is too long"), false});
        } else {
            double leastLeft = m_closure.workHours;
            for (ClosurePlan roundTheClock : m_ways) {
                roundTheClock.days = WorkDays::EveryDay;
                roundTheClock.startHour = 0;
                roundTheClock.shiftHours = hoursPerDay;
                leastLeft = std::min(leastLeft, shiftsOf(m_closure, m_period, roundTheClock).workLeft);
            }
            findings.emplace_back("No plan can do the work in {0} days. Even round the clock, only {1} of the {2} "
                                  "hours get done. Allow more days.",
                                  days(), rounded(m_closure.workHours - leastLeft), m_closure.workHours);
        }
    }

    void queryDiversion(const std::vector<Listed>& own) {
        const auto diverts = [](const Listed& listed) {
            return listed.planned.plan.lorryBan || listed.planned.plan.arrangement == Arrangement::Diversion;
        };
        if (diversionKm(m_project) > m_closure.roads.diversionKm &&
            (std::ranges::any_of(own, diverts) || std::ranges::any_of(m_listed, diverts))) {
            m_study.findings.emplace_back(
                "Check the diversion: at {0} km it is shorter than the tunnel. It has been taken to be {1} km, which "
                "surely flatters it. Enter its real length under Roads.",
                m_closure.roads.diversionKm, rounded(diversionKm(m_project)));
        }
    }

    void addHints() {
        if (!m_project.secondTube && m_closure.needs == WorkNeed::Tube) {
            m_study.findings.emplace_back("If the work can be done beside traffic, say that it needs one lane: "
                                          "alternating traffic and convoys then keep the tunnel open.");
        }
        if (const std::optional<Message> obstacle = obstacleTo(Arrangement::Contraflow, m_project);
            obstacle && m_project.secondTube && m_closure.needs == WorkNeed::Tube && !m_ways.empty()) {
            m_study.findings.emplace_back("Contraflow was not tried: {0}.", *obstacle);
        }
        if (m_closure.plans != defaultClosurePlans()) { // nobody asked for the shipped ones
            m_study.findings.insert(m_study.findings.end(), m_refusals.begin(), m_refusals.end());
        }
    }

    void addNotes() {
        std::vector<Message>& notes = m_study.notes;
        notes.emplace_back("{0} plans were tried: every choice of weekdays, starting hour and length of shift, with "
                           "each way to run the traffic.",
                           m_search.tried());
        if (std::ranges::any_of(m_week.demand, [](const Demand& demand) { return demand.totalPerHour() == 0; })) {
            notes.emplace_back("The traffic profile has hours with no traffic at all, in which a closure looks "
                               "free. Enter the whole week's traffic first.");
        }
        if (std::ranges::any_of(m_listed, [](const Listed& listed) {
                return listed.isWorkable && listed.planned.outcome.extraDeaths() < 0;
            })) {
            notes.emplace_back("A plan can come out safer than normal use, because slower traffic kills fewer. That "
                               "earns it no credit: plans are ranked by all the deaths in their closed hours.");
        }
        if (std::ranges::any_of(m_listed, [](const Listed& listed) {
                const ClosurePlan& plan = listed.planned.plan;
                return listed.isWorkable && (plan.speedLimitKmH || plan.arrangement == Arrangement::Convoys);
            })) {
            notes.emplace_back(
                "Slower traffic is taken to kill fewer by a power of its speed, with every driver keeping "
                "to the limit. The stated errors leave out that doubt, which is large for a large cut.");
        }
        if (m_closure.collisions == CollisionRates{} && m_project.hazards.collisions == Collisions{}) {
            notes.emplace_back("The collision rates are Austria's, and the rate for workers is assumed. Use your own "
                               "road's: they can decide the ranking.");
        }
        notes.emplace_back("Every week is taken to be alike, without holidays. Nobody changes their journey to avoid a "
                           "queue, nobody runs into the back of one, and the workers get out of any fire.");
        for (const Message& note : m_risk.notes()) {
            notes.emplace_back("In one of the assessments: {0}", note);
        }
    }

    const Project& m_project;
    const Closure& m_closure;
    WorksPeriod m_period;
    Week m_week;
    HourlyRisk& m_risk;
    FireRisk m_fireRisk;
    std::vector<ClosurePlan> m_ways;
    PlanSearch m_search;
    std::vector<ClosurePlan> m_ownPlans; // as they fit the tunnel
    std::vector<Message> m_refusals;
    std::vector<Listed> m_listed;
    StudyResult m_study;
    bool m_hasPlan = false;
};

StudyResult planWithLastResort(const Project& tunnel, Bench& bench) {
    HourlyRisk risk(tunnel, bench);
    Planner planner(tunnel, risk);
    StudyResult study = planner.run();
    if (planner.hasPlan() || tunnel.studies.closure.diversion != DiversionUse::IfNeeded) {
        return study;
    }
    Project diverting = tunnel;
    diverting.studies.closure.diversion = DiversionUse::Allowed;
    Planner lastResort(diverting, risk);
    StudyResult diverted = lastResort.run();
    diverted.findings.emplace_back("Without a diversion, no plan can do the work within your limits.");
    return lastResort.hasPlan() ? diverted : study;
}

void requirePlannable(const Project& project) {
    const auto refuse = [](const char* pointer, Message cause) {
        throw InputError({{.pointer = pointer, .message = std::move(cause)}});
    };
    const Closure& closure = project.studies.closure;
    if (const WorksPeriod period = periodOf(closure); period.endHour == period.firstHour) {
        refuse("/studies/closure/finish_date", Message("{0} comes before the first day, {1}.", closure.finishDate,
                                                       dateText(period.dayOf(period.firstHour))));
    }
    if (!project.secondTube && closure.tube == WhichTube::Second) {
        refuse("/studies/closure/tube", Message("the project has no second tube."));
    }
    if (project.secondTube && std::ranges::any_of(tubesOf(project), [&](WhichTube which) {
            return trafficOf(project, which).direction == TrafficDirection::TwoWay;
        })) {
        refuse("/traffic/direction", Message("the planner needs two one-way tubes, or a single two-way tube."));
    }
}

} // namespace

StudyResult planClosure(const Project& project, const Json& /*document*/, const StudyOptions& options) {
    Bench bench(project, options);
    requirePlannable(project);
    Project tunnel = asTwin(project);
    // The day must not turn while the search runs.
    const WorksPeriod period = periodOf(project.studies.closure);
    tunnel.studies.closure.startDate = dateText(period.dayOf(period.firstHour));
    constexpr double assessmentsPerWay = 4.5;
    bench.expect(assessmentsPerWay * (2 + static_cast<double>(waysToRunTraffic(tunnel).size()) +
                                      static_cast<double>(tunnel.studies.closure.plans.size()) / 2));
    StudyResult study = planWithLastResort(tunnel, bench);
    if (tunnel.secondTube && !project.secondTube) {
        study.notes.insert(study.notes.begin(),
                           Message("The project has one tube with one-way traffic, so a like tube is taken to lie "
                                   "beside it. Add the second tube if it differs."));
    }
    return study;
}

} // namespace tqra
