#include "ui/plots/limit_lines.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"

#include <QCoreApplication>

namespace tqra::ui {

QString LimitLine::label() const {
    return (isUpper ? QCoreApplication::translate("LimitLine", "%1 upper")
                    : QCoreApplication::translate("LimitLine", "%1 lower"))
        .arg(owners);
}

QString LimitLine::nameInLegend() const {
    const QString name = (isUpper ? QCoreApplication::translate("LimitLine", "%1: intolerable above")
                                  : QCoreApplication::translate("LimitLine", "%1: acceptable below"))
                             .arg(owners);
    return criterion.perLengthM ? QCoreApplication::translate("LimitLine", "%1, for one tube").arg(name) : name;
}

std::vector<LimitLine> limitLinesOf(const std::vector<Criterion>& criteria) {
    const auto shortName = [](const Criterion& criterion) { return nameOf(criterion).section(" (", 0, 0); };
    const std::array<QList<qreal>, 4> upperDashes{{{}, {7, 2, 1, 2}, {7, 2, 1, 2, 1, 2}, {12, 3}}};
    const std::array<QList<qreal>, 4> lowerDashes{{{6, 3}, {2, 2}, {6, 2, 2, 2}, {3, 6}}};
    std::vector<LimitLine> lines;
    for (const bool isUpper : {true, false}) {
        std::size_t look = 0;
        for (const Criterion& criterion : criteria) {
            const bool isAmbiguous = std::ranges::count(criteria, shortName(criterion), shortName) > 1;
            LimitLine line{criterion, isUpper, isAmbiguous ? nameOf(criterion) : shortName(criterion),
                           QPen(isUpper ? colour::vermilion : colour::green, 1.2)};
            const auto same = std::ranges::find_if(lines, [&](const LimitLine& other) {
                return other.isUpper == isUpper && other.points() == line.points() &&
                       other.criterion.fromN == criterion.fromN && other.criterion.perLengthM == criterion.perLengthM;
            });
            if (same != lines.end()) {
                same->owners += ", " + line.owners;
            } else if (!line.points().empty()) {
                if (const auto& dashes = (isUpper ? upperDashes : lowerDashes)[look++ % upperDashes.size()];
                    !dashes.empty()) {
                    line.pen.setDashPattern(dashes);
                }
                lines.push_back(line);
            }
        }
    }
    return lines;
}

QPen curvePen(std::size_t index, const QColor& ink) {
    const std::array colours{colour::blue, ink, colour::purple, QColor(0x7a, 0x5c, 0xd6), colour::grey, colour::sky};
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    return {colours[index % colours.size()], 2.2, dashes[index % dashes.size()]};
}

} // namespace tqra::ui
