#include "ui/report/composer.h"

#include "core/schema/schema.h"
#include "core/studies/explanation/explanation.h"
#include "ui/common/text.h"
#include "ui/document/pointer.h"
#include "ui/document/value_text.h"

#include <ranges>

namespace tqra::ui {
namespace {

bool isSeries(const ListedInput& listed) {
    return listed.input->kind == InputKind::Points ||
           (listed.input->kind == InputKind::Numbers && listed.value->size() > 1);
}

QString labelOf(const ListedInput& listed, qsizetype fromStep = 0) {
    return (listed.steps.mid(fromStep) << ValueText::label(*listed.input)).join(QStringLiteral(" › "));
}

/// The distinct values of a function, in the order in which they first come.
QStringList distinct(const std::vector<const ListedInput*>& inputs, const auto& textOf) {
    QStringList texts;
    for (const ListedInput* listed : inputs) {
        texts << textOf(*listed);
    }
    texts.removeDuplicates();
    return texts;
}

std::vector<const ListedInput*> those(std::vector<const ListedInput*> inputs, const auto& textOf, const QString& text) {
    std::erase_if(inputs, [&](const ListedInput* listed) { return textOf(*listed) != text; });
    return inputs;
}

} // namespace

void Composer::assumptions() {
    constexpr std::size_t mostShown = 8;
    if (const StudyResult* ranking = m_findings.answerOf(explainVerdict)) {
        section(tr("The assumptions that matter most"));
        say(tr("Each assumption was moved over its plausible range, with all the others as they are."));
        for (const Message& finding : findingsOnAssumptions(*ranking)) {
            const bool isInTable = finding.pattern.starts_with("{0}. {1}:") || finding.pattern.ends_with(':');
            say(isInTable ? QString() : translated(finding));
        }
        for (StudyTable& ranked : tablesForReaders(*ranking)) {
            ranked.rows.resize(std::min(ranked.rows.size(), mostShown));
            table(ranked);
        }
        show("explain-");
        for (const Message& note : ranking->notes) {
            caution(note);
        }
    }
    changedInputs();
}

void Composer::changedInputs() {
    std::vector<QStringList> rows{{tr("Input"), tr("In this project"), tr("Default"), tr("Source")}};
    // The chapter on the tunnel has these.
    static const QStringList described{"/traffic/direction", "/traffic/aadt", "/traffic/hgv_share",
                                       "/traffic/free_speed_km_h"};
    for (const ListedInput& listed : m_inputs) {
        if (!listed.usualText.isEmpty() && !isWithin(listed.pointer, "/tunnel") &&
            !described.contains(qs(listed.pointer))) {
            const bool isLong = isSeries(listed);
            rows.push_back({listed.part + QStringLiteral(" › ") + labelOf(listed),
                            isLong ? tr("%1 values").arg(listed.value->size()) : listed.text,
                            isLong ? QString() : listed.usualText, listed.source});
        }
    }
    section(tr("What this project has changed"));
    say(rows.size() > 1 ? tr("Beyond the tunnel and its traffic, these inputs differ from the defaults of the method.")
                        : tr("Beyond the tunnel and its traffic, every input is a default of the method."));
    table(tr("Inputs that differ from the defaults."), rows);
}

QString Composer::sourcesOf(const Inputs& inputs) {
    std::set<std::ptrdiff_t> numbers;
    for (const ListedInput* listed : inputs) {
        const std::pair source{listed->status, listed->source};
        const auto index = std::ranges::find(m_sources, source) - m_sources.begin();
        if (index == std::ssize(m_sources)) {
            m_sources.push_back(source);
        }
        numbers.insert(index + 1);
    }
    QStringList texts;
    for (const std::ptrdiff_t number : numbers) {
        texts << QStringLiteral("[%1]").arg(number);
    }
    return texts.join(' ');
}

void Composer::plainInputs(const Inputs& inputs) {
    std::vector<QStringList> rows{{tr("Input"), tr("Value"), tr("Standing"), tr("Source")}};
    for (const ListedInput* listed : inputs) {
        rows.push_back({labelOf(*listed), listed->text, listed->status.section(',', 0, 0), sourcesOf({listed})});
    }
    table(inputs[0]->part + '.', rows);
}

void Composer::listedInputs(const QString& caption, const Inputs& inputs) {
    constexpr qsizetype mostColumns = 6;
    // Items may share a name, but not a place in the file.
    const auto itemOf = [](const ListedInput& one) {
        Pointer item = parentOf(one.pointer);
        for (qsizetype step = *one.itemStep + 1; step < one.steps.size(); ++step) {
            item = parentOf(item);
        }
        return qs(item) + '\n' + one.steps[*one.itemStep];
    };
    const auto fieldOf = [](const ListedInput& one) { return labelOf(one, *one.itemStep + 1); };
    const auto cellOf = [&](const Inputs& ofItem, const QString& field) {
        const Inputs found = those(ofItem, fieldOf, field);
        return found.empty() ? QStringLiteral("–") : found[0]->text;
    };
    const QStringList items = distinct(inputs, itemOf);
    const QStringList fields = distinct(inputs, fieldOf);
    if (fields.size() <= mostColumns || items.size() > 4 * mostColumns) {
        std::vector<QStringList> rows{QStringList{QString()} << fields << tr("Source")};
        for (const QString& item : items) {
            const Inputs ofItem = those(inputs, itemOf, item);
            QStringList& row = rows.emplace_back(QStringList{item.section('\n', 1)});
            std::ranges::transform(fields, std::back_inserter(row),
                                   [&](const QString& field) { return cellOf(ofItem, field); });
            row << sourcesOf(ofItem);
        }
        table(caption + '.', rows);
        return;
    }
    const qsizetype tables = (items.size() + mostColumns - 1) / mostColumns;
    const qsizetype inEach = (items.size() + tables - 1) / tables;
    for (qsizetype first = 0; first < items.size(); first += inEach) {
        std::vector<QStringList> rows{{QString()}};
        std::ranges::transform(fields, std::back_inserter(rows),
                               [](const QString& field) { return QStringList{field}; });
        rows.push_back({tr("Source")});
        for (const QString& item : items.mid(first, inEach)) {
            const Inputs ofItem = those(inputs, itemOf, item);
            rows[0] << item.section('\n', 1);
            for (qsizetype field = 0; field < fields.size(); ++field) {
                rows[field + 1] << cellOf(ofItem, fields[field]);
            }
            rows.back() << sourcesOf(ofItem);
        }
        table(first == 0 ? caption + '.' : tr("%1, continued.").arg(caption), rows);
    }
}

void Composer::series(const ListedInput& listed) {
    constexpr std::size_t inRow = 12;
    constexpr std::size_t mostValues = 96;
    const Input& input = *listed.input;
    const bool isPoints = input.kind == InputKind::Points;
    const bool isHourly = input.key.starts_with("hourly_");
    const std::size_t count = std::min(listed.value->size(), mostValues);
    std::vector<QStringList> rows;
    for (std::size_t index = 0; index < count; ++index) {
        if (index % inRow == 0) {
            rows.push_back({isPoints   ? withUnit(tr("At"), translated(input.xUnit))
                            : isHourly ? tr("Hour")
                                       : tr("No.")});
            rows.push_back({withUnit(tr("Value"), translated(input.unit))});
        }
        const Json& value = (*listed.value)[index];
        rows[rows.size() - 2] << (isPoints ? exactText(value[0].get<double>())
                                           : QString::number(index + (isHourly ? 0 : 1)));
        rows.back() << ValueText::format(input, isPoints ? value[1] : value, m_project.tunnel.stationing());
    }
    const QString name = (QStringList(listed.steps) << translated(input.label)).join(QStringLiteral(" › "));
    table(name + ' ' + sourcesOf({&listed}) + '.' +
              (count < listed.value->size() ? ' ' + tr("The workbook has all %1 values.").arg(listed.value->size())
                                            : QString()),
          rows);
}

void Composer::allInputs() {
    say(tr("These are all the inputs that the results rest on. The numbers in brackets lead to their sources, at the "
           "end."));
    Inputs all;
    std::ranges::transform(m_inputs, std::back_inserter(all), [](const ListedInput& one) { return &one; });
    const auto partOf = [](const ListedInput& one) { return one.part; };
    // Empty for a plain input; else the name of its list.
    const auto listOf = [](const ListedInput& one) {
        return !one.itemStep        ? QString()
               : *one.itemStep == 0 ? one.part
                                    : one.steps.mid(0, *one.itemStep).join(QStringLiteral(" › "));
    };
    for (const QString& part : distinct(all, partOf)) {
        section(part);
        Inputs single;
        Inputs several;
        for (const ListedInput* listed : those(all, partOf, part)) {
            (isSeries(*listed) ? several : single).push_back(listed);
        }
        for (const QString& list : distinct(single, listOf)) {
            list.isEmpty() ? plainInputs(those(single, listOf, list)) : listedInputs(list, those(single, listOf, list));
        }
        for (const ListedInput* listed : several) {
            series(*listed);
        }
    }
    section(tr("Sources"));
    say(tr(
        "Confirmed: read in the named original. Second-hand: read in something that quotes it. Recalled: not checked "
        "against a text. Assumed: a judgement. Given: the project states the value without a source."));
    std::vector<QStringList> rows{{tr("No."), tr("Standing"), tr("Source")}};
    for (const auto& [status, source] : m_sources) {
        rows.push_back({QStringLiteral("[%1]").arg(rows.size()), status, source});
    }
    table(tr("The sources of the inputs."), rows);
    const StudyResult* ranking = m_findings.answerOf(explainVerdict);
    if (ranking != nullptr && !ranking->tables.empty()) {
        section(tr("All the assumptions that were ranked"));
        table(tablesForReaders(*ranking).at(0));
    }
}

} // namespace tqra::ui
