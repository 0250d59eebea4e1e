#include "core/risk/detail/notes.h"

#include "core/base/rounding.h"
#include "core/model/tubes.h"
#include "core/risk/cautions.h"
#include "core/risk/cfd_field.h"
#include "core/smoke/checked_range.h"

#include <map>

namespace tqra {
namespace {

/// Returns whether any case may have had a part.
bool addCfdNotes(const Plan& plan, RiskResult& result) {
    const Project& project = plan.project();
    if (std::ranges::all_of(project.cfdCases, [](const CfdCase& cfd) { return cfd.fires.empty(); })) {
        return false;
    }
    std::map<const CfdCase*, std::size_t> fires;
    Schedule schedule(plan, result.fires);
    while (const std::optional<Task> task = schedule.next()) {
        if (const Scenario scenario = plan.draw(*task).scenario; scenario.tube == WhichTube::First) {
            ++fires[cfdCaseFor(project, scenario)];
        }
    }
    for (const CfdCase& cfd : project.cfdCases) {
        if (!cfd.fires.empty()) {
            result.notes.emplace_back(
                "{0} of the {1} fires that were run take their smoke from the imported CFD case \"{2}\" in "
                "place of the built-in solver. It ends at {3} s, and does not follow changes to the project.",
                fires[&cfd], result.fires, cfd.id, cfd.timesS.back());
        }
    }
    return true;
}

bool isChecked(const Section& section) {
    const auto holds = [](const Interval& range, double value) { return value >= range.min && value <= range.max; };
    const CrossSection size = crossSection(section);
    return holds(checkedRange.areaM2, size.areaM2) && holds(checkedRange.heightM, size.heightM) &&
           holds(checkedRange.gradientPct, std::abs(section.gradientPct));
}

/// What no test has checked, each with the share of the risk that rests on it.
void addUncheckedNotes(const Plan& plan, RiskResult& result) {
    const Project& project = plan.project();
    const auto addShare = [&](double deaths, const auto& noteFor) {
        if (const double share = percentOf(deaths, result.expectedDeaths); share >= 1) {
            result.notes.push_back(noteFor(share));
        }
    };
    double inLargeFires = 0;
    for (const RiskShare& share : result.riskByFire) {
        inLargeFires +=
            peakOf(heatReleaseCurve(*findById(project.fires, share.id))) > checkedRange.peakHeatMw.max ? share.risk : 0;
    }
    addShare(inLargeFires, [](double share) {
        return Message("{0} % of the expected deaths come from fires above {1} MW, the largest against which the "
                       "smoke model has been checked.",
                       share, checkedRange.peakHeatMw.max);
    });
    addShare(result.toll.deathsBeyondChecked, [](double share) {
        return Message("{0} % of the expected deaths are of people more than {1} m from the fire. No test has followed "
                       "smoke so far.",
                       share, checkedDistanceM);
    });
    double inOtherSections = 0;
    const double stretchM = project.tunnel.lengthM() / static_cast<double>(result.riskByChainage.size());
    bool isVented = false;
    for (const WhichTube which : tubesOf(project)) {
        const Project& tube = plan.tube(which);
        const std::vector<double>& risks =
            project.secondTube ? result.tubes[static_cast<std::size_t>(which)].riskByChainage : result.riskByChainage;
        for (std::size_t stretch = 0; stretch < risks.size(); ++stretch) {
            inOtherSections +=
                isChecked(tube.tunnel.sectionAt((static_cast<double>(stretch) + 0.5) * stretchM)) ? 0 : risks[stretch];
        }
        const Ventilation& air = tube.ventilation;
        isVented = isVented || !air.vents.empty() || !air.extraction.dampers.empty() || !air.shafts.empty();
    }
    addShare(inOtherSections, [](double share) {
        return Message("{0} % of the expected deaths come from fires in sections unlike those of the fire tests, which "
                       "had {1} to {2} m², heights of {3} to {4} m and gradients of up to {5} %.",
                       share, checkedRange.areaM2.min, checkedRange.areaM2.max, checkedRange.heightM.min,
                       checkedRange.heightM.max, checkedRange.gradientPct.max);
    });
    if (isVented) {
        result.notes.emplace_back("With supply or extraction the smoke is less certain: in full-scale tests, the "
                                  "temperature rise at head height was missed by about 45 %, to either side.");
    }
}

} // namespace

void addNotes(const Plan& plan, RiskResult& result) {
    const Project& project = plan.project();
    std::vector<Message>& notes = result.notes;
    if (const double leftOut = plan.tree().leftOutFrequency; leftOut > 0) {
        notes.emplace_back(
            "{0} % of the fires are left out by the project's choice, so this is only a part of the risk.",
            percentOf(leftOut, leftOut + result.fireFrequency));
    }
    if (!project.secondTube && !project.partOfTwin) {
        notes.push_back(singleTubeNote(project.traffic.direction));
    }
    if (project.method != Method::BestEstimate) {
        notes.emplace_back("This method follows published papers, and does not agree with the record of real fires. "
                           "The best estimate is the method that does.");
    }
    if (project.egress.countedSide != CountedSide::Both) {
        notes.emplace_back("Only the people on one side of the fire are counted, so this is only a part of the risk.");
    }
    const bool restsOnCfd = addCfdNotes(plan, result);
    if (result.stillInside > 0) {
        notes.emplace_back(
            restsOnCfd
                ? "Some people were still in danger when a CFD record ended, or after {0} s. They are not counted "
                  "as dead. With them, the expected deaths lie between {1} and {2} a year."
                : "Some people were still in danger after {0} s, the longest duration. They are not counted as "
                  "dead. With them, the expected deaths lie between {1} and {2} a year.",
            project.egress.maxDurationS, withDigits(result.expectedDeaths, 3),
            withDigits(result.expectedDeaths + result.stillInside, 3));
    }
    if (!plan.enumerated() && result.samples > 0 && result.expectedDeaths == 0) {
        notes.emplace_back("Nobody died in {0} samples. That shows only that fatal fires are rarer than {1} a year.",
                           result.samples, withDigits(result.unsampledFrequency, 3));
    } else if (!plan.enumerated() && result.fires == 1) {
        notes.emplace_back("One fire gives no measure of the error.");
    }
    addUncheckedNotes(plan, result);
}

} // namespace tqra
