#pragma once

#include "core/exchange/fds/detail/namelist.h"

namespace tqra::fds {

using Point = std::array<double, 3>;

/// FDS's XB: two opposite corners, in either order.
struct Box {
    Point from{};
    Point to{};

    [[nodiscard]] Point middle() const noexcept;
    [[nodiscard]] double extent(std::size_t axis) const noexcept;
    [[nodiscard]] bool touches(const Box& other) const noexcept;
    /// The least box that holds both, with `from` as its lowest corner.
    [[nodiscard]] Box with(const Box& other) const noexcept;
};

// Each of these throws InputError.

[[nodiscard]] Box boxOf(const Group& group, std::string_view key = "XB");

/// The boxes of meshes or burners.
class Copies {
public:
    /// The group's XB, or each copy of it that its MULT_ID makes.
    void add(const Group& group, const Namelists& model);
    [[nodiscard]] const std::vector<Box>& boxes() const noexcept { return m_boxes; }

private:
    std::vector<Box> m_boxes;
    double m_counted = 0; ///< with those that are skipped
};

/// Where a &MOVE takes a point: scaled and turned about its origin, then shifted.
[[nodiscard]] Point moved(const Point& point, const Group& move);

} // namespace tqra::fds
