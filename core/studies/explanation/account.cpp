#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/studies/explanation/explanation.h"

#include <cmath>
#include <numeric>

namespace tqra {
namespace {

double percent(double part, double whole) {
    return std::round(100 * part / whole);
}

std::optional<Message> frequencySentence(const Project& project, const RiskResult& result) {
    const Verdict& verdict = *leadingVerdict(project, result);
    const Criterion& criterion = *leadingCriterion(project);
    const Judged judged = judgedBy(criterion, project, result);
    const double frequency = RiskResult{.fnCurve = judged.curve}.frequencyOf(verdict.worstN).f;
    if (frequency == 0) {
        return std::nullopt;
    }
    const auto yearsAt = [&](const Curve& line) {
        return roughly(1 / lineFrequency(criterion, line, verdict.worstN, judged.lengthM));
    };
    const Message limits =
        criterion.lower.empty()
            ? Message("More often than once in {0} years is intolerable.", yearsAt(criterion.upper))
            : Message("More often than once in {0} years is intolerable, and less often than once in "
                      "{1} years is acceptable.",
                      yearsAt(criterion.upper), yearsAt(criterion.lower));
    const bool isOfFires =
        !criterion.judgesCollisions && !(criterion.judgesDangerousGoods && result.dangerousGoods.isAssessed);
    return Message(isOfFires ? "A fire that kills {0} or more is expected once in {1} years. {2}"
                             : "An incident that kills {0} or more is expected once in {1} years. {2}",
                   verdict.worstN, roughly(1 / frequency), limits);
}

Message verdictSentence(const Project& project, const RiskResult& result) {
    const Verdict& verdict = *leadingVerdict(project, result);
    const Message whole("By the criterion \"{0}\" the risk is {1}.", displayName(*leadingCriterion(project)),
                        regionWords(verdict.region));
    const Message opening =
        verdict.tube ? Message("{0}, the worse of the two: {1}", tubeName(*verdict.tube), whole) : whole;
    const std::optional<Message> frequency = frequencySentence(project, result);
    return frequency ? Message("{0} {1}", opening, *frequency) : opening;
}

double riskOfBranches(const RiskResult& result, const auto& isCounted) {
    double risk = 0;
    for (const TreeNode& node : result.tree) {
        risk += isCounted(node) ? node.risk : 0;
    }
    return risk;
}

void addFires(const Project& project, const RiskResult& result, std::vector<Message>& account) {
    const double deaths = result.expectedDeaths;
    std::vector<RiskShare> fires = result.riskByFire;
    std::ranges::stable_sort(fires, std::ranges::greater{}, &RiskShare::risk);
    const auto nameOf = [&](const RiskShare& share) { return displayName(*findById(project.fires, share.id)); };
    if (fires.size() > 1 && fires[1].risk > 0.1 * deaths) {
        account.emplace_back("Two kinds of fire carry {0} % of the risk: \"{1}\" ({2} %) and \"{3}\" ({4} %). They are "
                             "{5} % of the fires.",
                             percent(fires[0].risk, deaths) + percent(fires[1].risk, deaths), nameOf(fires[0]),
                             percent(fires[0].risk, deaths), nameOf(fires[1]), percent(fires[1].risk, deaths),
                             roughly(100 * (fires[0].frequency + fires[1].frequency) / result.fireFrequency));
    } else {
        account.emplace_back("One kind of fire carries {0} % of the risk: \"{1}\". It is {2} % of the fires.",
                             percent(fires[0].risk, deaths), nameOf(fires[0]),
                             roughly(100 * fires[0].frequency / result.fireFrequency));
    }
    if (const double share = project.fireDevelopment.collisionShare; share > 0) {
        const double risk = riskOfBranches(
            result, [](const TreeNode& node) { return node.level == "cause" && node.branch == "collision"; });
        account.emplace_back("The {0} % of fires that follow a collision, and grow fast, carry {1} % of the risk.",
                             percent(share, 1), percent(risk, deaths));
    }
    const std::vector<RiskShare>& states = result.riskByState;
    account.emplace_back("Of the risk, {0} % is in free traffic, {1} % in congestion and {2} % in a standstill.",
                         percent(states.at(0).risk, deaths), percent(states.at(1).risk, deaths),
                         percent(states.at(2).risk, deaths));
    const double failed = riskOfBranches(
        result, [](const TreeNode& node) { return node.level == "systems" && node.branch != "as designed"; });
    if (failed > 0) {
        account.emplace_back("{0} % is in fires in which a safety system has failed.", percent(failed, deaths));
    }
}

Message placeSentence(const Project& project, const RiskResult& result) {
    const std::vector<double>& risks = result.riskByChainage;
    const auto fifth = static_cast<std::ptrdiff_t>(risks.size() / 5);
    double most = 0;
    std::ptrdiff_t from = 0;
    for (std::ptrdiff_t first = 0; first + fifth <= std::ssize(risks); ++first) {
        if (const double risk = std::accumulate(risks.begin() + first, risks.begin() + first + fifth, 0.0);
            risk > most) {
            most = risk;
            from = first;
        }
    }
    const double stretchM = project.tunnel.lengthM() / static_cast<double>(risks.size());
    const auto placeOf = [&](std::ptrdiff_t stretch) {
        return placeText(project.tunnel, std::round(static_cast<double>(stretch) * stretchM));
    };
    return most < 0.3 * result.expectedDeaths
               ? Message("The risk is spread along the tunnel: no fifth of it carries more than {0} %.",
                         percent(most, result.expectedDeaths))
               : Message("Fires between {0} and {1}, a fifth of the tunnel, carry {2} %.", placeOf(from),
                         placeOf(from + fifth), percent(most, result.expectedDeaths));
}

void addPeople(const RiskResult& result, std::vector<Message>& account) {
    const YearlyToll& toll = result.toll;
    const double deaths = result.expectedDeaths;
    account.emplace_back(
        "Heat causes {0} % of the deaths and toxic gas {1} %. Of those who die, {2} % are within 100 m "
        "of the fire, {3} % are still in their vehicles, and {4} % came by coach.",
        percent(toll.deathsByHeat, deaths), 100 - percent(toll.deathsByHeat, deaths),
        percent(toll.deathsNearFire, deaths), percent(toll.deathsInVehicles, deaths),
        percent(toll.deathsFromCoaches, deaths));
    account.emplace_back("For each death, {0} people are seriously injured and {1} are caught in smoke.",
                         roughly(toll.injured / deaths), roughly(toll.caughtInSmoke / deaths));
}

/// Norway: TOI report 1542/2016, no such fire in 1,134 km over 8 years at about 3,500 vehicles a day, so under 3 at
/// 95 %. Gotthard: 11 deaths in 41 years, 17 km and about 6.1 million vehicles a year.
Message recordSentence(const Project& project, const RiskResult& result) {
    constexpr double norwayFatalFires = 3 / (1134 * 8 * 3500 * daysPerYear * 1e-9);
    constexpr double gotthardDeaths = 11 / (41 * 17 * 6.1e6 * 1e-9);
    double billionKm = 0;
    for (const WhichTube which : tubesOf(project)) {
        const Project tube = tubeOf(project, which);
        billionKm += tube.traffic.aadt * daysPerYear * tube.tunnel.lengthM() / 1000 * 1e-9;
    }
    return Message(
        "For each billion vehicle-km, this is {0} fatal fires and {1} deaths. Over the same distance driven, Norway's "
        "tunnels had fewer than {2} fatal fires (2008-15, leaving out those after crashes), and the Gotthard tunnel "
        "about {3} deaths (with its disaster of 2001).",
        roughly(result.frequencyOf(1).f / billionKm), roughly(result.expectedDeaths / billionKm),
        roughly(norwayFatalFires), roughly(gotthardDeaths));
}

Message hazardsSentence(const Project& project, const RiskResult& result) {
    const Message goods = result.dangerousGoods.isAssessed
                              ? Message("Dangerous goods add {0}.", roughly(result.dangerousGoods.expectedDeaths))
                              : Message("Dangerous goods are not assessed.");
    const Message judged = project.risk.criteria.empty() ? Message()
                                                         : Message(" The criterion judges {0}.",
                                                                   judgedHazards(*leadingCriterion(project), project));
    return Message(
        "Fires are expected to cause {0} deaths a year, and collisions {1}. {2}{3} What follows is about the fires.",
        roughly(result.expectedDeaths), roughly(result.collisions.expectedDeaths), goods, judged);
}

} // namespace

Message regionWords(Region region) {
    return region == Region::Acceptable ? Message("acceptable")
           : region == Region::Alarp    ? Message("tolerable only if it is as low as reasonably practicable (ALARP)")
                                        : Message("intolerable");
}

Message regionWord(Region region) {
    return region == Region::Alarp ? Message("ALARP") : regionWords(region);
}

std::vector<Message> mainReasons(const Project& project, const RiskResult& result) {
    std::vector<Message> reasons;
    if (const auto frequency =
            leadingVerdict(project, result) != nullptr ? frequencySentence(project, result) : std::nullopt) {
        reasons.push_back(*frequency);
    }
    if (result.expectedDeaths > 0) {
        std::vector<Message> fires;
        addFires(project, result, fires);
        reasons.push_back(fires[0]);
    }
    return reasons;
}

std::vector<Message> accountOf(const Project& project, const RiskResult& result) {
    std::vector<Message> account;
    if (const Verdict* verdict = leadingVerdict(project, result)) {
        account.push_back(verdictSentence(project, result));
        if (!verdict->certain) {
            account.emplace_back("This run is not precise enough to be sure of that verdict.");
        }
    }
    if (result.collisions.isAssessed) {
        account.push_back(hazardsSentence(project, result));
    }
    if (result.expectedDeaths == 0) {
        account.emplace_back("Nobody died in the {0} scenarios that were run.", result.samples);
        return account;
    }
    if (constexpr double roughFrom = 0.1; result.standardError > roughFrom * result.expectedDeaths) {
        account.emplace_back("The deaths in fires may lie between {0} and {1} a year, so the shares below are rough. "
                             "More samples would settle them.",
                             roughly(result.expectedDeathsLow), roughly(result.expectedDeathsHigh));
    }
    if (result.tubes.size() > 1) {
        account.emplace_back("The first tube carries {0} % of the risk, and the second {1} %.",
                             percent(result.tubes[0].expectedDeaths, result.expectedDeaths),
                             percent(result.tubes[1].expectedDeaths, result.expectedDeaths));
    }
    addFires(project, result, account);
    account.push_back(placeSentence(project, result));
    addPeople(result, account);
    account.push_back(recordSentence(project, result));
    return account;
}

} // namespace tqra
