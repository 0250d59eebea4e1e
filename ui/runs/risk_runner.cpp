#include "ui/runs/risk_runner.h"

#include "core/exchange/results/result_json.h"
#include "core/risk/assessment.h"
#include "core/studies/study_inputs.h"
#include "ui/document/document.h"

#include <nlohmann/json.hpp>

namespace tqra::ui {
namespace {

/// Lets a burst of edits, such as a held arrow key, end before work starts.
constexpr int previewDelayMs = 60;
constexpr int idleMs = 1000;
constexpr std::size_t resultsKept = 24;

double relativeError(const RiskResult& result) {
    return result.expectedDeaths > 0 ? result.standardError / result.expectedDeaths : 1;
}

} // namespace

RiskRunner::RiskRunner(Document& document) : m_document(document) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(previewDelayMs);
    connect(&m_delay, &QTimer::timeout, this, &RiskRunner::startPreview);
    m_idle.setSingleShot(true);
    m_idle.setInterval(idleMs);
    connect(&m_idle, &QTimer::timeout, this, [this] { startRun(Task::Refine); });
    connect(&document, &Document::replaced, this, &RiskRunner::forget);
    connect(&document, &Document::changed, this, &RiskRunner::followDocument);
    connect(&m_work, &BackgroundWork::failed, this, [this](const QString& cause) {
        const bool wasRun = std::exchange(m_task, Task::None) == Task::Run;
        m_failure = cause;
        showBest();
        emit changed();
        if (wasRun) {
            emit runFailed(cause);
        }
    });
}

void RiskRunner::forget() {
    m_work.abandon();
    m_task = Task::None;
    m_known.clear();
    m_saved = {};
    m_shown.reset();
    m_inputs.clear();
    m_earlier.reset();
    m_idle.stop();
    m_failure.clear();
}

void RiskRunner::followDocument() {
    const std::string inputs = m_document.canRun() ? runKey(m_document.project()) : "";
    const bool otherOption = std::exchange(m_option, m_document.option()) != m_document.option();
    if (inputs != m_inputs) {
        m_work.abandon();
        m_task = Task::None;
        m_failure.clear();
        m_inputs = inputs;
        if (m_shown && m_shown->inputs != inputs) {
            m_earlier = m_shown;
        }
        if (otherOption) {
            m_earlier.reset(); // options may differ in method or scope, so that is no change of one design
            m_shown = lastRun(m_option);
        }
        takeSavedRun();
        showBest();
    }
    previewSoon();
    emit changed();
}

void RiskRunner::setLive(bool live) {
    m_live = live;
    setRefining(m_refines);
}

void RiskRunner::setRefining(bool refining) {
    m_refines = refining;
    if (isRefining() && !(m_live && m_refines)) {
        m_work.abandon();
        m_task = Task::None;
        showBest();
    }
    previewSoon();
    emit changed();
}

void RiskRunner::previewSoon() {
    const bool isFree =
        m_live && !m_inputs.empty() && m_task == Task::None && m_failure.isEmpty() && !m_document.inGesture();
    // Also behind a finished run: the next edit is measured against this preview.
    const bool hasPreview = known(m_inputs, {Standing::Preview}) != nullptr;
    (isFree && !hasPreview) ? m_delay.start() : m_delay.stop();
    const bool isRough = m_refines && hasPreview && !known(m_inputs, {Standing::Final, Standing::Stopped});
    (isFree && isRough) ? m_idle.start() : m_idle.stop();
}

void RiskRunner::startPreview() {
    m_task = Task::Preview;
    m_work.start([this, project = m_document.project()](const std::stop_token& stop, const auto& deliver) {
        ErrorParts parts;
        const RiskResult result = preview(project, {.cache = &m_cache, .stop = stop, .errorParts = &parts});
        deliver([this, result, parts] { finish(result, parts); });
    });
}

void RiskRunner::run() {
    if (isRefining()) {
        m_task = Task::Run;
        emit changed();
    } else if (!m_inputs.empty() && !isRunning()) {
        startRun(Task::Run);
    }
}

void RiskRunner::startRun(Task task) {
    m_delay.stop();
    m_idle.stop();
    m_task = task;
    m_progress = 0;
    m_failure.clear();
    m_work.start([this, project = m_document.project()](const std::stop_token& stop, const auto& deliver) {
        const auto report = [&](const RiskResult& soFar) { deliver([this, soFar] { showProgress(soFar); }); };
        ErrorParts parts;
        const RiskResult result =
            assess(project, {.cache = &m_cache, .stop = stop, .onProgress = report, .errorParts = &parts});
        deliver([this, result, parts] { finish(result, parts); });
    });
    emit changed();
}

void RiskRunner::showProgress(const RiskResult& soFar) {
    m_progress = soFar.progress;
    const bool previewIsBetter = isRefining() && current() != nullptr && current()->standing == Standing::Preview &&
                                 (soFar.fires < current()->fires || relativeError(soFar) > relativeError(*current()));
    if (soFar.hasEstimate && !previewIsBetter) {
        m_shown = std::make_shared<const Assessment>(Assessment{m_inputs, m_option, soFar});
    }
    emit changed();
}

void RiskRunner::stop() {
    if (isRunning() || isRefining()) {
        m_work.stop();
    }
}

std::string RiskRunner::inputsOf(const Study& study) const {
    return SavedResults::inputsOf(study, m_document.json(), m_document.project(), m_document.baseProject());
}

const StudyResult* RiskRunner::currentAnswer(const Study& study) const {
    const SavedResults::Answer* answer = m_saved.answerOf(study);
    const bool holds =
        answer != nullptr && !answer->isRough && m_document.canRun() && answer->inputs == inputsOf(study);
    return holds ? &answer->result : nullptr;
}

void RiskRunner::keep(const std::function<void(SavedResults&)>& change) {
    change(m_saved);
    takeSavedRun();
    if (!isRunning()) {
        showBest();
    }
    previewSoon();
    emit changed();
}

void RiskRunner::takeSavedRun() {
    const bool isWanted = !m_inputs.empty() && !isRunning() && !known(m_inputs, {Standing::Final});
    if (const RiskResult* result = isWanted ? m_saved.runOf(m_document.project()) : nullptr) {
        m_work.abandon();
        m_task = Task::None;
        remember(std::make_shared<const Assessment>(Assessment{m_inputs, m_option, *result}));
    }
}

void RiskRunner::finish(RiskResult result, ErrorParts errorParts) {
    m_task = Task::None;
    if (result.standing == Standing::Final) {
        m_saved.keepRun(m_document.project(), result);
    }
    if (result.hasEstimate || result.standing != Standing::Stopped) {
        remember(std::make_shared<const Assessment>(
            Assessment{m_inputs, m_option, std::move(result), std::move(errorParts)}));
    } else if (const Shared rough = known(m_inputs, {Standing::Preview}); rough && m_refines) {
        // Stopped before its first figure. The preview stands for it, or refining would start again by itself.
        Assessment stopped = *rough;
        stopped.result.standing = Standing::Stopped;
        remember(std::make_shared<const Assessment>(std::move(stopped)));
    }
    showBest();
    previewSoon();
    emit changed();
}

void RiskRunner::remember(const Shared& assessment) {
    m_known.push_back(assessment);
    if (m_known.size() > resultsKept) {
        const auto spare =
            std::ranges::find_if(m_known, [&](const Shared& old) { return old != lastRun(old->option); });
        if (spare < m_known.end() - 1) {
            m_known.erase(spare);
        }
    }
}

void RiskRunner::showBest() {
    if (Shared best = known(m_inputs, {Standing::Final, Standing::Stopped, Standing::Preview})) {
        m_shown = std::move(best);
    } else if (isCurrent()) {
        m_shown.reset(); // a part of a run that was given up
    }
}

RiskRunner::Shared RiskRunner::known(const std::string& inputs, std::initializer_list<Standing> byPreference) const {
    for (const Standing standing : byPreference) {
        const auto found = std::find_if(m_known.rbegin(), m_known.rend(), [&](const Shared& one) {
            return one->inputs == inputs && one->result.standing == standing;
        });
        if (found != m_known.rend()) {
            return *found;
        }
    }
    return nullptr;
}

RiskRunner::Shared RiskRunner::lastRun(const std::string& option) const {
    const auto found = std::find_if(m_known.rbegin(), m_known.rend(), [&](const Shared& one) {
        return one->option == option && one->result.standing == Standing::Final;
    });
    return found != m_known.rend() ? *found : nullptr;
}

const RiskResult* RiskRunner::shown() const noexcept {
    return m_shown ? &m_shown->result : nullptr;
}

bool RiskRunner::isCurrent() const noexcept {
    return m_shown && !m_inputs.empty() && m_shown->inputs == m_inputs;
}

const RiskResult* RiskRunner::current() const noexcept {
    return isCurrent() && shown()->hasEstimate ? shown() : nullptr;
}

const RiskResult* RiskRunner::earlier() const {
    const bool differs = current() != nullptr && m_earlier && m_earlier->inputs != m_inputs;
    return differs && m_earlier->result.hasEstimate ? &m_earlier->result : nullptr;
}

std::optional<ShownChange> RiskRunner::change() const {
    if (earlier() == nullptr || earlier()->expectedDeaths <= 0) {
        return std::nullopt;
    }
    std::uint64_t unpaired = 0;
    const auto withErrors = [&](const Assessment& one) {
        return tqra::Assessment{one.result, one.errorParts.empty() ? ErrorParts{{++unpaired, one.result.standardError}}
                                                                   : one.errorParts};
    };
    for (const Standing standing : {Standing::Final, Standing::Preview}) {
        const Shared before = known(m_earlier->inputs, {standing});
        const Shared after = known(m_inputs, {standing});
        if (before && after && before->result.expectedDeaths > 0 && after->result.hasEstimate) {
            const tqra::Assessment base = withErrors(*before);
            const tqra::Assessment edited = withErrors(*after);
            const Change share = shareChangeBetween(base, edited);
            return ShownChange{share.deaths, share.standardError,
                               share.withinNoise() || changeBetween(base, edited).withinNoise()};
        }
    }
    return std::nullopt;
}

bool RiskRunner::lastRunIsOutOfDate() const {
    return lastRun(m_option) && !known(m_inputs, {Standing::Final});
}

Json RiskRunner::finishedRuns() const {
    std::vector<std::string> options{""};
    for (const DesignOption& option : m_document.baseProject().options) {
        options.push_back(option.id);
    }
    Json runs = Json::array();
    for (const std::string& option : options) {
        // After an undo, the run that fits the inputs need not be the last.
        Shared run = option == m_option ? known(m_inputs, {Standing::Final}) : nullptr;
        run = run ? run : lastRun(option);
        if (run) {
            runs.push_back({{"option", option}, {"inputs", run->inputs}, {"result", toJson(run->result)}});
        }
    }
    m_saved.addTo(runs, m_document.json());
    return runs;
}

bool RiskRunner::restoreRuns(const Json& runs) {
    bool allRead = m_saved.restore(runs);
    for (const Json& run : runs) {
        if (!run.contains("option")) {
            continue;
        }
        try {
            remember(std::make_shared<const Assessment>(Assessment{run.at("inputs").get<std::string>(),
                                                                   run.at("option").get<std::string>(),
                                                                   readResult(run.at("result"))}));
        } catch (const std::exception&) {
            allRead = false;
        }
    }
    takeSavedRun();
    m_shown = lastRun(m_option);
    showBest();
    emit changed();
    return allRead;
}

} // namespace tqra::ui
