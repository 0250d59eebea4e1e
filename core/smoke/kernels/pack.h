#pragma once

#include <cmath>
#include <cstddef>
#include <cstring>

/// Helpers for a pack: neighbouring floats of a row, in a vector of the compiler or in a plain float.
/// All are templates on the pack, whose size differs between instruction sets, so the linker never mixes their code.
namespace tqra::smoke {

template <class Pack>
inline constexpr int lanes = sizeof(Pack) / sizeof(float);

template <class Pack>
Pack load(const float* from) {
    Pack pack;
    std::memcpy(&pack, from, sizeof pack);
    return pack;
}

template <class Pack>
void store(float* to, Pack pack) {
    std::memcpy(to, &pack, sizeof pack);
}

template <class Pack>
Pack larger(Pack a, Pack b) {
    return a > b ? a : b;
}

template <class Pack>
Pack smaller(Pack a, Pack b) {
    return a < b ? a : b;
}

template <class Pack>
Pack positive(Pack pack) {
    return larger(pack, Pack{});
}

template <class Pack>
Pack magnitude(Pack pack) {
    return larger(pack, -pack);
}

template <class Pack>
Pack squareRoot(Pack pack) {
    float lane[lanes<Pack>];
    store(lane, pack);
    for (float& value : lane) {
        value = sqrtf(value);
    }
    return load<Pack>(lane);
}

/// The mean of the cells on both sides of a face, or of the faces on both sides of the cell before.
template <class Pack>
Pack meanWithPrevious(const float* at) {
    return 0.5F * (load<Pack>(at - 1) + load<Pack>(at));
}

/// Rounds to about 1e-17, which keeps dying tails out of the slow subnormal range.
template <class Pack>
Pack withoutSubnormals(Pack pack) {
    constexpr float offset = 1e-10F;
    return (pack + offset) - offset;
}

/// The pack with zero in all but its first `count` lanes.
template <class Pack>
Pack firstLanes(Pack pack, int count) {
    static constexpr float index[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return load<Pack>(index) < static_cast<float>(count) ? pack : Pack{};
}

template <class Pack>
float sumOfLanes(Pack pack) {
    float lane[lanes<Pack>];
    store(lane, pack);
    float sum = 0;
    for (const float value : lane) {
        sum += value;
    }
    return sum;
}

template <class Pack>
float largestLane(Pack pack) {
    float lane[lanes<Pack>];
    store(lane, pack);
    float largest = lane[0];
    for (const float value : lane) {
        largest = value > largest ? value : largest;
    }
    return largest;
}

} // namespace tqra::smoke
