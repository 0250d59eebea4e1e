#include "core/risk/event_tree.h"

#include "core/model/tubes.h"
#include "core/risk/detail/releases.h"
#include "core/risk/detail/traffic_selection.h"
#include "core/traffic/jams.h"

#include <fmt/format.h>

#include <cmath>
#include <span>

namespace tqra {
namespace {

constexpr std::size_t maxNodes = 300000;

double factorAt(const Curve& factors, double x) {
    return factors.empty() ? 1 : valueAt(factors, x);
}

double ukCorrection(const Project& project) {
    const UkFrequency& uk = project.frequency.uk;
    const double lengthM = project.tunnel.lengthM();
    return factorAt(uk.factorByLengthM, lengthM) *
           factorAt(uk.factorByAadtPerLane, project.traffic.aadt / project.tunnel.lanes) *
           meanGradientFactor(project.tunnel, uk.factorByGradientPct);
}

/// A way from the root to a node.
struct Path {
    std::size_t node = 0;
    double frequency = 0;
    TrafficSelection traffic;
    std::vector<std::string> branches;
    std::string fire;
    std::optional<VehicleClass> vehicle;
    std::optional<TrafficState> state;
};

class TreeBuilder {
public:
    explicit TreeBuilder(const Project& project) : m_project(project) {
        m_tree.hours = trafficHoursIn(project.tunnel, project.traffic);
        m_tree.places = firePlaces(project);
        m_tree.outcomes = systemOutcomes(project);
        for (const VehicleClass vehicle : vehicleClasses) {
            m_vehicleLevel.branches.push_back(
                {.id = std::string(keyOf(vehicle)), .vehicle = static_cast<VehicleFilter>(vehicle)});
        }
        for (const TrafficState state : trafficStates) {
            m_stateLevel.branches.push_back(
                {.id = std::string(keyOf(state)), .state = static_cast<StateFilter>(state)});
        }
    }

    EventTree build() {
        const Frequency& frequency = m_project.frequency;
        Path root{.traffic = TrafficSelection(m_project, m_tree.hours)};
        const double trafficKm = frequency.siteFactor * root.traffic.total() * m_project.tunnel.lengthM() / 1000;
        for (const DesignFire& fire : m_project.fires) {
            m_tree.events.push_back({fire.id, peakOf(heatReleaseCurve(fire))});
        }
        m_tree.nodes.push_back({.branch = frequency.model == FrequencyModel::Anas ? "accidents" : "fires"});
        if (frequency.model == FrequencyModel::Uk) {
            root.frequency = trafficKm * frequency.uk.firesPer1e8Km * 1e-8 * ukCorrection(m_project);
            follow(root, frequency.uk.tree);
        } else if (frequency.model == FrequencyModel::Anas) {
            root.frequency = trafficKm * frequency.anas.accidentsPer1e6Km * 1e-6;
            follow(root, frequency.anas.tree);
        } else {
            root.frequency = trafficKm * 1e-8;
            follow(root, {});
        }
        return summed();
    }

    EventTree buildReleases() {
        m_tree.nodes.push_back({.branch = "releases"});
        for (const Release& release : m_project.hazards.dangerousGoods.releases) {
            m_tree.events.push_back({release.id});
            addRelease(consignmentOf(m_project.hazards.dangerousGoods, release.id));
        }
        return summed();
    }

private:
    EventTree summed() {
        for (std::size_t node = m_tree.nodes.size() - 1; node > 0; --node) {
            m_tree.nodes[m_tree.nodes[node].parent.value_or(0)].frequency += m_tree.nodes[node].frequency;
        }
        return std::move(m_tree);
    }

    void addRelease(const Consignment& what) {
        TreeBranch carriers{.vehicle = what.load.isFuel ? VehicleFilter::Any : VehicleFilter::HeavyGoods};
        const TrafficSelection all = TrafficSelection(m_project, m_tree.hours).narrowedTo(carriers);
        for (int hour = 0; hour < hoursPerDay; ++hour) {
            if (!m_project.hazards.dangerousGoods.bars(what.load, hour)) {
                carriers.hours.push_back(hour);
            }
        }
        if (carriers.hours.empty() || all.total() == 0) {
            return;
        }
        const ReleaseRate perYear = releasesPerYear(m_project, what);
        const std::size_t node = addNode(0, "release", what.release.id);
        for (TreeBranch state : m_stateLevel.branches) {
            state.hours = carriers.hours;
            const TrafficSelection traffic = all.narrowedTo(state);
            for (const bool inCrash : {true, false}) {
                const double frequency =
                    (inCrash ? perYear.inCrashes : perYear.inFires) * traffic.total() / all.total();
                if (frequency > 0) {
                    addPlaces({.node = addNode(node, "traffic", state.id),
                               .frequency = frequency,
                               .fire = m_tree.events.size() - 1,
                               .state = static_cast<TrafficState>(state.state),
                               .hourShares = hourSharesOf(traffic),
                               .afterCollision = inCrash});
                }
            }
        }
    }

    std::size_t addNode(std::size_t parent, const std::string& level, const std::string& branch) {
        if (m_tree.nodes.size() >= maxNodes) {
            throw InputError(
                {{.pointer = "/frequency",
                  .message =
                      Message("the event tree has more than {0} branches. Use fewer levels or positions.", maxNodes)}});
        }
        m_tree.nodes.push_back({.parent = parent, .level = level, .branch = branch});
        return m_tree.nodes.size() - 1;
    }

    void split(const Path& path, const TreeLevel& level, std::span<const TreeLevel> later) {
        for (const TreeBranch& branch : level.branches) {
            Path next = path;
            next.traffic = path.traffic.narrowedTo(branch);
            if (level.split == Split::Given) {
                next.traffic = next.traffic.insisting();
                next.frequency *= next.traffic.total() > 0 ? branch.probability : 0;
            } else {
                next.frequency *= next.traffic.total() / path.traffic.total();
            }
            if (next.frequency > 0) {
                next.node = addNode(path.node, level.id, branch.id);
                next.branches.push_back(branch.id);
                next.fire = branch.fire.empty() ? path.fire : branch.fire;
                next.state = branch.state == StateFilter::Any ? path.state : static_cast<TrafficState>(branch.state);
                next.vehicle = branch.vehicle < VehicleFilter::HeavyGoods ? static_cast<VehicleClass>(branch.vehicle)
                                                                          : path.vehicle;
                follow(next, later);
            }
        }
    }

    void follow(const Path& path, std::span<const TreeLevel> levels) {
        const auto isOnPath = [&](const std::string& id) {
            return std::ranges::find(path.branches, id) != path.branches.end();
        };
        const auto level = std::ranges::find_if(
            levels, [&](const TreeLevel& next) { return std::ranges::all_of(next.onlyAfter, isOnPath); });
        if (path.fire == noFire || path.frequency == 0) {
            m_tree.nodes[path.node].frequency = path.frequency;
        } else if (level != levels.end()) {
            split(path, *level, {level + 1, levels.end()});
        } else if (path.fire.empty()) {
            split(path, path.vehicle ? fireLevel(*path.vehicle) : m_vehicleLevel, {});
        } else if (!path.state) {
            split(path, m_stateLevel, {});
        } else {
            addFires(path, *path.state);
        }
    }

    [[nodiscard]] TreeLevel fireLevel(VehicleClass vehicle) const {
        TreeLevel level{.id = "fire"};
        for (const FireShare& share : m_project.traffic.vehicles[vehicle].fires) {
            level.branches.push_back({.id = share.fire, .probability = share.probability, .fire = share.fire});
        }
        return level;
    }

    [[nodiscard]] bool isLeftOut(const std::string& fire, TrafficState state) const {
        const Frequency& frequency = m_project.frequency;
        return (!frequency.onlyFires.empty() &&
                std::ranges::find(frequency.onlyFires, fire) == frequency.onlyFires.end()) ||
               (frequency.onlyState != StateFilter::Any && static_cast<TrafficState>(frequency.onlyState) != state);
    }

    std::size_t hourSharesOf(const TrafficSelection& traffic) {
        const std::vector<double> hourShares = traffic.hourShares();
        const auto sameShares = [&](const std::vector<double>& known) {
            return std::ranges::equal(known, hourShares, [](double a, double b) { return std::abs(a - b) < 1e-12; });
        };
        const auto shares =
            static_cast<std::size_t>(std::ranges::find_if(m_tree.hourShares, sameShares) - m_tree.hourShares.begin());
        if (shares == m_tree.hourShares.size()) {
            m_tree.hourShares.push_back(hourShares);
        }
        return shares;
    }

    void addFires(const Path& path, TrafficState state) {
        const DesignFire* fire = findById(m_project.fires, path.fire);
        const double frequency = path.frequency * fire->frequencyFactor;
        if (isLeftOut(path.fire, state)) {
            m_tree.nodes[addNode(path.node, "scope", "left out")].frequency = frequency;
            m_tree.leftOutFrequency += frequency;
            return;
        }
        if (m_project.hazards.dangerousGoods.isOn() && path.vehicle == VehicleClass::FlammableLorry &&
            path.fire == m_project.traffic.vehicles.flammableLorry.burnsAs) {
            m_tree.nodes[addNode(path.node, "scope", "with dangerous goods")].frequency = frequency;
            return;
        }
        addCauses({path.node, frequency, static_cast<std::size_t>(fire - m_project.fires.data()), state,
                   hourSharesOf(path.traffic)});
    }

    void addCauses(const Leaf& anyCause) {
        const double collisionShare = m_project.fireDevelopment.collisionShare;
        if (collisionShare == 0) {
            addPlaces(anyCause);
            return;
        }
        for (const bool afterCollision : {false, true}) {
            Leaf leaf = anyCause;
            leaf.afterCollision = afterCollision;
            leaf.frequency *= afterCollision ? collisionShare : 1 - collisionShare;
            if (leaf.frequency > 0) {
                leaf.node = addNode(anyCause.node, "cause", afterCollision ? "collision" : "technical_fault");
                addPlaces(leaf);
            }
        }
    }

    void addPlaces(const Leaf& anyPlace) {
        for (std::size_t index = 0; index < m_tree.places.size(); ++index) {
            const FirePlace& place = m_tree.places[index];
            Leaf leaf = anyPlace;
            leaf.node = m_tree.places.size() > 1 ? addNode(anyPlace.node, "position", place.label) : anyPlace.node;
            leaf.frequency *= place.probability;
            leaf.place = index;
            addOutcomes(leaf);
        }
    }

    void addOutcomes(const Leaf& anyOutcome) {
        const std::vector<SystemOutcome>& outcomes = m_tree.outcomes;
        // With an extraction or cross-passages there are more single failures to show.
        const std::size_t outcomesWithOwnLeaf =
            (m_project.ventilation.extraction.dampers.empty() ? 6 : 14) + (hasCrossPassages(m_project) ? 2 : 0);
        for (std::size_t first = 0; first < std::min(outcomes.size(), outcomesWithOwnLeaf + 1); ++first) {
            Leaf leaf = anyOutcome;
            leaf.firstOutcome = first;
            leaf.hasFailure = first > 0;
            leaf.endOutcome = first < outcomesWithOwnLeaf ? first + 1 : outcomes.size();
            double probability = 0;
            for (std::size_t outcome = first; outcome < leaf.endOutcome; ++outcome) {
                probability += outcomes[outcome].probability;
            }
            leaf.frequency *= probability;
            if (leaf.frequency == 0) {
                continue;
            }
            if (outcomes.size() > 1) {
                leaf.node = addNode(anyOutcome.node, "systems", outcomeLabel(leaf));
            }
            m_tree.nodes[leaf.node].frequency = leaf.frequency;
            m_tree.fireFrequency += leaf.frequency;
            m_tree.leaves.push_back(leaf);
        }
    }

    [[nodiscard]] std::string outcomeLabel(const Leaf& leaf) const {
        if (leaf.firstOutcome == 0) {
            return "as designed";
        }
        if (leaf.endOutcome > leaf.firstOutcome + 1) {
            return "other failures";
        }
        return fmt::format("no {}",
                           fmt::join(idsOf(m_project.safety, m_tree.outcomes[leaf.firstOutcome].failed), ", "));
    }

    const Project& m_project;
    EventTree m_tree;
    TreeLevel m_vehicleLevel{.id = "vehicle", .split = Split::ByTraffic};
    TreeLevel m_stateLevel{.id = "traffic", .split = Split::ByTraffic};
};

/// Hangs a tube's tree under the root of the whole, with its lists after those that are there.
void graft(EventTree tube, WhichTube which, EventTree& whole) {
    const std::size_t nodesBefore = whole.nodes.size();
    whole.events = tube.events;
    whole.nodes[0].branch = tube.nodes[0].branch;
    whole.nodes[0].frequency += tube.nodes[0].frequency;
    tube.nodes[0].level = "tube";
    tube.nodes[0].branch = which == WhichTube::First ? "first_tube" : "second_tube";
    for (TreeNode& node : tube.nodes) {
        node.parent = node.parent ? *node.parent + nodesBefore : 0;
    }
    for (Leaf& leaf : tube.leaves) {
        leaf.tube = which;
        leaf.node += nodesBefore;
        leaf.hourShares += whole.hourShares.size();
        leaf.place += whole.places.size();
        leaf.firstOutcome += whole.outcomes.size();
        leaf.endOutcome += whole.outcomes.size();
    }
    for (std::vector<double>& shares : tube.hourShares) {
        shares.insert(shares.begin(), whole.hours.size(), 0);
    }
    const auto append = [&](auto EventTree::*list) { std::ranges::move(tube.*list, std::back_inserter(whole.*list)); };
    append(&EventTree::nodes);
    append(&EventTree::leaves);
    append(&EventTree::hours);
    append(&EventTree::hourShares);
    append(&EventTree::places);
    append(&EventTree::outcomes);
    for (std::vector<double>& shares : whole.hourShares) {
        shares.resize(whole.hours.size());
    }
    whole.fireFrequency += tube.fireFrequency;
    whole.leftOutFrequency += tube.leftOutFrequency;
}

EventTree treeOf(const Project& project, EventTree (TreeBuilder::*build)()) {
    if (!project.secondTube) {
        return (TreeBuilder(project).*build)();
    }
    EventTree whole{.nodes = {{}}};
    for (const WhichTube which : tubesOf(project)) {
        graft((TreeBuilder(tubeOf(project, which)).*build)(), which, whole);
    }
    return whole;
}

} // namespace

EventTree buildEventTree(const Project& project) {
    return treeOf(project, &TreeBuilder::build);
}

EventTree buildReleaseTree(const Project& project) {
    return treeOf(project, &TreeBuilder::buildReleases);
}

} // namespace tqra
