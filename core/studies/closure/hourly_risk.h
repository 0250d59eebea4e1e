#pragma once

#include "core/studies/bench.h"
#include "core/studies/closure/works_traffic.h"

#include <map>

namespace tqra {

/// As one more safety system.
void addFireCrew(Project& tube);

/// One of the project's tubes in one use, with the same traffic in every hour of the year.
[[nodiscard]] Project steadyProject(const Project& project, const TubeUse& use, double vehiclesPerHour, bool congested);

/// The fire risk of any hour, from a few assessments for each use of the tube.
///
/// Deaths for each vehicle are assessed in congestion and at four flows, and interpolated between those. They are
/// then scaled by the hour's heavy share, as heavy vehicles cause nearly all of them.
class HourlyRisk {
public:
    /// Both must outlive this.
    HourlyRisk(const Project& project, Bench& bench) : m_project(project), m_bench(bench) {}

    [[nodiscard]] Sampled inHour(const TubeUse& use, const Demand& passing, bool congested);

    /// One of each kind that the assessments so far have given.
    [[nodiscard]] const std::vector<Message>& notes() const noexcept { return m_notes; }

private:
    [[nodiscard]] const Guidance& pilotFor(const TubeUse& use);
    [[nodiscard]] Sampled perVehicle(const TubeUse& use, double vehiclesPerLane, bool congested);

    const Project& m_project;
    Bench& m_bench;
    std::vector<Message> m_notes;
    std::map<std::tuple<WhichTube, bool, bool>, Guidance> m_pilots; // by tube, two-way traffic and lorries
    std::map<std::tuple<TubeUse, double, bool>, Sampled> m_assessed;
};

} // namespace tqra
