#pragma once

#include <QObject>

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>

namespace tqra::ui {

/// Runs one job at a time off the window's thread. Nothing is ever heard from a job that has been replaced.
/// Jobs and results change hands under a standard lock, since the thread sanitizer cannot see Qt's.
class BackgroundWork final : public QObject {
    Q_OBJECT

public:
    /// Hands a function to the window's thread.
    using Deliver = std::function<void(std::function<void()>)>;
    using Job = std::function<void(const std::stop_token&, const Deliver&)>;

    BackgroundWork();
    ~BackgroundWork() override;

    /// Replaces the job before it.
    void start(Job job);
    /// Asks the job to end early, and still takes what it delivers.
    void stop();
    void abandon();

signals:
    /// The job threw.
    void failed(const QString& cause);
    void delivered(QPrivateSignal);

private:
    void work(const std::stop_token& ending);
    void takeDelivery();

    std::stop_source m_stop;
    unsigned m_generation = 0;
    std::mutex m_mutex; ///< guards the next job and the deliveries
    std::condition_variable_any m_jobArrived;
    std::function<void()> m_nextJob;
    std::deque<std::function<void()>> m_deliveries;
    std::jthread m_thread; // last, so that it ends before the rest does
};

} // namespace tqra::ui
