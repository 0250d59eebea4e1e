#pragma once

#include "ui/report/report.h"

#include <span>

namespace tqra::ui {

enum class TextRole {
    Title,
    Subtitle,
    ContentsHeading,
    Contents1,
    Contents2,
    Heading1,
    Heading2,
    Body,
    Strong,
    Item,
    Picture,
    Caption,
    TableCaption,
    TableText,
    TableHeading,
    SmallTableText,
    SmallTableHeading,
    Footer
};

/// How the paragraphs of one role look, in every format.
struct TextStyle {
    TextRole role;
    const char* wordName; ///< Word's own, where it has such a style
    const char* odtName;
    double points;
    bool bold;
    double aboveMm;
    double belowMm;
    bool keptWithNext;
    QColor ink = Qt::black;
};

inline const QString reportFont = QStringLiteral("Arial");
inline constexpr QColor headingGround(0xe3, 0xea, 0xf1);
inline constexpr QColor ruleColour(0xb0, 0xb7, 0xbe);

[[nodiscard]] std::span<const TextStyle> textStyles();
[[nodiscard]] const TextStyle& styleOf(TextRole role);
[[nodiscard]] TextRole roleOf(const Report::Paragraph& paragraph);
[[nodiscard]] TextRole roleOf(const Report::Table& table, std::size_t row);

/// With spaces for control characters, which neither a page nor XML has a place for.
[[nodiscard]] QString printable(QString text);

} // namespace tqra::ui
