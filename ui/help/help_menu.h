#pragma once

class QMainWindow;

namespace tqra::ui {

/// Also makes F1 work.
void addHelpMenu(QMainWindow& window);

} // namespace tqra::ui
