#include "core/io/table.h"

#include "core/io/files.h"
#include "core/model/diagnostic.h"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <optional>

namespace tqra {
namespace {

using Cells = std::vector<std::string>;

struct Row {
    int line = 0;
    Cells cells;
};

std::string trimmed(std::string text) {
    boost::replace_all(text, "\u00A0", " ");
    text.erase(0, text.find_first_not_of(" \t"));
    return text.erase(text.find_last_not_of(" \t") + 1);
}

/// Reads rows as RFC 4180 has them, with any line ending, and passes over those that are blank.
class RowReader {
public:
    RowReader(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    std::optional<Row> next() {
        while (!m_text.empty()) {
            Row row{m_line};
            for (bool more = true; more;) {
                row.cells.push_back(trimmed(cell(more)));
            }
            if (!std::ranges::all_of(row.cells, &std::string::empty)) {
                return row;
            }
        }
        return std::nullopt;
    }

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
        for (bool inQuotes = skip('"'); !m_text.empty();) {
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
        rowGoesOn = false;
        return text;
    }

    std::string_view m_text;
    char m_separator;
    int m_line = 1;
};

/// Letters and digits in lower case, so that "Time (s)" is time_s.
std::string nameKey(std::string_view name) {
    std::string key;
    for (const char letter : name) {
        if (const auto code = static_cast<unsigned char>(letter); code < 0x80 && std::isalnum(code) != 0) {
            key += static_cast<char>(std::tolower(code));
        }
    }
    return key;
}

/// Where each of the names is, if the row has them all.
std::optional<std::vector<std::size_t>> columnsIn(const Row& row, std::span<const std::string_view> names) {
    std::vector<std::size_t> columns;
    for (const std::string_view name : names) {
        const auto matches = std::ranges::count(row.cells, nameKey(name), nameKey);
        if (matches > 1) {
            throw InputError(Message("there are two columns named {0}; keep one.", name), row.line);
        }
        if (matches == 0) {
            return std::nullopt;
        }
        columns.push_back(
            static_cast<std::size_t>(std::ranges::find(row.cells, nameKey(name), nameKey) - row.cells.begin()));
    }
    return columns;
}

/// "1,200" and "1.200" can be either 1200 or 1.2.
bool mayGroupThousands(std::string_view text, char mark) {
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    const std::size_t at = text.find(mark);
    return at >= 1 && at <= 3 && text.size() == at + 4 && text[0] != '0' &&
           text.find_first_not_of("0123456789", at + 1) == std::string_view::npos;
}

/// The decimal mark that the cells show beyond doubt, if any does.
std::optional<char> decimalMarkOf(const std::vector<Row>& rows) {
    for (const Row& row : rows) {
        for (const std::string& cell : row.cells) {
            const std::size_t last = cell.find_last_of(".,");
            if (last != std::string::npos && cell.find(cell[last]) == last && !mayGroupThousands(cell, cell[last])) {
                return cell[last];
            }
        }
    }
    return std::nullopt;
}

/// Takes out the marks between groups of three digits; any other is left to be refused.
std::string withoutGrouping(std::string text, char groupMark) {
    for (const char* space : {"\u202F", "\u2009", "'", "\u2019", " "}) {
        boost::replace_all(text, space, std::string(1, groupMark));
    }
    const auto digitsFrom = [&](std::size_t at) {
        return std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
    };
    std::size_t at = text.starts_with('-') ? 1 : 0;
    if (digitsFrom(at) < 1 || digitsFrom(at) > 3 || text[at] == '0') {
        return text;
    }
    for (at += digitsFrom(at); at < text.size() && text[at] == groupMark && digitsFrom(at + 1) == 3; at += 3) {
        text.erase(at, 1);
    }
    return text;
}

double numberIn(const std::string& cell, std::optional<char> decimalMark, char separator, std::string_view column,
                int line) {
    if (!decimalMark && (mayGroupThousands(cell, ',') || (separator == ';' && mayGroupThousands(cell, '.')))) {
        throw InputError(Message("column {0}: \"{1}\" may be a decimal or a number of thousands. Write it without a "
                                 "thousands separator, or with another number of decimals.",
                                 column, cell),
                         line);
    }
    const bool decimalComma = decimalMark == ',';
    std::string text = withoutGrouping(boost::replace_all_copy(cell, "\u2212", "-"), decimalComma ? '.' : ',');
    const bool strayPoint = decimalComma && text.find('.') != std::string::npos;
    std::ranges::replace(text, decimalMark.value_or('.'), '.');
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), end, value);
    if (strayPoint || parsed.ec != std::errc() || parsed.ptr != end || !std::isfinite(value)) {
        throw InputError(Message("column {0}: \"{1}\" is not a number with a decimal {2}.", column, cell.substr(0, 40),
                                 decimalComma ? "comma" : "point"),
                         line);
    }
    return value;
}

std::vector<NumberRow> readBody(RowReader& reader, const Row& header, const std::vector<std::size_t>& columns,
                                std::span<const std::string_view> names, char separator) {
    std::vector<Row> rows;
    while (std::optional<Row> row = reader.next()) {
        if (row->cells[0].starts_with('#') || row->cells == header.cells) {
            continue;
        }
        for (std::size_t extra = header.cells.size(); extra < row->cells.size(); ++extra) {
            if (!row->cells[extra].empty()) {
                throw InputError(Message("this row has more cells than the heading. With decimal commas, separate the "
                                         "cells by semicolons."),
                                 row->line);
            }
        }
        row->cells.resize(header.cells.size());
        Row& wanted = rows.emplace_back(Row{row->line});
        for (const std::size_t column : columns) {
            wanted.cells.push_back(std::move(row->cells[column]));
        }
    }
    const std::optional<char> decimalMark = decimalMarkOf(rows);
    std::vector<NumberRow> numbers;
    for (const Row& row : rows) {
        numbers.push_back({row.line});
        for (std::size_t column = 0; column < names.size(); ++column) {
            numbers.back().values.push_back(
                numberIn(row.cells[column], decimalMark, separator, names[column], row.line));
        }
    }
    return numbers;
}

} // namespace

std::vector<NumberRow> readNumberColumns(std::string_view bytes, std::span<const std::string_view> names) {
    constexpr int mostTitleRows = 100;
    std::string text = decodeText(bytes);
    if (text.ends_with('\x1A')) {
        text.pop_back();
    }
    for (const char separator : {',', ';', '\t', '|'}) {
        RowReader reader(text, separator);
        for (std::optional<Row> row = reader.next(); row && row->line <= mostTitleRows; row = reader.next()) {
            if (const auto columns = columnsIn(*row, names)) {
                return readBody(reader, *row, *columns, names, separator);
            }
        }
    }
    throw InputError(Message("no row has the headings {0}.", fmt::format("{}", fmt::join(names, ", "))));
}

std::string csvText(std::string_view text) {
    const bool looksLikeFormula =
        !text.empty() && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
    const std::string cell = (looksLikeFormula ? "'" : "") + std::string(text);
    return cell.find_first_of(",;\"\r\n") == std::string::npos
               ? cell
               : '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
}

} // namespace tqra
