#pragma once

class QWidget;

namespace tqra::ui {

/// Lets Tab reach a view that paints itself, and frames it while it has the focus from the keyboard.
void makeTabStop(QWidget& view);

} // namespace tqra::ui
