#include "core/exchange/fds/fds_input.h"

#include "core/base/version.h"
#include "core/model/tubes.h"
#include "core/risk/playback.h"
#include "core/smoke/smoke_history.h"
#include "core/tables/table.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace tqra {
namespace {

/// Users' text as a Fortran string on one line.
std::string quotedText(std::string_view text) {
    constexpr std::size_t longest = 100;
    std::string quoted = "'";
    for (const char letter : fmt::format("{:.{}}", text, longest)) {
        quoted += letter == '\'' ? "''" : std::string(1, static_cast<unsigned char>(letter) < 0x20 ? ' ' : letter);
    }
    return quoted + "'";
}

/// Each section is a box of its own height and area, centred in meshes that hold the largest.
class FdsWriter {
public:
    FdsWriter(const Project& project, const Playback& playback, const FdsSettings& settings)
        : m_project(project), m_playback(playback), m_case(playback.smokeCase), m_settings(settings),
          m_lengthM(m_case.tube.lengthM()), m_peakMw(peakOf(m_case.fire.hrrMwByTimeS)) {
        if (m_peakMw <= 0) {
            throw InputError(Message("the scenario's fire releases no heat."));
        }
        double lowestM = std::numeric_limits<double>::max();
        for (const Section& section : m_case.tube.sections) {
            const CrossSection shape = crossSection(section);
            m_widthM = std::max(m_widthM, shape.areaM2 / shape.heightM);
            m_heightM = std::max(m_heightM, shape.heightM);
            lowestM = std::min(lowestM, shape.heightM);
        }
        constexpr double leastCellsInHeight = 10;
        m_input.fireDiameterM = fireDiameterM(m_peakMw);
        m_input.cellM = std::min(m_input.fireDiameterM / settings.cellsPerFireDiameter, lowestM / leastCellsInHeight);
        m_dx = m_lengthM / (2 * cellsIn(m_lengthM / 2));
        m_dy = m_widthM / cellsIn(m_widthM);
        m_dz = m_heightM / cellsIn(m_heightM);
    }

    FdsInput write(std::string_view name) {
        line("Written by TunnelQRA {}. x is the chainage. D* = {:.2f} m.", programVersion(), m_input.fireDiameterM);
        line("&HEAD CHID='{}', TITLE={} /", safeFileName(name), quotedText(m_project.name + ": " + std::string(name)));
        line("&TIME T_END={:g} /", m_playback.durationS);
        line("&DUMP DT_DEVC=5., DT_HRR=5., SMOKE3D=.FALSE., COLUMN_DUMP_LIMIT=.FALSE. /");
        meshes();
        gravity();
        walls();
        fire();
        air();
        vents();
        vehicles();
        devices();
        line("\n&TAIL /");
        return std::move(m_input);
    }

private:
    template <class... Values>
    void line(fmt::format_string<Values...> pattern, Values&&... values) {
        m_input.text += fmt::format(pattern, std::forward<Values>(values)...) + '\n';
    }

    [[nodiscard]] double cellsIn(double lengthM) const { return std::ceil(lengthM / m_input.cellM - 1e-9); }
    [[nodiscard]] static double snapped(double value, double step) { return std::round(value / step) * step; }
    /// To a face that the long cells have too.
    [[nodiscard]] double alongGrid(double chainageM) const {
        return std::clamp(snapped(chainageM, 2 * m_dx), 0.0, m_lengthM);
    }

    [[nodiscard]] static std::string box(double x1, double x2, double y1, double y2, double z1, double z2) {
        return fmt::format("XB={:.4f},{:.4f},{:.4f},{:.4f},{:.4f},{:.4f}", x1, x2, y1, y2, z1, z2);
    }

    struct Room {
        double wallM; ///< from each side of the mesh
        double heightM;
    };
    [[nodiscard]] Room roomAt(double chainageM) const {
        const CrossSection shape = crossSection(m_case.tube.sectionAt(chainageM));
        const double heightM = snapped(shape.heightM, m_dz);
        return {std::max(0.0, snapped((m_widthM - shape.areaM2 / heightM) / 2, m_dy)), heightM};
    }

    void meshes() {
        constexpr double fineWithinM = 60;
        constexpr double cellsAlongMesh = 120;
        const double fineFromM = alongGrid(m_case.fire.chainageM - fineWithinM);
        const double fineToM = alongGrid(m_case.fire.chainageM + fineWithinM);
        line("\nCells are twice as long beyond {:g} m from the fire", fineWithinM);
        for (const auto& [fromM, toM, stepM] :
             {std::tuple{0.0, fineFromM, 2 * m_dx}, {fineFromM, fineToM, m_dx}, {fineToM, m_lengthM, 2 * m_dx}}) {
            const double cells = std::round((toM - fromM) / stepM);
            const double count = std::ceil(cells / cellsAlongMesh);
            for (double mesh = 0; mesh < count; ++mesh) {
                const double first = std::floor(mesh * cells / count);
                const double last = std::floor((mesh + 1) * cells / count);
                line("&MESH IJK={:g},{:g},{:g}, {} /", last - first, cellsIn(m_widthM), cellsIn(m_heightM),
                     box(fromM + first * stepM, fromM + last * stepM, 0, m_widthM, 0, m_heightM));
            }
            m_input.cells += cells * cellsIn(m_widthM) * cellsIn(m_heightM);
        }
        line("&PRES TUNNEL_PRECONDITIONER=.TRUE. /");
    }

    /// The road stays level and gravity leans.
    void gravity() {
        const std::vector<Section>& sections = m_case.tube.sections;
        const auto leaning = [](const Section& section) {
            const double angle = std::atan(section.gradientPct / 100);
            return std::array{0 - gravityMS2 * std::sin(angle), -gravityMS2 * std::cos(angle)};
        };
        if (std::ranges::count(sections, sections[0].gradientPct, &Section::gradientPct) == std::ssize(sections)) {
            line("\n&MISC TMPA={:g}, GVEC={:.4f},0,{:.4f} /", m_case.ambientTemperatureC, leaning(sections[0])[0],
                 leaning(sections[0])[1]);
            return;
        }
        line("\n&MISC TMPA={:g}, GVEC=1,0,1, RAMP_GX='GX', RAMP_GZ='GZ' /", m_case.ambientTemperatureC);
        for (const std::size_t part : {0U, 1U}) {
            double fromM = 0;
            for (const Section& section : sections) {
                const double marginM = std::min(0.5, section.lengthM / 4);
                for (const double atM : {fromM + marginM, fromM + section.lengthM - marginM}) {
                    line("&RAMP ID='G{}', X={:.3f}, F={:.4f} /", part == 0 ? 'X' : 'Z', atM, leaning(section)[part]);
                }
                fromM += section.lengthM;
            }
        }
    }

    void walls() {
        const Lining& lining = m_case.tube.lining;
        line("\n&MATL ID='LINING', CONDUCTIVITY={:g}, SPECIFIC_HEAT={:g}, DENSITY={:g}, EMISSIVITY=0.9 /",
             lining.conductivityWMK, lining.specificHeatJKgK / 1000, lining.densityKgM3);
        line("&SURF ID='LINING', MATL_ID='LINING', THICKNESS=0.4, DEFAULT=.TRUE. /");
        double fromM = 0;
        for (const Section& section : m_case.tube.sections) {
            const auto [wallM, heightM] = roomAt(fromM + section.lengthM / 2);
            const double x1 = alongGrid(fromM);
            const double x2 = alongGrid(fromM += section.lengthM);
            if (heightM < m_heightM - m_dz / 2) {
                line("&OBST {} /", box(x1, x2, 0, m_widthM, heightM, m_heightM));
            }
            if (wallM > 0) {
                line("&OBST {} /\n&OBST {} /", box(x1, x2, 0, wallM, 0, heightM),
                     box(x1, x2, m_widthM - wallM, m_widthM, 0, heightM));
            }
        }
        m_input.notes.emplace_back("Each section is a smooth box of its height and area; friction factors and local "
                                   "losses are not in the model.");
    }

    void ramp(const std::string& id, const Curve& curve) {
        double lastS = -std::numeric_limits<double>::max();
        for (std::size_t index = 0; index < curve.size(); ++index) {
            const auto isSame = [&](std::size_t other) { return std::abs(curve[other].y - curve[index].y) < 5e-5; };
            if (index == 0 || index + 1 == curve.size() || !isSame(index - 1) || !isSame(index + 1)) {
                lastS = std::max(curve[index].x, lastS + 0.01); // FDS refuses a step
                line("&RAMP ID='{}', T={:.2f}, F={:.5f} /", id, lastS, curve[index].y);
            }
        }
    }

    [[nodiscard]] Curve sampled(const auto& valueAtTime) const {
        constexpr double stepS = 5;
        Curve curve;
        for (double timeS = 0; timeS < m_playback.durationS + stepS; timeS += stepS) {
            curve.push_back({timeS, valueAtTime(timeS)});
        }
        return curve;
    }

    void fire() {
        constexpr double usualKwM2 = 1500;
        const Fuel& fuel = m_case.fuel;
        const double chainageM = m_case.fire.chainageM;
        const double wallM = roomAt(chainageM).wallM;
        const double y1 = snapped(std::max(wallM, m_widthM / 2 - 1.5), m_dy);
        const double y2 = std::max(y1 + m_dy, m_widthM - y1);
        const double lengthM =
            std::min(std::max(m_dx, snapped(std::min(1000 * m_peakMw / usualKwM2 / (y2 - y1), 40.0), m_dx)),
                     m_lengthM - 4 * m_dx);
        const double x1 =
            std::clamp(snapped(chainageM - lengthM / 2, m_dx), 2 * m_dx, m_lengthM - 2 * m_dx - lengthM + 1e-9);
        m_burnerM = {x1, x1 + lengthM};
        line("\n&REAC FUEL='CARGO', C=6.3, H=7.1, O=2.1, HEAT_OF_COMBUSTION={:g}, SOOT_YIELD={:g}, CO_YIELD={:g}, "
             "RADIATIVE_FRACTION={:g} /",
             1000 * fuel.heatOfCombustionMjKg, fuel.sootYield, fuel.coYield, m_case.radiativeFraction);
        line("&SURF ID='FIRE', HRRPUA={:.2f}, RAMP_Q='FIRE' /", 1000 * m_peakMw / (lengthM * (y2 - y1)));
        line("&OBST {}, SURF_IDS='FIRE','INERT','INERT' /",
             box(x1, x1 + lengthM, y1, y2, 0, std::max(m_dz, snapped(1, m_dz))));
        Curve share = m_case.fire.hrrMwByTimeS;
        share.push_back({std::max(m_playback.durationS, share.back().x + 1), share.back().y});
        for (CurvePoint& point : share) {
            point.y /= m_peakMw;
        }
        ramp("FIRE", share);
        if (m_playback.smoke->ignitions().size() > 1) {
            m_input.notes.emplace_back("The spread of the fire to other vehicles is not in the model.");
        }
    }

    void air() {
        const SmokeHistory& smoke = *m_playback.smoke;
        const auto areaAt = [&](double chainageM) { return crossSection(m_case.tube.sectionAt(chainageM)).areaM2; };
        const double fireM = m_case.fire.chainageM;
        line("");
        if (!m_case.forcedAirSpeedMS && !m_settings.solverAirSpeed) {
            line("&VENT PBX=0, SURF_ID='OPEN', DYNAMIC_PRESSURE={:g} /", std::max(0.0, m_case.portalPressurePa));
            line("&VENT PBX={:.4f}, SURF_ID='OPEN', DYNAMIC_PRESSURE={:g} /", m_lengthM,
                 std::max(0.0, -m_case.portalPressurePa));
            line("&WIND U0={:.3f} /", m_case.initialAirSpeedMS.value_or(0));
            for (std::size_t group = 0; group < m_case.fans.size(); ++group) {
                fan(group);
            }
            if (!m_playback.vehicles.empty()) {
                m_input.notes.emplace_back("Moving traffic is not in the model, only the air speed that it gave at "
                                           "ignition. Prescribing the solver's air speed takes it in.");
            }
            return;
        }
        const bool entersAtA = m_case.forcedAirSpeedMS.value_or(smoke.massFlowKgS(m_playback.durationS, fireM)) >= 0;
        const double inletM = entersAtA ? 0 : m_lengthM;
        const Curve speeds = sampled([&](double timeS) {
            const double speedMS = m_case.forcedAirSpeedMS ? *m_case.forcedAirSpeedMS * areaAt(fireM) / areaAt(inletM)
                                                           : smoke.airSpeedMS(timeS, inletM);
            return entersAtA ? speedMS : -speedMS;
        });
        line("&SURF ID='INLET', VEL=-1., RAMP_V='INLET' /");
        line("&VENT PBX={:.4f}, SURF_ID='INLET' /\n&VENT PBX={:.4f}, SURF_ID='OPEN' /", inletM, m_lengthM - inletM);
        line("&WIND U0={:.3f} /", (entersAtA ? 1 : -1) * speeds[0].y * areaAt(inletM) / areaAt(fireM));
        ramp("INLET", speeds);
    }

    /// One duct stands for a group. Its flow gives the group's thrust, rho Q² / A, on the area that the grid allows.
    void fan(std::size_t group) {
        constexpr double ratedDensityKgM3 = 1.2;
        const JetFanGroup& fans = m_case.fans[group];
        if (fans.count == 0) {
            return;
        }
        const double thrustN = fans.count * fans.thrustN;
        const double outletM2 = thrustN / (ratedDensityKgM3 * fans.outletSpeedMS * fans.outletSpeedMS);
        const auto [wallM, ceilingM] = roomAt(fans.chainageM);
        const double highM = std::max(m_dz, snapped(std::sqrt(outletM2 / fans.count), m_dz));
        const double wideM =
            std::clamp(snapped(outletM2 / highM, m_dy), m_dy, std::max(m_dy, m_widthM - 2 * wallM - 2 * m_dy));
        const double y1 = snapped((m_widthM - wideM) / 2, m_dy);
        double x1 = alongGrid(std::clamp(fans.chainageM - m_dx, 4 * m_dx, std::max(4 * m_dx, m_lengthM - 6 * m_dx)));
        while (std::ranges::any_of(m_fansM, [&](double otherM) { return std::abs(otherM - x1) < 5 * m_dx; })) {
            x1 += (fans.chainageM < m_lengthM / 2 ? 6 : -6) * m_dx; // a duct must not block the next
        }
        m_fansM.push_back(x1);
        const double x2 = x1 + 2 * m_dx;
        const auto between = [&, z2 = ceilingM - m_dz](double fromM, double toM) {
            return box(fromM, toM, y1, y1 + wideM, z2 - highM, z2);
        };
        const std::string id = fmt::format("FAN{}", group + 1);
        line("&OBST {}, SURF_ID='INERT', FYI={} /", between(x1, x2), quotedText(fans.id));
        for (const auto& [end, atM] : {std::pair{'A', x1}, {'B', x2}}) {
            line("&VENT ID='{}{}', {}, SURF_ID='HVAC' /", id, end, between(atM, atM));
            line("&HVAC ID='{0}{1}', TYPE_ID='NODE', VENT_ID='{0}{1}', DUCT_ID='{0}' /", id, end);
        }
        line("&HVAC ID='{0}', TYPE_ID='DUCT', NODE_ID='{0}A','{0}B', AREA={1:.4f}, LENGTH={2:.3f}, "
             "VOLUME_FLOW={3:.3f}, RAMP_ID='{0}' /",
             id, wideM * highM, x2 - x1, std::sqrt(thrustN * wideM * highM / ratedDensityKgM3));
        ramp(id, sampled([&](double timeS) {
                 const double setting = m_playback.smoke->fanSetting(timeS, group);
                 const double share = setting * m_case.fansFace < 0 ? fans.reverseThrustShare : 1;
                 return std::copysign(std::sqrt(std::abs(setting) * share), setting);
             }));
    }

    /// Each is a strip of the ceiling or of the road's edge, with the solver's flow of mass.
    void vents() {
        const SmokeHistory& smoke = *m_playback.smoke;
        for (std::size_t index = 0; index < m_case.vents.size(); ++index) {
            opening(fmt::format("VENT{}", index + 1), m_case.vents[index],
                    sampled([&](double timeS) { return smoke.ventFlowM3S(timeS, index); }));
        }
        for (std::size_t index = 0; index < m_case.shafts.size(); ++index) {
            const double atM = m_case.shafts[index].chainageM;
            opening(fmt::format("SHAFT{}", index + 1), {atM, atM}, sampled([&](double timeS) {
                        const double outM3S = smoke.shaftOutflowM3S(timeS, index);
                        const double gasC =
                            outM3S > 0 ? smoke.at(timeS, atM, m_heightM).temperatureC : m_case.ambientTemperatureC;
                        return -outM3S * airDensityKgM3(gasC) / airDensityKgM3(m_case.ambientTemperatureC);
                    }));
        }
        if (m_case.isVented()) {
            m_input.notes.emplace_back("Vents, dampers and shafts have the flows of the built-in solver; their ducts "
                                       "and fans are not in the model.");
        }
        if (std::ranges::any_of(m_case.vents, [](const VentFlow& vent) { return vent.jetMS != 0; })) {
            m_input.notes.emplace_back(
                "The thrust of nozzles is not in the model. Prescribing the solver's air speed takes it in.");
        }
        if (!m_case.sprays.empty()) {
            m_input.notes.emplace_back("Water is not in the model, only the heat release that it leaves.");
        }
    }

    /// Supply and extraction need a surface each. Those that overlap along the tunnel lie side by side.
    void opening(const std::string& id, const VentFlow& vent, const Curve& flowM3S) {
        constexpr double pointSpeedMS = 15;
        for (const double sign : {1.0, -1.0}) {
            Curve share = flowM3S;
            std::ranges::for_each(share, [&](CurvePoint& point) { point.y = std::max(0.0, sign * point.y); });
            const double mostM3S = peakOf(share);
            if (mostM3S < 0.01) {
                continue;
            }
            std::ranges::for_each(share, [&](CurvePoint& point) { point.y /= mostM3S; });
            const double sideM = std::sqrt(mostM3S / pointSpeedMS);
            const bool isPoint = vent.toM - vent.fromM < sideM;
            const double x1 = std::min(alongGrid(vent.fromM - (isPoint ? sideM / 2 : 0)), m_lengthM - 2 * m_dx);
            const double x2 = std::max(x1 + 2 * m_dx, alongGrid(vent.toM + (isPoint ? sideM / 2 : 0)));
            const auto [wallM, ceilingM] = roomAt((x1 + x2) / 2);
            const double z = vent.height == VentHeight::Ceiling ? ceilingM : 0;
            double y1 = wallM;
            for (const Opening& other : m_openings) {
                y1 = other.z == z && other.x1 < x2 - m_dx / 2 && x1 < other.x2 - m_dx / 2 ? std::max(y1, other.y2) : y1;
            }
            const double y2 = y1 + std::max(m_dy, snapped(mostM3S / pointSpeedMS / (x2 - x1), m_dy));
            if (y2 > m_widthM - wallM + m_dy / 2) {
                throw InputError(
                    Message("the vents at {0} m do not fit side by side in the FDS mesh.", std::round(x1)));
            }
            m_openings.push_back({x1, x2, y2, z});
            const std::string name = id + (sign > 0 ? "_IN" : "_OUT");
            line("&SURF ID='{0}', MASS_FLUX_TOTAL={1:.5f}, RAMP_V='{0}' /", name,
                 -sign * mostM3S * airDensityKgM3(m_case.ambientTemperatureC) / ((x2 - x1) * (y2 - y1)));
            line("&VENT {}, SURF_ID='{}' /", box(x1, x2, y1, y2, z, z), name);
            ramp(name, share);
        }
    }

    /// Vehicles appear in batches as they join the queue.
    void vehicles() {
        constexpr double batchS = 30;
        const Tunnel& tunnel = m_project.tunnel;
        std::set<double> batches;
        line("");
        for (const Vehicle& vehicle : m_playback.vehicles) {
            const double x1 = std::max(2 * m_dx, vehicle.centreM() - vehicle.lengthM / 2);
            const double x2 = std::min(m_lengthM - 2 * m_dx, vehicle.centreM() + vehicle.lengthM / 2);
            if (x2 <= x1 || vehicle.drivesOut || vehicle.arrivalS > m_playback.durationS ||
                (x2 > m_burnerM.first - m_dx && x1 < m_burnerM.second + m_dx)) {
                continue;
            }
            const VehicleClass type = vehicle.type.value_or(VehicleClass::Car);
            const auto [wallM, ceilingM] = roomAt(vehicle.centreM());
            const double laneM = (m_widthM - 2 * wallM - walkwayM()) / tunnel.lanes;
            const double wideM = std::min(type >= VehicleClass::Bus ? 2.5 : 1.8, laneM);
            const double y1 = wallM + walkwayM() + (vehicle.lane + 0.5) * laneM - wideM / 2;
            const double highM = std::min(m_project.traffic.vehicles[type].frontalAreaM2 / wideM, 0.65 * ceilingM);
            const double batch = std::round(std::max(0.0, vehicle.arrivalS) / batchS) * batchS;
            if (batch > 0 && batches.insert(batch).second) {
                line("&DEVC ID='QUEUE_{0:g}', XYZ={1:.3f},{2:.3f},{3:.3f}, QUANTITY='TIME', SETPOINT={0:g}, "
                     "INITIAL_STATE=.FALSE., OUTPUT=.FALSE. /",
                     batch, m_dx, m_widthM / 2, m_dz / 2);
            }
            line("&OBST {}, SURF_ID='INERT'{} /", box(x1, x2, y1, y1 + wideM, 0, highM),
                 batch > 0 ? fmt::format(", DEVC_ID='QUEUE_{:g}'", batch) : "");
        }
    }

    /// At least a cell and a half, so that no vehicle covers the devices.
    [[nodiscard]] double walkwayM() const { return std::max(m_project.tunnel.walkwayWidthM, 1.5 * m_dy); }

    void devices() {
        std::set<double> chainagesM{1, std::floor(m_lengthM - 1)};
        const double spacingM = m_settings.deviceSpacingM;
        for (double atM = std::fmod(m_case.fire.chainageM + spacingM / 2, spacingM); atM < m_lengthM - 1;
             atM += spacingM) {
            chainagesM.insert(std::max(1.0, std::round(atM)));
        }
        line("\nAlong the walkway at head height, and under the ceiling");
        for (const double atM : chainagesM) {
            const auto [wallM, ceilingM] = roomAt(alongGrid(atM) + (atM < alongGrid(atM) ? -m_dx : m_dx));
            const auto add = [&, acrossM = wallM + m_dy / 2](const char* name, double heightM,
                                                             const std::string& quantity) {
                line("&DEVC ID='{}_{:g}', XYZ={:.2f},{:.2f},{:.2f}, QUANTITY={} /", name, atM, atM + 0.01, acrossM,
                     heightM, quantity);
            };
            const double headM = std::min(m_case.solver.headHeightM, ceilingM - m_dz / 2);
            add("T", headM, "'TEMPERATURE'");
            add("CO", headM, "'VOLUME FRACTION', SPEC_ID='CARBON MONOXIDE'");
            add("CO2", headM, "'VOLUME FRACTION', SPEC_ID='CARBON DIOXIDE'");
            add("O2", headM, "'VOLUME FRACTION', SPEC_ID='OXYGEN'");
            add("K", headM, "'EXTINCTION COEFFICIENT'");
            add("Q", headM,
                fmt::format("'RADIATIVE HEAT FLUX GAS', ORIENTATION={},0,1", atM < m_case.fire.chainageM ? 1 : -1));
            add("TC", ceilingM - 0.8, "'TEMPERATURE'");
        }
        const double flowM = alongGrid(std::min(20.0, m_lengthM / 4));
        line("&DEVC ID='FLOW', {}, QUANTITY='VOLUME FLOW' /", box(flowM, flowM, 0, m_widthM, 0, m_heightM));
    }

    const Project& m_project;
    const Playback& m_playback;
    const SmokeCase& m_case;
    FdsSettings m_settings;
    double m_lengthM;
    double m_peakMw;
    double m_widthM = 0;
    double m_heightM = 0;
    double m_dx = 0;
    double m_dy = 0;
    double m_dz = 0;
    std::pair<double, double> m_burnerM;
    std::vector<double> m_fansM;
    struct Opening {
        double x1, x2, y2, z;
    };
    std::vector<Opening> m_openings;
    FdsInput m_input;
};

} // namespace

double fireDiameterM(double heatReleaseMw) noexcept {
    return std::pow(1e6 * heatReleaseMw / (airDensityTemperatureKgKM3 * airSpecificHeatJKgK * std::sqrt(gravityMS2)),
                    0.4);
}

FdsInput fdsInput(const Project& project, const Playback& playback, std::string_view name,
                  const FdsSettings& settings) {
    if (playback.gas || playback.burst) {
        throw InputError(Message("a released gas or an explosion cannot be exported to FDS; only a fire can."));
    }
    return FdsWriter(tubeOf(project, playback.tube), playback, settings).write(name);
}

std::string safeFileName(std::string_view name) {
    constexpr std::size_t longest = 40;
    std::string safe;
    for (const char& letter : name) {
        if (!nameKey({&letter, 1}).empty() || (letter == '-' && !safe.empty())) {
            safe += letter;
        } else if (!safe.empty() && !safe.ends_with('_')) {
            safe += '_';
        }
    }
    safe.resize(std::min(longest, safe.find_last_not_of('_') + 1));
    const std::string key = nameKey(safe);
    const bool isDevice = key == "con" || key == "prn" || key == "aux" || key == "nul" ||
                          (key.size() == 4 && (key.starts_with("com") || key.starts_with("lpt")));
    return safe.empty() ? "unnamed" : isDevice ? safe + "_" : safe;
}

} // namespace tqra
