#include "ui/common/background_work.h"

#include "ui/common/text.h"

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
        } catch (const std::exception&) {
            // Put into words on the main thread, where the language is known.
            deliver([this, thrown = std::current_exception()] {
                try {
                    std::rethrow_exception(thrown);
                } catch (const std::exception& error) {
                    emit failed(causeOf(error));
                }
            });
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
