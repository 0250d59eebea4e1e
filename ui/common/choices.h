#pragma once

#include <QComboBox>
#include <QWheelEvent>

#include <vector>

namespace tqra::ui {

struct NamedChoice {
    QString text;
    QString key;
};
using Choices = std::vector<NamedChoice>;

/// A combo box that long names cannot widen, and that a wheel passing over it cannot change.
[[nodiscard]] inline QComboBox* newComboBox(const QString& accessibleName) {
    struct Steady final : QComboBox {
        void wheelEvent(QWheelEvent* event) override { event->ignore(); }
    };
    auto* box = new Steady;
    box->setAccessibleName(accessibleName);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    return box;
}

/// Keeps the current key if it is still there, and otherwise goes to the first. The key is the item's data.
inline void setChoices(QComboBox& box, const Choices& choices) {
    const QVariant current = box.currentData();
    int index = 0;
    for (const NamedChoice& choice : choices) {
        if (index == box.count()) {
            box.addItem({});
        }
        box.setItemText(index, choice.text);
        box.setItemData(index++, choice.key);
    }
    while (box.count() > index) {
        box.removeItem(index);
    }
    box.setCurrentIndex(std::max(0, box.findData(current)));
}

} // namespace tqra::ui
