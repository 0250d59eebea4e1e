#include "core/model/project.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

std::vector<Input> branchInputs(const Source& source) {
    return {
        input<&TreeBranch::id>("id", "Id").required().help("Shown in the tree; later levels can refer to it."),
        input<&TreeBranch::probability>("probability", "Probability")
            .within(0, 1)
            .from(source.status, source.note.c_str())
            .help("The branches of a level sum to 1. Not used where the traffic splits the level."),
        input<&TreeBranch::hours>("hours", "Hours")
            .within(0, 23, "h")
            .help("The hours of the day that the branch stands for. Empty: all."),
        input<&TreeBranch::state>("traffic", "Traffic")
            .choices(stateChoices({"any", "Any"}))
            .help("The traffic state that the branch stands for."),
        input<&TreeBranch::vehicle>("vehicle", "Vehicle")
            .choices({{"car", "Car"},
                      {"van", "Van"},
                      {"bus", "Bus"},
                      {"truck", "Lorry, light load"},
                      {"lorry", "Lorry, heavy load"},
                      {"flammable_lorry", "Lorry with flammable load"},
                      {"heavy_goods", "Heavy goods"},
                      {"any", "Any"}})
            .help("The burning vehicle. A branch whose vehicles are not in the traffic has no fires."),
        input<&TreeBranch::fire>("fire", "Fire")
            .help("A design fire's id, or none for an event that is no fire. Empty: decided later, or by the vehicle."),
    };
}

std::vector<Input> levelInputs(const Source& source) {
    return {
        input<&TreeLevel::id>("id", "Id").required().help("The question that the level answers."),
        input<&TreeLevel::split>("split", "Split")
            .choices({{"given", "By the probabilities given"}, {"by_traffic", "By the traffic"}})
            .help("By the traffic: in proportion to the vehicle-km of each branch."),
        input<&TreeLevel::onlyAfter>("only_after", "Only after")
            .help("Earlier branches that must all be on the path. Empty: always."),
        input<&TreeLevel::branches>("branches", "Branches")
            .of(branchInputs(source))
            .required()
            .help("The possible answers."),
    };
}

std::vector<Input> ukInputs() {
    return {
        input<&UkFrequency::firesPer1e8Km>("fires_per_1e8_km", "Base rate")
            .within(0, 1e4, "per 10⁸ km")
            .from(Assumed, "The UK papers do not print it")
            .help("Before the three corrections."),
        input<&UkFrequency::factorByLengthM>("factor_by_length_m", "Length correction")
            .within(0, 100)
            .against(0, maxLengthM, "m")
            .help("A factor against the tunnel's length."),
        input<&UkFrequency::factorByAadtPerLane>("factor_by_aadt_per_lane", "Traffic correction")
            .within(0, 100)
            .against(0, 500000, "vehicles/day")
            .help("A factor against the daily traffic in each lane."),
        input<&UkFrequency::factorByGradientPct>("factor_by_gradient_pct", "Gradient correction")
            .within(0, 100)
            .against(0, 20, "%")
            .help("A factor against steepness, averaged over the sections."),
        input<&UkFrequency::tree>("tree", "Event tree")
            .of(levelInputs(
                {Assumed, "Vehicle types from Haddad and Harun (2023), Table 5; the share of collisions is assumed"}))
            .help("Zones, and then the failures of safety systems, follow its last level."),
    };
}

std::vector<Input> anasInputs() {
    return {
        input<&AnasFrequency::accidentsPer1e6Km>("accidents_per_1e6_km", "Accident rate")
            .within(0, 1000, "per 10⁶ km")
            .from(SecondHand, "Martin (2002), in Caliendo et al. (2021): 0.34 by day, 0.42 at night")
            .help("The tree's first event."),
        input<&AnasFrequency::tree>("tree", "Event tree")
            .of(levelInputs({SecondHand, "ANAS (2009), in Caliendo et al. (2021)"}))
            .help("Zones, and then the failures of safety systems, follow its last level."),
    };
}

std::vector<Input> systemInputs() {
    return {
        input<&SafetySystem::id>("id", "Id").required().help("Other systems and scenarios refer to this."),
        input<&SafetySystem::name>("name", "Name").help("Shown in place of the id."),
        input<&SafetySystem::tier>("tier", "Tier")
            .choices({{"primary", "Primary"}, {"intermediate", "Intermediate"}, {"secondary", "Secondary"}})
            .help("A system can depend only on its own tier and those before it."),
        input<&SafetySystem::reliability>("reliability", "Reliability")
            .within(0, 1)
            .help("The chance that it works, if all that it needs does."),
        input<&SafetySystem::needsAll>("needs_all", "Needs all of")
            .refersTo(Reference::System)
            .help("It fails if any of these does."),
        input<&SafetySystem::needsAny>("needs_any", "Needs one of")
            .refersTo(Reference::System)
            .help(
                "It fails if all of these do. The shipped control centre also listens to any detector that is added."),
        input<&SafetySystem::detectionS>("detection_s", "Detection time")
            .within(0, maxTimeS, "s")
            .help("From ignition. Left out: it detects nothing by time."),
        input<&SafetySystem::heatDetectionC>("heat_detection_c", "Heat detection")
            .within(30, 500, "°C")
            .help("It detects when the gas under the ceiling reaches this. Left out: no heat detection."),
        input<&SafetySystem::detectorChainagesM>("detector_chainages_m", "Heat detectors")
            .within(0, maxLengthM, "m")
            .help("Where the heat detectors are. Empty: a cable along the whole tunnel."),
        input<&SafetySystem::alarmFactor>("alarm_factor", "Alarm factor")
            .within(0, 1)
            .help("On the time from detection to alarm."),
        input<&SafetySystem::closureFactor>("closure_factor", "Closure factor")
            .within(0, 1)
            .help("On the time from detection to closure."),
        input<&SafetySystem::preMovementFactor>("pre_movement_factor", "Pre-movement factor")
            .within(0, 1)
            .help("On recognition and response."),
        input<&SafetySystem::missedExitFactor>("missed_exit_factor", "Wayfinding factor")
            .within(0, 1)
            .help("On the share of people who miss an exit in smoke."),
        input<&SafetySystem::runsFans>("runs_fans", "Runs the fans")
            .help("The fans stay off if this system fails. If no system runs them, they never fail."),
        input<&SafetySystem::runsSignals>("runs_signals", "Runs the signals")
            .help("It turns the stop signals inside the tube to red."),
        input<&SafetySystem::heatReleaseFactor>("heat_release_factor", "Heat release factor")
            .within(0, 1)
            .help("Suppression holds the fire to this share of its peak. 1: no suppression."),
        input<&SafetySystem::suppressionDelayS>("suppression_delay_s", "Suppression delay")
            .within(0, maxTimeS, "s")
            .help("After detection."),
        input<&SafetySystem::waterMmMin>("water_mm_min", "Water")
            .within(0, 30, "mm/min")
            .help("Of a mist or deluge, which cools the gas and brings the smoke down. 0: none."),
        input<&SafetySystem::waterZoneM>("water_zone_m", "Length sprayed").within(10, 500, "m").help("Round the fire."),
        input<&SafetySystem::evaporatingShare>("evaporating_share", "Share that evaporates")
            .within(0, 1)
            .help("In gas 300 K above ambient or hotter; less in proportion below that."),
        input<&SafetySystem::source>("source", "Source").of(sourceInputs()),
    };
}

std::vector<Input> criterionInputs() {
    return {
        input<&Criterion::id>("id", "Id").required().help("Names the criterion in results."),
        input<&Criterion::name>("name", "Name").help("Shown in place of the id."),
        input<&Criterion::upper>("upper", "Intolerable above")
            .above(0, 1000, "1/year")
            .against(0.1, 1e6, "deaths")
            .help("Two or more points, joined and continued straight on log-log axes."),
        input<&Criterion::lower>("lower", "Acceptable below")
            .above(0, 1000, "1/year")
            .against(0.1, 1e6, "deaths")
            .help("Empty where the criterion has one line."),
        input<&Criterion::lowerLine>("lower_line", "Italian lower line")
            .choices(
                {{"anas", "By ANAS: 0.0001 a year at one death"}, {"piarc", "By PIARC: 0.001 a year at one death"}})
            .help("The two sources disagree on the decree's lower line; ANAS is the stricter. Points of your own take "
                  "its place."),
        input<&Criterion::fromN>("from_n", "From N").within(1, 1e6, "deaths").help("Fewer deaths are not judged."),
        input<&Criterion::perLengthM>("per_length_m", "For a length of")
            .above(0, maxLengthM, "m")
            .help("The lines are scaled to the tunnel's length. Left out: they are for the whole tunnel."),
        input<&Criterion::judgesFires>("judges_fires", "Judges fires").help("Of vehicles."),
        input<&Criterion::judgesCollisions>("judges_collisions", "Judges collisions")
            .help("The shipped lines were not drawn for them."),
        input<&Criterion::judgesDangerousGoods>("judges_dangerous_goods", "Judges dangerous goods")
            .help("If they are assessed."),
        input<&Criterion::source>("source", "Source").of(sourceInputs()),
    };
}

} // namespace

std::vector<Input> frequencyInputs() {
    return {
        input<&Frequency::model>("model", "Frequency model")
            .choices(
                {{"vehicle_rates", "Rates by vehicle class"}, {"uk", "UK event tree"}, {"anas", "ANAS event tree"}})
            .help("How often fires happen, and of what kind."),
        input<&Frequency::heavyFactorByGradientPct>("heavy_factor_by_gradient_pct", "Heavy vehicles on a gradient")
            .within(0, 100)
            .against(0, 20, "%")
            .estimatedFrom(Assumed,
                           "In Norway the rate rises from 5 %; Oslofjord, at 7 %, has 4 times the national one")
            .help("A factor on the fire rates of buses and lorries against steepness, averaged over the sections. "
                  "Empty: 1."),
        input<&Frequency::siteFactor>("site_factor", "This tunnel's factor")
            .within(0, 100)
            .help("On all fires. Importing the tunnel's own record sets it."),
        input<&Frequency::uk>("uk", "UK event tree").of(ukInputs()),
        input<&Frequency::anas>("anas", "ANAS event tree").of(anasInputs()),
        input<&Frequency::zones>("zones", "Zones")
            .help(
                "Stretches with their own rate, from the burning vehicle's entry. Empty: fires are as likely anywhere.")
            .of({
                input<&RateZone::fromEntryM>("from_entry_m", "From the entry")
                    .within(0, maxLengthM, "m")
                    .required()
                    .help("The zone reaches to the next one. The first starts at 0."),
                input<&RateZone::relativeRate>("relative_rate", "Relative rate")
                    .above(0, 1000)
                    .from(Confirmed, "Haddad and Harun (2023), Table 6")
                    .help("For each metre."),
            }),
        input<&Frequency::positions>("positions", "Fire positions")
            .help("The only places where fires happen. Empty: all along the tunnel.")
            .of({
                input<&FirePosition::chainageM>("chainage_m", "Chainage")
                    .within(0, maxLengthM, "m")
                    .required()
                    .help("Along the tunnel. The file counts it from portal A."),
                input<&FirePosition::probability>("probability", "Probability")
                    .within(0, 1)
                    .help("Give all, summing to 1, or none: each then stands for the stretch nearest to it."),
            }),
        input<&Frequency::onlyFires>("only_fires", "Only these fires")
            .refersTo(Reference::Fire)
            .help("Leaves the rest of the tree out of the result. Empty: all fires."),
        input<&Frequency::onlyState>("only_traffic", "Only this traffic")
            .choices(stateChoices({"any", "Any"}))
            .help("Leaves the rest of the tree out of the result."),
    };
}

std::vector<Input> safetyInputs() {
    return {
        input<&Safety::unaidedDetectionS>("unaided_detection_s", "Unaided detection")
            .within(0, maxTimeS, "s")
            .help("From ignition, when no system detects the fire sooner."),
        input<&Safety::unaidedAlarmS>("unaided_alarm_s", "Unaided alarm")
            .within(0, maxTimeS, "s")
            .help("From detection until people are warned, before the systems' factors."),
        input<&Safety::unaidedClosureS>("unaided_closure_s", "Unaided closure")
            .within(0, maxTimeS, "s")
            .from(Confirmed, "Caliendo et al. (2021)")
            .help("From detection until no more vehicles enter, before the systems' factors."),
        input<&Safety::systems>("systems", "Systems")
            .of(systemInputs())
            .library<safetySystemLibrary>()
            .help("Their failures are branches of the event tree."),
    };
}

std::vector<Input> riskInputs() {
    return {
        input<&RiskSettings::scenarios>("scenarios", "Scenarios")
            .choices({{"sampled", "Sampled, with weights"}, {"enumerated", "Every leaf of the tree"}})
            .help("How the fires are chosen."),
        input<&RiskSettings::precisionPct>("precision_pct", "Precision")
            .within(0.1, 50, "%")
            .help("Sampling stops at this standard error of the expected deaths."),
        input<&RiskSettings::sampleLimit>("sample_limit", "Most samples")
            .within(1, maxSamples)
            .help("Sampling stops here if the precision is not reached."),
        input<&RiskSettings::seed>("seed", "Seed")
            .within(0, 2147483647)
            .help("The same seed gives the same fires and people."),
        input<&RiskSettings::reportAtN>("report_at_n", "Tabulate at N")
            .within(1, 1e6, "deaths")
            .help("The values of N at which the curve is tabulated."),
        input<&RiskSettings::commuterDaysPerYear>("commuter_days_per_year", "Commuter's days")
            .within(0, 366, "days/year")
            .help("A commuter passes a one-way tube once a day, a two-way tube twice."),
        input<&RiskSettings::criteria>("criteria", "Criteria")
            .of(criterionInputs())
            .library<criterionLibrary>()
            .help("Check the lines against your authority's own text."),
        input<&RiskSettings::leadingCriterion>("leading_criterion", "Leading criterion")
            .refersTo(Reference::Criterion)
            .help("It gives the verdict of the toolbar, the studies and the report. Empty: the jurisdiction's."),
    };
}

} // namespace tqra::schema
