#pragma once

#include "core/smoke/detail/local_air.h"

namespace tqra::smoke {

/// All jet fans of a tunnel through a fire.
class FanBank {
public:
    /// Commands at or before 0 s are already in force. The case must outlive the bank.
    explicit FanBank(const SmokeCase& smokeCase);

    void takeCommands(double timeS) noexcept;
    /// The most by which their pressure can change on the way to what is commanded.
    [[nodiscard]] double pendingPressure() const noexcept;
    /// Follows the commands for a step, as fast as the fans can run up or down.
    void run(double stepS) noexcept;
    void failInHotGas(const LocalAir& air) noexcept;

    /// Commands the fans that are not between two chainages, and stops the rest.
    void commandOutside(double fromM, double toM, double setting) noexcept;
    /// The most that those can give, in still air.
    [[nodiscard]] double pressureOutside(double fromM, double toM) const noexcept;

    /// Of those before a chainage, before any turning down.
    [[nodiscard]] Push push(const LocalAir& air, double beforeM) const noexcept;
    [[nodiscard]] Push push(const LocalAir& air) const noexcept;
    /// 1 if the fans together blow towards B, -1 if towards A, 0 if neither.
    [[nodiscard]] int direction() const noexcept;
    void turnDownTo(double share) noexcept { m_throttle = share; }

    /// Adds the stirring by the jets to the mesh.
    void stir(const Mesh& mesh) const noexcept;

    [[nodiscard]] double setting(std::size_t group) const { return m_groups.at(group).setting * m_throttle; }
    [[nodiscard]] bool failed(std::size_t group) const { return m_groups.at(group).failed; }

private:
    struct Group {
        const JetFanGroup* fans = nullptr;
        CrossSection section;
        double fullPressure = 0;
        int facing = 1;
        double commanded = 0;
        double setting = 0;
        bool failed = false;

        [[nodiscard]] bool isBetween(double fromM, double toM) const noexcept {
            return fans->chainageM > fromM && fans->chainageM < toM;
        }
        /// In still ambient air, per density; positive towards B.
        [[nodiscard]] double staticPressure() const noexcept {
            return (setting * facing > 0 ? setting : setting * fans->reverseThrustShare) * fullPressure;
        }
    };

    const SmokeCase& m_case;
    std::vector<Group> m_groups;
    std::size_t m_nextCommand = 0;
    double m_throttle = 1;
};

} // namespace tqra::smoke
