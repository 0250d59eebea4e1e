#pragma once

#include "core/exchange/alignment/road_file.h"

namespace tqra::alignment {

// Both take UTF-8, and throw InputError.
[[nodiscard]] std::unique_ptr<RoadFile> openLandXml(std::string text);
[[nodiscard]] std::unique_ptr<RoadFile> openIfc(std::string_view text);

} // namespace tqra::alignment
