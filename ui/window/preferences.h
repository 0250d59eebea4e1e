#pragma once

class QMenu;
class QWidget;

namespace tqra::ui {

/// Adds the choices of palette and language, which are kept for the next start.
void addPreferences(QMenu& menu, QWidget& window);

/// To be called once, before any window is made.
void startWithSavedLook();

} // namespace tqra::ui
