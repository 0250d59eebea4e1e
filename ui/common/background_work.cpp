#include "ui/common/background_work.h"

#include "ui/common/text.h"

#include <utility>

namespace tqra::ui {

BackgroundWork::BackgroundWork() : m_thread([this](const std::stop_token& ending) { work(ending); }) {
    connect(this, &BackgroundWork::delivered, this, &BackgroundWork::takeDelivery, Qt::QueuedConnection);
}

BackgroundWork::~BackgroundWork() {
    abandon();
}

void BackgroundWork::start(Job job) {
    abandon();
    m_stop = std::stop_source();
    const Deliver deliver = [this, generation = m_generation](std::function<void()> action) {
        const std::scoped_lock lock(m_mutex);
        m_deliveries.emplace_back([this, generation, action = std::move(action)] {
            if (generation == m_generation) {
                action();
            }
        });
        emit delivered(QPrivateSignal());
    };
    const std::scoped_lock lock(m_mutex);
    m_nextJob = [this, job = std::move(job), stop = m_stop.get_token(), deliver] {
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
    };
    m_jobArrived.notify_one();
}

void BackgroundWork::stop() {
    m_stop.request_stop();
}

void BackgroundWork::abandon() {
    ++m_generation;
    stop();
    const std::scoped_lock lock(m_mutex);
    m_nextJob = nullptr;
}

void BackgroundWork::work(const std::stop_token& ending) {
    std::unique_lock lock(m_mutex);
    while (m_jobArrived.wait(lock, ending, [this] { return m_nextJob != nullptr; })) {
        std::function<void()> job = std::exchange(m_nextJob, nullptr);
        lock.unlock();
        job();
        job = nullptr;
        lock.lock();
    }
}

void BackgroundWork::takeDelivery() {
    std::unique_lock lock(m_mutex);
    const std::function<void()> action = std::move(m_deliveries.front());
    m_deliveries.pop_front();
    lock.unlock();
    action();
}

} // namespace tqra::ui
