// core/model: the value types of a project, with their defaults.
#pragma once

#include "core/base/lookup.h"
#include "core/model/cfd_case.h"
#include "core/model/criterion.h"
#include "core/model/egress.h"
#include "core/model/figure_style.h"
#include "core/model/fire.h"
#include "core/model/frequency.h"
#include "core/model/hazards.h"
#include "core/model/jurisdiction.h"
#include "core/model/named_scenario.h"
#include "core/model/report_settings.h"
#include "core/model/safety.h"
#include "core/model/solver_settings.h"
#include "core/model/studies.h"
#include "core/model/traffic.h"
#include "core/model/tunnel.h"
#include "core/model/ventilation.h"

#include <string>
#include <vector>

namespace tqra {

/// A method is a set of defaults for the one pipeline: see defaultProject().
enum class Method { MonteCarlo, Uk, Contraflow, BestEstimate };
enum class ScenarioChoice { Sampled, Enumerated };

inline constexpr int maxSamples = 100'000'000;

struct RiskSettings {
    ScenarioChoice scenarios = ScenarioChoice::Sampled;
    double precisionPct = 3; ///< standard error of the expected deaths at which sampling stops
    int sampleLimit = 400000;
    int seed = 1;
    std::vector<double> reportAtN{1, 2, 5, 10, 20, 50, 100, 200};
    double commuterDaysPerYear = 230;
    std::vector<Criterion> criteria = defaultCriteria();
    std::string leadingCriterion; ///< empty: see leadingCriterion()
    bool operator==(const RiskSettings&) const = default;
};

/// A named variant of the project: see applyOption().
struct DesignOption {
    std::string id;
    std::string name;
    std::string changesJson = "{}";
    bool operator==(const DesignOption&) const = default;
};

/// The origin of the values at and below a JSON pointer into the project file.
struct Citation : Source {
    std::string path;
    bool operator==(const Citation&) const = default;
};

/// A tube beside the first, on the same chainage, whose traffic runs the other way. What is not set is as in the first.
struct SecondTube {
    std::optional<Tunnel> tunnel; ///< its exits and its stationing are always the first tube's
    std::optional<Ventilation> ventilation;
    std::optional<Traffic> traffic;
    std::optional<Safety> safety;
    bool operator==(const SecondTube&) const = default;
};

struct Project {
    std::string name;
    std::string description;
    Method method = Method::MonteCarlo;
    Tunnel tunnel;
    Ambient ambient;
    Ventilation ventilation;
    Traffic traffic;
    std::vector<DesignFire> fires = fireLibrary();
    FireSpread fireSpread;
    Frequency frequency;
    Safety safety;
    Egress egress;
    RiskSettings risk;
    SolverSettings solver;
    Studies studies;
    std::vector<NamedScenario> scenarios;
    std::vector<CfdCase> cfdCases;
    std::vector<FigureStyle> figures;
    std::vector<DesignOption> options;
    std::vector<Citation> sources;
    FireDevelopment fireDevelopment;
    std::optional<SecondTube> secondTube;
    CrossPassages crossPassages;
    /// Set by tubeOf(), in a project that stands for one tube of a twin.
    std::optional<WhichTube> partOfTwin;
    Hazards hazards;
    std::optional<Jurisdiction> jurisdiction;
    ReportSettings report;
    bool operator==(const Project&) const = default;
};

/// What a project file of this method gets for whatever it leaves out.
[[nodiscard]] Project defaultProject(Method method);

/// The same tunnel, traffic and fire frequencies with sampled scenarios. A project of a paper's tree also takes
/// Monte Carlo's fires anywhere, individuals and death by dose.
[[nodiscard]] Project withMonteCarlo(Project project);

} // namespace tqra
