#include "core/studies/closure/shuttle.h"

#include <algorithm>

namespace tqra {

Shuttle::Service Shuttle::serve(const std::array<double, 2>& perHour) const noexcept {
    // Assumed: the two turns of a cycle last from half a minute to five minutes, or as long as the clearances, and a
    // tenth of them is spare.
    constexpr double shortestTurnsS = 30;
    constexpr double longestTurnsS = 300;
    constexpr double usedShare = 0.9;
    const double total = perHour[0] + perHour[1];
    if (total <= 0) {
        return {};
    }
    const double lostS = 2 * clearanceS;
    const double busierShare = std::max(perHour[0], perHour[1]) / total;
    const double mostS = std::min(std::max(longestTurnsS, lostS), mostPerTurn / saturationPerHour * 3600 / busierShare);
    const double load = total / saturationPerHour / usedShare;
    const double turnsS = std::min(mostS, load < 1 ? std::max(shortestTurnsS, lostS * load / (1 - load)) : mostS);
    const double cycleS = lostS + turnsS;
    Service service;
    for (std::size_t direction = 0; direction < 2; ++direction) {
        const double greenShare = turnsS * perHour[direction] / total / cycleS;
        service.capacityPerHour[direction] = saturationPerHour * greenShare;
        const double flow = std::min(perHour[direction], service.capacityPerHour[direction]);
        const double redS = cycleS * (1 - greenShare);
        // The mean height of a queue that grows in the red and drains in the green.
        service.meanWaitS[direction] = redS * redS / (2 * cycleS * (1 - flow / saturationPerHour));
        service.longestQueue = std::max(service.longestQueue, flow * redS / 3600);
    }
    return service;
}

} // namespace tqra
