#include "core/exchange/fds/detail/deck.h"

#include <limits>

namespace tqra::fds {

void Deck::ramp(const std::string& id, Curve curve) {
    if (spinUpS > 0 && curve[0].x >= 0 && curve[0].y != 0) {
        curve.insert(curve.begin(), {0, 0});
    }
    double lastS = -std::numeric_limits<double>::max();
    for (std::size_t index = 0; index < curve.size(); ++index) {
        const auto isSame = [&](std::size_t other) { return std::abs(curve[other].y - curve[index].y) < 5e-5; };
        if (index == 0 || index + 1 == curve.size() || !isSame(index - 1) || !isSame(index + 1)) {
            lastS = std::max(curve[index].x, lastS + 0.01); // FDS refuses a step
            line("&RAMP ID='{}', T={:.2f}, F={:.5f} /", id, lastS, curve[index].y);
        }
    }
}

Curve Deck::sampled(const std::function<double(double)>& valueAtTime) const {
    constexpr double stepS = 5;
    Curve curve;
    for (double timeS = 0; timeS < playback.durationS + stepS; timeS += stepS) {
        curve.push_back({timeS, valueAtTime(timeS)});
    }
    return curve;
}

std::string box(double x1, double x2, double y1, double y2, double z1, double z2) {
    return fmt::format("XB={:.4f},{:.4f},{:.4f},{:.4f},{:.4f},{:.4f}", x1, x2, y1, y2, z1, z2);
}

std::string quotedText(std::string_view text) {
    constexpr std::size_t longest = 100;
    std::string quoted = "'";
    for (const char letter : fmt::format("{:.{}}", text, longest)) {
        quoted += letter == '\'' ? "''" : std::string(1, static_cast<unsigned char>(letter) < 0x20 ? ' ' : letter);
    }
    return quoted + "'";
}

} // namespace tqra::fds
