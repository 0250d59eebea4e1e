#include "core/exchange/fds/detail/model_geometry.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tqra::fds {
namespace {

constexpr std::array<const char*, 3> shiftKeys{"DX", "DY", "DZ"};

void requireUnderstood(const Group& group, std::string_view known) {
    if (const std::string key = group.keyOutside(known); !key.empty()) {
        throw group.fault(
            Message("{0} of &{1} is not understood, and could move the devices or the fire.", key, group.name));
    }
}

/// One counter of a &MULT, such as I.
struct Counter {
    double lower = 0;
    double upper = 0;
    std::optional<double> skipsFrom;
    std::optional<double> skipsTo;

    Counter() = default;
    Counter(const Group& mult, const std::string& letter)
        : lower(mult.number(letter + "_LOWER").value_or(0)), upper(mult.number(letter + "_UPPER").value_or(0)),
          skipsFrom(mult.number(letter + "_LOWER_SKIP")), skipsTo(mult.number(letter + "_UPPER_SKIP")) {}

    [[nodiscard]] double count() const { return std::max(0.0, std::floor(upper - lower) + 1); }
    [[nodiscard]] bool skipsAny() const {
        return skipsFrom.value_or(lower - 1) >= lower || skipsTo.value_or(upper + 1) <= upper;
    }
    [[nodiscard]] bool skips(double at) const {
        return at >= skipsFrom.value_or(lower) && at <= skipsTo.value_or(upper);
    }
};

} // namespace

Point Box::middle() const noexcept {
    return {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, (from[2] + to[2]) / 2};
}

double Box::extent(std::size_t axis) const noexcept {
    return std::abs(to[axis] - from[axis]);
}

bool Box::touches(const Box& other) const noexcept {
    const Box both = with(other);
    return std::ranges::all_of(std::array{0U, 1U, 2U}, [&](std::size_t axis) {
        return both.extent(axis) <= extent(axis) + other.extent(axis) + 1e-9;
    });
}

Box Box::with(const Box& other) const noexcept {
    Box both;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        both.from[axis] = std::min({from[axis], to[axis], other.from[axis], other.to[axis]});
        both.to[axis] = std::max({from[axis], to[axis], other.from[axis], other.to[axis]});
    }
    return both;
}

Box boxOf(const Group& group, std::string_view key) {
    const auto bounds = group.numbers<6>(key);
    return {{bounds[0], bounds[2], bounds[4]}, {bounds[1], bounds[3], bounds[5]}};
}

void Copies::add(const Group& group, const Namelists& model) {
    constexpr double maxCopies = 100'000;
    static const Group single;
    const Group* named = model.namedBy(group, "MULT");
    const Group& mult = named != nullptr ? *named : single;
    requireUnderstood(mult, "DX DXB DX0 DY DY0 DZ DZ0 FYI ID I_LOWER I_LOWER_SKIP I_UPPER I_UPPER_SKIP J_LOWER "
                            "J_LOWER_SKIP J_UPPER J_UPPER_SKIP K_LOWER K_LOWER_SKIP K_UPPER K_UPPER_SKIP N_LOWER "
                            "N_LOWER_SKIP N_UPPER N_UPPER_SKIP");
    const Counter sequence(mult, "N"); // which counts along all three axes at once
    const bool isSequence = sequence.lower != 0 || sequence.upper != 0;
    const auto counters = isSequence ? std::array{sequence, Counter(), Counter()}
                                     : std::array{Counter(mult, "I"), Counter(mult, "J"), Counter(mult, "K")};
    const double copies = counters[0].count() * counters[1].count() * counters[2].count();
    m_counted += copies;
    if (m_counted > maxCopies) {
        throw group.fault(Message("there are too many meshes or burners (allowed: up to {0}).", maxCopies));
    }
    Box first = boxOf(group);
    auto steps = mult.numbers<6>("DXB", 0);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (const double step = mult.number(shiftKeys[axis]).value_or(0); step != 0) {
            steps[2 * axis] = steps[2 * axis + 1] = step;
        }
        const double offset = mult.number(shiftKeys[axis] + std::string("0")).value_or(0);
        first.from[axis] += offset;
        first.to[axis] += offset;
    }
    for (double copy = 0; copy < copies; ++copy) {
        Box box = first;
        bool isSkipped = std::ranges::any_of(counters, &Counter::skipsAny);
        Point at{};
        double rest = copy;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            at[axis] = counters[axis].lower + std::fmod(rest, counters[axis].count());
            rest = std::floor(rest / counters[axis].count());
            isSkipped = isSkipped && counters[axis].skips(at[axis]);
            box.from[axis] += at[isSequence ? 0 : axis] * steps[2 * axis];
            box.to[axis] += at[isSequence ? 0 : axis] * steps[2 * axis + 1];
        }
        if (!isSkipped) {
            m_boxes.push_back(box);
        }
    }
}

Point moved(const Point& point, const Group& move) {
    requireUnderstood(move, "AXIS DX DY DZ FYI ID ROTATION_ANGLE SCALE SCALEX SCALEY SCALEZ T34 X0 Y0 Z0");
    Point result{};
    if (const auto matrix = move.numbers<12>("T34", 0); matrix != decltype(matrix){}) {
        for (std::size_t row = 0; row < 3; ++row) { // it is written by columns
            result[row] =
                matrix[row] * point[0] + matrix[3 + row] * point[1] + matrix[6 + row] * point[2] + matrix[9 + row];
        }
        return result;
    }
    Point origin{};
    Point arm{};
    Point pole{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::string letter(1, "XYZ"[axis]);
        origin[axis] = move.number(letter + "0").value_or(0);
        arm[axis] =
            (point[axis] - origin[axis]) * move.number("SCALE").value_or(1) * move.number("SCALE" + letter).value_or(1);
        pole[axis] = move.number("AXIS", axis).value_or(axis == 2 ? 1 : 0);
    }
    const double length = std::hypot(pole[0], pole[1], pole[2]);
    if (length < 1e-12) {
        throw move.fault(Message("AXIS has no direction."));
    }
    std::ranges::for_each(pole, [&](double& part) { part /= length; });
    // Rodrigues' formula, for a right-handed turn.
    const double angle = move.number("ROTATION_ANGLE").value_or(0) * std::numbers::pi / 180;
    const double along = pole[0] * arm[0] + pole[1] * arm[1] + pole[2] * arm[2];
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::size_t next = (axis + 1) % 3;
        const std::size_t last = (axis + 2) % 3;
        const double turned = arm[axis] * std::cos(angle) +
                              (pole[next] * arm[last] - pole[last] * arm[next]) * std::sin(angle) +
                              pole[axis] * along * (1 - std::cos(angle));
        // To a nanometre, so that a plane is still one after a quarter turn.
        result[axis] = std::round(1e9 * (origin[axis] + turned + move.number(shiftKeys[axis]).value_or(0))) / 1e9;
    }
    return result;
}

} // namespace tqra::fds
