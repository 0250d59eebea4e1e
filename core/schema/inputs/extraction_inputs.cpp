#include "core/model/project.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

constexpr double maxFlowM3S = 2000;

template <auto Member>
Builder chainage(const char* key = "chainage_m", const char* label = "Chainage") {
    return input<Member>(key, label)
        .within(0, maxLengthM, "m")
        .required()
        .help("Along the tunnel. The file counts it from portal A.");
}

std::vector<Input> damperInputs() {
    return {
        chainage<&Damper::chainageM>(),
        input<&Damper::areaM2>("area_m2", "Area")
            .within(0.1, 100, "m²")
            .from(Recalled, "RABT 2006: 2 to 5 m²")
            .help("When it is open."),
    };
}

std::vector<Input> ductFanInputs() {
    return {
        chainage<&DuctFans::chainageM>(),
        input<&DuctFans::count>("count", "Fans").within(1, 20).help("Side by side, switched together."),
        input<&DuctFans::pressurePaByFlowM3S>("pressure_pa_by_flow_m3_s", "Fan curve")
            .within(0, 20000, "Pa")
            .against(0, maxFlowM3S, "m³/s")
            .help("The total pressure of one fan against its flow, in air of 1.2 kg/m³."),
        input<&DuctFans::lossCoefficient>("loss_coefficient", "Loss coefficient")
            .within(0, 100)
            .help("Of the fan room and its outlet, on the speed in the duct."),
    };
}

std::vector<Input> ductInputs() {
    const char* const swiss = "The Swiss rule ASTRA 13001; measured leakage scatters widely";
    return {
        input<&Duct::fans>("fans", "Duct fans")
            .of(ductFanInputs())
            .help("With fans here, the flow follows from their curves and the duct. Without, the duct is not used."),
        input<&Duct::areaM2>("area_m2", "Area").within(0.5, 100, "m²").help("Of the duct."),
        input<&Duct::hydraulicDiameterM>("hydraulic_diameter_m", "Hydraulic diameter")
            .within(0.3, 15, "m")
            .help("Four times the area over the perimeter."),
        input<&Duct::frictionFactor>("friction_factor", "Friction factor").within(0.001, 0.2).help("Darcy's."),
        input<&Duct::leakage>("leakage", "Leakage")
            .within(0, 0.01)
            .from(Recalled, swiss)
            .help("In m³/s for each metre of duct, at a suction of 1 Pa. It rises as the root of the suction."),
        input<&Duct::damperLeakage>("damper_leakage", "Leakage of dampers")
            .within(0, 0.1)
            .from(Recalled, swiss)
            .help("The same, for each m² of shut damper."),
        input<&Duct::damperLoss>("damper_loss", "Loss at a damper")
            .within(0.1, 100)
            .help("The loss coefficient of an open one, on the speed through it."),
    };
}

} // namespace

std::vector<Input> ventInputs() {
    return {
        input<&Vent::id>("id", "Id").help("Names the vent in a scenario's vent schedule."),
        chainage<&Vent::fromM>("from_m", "From"),
        chainage<&Vent::toM>("to_m", "To").help("The same as From, for a vent at one point."),
        input<&Vent::height>("height", "Height")
            .choices({{"ceiling", "Ceiling"}, {"road", "Road"}})
            .help("Where the air enters or leaves."),
        input<&Vent::flowM3S>("flow_m3_s", "Usual flow")
            .within(-maxFlowM3S, maxFlowM3S, "m³/s")
            .help("Of ambient air, until the response to a fire. Positive supplies, and negative extracts."),
        input<&Vent::fireFlowM3S>("fire_flow_m3_s", "Flow in a fire")
            .within(-maxFlowM3S, maxFlowM3S, "m³/s")
            .help("After the extraction's delay. Left out: supply stops, and extraction goes on."),
        input<&Vent::jetSpeedMS>("jet_speed_m_s", "Jet speed")
            .within(-60, 60, "m/s")
            .help("Of a Saccardo nozzle at its greatest flow; positive towards B. 0: the air has no thrust."),
        input<&Vent::jetAngleDeg>("jet_angle_deg", "Jet angle").within(0, 90, "°").help("From the tunnel's axis."),
        input<&Vent::jetEfficiency>("jet_efficiency", "Jet efficiency")
            .within(0, 1)
            .help("The share of the thrust that reaches the air."),
    };
}

std::vector<Input> ventSettingInputs() {
    return {
        input<&VentSetting::timeS>("time_s", "Time").within(-maxTimeS, maxTimeS, "s").required().help("From ignition."),
        input<&VentSetting::vent>("vent", "Vent").required().refersTo(Reference::Vent).help("Its id."),
        input<&VentSetting::flowM3S>("flow_m3_s", "Flow")
            .within(-maxFlowM3S, maxFlowM3S, "m³/s")
            .help("Of ambient air. Positive supplies, and negative extracts."),
    };
}

std::vector<Input> shaftInputs() {
    return {
        chainage<&Shaft::chainageM>(),
        input<&Shaft::areaM2>("area_m2", "Area").within(0.5, 200, "m²").help("Of the shaft."),
        input<&Shaft::heightM>("height_m", "Height").within(1, 1500, "m").help("From the ceiling to the open air."),
        input<&Shaft::lossCoefficient>("loss_coefficient", "Loss coefficient")
            .within(1, 1000)
            .help("Of its entry, friction and outlet together, on the speed in the shaft."),
    };
}

std::vector<Input> extractionInputs() {
    return {
        input<&Extraction::dampers>("dampers", "Dampers")
            .of(damperInputs())
            .help("In the ceiling. Those nearest a fire open, and the rest stay shut."),
        input<&Extraction::flowM3S>("flow_m3_s", "Extracted flow")
            .above(0, maxFlowM3S, "m³/s")
            .help("Through the open dampers, as ambient air: hot smoke takes up more. Left out: all that the duct's "
                  "fans give."),
        input<&Extraction::openNearest>("open_nearest", "Dampers that open")
            .within(1, 100)
            .from(Recalled, "The Swiss rule ASTRA 13001")
            .help("The nearest to where the fire is thought to be."),
        input<&Extraction::delayS>("delay_s", "Delay")
            .within(0, maxTimeS, "s")
            .help("From detection until the dampers open and the vents change their flow."),
        input<&Extraction::runUpS>("run_up_s", "Run-up time").within(5, 600, "s").help("To the full flow."),
        input<&Extraction::steers>("steers", "Jet fans steer")
            .help("From the measured air speeds, they drive air to the open dampers from both sides. Off: they follow "
                  "the fan strategy."),
        input<&Extraction::fansOffWithinM>("fans_off_within_m", "Jet fans off within")
            .within(0, 5000, "m")
            .help("Of an open damper, so that they do not bring the smoke down."),
        input<&Extraction::fanReliability>("fan_reliability", "Reliability of the fans")
            .within(0, 1)
            .help("If they fail, nothing is extracted, and the jet fans follow the fan strategy."),
        input<&Extraction::damperReliability>("damper_reliability", "Reliability of the nearest damper")
            .within(0, 1)
            .help("If it stays shut, its share of a stated flow is lost, unless duct fans make that up."),
        input<&Extraction::locatingReliability>("locating_reliability", "Reliability of locating the fire")
            .within(0, 1)
            .help("If this fails, dampers open in the wrong place."),
        input<&Extraction::locatingErrorM>("locating_error_m", "Error in locating")
            .within(0, 5000, "m")
            .help("How far that place is from the fire, towards the middle of the tunnel."),
        input<&Extraction::duct>("duct", "Duct").of(ductInputs()),
    };
}

std::vector<Input> extractionSizingInputs() {
    return {
        input<&ExtractionSizing::targetShare>("target_share", "Target")
            .above(0, 1)
            .help("The share of the fires whose smoke is to be confined."),
        input<&ExtractionSizing::peakMw>("peak_mw", "Peak heat release")
            .within(1, 300, "MW")
            .from(Confirmed, "Spain's RD 635/2006 asks for at least 30 MW")
            .help("It is reached after five minutes."),
        input<&ExtractionSizing::marginM>("margin_m", "Margin")
            .within(25, 2000, "m")
            .help("Smoke is confined if it is no further than this beyond the open dampers."),
        input<&ExtractionSizing::windMS>("wind_m_s", "Strongest wind")
            .within(0, 30, "m/s")
            .help("The fires meet winds up to this, into either portal."),
        input<&ExtractionSizing::fires>("fires", "Fires").within(8, 2000).help("For each flow that is tried."),
        input<&ExtractionSizing::stepM3S>("step_m3_s", "Step").within(5, 200, "m³/s").help("Between those flows."),
        input<&ExtractionSizing::mostM3S>("most_m3_s", "Most flow")
            .within(200, maxFlowM3S, "m³/s")
            .help("The search gives up here."),
    };
}

} // namespace tqra::schema
