#include "core/tables/detail/headings.h"

#include "core/tables/words.h"

#include <algorithm>
#include <set>

namespace tqra::tables {
namespace {

bool holdsUnits(const TableRow& row) {
    return !holdsValues(row) && std::ranges::any_of(row.cells, [](const TableCell& cell) {
        return isListed(nameKey(cell.text),
                        "s sec seconds min minutes mmss hhmm hhmmss m km ft feet kw mw vehh kfzh vph");
    });
}

/// Not a row such as "#1, K8+900" or "#DIV/0!, 1 in 50", whose first cell is a name or a spreadsheet's error.
bool isComment(const TableRow& row) {
    const std::string& first = row.text(0);
    const auto hasDigit = [](const TableCell& cell) { return std::ranges::any_of(cell.text, isDigit); };
    return first.starts_with('#') && !holdsValues(row) &&
           (first.find(' ') != std::string::npos || std::none_of(row.cells.begin() + 1, row.cells.end(), hasDigit));
}

/// "North, , South" over "Cars, HGV, Cars, HGV".
bool areGroupsAndNames(const TableRow& upper, const TableRow& lower) {
    std::set<std::string_view> names;
    const bool repeats = std::ranges::any_of(
        lower.cells, [&](const TableCell& cell) { return !cell.text.empty() && !names.insert(cell.text).second; });
    const auto groups = std::ranges::count_if(upper.cells, [](const TableCell& cell) { return !cell.text.empty(); });
    return repeats && groups > 1 && upper.cells.size() > 2 && upper.cells != lower.cells && !holdsValues(upper) &&
           !holdsValues(lower) && !holdsUnits(upper) && !holdsUnits(lower);
}

/// Makes "Cars (North)" of the lower row's names. A merged cell has its text in the first of its columns.
void joinGroups(const TableRow& upper, TableRow& lower) {
    constexpr std::size_t longestGroup = 100;
    std::string group;
    lower.cells.resize(std::max(upper.cells.size(), lower.cells.size()));
    for (std::size_t column = 0; column < lower.cells.size(); ++column) {
        std::string& name = lower.cells[column].text;
        if (name.empty()) {
            name = upper.text(column);
            group.clear();
        } else {
            group = upper.text(column).empty() ? group : upper.text(column);
            name += group.empty() || group == name || group.size() > longestGroup ? "" : " (" + group + ")";
        }
    }
}

/// Turns a table that has its names down the first column, and its values across.
std::optional<std::vector<TableRow>> turned(std::span<const TableRow> rows, int headingScore,
                                            const HeadingScore& score) {
    constexpr std::size_t mostNames = 20;
    if (rows.size() < 2 || rows.size() > mostNames || !holdsValues(rows[0])) {
        return std::nullopt;
    }
    std::vector<TableRow> columns(
        std::ranges::max(rows, {}, [](const TableRow& row) { return row.cells.size(); }).cells.size(), {rows[0].line});
    for (std::size_t index = 0; index < columns.size(); ++index) {
        for (const TableRow& row : rows) {
            columns[index].cells.push_back(index < row.cells.size() ? row.cells[index] : TableCell{});
        }
    }
    const bool namesRunDown = !holdsValues(columns[0]) && score(columns[0]) >= std::max(headingScore, 2);
    return namesRunDown ? std::optional(std::move(columns)) : std::nullopt;
}

} // namespace

bool holdsValues(const TableRow& row) {
    return std::ranges::any_of(row.cells, [](const TableCell& cell) {
        return std::ranges::any_of(cell.text, isDigit) &&
               cell.text.find_first_not_of("0123456789.,:/+-%Ee ") == std::string::npos;
    });
}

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

Table tableOf(std::vector<TableRow> rows, Heading heading, const HeadingScore& score) {
    if (heading.columns == 0) {
        throw InputError(Message("no table was found: there is no row of headings or numbers."));
    }
    if (heading.row) {
        const std::size_t at = *heading.row;
        if (auto columns = turned(std::span(rows).subspan(at), heading.score, score)) {
            rows = std::move(*columns);
            heading = {0, heading.score, rows[0].cells.size()};
        } else if (at + 1 < rows.size() && areGroupsAndNames(rows[at], rows[at + 1])) {
            joinGroups(rows[at], rows[++*heading.row]);
        } else if (at > 0 && areGroupsAndNames(rows[at - 1], rows[at])) {
            joinGroups(rows[at - 1], rows[at]);
        }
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

} // namespace tqra::tables
