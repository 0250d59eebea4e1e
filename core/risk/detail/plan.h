#pragma once

#include "core/base/draws.h"
#include "core/risk/detail/tilts.h"

#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

namespace tqra {

/// Independently scrambled sets of points in each stratum; their spread gives the error.
inline constexpr std::size_t replicateCount = 16;

/// A part of the fires whose frequency is known exactly, and whose mean deaths are to be found.
struct Stratum {
    std::vector<std::size_t> leaves;
    std::optional<std::size_t> outcome; ///< of the systems; set if the tree is enumerated
    double frequency = 0;
    double allotment = 0; ///< its share of the samples
    Draws draws{0};
    std::size_t points = 1; ///< if the tree is enumerated: at how many places and flows it is run
    bool isExact = false;   ///< it has only one
};

/// One fire to run, with one or more crowds.
struct Task {
    std::size_t stratum = 0;
    std::size_t index = 0; ///< within the stratum
    std::size_t crowds = 1;
};

struct Drawn {
    std::size_t leaf = 0;
    Scenario scenario;
    double weight = 1;          ///< less, the more the sampling favours such a fire
    std::vector<double> levels; ///< of its distributions, by Dimension
};

/// How much to run.
struct Effort {
    std::size_t samples = 0; ///< at most, if sampled
    std::size_t crowdsPerFire = 1;
    std::size_t expectedFires = 0; ///< decides how finely the fires are stratified
    bool ofReleases = false;       ///< in place of fires
};

/// Which fires a run consists of. It depends on nothing but the project, the effort and the guidance.
class Plan {
public:
    /// The project must be valid, and outlive the plan.
    Plan(const Project& project, const Effort& effort);

    [[nodiscard]] const Project& project() const noexcept { return m_project; }
    /// As a project of its own; a single tube is the project itself.
    [[nodiscard]] const Project& tube(WhichTube which) const noexcept {
        return m_tubes.empty() ? m_project : m_tubes[static_cast<std::size_t>(which)];
    }
    [[nodiscard]] const EventTree& tree() const noexcept { return m_tree; }
    [[nodiscard]] const std::vector<Stratum>& strata() const noexcept { return m_strata; }
    [[nodiscard]] bool enumerated() const noexcept { return m_project.risk.scenarios == ScenarioChoice::Enumerated; }
    [[nodiscard]] std::size_t samples() const noexcept { return m_samples; }
    /// A tree has few points in each of many strata, and so gains more from evenness than from more sets.
    [[nodiscard]] std::size_t replicates() const noexcept { return enumerated() ? 2 : replicateCount; }
    [[nodiscard]] std::size_t crowdsPerFire() const noexcept { return m_crowdsPerFire; }

    [[nodiscard]] std::vector<double> allotments() const;
    void setAllotments(const std::vector<double>& allotments);

    /// Moves the samples to the fires that matter, between the strata and within them. Once, before any is drawn.
    void guide(const Guidance& guidance);

    /// The same strata with draws of their own, for a run that is thrown away.
    [[nodiscard]] Plan pilot(std::size_t fires) const;
    [[nodiscard]] Plan redrawn(std::size_t round) const;

    /// A task's fire, with its first crowd.
    [[nodiscard]] Drawn draw(const Task& task) const;
    [[nodiscard]] std::uint64_t peopleSeed(const Task& task, std::size_t crowd) const noexcept;

private:
    void enumerate();
    void spreadPoints();
    void stratify(std::size_t fires);
    void stratifyReleases();

    const Project& m_project;
    std::vector<Project> m_tubes; ///< of a twin
    EventTree m_tree;
    std::vector<Stratum> m_strata;
    TreeTilts m_tilts;
    std::vector<std::size_t> m_slotsByFlow;
    std::size_t m_samples;
    std::size_t m_crowdsPerFire;
    bool m_ofReleases;
};

/// The tasks of a plan in their fixed order. In a sampled plan every stratum comes twice at the start and then by its
/// allotment, so that a run can stop anywhere.
class Schedule {
public:
    explicit Schedule(const Plan& plan, std::size_t mostTasks = std::numeric_limits<std::size_t>::max())
        : m_plan(plan), m_mostTasks(mostTasks), m_taken(plan.strata().size()) {}

    [[nodiscard]] std::optional<Task> next();

private:
    const Plan& m_plan;
    std::size_t m_mostTasks;
    std::vector<std::size_t> m_taken;
    std::size_t m_tasks = 0;
    std::size_t m_current = 0; // the stratum of an enumerated tree
    std::size_t m_samples = 0;
};

} // namespace tqra
