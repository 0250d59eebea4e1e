#include "ui/views/drawing_view.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/markers.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace tqra::ui {
namespace {

constexpr double shortestSectionM = 1;
constexpr const char* sections = "/tunnel/sections";

Pointer lengthOf(std::size_t section) {
    return childOf(itemOf(sections, section), "length_m");
}

} // namespace

DrawingView::DrawingView(ChainageAxis& axis, Document& document, const QString& caption)
    : ChainageView(axis, caption), m_document(document) {
    connect(&document, &Document::changed, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
}

std::vector<double> DrawingView::boundariesM() const {
    std::vector<double> boundaries{0};
    for (const Section& section : m_document.tube().tunnel.sections) {
        boundaries.push_back(boundaries.back() + std::clamp(section.lengthM, 0.0, 1e6));
    }
    return boundaries;
}

std::optional<std::size_t> DrawingView::sectionAt(double x) const {
    const std::vector<double> boundaries = boundariesM();
    const auto after = std::ranges::upper_bound(boundaries, chainageAt(x));
    if (after == boundaries.begin() || after == boundaries.end()) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(after - boundaries.begin() - 1);
}

void DrawingView::startDrag(const QMouseEvent& press, Drag drag) {
    m_drag = std::move(drag);
    m_pressedAt = press.position();
    m_hasMoved = false;
}

DrawingView::Drag DrawingView::boundaryDrag(std::size_t boundary) {
    const std::vector<double> at = boundariesM();
    const std::vector<Marker> markers = Markers::of(m_document.tube());
    const std::size_t last = at.size() - 1;
    constexpr double longestM = 60000;
    double lowestM = boundary > 0 ? at[boundary - 1] + shortestSectionM : at[last] - longestM;
    double highestM = boundary < last ? at[boundary + 1] - shortestSectionM : longestM;
    for (const Marker& marker : markers) {
        lowestM = boundary == last ? std::max(lowestM, marker.chainageM) : lowestM;
        highestM = boundary == 0 ? std::min(highestM, marker.chainageM) : highestM;
    }
    return [=, this, drawing = m_document.tube().tunnel.stationing(),
            shiftedM = 0.0](const QPointF& moved, Qt::KeyboardModifiers modifiers) mutable {
        const double toM =
            std::max(lowestM, std::min(snapped(at[boundary] + moved.x() * metresPerPixel(), modifiers), highestM));
        m_document.edit(boundary == 0 || boundary == last ? tr("Move portal") : tr("Move section boundary"), sections,
                        [&](Draft& draft) {
                            if (toM == at[boundary]) {
                                return;
                            }
                            if (boundary > 0) {
                                draft.setNumber(lengthOf(boundary - 1), toM - at[boundary - 1]);
                            }
                            if (boundary < last) {
                                draft.setNumber(lengthOf(boundary), at[boundary + 1] - toM);
                            }
                            if (boundary == 0 && !drawing.isPlain()) {
                                draft.setNumber("/tunnel/chainage_origin_m", drawing.drawnM(toM));
                            }
                            for (const Marker& marker : boundary == 0 ? markers : std::vector<Marker>()) {
                                Markers::move(draft, marker, marker.chainageM - toM);
                            }
                        });
        if (boundary == 0) {
            axis().shiftOrigin(std::exchange(shiftedM, toM) - toM);
        }
    };
}

void DrawingView::selectSectionAt(double x) {
    const auto section = sectionAt(x);
    m_document.select({section ? itemOf(sections, *section) : "/tunnel"});
}

void DrawingView::removeSelectedSection() {
    const auto index = indexWithin(m_document.selection().front(), sections);
    const std::vector<double> at = boundariesM();
    if (index && at.size() > 2) {
        const std::size_t first = *index > 0 ? *index - 1 : 0;
        m_document.edit(tr("Remove section"), sections, [&](Draft& draft) {
            draft.remove(itemOf(sections, *index));
            draft.setNumber(lengthOf(first), at[first + 2] - at[first]);
        });
    }
}

void DrawingView::drawHandle(QPainter& painter, const QPointF& at) const {
    if (window()->testAttribute(Qt::WA_DontShowOnScreen)) {
        return; // nothing is dragged in a figure
    }
    painter.save();
    painter.setPen(QPen(colour::blue, 1.6));
    painter.setBrush(palette().base());
    painter.drawEllipse(at, 4.5, 4.5);
    painter.restore();
}

void DrawingView::shadeSelectedSections(QPainter& painter, double top, double bottom) const {
    const std::vector<double> at = boundariesM();
    for (std::size_t index = 0; index + 1 < at.size(); ++index) {
        if (m_document.isSelected(itemOf(sections, index))) {
            painter.fillRect(QRectF(QPointF(xOf(at[index]), top), QPointF(xOf(at[index + 1]), bottom)),
                             translucent(colour::sky, 0.2));
        }
    }
}

void DrawingView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - m_pressedAt;
    if (m_drag && !m_hasMoved && moved.manhattanLength() > 3) {
        m_hasMoved = true;
        m_document.beginGesture();
    }
    if (m_drag && m_hasMoved && m_document.inGesture()) {
        m_drag(moved, event->modifiers());
    }
    ChainageView::mouseMoveEvent(event);
}

void DrawingView::mouseReleaseEvent(QMouseEvent* event) {
    m_drag = nullptr;
    m_document.endGesture();
    ChainageView::mouseReleaseEvent(event);
    update();
}

void DrawingView::mouseDoubleClickEvent(QMouseEvent* event) {
    split(snapped(chainageAt(event->position().x()), event->modifiers()));
}

std::optional<std::size_t> DrawingView::sectionToSplitAt(double cutM) const {
    const auto section = sectionAt(xOf(cutM));
    const std::vector<double> at = boundariesM();
    return section && cutM >= at[*section] + shortestSectionM && cutM <= at[*section + 1] - shortestSectionM
               ? section
               : std::nullopt;
}

void DrawingView::split(double cutM, std::optional<std::pair<double, double>> gradientsPct) {
    const auto section = sectionToSplitAt(cutM);
    if (!section) {
        return;
    }
    const std::vector<double> at = boundariesM();
    m_document.edit(tr("Split section"), sections, [&](Draft& draft) {
        draft.insert(sections, *section + 1, draft.items(sections).at(*section));
        draft.setNumber(lengthOf(*section), cutM - at[*section]);
        draft.setNumber(lengthOf(*section + 1), at[*section + 1] - cutM);
        if (gradientsPct) {
            draft.setNumber(childOf(itemOf(sections, *section), "gradient_pct"), gradientsPct->first);
            draft.setNumber(childOf(itemOf(sections, *section + 1), "gradient_pct"), gradientsPct->second);
        }
    });
    m_document.select({itemOf(sections, *section + 1)});
}

void DrawingView::fillMenu(QMenu& menu, const QPointF& at) {
    constexpr double usualPct = 2;
    const double cutM = snapped(chainageAt(at.x()), Qt::NoModifier);
    const std::optional<std::size_t> section = sectionAt(at.x());
    if (!section) {
        return;
    }
    const QString place = chainageText(axis().stationing(), cutM);
    const auto lead = [&](const QString& text, const char* key) {
        menu.addAction(text, this, [this, pointer = childOf(itemOf(sections, *section), key)] {
            m_document.select({pointer});
            emit m_document.revealed(pointer);
        });
    };
    if (sectionToSplitAt(cutM)) {
        const double steepPct = std::abs(m_document.tube().tunnel.sections[*section].gradientPct);
        const double pct = steepPct > 0 ? steepPct : usualPct;
        menu.addAction(tr("Split the section at %1").arg(place), this, [=, this] { split(cutM); });
        menu.addAction(tr("Make a sag at %1, of %2 %").arg(place, exactText(pct)), this, [=, this] {
            split(cutM, std::pair{-pct, pct});
        });
        menu.addAction(tr("Make a crest at %1, of %2 %").arg(place, exactText(pct)), this, [=, this] {
            split(cutM, std::pair{pct, -pct});
        });
    }
    lead(tr("Set the section's length…"), "length_m");
    lead(tr("Set its gradient…"), "gradient_pct");
    lead(tr("Set its curve…"), "curve_radius_m");
    menu.addAction(tr("Join it to its neighbour"), this,
                   [this, x = at.x()] {
                       selectSectionAt(x);
                       removeSelectedSection();
                   })
        ->setEnabled(boundariesM().size() > 2);
    menu.addAction(icon("fit"), tr("Show the whole tunnel"), &axis(), &ChainageAxis::fit);
    menu.addSeparator();
}

void DrawingView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        m_drag = nullptr;
        m_document.cancelGesture();
    } else if (event->matches(QKeySequence::Delete)) {
        removeSelectedSection();
    } else {
        ChainageView::keyPressEvent(event);
    }
}

} // namespace tqra::ui
