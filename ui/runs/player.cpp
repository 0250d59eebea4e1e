#include "ui/runs/player.h"

#include "core/model/tubes.h"

namespace tqra::ui {
namespace {

constexpr int frameMs = 33;

std::shared_ptr<const Showing> workOut(const Subject& subject) {
    Showing showing{
        subject, std::visit([&](const auto& scenario) { return play(subject.project, scenario); }, subject.scenario)};
    showing.project = tubeOf(subject.project, showing.playback.tube);
    const std::vector<Track>& tracks = showing.playback.trace.tracks;
    const auto last = std::ranges::max_element(
        tracks, {}, [](const Track& track) { return track.points.empty() ? 0 : track.points.back().timeS; });
    if (last != tracks.end()) {
        showing.lastPerson = static_cast<std::size_t>(last - tracks.begin());
    }
    return std::make_shared<const Showing>(std::move(showing));
}

} // namespace

Player::Player() {
    m_frames.setInterval(frameMs);
    connect(&m_frames, &QTimer::timeout, this, &Player::advance);
    connect(&m_work, &BackgroundWork::failed, this, [this](const QString& cause) {
        m_failure = cause;
        setPlaying(false);
        emit loaded();
    });
}

void Player::load(const std::optional<Subject>& main, const std::optional<Subject>& overlay) {
    if (main == m_wantedMain && overlay == m_wantedOverlay) {
        return;
    }
    const Shared kept = main == m_wantedMain ? m_main : nullptr;
    m_wantedMain = main;
    m_wantedOverlay = overlay;
    m_failure.clear();
    m_work.abandon();
    present(kept, nullptr);
    if (!main) {
        setPlaying(false);
        return;
    }
    m_work.start([=, this](const std::stop_token& stop, const BackgroundWork::Deliver& deliver) {
        const Shared first = kept ? kept : workOut(*main);
        const Shared second = overlay && !stop.stop_requested() ? workOut(*overlay) : nullptr;
        deliver([=, this] { present(first, second); });
    });
}

void Player::present(Shared main, Shared overlay) {
    if (main != m_main) {
        m_person.reset();
    }
    m_main = std::move(main);
    m_overlay = std::move(overlay);
    if (m_main) {
        m_timeS = std::min(m_timeS, m_main->playback.durationS);
    }
    emit loaded();
    emit personChanged();
    emit timeChanged();
}

void Player::seek(double timeS) {
    m_timeS = std::clamp(timeS, 0.0, m_main ? m_main->playback.durationS : 0.0);
    emit timeChanged();
}

void Player::setPlaying(bool playing) {
    if (playing && m_main && m_timeS >= m_main->playback.durationS) {
        seek(0);
    }
    m_sinceFrame.start();
    playing ? m_frames.start() : m_frames.stop();
    emit playingChanged();
}

void Player::advance() {
    const double elapsedS = static_cast<double>(m_sinceFrame.restart()) / 1000;
    if (m_main) {
        seek(m_timeS + m_speed * elapsedS);
        if (m_timeS >= m_main->playback.durationS) {
            setPlaying(false);
        }
    }
}

void Player::pickPerson(std::optional<std::size_t> person) {
    m_person = person;
    emit personChanged();
}

} // namespace tqra::ui
