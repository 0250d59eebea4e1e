#include "ui/editor/curve_editor.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/outline.h"

#include <cmath>

namespace tqra::ui {
namespace {

bool isDistribution(const Input& input) {
    return input.member("sd") != nullptr;
}

double toThreeDigits(double value) {
    return QString::number(value, 'g', 3).toDouble();
}

double within(const Range& range, double value) {
    return std::clamp(toThreeDigits(value), range.aboveMin ? range.min + 1e-12 : range.min, range.max);
}

void setWithin(Draft& draft, const Pointer& pointer, double value) {
    const Range& range = inputAt(pointer)->range;
    draft.setNumber(pointer, within(range, range.aboveMin ? std::max(value, range.min + 1) : value));
}

Curve curveOf(const Json& points) {
    Curve curve;
    for (const Json& point : points) {
        curve.push_back({point[0].get<double>(), point[1].get<double>()});
    }
    return curve;
}

Distribution distributionAt(const Document& document, const Pointer& pointer) {
    const Json& given = document.value(pointer);
    const auto& kinds = inputAt(pointer)->member("kind")->choices;
    const auto limit = [&](const char* key) {
        return given[key].is_number() ? std::optional(given[key].get<double>()) : std::nullopt;
    };
    return {static_cast<DistributionKind>(std::ranges::find(kinds, given["kind"].get<std::string>(), &Choice::key) -
                                          kinds.begin()),
            given["mean"].get<double>(), given["sd"].get<double>(), limit("min"), limit("max")};
}

} // namespace

CurveEditor::CurveEditor(Document& document) : Plot(tr("Curve")), m_document(document) {}

std::optional<Pointer> CurveEditor::subjectFor(const Pointer& selected) {
    for (const char* list : {"/fires", "/risk/criteria", "/scenarios"}) {
        if (isWithin(selected, list)) {
            return itemOf(list, indexWithin(selected, list).value_or(0));
        }
    }
    for (const Pointer& step : stepsTo(selected)) {
        if (inputAt(step)->kind == InputKind::Points || isDistribution(*inputAt(step))) {
            return step;
        }
    }
    const auto& members = inputAt(selected)->members;
    const auto found = std::ranges::find_if(members, isDistribution);
    return found != members.end() ? std::optional(childOf(selected, found->key)) : std::nullopt;
}

void CurveEditor::setSubject(const Pointer& subject) {
    m_subject = subject;
    m_handles.clear();
    m_lines.clear();
    clearAll();
    yAxis->setTickLabels(true);
    const bool isCriterion = isWithin(subject, "/risk/criteria");
    if (!m_document.exists(subject)) {
        addNote(tr("The list is empty"));
    } else if (isCriterion) {
        plotPoints(childOf(subject, "upper"), QPen(colour::vermilion, 2), tr("Intolerable above"));
        plotPoints(childOf(subject, "lower"), QPen(colour::green, 2, Qt::DashLine), tr("Acceptable below"));
        xAxis->setLabel(tr("Deaths N"));
        yAxis->setLabel(tr("F (1/year)"));
    } else if (isWithin(subject, "/fires") || isWithin(subject, "/scenarios")) {
        plotFire(subject);
    } else if (isDistribution(*inputAt(subject))) {
        plotDistribution(subject);
    } else {
        plotPoints(subject, QPen(colour::blue, 2), {});
        xAxis->setLabel(translated(inputAt(subject)->xUnit));
        yAxis->setLabel(withUnit(translated(inputAt(subject)->label), translated(inputAt(subject)->unit)));
    }
    setToolTip(!m_lines.empty()     ? tr("Drag a point. Double-click to add one; right-click one to remove it.")
               : !m_handles.empty() ? tr("Drag the points.")
                                    : QString());
    drawHandles();
    if (!m_dragged) {
        fitAxes(isCriterion);
    }
    redraw();
}

void CurveEditor::plotFire(const Pointer& pointer) {
    const Project& project = m_document.tube();
    const std::size_t index = indexOf(pointer).value();
    const bool isScenario = isWithin(pointer, "/scenarios");
    const DesignFire* fire =
        isScenario ? findById(project.fires, project.scenarios[index].fire.library) : &project.fires[index];
    const QPen pen(colour::vermilion, 2);
    xAxis->setLabel(fire != nullptr ? tr("%1: time (s)").arg(nameOf(*fire)) : tr("Time (s)"));
    yAxis->setLabel(tr("Heat (MW)"));
    if (fire == nullptr || (!isScenario && fire->growth == Growth::Table)) {
        plotPoints(pointer + (isScenario ? "/fire" : "") + "/hrr_mw_by_time_s", pen, {});
        return;
    }
    QCPGraph* line = addLine({}, {}, pen);
    for (const CurvePoint& point : heatReleaseCurve(*fire)) {
        line->addData(point.x, point.y);
    }
    if (isScenario) {
        return; // the library's fire is shared with the assessment, and is edited there
    }
    const double peakS = fire->growthS;
    const double fallS = peakS + fire->plateauS;
    m_handles = {
        {{peakS, fire->peakMw},
         [=](Draft& draft, const QPointF& to) {
             setWithin(draft, childOf(pointer, "growth_s"), to.x());
             setWithin(draft, childOf(pointer, "peak_mw"), to.y());
         }},
        {{fallS, fire->peakMw},
         [=](Draft& draft, const QPointF& to) { setWithin(draft, childOf(pointer, "plateau_s"), to.x() - peakS); }},
        {{fallS + fire->decayS, 0},
         [=](Draft& draft, const QPointF& to) { setWithin(draft, childOf(pointer, "decay_s"), to.x() - fallS); }}};
}

void CurveEditor::plotDistribution(const Pointer& pointer) {
    const Input& input = *inputAt(pointer);
    xAxis->setLabel(withUnit(placeOf(m_document, pointer), translated(input.member("mean")->unit)));
    yAxis->setLabel(tr("Likelihood"));
    yAxis->setTickLabels(false);
    if (m_document.hasErrorWithin(pointer)) {
        addNote(tr("The distribution has an error"));
        return;
    }
    const Distribution distribution = distributionAt(m_document, pointer);
    const Quantiles quantiles(distribution);
    constexpr int slices = 400;
    QVector<double> values{quantiles.at(0.5 / slices)};
    QVector<double> densities{0};
    for (int slice = 1; slice < slices; ++slice) {
        const double width = quantiles.at((slice + 0.5) / slices) - quantiles.at((slice - 0.5) / slices);
        values << quantiles.at(static_cast<double>(slice) / slices);
        densities << (width > 0 ? 1 / width : 1);
    }
    values << quantiles.at(1 - 0.5 / slices);
    densities << 0;
    const double highest = *std::max_element(densities.begin(), densities.end());
    for (double& density : densities) {
        density /= highest;
    }
    addLine(values, densities, QPen(colour::blue, 2))->setBrush(translucent(colour::sky, 0.3));
    const auto addHandle = [&](const char* key, double value, double level, double origin) {
        m_handles.push_back({{value, level}, [=](Draft& draft, const QPointF& to) {
                                 setWithin(draft, childOf(pointer, key), to.x() - origin);
                             }});
    };
    if (distribution.kind == DistributionKind::Uniform) {
        addHandle("min", distribution.min.value_or(0), 1, 0);
        addHandle("max", distribution.max.value_or(0), 1, 0);
        return;
    }
    addHandle("mean", distribution.mean, 1, 0);
    if (distribution.kind != DistributionKind::Fixed) {
        addHandle("sd", distribution.mean + distribution.sd, std::exp(-0.5), distribution.mean);
    }
}

void CurveEditor::plotPoints(const Pointer& pointer, const QPen& pen, const QString& name) {
    const Input& input = *inputAt(pointer);
    const Curve curve = curveOf(m_document.value(pointer));
    QCPGraph* line = addLine({}, {}, pen, name);
    m_lines.push_back(pointer);
    for (std::size_t index = 0; index < curve.size(); ++index) {
        line->addData(curve[index].x, curve[index].y);
        const Pointer point = itemOf(pointer, index);
        const auto move = [=, &input](Draft& draft, const QPointF& to) {
            const double x = within(input.xRange, to.x());
            const bool keepsOrder =
                (index == 0 || x > curve[index - 1].x) && (index + 1 == curve.size() || x < curve[index + 1].x);
            draft.set(point, Json::array({jsonNumber(keepsOrder ? x : curve[index].x),
                                          jsonNumber(within(input.range, to.y()))}));
        };
        m_handles.push_back({{curve[index].x, curve[index].y}, move, point});
    }
}

void CurveEditor::drawHandles() {
    QCPGraph* marks = addLine({}, {}, Qt::NoPen);
    marks->setLineStyle(QCPGraph::lsNone);
    marks->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(colour::blue, 1.6), QBrush(Qt::white), 9));
    for (const Handle& handle : m_handles) {
        marks->addData(handle.at.x(), handle.at.y());
    }
}

void CurveEditor::fitAxes(bool logarithmic) {
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setScaleType(QCPAxis::stLinear);
        axis->setTicker(QSharedPointer<QCPAxisTicker>::create());
        axis->setNumberFormat("g");
        axis->setNumberPrecision(6);
        axis->setRange(1, 3); // the span that is kept about a single value
        if (logarithmic) {
            makeLogarithmic(*axis);
        }
        axis->rescale();
        const QCPRange tight = axis->range();
        if (logarithmic) {
            axis->setRange(tight.lower / (axis == yAxis ? 5 : 1.5), tight.upper * (axis == yAxis ? 5 : 1.5));
        } else {
            const double lower = axis == yAxis ? std::min(0.0, tight.lower) : tight.lower;
            axis->setRange(lower - 0.05 * (tight.upper - lower), tight.upper + 0.2 * (tight.upper - lower));
        }
    }
}

const CurveEditor::Handle* CurveEditor::handleAt(const QPointF& position) const {
    const auto distance = [&](const Handle& handle) {
        return QLineF(position, {xAxis->coordToPixel(handle.at.x()), yAxis->coordToPixel(handle.at.y())}).length();
    };
    const auto nearest = std::ranges::min_element(m_handles, {}, distance);
    return nearest != m_handles.end() && distance(*nearest) < 10 ? &*nearest : nullptr;
}

QPointF CurveEditor::valueAt(const QPointF& position) const {
    return {xAxis->pixelToCoord(position.x()), yAxis->pixelToCoord(position.y())};
}

void CurveEditor::mousePressEvent(QMouseEvent* event) {
    const Handle* handle = handleAt(event->position());
    const bool onPoint = handle != nullptr && !handle->point.empty();
    // A right-click that removes a point must not also open the figure's menu.
    setContextMenuPolicy(onPoint ? Qt::PreventContextMenu : Qt::DefaultContextMenu);
    if (handle != nullptr && event->button() == Qt::LeftButton) {
        m_dragged = *handle;
        m_document.beginGesture();
    } else if (onPoint && event->button() == Qt::RightButton) {
        m_document.edit(tr("Remove point"), m_subject, [point = handle->point](Draft& draft) { draft.remove(point); });
    }
}

void CurveEditor::mouseMoveEvent(QMouseEvent* event) {
    if (m_dragged && m_document.inGesture()) {
        m_document.edit(tr("Change curve"), m_subject,
                        [&](Draft& draft) { m_dragged->move(draft, valueAt(event->position())); });
    } else {
        setCursor(handleAt(event->position()) != nullptr ? Qt::SizeAllCursor : Qt::ArrowCursor);
    }
}

void CurveEditor::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_dragged.reset();
    m_document.endGesture();
}

void CurveEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    if (m_lines.empty() || handleAt(event->position()) != nullptr) {
        return;
    }
    // The new point joins the nearest line, unless another still lacks the two points that make it one.
    const auto distance = [&](const Pointer& line) {
        const QCPGraph* drawn = graph(static_cast<int>(&line - m_lines.data()));
        return drawn->dataCount() < 2 ? 30 : std::abs(drawn->selectTest(event->position(), false));
    };
    const Pointer line = *std::ranges::min_element(m_lines, {}, distance);
    const double x = within(inputAt(line)->xRange, valueAt(event->position()).x());
    const double y = within(inputAt(line)->range, valueAt(event->position()).y());
    const auto before =
        std::ranges::count_if(curveOf(m_document.value(line)), [&](const CurvePoint& point) { return point.x < x; });
    m_document.edit(tr("Add point"), line, [&](Draft& draft) {
        draft.insert(line, static_cast<std::size_t>(before), Json::array({jsonNumber(x), jsonNumber(y)}));
    });
}

} // namespace tqra::ui
