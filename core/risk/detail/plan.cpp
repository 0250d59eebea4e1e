#include "core/risk/detail/plan.h"

#include "core/model/tubes.h"
#include "core/risk/detail/releases.h"
#include "core/risk/sobol.h"

#include <cmath>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace tqra {
namespace {

enum class Purpose { Scrambling, People, Pilot };

constexpr std::size_t maxEnumeratedScenarios = 500000;
/// On a fire, from a distribution that is not cut.
constexpr double leastFactor = 0.01;
constexpr double mostFactor = 5;

bool hasOneDemand(const std::vector<TrafficHour>& hours, const std::vector<double>& shares) {
    const Demand* first = nullptr;
    for (std::size_t slot = 0; slot < hours.size(); ++slot) {
        first = first == nullptr && shares[slot] > 0 ? &hours[slot].demand : first;
        if (shares[slot] > 0 && hours[slot].demand != *first) {
            return false;
        }
    }
    return true;
}

/// The papers' trees take the mean wind, and have nothing else that varies from fire to fire.
bool drawsFiresAndWeather(const Project& project) {
    return project.risk.scenarios == ScenarioChoice::Sampled ||
           std::ranges::any_of(varyingLevels(project), [](Dimension one) { return one != Dimension::Wind; });
}

/// A guess at each leaf's part in the spread of deaths; they sum to 1. It affects the error, never the mean.
std::vector<double> guessedShares(const Project& project, const EventTree& tree) {
    std::vector<double> shares;
    for (const Leaf& leaf : tree.leaves) {
        shares.push_back(leaf.frequency * guessedSpread(project, tree, leaf));
    }
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double& share : shares) {
        share /= total;
    }
    return shares;
}

/// Divides the leaves by fire and its cause, then traffic state, then whether the systems work. A part gets a stratum
/// of its own if it would get at least `leastShare` of the samples; the smaller ones stay together.
class Stratifier {
public:
    Stratifier(const Project& project, const EventTree& tree)
        : m_project(project), m_tree(tree), m_shares(guessedShares(project, tree)) {}

    [[nodiscard]] std::vector<Stratum> strata(double leastShare) const {
        Stratum all{.draws = Draws(m_project.risk.seed)};
        for (std::size_t leaf = 0; leaf < m_tree.leaves.size(); ++leaf) {
            add(leaf, all);
        }
        std::vector<Stratum> result;
        divide(all, 0, leastShare, result);
        return result;
    }

private:
    void add(std::size_t leaf, Stratum& stratum) const {
        stratum.leaves.push_back(leaf);
        stratum.frequency += m_tree.leaves[leaf].frequency;
        stratum.allotment += m_shares[leaf];
    }

    [[nodiscard]] std::string labelOf(const Leaf& leaf, int depth) const {
        return depth == 0 ? m_tree.events[leaf.fire].id + (leaf.afterCollision ? "+" : "") +
                                (leaf.tube == WhichTube::Second ? "/2" : "")
               : depth == 1       ? std::string(keyOf(leaf.state))
               : !leaf.hasFailure ? "working"
                                  : "failed";
    }

    void divide(const Stratum& whole, int depth, double leastShare, std::vector<Stratum>& result) const {
        std::map<std::string, Stratum> parts;
        for (const std::size_t leaf : whole.leaves) {
            add(leaf, parts[labelOf(m_tree.leaves[leaf], depth)]);
        }
        Stratum rest{.draws = whole.draws};
        for (auto& [label, part] : parts) {
            part.draws = whole.draws.named(label);
            if (part.allotment < leastShare) {
                for (const std::size_t leaf : part.leaves) {
                    add(leaf, rest);
                }
            } else if (depth < 2) {
                divide(part, depth + 1, leastShare, result);
            } else {
                result.push_back(part);
            }
        }
        if (!rest.leaves.empty()) {
            result.push_back(rest);
        }
    }

    const Project& m_project;
    const EventTree& m_tree;
    std::vector<double> m_shares;
};

} // namespace

Plan::Plan(const Project& project, const Effort& effort)
    : m_project(project), m_tree(effort.ofReleases ? buildReleaseTree(project) : buildEventTree(project)),
      m_samples(effort.samples), m_crowdsPerFire(effort.crowdsPerFire), m_ofReleases(effort.ofReleases) {
    if (project.secondTube) {
        m_tubes = {tubeOf(project, WhichTube::First), tubeOf(project, WhichTube::Second)};
    }
    // In this order, evenly spread draws are classes of flow.
    m_slotsByFlow.resize(m_tree.hours.size());
    std::iota(m_slotsByFlow.begin(), m_slotsByFlow.end(), 0);
    std::ranges::stable_sort(m_slotsByFlow, {},
                             [&](std::size_t slot) { return m_tree.hours[slot].demand.totalPerHour(); });
    if (m_tree.leaves.empty()) {
        m_samples = 0;
    } else if (m_ofReleases) {
        stratifyReleases();
    } else if (enumerated()) {
        enumerate();
    } else {
        stratify(effort.expectedFires);
    }
}

void Plan::enumerate() {
    // A stratum's draws follow from what it is, so that they stay the same when other branches come or go.
    std::map<std::uint64_t, std::size_t> alike;
    const auto drawsFor = [&](const Leaf& leaf, std::size_t outcome) {
        const Draws draws = Draws(m_project.egress.people == People::Individuals ? m_project.risk.seed : 0)
                                .named(m_tree.events[leaf.fire].id) /
                            leaf.state / leaf.place / m_tree.outcomes[outcome].failed;
        return draws / alike[draws.bits()]++;
    };
    for (std::size_t index = 0; index < m_tree.leaves.size(); ++index) {
        const Leaf& leaf = m_tree.leaves[index];
        double probability = 0;
        for (std::size_t outcome = leaf.firstOutcome; outcome < leaf.endOutcome; ++outcome) {
            probability += m_tree.outcomes[outcome].probability;
        }
        for (std::size_t outcome = leaf.firstOutcome; outcome < leaf.endOutcome; ++outcome) {
            m_strata.push_back({.leaves = {index},
                                .outcome = outcome,
                                .frequency = leaf.frequency * m_tree.outcomes[outcome].probability / probability,
                                .draws = drawsFor(leaf, outcome)});
        }
        if (m_strata.size() > maxEnumeratedScenarios) {
            throw InputError(
                {{.pointer = "/risk/scenarios",
                  .message = Message(
                      "the event tree has more than {0} scenarios. Sample it, or use fewer systems that can fail.",
                      maxEnumeratedScenarios)}});
        }
    }
    // Scenarios with the same smoke become neighbours, so that a small cache serves.
    std::ranges::stable_sort(m_strata, {}, [&](const Stratum& stratum) {
        const Leaf& leaf = m_tree.leaves[stratum.leaves[0]];
        return std::tie(leaf.fire, leaf.state, leaf.place, leaf.hourShares,
                        m_tree.outcomes[stratum.outcome.value_or(0)].protection);
    });
    m_crowdsPerFire = 1;
    spreadPoints();
}

/// Deaths are far from linear in the flow and the place of the fire, so a leaf is run at several of each. In a large
/// tree, the leaves that are likely to matter get the most.
void Plan::spreadPoints() {
    constexpr double pointsToShare = 2500;
    const bool hasIndividuals = m_project.egress.people == People::Individuals;
    const bool firesVary = drawsFiresAndWeather(m_project);
    const std::vector<double> shares = guessedShares(m_project, m_tree);
    m_samples = 0;
    for (Stratum& stratum : m_strata) {
        const Leaf& leaf = m_tree.leaves[stratum.leaves[0]];
        const bool atOnePlace = m_tree.places[leaf.place].fromM == m_tree.places[leaf.place].toM;
        stratum.isExact = atOnePlace && !hasIndividuals && !firesVary &&
                          hasOneDemand(m_tree.hours, m_tree.hourShares[leaf.hourShares]);
        const std::size_t most = stratum.isExact ? 1 : atOnePlace && !hasIndividuals && !firesVary ? 16 : 128;
        const double wanted = static_cast<double>(most * m_strata.size()) <= pointsToShare
                                  ? static_cast<double>(most)
                                  : pointsToShare * shares[stratum.leaves[0]] * stratum.frequency / leaf.frequency;
        stratum.points = hasIndividuals ? replicateCount : 1;
        while (stratum.points < most && static_cast<double>(stratum.points) < wanted) {
            stratum.points *= 2;
        }
        m_samples += stratum.points;
    }
}

void Plan::stratify(std::size_t fires) {
    const Stratifier stratifier(m_project, m_tree);
    for (double leastFires = 3; m_strata.empty() || (m_strata.size() > 1 && 3 * m_strata.size() > fires);
         leastFires *= 1.5) {
        m_strata = stratifier.strata(leastFires / static_cast<double>(fires));
    }
}

/// Each release and cause gets the same samples whichever others a category bars, so that a ban can only lower the
/// risk.
void Plan::stratifyReleases() {
    constexpr double leastSamples = 3;
    const DangerousGoods& goods = m_project.hazards.dangerousGoods;
    std::map<std::pair<std::size_t, bool>, Stratum> strata;
    double total = 0;
    for (std::size_t index = 0; index < goods.releases.size(); ++index) {
        const Consignment what = consignmentOf(goods, goods.releases[index].id);
        for (const bool inCrash : {false, true}) {
            double perYear = 0;
            for (const WhichTube which : tubesOf(m_project)) {
                const ReleaseRate rate = releasesPerYear(tube(which), what);
                perYear += inCrash ? rate.inCrashes : rate.inFires;
            }
            // A guess, which affects only the error: large loads matter most, and people flee a fire before it bursts.
            const double weight = std::sqrt(perYear * std::sqrt(what.load.massKg) * (inCrash ? 1 : 0.1));
            strata[{index, inCrash}] = {.allotment = weight,
                                        .draws = Draws(m_project.risk.seed).named(what.release.id) / inCrash};
            total += weight;
        }
    }
    for (std::size_t index = 0; index < m_tree.leaves.size(); ++index) {
        const Leaf& leaf = m_tree.leaves[index];
        Stratum& stratum = strata.at({leaf.fire, leaf.afterCollision});
        stratum.leaves.push_back(index);
        stratum.frequency += leaf.frequency;
    }
    const auto wanted = static_cast<double>(std::exchange(m_samples, 0));
    for (auto& [event, stratum] : strata) {
        if (!stratum.leaves.empty()) {
            stratum.allotment = std::max(leastSamples, std::round(wanted * stratum.allotment / total));
            m_samples += static_cast<std::size_t>(stratum.allotment);
            m_strata.push_back(std::move(stratum));
        }
    }
}

std::vector<double> Plan::allotments() const {
    std::vector<double> shares;
    for (const Stratum& stratum : m_strata) {
        shares.push_back(stratum.allotment);
    }
    return shares;
}

void Plan::setAllotments(const std::vector<double>& allotments) {
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        m_strata[index].allotment = allotments.at(index);
    }
}

void Plan::guide(const Guidance& guidance) {
    if (guidance.empty()) {
        return;
    }
    m_tilts = TreeTilts(m_project, m_tree, guidance);
    std::vector<double> parts;
    for (const Stratum& stratum : m_strata) {
        double& part = parts.emplace_back();
        for (const std::size_t leaf : stratum.leaves) {
            part += m_tree.leaves[leaf].frequency * m_tilts.byLeaf[leaf];
        }
    }
    // The first guess keeps a part, and small strata get more than their due, as the pilot saw least of them. So do
    // fires that seldom kill, as the spread of a rare event falls only with the root of its chance.
    constexpr double byGuess = 0.08;
    constexpr double byRoot = 0.15;
    constexpr double byRarity = 0.3;
    const auto asRare = [&](std::size_t index) { return std::sqrt(m_strata[index].frequency * parts[index]); };
    double total = 0;
    double roots = 0;
    double rare = 0;
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        total += parts[index];
        roots += std::sqrt(parts[index]);
        rare += asRare(index);
    }
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        double& allotment = m_strata[index].allotment;
        allotment = byGuess * allotment + byRoot * std::sqrt(parts[index]) / roots + byRarity * asRare(index) / rare +
                    (1 - byGuess - byRoot - byRarity) * parts[index] / total;
    }
}

Plan Plan::pilot(std::size_t fires) const {
    Plan trial = redrawn(0);
    trial.m_samples = std::max(fires, 2 * m_strata.size()) * m_crowdsPerFire;
    return trial;
}

Plan Plan::redrawn(std::size_t round) const {
    Plan other = *this;
    for (Stratum& stratum : other.m_strata) {
        stratum.draws = stratum.draws / Purpose::Pilot / round;
    }
    return other;
}

Drawn Plan::draw(const Task& task) const {
    const Stratum& stratum = m_strata[task.stratum];
    std::vector<double> point =
        scrambledSobolPoint(task.index / replicates(), static_cast<std::size_t>(Dimension::Count),
                            stratum.draws / Purpose::Scrambling / (task.index % replicates()));
    const auto drawOf = [&](Dimension dimension) { return point[static_cast<std::size_t>(dimension)]; };
    const auto tiltIn = [](const std::vector<double>& tilts, std::size_t index) {
        return tilts.empty() ? 1 : tilts[index];
    };
    Chooser chooser(drawOf(Dimension::Guided));
    const std::size_t leafIndex = stratum.leaves[chooser.choose(
        0, stratum.leaves.size(), drawOf(Dimension::WhichLeaf),
        [&](std::size_t member) { return m_tree.leaves[stratum.leaves[member]].frequency; },
        [&](std::size_t member) { return tiltIn(m_tilts.byLeaf, stratum.leaves[member]); })];
    const Leaf& leaf = m_tree.leaves[leafIndex];
    const Tilts& tilts = m_tilts.bySetting[settingOf(leaf)];
    const FirePlace& place = m_tree.places[leaf.place];
    const std::vector<double>& hourShares = m_tree.hourShares[leaf.hourShares];
    const std::size_t outcome = stratum.outcome
                                    ? *stratum.outcome
                                    : chooser.choose(
                                          leaf.firstOutcome, leaf.endOutcome, drawOf(Dimension::Systems),
                                          [&](std::size_t index) { return m_tree.outcomes[index].probability; },
                                          [&](std::size_t index) { return tiltIn(tilts.byOutcome, index); });
    const TrafficHour& hour = m_tree.hours[m_slotsByFlow[chooser.choose(
        0, hourShares.size(), drawOf(Dimension::Hour),
        [&](std::size_t rank) { return hourShares[m_slotsByFlow[rank]]; },
        [&](std::size_t rank) { return tiltIn(tilts.byHour, m_slotsByFlow[rank]); })]];
    for (std::size_t dimension = 0; dimension < point.size(); ++dimension) {
        const bool isPlace = dimension == static_cast<std::size_t>(Dimension::Position) && !tilts.byPlace.empty();
        point[dimension] =
            chooser.level(point[dimension], isPlace ? tilts.byPlace[leaf.place] : tilts.byLevel[dimension]);
    }
    const bool firesVary = drawsFiresAndWeather(m_project);
    const auto valueOf = [&](const Distribution& distribution, Dimension dimension) {
        return firesVary ? Quantiles(distribution).at(drawOf(dimension)) : nominalValue(distribution);
    };
    const FireDevelopment& fire = m_project.fireDevelopment;
    const Ambient& ambient = m_project.ambient;
    const Scenario scenario{
        .fire = m_tree.events[leaf.fire].id,
        .chainageM = std::lerp(place.fromM, place.toM, drawOf(Dimension::Position)),
        .state = leaf.state,
        .demand = hour.demand,
        .hour = stratum.isExact ? std::nullopt : std::optional(hour.hour),
        .windSpeedMS = valueOf(ambient.windSpeedMS, Dimension::Wind),
        .failedSystems = m_tree.outcomes[outcome].failed,
        .peopleSeed = peopleSeed(task, 0),
        .course = {.afterCollision = leaf.afterCollision,
                   .smoulderingS = leaf.afterCollision ? 0 : valueOf(fire.smoulderingS, Dimension::Smouldering),
                   .growthFactor = std::max(leastFactor, valueOf(fire.growthFactor, Dimension::Growth)) *
                                   (leaf.afterCollision ? fire.collisionGrowthFactor : 1),
                   .peakFactor = std::clamp(valueOf(fire.peakFactor, Dimension::Peak), leastFactor, mostFactor),
                   .yieldFactor = std::min(valueOf(fire.yieldFactor, Dimension::Yields), mostFactor)},
        .draughtPa = draughtPressurePa(tube(leaf.tube).tunnel, ambient.temperatureC,
                                       valueOf(ambient.draughtK, Dimension::Draught),
                                       valueOf(ambient.weatherPaPerKm, Dimension::Weather)),
        .shaftDraughtK = tube(leaf.tube).ventilation.shafts.empty() ? 0 : valueOf(ambient.draughtK, Dimension::Draught),
        .tube = leaf.tube,
        .isRelease = m_ofReleases};
    return {leafIndex, scenario, chooser.weight(), std::move(point)};
}

std::uint64_t Plan::peopleSeed(const Task& task, std::size_t crowd) const noexcept {
    // 53 bits survive programs that read every JSON number as a double.
    return (m_strata[task.stratum].draws / Purpose::People / task.index / crowd).bits() >> 11U;
}

std::optional<Task> Schedule::next() {
    if (m_samples >= m_plan.samples() || m_tasks >= m_mostTasks) {
        return std::nullopt;
    }
    const std::vector<Stratum>& strata = m_plan.strata();
    std::size_t stratum = m_tasks % strata.size();
    if (m_plan.enumerated()) {
        m_current += m_taken[m_current] == strata[m_current].points ? 1 : 0;
        stratum = m_current;
    } else if (m_tasks >= 2 * strata.size()) {
        // Sainte-Lague's rule keeps every beginning of the order close to the allotment.
        const auto claim = [&](std::size_t index) {
            return strata[index].allotment / (static_cast<double>(m_taken[index]) + 0.5);
        };
        stratum = 0;
        for (std::size_t index = 1; index < strata.size(); ++index) {
            stratum = claim(index) > claim(stratum) ? index : stratum;
        }
    }
    const Task task{stratum, m_taken[stratum]++, std::min(m_plan.crowdsPerFire(), m_plan.samples() - m_samples)};
    ++m_tasks;
    m_samples += task.crowds;
    return task;
}

} // namespace tqra
