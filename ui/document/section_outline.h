#pragma once

#include "core/model/tunnel.h"

#include <QPolygonF>

namespace tqra::ui {

/// The inside of a section in metres: x from its middle, y up from the road.
/// An arch has upright walls and a half-elliptical roof. A circle is as wide as the section and is cut by the road.
[[nodiscard]] QPolygonF outlineOf(const Section& section);

/// The four dimensions that go with the section's shape. Where no circle has its width and height, one gives way.
[[nodiscard]] CrossSection sizeOfShape(Section section, bool keepHeight);

} // namespace tqra::ui
