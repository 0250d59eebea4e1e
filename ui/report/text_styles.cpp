#include "ui/report/text_styles.h"

namespace tqra::ui {

std::span<const TextStyle> textStyles() {
    using enum TextRole;
    constexpr QColor muted(0x50, 0x57, 0x5e);
    static const std::vector<TextStyle> styles{
        {Title, "Title", "Title", 26, true, 30, 4, true, Report::accent},
        {Subtitle, "Subtitle", "Subtitle", 14, false, 5, 50, false, muted},
        {ContentsHeading, "TOC Heading", "Contents Heading", 15, true, 0, 3, true, Report::accent},
        {Contents1, "toc 1", "Contents 1", 10, true, 1.6, 0.4, false},
        {Contents2, "toc 2", "Contents 2", 9.5, false, 0, 0.4, false},
        {Heading1, "heading 1", "Heading 1", 15, true, 7, 2.5, true, Report::accent},
        {Heading2, "heading 2", "Heading 2", 11.5, true, 4, 1.5, true, Report::accent},
        {Body, "Body Text", "Text body", 10, false, 0, 2, false},
        {Strong, "Finding", "Finding", 10.5, true, 0.5, 2, false},
        {Item, "List Bullet", "List Bullet", 10, false, 0, 1.4, false},
        {Picture, "Figure", "Figure Frame", 10, false, 2, 0, true},
        {Caption, "caption", "Caption", 8.5, false, 1, 4, false, muted},
        {TableCaption, "Table Caption", "Table Caption", 8.5, false, 2, 1, true, muted},
        {TableText, "Table Text", "Table Contents", 8.5, false, 0, 0, false},
        {TableHeading, "Table Heading", "Table Heading", 8.5, true, 0, 0, true},
        {SmallTableText, "Table Text Small", "Table Contents Small", 7, false, 0, 0, false},
        {SmallTableHeading, "Table Heading Small", "Table Heading Small", 7, true, 0, 0, true},
        {Footer, "footer", "Footer", 7.5, false, 0, 0, false, muted}};
    return styles;
}

const TextStyle& styleOf(TextRole role) {
    return *std::ranges::find(textStyles(), role, &TextStyle::role);
}

TextRole roleOf(const Report::Paragraph& paragraph) {
    using enum Report::Paragraph::Style;
    return paragraph.style == Body ? TextRole::Body : paragraph.style == Strong ? TextRole::Strong : TextRole::Item;
}

TextRole roleOf(const Report::Table& table, std::size_t row) {
    if (table.isWide()) {
        return row == 0 ? TextRole::SmallTableHeading : TextRole::SmallTableText;
    }
    return row == 0 ? TextRole::TableHeading : TextRole::TableText;
}

QString printable(QString text) {
    std::replace_if(
        text.begin(), text.end(), [](QChar letter) { return letter < ' ' || letter.unicode() >= 0xfffe; }, ' ');
    return text;
}

} // namespace tqra::ui
