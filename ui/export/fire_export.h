#pragma once

#include "ui/runs/player.h"

#include <QWidget>

class QComboBox;

namespace tqra::ui {

class Document;
class RiskRunner;

/// The named scenarios, the fire that is being watched, and the key scenarios of the present result.
[[nodiscard]] std::vector<Subject> firesOnOffer(const Document& document, const RiskRunner& runner,
                                                const Player& player);

/// Writes one fire as a sequence of pictures, or as an input file for FDS.
class FireExport final : public QWidget {
    Q_OBJECT

public:
    FireExport(const Document& document, const RiskRunner& runner, const Player& player);

signals:
    void written(const QString& account);

private:
    void showEvent(QShowEvent* event) override;
    void refresh();
    [[nodiscard]] Subject chosenFire() const;
    void exportFrames();
    void exportFds();

    const Document& m_document;
    const RiskRunner& m_runner;
    const Player& m_player;
    std::vector<Subject> m_fires;
    QComboBox* m_fire;
};

} // namespace tqra::ui
