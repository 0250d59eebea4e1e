#include "ui/figures/figure_numbers.h"

#include "core/smoke/smoke_history.h"
#include "core/studies/study.h"
#include "core/tables/table.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/limit_lines.h"
#include "ui/runs/player.h"

#include <QAbstractBarSeries>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QTextDocumentFragment>
#include <QXYSeries>
#include <fmt/format.h>

namespace tqra::ui {
namespace {

std::string cell(const QString& text) {
    return csvText(text.toStdString());
}

std::string numbersOfSeveral(const FnPlot::Content& content) {
    std::string csv = "curve,n,frequency_per_year,band_low,band_high\n";
    for (const FnPlot::Other& other : content.others) {
        for (const FnPoint& point : other.curve) {
            csv += fmt::format("{},{},{},{},{}\n", cell(other.name), point.n, point.f, point.low, point.high);
        }
    }
    for (const LimitLine& line : limitLinesOf(content.criteria())) {
        for (const CurvePoint& point : line.points()) {
            csv += fmt::format("{},{},{:.7g},,\n", cell(line.nameInLegend()), point.x,
                               lineFrequency(line.criterion, line.points(), point.x, content.tunnelLengthM));
        }
    }
    return csv;
}

} // namespace

std::string numbersOf(const FnPlot::Content& content) {
    if (!content.others.empty()) {
        return numbersOfSeveral(content);
    }
    std::string csv = "n,frequency_per_year,band_low,band_high,upper_line,lower_line\n";
    for (const FnPoint& point : content.curve) {
        csv += fmt::format("{},{},{},{}", point.n, point.f, point.low, point.high);
        for (const auto line : {&Criterion::upper, &Criterion::lower}) {
            const auto& criterion = content.criterion;
            const bool judges = criterion && !(*criterion.*line).empty() && point.n >= criterion->fromN;
            csv +=
                "," +
                (judges ? numberText(lineFrequency(*criterion, *criterion.*line, point.n, content.tunnelLengthM)) : "");
        }
        csv += '\n';
    }
    return csv;
}

std::string numbersOf(const Plot& plot, bool alongTunnel) {
    std::string csv = fmt::format("series,{},{},value\n", alongTunnel ? "chainage_m" : cell(plot.xAxis->label()),
                                  cell(plot.yAxis->label().isEmpty() ? plot.accessibleName() : plot.yAxis->label()));
    for (const QCPAbstractPlottable* any : plot.findChildren<QCPAbstractPlottable*>()) {
        const std::string name =
            cell(any->name().isEmpty() ? QString::number(plot.findChildren<QCPAbstractPlottable*>().indexOf(any) + 1)
                                       : any->name());
        if (const auto* map = qobject_cast<const QCPColorMap*>(any)) {
            QCPColorMapData& cells = *map->data();
            for (int index = 0; index < cells.keySize() * cells.valueSize(); ++index) {
                const auto [row, column] = std::div(index, cells.keySize());
                QPointF at;
                cells.cellToCoord(column, row, &at.rx(), &at.ry());
                csv += fmt::format("{},{:.7g},{:.7g},{:.7g}\n",
                                   map->colorScale() != nullptr ? cell(map->colorScale()->label()) : name, at.x(),
                                   at.y(), cells.cell(column, row));
            }
        } else if (const auto* points = const_cast<QCPAbstractPlottable*>(any)->interface1D()) {
            for (int index = 0; index < points->dataCount(); ++index) {
                if (!std::isnan(points->dataMainValue(index))) {
                    csv += fmt::format("{},{:.7g},{:.7g},\n", name, points->dataMainKey(index),
                                       points->dataMainValue(index));
                }
            }
        }
    }
    return csv;
}

std::string numbersOf(const ChartView& view) {
    std::string csv = "series,x,y\n";
    QStringList categories;
    for (QAbstractAxis* axis : view.chart()->axes()) {
        if (const auto* named = qobject_cast<QBarCategoryAxis*>(axis)) {
            categories = const_cast<QBarCategoryAxis*>(named)->categories();
        }
    }
    const auto plain = [](const QString& markup) {
        return cell(QTextDocumentFragment::fromHtml(markup).toPlainText().simplified());
    };
    const auto nameFor = [&](const QString& name) {
        return name.isEmpty() ? cell(view.accessibleName()) : plain(name);
    };
    for (const QAbstractSeries* series : view.chart()->series()) {
        if (const auto* line = qobject_cast<const QXYSeries*>(series)) {
            for (const QPointF& point : line->points()) {
                csv += fmt::format("{},{:.7g},{:.7g}\n", nameFor(line->name()), point.x(), point.y());
            }
        } else if (const auto* bars = qobject_cast<const QAbstractBarSeries*>(series)) {
            for (const QBarSet* set : bars->barSets()) {
                for (int index = 0; index < set->count(); ++index) {
                    csv += fmt::format("{},{},{:.7g}\n", nameFor(set->label()),
                                       plain(categories.value(index, QString::number(index))), set->at(index));
                }
            }
        }
    }
    return csv;
}

std::string tunnelNumbers(const Project& project) {
    std::string csv = "item,chainage_m,level_m,length_m,gradient_pct,area_m2,height_m,width_m,count\n";
    double atM = 0;
    double levelM = 0;
    for (const Section& section : project.tunnel.sections) {
        const CrossSection shape = crossSection(section);
        csv += fmt::format("section,{:.7g},{:.7g},{:.7g},{:.7g},{:.7g},{:.7g},{:.7g},\n", atM, levelM, section.lengthM,
                           section.gradientPct, shape.areaM2, shape.heightM, shape.widthM);
        atM += section.lengthM;
        levelM += section.lengthM * section.gradientPct / 100;
    }
    for (const Exit& exit : project.tunnel.exits) {
        csv += fmt::format("{},{:.7g},,,,,,{:.7g},\n", exit.open ? "exit" : "closed exit", exit.chainageM, exit.widthM);
    }
    for (const JetFanGroup& fans : project.ventilation.jetFans) {
        csv += fmt::format("jet fans,{:.7g},,,,,,,{}\n", fans.chainageM, fans.count);
    }
    for (const Damper& damper : project.ventilation.extraction.dampers) {
        csv += fmt::format("damper,{:.7g},,,,,,,\n", damper.chainageM);
    }
    for (const Shaft& shaft : project.ventilation.shafts) {
        csv += fmt::format("shaft,{:.7g},,,,,,,\n", shaft.chainageM);
    }
    for (const Vent& vent : project.ventilation.vents) {
        csv += fmt::format("vent,{:.7g},,{:.7g},,,,,\n", vent.fromM, vent.toM - vent.fromM);
    }
    return csv;
}

std::string stretchNumbers(const RiskResult* result, double lengthM) {
    std::string csv = "from_m,to_m,deaths_per_year\n";
    for (std::size_t index = 0; result != nullptr && index < result->riskByChainage.size(); ++index) {
        const double stretchM = lengthM / static_cast<double>(result->riskByChainage.size());
        csv += fmt::format("{:.7g},{:.7g},{:.7g}\n", static_cast<double>(index) * stretchM,
                           static_cast<double>(index + 1) * stretchM, result->riskByChainage[index]);
    }
    return csv;
}

std::string smokeNumbers(const Player& player) {
    std::string csv = "time_s,chainage_m,height_m,temperature_c,extinction_per_m\n";
    const Showing* showing = player.main();
    for (std::size_t cell = 0; showing != nullptr && cell < showing->playback.smoke->grid().cells; ++cell) {
        const double atM = showing->playback.smoke->grid().centreM(cell);
        for (int step = 1; step < 2 * crossSection(showing->project.tunnel.sectionAt(atM)).heightM; ++step) {
            const Conditions air = showing->playback.airAt(player.timeS(), atM, step / 2.0);
            csv += fmt::format("{:.7g},{:.7g},{},{:.5g},{:.5g}\n", player.timeS(), atM, step / 2.0, air.temperatureC,
                               air.extinctionPerM);
        }
    }
    return csv;
}

std::string crowdNumbers(const Player& player) {
    constexpr std::array activities{"approaching", "waiting", "walking",   "queuing",   "escaped", "incapacitated",
                                    "driving",     "staying", "in_refuge", "collapsed", "rescued"};
    std::string csv = "time_s,persons,chainage_m,activity,toxic_dose,heat_dose\n";
    const Showing* showing = player.main();
    for (std::size_t index = 0; showing != nullptr && index < showing->playback.evacuees.size(); ++index) {
        const TrackPoint now = showing->playback.trace.tracks[index].at(player.timeS());
        csv += fmt::format("{:.7g},{:.7g},{:.7g},{},{:.4g},{:.4g}\n", player.timeS(),
                           showing->playback.evacuees[index].persons, now.chainageM,
                           activities.at(static_cast<std::size_t>(now.activity)), now.toxicDose, now.heatDose);
    }
    return csv;
}

std::string chartNumbers(const StudyChart& chart) {
    const bool byRows = chart.kind == ChartKind::Bars;
    std::string csv = "series,x,y,low,high\n";
    for (const StudySeries& series : chart.series) {
        for (std::size_t index = 0; index < std::max(series.y.size(), series.low.size()); ++index) {
            const auto value = [&](const std::vector<double>& values) {
                return index < values.size() && !std::isnan(values[index]) ? numberText(values[index]) : "";
            };
            csv += fmt::format("{},{},{},{},{}\n", csvText(textOf(series.name)),
                               byRows ? csvText(textOf(chart.rows.at(index))) : value(series.x), value(series.y),
                               value(series.low), value(series.high));
        }
    }
    return csv;
}

} // namespace tqra::ui
