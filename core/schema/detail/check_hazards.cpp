#include "core/schema/findings.h"

#include <map>
#include <numeric>

namespace tqra::validation {
namespace {

constexpr double aboveOne = 1 + 1e-9;

void checkCrashes(const CollisionRate& rate, const std::string& pointer, Findings& findings) {
    constexpr std::size_t mostDeaths = 1000;
    if (findings.requireAtMost(pointer, rate.fatalCrashes.size(), mostDeaths) &&
        std::reduce(rate.fatalCrashes.begin(), rate.fatalCrashes.end()) <= 0) {
        findings.error(pointer, Message("at least one of these numbers must be above 0."));
    }
}

/// Nothing if it can.
std::optional<Message> whyItCannot(const Release& release, const Substance& substance) {
    using enum ReleaseKind;
    if (release.kind == Toxic) {
        return substance.probitB > 0
                   ? std::nullopt
                   : std::optional(Message("\"{0}\" has no probit, so it is not toxic.", substance.id));
    }
    if (release.kind != Bleve && !substance.burns()) {
        return Message("\"{0}\" has no heat of combustion, so it does not burn.", substance.id);
    }
    if (release.kind != CloudExplosion && substance.isLiquid() != (release.kind == PoolFire)) {
        return substance.isLiquid() ? Message("\"{0}\" is a liquid, and this needs a gas.", substance.id)
                                    : Message("\"{0}\" is a gas, and this needs a liquid.", substance.id);
    }
    return std::nullopt;
}

void checkReleases(const DangerousGoods& goods, Findings& findings) {
    const std::string list = "/hazards/dangerous_goods/releases";
    std::map<std::string, std::pair<double, double>> chancesOfLoad;
    for (std::size_t index = 0; index < goods.releases.size(); ++index) {
        const Release& release = goods.releases[index];
        const Load* load = findById(goods.loads, release.load);
        const Substance* substance = load != nullptr ? findById(goods.substances, load->substance) : nullptr;
        if (release.load.empty()) {
            findings.error(itemPointer(list, index, "load"), Message("this must not be empty."));
        }
        if (substance == nullptr) {
            continue;
        }
        if (const std::optional<Message> why = whyItCannot(release, *substance)) {
            findings.error(itemPointer(list, index, "kind"), *why);
        } else if (release.chanceInFire > 0 && (release.kind == ReleaseKind::Toxic ||
                                                release.kind == ReleaseKind::CloudExplosion || !substance->burns())) {
            findings.error(itemPointer(list, index, "chance_in_fire"),
                           Message("a cloud of gas beside a fire is not modelled (allowed: 0)."));
        }
        auto& [inLeak, inFire] = chancesOfLoad[release.load];
        inLeak += release.chanceInLeak;
        inFire += release.chanceInFire;
    }
    for (const auto& [load, chances] : chancesOfLoad) {
        if (const double sum = std::max(chances.first, chances.second); sum > aboveOne) {
            findings.error(
                list, Message("the chances of the releases of \"{0}\" sum to {1}; they cannot be above 1.", load, sum));
        }
    }
}

void checkLoads(const std::vector<Load>& loads, Findings& findings) {
    const std::string list = "/hazards/dangerous_goods/loads";
    std::array<double, 2> shares{}; // of goods, and of fuels
    for (std::size_t index = 0; index < loads.size(); ++index) {
        shares[loads[index].isFuel ? 1 : 0] += loads[index].share;
        if (loads[index].substance.empty()) {
            findings.error(itemPointer(list, index, "substance"), Message("this must not be empty."));
        }
    }
    if (const double sum = std::ranges::max(shares); sum > aboveOne) {
        findings.error(list, Message("the shares of the loads sum to {0}; they cannot be above 1.", sum));
    }
}

} // namespace

void checkHazards(const Project& project, Findings& findings) {
    const auto& [collisions, goods] = project.hazards;
    checkCrashes(collisions.oneWay, "/hazards/collisions/one_way/fatal_crashes", findings);
    checkCrashes(collisions.twoWay, "/hazards/collisions/two_way/fatal_crashes", findings);
    checkLoads(goods.loads, findings);
    checkReleases(goods, findings);
    constexpr std::size_t mostReleases = 100;
    findings.requireAtMost("/hazards/dangerous_goods/releases", goods.releases.size(), mostReleases);
    for (std::size_t index = 0; index < goods.substances.size(); ++index) {
        constexpr double leastSlope = 0.1;
        if (const double slope = goods.substances[index].probitB; slope > 0 && slope < leastSlope) {
            findings.error(itemPointer("/hazards/dangerous_goods/substances", index, "probit_b"),
                           Message("{0} is too small (allowed: 0, or {1} and more).", slope, leastSlope));
        }
    }
}

} // namespace tqra::validation
