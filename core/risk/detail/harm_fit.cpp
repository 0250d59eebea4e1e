#include "core/risk/detail/harm_fit.h"

#include <cmath>

namespace tqra {
namespace {

struct Effect {
    double size = 0;
    double spread = 1;
    std::vector<std::pair<std::size_t, double>> valueByLesson;
};

/// What each lesson counts for, so that their harms add up to the number of equal lessons that they are worth.
std::vector<double> countsOf(const std::vector<Lesson>& lessons, double totalHarm) {
    constexpr double mostForOne = 0.03;
    std::vector<double> counts;
    double sum = 0;
    double squares = 0;
    for (const Lesson& lesson : lessons) {
        const double harm = lesson.frequency * lesson.harm;
        const double kept = std::min(harm, mostForOne * totalHarm);
        counts.push_back(harm > 0 ? lesson.frequency * kept / harm : lesson.frequency);
        sum += kept;
        squares += kept * kept;
    }
    for (double& count : counts) {
        count *= sum / squares;
    }
    return counts;
}

} // namespace

Guidance fitHarm(const std::vector<Lesson>& lessons) {
    double totalHarm = 0;
    double totalGuess = 0;
    std::map<std::string, Effect> effects;
    for (std::size_t index = 0; index < lessons.size(); ++index) {
        totalHarm += lessons[index].frequency * lessons[index].harm;
        totalGuess += lessons[index].frequency * lessons[index].guess;
        for (const Trait& trait : lessons[index].traits) {
            Effect& effect = effects[trait.name];
            effect.spread = trait.spread;
            effect.valueByLesson.emplace_back(index, trait.value);
        }
    }
    constexpr double noHarm = 1e-100;
    if (!(totalHarm > noHarm)) {
        return {};
    }
    const std::vector<double> counts = countsOf(lessons, totalHarm);
    std::vector<double> fitted;
    fitted.reserve(lessons.size());
    for (const Lesson& lesson : lessons) {
        fitted.push_back(lesson.guess * totalHarm / totalGuess);
    }
    // Newton's method, one effect at a time: the problem is convex, and need not be solved closely.
    constexpr int sweeps = 40;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (auto& [name, effect] : effects) {
            double curvature = 1 / (effect.spread * effect.spread);
            double slope = -effect.size * curvature;
            for (const auto& [index, value] : effect.valueByLesson) {
                slope += counts[index] * (lessons[index].harm - fitted[index]) * value;
                curvature += counts[index] * fitted[index] * value * value;
            }
            const double step = std::clamp(slope / curvature, -0.5, 0.5);
            effect.size += step;
            for (const auto& [index, value] : effect.valueByLesson) {
                fitted[index] *= std::exp(step * value);
            }
        }
    }
    Guidance guidance;
    for (const auto& [name, effect] : effects) {
        guidance[name] = effect.size;
    }
    return guidance;
}

} // namespace tqra
