#pragma once

#include <QXmlStreamWriter>

#include <optional>
#include <string>
#include <vector>

/// The zipped XML of which ODT and DOCX files are made.
namespace tqra::ui {

using Parts = std::vector<std::pair<std::string, QByteArray>>;

[[nodiscard]] QByteArray zipped(const Parts& parts);
/// Nothing if this is no sound archive with such a part, or the part is too large.
[[nodiscard]] std::optional<QByteArray> unzipped(const QByteArray& archive, const char* part);

class Xml {
public:
    using Attributes = std::initializer_list<std::pair<const char*, QString>>;

    Xml(const char* root, Attributes attributes);

    Xml& open(const char* name, Attributes attributes = {});
    /// To what has just been opened.
    Xml& attribute(const QString& key, const QString& value);
    Xml& close(int count = 1);
    Xml& leaf(const char* name, Attributes attributes = {}) { return open(name, attributes).close(); }
    Xml& text(const QString& words);
    [[nodiscard]] QByteArray finish();

private:
    QByteArray m_bytes;
    QXmlStreamWriter m_writer;
};

} // namespace tqra::ui
