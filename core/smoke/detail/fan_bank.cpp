#include "core/smoke/detail/fan_bank.h"

#include "core/base/message.h"
#include "core/smoke/detail/closure.h"
#include "core/smoke/detail/tube_integrals.h"

#include <cmath>

namespace tqra::smoke {

FanBank::FanBank(const SmokeCase& smokeCase) : m_case(smokeCase) {
    for (const JetFanGroup& fans : smokeCase.fans) {
        constexpr double ratedDensityKgM3 = 1.2;
        const CrossSection section = crossSectionAt(smokeCase.tube, fans.chainageM);
        const double thrustN = fans.count * fans.thrustN * fans.installationEfficiency;
        m_groups.push_back({&fans, section, thrustN / (ratedDensityKgM3 * section.areaM2), smokeCase.fansFace});
    }
    for (const FanCommand& command : smokeCase.fanCommands) {
        if (command.group >= m_groups.size()) {
            throw Failure(Message("A fan command names a group of fans that the tunnel does not have."));
        }
    }
    takeCommands(0);
    for (Group& group : m_groups) {
        group.setting = group.commanded;
    }
}

void FanBank::takeCommands(double timeS) noexcept {
    const auto& commands = m_case.fanCommands;
    for (; m_nextCommand < commands.size() && commands[m_nextCommand].timeS <= timeS; ++m_nextCommand) {
        m_groups[commands[m_nextCommand].group].commanded = commands[m_nextCommand].setting;
    }
}

double FanBank::pendingPressure() const noexcept {
    double pressure = 0;
    for (const Group& group : m_groups) {
        pressure += group.failed ? 0 : std::abs(group.commanded - group.setting) * group.fullPressure;
    }
    return pressure;
}

void FanBank::run(double stepS) noexcept {
    for (Group& group : m_groups) {
        if (group.setting != group.commanded && !group.failed) {
            const double change = stepS / std::max(group.fans->runUpS, stepS / 2);
            group.setting = std::clamp(group.commanded, group.setting - change, group.setting + change);
        }
    }
}

void FanBank::failInHotGas(const LocalAir& air) noexcept {
    if (!m_case.fansCanFail) {
        return;
    }
    for (Group& group : m_groups) {
        const double gasK = (m_case.ambientTemperatureC + zeroCelsiusK) / air.fanDensity(group.fans->chainageM);
        if (gasK - zeroCelsiusK > group.fans->failureTemperatureC) {
            group.failed = true;
            group.setting = 0;
        }
    }
}

void FanBank::commandOutside(double fromM, double toM, double setting) noexcept {
    for (Group& group : m_groups) {
        group.commanded = group.isBetween(fromM, toM) ? 0 : setting;
    }
}

double FanBank::pressureOutside(double fromM, double toM) const noexcept {
    double pressure = 0;
    for (const Group& group : m_groups) {
        pressure += group.failed || group.isBetween(fromM, toM) ? 0 : group.fullPressure;
    }
    return pressure;
}

Push FanBank::push(const LocalAir& air) const noexcept {
    return push(air, wholeTubeM);
}

Push FanBank::push(const LocalAir& air, double beforeM) const noexcept {
    Push total;
    for (const Group& group : m_groups) {
        if (group.setting != 0 && group.fans->chainageM < beforeM) {
            const double pressure = group.staticPressure() * air.fanDensity(group.fans->chainageM);
            const double damping = std::abs(pressure) / (group.section.areaM2 * group.fans->outletSpeedMS);
            total.pressure += pressure - damping * air.flowM3S(group.fans->chainageM);
            total.damping += damping;
        }
    }
    return total;
}

int FanBank::direction() const noexcept {
    double pressure = 0;
    for (const Group& group : m_groups) {
        pressure += group.staticPressure();
    }
    return static_cast<int>(pressure > 0) - static_cast<int>(pressure < 0);
}

void FanBank::stir(const Mesh& mesh) const noexcept {
    for (const Group& group : m_groups) {
        if (group.setting == 0) {
            continue;
        }
        const double jetM = mesh.arrays.fitted.fanJetHeights * group.section.heightM;
        const double force = m_throttle * std::abs(group.staticPressure()) * group.section.areaM2;
        const double fromM = group.fans->chainageM - (group.setting < 0 ? jetM : 0);
        mesh.addAtFaces(mesh.arrays.stirringM2S2, fromM, fromM + jetM, force / (group.section.perimeterM * jetM));
    }
}

} // namespace tqra::smoke
