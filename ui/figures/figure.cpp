#include "ui/figures/figure.h"

#include "core/base/byte_order_mark.h"
#include "core/base/files.h"
#include "core/model/project.h"
#include "ui/common/chainage_view.h"
#include "ui/common/text.h"
#include "ui/figures/figure_numbers.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/fn_plot.h"

#include <QApplication>
#include <QFileInfo>
#include <QValueAxis>

#include <ranges>

namespace tqra::ui {
namespace {

/// Undoes changes in the reverse of their order.
class Restorer {
public:
    Restorer() = default;
    Restorer(const Restorer&) = delete;
    Restorer& operator=(const Restorer&) = delete;
    ~Restorer() {
        for (const auto& step : m_steps | std::views::reverse) {
            step();
        }
    }
    void add(std::function<void()> step) { m_steps.push_back(std::move(step)); }

private:
    std::vector<std::function<void()>> m_steps;
};

QCPRange chosenRange(const QCPRange& fitted, std::optional<double> min, std::optional<double> max, bool logarithmic) {
    const double lower = min.value_or(fitted.lower);
    const double upper = max.value_or(fitted.upper);
    if (lower >= upper || (logarithmic && lower <= 0)) {
        throw InputError(logarithmic ? Message("a logarithmic axis cannot run from {0} to {1}.", lower, upper)
                                     : Message("an axis cannot run from {0} to {1}.", lower, upper));
    }
    return {lower, upper};
}

void setFamily(Plot& plot, const QString& family) {
    const auto with = [&](QFont font) {
        font.setFamilies({family});
        return font;
    };
    for (QCPAxis* axis : plot.findChildren<QCPAxis*>()) {
        axis->setLabelFont(with(axis->labelFont()));
        axis->setTickLabelFont(with(axis->tickLabelFont()));
    }
    for (QCPItemText* text : plot.findChildren<QCPItemText*>()) {
        text->setFont(with(text->font()));
    }
    plot.legend->setFont(with(plot.legend->font()));
}

/// A plot may fit its axes again as it is resized, and places its labels by them; so the range is held meanwhile.
void holdRange(QCPAxis& axis, std::optional<double> min, std::optional<double> max, Restorer& restorer) {
    if (min || max) {
        const QCPRange before = axis.range();
        const QCPRange range = chosenRange(before, min, max, axis.scaleType() == QCPAxis::stLogarithmic);
        const auto hold = QObject::connect(&axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), &axis,
                                           [&axis, range] { axis.setRange(range); });
        axis.setRange(range);
        restorer.add([&axis, hold, before] {
            QObject::disconnect(hold);
            axis.setRange(before);
        });
    }
}

void dress(QWidget& view, const QFont& font, Restorer& restorer) {
    restorer.add([&view, palette = view.testAttribute(Qt::WA_SetPalette) ? view.palette() : QPalette(),
                  own = view.testAttribute(Qt::WA_SetFont) ? view.font() : QFont(), least = view.minimumSize(),
                  most = view.maximumSize(), place = view.geometry()] {
        view.setFont(own);
        view.setPalette(palette);
        view.setMinimumSize(least);
        view.setMaximumSize(most);
        view.setGeometry(place);
    });
    QPalette paper(Qt::black, Qt::white, Qt::white, Qt::darkGray, Qt::gray, Qt::black, Qt::white, Qt::white, Qt::white);
    paper.setColor(QPalette::PlaceholderText, QColor(0x60, 0x60, 0x60));
    view.setFont(font);
    view.setPalette(paper);
}

void paintPlot(Plot& plot, const FigureStyle& style, QPaintDevice& device, Restorer& restorer) {
    restorer.add([&plot, shown = plot.legend->visible(), family = plot.legend->font().family()] {
        plot.legend->setVisible(shown);
        setFamily(plot, family);
        plot.redraw();
    });
    plot.legend->setVisible(plot.legend->visible() && style.legend);
    setFamily(plot, plot.font().family());
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized);
    plot.toPainter(&painter, plot.width(), plot.height());
}

void paintChart(ChartView& view, const FigureStyle& style, QPaintDevice& device, Restorer& restorer) {
    QChart& chart = *view.chart();
    restorer.add([&chart, shown = chart.legend()->isVisible()] { chart.legend()->setVisible(shown); });
    chart.legend()->setVisible(chart.legend()->isVisible() && style.legend);
    for (QAbstractAxis* any : chart.axes()) {
        if (auto* axis = qobject_cast<QValueAxis*>(any)) {
            const QCPRange before(axis->min(), axis->max());
            const bool across = axis->orientation() == Qt::Horizontal;
            const QCPRange range =
                chosenRange(before, across ? style.xMin : style.yMin, across ? style.xMax : style.yMax, false);
            axis->setRange(range.lower, range.upper);
            restorer.add([axis, before] { axis->setRange(before.lower, before.upper); });
        }
    }
    QCoreApplication::sendPostedEvents(&chart);
    QPainter painter(&device);
    view.scene()->render(&painter, view.rect(), chart.geometry());
}

void requireViews(const Figure& figure) {
    if (std::ranges::any_of(figure.parts, [](const Figure::Part& part) { return part.view.isNull(); })) {
        throw InputError(Message("the figure is no longer in the window."));
    }
}

} // namespace

void Figure::add(QWidget* view, int share) {
    owned->views.emplace_back(view);
    parts.push_back({view, share});
    view->setWindowFlag(Qt::ToolTip); // never active, and never a reason to keep the program running
    view->setAttribute(Qt::WA_DontShowOnScreen);
    view->show();
}

bool Figure::hasRange(Qt::Orientation way) const {
    if (const auto* view = qobject_cast<ChartView*>(parts.at(0).view)) {
        return qobject_cast<QValueAxis*>(view->chart()->axes(way).value(0)) != nullptr;
    }
    return qobject_cast<Plot*>(parts[0].view) != nullptr || (axis != nullptr && way == Qt::Horizontal);
}

bool Figure::hasLegend() const {
    const auto* plot = qobject_cast<Plot*>(parts.at(0).view);
    const auto* view = qobject_cast<ChartView*>(parts[0].view);
    return qobject_cast<const FnPlot*>(plot) != nullptr || (plot != nullptr && plot->legend->visible()) ||
           (view != nullptr && view->chart()->legend()->isVisible());
}

FigureStyle Figure::styleIn(const std::vector<FigureStyle>& figures) const {
    const FigureStyle* saved = findById(figures, id);
    return saved != nullptr ? *saved : FigureStyle{.id = id, .heightMm = usualHeightMm};
}

Picture Figure::picture(const FigureStyle& style) const {
    requireViews(*this);
    const LanguageScope scope(language, locale);
    // The views keep the size of their font, by which they are laid out, and the whole is scaled to suit.
    QFont font = QApplication::font();
    if (!style.font.empty()) {
        font.setFamilies({qs(style.font)});
    }
    const double pixelsPerMillimetre = QFontInfo(font).pixelSize() / style.fontSizePt * 72 / 25.4;
    const QSize size = (QSizeF(style.widthMm, style.heightMm) * pixelsPerMillimetre).toSize();
    Picture picture({style.widthMm, style.heightMm}, size, style.grey);
    int top = 0;
    if (!style.title.empty()) {
        QFont bold = font;
        bold.setBold(true);
        constexpr int centred = Qt::AlignCenter | Qt::TextWordWrap;
        top = std::min(size.height() / 3,
                       QFontMetrics(bold).boundingRect(QRect({}, size), centred, qs(style.title)).height() + 6);
        picture.record({0, 0, size.width(), top}, [&](QPaintDevice& device) {
            QPainter painter(&device);
            painter.setFont(bold);
            painter.drawText(QRect(0, 0, size.width(), top), centred, qs(style.title));
        });
    }
    Restorer restorer;
    if (axis != nullptr && (style.xMin || style.xMax)) {
        const auto show = [this](const QCPRange& range) {
            axis->zoom(range.size() / axis->spanM(), range.center());
            axis->pan(range.lower - axis->fromM());
        };
        const QCPRange before(axis->fromM(), axis->toM());
        show(chosenRange(before, style.xMin, style.xMax, false));
        restorer.add([show, before] { show(before); });
    }
    if (axis != nullptr) {
        axis->setCursor(std::nullopt);
    }
    int free = size.height() - top;
    int shares = 0;
    for (const auto& [view, share] : parts) {
        free -= share == 0 ? view->height() : 0;
        shares += share;
    }
    for (const auto& [view, share] : parts) {
        const QRect area(0, top, size.width(), share == 0 ? view->height() : std::max(1, free * share / shares));
        top += area.height();
        auto* plot = qobject_cast<Plot*>(view);
        dress(*view, font, restorer);
        if (plot != nullptr) {
            holdRange(*plot->xAxis, axis == nullptr ? style.xMin : std::nullopt,
                      axis == nullptr ? style.xMax : std::nullopt, restorer);
            holdRange(*plot->yAxis, style.yMin, style.yMax, restorer);
        }
        view->setFixedSize(area.size());
        QResizeEvent resized(area.size(), area.size()); // a view off the screen is told only later
        QCoreApplication::sendEvent(view, &resized);
        picture.record(area, [&, shown = view.data()](QPaintDevice& device) {
            if (plot != nullptr) {
                paintPlot(*plot, style, device, restorer);
            } else if (auto* chart = qobject_cast<ChartView*>(shown)) {
                paintChart(*chart, style, device, restorer);
            } else {
                shown->render(&device, {}, {}, {});
            }
        });
    }
    return picture;
}

std::string Figure::csv() const {
    requireViews(*this);
    const LanguageScope scope(language, locale);
    QWidget* view = parts.at(0).view;
    if (numbers) {
        return numbers();
    }
    if (const auto* curve = qobject_cast<FnPlot*>(view)) {
        return numbersOf(curve->content());
    }
    const auto* plot = qobject_cast<Plot*>(view);
    return plot != nullptr ? numbersOf(*plot, axis != nullptr) : numbersOf(dynamic_cast<const ChartView&>(*view));
}

void Figure::save(const QString& file, const FigureStyle& style) const {
    const QString ending = QFileInfo(file).suffix().toLower();
    if (ending == "csv") {
        writeFile(file, QByteArray::fromStdString(markedIfNotAscii(csv())));
    } else if (ending == "pdf" || ending == "svg" || ending == "png") {
        const Picture drawn = picture(style);
        writeFile(file, ending == "pdf" ? drawn.pdf() : ending == "svg" ? drawn.svg() : drawn.png(style.dpi));
    } else {
        throw InputError(
            Message("a figure cannot be saved as \"{0}\" (allowed: pdf, svg, png, csv).", ending.toStdString()));
    }
}

void writeFile(const QString& file, const QByteArray& bytes) {
    writeAtomically(pathFromUtf8(file.toStdString()), {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace tqra::ui
