#include "ui/document/section_outline.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tqra::ui {
namespace {

using std::numbers::pi;

// A circle's height as a share of its diameter: between these the road has a width, and the widest point is above it.
constexpr double lowestCircle = 0.5;
constexpr double highestCircle = 0.95;

/// From `belowRad` under the centre's level on the right, over the crown, to the same on the left.
void addArc(QPolygonF& outline, double centreM, double halfWidthM, double riseM, double belowRad) {
    constexpr int pieces = 360;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double angle = -belowRad + (pi + 2 * belowRad) * piece / pieces;
        outline << QPointF(halfWidthM * std::cos(angle), centreM + riseM * std::sin(angle));
    }
}

double roofRiseM(SectionOutline shape, const CrossSection& size) {
    if (shape == SectionOutline::Free) {
        return std::clamp((size.heightM - size.areaM2 / size.widthM) / (1 - pi / 4), 0.0, size.heightM);
    }
    return shape == SectionOutline::Arch ? std::min(size.widthM / 2, size.heightM) : 0;
}

} // namespace

QPolygonF outlineOf(const Section& section) {
    const CrossSection size = crossSection(section);
    const double half = size.widthM / 2;
    QPolygonF outline;
    if (!(half > 0 && size.heightM > 0)) {
        return outline;
    }
    if (section.shape == SectionOutline::Circle) {
        const double centreM = size.heightM - half;
        addArc(outline, centreM, half, half, std::asin(std::clamp(centreM / half, -1.0, 1.0)));
    } else {
        const double riseM = roofRiseM(section.shape, size);
        outline << QPointF(half, 0);
        addArc(outline, size.heightM - riseM, half, riseM, 0);
        outline << QPointF(-half, 0);
    }
    return outline;
}

CrossSection sizeOfShape(Section section, bool keepHeight) {
    const CrossSection given = crossSection(section);
    CrossSection size{.heightM = given.heightM, .widthM = given.widthM};
    if (section.shape == SectionOutline::Circle && size.heightM > 0 && size.widthM > 0) {
        if (keepHeight) {
            size.widthM = std::clamp(size.widthM, size.heightM / highestCircle, size.heightM / lowestCircle);
        } else {
            size.heightM = std::clamp(size.heightM, size.widthM * lowestCircle, size.widthM * highestCircle);
        }
    }
    section.widthM = size.widthM;
    section.heightM = size.heightM;
    const QPolygonF outline = outlineOf(section);
    for (qsizetype index = 0; index < outline.size(); ++index) {
        const QPointF from = outline[index];
        const QPointF to = outline[(index + 1) % outline.size()];
        size.areaM2 += (from.x() * to.y() - to.x() * from.y()) / 2;
        size.perimeterM += std::hypot(to.x() - from.x(), to.y() - from.y());
    }
    return size;
}

} // namespace tqra::ui
