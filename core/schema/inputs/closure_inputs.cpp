#include "core/model/studies.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

std::vector<Input> closurePlanInputs() {
    return {
        input<&ClosurePlan::id>("id", "Id").required().help("Names the plan in results."),
        input<&ClosurePlan::name>("name", "Name").help("Shown in place of the id."),
        input<&ClosurePlan::arrangement>("arrangement", "Traffic")
            .choices({{"contraflow", "Contraflow in the other tube"},
                      {"lane_closure", "One lane closed"},
                      {"diversion", "Diverted by an open road"},
                      {"alternating", "Alternating traffic in one lane"},
                      {"convoys", "Convoys in one lane"}})
            .help("Where the traffic of the tube under repair goes."),
        input<&ClosurePlan::days>("days", "Days")
            .choices(
                {{"weekdays", "Monday to Friday"}, {"weekends", "Saturday and Sunday"}, {"every_day", "Every day"}})
            .help("The days on which a shift starts."),
        input<&ClosurePlan::startHour>("start_hour", "From")
            .within(0, 23, "h")
            .help("The hour at which a shift starts."),
        input<&ClosurePlan::shiftHours>("shift_hours", "For")
            .within(1, 24, "h")
            .help("How long each shift closes the road."),
        input<&ClosurePlan::speedLimitKmH>("speed_limit_km_h", "Speed limit")
            .within(10, 150, "km/h")
            .help("Through the works. Left out: the usual speed."),
        input<&ClosurePlan::lorryBan>("lorry_ban", "Lorry ban")
            .help("Heavy goods vehicles that would pass the works take the diversion."),
        input<&ClosurePlan::meteringPerHour>("metering_per_hour", "Metering")
            .within(100, 3000, "vehicles/h")
            .help("For each lane. Queues then form outside, not in the tunnel. Left out: none."),
        input<&ClosurePlan::fireCrew>("fire_crew", "Fire crew").help("A crew waits at the portals."),
    };
}

std::vector<Input> roadInputs() {
    return {
        input<&ClosureRoads::otherTubeAadt>("other_tube_aadt", "Other tube's traffic")
            .within(0, 500000, "vehicles/day")
            .help("For a one-way project without a second tube. Left out: the same as in this tube."),
        input<&ClosureRoads::laneCapacityPerHour>("lane_capacity_per_hour", "Usual capacity")
            .within(100, 3000, "vehicles/h")
            .from(Recalled, "PIARC, urban one-way traffic")
            .help("Of each lane."),
        input<&ClosureRoads::worksCapacityPerHour>("works_capacity_per_hour", "Capacity at the works")
            .within(100, 3000, "vehicles/h")
            .from(Confirmed, "Caliendo et al. (2021), in contraflow")
            .help("Of each lane."),
        input<&ClosureRoads::diversionKm>("diversion_km", "Diversion")
            .above(0, 500, "km")
            .help("The open road that replaces the tunnel."),
        input<&ClosureRoads::diversionSpeedKmH>("diversion_speed_km_h", "Speed on the diversion")
            .within(5, 150, "km/h")
            .help("The average."),
        input<&ClosureRoads::diversionCapacityPerHour>("diversion_capacity_per_hour", "Room on the diversion")
            .within(10, 20000, "vehicles/h")
            .help("What it can take beside its own traffic, each way."),
    };
}

} // namespace

std::vector<Input> closureInputs() {
    const char* const rate = "per 10⁹ km";
    const char* const austria = "Austrian tunnels and expressways, by the transport ministry's study of 2018";
    const char* const rateHelp = "Deaths in collisions at the usual speed. Left as shipped, they follow the project's "
                                 "collisions under Other hazards.";
    return {
        input<&Closure::needs>("needs", "The work needs")
            .choices({{"tube", "A whole tube"}, {"lane", "One lane"}, {"either", "A tube, or a lane for longer"}})
            .help("With a lane, traffic passes beside the workers."),
        input<&Closure::tube>("tube", "In").choices(tubeChoices()).help("The tube under repair, if there are two."),
        input<&Closure::workHours>("work_hours", "Hours of work").above(0, 20000, "hours").help("Without setting up."),
        input<&Closure::startDate>("start_date", "From the date").help("Such as 2027-03-01. Empty: next Monday."),
        input<&Closure::finishDate>("finish_date", "By the date")
            .help("The last day of work. Empty: within the days below."),
        input<&Closure::mostDays>("most_days", "Finish within")
            .within(1, 3650, "days")
            .help("If no last day is given."),
        input<&Closure::shortestShiftHours>("shortest_shift_hours", "Shortest useful shift")
            .within(1, 24, "hours")
            .help("With setting up. The last shift ends when the work is done."),
        input<&Closure::longestQueue>("longest_queue", "Longest tolerable queue")
            .within(0, 1e6, "vehicles")
            .help("In one direction. 200 vehicles fill about 1.5 km of one lane."),
        input<&Closure::speedLimitKmH>("speed_limit_km_h", "Speed limit to be had")
            .within(10, 150, "km/h")
            .help("The lowest that can be set through the works. Empty, or null in the file: none can be set."),
        input<&Closure::hasFireCrew>("fire_crew", "A fire crew can stand by")
            .help("At the portals, during each shift."),
        input<&Closure::canMeter>("metering", "Queues can be held outside").help("By signals before the portals."),
        input<&Closure::canBanLorries>("lorry_ban", "Lorries can be diverted").help("During each shift."),
        input<&Closure::canRunConvoys>("convoy_working", "Convoys can be led").help("Through a single two-way tube."),
        input<&Closure::diversion>("diversion", "All traffic can be diverted")
            .choices({{"if_needed", "Only if nothing else can be done"}, {"yes", "Yes"}, {"no", "No"}})
            .help("By the open road given under Roads. A diversion is needed if no other plan keeps to your limits."),
        input<&Closure::costPerVehicleHour>("cost_per_vehicle_hour", "Cost of a vehicle-hour")
            .within(0, 10000, "money")
            .help("Of delay, in the currency of the ALARP argument."),
        input<&Closure::exitsUsable>("exits_usable", "Exits into the closed tube can be used")
            .help("If not, people in the open tube have only the portals."),
        input<&Closure::windowHours>("window_hours", "Find the best windows of")
            .within(1, 48, "h")
            .help("The length of the closures to recommend."),
        input<&Closure::setUpHours>("set_up_hours", "Setting up")
            .within(0, 24, "hours")
            .help("Of each closure, lost to setting out and clearing."),
        input<&Closure::laneClosureProductivity>("lane_closure_productivity", "Work beside traffic")
            .within(0.01, 1)
            .help("Where either will do: the work done in an hour with one lane closed, against a closed tube."),
        input<&Closure::plans>("plans", "Plans")
            .of(closurePlanInputs())
            .library<defaultClosurePlans>()
            .help("Your own, which stand beside those that are found."),
        input<&Closure::roads>("roads", "Roads").of(roadInputs()),
        input<&Closure::collisions>("collisions", "Collisions")
            .of({
                input<&CollisionRates::oneWay>("one_way", "One-way tube")
                    .within(0, 1000, rate)
                    .from(SecondHand, austria)
                    .help(rateHelp),
                input<&CollisionRates::contraflow>("contraflow", "Two-way tube")
                    .within(0, 1000, rate)
                    .from(SecondHand, austria)
                    .help(rateHelp),
                input<&CollisionRates::laneClosure>("lane_closure", "Lane closure")
                    .within(0, 1000, rate)
                    .help(rateHelp),
                input<&CollisionRates::openRoad>("open_road", "Diversion")
                    .within(0, 1000, rate)
                    .from(SecondHand, austria)
                    .help("Deaths in collisions on the open road."),
                input<&CollisionRates::speedExponent>("speed_exponent", "Effect of speed")
                    .within(0, 8)
                    .from(Recalled, "Nilsson's power model")
                    .help("Deaths go with this power of the speed. Left as shipped, that of the project's collisions "
                          "counts."),
            }),
        input<&Closure::workers>("workers", "Workers")
            .of({
                input<&Workers::count>("count", "Beside traffic")
                    .within(0, 1000, "persons")
                    .help("All through a lane closure, and while any closure is set up."),
                input<&Workers::deathsPer1e9Passes>("deaths_per_1e9_passes", "Struck and killed")
                    .within(0, 1000, "per 10⁹ passes")
                    .help("Of one vehicle past one worker, at the usual speed."),
            }),
        input<&Closure::convoys>("convoys", "Convoys")
            .of({
                input<&ConvoyRules::speedKmH>("speed_km_h", "Speed")
                    .within(10, 80, "km/h")
                    .help("Of the leading vehicle."),
                input<&ConvoyRules::mostVehicles>("most_vehicles", "Longest convoy")
                    .within(1, 1000, "vehicles")
                    .help("Others wait for the next."),
            }),
        input<&Closure::crew>("crew", "Fire crew")
            .of({
                input<&FireCrew::attackS>("attack_s", "At the fire after")
                    .within(0, maxTimeS, "s")
                    .help("From detection."),
                input<&FireCrew::reliability>("reliability", "Chance of success")
                    .within(0, 1)
                    .help("That the crew reaches the fire and holds it."),
                input<&FireCrew::heatReleaseFactor>("heat_release_factor", "Holds the fire to")
                    .within(0, 1)
                    .help("This share of its peak."),
            }),
    };
}

std::vector<Input> outageInputs() {
    return {
        input<&Outage::system>("system", "What has failed")
            .choices({{"fans", "The fans"},
                      {"detection", "Fire detection"},
                      {"exit", "An exit"},
                      {"lighting", "The evacuation lighting"}})
            .help("All of it, in one tube. The speed limit, fire crew and diversion are the closure planner's."),
        input<&Outage::tube>("tube", "In").choices(tubeChoices()).help("If there are two."),
        input<&Outage::exitChainageM>("exit_chainage_m", "The exit nearest")
            .within(0, maxLengthM, "m")
            .help("If an exit has failed. Left out: the middle of the tunnel."),
        input<&Outage::allowedYearShare>("allowed_year_share", "Allowance")
            .above(0, 1)
            .help("The share of the tube's usual yearly fire risk that one outage may add."),
        input<&Outage::watchDetectionS>("watch_detection_s", "A fire watch detects after")
            .within(0, maxTimeS, "s")
            .help("Staff who patrol the tube while its detection is out."),
    };
}

} // namespace tqra::schema
