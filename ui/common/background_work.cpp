#include "ui/common/background_work.h"

namespace tqra::ui {

BackgroundWork::BackgroundWork() {
    m_pool.setMaxThreadCount(1);
}

BackgroundWork::~BackgroundWork() {
    abandon();
    m_pool.waitForDone();
}

void BackgroundWork::start(Job job) {
    abandon();
    m_stop = std::stop_source();
    const Deliver deliver = [this, generation = m_generation](std::function<void()> action) {
        const auto ifStillWanted = [this, generation, action = std::move(action)] {
            if (generation == m_generation) {
                action();
            }
        };
        QMetaObject::invokeMethod(this, ifStillWanted, Qt::QueuedConnection);
    };
    m_pool.start([this, job = std::move(job), stop = m_stop.get_token(), deliver] {
        try {
            job(stop, deliver);
        } catch (const std::exception& error) {
            deliver([this, cause = QString::fromUtf8(error.what())] { emit failed(cause); });
        }
    });
}

void BackgroundWork::stop() {
    m_stop.request_stop();
}

void BackgroundWork::abandon() {
    ++m_generation;
    m_pool.clear();
    stop();
}

} // namespace tqra::ui
