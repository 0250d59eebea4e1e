#pragma once

#include "ui/report/text_styles.h"

#include <map>

namespace tqra::ui {

inline constexpr const char* wordNamespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

/// Word's unit of length, a twentieth of a point.
[[nodiscard]] QString twips(double millimetres);

/// The styles of a DOCX: ours, or a firm's wherever its template has one of the same name.
class WordStyles {
public:
    static constexpr const char* tableName = "Report Table";
    // Numberings.
    static constexpr const char* chapters = "1";
    static constexpr const char* appendices = "2";
    static constexpr const char* bullets = "3";

    /// @param templateFile a DOCX or DOTX file; empty for none. Throws InputError, which names it, if it cannot be
    /// used.
    explicit WordStyles(const QString& templateFile = {});

    [[nodiscard]] QString idOf(const char* name) const { return m_ids.at(name); }
    [[nodiscard]] QString idOf(TextRole role) const { return idOf(styleOf(role).wordName); }
    [[nodiscard]] const QByteArray& stylesPart() const noexcept { return m_styles; }
    [[nodiscard]] QByteArray numberingPart() const;
    /// The template's fonts and colours; empty if it has none.
    [[nodiscard]] const QByteArray& themePart() const noexcept { return m_theme; }

private:
    QByteArray m_styles;
    QByteArray m_theme;
    std::map<std::string, QString> m_ids; ///< by name
};

} // namespace tqra::ui
