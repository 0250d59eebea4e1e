#include "core/exchange/results/study_json.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace tqra {
namespace {

Json jsonOf(const StudyCell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return *number == std::floor(*number) && std::abs(*number) < 1e15 ? Json(static_cast<std::int64_t>(*number))
                                                                          : Json(*number);
    }
    return std::holds_alternative<std::monostate>(cell) ? Json() : Json(textOf(cell));
}

template <class Item>
Json listOf(const std::vector<Item>& items) {
    Json list = Json::array();
    for (const Item& item : items) {
        list.push_back(jsonOf(item));
    }
    return list;
}

Json jsonOf(const StudyChart& chart) {
    Json object{{"title", chart.title.text()},
                {"x", chart.x.label.text()},
                {"y", chart.y.label.text()},
                {"rows", listOf(chart.rows)},
                {"series", Json::array()}};
    for (const StudySeries& series : chart.series) {
        object["series"].push_back({{"name", textOf(series.name)},
                                    {"x", series.x},
                                    {"y", series.y},
                                    {"low", series.low},
                                    {"high", series.high}});
    }
    return object;
}

} // namespace

Json toJson(const StudyResult& study) {
    Json object = Json::object();
    for (const auto& [key, value] : study.figures) {
        object[key] = value ? jsonOf(StudyCell(*value)) : Json();
    }
    for (const StudyTable& table : study.tables) {
        Json& rows = object[table.key] = Json::array();
        for (const std::vector<StudyCell>& cells : table.rows) {
            Json& row = rows.emplace_back();
            for (std::size_t column = 0; column < cells.size(); ++column) {
                row[table.columns[column].key] = jsonOf(cells[column]);
            }
        }
        if (!table.answerKey.empty()) {
            const Json answer = table.firstRowIsAnswer ? rows.at(0) : Json();
            object[table.answerKey] = answer;
        }
    }
    object["findings"] = listOf(study.findings);
    object["notes"] = listOf(study.notes);
    for (const Proposal& proposal : study.proposals) {
        object["proposals"].push_back(
            {{"id", proposal.id}, {"name", proposal.name.text()}, {"changes", Json::parse(proposal.changesJson)}});
    }
    for (const StudyChart& chart : study.charts) {
        object["charts"][chart.key] = jsonOf(chart);
    }
    return object;
}

} // namespace tqra
