#include "core/tables/cell_values.h"

#include "core/tables/words.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace tqra {
namespace {

constexpr const char* digits = "0123456789";
constexpr std::size_t nowhere = std::string::npos;

/// "1,200" and "1.200" can be either 1200 or 1.2.
bool mayGroupThousands(std::string_view text, char mark) {
    text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const std::size_t at = text.find(mark);
    return at >= 1 && at <= 3 && text.size() == at + 4 && text[0] != '0' && text.find_first_not_of(digits) == at &&
           text.find_first_not_of(digits, at + 1) == nowhere;
}

char otherMark(char mark) {
    return mark == ',' ? '.' : ',';
}

/// The decimal mark that a cell shows beyond doubt.
std::optional<char> markShownBy(const TableCell& cell) {
    const std::string& text = cell.text;
    const std::size_t last = text.find_last_of(".,");
    if (cell.isNumber || last == nowhere || text.find_first_not_of("0123456789.,+-%Ee '\u2212") != nowhere) {
        return std::nullopt;
    }
    if (const std::size_t first = text.find(text[last]); first != last) {
        return text.size() == last + 4 && (last - first) % 4 == 0 ? std::optional(otherMark(text[last])) : std::nullopt;
    }
    return mayGroupThousands(text, text[last]) ? std::nullopt : std::optional(text[last]);
}

std::optional<char> markShownBy(const Table& table, std::size_t begin, std::size_t end) {
    for (const TableRow& row : table.rows) {
        for (std::size_t column = begin; column < std::min(end, row.cells.size()); ++column) {
            if (const auto mark = markShownBy(row.cells[column])) {
                return mark;
            }
        }
    }
    return std::nullopt;
}

std::optional<char> decimalMarkOf(const Table& table, std::size_t column, bool counts) {
    if (const auto own = markShownBy(table, column, column + 1)) {
        return own;
    }
    std::optional<char> doubtful;
    std::size_t longestPlain = 0;
    for (const TableRow& row : table.rows) {
        const std::string& text = row.text(column);
        if (std::ranges::all_of(text, isDigit)) {
            longestPlain = std::max(longestPlain, text.size());
        } else if (!row.cells[column].isNumber && (mayGroupThousands(text, ',') || mayGroupThousands(text, '.'))) {
            doubtful = text[text.size() - 4];
        }
    }
    if (!doubtful) {
        return '.';
    }
    std::optional<char> elsewhere = markShownBy(table, 0, table.headings.size());
    if (!elsewhere && table.separator == ',' && doubtful == '.') {
        elsewhere = '.';
    }
    // In 800, 950, 1.200 the mark sets in just where the thousands do.
    if (longestPlain == 3 || (counts && longestPlain < 3)) {
        return elsewhere == doubtful ? std::nullopt : std::optional(otherMark(*doubtful));
    }
    return elsewhere;
}

/// Takes out the marks between groups of three digits; any other is left to be refused.
std::string withoutGrouping(std::string text, char groupMark) {
    for (const char* space : {"'", "\u2019", " "}) {
        boost::replace_all(text, space, std::string(1, groupMark));
    }
    const auto digitsFrom = [&](std::size_t at) {
        return std::min(text.find_first_not_of(digits, at), text.size()) - at;
    };
    std::size_t at = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    if (digitsFrom(at) < 1 || digitsFrom(at) > 3 || text[at] == '0') {
        return text;
    }
    for (at += digitsFrom(at); at < text.size() && text[at] == groupMark && digitsFrom(at + 1) == 3; at += 3) {
        text.erase(at, 1);
    }
    return text;
}

/// A spreadsheet's errors, such as #DIV/0! and #WERT!, are gaps in any language. #### hides a value, and is not.
bool marksNoValue(const std::string& text) {
    if (!text.empty() && isDigit(text[0])) {
        return false;
    }
    const bool isError = text.starts_with('#') && text.size() > 3 && !isDigit(text[1]) && text[1] != '#';
    return isError || text.find_first_not_of("-?*.\u2013\u2014") == nowhere ||
           isListed(nameKey(text), "na nd nv ka nan null none missing nodata");
}

} // namespace

NumberColumn::NumberColumn(const Table& table, std::size_t column, bool counts)
    : m_table(table), m_column(column), m_decimalMark(decimalMarkOf(table, column, counts)) {}

std::optional<double> NumberColumn::at(const TableRow& row) const {
    return marksNoValue(row.text(m_column)) ? std::nullopt : std::optional(required(row));
}

double NumberColumn::required(const TableRow& row) const {
    return parse(row, row.text(m_column));
}

std::optional<double> NumberColumn::withoutPercentSign(const TableRow& row) const {
    const std::string& text = row.text(m_column);
    return text.ends_with('%') ? parse(row, cellText(text.substr(0, text.size() - 1))) : at(row);
}

double NumberColumn::parse(const TableRow& row, std::string text) const {
    constexpr std::size_t longestInt = 9;
    if (!text.empty() && text.size() <= longestInt && std::ranges::all_of(text, isDigit)) {
        return std::stoi(text); // most cells of a long table
    }
    const std::string& cell = row.text(m_column);
    const bool isText = cell.empty() || !row.cells[m_column].isNumber;
    if (isText && !m_decimalMark && (mayGroupThousands(text, ',') || mayGroupThousands(text, '.'))) {
        throw m_table.fault(row, m_column,
                            Message("\"{0}\" may be a decimal or a number of thousands. Write it without a thousands "
                                    "separator, or with another number of decimals.",
                                    cell));
    }
    const char mark = isText ? m_decimalMark.value_or('.') : '.';
    text = withoutGrouping(boost::replace_all_copy(text, "\u2212", "-"), otherMark(mark));
    const bool strayMark = text.find(otherMark(mark)) != nowhere;
    std::ranges::replace(text, mark, '.');
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), end, value);
    const bool underflows = parsed.ec == std::errc::result_out_of_range && text.find('-', 1) != nowhere;
    if (strayMark || (parsed.ec != std::errc() && !underflows) || parsed.ptr != end || !std::isfinite(value)) {
        throw m_table.fault(row, m_column,
                            mark == ',' ? Message("\"{0}\" is not a number with a decimal comma.", cell)
                                        : Message("\"{0}\" is not a number with a decimal point.", cell));
    }
    return value;
}

std::optional<double> roughNumberIn(std::string text) {
    const char group = mayGroupThousands(text, '.') ? '.' : mayGroupThousands(text, ',') ? ',' : ' ';
    text = withoutGrouping(std::move(text), group);
    std::ranges::replace(text, ',', '.');
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    const bool isNumber = parsed.ec == std::errc() && std::isfinite(value) &&
                          std::string_view(parsed.ptr, end).find_first_not_of(" %") == nowhere;
    return isNumber ? std::optional(value) : std::nullopt;
}

} // namespace tqra
