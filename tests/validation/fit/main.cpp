// fit_constants EVIDENCE [FOLD]: fits the smoke model's constants, without that fold, and prints them with all scores.
#include "core/base/files.h"
#include "tests/validation/fit/misfit.h"

#include <Eigen/Cholesky>
#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <tbb/parallel_for.h>

#include <fstream>

namespace tqra::fit {
namespace {

/// Each unknown is fitted as the logit of its place between its bounds, which it therefore never passes.
double logitOf(const Unknown& unknown) {
    return std::log((unknown.firstGuess - unknown.least) / (unknown.most - unknown.firstGuess));
}

/// @param moves of each logit from that of the first guess
Trial trialAt(const Eigen::VectorXd& moves) {
    Trial trial;
    Eigen::Index index = 0;
    for (const Unknown& unknown : unknownsOf(trial)) {
        *unknown.value = static_cast<float>(
            std::lerp(unknown.least, unknown.most, 1 / (1 + std::exp(-logitOf(unknown) - moves[index++]))));
    }
    return trial;
}

Eigen::VectorXd residualsAt(const Evidence& evidence, const Eigen::VectorXd& moves) {
    // A slight pull towards the first guesses holds what the data does not fix.
    constexpr double pull = 0.06;
    std::vector<double> residuals = residualsOf(evidence, trialAt(moves));
    for (const double move : moves) {
        residuals.push_back(pull * move);
    }
    return Eigen::Map<Eigen::VectorXd>(residuals.data(), std::ssize(residuals));
}

/// Levenberg and Marquardt's method. The solver's steps make its results rough on a small scale, so differences are
/// wide and change sides, and each iteration tries several dampings.
Eigen::VectorXd leastSquares(const Evidence& evidence, Eigen::Index count) {
    constexpr int iterations = 10;
    constexpr std::array dampings{0.003, 0.02, 0.1, 0.5, 3.0, 20.0};
    Eigen::VectorXd moves = Eigen::VectorXd::Zero(count);
    Eigen::VectorXd residuals = residualsAt(evidence, moves);
    for (int iteration = 0; iteration < iterations; ++iteration) {
        const double difference = iteration % 2 == 0 ? 0.08 : -0.08;
        Eigen::MatrixXd jacobian(residuals.size(), count);
        tbb::parallel_for(Eigen::Index{0}, count, [&](Eigen::Index column) {
            jacobian.col(column) =
                (residualsAt(evidence, moves + difference * Eigen::VectorXd::Unit(count, column)) - residuals) /
                difference;
        });
        const Eigen::MatrixXd normal = jacobian.transpose() * jacobian;
        const Eigen::VectorXd slope = jacobian.transpose() * residuals;
        std::array<std::pair<Eigen::VectorXd, Eigen::VectorXd>, dampings.size()> tried;
        tbb::parallel_for(std::size_t{0}, dampings.size(), [&](std::size_t index) {
            const Eigen::VectorXd next =
                moves - (normal + dampings[index] * Eigen::MatrixXd::Identity(count, count)).ldlt().solve(slope);
            tried[index] = {next, residualsAt(evidence, next)};
        });
        for (const auto& [next, itsResiduals] : tried) {
            if (itsResiduals.squaredNorm() < residuals.squaredNorm()) {
                moves = next;
                residuals = itsResiduals;
            }
        }
        fmt::print(stderr, "{:.3f} ", residuals.squaredNorm());
    }
    fmt::print(stderr, "\n");
    return moves;
}

Evidence without(Evidence evidence, int fold) {
    std::erase_if(evidence.fires, [fold](const Fire& fire) { return fire.experiment.fold == fold; });
    std::erase_if(evidence.periods, [fold](const Period& period) { return period.experiment.fold == fold; });
    std::erase_if(evidence.criticalSpeeds, [fold](const Experiment& experiment) { return experiment.fold == fold; });
    return evidence;
}

Json fitted(const Evidence& evidence, int foldLeftOut) {
    Trial trial;
    const std::vector<Unknown> unknowns = unknownsOf(trial);
    trial = trialAt(leastSquares(without(evidence, foldLeftOut), std::ssize(unknowns)));
    Json result;
    for (const Unknown& unknown : unknowns) {
        result["unknowns"][unknown.name] = {
            {"value", *unknown.value}, {"least", unknown.least}, {"most", unknown.most}};
    }
    std::ignore = residualsOf(evidence, trial, &result["scores"]);
    return result;
}

} // namespace
} // namespace tqra::fit

int main(int count, char** words) try {
    const std::vector<std::string> arguments(words + 1, words + count);
    const tqra::fit::Evidence evidence = tqra::fit::readEvidence(tqra::Json::parse(std::ifstream(arguments.at(0))));
    fmt::print("{}\n", tqra::fit::fitted(evidence, arguments.size() > 1 ? std::stoi(arguments[1]) : -1).dump());
    return 0;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
