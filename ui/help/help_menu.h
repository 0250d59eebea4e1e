#pragma once

class QMainWindow;
class QMenu;

namespace tqra::ui {

/// Also makes F1 work.
QMenu& addHelpMenu(QMainWindow& window);

} // namespace tqra::ui
