#include "core/tables/table.h"

#include "core/base/files.h"
#include "core/tables/cell_values.h"
#include "core/tables/workbook_reader.h"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace tqra {
namespace {

constexpr std::size_t mostTitleRows = 100;

/// Reads rows as RFC 4180 has them, with any line ending, and passes over those that are blank.
class RowReader {
public:
    RowReader(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    std::vector<TableRow> read(std::size_t mostRows = SIZE_MAX) {
        std::vector<TableRow> rows;
        for (std::size_t cells = 0; !m_text.empty() && rows.size() < mostRows;) {
            TableRow row{m_line};
            for (bool more = true; more;) {
                row.cells.push_back({cellText(cell(more))});
                requireTableWithinLimits(rows.size(), row.cells.size(), ++cells, row.line);
            }
            while (!row.cells.empty() && row.cells.back().text.empty()) {
                row.cells.pop_back();
            }
            if (!row.cells.empty()) {
                rows.push_back(std::move(row));
            }
        }
        return rows;
    }

    /// Of a quotation mark that is never closed, or 0.
    [[nodiscard]] int openQuoteLine() const { return m_openQuoteLine; }

private:
    bool skip(char expected) {
        const bool found = m_text.starts_with(expected);
        m_text.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string cell(bool& rowGoesOn) {
        std::string text;
        while (skip(' ')) {
        }
        const int firstLine = m_line;
        bool inQuotes = skip('"');
        while (!m_text.empty()) {
            const char letter = m_text.front();
            m_text.remove_prefix(1);
            const bool endsLine = letter == '\n' || (letter == '\r' && !m_text.starts_with('\n'));
            m_line += endsLine ? 1 : 0;
            if (inQuotes && letter == '"' && !skip('"')) {
                inQuotes = false;
            } else if (!inQuotes && (endsLine || letter == m_separator)) {
                rowGoesOn = !endsLine;
                return text;
            } else if (letter != '\r') {
                text += letter;
            }
        }
        m_openQuoteLine = inQuotes ? firstLine : 0;
        rowGoesOn = false;
        return text;
    }

    std::string_view m_text;
    char m_separator;
    int m_line = 1;
    int m_openQuoteLine = 0;
};

bool holdsValues(const TableRow& row) {
    return std::ranges::any_of(row.cells, [](const TableCell& cell) {
        return cell.text.find_first_of("0123456789") != std::string::npos &&
               cell.text.find_first_not_of("0123456789.,:/+-%Ee ") == std::string::npos;
    });
}

bool holdsUnits(const TableRow& row) {
    return !holdsValues(row) && std::ranges::any_of(row.cells, [](const TableCell& cell) {
        constexpr std::array units{"s", "sec", "min", "m", "km", "ft", "feet", "kw", "mw", "vehh"};
        return std::ranges::find(units, nameKey(cell.text)) != units.end();
    });
}

/// Where the headings are in one reading of a file, and how good that reading is.
struct Heading {
    std::optional<std::size_t> row;
    int score = 0;
    std::size_t columns = 0;

    [[nodiscard]] bool beats(const Heading& other) const {
        return std::pair(score, columns) > std::pair(other.score, other.columns);
    }
};

Heading findHeading(const std::vector<TableRow>& rows, const HeadingScore& score, int chosenLine) {
    Heading best;
    const std::size_t searched = std::min(rows.size(), mostTitleRows);
    for (std::size_t index = 0; index < searched; ++index) {
        const Heading candidate{index, score(rows[index]), rows[index].cells.size()};
        if (chosenLine > 0 ? rows[index].line == chosenLine : candidate.score > 0 && candidate.beats(best)) {
            best = candidate;
        }
    }
    // With no name that is known, the headings are what stands above the first values.
    for (std::size_t index = 0; !best.row && chosenLine == 0 && index < searched; ++index) {
        if (holdsValues(rows[index])) {
            const std::size_t above = index > 1 && holdsUnits(rows[index - 1]) ? 2 : 1;
            const bool headed = index > 0 && rows[index - above].cells.size() >= rows[index].cells.size();
            return {headed ? std::optional(index - above) : std::nullopt, 0, rows[index].cells.size()};
        }
    }
    return best;
}

/// Not a row such as "#1, K8+900" or "#DIV/0!, 1 in 50", whose first cell is a name or a spreadsheet's error.
bool isComment(const TableRow& row) {
    const std::string& first = row.text(0);
    const auto hasDigit = [](const TableCell& cell) {
        return cell.text.find_first_of("0123456789") != std::string::npos;
    };
    return first.starts_with('#') && !holdsValues(row) &&
           (first.find(' ') != std::string::npos || std::none_of(row.cells.begin() + 1, row.cells.end(), hasDigit));
}

Table tableOf(std::vector<TableRow> rows, const Heading& heading) {
    if (heading.columns == 0) {
        throw InputError(Message("no table was found: there is no row of headings or numbers."));
    }
    Table table;
    auto body = heading.row ? rows.begin() + static_cast<std::ptrdiff_t>(*heading.row) + 1
                            : std::ranges::find_if(rows, holdsValues);
    const TableRow names = heading.row ? rows[*heading.row] : TableRow{};
    TableRow units;
    if (heading.row && body != rows.end() && holdsUnits(*body)) {
        units = *body;
    } else if (heading.row > 0U && holdsUnits(*(body - 2))) {
        units = *(body - 2);
    }
    table.headingLine = names.line;
    for (std::size_t column = 0; column < std::max(heading.columns, names.cells.size()); ++column) {
        table.headings.push_back(names.text(column).empty() ? std::to_string(column + 1) : names.text(column));
        table.units.push_back(units.text(column));
    }
    for (; body != rows.end(); ++body) {
        if (!isComment(*body) && body->cells != names.cells && body->cells != units.cells) {
            table.rows.push_back(std::move(*body));
        }
    }
    return table;
}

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
    return tableOf(chosen != nullptr ? std::move(chosen->rows) : std::vector<TableRow>(), best);
}

Table tableInText(std::string_view bytes, const HeadingScore& score, const TableChoice& choice) {
    std::string text = decodeText(bytes);
    text.erase(text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
    if (text.find('\0') != std::string::npos) {
        throw InputError(Message("this is neither text nor an XLSX workbook. Save it as CSV or XLSX."));
    }
    // The comma comes last: in a single column it is more likely a decimal mark.
    char separator = ';';
    Heading best;
    for (const char candidate : {';', '\t', '|', ','}) {
        const Heading heading = findHeading(RowReader(text, candidate).read(mostTitleRows), score, choice.headingLine);
        const bool cutsNumbers = candidate == ',' && heading.score == 0 && best.columns > 1;
        if (heading.beats(best) && !cutsNumbers) {
            best = heading;
            separator = candidate;
        }
    }
    RowReader reader(text, separator);
    std::vector<TableRow> rows = reader.read();
    if (reader.openQuoteLine() > 0) {
        throw InputError(Message("a quotation mark is never closed."), reader.openQuoteLine());
    }
    Table table = tableOf(std::move(rows), best);
    table.separator = separator;
    table.endsMidLine = !text.ends_with('\n') && !text.ends_with('\r');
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
