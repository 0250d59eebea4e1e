#include "core/studies/alarp/design_search.h"

#include "core/model/tubes.h"
#include "core/project/project_file.h"
#include "core/studies/alarp/appraisal.h"
#include "core/studies/comparison.h"

#include <fmt/format.h>

#include <cmath>

namespace tqra {
namespace {

Project withFiresAnywhere(Project project) {
    project.frequency.positions.clear();
    project.risk.scenarios = ScenarioChoice::Sampled;
    return withoutScenarios(std::move(project));
}

double costOf(const Project& design) {
    const Alarp& alarp = design.studies.alarp;
    return presentCost(alarp, equipmentCost(design, alarp.costs), std::nullopt, alarp.search.lifeYears);
}

std::string exitsText(const Tunnel& tunnel) {
    std::vector<std::string> chainages;
    for (const Exit& exit : tunnel.exits) {
        chainages.push_back(tunnel.stationing().text(exit.chainageM));
    }
    return chainages.empty() ? "-" : fmt::format("{}", fmt::join(chainages, " "));
}

Proposal proposalOf(const Project& base, const Project& design, std::size_t number) {
    const Json written = toJson(design);
    Json changes{{"tunnel", {{"exits", written["tunnel"]["exits"]}}},
                 {"ventilation", {{"jet_fans", written["ventilation"]["jet_fans"]}}}};
    for (const char* key : {"start", "delay_s"}) {
        changes["ventilation"]["control"][key] = written["ventilation"]["control"][key];
    }
    if (base.secondTube && (base.secondTube->ventilation || design.secondTube.value_or(SecondTube{}).ventilation)) {
        const Json second = toJson(tubeOf(design, WhichTube::Second))["ventilation"];
        changes["second_tube"]["ventilation"] = {{"jet_fans", second["jet_fans"]},
                                                 {"control", changes["ventilation"]["control"]}};
    }
    for (const NamedScenario& scenario : base.scenarios) {
        if (scenario.fanSchedule) {
            changes["scenarios"][scenario.id]["fan_schedule"] = nullptr;
        }
    }
    return {fmt::format("search-{}", number),
            Message("{0} exits, {1} pairs of fans", design.tunnel.exits.size(), design.ventilation.jetFans.size()),
            changes.dump()};
}

/// More spending can be called disproportionate only where the search was free to try it.
Message adviceOn(const Layout& best, const DesignSearch& limits, bool settled) {
    const bool atMostExits = std::ssize(best.exitSites) >= std::min(limits.mostExits, limits.exitSites);
    const bool atMostFans = static_cast<int>(best.fanPairs) >= limits.mostFanPairs;
    const Message design("the design with {0} exits and {1} pairs of fans", best.exitSites.size(), best.fanPairs);
    if (!atMostExits && !atMostFans && settled) {
        return Message("Beyond {0}, spending more is grossly disproportionate. Check that its curve is tolerable.",
                       design);
    }
    return Message(
        "The best that was tried is {0}, but the search reached its limit of {1}, so more may still be worth "
        "its cost. Raise that limit and search again.",
        design,
        atMostExits && atMostFans ? Message("exits and fans")
        : atMostExits             ? Message("exits")
        : atMostFans              ? Message("fans")
                                  : Message("designs to try"));
}

void addPoint(StudySeries& series, double cost, double risk) {
    series.x.push_back(cost / 1e6);
    series.y.push_back(risk);
}

} // namespace

LayoutSpace layoutSpace(const DesignSearch& search) {
    return {static_cast<std::size_t>(search.exitSites), static_cast<std::size_t>(search.mostExits),
            static_cast<std::size_t>(search.mostFanPairs), std::max<std::size_t>(1, search.fanDelaysS.size())};
}

Project withLayout(const Project& project, const Layout& layout) {
    const DesignSearch& search = project.studies.alarp.search;
    Project design = withFiresAnywhere(project);
    design.tunnel.exits.clear();
    for (const std::size_t site : layout.exitSites) {
        design.tunnel.exits.push_back(
            {std::round(project.tunnel.lengthM() * static_cast<double>(site + 1) / (search.exitSites + 1)),
             project.tunnel.exits.empty() ? Exit{}.widthM : project.tunnel.exits[0].widthM});
    }
    editTubes(design, [&](Project& tube) {
        tube.ventilation.jetFans = evenFanPairs(tube, static_cast<int>(layout.fanPairs));
        if (!search.fanDelaysS.empty()) {
            tube.ventilation.control.start = FanStart::OnDetection;
            tube.ventilation.control.delayS = search.fanDelaysS.at(layout.fanStart);
        }
    });
    return design;
}

StudyResult searchDesigns(const Project& project, const Json& /*document*/, const StudyOptions& options) {
    Bench bench(project, options);
    const Alarp& alarp = project.studies.alarp;
    constexpr double likelyPicks = 20;
    bench.expect(alarp.search.mostTrials + likelyPicks);
    const SearchOutcome search = searchLayouts(
        layoutSpace(alarp.search),
        [&](const Layout& layout) {
            const Project design = withLayout(project, layout);
            return Trial{layout, costOf(design), bench.preview(design).expectedDeaths};
        },
        alarp.search.mostTrials);

    // The best of many noisy trials look better than they are, so they meet fires that had no part in choosing them.
    const std::vector<Trial> picks = frontOf(search.trials);
    bench.expect(static_cast<double>(picks.size() + 1));
    const auto confirm = [&](Project design) {
        design.risk.seed ^= 1 << 30;
        return bench.assess(design).result;
    };
    const RiskResult present = confirm(withFiresAnywhere(project));
    const double valuePerYearlyDeath = disproportionFactor(project, present) * alarp.preventedDeathValue *
                                       annuity(alarp.healthDiscountPct, alarp.search.lifeYears);

    StudyResult study;
    StudyTable table{"front",
                     Message("The front of cost against risk, in {0}", alarp.currency),
                     {{"id", Message("Id"), true},
                      {"name", Message("Design")},
                      {"exits_m", Message("Exits, m")},
                      {"fan_pairs", Message("Fan pairs")},
                      {"fan_delay_s", Message("Start, s")},
                      {"present_cost", Message("Present cost")},
                      {"searched_fatalities_per_year", Message("Deaths a year, in the search")},
                      {"expected_fatalities_per_year", Message("With fresh samples")},
                      {"standard_error", Message("Its error")},
                      {"confirmed", Message("Still on the front")}}};
    StudySeries tried{Message("Tried"), SeriesStyle::Points};
    StudySeries front{Message("Front, with fresh samples")};
    StudySeries own{Message("Present design"), SeriesStyle::Points};
    for (const Trial& trial : search.trials) {
        addPoint(tried, trial.cost, trial.risk);
    }
    addPoint(own, costOf(project), present.expectedDeaths);
    std::vector<double> totals;
    for (const Trial& pick : picks) {
        const Project design = withLayout(project, pick.layout);
        const RiskResult fresh = confirm(design);
        const bool holds = front.y.empty() || fresh.expectedDeaths < front.y.back();
        if (holds) {
            addPoint(front, pick.cost, fresh.expectedDeaths);
            front.low.push_back(fresh.expectedDeathsLow);
            front.high.push_back(fresh.expectedDeathsHigh);
        }
        totals.push_back(pick.cost + valuePerYearlyDeath * fresh.expectedDeaths);
        study.proposals.push_back(proposalOf(project, design, study.proposals.size() + 1));
        const bool hasDelay = pick.layout.fanPairs > 0 && !alarp.search.fanDelaysS.empty();
        table.rows.push_back({study.proposals.back().id, study.proposals.back().name, exitsText(design.tunnel),
                              static_cast<double>(pick.layout.fanPairs),
                              hasDelay ? StudyCell(design.ventilation.control.delayS) : StudyCell{}, pick.cost,
                              pick.risk, fresh.expectedDeaths, fresh.standardError,
                              holds ? Message("yes") : Message("no")});
    }
    const auto best = static_cast<std::size_t>(std::ranges::min_element(totals) - totals.begin());
    study.findings.emplace_back(
        "Of {0} designs tried, {1} give the least risk for their cost, and {2} of those hold with fresh samples.",
        search.trials.size(), picks.size(), front.x.size());
    study.findings.push_back(adviceOn(picks[best].layout, alarp.search, search.settled));
    if (!search.settled) {
        study.notes.emplace_back(
            "The search reached its limit of {0} designs before it had tried every neighbour of the front.",
            alarp.search.mostTrials);
    }
    study.notes.emplace_back("Fires are anywhere along the tunnel here, and costs are those of building from nothing. "
                             "The shipped costs are placeholders.");
    if (project.secondTube) {
        study.notes.emplace_back("The exits are cross-passages, and each tube gets the pairs of fans.");
    }
    addNotes(present, study);
    study.figures = {{"designs_tried", search.trials.size()},
                     {"present_cost", costOf(project)},
                     {"present_fatalities_per_year", present.expectedDeaths}};
    study.tables = {table};
    study.charts = {{"front",
                     Message("Cost against risk"),
                     ChartKind::Lines,
                     {Message("Present cost, millions of {0}", alarp.currency)},
                     {Message("Expected deaths a year"), true},
                     {},
                     {tried, front, own}}};
    return study;
}

} // namespace tqra
