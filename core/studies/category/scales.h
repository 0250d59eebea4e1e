// core/studies/category: which dangerous goods should pass, and when.
#pragma once

#include "core/base/message.h"
#include "core/hazards/open_air.h"
#include "core/model/project.h"
#include "core/risk/result.h"

#include <map>

namespace tqra {

/// A category with its hours, and the deaths a year that follow from it.
struct Regime {
    AdrCategory category = AdrCategory::A;
    std::vector<double> hours;
    Message name;
    HazardRisk inTunnel;
    double atPortals = 0;
    OpenAirDeaths onDiversion;
    double collisions = 0; ///< added by the longer way
    double divertedPerDay = 0;
    std::optional<Verdict> verdict;

    [[nodiscard]] double byGoods() const {
        return inTunnel.expectedDeaths + atPortals + onDiversion.users + onDiversion.neighbours;
    }
    [[nodiscard]] double total() const { return byGoods() + collisions; }
    [[nodiscard]] bool isTolerable() const { return !verdict || verdict->region != Region::Intolerable; }
};

/// Finds the deaths of a regime in the tunnel and on the diversion. Every regime is weighed on the same samples, which
/// were taken with no restriction.
class Scales {
public:
    /// The project must outlive this.
    Scales(const Project& project, std::vector<ScenarioResult> samples);

    [[nodiscard]] double diversionKm() const;
    void weigh(Regime& regime) const;

private:
    void addTunnel(const DangerousGoods& goods, Regime& regime) const;
    void addDiversion(const Project& tube, const DangerousGoods& goods, Regime& regime) const;

    const Project& m_project;
    const CategoryChoice& m_choice;
    std::vector<ScenarioResult> m_samples;
    std::map<std::string, OpenAirDeaths> m_inCrash; // on the diversion, for each release
    std::map<std::string, OpenAirDeaths> m_inFire;
    std::map<std::string, double> m_atPortals;
};

} // namespace tqra
