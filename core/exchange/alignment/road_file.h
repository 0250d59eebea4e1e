#pragma once

#include "core/exchange/alignment/road.h"
#include "core/tables/road_roles.h"

#include <memory>

namespace tqra {

struct ListedProfile {
    std::string name;
    bool isGround = false; ///< the line of a surface, which is read only if it is asked for
};

struct ListedAlignment {
    std::string name;
    std::vector<ListedProfile> profiles;
};

/// What the user settles where the file leaves it open.
struct RoadChoice {
    std::string alignment; ///< its name, or its number from 1
    std::string profile;
    std::string unit; ///< one of roadUnits(), for a file that states none
};

/// A LandXML or IFC file. A fault in one of its alignments does not keep the others from being read.
class RoadFile {
public:
    virtual ~RoadFile() = default;

    /// Null if the bytes are of neither kind, and so may be a table. Throws InputError.
    [[nodiscard]] static std::unique_ptr<RoadFile> open(std::string_view bytes);

    /// No name is empty, and none is like another in its list.
    [[nodiscard]] const std::vector<ListedAlignment>& alignments() const noexcept { return m_alignments; }
    /// Of the one that is named, or else of the only one with a profile. Throws InputError.
    [[nodiscard]] std::size_t indexOf(const std::string& alignment) const;
    [[nodiscard]] bool statesUnit() const noexcept { return m_unitM.has_value(); }
    /// Throws InputError.
    [[nodiscard]] Road read(const RoadChoice& choice = {}) const;

protected:
    std::vector<ListedAlignment> m_alignments;
    std::optional<double> m_unitM;

private:
    [[nodiscard]] virtual Road roadAt(std::size_t alignment, std::size_t profile, double unitM) const = 0;
    [[nodiscard]] double unitM(const std::string& given) const;
};

/// Levels or gradients by chainage or by coordinates, or gradients by length. Throws InputError.
[[nodiscard]] Road readRoad(const MappedTable& table);

} // namespace tqra
