#pragma once

namespace tqra::ui {

/// Gives the application its flat style, with the light or the dark palette.
void setLook(bool isDark);

} // namespace tqra::ui
