#include "ui/views/plan_view.h"

#include "core/model/tubes.h"
#include "core/schema/schema.h"
#include "ui/common/road.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>

namespace tqra::ui {
namespace {

constexpr double iconSize = 18;
constexpr const char* markersFormat = "application/x-tunnelqra-markers";

} // namespace

PlanView::PlanView(ChainageAxis& axis, Document& document) : DrawingView(axis, document, tr("Plan")) {
    const auto makeRoom = [this] { setMinimumHeight(2 * fontMetrics().height() + (isTwin() ? 122 : 78)); };
    makeRoom();
    connect(&document, &Document::changed, this, makeRoom);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    for (int kind = 0; kind <= static_cast<int>(MarkerKind::Vent); ++kind) {
        m_icons.push_back(icon(Markers::iconName(static_cast<MarkerKind>(kind))));
    }
    const auto add = [this](const QString& text, QKeySequence::StandardKey key, auto slot) {
        QAction* action = addAction(text, QKeySequence(key), this, slot);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    QAction* copying = add(tr("&Copy"), QKeySequence::Copy, &PlanView::copy);
    QAction* pasting = add(tr("&Paste"), QKeySequence::Paste, &PlanView::paste);
    QAction* deleting = add(tr("&Delete"), QKeySequence::Delete, &PlanView::removeSelection);
    add(tr("Select &all"), QKeySequence::SelectAll, [this] { selectWithin(QRectF(-1e7, -1e7, 2e7, 2e7)); });
    const auto enable = [=, this, &document] {
        const QMimeData* copied = QGuiApplication::clipboard()->mimeData();
        copying->setEnabled(!selectedMarkers().empty());
        pasting->setEnabled(copied != nullptr && copied->hasFormat(markersFormat));
        deleting->setEnabled(copying->isEnabled() || (indexWithin(document.selection().front(), "/tunnel/sections") &&
                                                      document.tube().tunnel.sections.size() > 1));
    };
    enable();
    connect(&document, &Document::selectionChanged, this, enable);
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, this, enable);
}

void PlanView::setTool(std::optional<MarkerKind> tool) {
    m_tool = tool;
    update();
}

bool PlanView::isTwin() const {
    return document().project().secondTube.has_value();
}

QRectF PlanView::tube() const {
    return roadOf(document().shownTube());
}

/// Of a twin the first is above, and the cross-passages lie between the two.
QRectF PlanView::roadOf(WhichTube which) const {
    const double margin = fontMetrics().height() + iconSize + 5;
    const double lengthM =
        which == document().shownTube() ? boundariesM().back() : tunnelOf(document().project(), which).lengthM();
    QRectF road(QPointF(xOf(0), margin), QPointF(xOf(lengthM), height() - margin));
    if (isTwin()) {
        const double half = (road.height() + iconSize + 2) / 2;
        road.adjust(0, which == WhichTube::First ? 0 : half, 0, which == WhichTube::First ? -half : 0);
    }
    return road;
}

QPointF PlanView::positionOf(MarkerKind kind, double chainageM) const {
    return positionIn(document().shownTube(), kind, chainageM);
}

QPointF PlanView::positionIn(WhichTube which, MarkerKind kind, double chainageM) const {
    const QRectF road = roadOf(which);
    const double outside = which == WhichTube::First ? road.top() - iconSize / 2 - 2 : road.bottom() + iconSize / 2 + 2;
    const double y = kind == MarkerKind::Exit     ? roadOf(WhichTube::First).bottom() + iconSize / 2 + 1
                     : kind == MarkerKind::Damper ? road.center().y()
                     : kind == MarkerKind::Fans   ? road.top() + road.height() / 4
                     : kind == MarkerKind::Fire   ? road.bottom() - road.height() / 4
                                                  : outside;
    return {xOf(chainageM), y};
}

WhichTube PlanView::otherTube() const {
    return document().shownTube() == WhichTube::First ? WhichTube::Second : WhichTube::First;
}

void PlanView::drawOtherTube(QPainter& painter) const {
    const Project other = tubeOf(document().project(), otherTube());
    drawRoad(painter, roadOf(otherTube()), other, palette());
    const QRectF first = roadOf(WhichTube::First);
    const std::vector<Marker> markers = Markers::of(other);
    const std::vector<double> sizes = sizesOf(markers);
    for (const Marker& marker : markers) {
        const double size = sizes[static_cast<std::size_t>(marker.kind)];
        QRectF box(0, 0, size, size);
        box.moveCenter(positionIn(otherTube(), marker.kind, marker.chainageM));
        if (marker.kind == MarkerKind::Exit) {
            painter.fillRect(QRectF(box.center().x() - 2, first.bottom(), 4, iconSize + 2), colour::green);
        } else if (marker.kind != MarkerKind::FirePosition) {
            m_icons[static_cast<std::size_t>(marker.kind)].paint(&painter, box.toRect());
        }
    }
    // A figure shows both tubes alike.
    if (!window()->testAttribute(Qt::WA_DontShowOnScreen)) {
        painter.fillRect(roadOf(otherTube()).adjusted(0, -1, 0, 1), translucent(palette().color(QPalette::Base), 0.55));
    }
}

/// By kind. Crowded markers shrink, so that those of a long tunnel stay apart.
std::vector<double> PlanView::sizesOf(const std::vector<Marker>& markers) const {
    std::vector<double> sizes(m_icons.size());
    for (const Marker& marker : markers) {
        sizes[static_cast<std::size_t>(marker.kind)] +=
            marker.chainageM > axis().fromM() && marker.chainageM < axis().toM() ? 1 : 0;
    }
    const double room = std::min<double>(tube().width(), width() - ChainageAxis::leftMargin);
    for (double& size : sizes) {
        size = std::clamp(0.8 * room / std::max(1.0, size), 4.0, iconSize);
    }
    return sizes;
}

void PlanView::draw(QPainter& painter) {
    const Project& project = document().tube();
    drawDimensions(painter, boundariesM(), fontMetrics().height() / 2.0 + 2);
    std::vector<double> waysOutM{0, boundariesM().back()};
    for (const Exit& exit : project.tunnel.exits) {
        waysOutM.push_back(exit.chainageM);
    }
    std::ranges::sort(waysOutM);
    if (waysOutM.size() > 2) {
        drawDimensions(painter, waysOutM, height() - fontMetrics().height() / 2.0 - 3);
    }
    if (isTwin()) {
        drawOtherTube(painter);
    }
    drawTube(painter);
    labelSections(painter);
    drawMarkers(painter);
    if (!m_band.isNull()) {
        painter.setPen(QPen(colour::blue, 1, Qt::DashLine));
        painter.setBrush(translucent(colour::sky, 0.15));
        painter.drawRect(m_band);
    }
}

void PlanView::drawTube(QPainter& painter) const {
    const Project& project = document().tube();
    const QRectF road = tube();
    drawRoad(painter, road, project, palette());
    shadeSelectedSections(painter, road.top(), road.bottom());
    for (const double boundaryM : boundariesM()) {
        painter.setPen(QPen(colour::blue, 1.6));
        painter.drawLine(QLineF(xOf(boundaryM), road.top(), xOf(boundaryM), road.bottom()));
        drawHandle(painter, {xOf(boundaryM), road.center().y()});
    }
    for (const Vent& vent : project.ventilation.vents) {
        const double y = vent.height == VentHeight::Ceiling ? road.top() + 3 : road.bottom() - 3;
        painter.setPen(QPen(colour::sky, 3, Qt::DotLine));
        painter.drawLine(QLineF(std::max(0.0, xOf(vent.fromM)), y, std::clamp<double>(xOf(vent.toM), 0, width()), y));
    }
    for (const SafetySystem& system : project.safety.systems) {
        if (system.heatDetectionC && system.detectorChainagesM.empty()) {
            painter.fillRect(road.adjusted(0, -5, 0, -road.height() - 3), colour::purple); // a cable
        }
    }
}

/// Where the cross-sections differ, each says what it is.
void PlanView::labelSections(QPainter& painter) const {
    const std::vector<Section>& sections = document().tube().tunnel.sections;
    const auto textOf = [](const Section& section) {
        const QString area = exactText(std::round(crossSection(section).areaM2 * 10) / 10) + QStringLiteral("\u00a0m²");
        const Choice& shape = inputAt("/tunnel/sections/0/shape")->choices.at(static_cast<std::size_t>(section.shape));
        return section.shape == SectionOutline::Free ? area : translated(shape.label) + ", " + area;
    };
    if (std::ranges::adjacent_find(sections, std::not_equal_to(), textOf) == sections.end()) {
        return;
    }
    const std::vector<double> at = boundariesM();
    painter.setPen(palette().color(QPalette::Text));
    for (std::size_t index = 0; index < sections.size(); ++index) {
        drawLabel(painter, at[index], at[index + 1], roadOf(WhichTube::First).top() - iconSize / 2 - 1,
                  textOf(sections[index]));
    }
}

void PlanView::drawDimensions(QPainter& painter, const std::vector<double>& chainagesM, double y) const {
    for (std::size_t index = 0; index + 1 < chainagesM.size(); ++index) {
        const double fromM = std::max(chainagesM[index], axis().fromM());
        const double toM = std::min(chainagesM[index + 1], axis().toM());
        const QString text = metresText(chainagesM[index + 1] - chainagesM[index]);
        if (toM <= fromM) {
            continue;
        }
        painter.setPen(palette().color(QPalette::Text));
        const double gap =
            drawLabel(painter, fromM, toM, y, text) ? fontMetrics().horizontalAdvance(text) / 2.0 + 3 : 0;
        const double middle = xOf((fromM + toM) / 2);
        painter.setPen(colour::grey);
        painter.drawLine(QLineF(xOf(fromM), y, middle - gap, y));
        painter.drawLine(QLineF(middle + gap, y, xOf(toM), y));
        for (const double endM : {chainagesM[index], chainagesM[index + 1]}) {
            painter.drawLine(QLineF(xOf(endM), y - 4, xOf(endM), y + 4));
        }
    }
}

void PlanView::drawMarkers(QPainter& painter) const {
    const std::vector<Marker> markers = Markers::of(document().tube());
    const auto paintIcon = [&](MarkerKind kind, double chainageM, double size, double opacity) {
        QRectF box(0, 0, size, size);
        box.moveCenter(positionOf(kind, chainageM));
        painter.setOpacity(opacity);
        m_icons[static_cast<std::size_t>(kind)].paint(&painter, box.toRect());
        painter.setOpacity(1);
        return box;
    };
    const std::vector<double> sizes = sizesOf(markers);
    for (const Marker& marker : markers) {
        const double size = sizes[static_cast<std::size_t>(marker.kind)];
        const bool closed = document().value(childOf(marker.item, "open")) == false;
        const QRectF box = paintIcon(marker.kind, marker.chainageM, size, closed ? 0.3 : 1);
        if (closed) {
            painter.setPen(QPen(colour::vermilion, 2));
            painter.drawLine(box.bottomLeft(), box.topRight());
        }
        if (document().value(childOf(marker.item, "refuge_capacity")).is_number()) {
            painter.setPen(palette().color(QPalette::Text));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(box); // a room
        }
        if (document().isSelected(marker.item)) {
            painter.setPen(QPen(palette().color(QPalette::Text), 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(box.adjusted(-2, -2, 2, 2), 3, 3);
        }
    }
    if (const std::vector<Marker> selected = selectedMarkers(); selected.size() == 1) {
        const QString text = chainageText(axis().stationing(), selected[0].chainageM);
        QRectF box(QPointF(), fontMetrics().size(0, text) + QSize(6, 0));
        box.moveCenter(positionOf(selected[0].kind, selected[0].chainageM));
        // On the line of dimensions, where it hides no neighbour.
        box.moveTop(selected[0].kind == MarkerKind::Exit ? height() - box.height() - 2 : 1);
        box.moveRight(std::min<double>(box.right(), width()));
        painter.fillRect(box, blend(palette().color(QPalette::Base), colour::sky, 0.35));
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(box, Qt::AlignCenter, text);
    }
    if (m_tool && axis().cursorM()) {
        paintIcon(*m_tool, snapped(*axis().cursorM(), Qt::NoModifier), iconSize, 0.5);
    }
}

std::optional<Marker> PlanView::markerAt(const QPointF& position) const {
    std::optional<Marker> nearest;
    double least = iconSize / 2 + 3;
    for (const Marker& marker : Markers::of(document().tube())) {
        if (const double distance = QLineF(position, positionOf(marker.kind, marker.chainageM)).length();
            distance <= least) {
            least = distance;
            nearest = marker;
        }
    }
    return nearest;
}

std::optional<std::size_t> PlanView::boundaryAt(const QPointF& position) const {
    const std::vector<double> at = boundariesM();
    const auto distance = [&](double chainageM) { return std::abs(xOf(chainageM) - position.x()); };
    const auto nearest = std::ranges::min_element(at, {}, distance);
    const bool onTube = position.y() >= tube().top() && position.y() <= tube().bottom();
    return at.size() > 1 && onTube && distance(*nearest) <= grabRadius
               ? std::optional(static_cast<std::size_t>(nearest - at.begin()))
               : std::nullopt;
}

std::vector<Marker> PlanView::selectedMarkers() const {
    std::vector<Marker> markers = Markers::of(document().tube());
    std::erase_if(markers, [this](const Marker& marker) { return !document().isSelected(marker.item); });
    return markers;
}

void PlanView::mousePressEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    if (isTwin() && event->button() != Qt::MiddleButton && roadOf(otherTube()).contains(at)) {
        document().chooseTube(otherTube());
    }
    const std::optional<Marker> marker = markerAt(at);
    if (event->button() == Qt::MiddleButton) {
        DrawingView::mousePressEvent(event);
    } else if (event->button() != Qt::LeftButton) {
        if (marker && !document().isSelected(marker->item)) {
            document().select({marker->item});
        }
    } else if (marker && marker->kind == m_tool.value_or(marker->kind)) {
        pressMarker(*event, *marker);
    } else if (m_tool) {
        place(*m_tool, snapped(chainageAt(at.x()), event->modifiers()));
    } else if (const auto boundary = boundaryAt(at)) {
        startDrag(*event, boundaryDrag(*boundary));
    } else {
        tube().contains(at) ? selectSectionAt(at.x()) : document().select({"/tunnel"});
        startDrag(*event, [this, at](const QPointF& moved, Qt::KeyboardModifiers /*modifiers*/) {
            m_band = QRectF(at, at + moved).normalized();
            update();
        });
    }
}

void PlanView::pressMarker(const QMouseEvent& press, const Marker& marker) {
    if (press.modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        Pointers items;
        for (const Marker& selected : selectedMarkers()) {
            items.push_back(selected.item);
        }
        if (std::erase(items, marker.item) == 0) {
            items.push_back(marker.item);
        }
        document().select(items);
        return;
    }
    if (!document().isSelected(marker.item)) {
        document().select({marker.item});
    }
    startDrag(
        press, [this, marker, markers = selectedMarkers()](const QPointF& moved, Qt::KeyboardModifiers modifiers) {
            shift(markers, snapped(marker.chainageM + moved.x() * metresPerPixel(), modifiers) - marker.chainageM);
        });
}

void PlanView::mouseMoveEvent(QMouseEvent* event) {
    if (!isDragging()) {
        const std::optional<Marker> marker = markerAt(event->position());
        setCursor(marker                          ? Qt::SizeHorCursor
                  : m_tool                        ? Qt::CrossCursor
                  : boundaryAt(event->position()) ? Qt::SplitHCursor
                                                  : Qt::ArrowCursor);
        const QString place =
            marker
                ? tr("%1 at %2").arg(Markers::name(marker->kind), chainageText(axis().stationing(), marker->chainageM))
                : "";
        setToolTip(marker && marker->kind == MarkerKind::Fire ? tr("%1. Double-click to watch it.").arg(place) : place);
    }
    DrawingView::mouseMoveEvent(event);
}

void PlanView::mouseReleaseEvent(QMouseEvent* event) {
    if (const QRectF band = std::exchange(m_band, {}); !band.isNull() && isDragging()) {
        selectWithin(band);
    }
    DrawingView::mouseReleaseEvent(event);
}

void PlanView::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::optional<Marker> marker = markerAt(event->position());
    if (marker && marker->kind == MarkerKind::Fire && m_tool.value_or(MarkerKind::Fire) == MarkerKind::Fire) {
        emit watchRequested(qs(document().tube().scenarios.at(indexOf(marker->item).value()).id));
    } else if (marker || m_tool) {
        mousePressEvent(event);
    } else {
        DrawingView::mouseDoubleClickEvent(event);
    }
}

void PlanView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        const double stepM = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
        shift(selectedMarkers(), event->key() == Qt::Key_Left ? -stepM : stepM);
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        selectNeighbour(event->key() == Qt::Key_Up ? -1 : 1);
    } else if (event->key() == Qt::Key_Return && m_tool) {
        place(*m_tool, snapped(axis().fromM() + axis().spanM() / 2, event->modifiers()));
    } else if (event->key() == Qt::Key_Escape && !isDragging()) {
        emit toolDropped();
    } else {
        DrawingView::keyPressEvent(event);
    }
}

void PlanView::selectNeighbour(int way) {
    std::vector<Marker> markers = Markers::of(document().tube());
    std::ranges::stable_sort(markers, {}, [way](const Marker& marker) { return way * marker.chainageM; });
    const auto now = std::ranges::find(markers, document().selection().front(), &Marker::item);
    if (!markers.empty()) {
        document().select({(markers.end() - now > 1 ? now[1] : markers.front()).item});
    }
}

void PlanView::selectWithin(const QRectF& band) {
    Pointers items;
    for (const Marker& marker : Markers::of(document().tube())) {
        if (band.contains(positionOf(marker.kind, marker.chainageM))) {
            items.push_back(marker.item);
        }
    }
    if (!items.empty()) {
        document().select(items);
    }
}

void PlanView::fillMenu(QMenu& menu, const QPointF& at) {
    if (const std::optional<Marker> marker = markerAt(at); marker && marker->kind == MarkerKind::Fire) {
        menu.addAction(icon("run"), tr("Watch this fire"), this,
                       [this, id = qs(document().tube().scenarios.at(indexOf(marker->item).value()).id)] {
                           emit watchRequested(id);
                       });
    }
    const double chainageM = std::clamp(snapped(chainageAt(at.x()), Qt::NoModifier), 0.0, boundariesM().back());
    QMenu* adding = menu.addMenu(tr("Add at %1").arg(chainageText(axis().stationing(), chainageM)));
    for (const MarkerKind kind : placedKinds) {
        adding->addAction(icon(Markers::iconName(kind)), Markers::name(kind), this,
                          [=, this] { place(kind, chainageM); });
    }
    menu.addAction(icon("space"), tr("Space evenly…"), this, &PlanView::spacingWanted);
    menu.addAction(isTwin() ? tr("Remove the second tube") : tr("Add a second tube"), this,
                   [this] { document().setTwin(!isTwin()); });
    menu.addSeparator();
    DrawingView::fillMenu(menu, at);
}

void PlanView::place(MarkerKind kind, double chainageM) {
    Pointers added;
    document().edit(tr("Add %1").arg(Markers::name(kind).toLower()), "/tunnel", [&](Draft& draft) {
        added = Markers::add(draft, document(), kind, {std::clamp(chainageM, 0.0, boundariesM().back())});
    });
    document().select(added);
}

void PlanView::shift(const std::vector<Marker>& markers, double byM) {
    if (markers.empty()) {
        return;
    }
    const auto [first, last] = std::ranges::minmax(markers, {}, &Marker::chainageM);
    const double withinM = std::max(-first.chainageM, std::min(byM, boundariesM().back() - last.chainageM));
    const QString what = markers.size() == 1 ? Markers::name(first.kind).toLower() : tr("%1 items").arg(markers.size());
    document().edit(tr("Move %1").arg(what), "/tunnel", [&](Draft& draft) {
        for (const Marker& marker : withinM != 0 ? markers : std::vector<Marker>()) {
            Markers::move(draft, marker, marker.chainageM + withinM);
        }
    });
}

void PlanView::copy() {
    Json copied = Json::array();
    for (const Marker& marker : selectedMarkers()) {
        const Json* given = document().given(marker.item);
        copied.push_back({{"kind", static_cast<int>(marker.kind)},
                          {"chainage_m", marker.chainageM},
                          {"item", given != nullptr ? *given : document().value(marker.item)}});
    }
    auto* mime = new QMimeData;
    mime->setData(markersFormat, QByteArray::fromStdString(copied.dump()));
    QGuiApplication::clipboard()->setMimeData(mime);
}

void PlanView::paste() {
    const Json copied =
        Json::parse(QGuiApplication::clipboard()->mimeData()->data(markersFormat).toStdString(), nullptr, false);
    if (!copied.is_array() || copied.empty()) {
        return;
    }
    // The first goes under the mouse, or else just beside its original.
    const double firstM = copied[0].value("chainage_m", 0.0);
    const double byM = snapped(axis().cursorM().value_or(firstM + 4 * snapStepM()), Qt::NoModifier) - firstM;
    Pointers added;
    document().edit(tr("Paste"), "/tunnel", [&](Draft& draft) {
        for (const Json& one : copied) {
            const double toM = std::clamp(one.value("chainage_m", 0.0) + byM, 0.0, boundariesM().back());
            added.push_back(
                Markers::add(draft, document(), one.at("kind").get<MarkerKind>(), {toM}, &one.at("item")).at(0));
        }
    });
    document().select(added);
}

void PlanView::removeSelection() {
    const std::vector<Marker> markers = selectedMarkers();
    if (markers.empty()) {
        removeSelectedSection();
        return;
    }
    document().select({"/tunnel"});
    document().edit(tr("Delete"), "/tunnel",
                    [&](Draft& draft) { Markers::remove(draft, document().tube().safety, markers); });
}

} // namespace tqra::ui
