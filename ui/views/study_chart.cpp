#include "ui/views/study_chart.h"

#include "core/studies/closure/plan_words.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/fn_plot.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QHorizontalBarSeries>
#include <QValueAxis>

#include <cmath>
#include <ranges>

namespace tqra::ui {
namespace {

QVector<double> toQt(const std::vector<double>& values) {
    return {values.begin(), values.end()};
}

class LinesPlot final : public Plot, public ShowsStudyChart {
public:
    explicit LinesPlot(const StudyChart& chart) : Plot(translated(chart.title)), ShowsStudyChart(chart) {
        xAxis->setLabel(translated(chart.x.label));
        yAxis->setLabel(translated(chart.y.label));
        fitAxes();
        // A dashed series belongs to the one before it, unless it is a line of its own such as a target.
        std::size_t look = 0;
        for (const StudySeries& series : chart.series) {
            const bool isCompanion = series.style == SeriesStyle::Dashed && look > 0;
            QPen pen = seriesPen(isCompanion ? look - 1 : look++);
            pen.setStyle(isCompanion ? Qt::DashLine : Qt::SolidLine);
            if (series.x.size() == 2 && isCompanion) {
                pen.setColor(colour::grey);
            }
            add(series, pen, look);
        }
        redraw();
    }

private:
    void fitAxes() {
        const StudyChart& chart = studyChart();
        std::optional<QCPRange> x;
        std::optional<QCPRange> y;
        const auto include = [](std::optional<QCPRange>& range, double value) {
            range = range.value_or(QCPRange(value, value)).expanded(QCPRange(value, value));
        };
        for (const StudySeries& series : chart.series) {
            for (std::size_t index = 0; index < series.y.size(); ++index) {
                include(x, series.x[index]);
                if (series.y[index] > 0 || !chart.y.logarithmic) {
                    include(y, series.y[index]);
                }
            }
        }
        const QCPRange across = x.value_or(QCPRange(0, 1));
        const double margin = std::max(0.02 * across.size(), 1e-3);
        xAxis->setRange(across.lower - margin, across.upper + margin);
        // Fans come in pairs.
        if (std::ranges::all_of(chart.series.at(0).x, [](double value) { return value == std::floor(value); }) &&
            across.size() >= 2) {
            const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
            whole->setTickStep(2);
            whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
            xAxis->setTicker(whole);
        }
        const QCPRange up = y.value_or(QCPRange(1e-3, 1));
        if (chart.y.logarithmic) {
            constexpr double mostDecades = 8;
            makeLogarithmic(*yAxis);
            const double top = std::ceil(std::log10(up.upper) + 0.05);
            yAxis->setRange(std::pow(10, std::max(top - mostDecades, std::floor(std::log10(up.lower) - 0.05))),
                            std::pow(10, top));
        } else {
            // With room for the legend above the curves.
            yAxis->setRange(std::min(0.0, up.lower), up.upper * 1.35);
            axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop | Qt::AlignRight);
        }
    }

    /// Zero has no place on a log axis: just below the plot stands for it.
    [[nodiscard]] QVector<double> drawable(const std::vector<double>& values) const {
        QVector<double> drawn = toQt(values);
        for (double& value : drawn) {
            value = studyChart().y.logarithmic ? std::max(value, yAxis->range().lower / 10) : value;
        }
        return drawn;
    }

    void add(const StudySeries& series, const QPen& pen, std::size_t look) {
        constexpr std::array shapes{QCPScatterStyle::ssDiamond, QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                    QCPScatterStyle::ssTriangle};
        const QVector<double> x = toQt(series.x);
        if (!series.low.empty()) {
            QCPGraph* high = addLine(x, drawable(series.high), Qt::NoPen);
            high->setBrush(translucent(pen.color(), 0.25));
            high->setChannelFillGraph(addLine(x, drawable(series.low), Qt::NoPen));
        }
        QCPGraph* line = addLine(x, drawable(series.y), pen, cellText(series.name));
        line->data()->sort();
        if (series.style == SeriesStyle::Points) {
            line->setLineStyle(QCPGraph::lsNone);
            line->setScatterStyle({shapes[look % shapes.size()], pen.color(),
                                   x.size() > 1 ? Qt::transparent : pen.color(), x.size() > 1 ? 4.0 : 11.0});
        } else if (series.style == SeriesStyle::Line) {
            line->setScatterStyle({shapes[look % shapes.size()], 6});
            line->setScatterSkip(series.low.empty() ? 4 : 0);
        }
    }
};

class CurvesPlot final : public FnPlot, public ShowsStudyChart {
public:
    explicit CurvesPlot(const StudyChart& chart) : ShowsStudyChart(chart) {
        setAccessibleName(translated(chart.title));
        Content content{.criterion = chart.criterion, .tunnelLengthM = chart.tunnelLengthM};
        for (const StudySeries& series : chart.series) {
            Other& other = content.others.emplace_back(
                Other{.name = cellText(series.name), .isBand = series.style == SeriesStyle::Band});
            for (std::size_t index = 0; index < series.x.size(); ++index) {
                const double high = other.isBand ? series.high[index] : series.y[index];
                other.curve.push_back({series.x[index], high, other.isBand ? series.low[index] : high, high});
            }
        }
        setContent(std::move(content));
    }
};

class HeatPlot final : public Plot, public ShowsStudyChart {
public:
    explicit HeatPlot(const StudyChart& chart)
        : Plot(translated(chart.title)), ShowsStudyChart(chart), m_scale(new QCPColorScale(this)) {
        const auto rows = static_cast<int>(chart.series.size());
        const auto columns = static_cast<int>(chart.series.at(0).x.size());
        auto* map = new QCPColorMap(xAxis, yAxis);
        map->data()->setSize(columns, rows);
        map->data()->setRange({0.5, columns - 0.5}, {0, rows - 1.0});
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        double highest = 0;
        for (int row = 0; row < rows; ++row) {
            names->addTick(rows - 1 - row, cellText(chart.rows[row]));
            for (int column = 0; column < columns; ++column) {
                map->data()->setCell(column, rows - 1 - row, chart.series[row].y[column]);
                highest = std::max(highest, chart.series[row].y[column]);
            }
        }
        QCPColorGradient darkening;
        darkening.setColorStops({{0, QColor(0xff, 0xf7, 0xdc)},
                                 {0.45, colour::orange},
                                 {0.75, colour::vermilion},
                                 {1, QColor(0x4a, 0x12, 0x08)}});
        plotLayout()->addElement(0, 1, m_scale);
        auto* margins = new QCPMarginGroup(this);
        axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
        m_scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
        m_scale->setLabel(translated(chart.y.label));
        map->setColorScale(m_scale);
        map->setGradient(darkening);
        map->setInterpolate(false);
        map->setDataRange({0, highest > 0 ? highest : 1});
        const auto hours = QSharedPointer<QCPAxisTickerFixed>::create();
        hours->setTickStep(3);
        xAxis->setTicker(hours);
        xAxis->setLabel(translated(chart.x.label));
        xAxis->setRange(0, columns);
        yAxis->setTicker(names);
        yAxis->setRange(-0.5, rows - 0.5);
        HeatPlot::restyle();
        redraw();
    }

private:
    void restyle() override {
        Plot::restyle();
        styleAxis(*m_scale->axis());
    }

    QCPColorScale* m_scale;
};

/// A row for each week, with the closed hours filled in.
class CalendarPlot final : public Plot, public ShowsStudyChart {
public:
    explicit CalendarPlot(const StudyChart& chart) : Plot(translated(chart.title)), ShowsStudyChart(chart) {
        constexpr int days = 7;
        constexpr std::size_t mostLabels = 14;
        constexpr double leastRows = 4;
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        const std::size_t weeks = chart.series.size();
        const double lastRow = std::max(leastRows, static_cast<double>(weeks)) - 0.5;
        const auto fill = [this](QPointF from, QPointF to, const QColor& colour) {
            auto* box = new QCPItemRect(this);
            box->topLeft->setCoords(from);
            box->bottomRight->setCoords(to);
            box->setPen(Qt::NoPen);
            box->setBrush(colour);
        };
        for (int day = 0; day < days; ++day) {
            names->addTick((day + 0.5) * hoursPerDay, translated(dayName(day)).left(3));
            fill(QPointF(day * hoursPerDay, -0.5), QPointF((day + 1) * hoursPerDay, lastRow),
                 translucent(colour::grey, day % 2 == 0 ? 0.16 : 0.04));
        }
        const auto mondays = QSharedPointer<QCPAxisTickerText>::create();
        for (std::size_t week = 0; week < weeks; ++week) {
            const auto row = static_cast<double>(week);
            if (week % ((weeks + mostLabels - 1) / mostLabels) == 0) {
                mondays->addTick(row, cellText(chart.rows[week]));
            }
            const StudySeries& closed = chart.series[week];
            for (std::size_t shift = 0; shift < closed.x.size(); ++shift) {
                fill({closed.x[shift], row - 0.36}, {closed.y[shift], row + 0.36}, colour::blue);
            }
        }
        xAxis->setTicker(names);
        xAxis->setLabel(translated(chart.x.label));
        xAxis->setRange(0, days * hoursPerDay);
        xAxis->grid()->setVisible(false);
        xAxis->setTickLength(0);
        yAxis->setTicker(mondays);
        yAxis->setLabel(translated(chart.y.label));
        yAxis->setRange(-0.5, lastRow);
        yAxis->setRangeReversed(true);
        yAxis->grid()->setVisible(false);
        redraw();
    }
};

/// Very small values are drawn in a unit of their own, as the axis would mix 5E-05 with 0.0001.
int powerOfTenFor(const StudyChart& chart) {
    double largest = 0;
    for (const StudySeries& series : chart.series) {
        for (const double value : series.y) {
            largest = std::max(largest, std::abs(value));
        }
    }
    return largest > 1e-300 && largest < 1e-3 ? static_cast<int>(std::floor(std::log10(largest))) : 0;
}

class BarsChart final : public ChartView, public ShowsStudyChart {
public:
    explicit BarsChart(const StudyChart& given) : ChartView(translated(given.title)), ShowsStudyChart(given) {
        auto* bars = new QHorizontalBarSeries;
        auto* values = new QValueAxis;
        double lowest = 0;
        double highest = 0;
        const int power = powerOfTenFor(given);
        // Bars and rows go upwards, so the first is added last.
        for (const StudySeries& series : given.series) {
            auto* set = new QBarSet(cellText(series.name).toHtmlEscaped());
            for (const double value : series.y | std::views::reverse) {
                const double scaled = value / std::pow(10, power);
                set->append(scaled);
                lowest = std::min(lowest, scaled);
                highest = std::max(highest, scaled);
            }
            bars->append(set);
        }
        auto* rows = new QBarCategoryAxis;
        for (auto row = given.rows.rbegin(); row != given.rows.rend(); ++row) {
            addCategory(*rows, cellText(*row));
        }
        rows->setTruncateLabels(false);
        rows->setGridLineVisible(false);
        bars->setBarWidth(0.75);
        chart()->addSeries(bars);
        chart()->addAxis(rows, Qt::AlignLeft);
        chart()->addAxis(values, Qt::AlignBottom);
        bars->attachAxis(rows);
        bars->attachAxis(values);
        for (qsizetype index = 0; index < bars->barSets().size(); ++index) {
            // Filled and open, to tell them apart in grey.
            const QColor ink = seriesPen(static_cast<std::size_t>(index)).color();
            bars->barSets()[index]->setColor(translucent(ink, index == 0 ? 1 : 0.35));
            bars->barSets()[index]->setBorderColor(ink);
        }
        values->setTitleText(translated(given.x.label).toHtmlEscaped() +
                             (power == 0 ? QString() : QStringLiteral(" (× 10<sup>%1</sup>)").arg(power)));
        values->setLabelFormat("%.8g");
        values->setRange(lowest, highest > lowest ? highest : 1);
        values->applyNiceNumbers();
        // Counted from 0, so that rounding leaves no 1e-18 on the axis.
        const double interval = (values->max() - values->min()) / (values->tickCount() - 1);
        values->setTickType(QValueAxis::TicksDynamic);
        values->setTickAnchor(0);
        values->setTickInterval(interval);
        chart()->legend()->setVisible(given.series.size() > 1);
        restyle();
    }
};

} // namespace

QWidget* makeChart(const StudyChart& chart) {
    switch (chart.kind) {
    case ChartKind::FnCurves:
        return new CurvesPlot(chart);
    case ChartKind::Bars:
        return new BarsChart(chart);
    case ChartKind::HeatMap:
        return new HeatPlot(chart);
    case ChartKind::Calendar:
        return new CalendarPlot(chart);
    case ChartKind::Lines:
        break;
    }
    return new LinesPlot(chart);
}

std::vector<QStringList> textsOf(const StudyTable& table) {
    std::vector<QStringList> rows(1 + table.rows.size());
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        rows[0] << translated(table.columns[column].heading);
        std::vector<double> numbers;
        for (const std::vector<StudyCell>& cells : table.rows) {
            if (const auto* number = std::get_if<double>(&cells[column])) {
                numbers.push_back(*number);
            }
        }
        QStringList texts = columnTexts(numbers);
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const StudyCell& cell = table.rows[row][column];
            rows[row + 1] << (std::holds_alternative<double>(cell) ? texts.takeFirst() : cellText(cell));
        }
    }
    return rows;
}

QString cellText(const StudyCell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) {
        const bool isCount = std::abs(*number) < 1e15 && (std::abs(*number) >= 100 || *number == std::floor(*number));
        return isCount ? QLocale().toString(std::llround(*number)) : figureText(*number);
    }
    const auto* words = std::get_if<Message>(&cell);
    return words != nullptr ? translated(*words) : qs(textOf(cell));
}

} // namespace tqra::ui
