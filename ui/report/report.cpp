#include "ui/report/report.h"

#include "ui/common/theme.h"
#include "ui/report/composer.h"

#include <QRegularExpression>
#include <cmath>
#include <numeric>
#include <ranges>

namespace tqra::ui {

std::vector<double> Report::Table::widths() const {
    // In characters. Each column has room for its longest word; what is left goes to those that would wrap.
    const double page = isWide() ? 135 : 115;
    std::vector<double> least(static_cast<std::size_t>(rows[0].size()), 4);
    std::vector<double> wanted = least;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < std::min(row.size(), rows[0].size()); ++column) {
            for (const QString& word : row[column].split(' ')) {
                least[column] = std::max(least[column], std::min(22.0, 1.15 * static_cast<double>(word.size()) + 3));
            }
            const double whole = &row == rows.data() ? 0 : std::min(90.0, static_cast<double>(row[column].size()) + 2);
            const double heading = std::min(isWide() ? 0.0 : 24.0, static_cast<double>(rows[0][column].size()) + 3);
            wanted[column] = std::max({wanted[column], least[column], whole, heading});
        }
    }
    const double allLeast = std::reduce(least.begin(), least.end());
    const double allWanted = std::reduce(wanted.begin(), wanted.end());
    const double share = allWanted > allLeast ? std::clamp((page - allLeast) / (allWanted - allLeast), 0.0, 1.0) : 0;
    std::vector<double> shares;
    std::ranges::transform(least, wanted, std::back_inserter(shares), [&](double low, double high) {
        return std::lerp(low, high, share) / std::lerp(allLeast, allWanted, share);
    });
    return shares;
}

bool Report::Table::holdsNumbers(qsizetype column) const {
    static const QRegularExpression numeral(R"(^[-+−<]?[\d.,\s\x{a0}]+(e[-+]?\d+)?[\s\x{a0}]*%?$)");
    constexpr qsizetype longestWords = 16; // a few short ones may stand among the numbers, such as "not assessed"
    qsizetype numbers = 0;
    qsizetype words = 0;
    for (const QStringList& row : rows | std::views::drop(1)) {
        const QString cell = row.value(column);
        if (cell.contains(numeral)) {
            ++numbers;
        } else if (cell.size() > longestWords) {
            return false;
        } else if (cell.size() > 1) {
            ++words;
        }
    }
    return column > 0 && numbers >= 4 * words;
}

QColor Report::Table::groundOf(std::size_t row, qsizetype column) const {
    const auto tone = tones.find({row, column});
    return tone != tones.end() && tone->second != Tone::Plain ? blend(Qt::white, colourOf(tone->second), 0.22)
                                                              : QColor();
}

QSizeF Report::Cover::logoMillimetres() const {
    return QSizeF(logo.size()).scaled(60, 28, Qt::KeepAspectRatio);
}

QString Report::tableWord() {
    return QCoreApplication::translate("Report", "Table");
}

QString Report::figureWord() {
    return QCoreApplication::translate("Report", "Figure");
}

QString Report::contentsWord() {
    return QCoreApplication::translate("Report", "Contents");
}

QSizeF Report::Illustration::millimetres() const {
    const QSizeF room(textWidthMm, 200);
    const QSizeF own = picture.millimetres();
    return own.boundedTo(room) == own ? own : own.scaled(room, Qt::KeepAspectRatio);
}

Report composeReport(const Findings& findings) {
    return Composer(findings).compose();
}

} // namespace tqra::ui
