#pragma once

#include <QPixmap>

namespace tqra {
struct Project;
}

namespace tqra::ui {

/// The tunnel's portals in a hillside, above a sketch of its plan.
[[nodiscard]] QPixmap pictureOf(const Project& project, QSize size, double pixelRatio);

} // namespace tqra::ui
