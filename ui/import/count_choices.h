#pragma once

#include "core/exchange/traffic/traffic_counts.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QListWidget;

namespace tqra::ui {

/// Lets the user choose which of a file's traffic counts to take, and how.
class CountChoices final : public QWidget {
    Q_OBJECT

public:
    CountChoices();

    /// Offers what the table has, keeps what was chosen before, and returns that. Throws InputError.
    [[nodiscard]] CountChoice choiceFor(const MappedTable& table);

signals:
    void changed();

private:
    QComboBox* addChoice(QFormLayout& form, const QString& label);
    QListWidget* addList(QFormLayout& form, const QString& label, const QString& hint);

    QFormLayout* m_which;
    QFormLayout* m_how;
    QComboBox* m_site;
    QComboBox* m_direction;
    QComboBox* m_return;
    QComboBox* m_year;
    QComboBox* m_offset;
    QComboBox* m_summer;
    QCheckBox* m_zeros;
    QListWidget* m_lanes;
    QListWidget* m_heavy;
};

/// The data of the current item; empty without a box.
[[nodiscard]] std::string keyIn(const QComboBox* box);

/// Nothing is chosen for the user where there is a choice.
void offer(QComboBox& box, const QString& none, const std::vector<std::string>& names);

} // namespace tqra::ui
