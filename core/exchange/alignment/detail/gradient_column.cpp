#include "core/exchange/alignment/detail/gradient_column.h"

#include "core/exchange/alignment/detail/station_text.h"
#include "core/tables/cell_values.h"
#include "core/tables/words.h"

#include <algorithm>
#include <cmath>
#include <regex>

namespace tqra::alignment {
namespace {

struct WrittenSlope {
    double slope = 0;
    bool isUnsignedRatio = false;
};

/// Of a cell that has its own unit.
std::optional<WrittenSlope> slopeWithUnit(const std::string& cell) {
    enum Part { Sign = 1, RunSign, Run, Amount, Unit, Up, Down };
    static const std::regex form(
        R"(([-+]?) *(?:1 *(?:in|:|/|su) *([-+]?)(\d+(?:\.\d+)?)|(\d*\.?\d+(?:e-\d\d?)?) *(%|‰)))"
        R"( *(?:(up|uphill|rise|rising)|(down|downhill|fall|falling))?)");
    const std::string text = plainText(cell);
    if (text == "level" || text == "flat") {
        return WrittenSlope{};
    }
    std::smatch parts;
    if (!std::regex_match(text, parts, form)) {
        return std::nullopt;
    }
    const bool hasSign = parts[Sign].length() + parts[RunSign].length() > 0;
    const bool hasMinus = parts[Sign] == "-" || parts[RunSign] == "-";
    const double sign = hasMinus || parts[Down].matched ? -1 : 1;
    if (hasMinus && parts[Up].matched) {
        return std::nullopt;
    }
    if (!parts[Run].matched) {
        return WrittenSlope{sign * numberIn(parts.str(Amount)).value_or(0) / (parts[Unit] == "%" ? 100 : 1000)};
    }
    // 1 in 1,000 is no slope of 1 in 1, which no road has.
    const double run = numberIn(parts.str(Run)).value_or(0);
    const bool isThousands = run < 5 && parts[Run].length() == 5;
    return run == 0 ? std::nullopt
                    : std::optional(WrittenSlope{sign / (isThousands ? 1000 * run : run),
                                                 !hasSign && !parts[Up].matched && !parts[Down].matched});
}

/// 1 for uphill, -1 for downhill, 0 for level or blank; nothing for any other text.
std::optional<int> signNamed(const std::string& cell) {
    const std::string word = nameKey(folded(cell));
    if (isListed(word, "up uphill rise rising upgrade salita insalita ascesa steigung steigend montee rampe subida")) {
        return 1;
    }
    if (isListed(word, "down downhill fall falling downgrade discesa indiscesa gefalle fallend descente bajada")) {
        return -1;
    }
    return isBlank(cell) || isListed(word, "level flat piano inpiano eben palier") ? std::optional(0) : std::nullopt;
}

/// Some tables give the size of a gradient in one column, and its direction in words in another.
void takeSignsFromWords(const MappedTable& table, std::span<const TableRow> rows, std::vector<double>& slopes,
                        std::vector<Message>& notes) {
    for (std::size_t column = 0; column < table.uses.size(); ++column) {
        const auto signIn = [&](const TableRow& row) { return signNamed(row.text(column)); };
        if (!table.uses[column].role.empty() || table.uses[column].isGiven ||
            std::ranges::none_of(rows, [&](const TableRow& row) { return signIn(row).value_or(0) != 0; })) {
            continue;
        }
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const int sign = signIn(rows[index]).value_or(0);
            if (slopes[index] != 0 && (sign == 0 || (sign > 0 && slopes[index] < 0))) {
                throw table.fault(
                    rows[index], column,
                    Message("\"{0}\" does not fit the gradient. Write up or down, or leave the column out.",
                            rows[index].text(column)));
            }
            slopes[index] = sign < 0 ? -std::abs(slopes[index]) : slopes[index];
        }
        notes.emplace_back("The column {0} says which gradients are uphill and which downhill.",
                           table.headings[column]);
        return;
    }
}

} // namespace

std::vector<double> slopesIn(const MappedTable& table, std::span<const TableRow> rows, std::vector<Message>& notes) {
    const std::size_t column = table.requiredColumn("gradient");
    rows = rows.first(rows.size() - (isBlank(rows.back().text(column)) ? 1 : 0));
    const NumberColumn numbers(table, column);
    std::vector<std::optional<WrittenSlope>> written;
    double steepestBare = 0;
    for (const TableRow& row : rows) {
        if (!written.emplace_back(slopeWithUnit(row.text(column)))) {
            steepestBare = std::max(steepestBare, std::abs(numbers.required(row)));
        }
    }
    const std::string unit = nameKey(table.uses[column].unit);
    const bool holdsRuns = unit == "1in" || unit == "1inn" || unit == "1inx" || unit == "1n" || unit == "1x";
    // Without a unit, 0.03 may well be 3 %.
    const double pctEach = holdsRuns || steepestBare == 0
                               ? 1
                               : table.factor(column, steepestBare <= 0.15 ? std::nullopt : std::optional(1.0));
    std::vector<double> slopes;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const double bare = written[index] ? 0 : numbers.required(rows[index]);
        slopes.push_back(written[index]           ? written[index]->slope
                         : holdsRuns && bare != 0 ? 1 / bare
                                                  : bare * pctEach / 100);
    }
    takeSignsFromWords(table, rows, slopes, notes);
    if (std::ranges::any_of(written, [](const auto& one) { return one && one->isUnsignedRatio; })) {
        notes.emplace_back("A gradient such as 1 in 50 is uphill, unless it has a minus sign or says \"down\".");
    }
    return slopes;
}

} // namespace tqra::alignment
