#pragma once

#include <QPushButton>

namespace tqra::ui {

class Document;
class RiskRunner;

/// The verdict by the leading criterion, in its colour.
class VerdictButton final : public QPushButton {
    Q_OBJECT

public:
    VerdictButton(const Document& document, const RiskRunner& runner);

private:
    void paintEvent(QPaintEvent* event) override;
    void refresh();

    const Document& m_document;
    const RiskRunner& m_runner;
    QColor m_tint = Qt::transparent;
};

} // namespace tqra::ui
