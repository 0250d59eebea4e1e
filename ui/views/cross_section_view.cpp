#include "ui/views/cross_section_view.h"

#include "core/schema/schema.h"
#include "ui/common/focus_ring.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/section_outline.h"
#include "ui/views/section_pointer.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

#include <cmath>

namespace tqra::ui {
namespace {

using enum CrossSectionView::Handle;
constexpr std::array handles{Height, Width, Lanes, Walkway};
constexpr double kerbM = 0.25;

double roadHalfM(const Tunnel& tunnel) {
    return tunnel.lanes * std::clamp(tunnel.laneWidthM, 0.0, 10.0) / 2;
}

double walkwayM(const Tunnel& tunnel) {
    return std::clamp(tunnel.walkwayWidthM, 0.0, 10.0);
}

/// To 5 cm, and within the input's range.
double setRounded(Draft& draft, const Pointer& pointer, double metres) {
    const Range& range = inputAt(pointer)->range;
    const double value = std::clamp(std::round(metres * 20) / 20, range.min, range.max);
    draft.setNumber(pointer, value);
    return value;
}

} // namespace

CrossSectionView::CrossSectionView(Document& document) : m_document(document), m_shapes(new QButtonGroup(this)) {
    setAccessibleName(tr("Cross-section"));
    makeTabStop(*this);
    setMouseTracking(true);
    setMinimumHeight(6 * fontMetrics().height());
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(2);
    buttons->addStretch();
    for (const Choice& shape : inputAt(inSection(0, "shape"))->choices) {
        auto* button = new QToolButton;
        button->setText(translated(shape.label));
        button->setAccessibleName(button->text());
        button->setCheckable(true);
        m_shapes->addButton(button, static_cast<int>(m_shapes->buttons().size()));
        buttons->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, key = shape.key] { chooseShape(key); });
    }
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addLayout(buttons);
    layout->addStretch();
}

void CrossSectionView::hideControls() {
    for (QAbstractButton* button : m_shapes->buttons()) {
        button->hide();
    }
}

/// For the sections that are selected or, if none is, for all.
void CrossSectionView::chooseShape(const std::string& key) {
    const bool isForAll = !indexWithin(m_document.selection().front(), "/tunnel/sections");
    m_document.edit(tr("Change cross-section"), "/tunnel", [&](Draft& draft) {
        for (std::size_t index = 0; index < m_document.tube().tunnel.sections.size(); ++index) {
            if (isForAll || m_document.isSelected(itemOf("/tunnel/sections", index))) {
                draft.set(inSection(index, "shape"), key);
            }
        }
    });
}

void CrossSectionView::setSection(std::size_t index) {
    m_index = index;
    setEnabled(section() != nullptr);
    if (section() != nullptr) {
        m_shapes->button(static_cast<int>(section()->shape))->setChecked(true);
    }
    update();
}

const Section* CrossSectionView::section() const {
    const std::vector<Section>& sections = m_document.tube().tunnel.sections;
    if (m_index >= sections.size()) {
        return nullptr;
    }
    const CrossSection size = crossSection(sections[m_index]);
    const Range drawable{0.1, 1000};
    return drawable.holds(size.widthM) && drawable.holds(size.heightM) ? &sections[m_index] : nullptr;
}

QTransform CrossSectionView::metresToPixels() const {
    if (m_dragged) {
        return m_dragScale;
    }
    const Tunnel& tunnel = m_document.tube().tunnel;
    const CrossSection size = crossSection(*section());
    const int line = fontMetrics().height();
    const QRectF room = QRectF(rect()).adjusted(
        7 * line, (m_shapes->button(0)->isHidden() ? 0 : m_shapes->button(0)->geometry().bottom()) + 12, -3 * line,
        -2 * line - 10);
    const double widthM = std::max(size.widthM, 2 * (roadHalfM(tunnel) + walkwayM(tunnel)));
    const double scale = std::max(1.0, std::min(room.width() / widthM, room.height() / size.heightM));
    return {scale, 0, 0, -scale, room.center().x(), room.center().y() + scale * size.heightM / 2};
}

QPointF CrossSectionView::positionOf(Handle handle) const {
    const Tunnel& tunnel = m_document.tube().tunnel;
    const CrossSection size = crossSection(*section());
    const bool isCircle = section()->shape == SectionOutline::Circle;
    const std::array metres{QPointF(0, size.heightM),
                            QPointF(size.widthM / 2, isCircle ? size.heightM - size.widthM / 2 : size.heightM / 4),
                            QPointF(roadHalfM(tunnel), 0), QPointF(-roadHalfM(tunnel) - walkwayM(tunnel), 0)};
    return metresToPixels().map(metres.at(static_cast<std::size_t>(handle)));
}

void CrossSectionView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink = palette().color(QPalette::Text);
    painter.setPen(ink);
    if (section() == nullptr) {
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, tr("The section's dimensions cannot be drawn."));
        return;
    }
    const Tunnel& tunnel = m_document.tube().tunnel;
    const CrossSection size = crossSection(*section());
    const QPolygonF outline = metresToPixels().map(outlineOf(*section()));
    const QRectF box = outline.boundingRect();
    const auto tenths = [](double value) { return exactText(std::round(value * 10) / 10); };
    const QString lines =
        tr("%1 × %2 lanes, %3 walkways")
            .arg(QString::number(tunnel.lanes), metresText(tunnel.laneWidthM), metresText(tunnel.walkwayWidthM)) +
        '\n' +
        tr("Section %1: area %2 m², perimeter %3 m")
            .arg(QString::number(m_index + 1), tenths(size.areaM2), tenths(size.perimeterM));
    painter.drawText(QRectF(0, box.bottom() + 7, width(), height()), Qt::AlignHCenter, lines);
    painter.drawText(QRectF(0, box.top(), box.left() - 14, box.height()),
                     Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                     tr("%1 high\n%2 wide").arg(metresText(size.heightM), metresText(size.widthM)));
    painter.setPen(colour::grey);
    painter.drawLine(QLineF(box.left() - 10, box.top(), box.left() - 10, box.bottom()));
    painter.setPen(QPen(ink, 2));
    painter.setBrush(translucent(colour::sky, 0.12));
    painter.drawPolygon(outline);
    drawRoadway(painter);
    if (m_shapes->button(0)->isHidden()) {
        return;
    }
    painter.setPen(QPen(colour::blue, 1.6));
    painter.setBrush(palette().base());
    for (const Handle handle : handles) {
        painter.drawEllipse(positionOf(handle), 4.5, 4.5);
    }
}

void CrossSectionView::drawRoadway(QPainter& painter) const {
    const Tunnel& tunnel = m_document.tube().tunnel;
    const QTransform toPixels = metresToPixels();
    const double halfM = roadHalfM(tunnel);
    for (const double leftM : {-halfM - walkwayM(tunnel), halfM}) {
        painter.fillRect(toPixels.mapRect(QRectF(leftM, 0, walkwayM(tunnel), kerbM)), colour::green);
    }
    const double laneM = 2 * halfM / tunnel.lanes;
    for (int lane = 0; lane < tunnel.lanes; ++lane) {
        const double middleM = -halfM + (lane + 0.5) * laneM;
        const QSizeF vehicleM = lane == 0 ? QSizeF(2.5, 3.7) : QSizeF(1.8, 1.3); // a lorry and cars, for scale
        painter.setPen(Qt::NoPen);
        painter.setBrush(translucent(colour::grey, 0.45));
        painter.drawRoundedRect(toPixels.mapRect(QRectF(QPointF(middleM - vehicleM.width() / 2, 0.3), vehicleM)), 3, 3);
        painter.setPen(QPen(colour::grey, 1, Qt::DashLine));
        for (const double edgeM : {middleM - laneM / 2, middleM + laneM / 2}) {
            painter.drawLine(toPixels.map(QLineF(edgeM, 0, edgeM, 1.2)));
        }
    }
}

std::optional<CrossSectionView::Handle> CrossSectionView::handleAt(const QPointF& position) const {
    const auto distance = [&](Handle handle) { return QLineF(positionOf(handle), position).length(); };
    const Handle nearest = std::ranges::min(handles, {}, distance);
    return distance(nearest) < 9 ? std::optional(nearest) : std::nullopt;
}

void CrossSectionView::mousePressEvent(QMouseEvent* event) {
    m_dragScale = metresToPixels();
    m_dragStart = *section();
    m_dragged = handleAt(event->position());
    if (m_dragged) {
        m_document.beginGesture();
    }
}

void CrossSectionView::mouseMoveEvent(QMouseEvent* event) {
    if (m_dragged && m_document.inGesture()) {
        dragTo(m_dragScale.inverted().map(event->position()));
    } else {
        const auto handle = handleAt(event->position());
        setCursor(!handle ? Qt::ArrowCursor : handle == Height ? Qt::SizeVerCursor : Qt::SizeHorCursor);
    }
}

void CrossSectionView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_dragged.reset();
    m_document.endGesture();
    update();
}

void CrossSectionView::dragTo(const QPointF& metres) {
    const Tunnel& tunnel = m_document.tube().tunnel;
    m_document.edit(tr("Change cross-section"), "/tunnel", [&](Draft& draft) {
        if (m_dragged == Lanes) {
            setRounded(draft, "/tunnel/lane_width_m", 2 * metres.x() / tunnel.lanes);
            return;
        }
        if (m_dragged == Walkway) {
            setRounded(draft, "/tunnel/walkway_width_m", -metres.x() - roadHalfM(tunnel));
            return;
        }
        const CrossSection was = crossSection(m_dragStart);
        const bool upwards = m_dragged == Height;
        const double sizeM = setRounded(draft, inSection(m_index, upwards ? "height_m" : "width_m"),
                                        upwards ? metres.y() : 2 * metres.x());
        // An area and perimeter that follow no shape stretch with the drawing.
        const double oldM = upwards ? was.heightM : was.widthM;
        if (m_dragStart.shape == SectionOutline::Free && m_dragStart.areaM2) {
            setRounded(draft, inSection(m_index, "area_m2"), was.areaM2 * sizeM / oldM);
            if (!(upwards ? m_dragStart.widthM : m_dragStart.heightM)) {
                setRounded(draft, inSection(m_index, upwards ? "width_m" : "height_m"),
                           upwards ? was.widthM : was.heightM);
            }
        }
        if (m_dragStart.shape == SectionOutline::Free && m_dragStart.perimeterM) {
            setRounded(draft, inSection(m_index, "perimeter_m"),
                       was.perimeterM * (1 + (sizeM - oldM) / (was.widthM + was.heightM)));
        }
    });
}

} // namespace tqra::ui
