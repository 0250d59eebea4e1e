#include "core/studies/reading.h"

#include "core/studies/explanation/explanation.h"

#include <algorithm>
#include <cmath>

namespace tqra {

std::vector<StudyTable> tablesForReaders(const StudyResult& study) {
    std::vector<StudyTable> tables;
    for (const StudyTable& table : study.tables) {
        if (table.forScripts) {
            continue;
        }
        StudyTable& shown = tables.emplace_back(StudyTable{table.key, table.title});
        shown.rows.resize(table.rows.size());
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            const StudyColumn& column = table.columns[index];
            const bool isError = column.key.ends_with("_error");
            const bool isEmpty = std::ranges::all_of(table.rows, [&](const std::vector<StudyCell>& row) {
                return std::holds_alternative<std::monostate>(row[index]) || (isError && row[index] == StudyCell(0.0));
            });
            if (column.forScripts || (isEmpty && !table.rows.empty())) {
                continue;
            }
            shown.columns.push_back({column.key, !isError ? column.heading
                                                 : column.key == "change_error"
                                                     ? Message("± of the change, in deaths (95 %)")
                                                     : Message("± (95 %)")});
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                const StudyCell& cell = table.rows[row][index];
                const auto* error = isError ? std::get_if<double>(&cell) : nullptr;
                const auto* percent = column.key.ends_with("change_pct") ? std::get_if<double>(&cell) : nullptr;
                shown.rows[row].push_back(error != nullptr     ? errorsIn95 * *error
                                          : percent != nullptr ? std::round(*percent)
                                                               : cell);
            }
        }
    }
    return tables;
}

Tone toneOf(const StudyCell& cell) {
    static const std::vector<std::pair<Message, Tone>> tones{{Message("met"), Tone::Good},
                                                             {Message("not met"), Tone::Bad},
                                                             {Message("acceptable"), Tone::Good},
                                                             {Message("ALARP"), Tone::Doubtful},
                                                             {Message("intolerable"), Tone::Bad},
                                                             {Message("at least as safe"), Tone::Good},
                                                             {Message("less safe"), Tone::Bad},
                                                             {Message("Recommended"), Tone::Good},
                                                             {Message("safer"), Tone::Good},
                                                             {Message("riskier"), Tone::Bad},
                                                             {regionWords(Region::Alarp), Tone::Doubtful},
                                                             {Message("Unworkable: the tube stays open"), Tone::Bad},
                                                             {Message("Unworkable: the queue is too long"), Tone::Bad}};
    const auto* words = std::get_if<Message>(&cell);
    const auto found =
        std::ranges::find_if(tones, [&](const auto& one) { return words != nullptr && *words == one.first; });
    return found != tones.end() ? found->second : Tone::Plain;
}

} // namespace tqra
