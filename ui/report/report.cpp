#include "ui/report/report.h"

#include "ui/report/composer.h"

#include <cmath>
#include <numeric>

namespace tqra::ui {

std::vector<double> Report::Table::widths() const {
    // In characters. Each column has room for its longest word; what is left goes to those that would wrap.
    constexpr double page = 108;
    std::vector<double> least(static_cast<std::size_t>(rows[0].size()), 4);
    std::vector<double> wanted = least;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < std::min(row.size(), rows[0].size()); ++column) {
            for (const QString& word : row[column].split(' ')) {
                least[column] = std::max(least[column], std::min(22.0, 1.15 * static_cast<double>(word.size()) + 3));
            }
            wanted[column] =
                std::max({wanted[column], least[column], std::min(90.0, static_cast<double>(row[column].size()) + 2)});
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

QSizeF Report::Illustration::millimetres() const {
    const QSizeF room(textWidthMm, 200);
    const QSizeF own = picture.millimetres();
    return own.boundedTo(room) == own ? own : own.scaled(room, Qt::KeepAspectRatio);
}

Report composeReport(const Findings& findings) {
    return Composer(findings).compose();
}

QStringList writeReport(const Findings& findings, const QString& stem) {
    const Report report = composeReport(findings);
    // All are made before any is written, so that a failure does not leave a new PDF beside an old workbook.
    const std::array contents{pdfOf(report), odtOf(report), workbookOf(findings)};
    const QStringList files{stem + ".pdf", stem + ".odt", stem + ".xlsx"};
    for (qsizetype index = 0; index < files.size(); ++index) {
        writeFile(files[index], contents[index]);
    }
    return files;
}

} // namespace tqra::ui
