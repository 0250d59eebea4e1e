#include "core/risk/protection.h"

#include "core/model/tubes.h"

#include <map>

namespace tqra {
namespace {

/// The shipped control centre listens to every detector, also to those that have been added.
SystemSet feedersOf(const Safety& safety, const SafetySystem& system) {
    static const SafetySystem shipped = *findById(defaultSafetySystems(), "control_centre");
    SystemSet feeders = systemsNamed(safety, system.needsAny);
    if (system.id == shipped.id && system.needsAny == shipped.needsAny) {
        for (std::size_t index = 0; index < safety.systems.size(); ++index) {
            const SafetySystem& other = safety.systems[index];
            feeders |= other.tier < system.tier && (other.detectionS || other.heatDetectionC) ? 1U << index : 0;
        }
    }
    return feeders;
}

} // namespace

SystemSet systemsNamed(const Safety& safety, const std::vector<std::string>& ids) {
    SystemSet set = 0;
    for (std::size_t index = 0; index < safety.systems.size(); ++index) {
        if (std::ranges::find(ids, safety.systems[index].id) != ids.end()) {
            set |= 1U << index;
        }
    }
    for (const std::string& id : ids) {
        if (const SafetySystem* part = findById(failingParts(), id);
            part != nullptr && findById(safety.systems, id) == nullptr) {
            set |= SystemSet{ExtractionFansFail} << static_cast<unsigned>(part - failingParts().data());
        }
    }
    return set;
}

std::vector<std::string> idsOf(const Safety& safety, SystemSet systems) {
    std::vector<std::string> ids;
    for (std::size_t index = 0; index < safety.systems.size(); ++index) {
        if (contains(systems, index)) {
            ids.push_back(safety.systems[index].id);
        }
    }
    for (std::size_t index = 0; index < failingParts().size(); ++index) {
        if (contains(systems, maxSafetySystems + index)) {
            ids.push_back(failingParts()[index].id);
        }
    }
    return ids;
}

SystemSet withDependants(const Safety& safety, SystemSet failed) {
    for (SystemSet before = 0; failed != before;) {
        before = failed;
        for (std::size_t index = 0; index < safety.systems.size(); ++index) {
            if (contains(failed, index)) {
                continue;
            }
            const SystemSet needsAny = feedersOf(safety, safety.systems[index]);
            if ((systemsNamed(safety, safety.systems[index].needsAll) & failed) != 0 ||
                (needsAny != 0 && (needsAny & ~failed) == 0)) {
                failed |= 1U << index;
            }
        }
    }
    return failed;
}

Protection protectionWithout(const Project& project, SystemSet failed) {
    const Safety& safety = project.safety;
    failed = withDependants(safety, failed);
    const bool hasDampers = !project.ventilation.extraction.dampers.empty();
    Protection protection{.detectionS = safety.unaidedDetectionS,
                          .fansRun = !project.ventilation.jetFans.empty() &&
                                     project.ventilation.control.start != FanStart::Never,
                          .closureDelayS = safety.unaidedClosureS,
                          .alarmDelayS = safety.unaidedAlarmS,
                          .ventsRespond = hasDampers || !project.ventilation.vents.empty()};
    const bool hasPassages = project.partOfTwin && hasCrossPassages(project);
    protection.passageFaults = hasPassages ? failed & (OtherTubeStaysOpen | PassagesLosePressure) : 0;
    for (std::size_t index = 0; index < safety.systems.size(); ++index) {
        const SafetySystem& system = safety.systems[index];
        if (contains(failed, index)) {
            protection.passageFaults |= hasPassages && system.runsFans ? SystemSet{PassagesLosePressure} : 0;
            protection.fansRun = protection.fansRun && !system.runsFans;
            protection.ventsRespond = protection.ventsRespond && !system.runsFans;
            continue;
        }
        protection.detectionS = std::min(protection.detectionS, system.detectionS.value_or(protection.detectionS));
        protection.heatDetectors |= system.heatDetectionC ? 1U << index : 0;
        protection.suppressors |= system.heatReleaseFactor < 1 || system.waterMmMin > 0 ? 1U << index : 0;
        protection.signalsWork =
            protection.signalsWork || (system.runsSignals && project.traffic.drivers.stopAtSignals);
        protection.closureDelayS *= system.closureFactor;
        protection.alarmDelayS *= system.alarmFactor;
        protection.preMovementFactor *= system.preMovementFactor;
        protection.missedExitFactor *= project.egress.walking.missedExitShare > 0 ? system.missedExitFactor : 1;
    }
    if (hasDampers && protection.ventsRespond) {
        protection.extractionFaults =
            (failed & ExtractionFansFail) != 0 ? ExtractionFansFail : failed & (NearestDamperSticks | FireIsMislocated);
    }
    return protection;
}

std::vector<SystemOutcome> systemOutcomes(const Project& project) {
    std::vector<SafetySystem> systems = project.safety.systems;
    const std::size_t own = systems.size();
    std::vector<SystemSet> bitOfPart;
    for (const SafetySystem& part : failingPartsOf(project)) {
        systems.push_back(part);
        bitOfPart.push_back(systemsNamed({.systems = {}}, {part.id}));
    }
    std::vector<SystemOutcome> outcomes;
    std::vector<double> likeliest;
    std::map<Protection, std::size_t> indexOf;
    for (SystemSet state = 0; state < 1U << systems.size(); ++state) {
        SystemSet failed = state & ((1U << own) - 1);
        for (std::size_t part = 0; part < bitOfPart.size(); ++part) {
            failed |= contains(state, own + part) ? bitOfPart[part] : 0;
        }
        double probability = 1;
        for (std::size_t index = 0; index < systems.size(); ++index) {
            probability *= contains(state, index) ? 1 - systems[index].reliability : systems[index].reliability;
        }
        if (probability == 0 && failed != 0) {
            continue;
        }
        const Protection protection = protectionWithout(project, failed);
        const auto [entry, isNew] = indexOf.emplace(protection, outcomes.size());
        if (isNew) {
            outcomes.push_back({failed, 0, protection});
            likeliest.push_back(0);
        }
        outcomes[entry->second].probability += probability;
        if (probability > likeliest[entry->second]) {
            likeliest[entry->second] = probability;
            outcomes[entry->second].failed = failed;
        }
    }
    std::ranges::stable_sort(outcomes.begin() + 1, outcomes.end(), std::ranges::greater{}, &SystemOutcome::probability);
    return outcomes;
}

} // namespace tqra
