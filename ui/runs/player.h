#pragma once

#include "core/risk/playback.h"
#include "ui/common/background_work.h"

#include <QElapsedTimer>
#include <QTimer>

#include <variant>

namespace tqra::ui {

/// A fire to watch, with the project in which it burns.
struct Subject {
    Project project;
    std::variant<NamedScenario, Scenario> scenario;
    QString title;
    bool operator==(const Subject&) const = default;
};

/// Its project is the tube in which the fire burns.
struct Showing : Subject {
    Playback playback;
    /// The evacuee whose fate is settled last.
    std::optional<std::size_t> lastPerson;
};

/// Works out a scenario, and a second to lay over it, and keeps the clock that all their views follow.
class Player final : public QObject {
    Q_OBJECT

public:
    Player();

    /// What was shown goes at once, unless it is what is asked for.
    void load(const std::optional<Subject>& main, const std::optional<Subject>& overlay);
    [[nodiscard]] const Showing* main() const noexcept { return m_main.get(); }
    [[nodiscard]] const Showing* overlay() const noexcept { return m_overlay.get(); }
    [[nodiscard]] const QString& failure() const noexcept { return m_failure; }

    [[nodiscard]] double timeS() const noexcept { return m_timeS; }
    void seek(double timeS);
    [[nodiscard]] bool isPlaying() const noexcept { return m_frames.isActive(); }
    void setPlaying(bool playing);
    void setSpeed(double timesReal) noexcept { m_speed = timesReal; }

    [[nodiscard]] std::optional<std::size_t> person() const noexcept { return m_person; }
    void pickPerson(std::optional<std::size_t> person);

signals:
    void loaded();
    void timeChanged();
    void playingChanged();
    void personChanged();

private:
    using Shared = std::shared_ptr<const Showing>;

    void present(Shared main, Shared overlay);
    void advance();

    std::optional<Subject> m_wantedMain;
    std::optional<Subject> m_wantedOverlay;
    Shared m_main;
    Shared m_overlay;
    QString m_failure;
    double m_timeS = 0;
    double m_speed = 1;
    std::optional<std::size_t> m_person;
    QTimer m_frames;
    QElapsedTimer m_sinceFrame;
    BackgroundWork m_work;
};

} // namespace tqra::ui
