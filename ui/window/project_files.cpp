#include "ui/window/project_files.h"

#include "core/base/files.h"
#include "core/project/project_file.h"
#include "ui/common/errands.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/runs/risk_runner.h"
#include "ui/window/new_tunnel.h"

#include <QDir>
#include <QSettings>

namespace tqra::ui {
namespace {

constexpr const char* recentKey = "recentFiles";
constexpr qsizetype mostRecent = 8;

bool isExample(const QString& path) {
    return path.startsWith(":/");
}

ProjectFile load(const QString& path) {
    QFile embedded(path);
    return isExample(path) && embedded.open(QIODevice::ReadOnly) ? parseProject(embedded.readAll().toStdString())
                                                                 : loadProject(pathFromUtf8(path.toStdString()));
}

QString fileFilter() {
    return ProjectFiles::tr("TunnelQRA projects (*.tqra);;All files (*)");
}

} // namespace

ProjectFiles::ProjectFiles(QWidget& window, Document& document, RiskRunner& runner)
    : m_window(window), m_document(document), m_runner(runner), m_recovery(document) {
    connect(&m_recovery, &Recovery::failed, this, [this](const QString& cause) {
        emit m_document.refused(tr("No copy of your unsaved work could be kept: %1").arg(cause));
    });
}

QStringList ProjectFiles::recent() {
    return QSettings().value(recentKey).toStringList();
}

std::vector<ProjectFiles::Example> ProjectFiles::examples() {
    std::vector<Example> all;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name)) {
        const Project project = load(file.filePath()).project;
        all.push_back({file.filePath(), translated(project.name), translated(project.description), project});
    }
    return all;
}

void ProjectFiles::createNew() {
    if (!mayDiscard()) {
        return;
    }
    if (std::optional<Json> json = NewTunnel::ask(&m_window)) {
        adopt(std::move(*json), {});
        m_document.history().resetClean();
    }
}

void ProjectFiles::chooseAndOpen() {
    const QString path = askWhatToOpen(m_window, tr("Open project"), fileFilter());
    if (!path.isEmpty()) {
        open(path);
    }
}

std::optional<ProjectFile> ProjectFiles::read(const QString& path) {
    QString cause;
    try {
        ProjectFile file = load(path);
        // Faults of the text itself, such as a key given twice, would vanish in the window without being mended.
        if (file.diagnostics.size() == readProject(file.document).diagnostics.size()) {
            return file;
        }
        cause = causeOf(InputError(file.diagnostics));
    } catch (const std::exception& error) {
        cause = causeOf(error);
    }
    tell(m_window, QMessageBox::Critical, tr("%1 cannot be opened.").arg(QDir::toNativeSeparators(path)), cause);
    return std::nullopt;
}

void ProjectFiles::open(const QString& path) {
    // In this order: saving may write the very file that is to be opened.
    std::optional<ProjectFile> file = mayDiscard() ? read(path) : std::nullopt;
    if (!file) {
        return;
    }
    const QString name = QDir::toNativeSeparators(path);
    if (hasErrors(file->diagnostics) &&
        tell(m_window, QMessageBox::Warning,
             tr("%1 has errors. You can open it to mend them; until then nothing is calculated.").arg(name),
             causeOf(InputError(file->diagnostics)), QMessageBox::Open | QMessageBox::Cancel) != QMessageBox::Open) {
        return;
    }
    adopt(std::move(file->document), isExample(path) ? QString() : QFileInfo(path).absoluteFilePath());
}

void ProjectFiles::adopt(Json json, const QString& path) {
    const Json runs = json.value("results", Json::array());
    json.erase("results");
    m_document.reset(std::move(json));
    setPath(path);
    const bool allRead = m_runner.restoreRuns(runs);
    m_savedRuns = m_runner.finishedRuns().dump();
    if (!allRead) {
        tell(m_window, QMessageBox::Warning, tr("The results saved in this project cannot be read."),
             tr("They are left out; the inputs are not affected. Run the assessment or the study again."));
    }
}

void ProjectFiles::setPath(const QString& path) {
    m_path = path;
    m_recovery.setOrigin(path);
    if (!path.isEmpty()) {
        QStringList paths = recent();
        paths.removeAll(path);
        paths.prepend(path);
        QSettings().setValue(recentKey, paths.mid(0, mostRecent));
    }
    emit pathChanged();
}

bool ProjectFiles::save() {
    return m_path.isEmpty() ? saveAs() : saveTo(m_path);
}

bool ProjectFiles::saveAs() {
    const QString path = askWhereToSave(m_window, m_path, fileFilter().split(";;"));
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::saveTo(const QString& path) {
    Json json = m_document.json();
    const Json runs = m_runner.finishedRuns();
    if (!runs.empty()) {
        json["results"] = runs;
    }
    // Results can be worked out again, and must never stand in the way of saving the inputs.
    const bool resultsFit = runs.empty() || fitsInAFile(json);
    try {
        saveProject(pathFromUtf8(path.toStdString()), resultsFit ? json : m_document.json());
    } catch (const std::exception& error) {
        tell(m_window, QMessageBox::Critical,
             tr("The project was not saved. Your work is still in the window; try Save As."), causeOf(error));
        return false;
    }
    m_document.history().setClean();
    m_recovery.update();
    setPath(path);
    m_savedRuns = runs.dump();
    emit saved();
    if (!resultsFit) {
        tell(m_window, QMessageBox::Information, tr("The project was saved without its results."),
             tr("With them the file would be too large to open again."));
    }
    return true;
}

bool ProjectFiles::mayDiscard() {
    const bool isEdited = !m_document.history().isClean();
    if (!isEdited && (m_path.isEmpty() || m_runner.finishedRuns().dump() == m_savedRuns)) {
        return true;
    }
    const QString question = isEdited ? tr("Save the changes to \"%1\"?") : tr("Save the new results of \"%1\"?");
    const auto answer =
        tell(m_window, QMessageBox::Question, question.arg(qs(m_document.baseProject().name)),
             tr("They are lost if you discard them."), QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ProjectFiles::offerRecovery() {
    while (const std::optional<Recovery::Orphan> orphan = Recovery::findOrphan()) {
        std::optional<ProjectFile> file = read(orphan->file);
        const auto answer =
            !file ? QMessageBox::Discard
                  : tell(m_window, QMessageBox::Question,
                         tr("TunnelQRA ended with unsaved work on \"%1\". Open that work?").arg(qs(file->project.name)),
                         tr("It dates from %1. If you ignore it, it is offered again next time.")
                             .arg(QLocale().toString(orphan->written, QLocale::ShortFormat)),
                         QMessageBox::Open | QMessageBox::Discard | QMessageBox::Ignore);
        if (answer == QMessageBox::Open) {
            const Json origin = file->document.value(Recovery::originKey, Json());
            file->document.erase(Recovery::originKey);
            adopt(std::move(file->document), origin.is_string() ? qs(origin.get<std::string>()) : QString());
            m_document.history().resetClean();
            if (m_recovery.update()) {
                QFile::remove(orphan->file);
            }
        }
        if (answer != QMessageBox::Discard || !QFile::remove(orphan->file)) {
            return;
        }
    }
}

} // namespace tqra::ui
