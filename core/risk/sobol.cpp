#include "core/risk/sobol.h"

#include <boost/random/sobol.hpp>

namespace tqra {

std::vector<double> scrambledSobolPoint(std::size_t index, std::size_t dimensions, Draws scrambling) {
    constexpr unsigned bits = 32;
    boost::random::sobol_engine<std::uint32_t, bits> sequence(dimensions);
    // The library leaves out the point at the origin, without which the others are not balanced.
    if (index > 0) {
        sequence.seed(static_cast<std::uint32_t>(index - 1));
    }
    std::vector<double> point(dimensions);
    for (std::size_t dimension = 0; dimension < dimensions; ++dimension) {
        const std::uint64_t plain = index > 0 ? sequence() : 0;
        std::uint64_t scrambled = plain;
        for (unsigned bit = 0; bit < bits; ++bit) {
            // Each bit flips by a draw that depends on the bits above it; the leading 1 marks how many they are.
            const std::uint64_t above = (plain | std::uint64_t{1} << bits) >> (bit + 1);
            scrambled ^= ((scrambling / dimension / above).bits() & 1U) << bit;
        }
        point[dimension] = (static_cast<double>(scrambled) + 0.5) * 0x1p-32;
    }
    return point;
}

} // namespace tqra
