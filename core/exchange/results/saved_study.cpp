#include "core/exchange/results/saved_study.h"

#include "core/exchange/detail/saving.h"

namespace tqra::saving {

template <>
struct Own<StudyCell> {
    static Json write(const StudyCell& cell) {
        if (const auto* words = std::get_if<Message>(&cell)) {
            return Json::array({saving::write(*words)});
        }
        if (const auto* number = std::get_if<double>(&cell)) {
            return *number;
        }
        return std::holds_alternative<std::string>(cell) ? Json(std::get<std::string>(cell)) : Json();
    }
    static StudyCell read(const Json& json) {
        if (json.is_array()) {
            Message words;
            saving::read(json.at(0), words);
            return words;
        }
        return json.is_null()     ? StudyCell{}
               : json.is_number() ? StudyCell(json.get<double>())
                                  : json.get<std::string>();
    }
};

template <>
struct Own<ClockHour> {
    static Json write(ClockHour hour) { return hour.time_since_epoch().count(); }
    static ClockHour read(const Json& json) { return ClockHour(std::chrono::hours(json.get<int>())); }
};

void keys(Is<CurvePoint> auto& value, auto&& key) {
    key("x", value.x);
    key("y", value.y);
}

/// What a chart needs of it.
void keys(Is<Criterion> auto& value, auto&& key) {
    key("id", value.id);
    key("name", value.name);
    key("upper", value.upper);
    key("lower", value.lower);
    key("from_n", value.fromN);
    key("per_length_m", value.perLengthM);
}

void keys(Is<std::pair<std::string, std::optional<double>>> auto& value, auto&& key) {
    key("key", value.first);
    key("value", value.second);
}

void keys(Is<StudyColumn> auto& value, auto&& key) {
    key("key", value.key);
    key("heading", value.heading);
    key("for_scripts", value.forScripts);
}

void keys(Is<StudyTable> auto& value, auto&& key) {
    key("key", value.key);
    key("title", value.title);
    key("columns", value.columns);
    key("rows", value.rows);
    key("answer_key", value.answerKey);
    key("first_row_is_answer", value.firstRowIsAnswer);
    key("for_scripts", value.forScripts);
}

void keys(Is<StudySeries> auto& value, auto&& key) {
    key("name", value.name);
    key("style", value.style);
    key("x", value.x);
    key("y", value.y);
    key("low", value.low);
    key("high", value.high);
}

void keys(Is<StudyAxis> auto& value, auto&& key) {
    key("label", value.label);
    key("logarithmic", value.logarithmic);
}

void keys(Is<StudyChart> auto& value, auto&& key) {
    key("key", value.key);
    key("title", value.title);
    key("kind", value.kind);
    key("x", value.x);
    key("y", value.y);
    key("rows", value.rows);
    key("series", value.series);
    key("criterion", value.criterion);
    key("tunnel_length_m", value.tunnelLengthM);
}

void keys(Is<Proposal> auto& value, auto&& key) {
    key("id", value.id);
    key("name", value.name);
    key("changes", value.changesJson);
}

void keys(Is<WorksSchedule::Shift> auto& value, auto&& key) {
    key("from", value.from);
    key("to", value.to);
}

void keys(Is<WorksSchedule> auto& value, auto&& key) {
    key("title", value.title);
    key("traffic", value.traffic);
    key("shifts", value.shifts);
}

void keys(Is<StudyResult> auto& value, auto&& key) {
    key("findings", value.findings);
    key("notes", value.notes);
    key("figures", value.figures);
    key("tables", value.tables);
    key("charts", value.charts);
    key("proposals", value.proposals);
    key("schedule", value.schedule);
}

std::vector<std::string_view> wordsFor(Words<SeriesStyle> /*any*/) {
    return {"line", "dashed", "steps", "points", "band"};
}
std::vector<std::string_view> wordsFor(Words<ChartKind> /*any*/) {
    return {"lines", "fn_curves", "bars", "heat_map", "calendar"};
}

} // namespace tqra::saving

namespace tqra {
namespace {

bool isSound(const StudyTable& table) {
    return std::ranges::all_of(table.rows, [&](const auto& row) { return row.size() == table.columns.size(); });
}

bool isSound(const StudyChart& chart) {
    const bool hasRowForEachSeries = chart.kind == ChartKind::HeatMap || chart.kind == ChartKind::Calendar;
    const auto fits = [&](const StudySeries& series) {
        if (chart.kind == ChartKind::Bars) {
            return series.y.size() == chart.rows.size();
        }
        const std::size_t count = chart.kind == ChartKind::HeatMap ? chart.series[0].x.size() : series.x.size();
        const bool isBand = series.style == SeriesStyle::Band && chart.kind == ChartKind::FnCurves;
        return series.low.size() == series.high.size() && (isBand ? series.low : series.y).size() == count;
    };
    const auto& lines = chart.criterion;
    return std::ranges::all_of(chart.series, fits) &&
           (!hasRowForEachSeries || chart.rows.size() >= chart.series.size()) &&
           (!chart.series.empty() || chart.kind == ChartKind::FnCurves || chart.kind == ChartKind::Calendar) &&
           (!lines || (lines->upper.size() > 1 && lines->lower.size() != 1));
}

} // namespace

Json savedForm(const StudyResult& study) {
    return saving::write(study);
}

StudyResult readStudy(const Json& json) {
    const InputError damaged(Message("the saved answer of a study is damaged."));
    StudyResult study;
    try {
        saving::read(json, study);
    } catch (const std::exception&) {
        throw InputError(damaged.diagnostics());
    }
    const auto sound = [](const auto& part) { return isSound(part); };
    if (!std::ranges::all_of(study.tables, sound) || !std::ranges::all_of(study.charts, sound) ||
        !std::ranges::all_of(study.proposals, [](const Proposal& one) {
            return Json::parse(one.changesJson, nullptr, false).is_object();
        })) {
        throw InputError(damaged.diagnostics());
    }
    return study;
}

} // namespace tqra
