#include "core/risk/detail/crowd_choice.h"

#include "core/egress/population.h"

#include <cmath>
#include <limits>
#include <numeric>

namespace tqra {
namespace {

constexpr std::size_t candidatesPerCrowd = 8;

/// 1 with no coach near the head of any queue. The figures are assumed, and affect only the error.
double interestOf(const Project& tube, const std::vector<Queue>& queues, std::uint64_t seed) {
    constexpr double reachM = 180;
    constexpr double fadesInM = 60;
    constexpr double coachAtHead = 8;
    double interest = 1;
    for (Queue queue : queues) {
        if (queue.beyondFire || queue.behindJam) {
            continue;
        }
        queue.roomM = std::min(queue.roomM, reachM);
        // Whenever the tunnel closes, so that options which differ in that meet the same crowds.
        queue.admitted = std::numeric_limits<double>::infinity();
        for (const Vehicle& vehicle : vehiclesInCrowd(tube.traffic, queue, seed)) {
            interest += vehicle.type == VehicleClass::Bus
                            ? coachAtHead * std::exp(-std::abs(vehicle.frontM - queue.headM) / fadesInM)
                            : 0;
        }
    }
    return interest;
}

} // namespace

std::vector<ChosenCrowd> chooseCrowds(const Plan& plan, const Task& task, const Project& tube,
                                      const std::vector<Queue>& queues) {
    if (task.crowds == 1) {
        return {{}};
    }
    const std::size_t count = candidatesPerCrowd * task.crowds;
    std::vector<std::pair<double, std::size_t>> ranked;
    double left = 0;
    for (std::size_t index = 0; index < count; ++index) {
        left += ranked.emplace_back(interestOf(tube, queues, plan.peopleSeed(task, index)), index).first;
    }
    std::ranges::sort(ranked, std::ranges::greater{});
    const Draws draws(plan.peopleSeed(task, count));
    std::vector<ChosenCrowd> chosen;
    for (std::size_t first = 0, toChoose = task.crowds; toChoose > 0; --toChoose) {
        const double share = left / static_cast<double>(toChoose);
        std::size_t end = first;
        double taken = 0;
        while (end + toChoose <= count && (end == first || toChoose == 1 || taken + ranked[end].first / 2 <= share)) {
            taken += ranked[end++].first;
        }
        const auto size = static_cast<double>(end - first);
        chosen.push_back({ranked[first + static_cast<std::size_t>(size * (draws / toChoose).uniform())].second,
                          size / candidatesPerCrowd});
        left -= taken;
        first = end;
    }
    return chosen;
}

} // namespace tqra
