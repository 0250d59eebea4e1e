#include "core/studies/each_tube.h"

#include "core/model/tubes.h"
#include "core/schema/validation.h"
#include "core/studies/bench.h"

namespace tqra {
namespace {

/// The second tube with its portals exchanged, so that its traffic runs from A to B. These studies set their own fires
/// and wind, and walk nobody out.
Project turnedRound(Project tube) {
    const double lengthM = tube.tunnel.lengthM();
    const auto turn = [lengthM](auto& items) {
        for (auto& item : items) {
            item.chainageM = std::max(0.0, lengthM - item.chainageM);
        }
    };
    std::ranges::reverse(tube.tunnel.sections);
    for (Section& section : tube.tunnel.sections) {
        section.gradientPct = -section.gradientPct;
    }
    Ventilation& air = tube.ventilation;
    turn(tube.tunnel.localLosses);
    turn(air.jetFans);
    turn(air.shafts);
    turn(air.extraction.dampers);
    turn(air.extraction.duct.fans);
    for (Vent& vent : air.vents) {
        std::tie(vent.fromM, vent.toM) = std::pair{std::max(0.0, lengthM - vent.toM), lengthM - vent.fromM};
    }
    for (SafetySystem& system : tube.safety.systems) {
        for (double& chainageM : system.detectorChainagesM) {
            chainageM = std::max(0.0, lengthM - chainageM);
        }
    }
    tube.ambient.portalPressureDifferencePa *= -1;
    tube.traffic.isReversed = false;
    return tube;
}

void addAnswer(StudyResult own, const std::string& keyPrefix, const Message& name, StudyResult& whole) {
    const auto named = [&](const Message& text) { return Message("{0}: {1}", name, text); };
    const auto take = [&](auto& items, auto& into) {
        for (auto& item : items) {
            item.key.insert(0, keyPrefix);
            item.title = named(item.title);
            into.push_back(std::move(item));
        }
    };
    take(own.tables, whole.tables);
    take(own.charts, whole.charts);
    std::ranges::transform(own.findings, std::back_inserter(whole.findings), named);
    for (const auto& [key, value] : own.figures) {
        whole.figures.emplace_back(keyPrefix + key, value);
    }
    for (const Message& note : own.notes) {
        if (std::ranges::find(whole.notes, note) == whole.notes.end()) {
            whole.notes.push_back(note);
        }
    }
}

} // namespace

StudyResult forEachTube(StudyFunction* study, const Project& twin, const Json& document, const StudyOptions& options) {
    requireValid(twin);
    std::vector<StudyResult> answers;
    for (const WhichTube which : tubesOf(twin)) {
        const bool isSecond = which == WhichTube::Second;
        const Project tube = withoutScenarios(tubeOf(twin, which));
        StudyOptions half = options;
        half.onProgress = [&](double share) {
            if (options.onProgress) {
                options.onProgress((share + (isSecond ? 1 : 0)) / 2);
            }
        };
        answers.push_back(study(isSecond ? turnedRound(tube) : tube, document, half));
    }
    const bool areAlike = answers.front().findings == answers.back().findings;
    StudyResult whole;
    addAnswer(std::move(answers.front()), "", areAlike ? Message("Each tube") : tubeName(WhichTube::First), whole);
    StudyResult& second = answers.back();
    if (areAlike) {
        second.findings.clear();
        second.charts.clear();
        for (StudyTable& table : second.tables) {
            table.forScripts = true;
        }
    }
    addAnswer(std::move(second), "second_tube_", tubeName(WhichTube::Second), whole);
    return whole;
}

} // namespace tqra
