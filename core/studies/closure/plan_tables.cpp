#include "core/studies/closure/plan_tables.h"

#include "core/base/constants.h"
#include "core/model/tubes.h"
#include "core/studies/closure/plan_words.h"

#include <cmath>

namespace tqra {
namespace {

StudyChart calendarOf(const Shifts& shifts, const WorksPeriod& period) {
    StudyChart calendar{"calendar",
                        Message("The recommended schedule"),
                        ChartKind::Calendar,
                        {Message("Closed hours")},
                        {Message("Week from")}};
    const int firstWeek = shifts.list.front().firstHour / hoursPerWeek;
    for (int week = firstWeek; week * hoursPerWeek < shifts.list.back().endHour(); ++week) {
        const int mondayHour = week * hoursPerWeek;
        calendar.rows.emplace_back(dateText(period.dayOf(mondayHour)));
        StudySeries& closed = calendar.series.emplace_back(StudySeries{calendar.rows.back()});
        for (const Shift& shift : shifts.list) {
            if (shift.endHour() > mondayHour && shift.firstHour < mondayHour + hoursPerWeek) {
                closed.x.push_back(std::max(0, shift.firstHour - mondayHour));
                closed.y.push_back(std::min(hoursPerWeek, shift.endHour() - mondayHour));
            }
        }
    }
    return calendar;
}

} // namespace

double errorOf(const Toll& toll) noexcept {
    constexpr double rateError = 0.22; // each Austrian rate rests on about 21 deaths
    return std::hypot(toll.fireError, rateError * toll.collisionDeaths);
}

void addPlans(const std::vector<Listed>& plans, bool firstIsRecommended, const Project& project, StudyResult& study) {
    const Closure& closure = project.studies.closure;
    const WorksPeriod period = periodOf(closure);
    StudyTable table{.key = "plans",
                     .title = Message("Plans, with the expected deaths in their closed hours"),
                     .columns = {{"standing", Message("Standing")},
                                 {"plan", Message("Plan")},
                                 {"days", Message("Days")},
                                 {"last_day", Message("Last day")},
                                 {"longest_queue", Message("Longest queue, vehicles")},
                                 {"delay_vehicle_hours", Message("Delay, vehicle-hours")},
                                 {"delay_cost", Message("Its cost, {0}", project.studies.alarp.currency)},
                                 {"total_fatalities", Message("Deaths with the works")},
                                 {"total_error", Message("Standard error")},
                                 {"normal_fatalities", Message("Deaths in normal use")},
                                 {"normal_error", Message("Standard error")},
                                 {"extra_fatalities", Message("Added by the works")},
                                 {"fire_fatalities", Message("In fires")},
                                 {"fire_error", Message("Standard error")},
                                 {"collision_fatalities", Message("In collisions")},
                                 {"worker_fatalities", Message("Of workers")},
                                 {"closed_hours", Message("Hours closed")}},
                     .answerKey = "recommended",
                     .firstRowIsAnswer = firstIsRecommended};
    StudyChart deaths{"added_deaths",
                      Message("Deaths that the works add"),
                      ChartKind::Bars,
                      {Message("Expected deaths")},
                      {},
                      {},
                      {{Message("In fires")}, {Message("In collisions")}, {Message("Of workers")}}};
    StudyChart delay{"delay",
                     Message("Delay that the works cause"),
                     ChartKind::Bars,
                     {Message("Vehicle-hours")},
                     {},
                     {},
                     {{Message("Delay")}}};
    for (const auto& [planned, standing, isWorkable] : plans) {
        const auto& [plan, shifts, outcome] = planned;
        const Toll toll = outcome.inAll();
        const double delayHours = meritOf(planned).delayVehicleHours;
        const int endHour = shifts.list.back().endHour();
        table.rows.push_back({standing, planName(plan),
                              std::ceil((endHour - shifts.list.front().firstHour) / static_cast<double>(hoursPerDay)),
                              dateText(period.dayOf(endHour - 1)), std::round(outcome.longestQueue), delayHours,
                              delayHours * closure.costPerVehicleHour, toll.deaths(), errorOf(toll),
                              outcome.usually.deaths(), errorOf(outcome.usually), outcome.extraDeaths(),
                              toll.fireDeaths, toll.fireError, toll.collisionDeaths, toll.workerDeaths,
                              static_cast<double>(shifts.hours().size())});
        if (isWorkable) {
            deaths.rows.emplace_back(plan.id.empty() ? standing : planName(plan));
            deaths.series[0].y.push_back(toll.fireDeaths - outcome.usually.fireDeaths);
            deaths.series[1].y.push_back(toll.collisionDeaths - outcome.usually.collisionDeaths);
            deaths.series[2].y.push_back(toll.workerDeaths);
            delay.series[0].y.push_back(delayHours);
        }
    }
    delay.rows = deaths.rows;
    study.tables.insert(study.tables.begin(), table);
    if (!deaths.rows.empty()) {
        study.charts.insert(study.charts.end(), {deaths, delay});
    }
}

void addSchedule(const Planned& planned, const Project& project, StudyResult& study) {
    const WorksPeriod period = periodOf(project.studies.closure);
    const Message what = keepsTubeOpen(planned.plan.arrangement) ? Message("Lane closed") : Message("Tube closed");
    WorksSchedule& schedule = study.schedule.emplace(
        WorksSchedule{project.secondTube ? Message("{0}: {1}", tubeName(project.studies.closure.tube), what) : what,
                      trafficWords(planned.plan)});
    StudyTable table{"schedule",
                     Message("The recommended shifts"),
                     {{"day", Message("Day")},
                      {"date", Message("Date")},
                      {"from", Message("From")},
                      {"end_date", Message("Ends on")},
                      {"to", Message("At")},
                      {"hours", Message("Hours")}}};
    for (const Shift& shift : planned.shifts.list) {
        schedule.shifts.push_back({period.timeOf(shift.firstHour), period.timeOf(shift.endHour())});
        table.rows.push_back({dayName(shift.firstHour / hoursPerDay), dateText(period.dayOf(shift.firstHour)),
                              hourText(shift.firstHour), dateText(period.dayOf(shift.endHour())),
                              hourText(shift.endHour()), static_cast<double>(shift.hours)});
    }
    study.tables.push_back(table);
    study.charts.insert(study.charts.begin(), calendarOf(planned.shifts, period));
}

} // namespace tqra
