#include "ui/report/package.h"

#include "core/base/message.h"
#include "ui/report/text_styles.h"

#include <zip.h>

#include <memory>

namespace tqra::ui {

QByteArray zipped(const Parts& parts) {
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    const auto require = [](bool done) {
        if (!done) {
            throw Failure(Message("the document could not be packed."));
        }
    };
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                           zip_discard);
    require(archive != nullptr);
    zip_source_keep(memory.get());
    for (const auto& [name, bytes] : parts) {
        const zip_int64_t index = zip_file_add(archive.get(), name.c_str(),
                                               zip_source_buffer(archive.get(), bytes.constData(), bytes.size(), 0), 0);
        // ODT wants its media type stored as it is.
        require(index >= 0 &&
                zip_set_file_compression(archive.get(), index,
                                         name == "mimetype" || name.ends_with(".png") ? ZIP_CM_STORE : ZIP_CM_DEFLATE,
                                         0) == 0);
    }
    require(zip_close(archive.get()) == 0);
    std::ignore = archive.release();
    zip_stat_t status;
    require(zip_source_stat(memory.get(), &status) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(status.size), Qt::Uninitialized);
    require(zip_source_read(memory.get(), bytes.data(), status.size) == bytes.size());
    return bytes;
}

std::optional<QByteArray> unzipped(const QByteArray& archive, const char* part) {
    constexpr zip_uint64_t mostBytes = 20'000'000;
    zip_source_t* memory = zip_source_buffer_create(archive.constData(), archive.size(), 0, nullptr);
    const std::unique_ptr<zip_t, decltype(&zip_discard)> opened(zip_open_from_source(memory, ZIP_RDONLY, nullptr),
                                                                zip_discard);
    if (!opened) {
        zip_source_free(memory);
        return std::nullopt;
    }
    zip_stat_t status;
    if (zip_stat(opened.get(), part, 0, &status) != 0 || status.size > mostBytes) {
        return std::nullopt;
    }
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen(opened.get(), part, 0), zip_fclose);
    QByteArray bytes(static_cast<qsizetype>(status.size), Qt::Uninitialized);
    return file && zip_fread(file.get(), bytes.data(), status.size) == bytes.size() ? std::optional(bytes)
                                                                                    : std::nullopt;
}

Xml::Xml(const char* root, Attributes attributes) : m_writer(&m_bytes) {
    m_writer.writeStartDocument();
    open(root, attributes);
}

Xml& Xml::open(const char* name, Attributes attributes) {
    m_writer.writeStartElement(name);
    for (const auto& [key, value] : attributes) {
        attribute(key, value);
    }
    return *this;
}

Xml& Xml::attribute(const QString& key, const QString& value) {
    m_writer.writeAttribute(key, printable(value));
    return *this;
}

Xml& Xml::close(int count) {
    for (int closed = 0; closed < count; ++closed) {
        m_writer.writeEndElement();
    }
    return *this;
}

Xml& Xml::text(const QString& words) {
    m_writer.writeCharacters(printable(words));
    return *this;
}

QByteArray Xml::finish() {
    m_writer.writeEndDocument();
    return m_bytes;
}

} // namespace tqra::ui
