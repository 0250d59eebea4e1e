// ui/runs: the assessments and played fires that follow the document, and their wording.
#pragma once

#include "core/base/json.h"
#include "core/risk/field_cache.h"
#include "core/studies/comparison.h"
#include "ui/common/background_work.h"
#include "ui/runs/saved_results.h"

#include <QTimer>

#include <memory>

namespace tqra::ui {

class Document;

/// In the expected deaths, by the last edit.
struct ShownChange {
    double share = 0;
    double standardError = 0;
    bool withinNoise = false;
};

/// Runs previews and assessments of the document, and knows for which inputs each result holds.
class RiskRunner final : public QObject {
    Q_OBJECT

public:
    explicit RiskRunner(Document& document);

    void run();
    void stop();
    /// Whether a preview follows each edit.
    void setLive(bool live);
    /// Whether a preview goes on, while nothing is edited, until it is the final result.
    void setRefining(bool refining);

    /// The best result for the present inputs or, failing that, the last one. Null if there is none.
    [[nodiscard]] const RiskResult* shown() const noexcept;
    [[nodiscard]] bool isCurrent() const noexcept;
    /// The shown result, if it is current and has figures.
    [[nodiscard]] const RiskResult* current() const noexcept;
    /// The result that was shown before the last edit.
    [[nodiscard]] const RiskResult* earlier() const;
    /// Since then. It is taken between the two previews or the two full runs, which met the same fires.
    [[nodiscard]] std::optional<ShownChange> change() const;
    /// This option was run in full, but with other inputs.
    [[nodiscard]] bool lastRunIsOutOfDate() const;

    [[nodiscard]] bool isRunning() const noexcept { return m_task == Task::Run; }
    [[nodiscard]] bool isPreviewing() const noexcept { return m_task == Task::Preview || m_delay.isActive(); }
    [[nodiscard]] bool isRefining() const noexcept { return m_task == Task::Refine; }
    [[nodiscard]] double progress() const noexcept { return m_progress; }
    /// Why the last work on these inputs gave no result; empty if it did.
    [[nodiscard]] const QString& failure() const noexcept { return m_failure; }

    [[nodiscard]] const SavedResults& saved() const noexcept { return m_saved; }
    /// The study's answer, if it is in full and for the present inputs.
    [[nodiscard]] const StudyResult* currentAnswer(const Study& study) const;
    [[nodiscard]] std::string inputsOf(const Study& study) const;
    /// Changes what is saved, and shows a run that this brings for the present inputs.
    void keep(const std::function<void(SavedResults&)>& change);

    /// The last finished run of the base design and of each option, and the rest that is saved with the project.
    [[nodiscard]] Json finishedRuns() const;
    /// Returns false if some could not be read; those are left out.
    bool restoreRuns(const Json& runs);

signals:
    void changed();
    void runFailed(const QString& cause);

private:
    enum class Task { None, Preview, Refine, Run };
    struct Assessment {
        std::string inputs; ///< their hash, and the engine's version
        std::string option;
        RiskResult result;
        ErrorParts errorParts; ///< empty if it was worked out elsewhere
    };
    using Shared = std::shared_ptr<const Assessment>;

    void forget();
    void followDocument();
    void previewSoon();
    void startPreview();
    void startRun(Task task);
    void showProgress(const RiskResult& soFar);
    void finish(RiskResult result, ErrorParts errorParts = {});
    void remember(const Shared& assessment);
    void showBest();
    void takeSavedRun();
    [[nodiscard]] Shared known(const std::string& inputs, std::initializer_list<Standing> byPreference) const;
    [[nodiscard]] Shared lastRun(const std::string& option) const;

    Document& m_document;
    std::string m_inputs; ///< empty while the project has errors
    std::string m_option;
    Shared m_earlier;            ///< what was shown before the last edit
    std::vector<Shared> m_known; ///< oldest first
    Shared m_shown;
    Task m_task = Task::None;
    double m_progress = 0;
    bool m_live = true;
    bool m_refines = true;
    QString m_failure;
    QTimer m_delay;
    QTimer m_idle;
    SavedResults m_saved;
    FieldCache m_cache;
    BackgroundWork m_work; // last, so that its job ends before the cache does
};

} // namespace tqra::ui
