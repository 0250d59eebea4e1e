#include "core/tables/detail/text_rows.h"

#include "core/tables/words.h"

#include <algorithm>

namespace tqra::tables {
namespace {

/// Reads rows as RFC 4180 has them, with any line ending, and passes over those that are blank.
class RowReader {
public:
    RowReader(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    std::vector<TableRow> read(std::size_t mostRows) {
        std::vector<TableRow> rows;
        TableRow row;
        for (std::size_t cells = 0; !m_text.empty() && rows.size() < mostRows; row.cells.clear()) {
            row.line = m_line;
            for (bool more = true; more;) {
                row.cells.push_back({cellText(cell(more))});
                requireTableWithinLimits(rows.size(), row.cells.size(), ++cells, row.line);
            }
            while (!row.cells.empty() && row.cells.back().text.empty()) {
                row.cells.pop_back();
            }
            if (!row.cells.empty()) {
                rows.push_back(row); // a copy has no spare room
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

/// Names may have single spaces in them where wider gaps part the columns. A unit in brackets stays with its name.
std::vector<TableCell> cellsBetweenSpaces(std::string_view line) {
    line.remove_prefix(line.starts_with('#') ? 1 : 0);
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    const bool hasWideGaps = line.find("  ") != std::string_view::npos && std::ranges::none_of(line, isDigit);
    std::vector<TableCell> cells;
    for (std::size_t at = 0, end = 0; (at = line.find_first_not_of(" \t", end)) != std::string_view::npos;) {
        const bool goesOn = !cells.empty() && (line[at] == '(' || line[at] == '[' || (hasWideGaps && at == end + 1));
        end = std::min(line.find_first_of(" \t", at), line.size());
        (goesOn ? cells.back().text += ' ' : cells.emplace_back().text) += line.substr(at, end - at);
        requireTableWithinLimits(0, cells.size(), 0, 0);
    }
    return cells;
}

} // namespace

TextRows rowsOfText(std::string_view text, char separator, std::size_t mostRows) {
    RowReader reader(text, separator == ' ' ? '\n' : separator);
    TextRows read{reader.read(mostRows), reader.openQuoteLine()};
    if (separator == ' ') {
        std::size_t cells = 0;
        for (TableRow& row : read.rows) {
            row.cells = cellsBetweenSpaces(row.text(0));
            requireTableWithinLimits(0, 0, cells += row.cells.size(), row.line);
        }
        std::erase_if(read.rows, [](const TableRow& row) { return row.cells.empty(); });
    }
    return read;
}

} // namespace tqra::tables
