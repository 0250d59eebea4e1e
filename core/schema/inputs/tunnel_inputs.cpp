#include "core/model/solver_settings.h"
#include "core/model/tunnel.h"
#include "core/model/ventilation.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

std::vector<Input> sectionInputs() {
    return {
        input<&Section::lengthM>("length_m", "Length").above(0, maxLengthM, "m").required().help("Along the road."),
        input<&Section::areaM2>("area_m2", "Area")
            .within(5, 500, "m²")
            .help("Of the empty section. Left out: width times height."),
        input<&Section::perimeterM>("perimeter_m", "Perimeter")
            .within(8, 200, "m")
            .help("With the road. Left out: that of a box."),
        input<&Section::heightM>("height_m", "Height")
            .within(2.2, 25, "m")
            .help("From the road to the crown. Left out: area over width, or 6.5 m."),
        input<&Section::widthM>("width_m", "Width")
            .within(2, 60, "m")
            .help("At its widest. Left out: area over height, or 9.2 m."),
        input<&Section::gradientPct>("gradient_pct", "Gradient")
            .within(-20, 20, "%")
            .help("Positive uphill from A to B."),
        input<&Section::frictionFactor>("friction_factor", "Friction factor")
            .within(0, 0.5)
            .help("Darcy's, for the lining and its fittings.")
            .from(Confirmed, "Martinelli and Oreste (2023): 0.015 to 0.020 for concrete"),
        input<&Section::shape>("shape", "Shape")
            .choices({{"free", "Area and perimeter"}, {"box", "Box"}, {"arch", "Arch"}, {"circle", "Circle"}})
            .help("The window works out the area and perimeter from it. The engine reads only the four dimensions."),
        input<&Section::curveRadiusM>("curve_radius_m", "Curve radius")
            .within(-100000, 100000, "m")
            .help("In plan, positive to the left from A to B; 0 is straight. It is drawn, and changes no result."),
    };
}

std::vector<Input> exitInputs() {
    return {
        input<&Exit::chainageM>("chainage_m", "Chainage")
            .within(0, maxLengthM, "m")
            .required()
            .help("Along the tunnel. The file counts it from portal A."),
        input<&Exit::widthM>("width_m", "Width")
            .within(0.3, 20, "m")
            .help("The width that people really use; it sets the door's capacity."),
        input<&Exit::open>("open", "Open").help("Nobody can use a closed exit."),
        input<&Exit::refugeCapacity>("refuge_capacity", "Refuge for")
            .within(1, 10000, "persons")
            .help("The door leads to a room for this many, where they wait for crews. Left out: it leads out."),
        input<&Exit::refugeRatingS>("refuge_rating_s", "Refuge holds for")
            .within(0, maxTimeS, "s")
            .help("From when the air at its door is untenable. After that it gives no shelter."),
    };
}

std::vector<Input> liningInputs() {
    const char* const concrete = "Concrete, Caliendo et al. (2021)";
    return {
        input<&Lining::conductivityWMK>("conductivity_w_m_k", "Conductivity")
            .above(0, 500, "W/(m K)")
            .from(Confirmed, concrete)
            .help("Of the lining's surface layer."),
        input<&Lining::densityKgM3>("density_kg_m3", "Density")
            .within(1, 20000, "kg/m³")
            .from(Confirmed, concrete)
            .help("Of the lining's surface layer."),
        input<&Lining::specificHeatJKgK>("specific_heat_j_kg_k", "Specific heat")
            .within(100, 10000, "J/(kg K)")
            .from(Confirmed, concrete)
            .help("Of the lining's surface layer."),
    };
}

std::vector<Input> jetFanInputs() {
    return {
        input<&JetFanGroup::id>("id", "Id").help("Names the group in a scenario's fan schedule."),
        input<&JetFanGroup::chainageM>("chainage_m", "Chainage")
            .within(0, maxLengthM, "m")
            .required()
            .help("Along the tunnel. The file counts it from portal A."),
        input<&JetFanGroup::count>("count", "Fans").within(0, 100).help("Side by side, switched together."),
        input<&JetFanGroup::thrustN>("thrust_n", "Thrust")
            .within(0, 20000, "N")
            .help("Of one fan, at rest in air of 1.2 kg/m³."),
        input<&JetFanGroup::outletSpeedMS>("outlet_speed_m_s", "Outlet speed")
            .within(5, 100, "m/s")
            .help("Thrust falls to nothing as the air nears this speed."),
        input<&JetFanGroup::installationEfficiency>("installation_efficiency", "Installation efficiency")
            .above(0, 1)
            .help("The share of the thrust that reaches the air."),
        input<&JetFanGroup::reverseThrustShare>("reverse_thrust_share", "Reverse thrust")
            .within(0, 1)
            .help("From B to A, as a share of the thrust from A to B. In a second tube the fans face the other way."),
        input<&JetFanGroup::runUpS>("run_up_s", "Run-up time")
            .within(0, 600, "s")
            .from(SecondHand, "Memorial Tunnel fans, as in NIST's FDS inputs")
            .help("From rest to full thrust."),
        input<&JetFanGroup::failureTemperatureC>("failure_temperature_c", "Failure temperature")
            .within(70, 2000, "°C")
            .help("The fans stop for good in gas hotter than this."),
    };
}

std::vector<Input> fanControlInputs() {
    return {
        input<&FanControl::start>("start", "Start")
            .choices({{"on_detection", "On detection"}, {"at_time", "At a set time"}, {"never", "Never"}})
            .help("When the fans start in a fire."),
        input<&FanControl::delayS>("delay_s", "Delay")
            .within(0, maxTimeS, "s")
            .help("After detection, if they start on detection."),
        input<&FanControl::startTimeS>("start_time_s", "Start time")
            .within(0, maxTimeS, "s")
            .help("After ignition, if they start at a set time. At 0 they are already running."),
        input<&FanControl::share>("share", "Share of fans").within(0, 1).help("Spread evenly over the groups."),
        input<&FanControl::direction>("direction", "Direction")
            .choices({{"a_to_b", "A to B (second tube: B to A)"},
                      {"b_to_a", "B to A (second tube: A to B)"},
                      {"with_airflow", "With the air at ignition"},
                      {"to_nearest_portal", "To the nearest portal"},
                      {"by_traffic", "To suit the traffic"}})
            .estimatedFrom(Recalled, "PIARC's strategies for one-way, congested and two-way traffic")
            .help("The way the fans push the smoke. To suit the traffic: with free one-way traffic, the way that it "
                  "runs; with "
                  "people on both sides of the fire, slowly at first and the way the air already goes."),
        input<&FanControl::targetAirSpeedMS>("target_air_speed_m_s", "Target air speed")
            .above(0, 20, "m/s")
            .help("The fans are turned down to hold this. Left out: full thrust."),
        input<&FanControl::lowSpeedMS>("low_speed_m_s", "Low speed")
            .above(0, 20, "m/s")
            .from(Recalled, "PIARC: 1 to 1.5 m/s keeps the smoke in a layer")
            .help("To suit the traffic: the target while people escape on both sides of the fire."),
        input<&FanControl::lowSpeedS>("low_speed_s", "Low speed for")
            .within(0, maxTimeS, "s")
            .help("From the start of the fans. Then they clear one side for the crews."),
    };
}

} // namespace

std::vector<Input> tunnelInputs() {
    const char* const hobyah = "Hobyah's verification cases";
    return {
        input<&Tunnel::sections, Tunnel>("sections", "Sections")
            .of(sectionInputs())
            .required()
            .help("From portal A to B."),
        input<&Tunnel::lanes>("lanes", "Lanes")
            .within(1, 8)
            .help("In this tube. Two-way traffic splits them, the odd one from A to B."),
        input<&Tunnel::laneWidthM>("lane_width_m", "Lane width")
            .within(2, 6, "m")
            .help("People cross the lanes to reach the walkway."),
        input<&Tunnel::walkwayWidthM>("walkway_width_m", "Walkway width")
            .within(0, 10, "m")
            .help("Each side. A crowd has both walkways and the room between the vehicles."),
        input<&Tunnel::exits>("exits", "Exits")
            .of(exitInputs())
            .help("Doors to a place of safety. With a second tube they are cross-passages, and belong to both."),
        input<&Tunnel::escapeByPortalA>("escape_by_portal_a", "Escape by portal A")
            .help("People can walk out of portal A."),
        input<&Tunnel::escapeByPortalB>("escape_by_portal_b", "Escape by portal B")
            .help("People can walk out of portal B."),
        input<&Tunnel::chainageOriginM>("chainage_origin_m", "Chainage of portal A")
            .within(-1e7, 1e7, "m")
            .help(
                "On the drawing, such as 12+450. Rulers, fields, tables and reports count from it; the file does not."),
        input<&Tunnel::chainageFalls>("chainage_falls", "Chainage falls towards B")
            .help("The drawing counts the other way. Gradients and directions stay those from A to B."),
        input<&Tunnel::portalLoss, Tunnel>("portal_loss", "Portal losses")
            .of({
                input<&PortalLoss::entry>("entry", "Entry loss")
                    .within(0, 1000)
                    .from(SecondHand, hobyah)
                    .help("On the speed in the portal's section."),
                input<&PortalLoss::exit>("exit", "Exit loss")
                    .within(0, 1000)
                    .from(SecondHand, hobyah)
                    .help("On the speed in the portal's section."),
            }),
        input<&Tunnel::localLosses, Tunnel>("local_losses", "Local losses")
            .help("Signs, lay-bys and other obstacles to the air.")
            .of({
                input<&LocalLoss::chainageM>("chainage_m", "Chainage")
                    .within(0, maxLengthM, "m")
                    .required()
                    .help("Along the tunnel. The file counts it from portal A."),
                input<&LocalLoss::coefficient>("coefficient", "Coefficient")
                    .within(0, 1000)
                    .required()
                    .help("On the local speed."),
            }),
        input<&Tunnel::lining, Tunnel>("lining", "Lining").of(liningInputs()),
    };
}

std::vector<Input> ambientInputs() {
    return {
        input<&Ambient::temperatureC>("temperature_c", "Temperature")
            .within(-50, 55, "°C")
            .help("Of the air and the lining before the fire."),
        input<&Ambient::portalPressureDifferencePa>("portal_pressure_difference_pa", "Portal pressure difference")
            .within(-2000, 2000, "Pa")
            .help("A minus B, without the wind."),
        input<&Ambient::windSpeedMS>("wind_speed_m_s", "Wind")
            .of(distributionInputs(-50, 50, "m/s"))
            .help("The part along the tunnel. Positive blows into portal A."),
        input<&Ambient::draughtK>("draught_k", "Warmer than outside by")
            .of(distributionInputs(-50, 50, "K"))
            .help("Warmer air in the tunnel flows uphill, and colder air downhill. 0: no such draught."),
        input<&Ambient::weatherPaPerKm>("weather_pa_per_km", "Weather's pressure")
            .of(distributionInputs(-200, 200, "Pa/km"))
            .help("At portal A less that at B, for each km of tunnel. 0: none."),
        input<&Ambient::windPressureCoefficient>("wind_pressure_coefficient", "Wind pressure coefficient")
            .within(0, 2)
            .help("The share of the wind's dynamic pressure that acts between the portals."),
    };
}

std::vector<Input> ventilationInputs() {
    return {
        input<&Ventilation::jetFans>("jet_fans", "Jet fans")
            .of(jetFanInputs())
            .help("Groups of fans under the ceiling."),
        input<&Ventilation::control>("control", "Fan strategy").of(fanControlInputs()),
        input<&Ventilation::vents>("vents", "Vents")
            .of(ventInputs())
            .help("Supply and extraction with stated flows: transverse systems, single openings and Saccardo nozzles."),
        input<&Ventilation::extraction>("extraction", "Smoke extraction").of(extractionInputs()),
        input<&Ventilation::shafts>("shafts", "Shafts")
            .of(shaftInputs())
            .help("Open chimneys, through which pressure and the draught of hot smoke move the air."),
    };
}

std::vector<Input> solverInputs() {
    return {
        input<&SolverSettings::layers>("layers", "Layers").within(1, 24).help("One layer is the well-mixed model."),
        input<&SolverSettings::cellLengthM>("cell_length_m", "Cell length")
            .within(1, 100, "m")
            .help("Along the tunnel."),
        input<&SolverSettings::timeStepFactor>("time_step_factor", "Time step factor")
            .within(0.05, 1)
            .help("Shortens the step that the solver chooses."),
        input<&SolverSettings::headHeightM>("head_height_m", "Head height")
            .within(0.5, 2.2, "m")
            .from(Confirmed, "Caliendo et al. (2021)")
            .help("Where people meet the smoke."),
        input<&SolverSettings::holdsInitialDraught>("hold_initial_draught", "Hold the initial draught")
            .help("For a fire that starts at a stated air speed with no fan running: takes that speed for a natural "
                  "draught, and keeps up the portal pressure that would drive it."),
    };
}

} // namespace tqra::schema
