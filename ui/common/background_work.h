#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace tqra::ui {

/// Runs one job at a time off the window's thread. Nothing is ever heard from a job that has been replaced.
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

private:
    QThreadPool m_pool;
    std::stop_source m_stop;
    unsigned m_generation = 0;
};

} // namespace tqra::ui
