#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QObject>
#include <QTimer>

#include <memory>
#include <optional>

namespace tqra::ui {

class Document;

/// Keeps a copy of unsaved work in the user's data folder. A copy outlives its window only if the program crashes.
class Recovery final : public QObject {
    Q_OBJECT

public:
    struct Orphan {
        QString file;
        QDateTime written;
    };

    explicit Recovery(Document& document);
    ~Recovery() override;

    /// The newest copy that no running program looks after.
    [[nodiscard]] static std::optional<Orphan> findOrphan();
    /// The key under which a copy names the file that the work belongs to.
    static constexpr const char* originKey = "recovered_from";

    void setOrigin(const QString& projectFile) { m_origin = projectFile; }
    /// Writes the copy now, or removes it if nothing is unsaved. False if it could not be written.
    bool update();

signals:
    void failed(const QString& cause);

private:
    Document& m_document;
    QString m_file;
    QString m_origin;
    QLockFile m_lock;
    QTimer m_delay;
};

} // namespace tqra::ui
