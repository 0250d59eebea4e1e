#include "core/tables/table.h"

#include "core/base/files.h"
#include "core/tables/cell_values.h"
#include "core/tables/detail/headings.h"
#include "core/tables/detail/text_rows.h"
#include "core/tables/workbook_reader.h"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

using namespace tables;

Table tableInWorkbook(std::string_view bytes, const HeadingScore& score, const TableChoice& choice) {
    std::vector<Sheet> sheets = readWorkbook(bytes);
    std::vector<std::string> names;
    std::vector<std::string> fitting;
    Sheet* chosen = nullptr;
    Heading best;
    for (Sheet& sheet : sheets) {
        names.push_back(sheet.name);
        const Heading heading = findHeading(sheet.rows, score, choice.headingLine);
        if (choice.sheet.empty() ? heading.columns == 0 || heading.score < best.score : sheet.name != choice.sheet) {
            continue;
        }
        if (heading.score > best.score) {
            fitting.clear();
        }
        fitting.push_back(sheet.name);
        chosen = &sheet;
        best = heading;
    }
    if (chosen == nullptr && !choice.sheet.empty()) {
        throw InputError(Message("there is no sheet \"{0}\" (sheets: {1}).", choice.sheet, listText(names)));
    }
    if (fitting.size() > 1) {
        throw InputError(Message("several sheets hold such a table; choose one of {0}.", listText(fitting)));
    }
    return tableOf(chosen != nullptr ? std::move(chosen->rows) : std::vector<TableRow>(), best, score);
}

/// Columns lined up with spaces, as laboratory programs write them. A lone column of "1 200" is none.
bool isLinedUp(const std::vector<TableRow>& rows, const Heading& heading) {
    const auto body = std::span(rows).subspan(heading.row ? *heading.row + 1 : 0);
    const auto fits = [&](const TableRow& row) { return !holdsValues(row) || row.cells.size() == heading.columns; };
    const auto isTwoNumbers = [](const TableRow& row) {
        return holdsValues(row) && !roughNumberIn(row.text(0) + " " + row.text(1));
    };
    return heading.columns > 1 && std::ranges::all_of(body.first(body.size() - (body.size() > 2 ? 1 : 0)), fits) &&
           std::ranges::any_of(body, isTwoNumbers);
}

Table tableInText(std::string_view bytes, const HeadingScore& score, const TableChoice& choice) {
    std::string text = decodeText(bytes);
    text.erase(text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
    if (text.find('\0') != std::string::npos) {
        throw InputError(Message("this is neither text nor an XLSX workbook. Save it as CSV or XLSX."));
    }
    // The comma comes late: in a single column it is more likely a decimal mark.
    char separator = ';';
    Heading best;
    for (const char candidate : {';', '\t', '|', ',', ' '}) {
        if (candidate == ' ' && best.columns > 1 && best.score > 0) {
            break;
        }
        const std::vector<TableRow> first = rowsOfText(text, candidate, mostTitleRows).rows;
        const Heading heading = findHeading(first, score, choice.headingLine);
        const bool cutsCells = (candidate == ',' || candidate == ' ') && heading.score == 0 && best.columns > 1;
        if (heading.beats(best) && !cutsCells && (candidate != ' ' || isLinedUp(first, heading))) {
            best = heading;
            separator = candidate;
        }
    }
    TextRows read = rowsOfText(text, separator);
    if (read.openQuoteLine > 0) {
        throw InputError(Message("a quotation mark is never closed."), read.openQuoteLine);
    }
    Table table = tableOf(std::move(read.rows), best, score);
    table.separator = separator;
    table.endsMidLine = !text.ends_with('\n') && !text.ends_with('\r') && !text.ends_with(separator);
    return table;
}

} // namespace

void requireTableWithinLimits(std::size_t rows, std::size_t columns, std::size_t cells, int line) {
    constexpr std::size_t maxRows = 1'000'000;
    constexpr std::size_t maxColumns = 16384;
    constexpr std::size_t maxMillionCells = 12;
    if (rows > maxRows || columns > maxColumns || cells > maxMillionCells * 1'000'000) {
        throw InputError(Message("the table is too large (allowed: {0} rows, {1} columns and {2} million cells).",
                                 maxRows, maxColumns, maxMillionCells),
                         line);
    }
}

const std::string& TableRow::text(std::size_t column) const {
    static const std::string none;
    return column < cells.size() ? cells[column].text : none;
}

InputError Table::fault(const TableRow& row, std::size_t column, Message cause) const {
    constexpr std::size_t longestValue = 200;
    const auto shortened = [](const std::string& text) {
        return text.size() > longestValue ? fmt::format("{:.{}}...", text, std::size_t{longestValue}) : text;
    };
    for (Message& value : cause.values) {
        value.pattern = value.kind == Message::Kind::Verbatim ? shortened(value.pattern) : value.pattern;
    }
    return InputError(Message("column {0}: {1}", shortened(headings.at(column)), cause), row.line);
}

void Table::requireAligned() const {
    for (const TableRow& row : rows) {
        if (separator != 0 && row.cells.size() > headings.size() && holdsValues(row)) {
            throw InputError(Message("this row has more cells than the heading. With decimal commas, separate the "
                                     "cells by semicolons."),
                             row.line);
        }
    }
}

std::vector<std::string> Table::sampleOf(std::size_t column) const {
    constexpr std::size_t most = 200;
    constexpr double goldenRatio = 0.6180339887; // an even step could meet the same hour or lane each time
    std::vector<std::string> texts;
    for (std::size_t index = 0; index < std::min(rows.size(), most); ++index) {
        const double share = std::fmod(static_cast<double>(index) * goldenRatio, 1.0);
        const TableRow& row =
            rows[rows.size() <= most ? index : static_cast<std::size_t>(share * static_cast<double>(rows.size()))];
        if (!row.text(column).empty()) {
            texts.push_back(row.text(column));
        }
    }
    return texts;
}

Table readTable(std::string_view bytes, const HeadingScore& score, const TableChoice& choice) {
    return isWorkbook(bytes) ? tableInWorkbook(bytes, score, choice) : tableInText(bytes, score, choice);
}

std::string nameKey(std::string_view name) {
    std::string key;
    for (const char letter : name) {
        if (letter >= 'A' && letter <= 'Z') {
            key += static_cast<char>(letter - 'A' + 'a');
        } else if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
            key += letter;
        }
    }
    return key;
}

std::vector<NumberRow> readNumberColumns(std::string_view bytes, std::span<const std::string_view> names) {
    const Table table = readTable(bytes, [&](const TableRow& row) {
        return static_cast<int>(std::ranges::count_if(names, [&](std::string_view name) {
            return std::ranges::any_of(row.cells,
                                       [&](const TableCell& cell) { return nameKey(cell.text) == nameKey(name); });
        }));
    });
    std::vector<std::size_t> columns;
    for (const std::string_view name : names) {
        const auto matches = std::ranges::count(table.headings, nameKey(name), nameKey);
        if (matches > 1) {
            throw InputError(Message("there are two columns named {0}; keep one.", name), table.headingLine);
        }
        if (matches == 0) {
            throw InputError(Message("no row has the headings {0}.", listText({names.begin(), names.end()})));
        }
        columns.push_back(std::ranges::find(table.headings, nameKey(name), nameKey) - table.headings.begin());
    }
    table.requireAligned();
    std::vector<NumberRow> numbers(table.rows.size());
    for (const std::size_t column : columns) {
        const NumberColumn values(table, column);
        for (std::size_t index = 0; index < numbers.size(); ++index) {
            numbers[index].line = table.rows[index].line;
            numbers[index].values.push_back(values.required(table.rows[index]));
        }
    }
    return numbers;
}

std::string csvText(std::string_view text) {
    const bool looksLikeFormula =
        !text.empty() && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
    const std::string cell = (looksLikeFormula ? "'" : "") + std::string(text);
    return cell.find_first_of(",;\"\r\n") == std::string::npos
               ? cell
               : '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
}

std::string cellText(std::string text) {
    if (std::ranges::any_of(text, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; })) {
        for (const char* space : {"\u00A0", "\u202F", "\u2009"}) {
            boost::replace_all(text, space, " ");
        }
        for (const char* unseen : {"\uFEFF", "\u200B"}) {
            boost::replace_all(text, unseen, "");
        }
    }
    text.erase(0, text.find_first_not_of(" \t"));
    return text.erase(text.find_last_not_of(" \t") + 1);
}

std::string listText(const std::vector<std::string>& items) {
    constexpr std::size_t most = 30;
    const std::span shown(items.data(), std::min(items.size(), most));
    return fmt::format("{}{}", fmt::join(shown, ", "), items.size() > most ? ", ..." : "");
}

} // namespace tqra
