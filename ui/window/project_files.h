#pragma once

#include "core/base/json.h"
#include "core/model/project.h"
#include "ui/document/recovery.h"

#include <QObject>

namespace tqra {
struct ProjectFile;
}

namespace tqra::ui {

class RiskRunner;

/// New, Open and Save, with their questions and messages. None of them gives up unsaved work without asking.
class ProjectFiles final : public QObject {
    Q_OBJECT

public:
    struct Example {
        QString path;
        QString name;
        QString description;
        Project project;
    };

    ProjectFiles(QWidget& window, Document& document, RiskRunner& runner);

    void createNew();
    void chooseAndOpen();
    /// A path of examples() opens as a project that has no file yet.
    void open(const QString& path);
    bool save();
    bool saveAs();
    /// False if the user would sooner go on.
    [[nodiscard]] bool mayDiscard();
    /// Offers what a crash has left.
    void offerRecovery();

    /// Empty if the project has no file yet.
    [[nodiscard]] const QString& path() const noexcept { return m_path; }
    [[nodiscard]] static QStringList recent();
    [[nodiscard]] static std::vector<Example> examples();

signals:
    void pathChanged();
    void saved();

private:
    /// Nothing, after a message, if it is no project.
    [[nodiscard]] std::optional<ProjectFile> read(const QString& path);
    void adopt(Json json, const QString& path);
    void setPath(const QString& path);
    bool saveTo(const QString& path);

    QWidget& m_window;
    Document& m_document;
    RiskRunner& m_runner;
    Recovery m_recovery;
    QString m_path;
    std::string m_savedRuns;
};

} // namespace tqra::ui
