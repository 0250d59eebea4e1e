#include "ui/report/composer.h"

#include "core/base/version.h"
#include "core/schema/schema.h"
#include "ui/common/text.h"
#include "ui/views/study_chart.h"

#include <QDate>

namespace tqra::ui {
namespace {

/// A comparison puts the names of the designs before a note.
const std::string& kindOf(const Message& note) {
    return note.pattern == "{0}: {1}" && note.values.size() == 2 ? kindOf(note.values[1]) : note.pattern;
}

} // namespace

Composer::Composer(const Findings& findings)
    : m_findings(findings), m_project(findings.project), m_result(*findings.result), m_values(toJson(m_project)),
      m_inputs(listInputs(findings, m_values)), m_figures(ReportFigures::of(findings, false)) {}

Report Composer::compose() {
    cover();
    for (const Message& note : m_result.notes) {
        m_cautions.insert(kindOf(note));
    }
    std::vector<Chapter> chapters = m_project.report.chapters;
    std::erase_if(chapters, [](const Chapter& one) { return !one.included; });
    std::ranges::stable_partition(chapters, std::logical_not(), &Chapter::isAppendix);
    for (std::size_t index = 0; index < chapters.size(); ++index) {
        const Chapter& before = chapters[index > 0 ? index - 1 : 0];
        chapter(chapters[index], m_report.blocks.empty() || before.kind == ChapterKind::Summary ||
                                     chapters[index].kind == ChapterKind::Summary ||
                                     (chapters[index].isAppendix && m_appendices == 0));
    }
    return std::move(m_report);
}

void Composer::cover() {
    const ReportSettings& settings = m_project.report;
    m_report.title = m_project.name.empty() ? tr("Unnamed tunnel") : qs(m_project.name);
    m_report.author = qs(settings.author);
    Report::Cover& front = m_report.cover.emplace(Report::Cover{});
    front.subtitle = m_findings.optionId.empty()
                         ? tr("Quantitative risk assessment")
                         : tr("Quantitative risk assessment: option \"%1\"").arg(qs(m_findings.optionName));
    const QString date =
        settings.date.empty() ? QLocale().toString(QDate::currentDate(), "d MMMM yyyy") : qs(settings.date);
    for (const std::string key : {"client", "author", "checker", "number", "revision", "date"}) {
        front.control.rows.push_back({translated(inputAt("/report/" + key)->label),
                                      key == "date" ? date : qs(m_values["report"][key].get<std::string>())});
    }
    front.control.rows.push_back({tr("Calculated with"), "TunnelQRA " + qs(programVersion())});
    if (!settings.logo.empty() &&
        !front.logo.loadFromData(QByteArray::fromBase64(QByteArray::fromStdString(settings.logo)))) {
        throw InputError({{.pointer = "/report/logo",
                           .message = Message("the logo is not a PNG or JPEG picture. Choose it again.")}});
    }
    constexpr qsizetype longestTitle = 60;
    QStringList footer{m_report.title.left(longestTitle), qs(settings.number),
                       settings.revision.empty() ? QString() : tr("Revision %1").arg(qs(settings.revision)), date};
    footer.removeAll(QString());
    m_report.footer = footer.join(QStringLiteral(" · "));
}

void Composer::chapter(const Chapter& chapter, bool startsPage) {
    constexpr int letters = 26;
    int& count = chapter.isAppendix ? m_appendices : m_chapters;
    m_chapter =
        chapter.isAppendix ? QString(count / letters + 1, QChar('A' + count % letters)) : QString::number(count + 1);
    m_sections = 0;
    const QString usual =
        translated(inputAt("/report/chapters/0/kind")->choices.at(static_cast<std::size_t>(chapter.kind)).label);
    const QString title = !chapter.title.empty()             ? qs(chapter.title)
                          : chapter.kind == ChapterKind::Own ? tr("Notes")
                                                             : usual;
    m_report.blocks.emplace_back(Report::Heading{1, title, m_chapter, startsPage});
    const std::size_t start = m_report.blocks.size();
    sayOwn(chapter.text);
    write(chapter.kind);
    if (m_report.blocks.size() == start) {
        m_report.blocks.pop_back();
    } else {
        ++count;
    }
}

void Composer::write(ChapterKind kind) {
    using enum ChapterKind;
    static const std::map<ChapterKind, void (Composer::*)()> writers{{Summary, &Composer::summary},
                                                                     {Tunnel, &Composer::tunnel},
                                                                     {Method, &Composer::method},
                                                                     {Results, &Composer::results},
                                                                     {Why, &Composer::why},
                                                                     {Scenarios, &Composer::keyScenarios},
                                                                     {Hazards, &Composer::hazards},
                                                                     {Cfd, &Composer::cfd},
                                                                     {Studies, &Composer::studies},
                                                                     {Figures, &Composer::composedFigures},
                                                                     {Assumptions, &Composer::assumptions},
                                                                     {Conclusions, &Composer::conclusions},
                                                                     {Limits, &Composer::limits},
                                                                     {References, &Composer::references},
                                                                     {EventTree, &Composer::eventTree},
                                                                     {ChapterKind::Inputs, &Composer::allInputs},
                                                                     {Reproduction, &Composer::reproduction}};
    if (kind != Own) {
        (this->*writers.at(kind))();
    }
}

void Composer::section(const QString& text) {
    m_report.blocks.emplace_back(Report::Heading{2, text, m_chapter + '.' + QString::number(++m_sections)});
}

void Composer::say(const QString& text, Style style) {
    for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
        m_report.blocks.emplace_back(Report::Paragraph{line, style});
    }
}

void Composer::sayOwn(const std::string& text) {
    for (const QString& line : qs(text).split('\n')) {
        const bool isItem = line.startsWith("- ");
        say(line.mid(isItem ? 2 : 0).trimmed(), isItem ? Style::Item : Style::Body);
    }
}

void Composer::sayAll(const std::vector<Message>& messages, Style style) {
    for (const Message& message : messages) {
        say(translated(message), style);
    }
}

void Composer::caution(const Message& message, const QString& place) {
    if (m_cautions.insert(place.isEmpty() ? kindOf(message) : message.text()).second) {
        say(place.isEmpty() ? translated(message) : place + ": " + translated(message), Style::Item);
    }
}

void Composer::table(const QString& caption, std::vector<QStringList> rows) {
    if (rows.size() > 1) {
        m_report.blocks.emplace_back(Report::Table{caption, std::move(rows), ++m_tables});
    }
}

void Composer::table(const StudyTable& table) {
    if (table.rows.empty()) {
        return;
    }
    Report::Table shown{translated(table.title) + '.', textsOf(table), ++m_tables};
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        for (qsizetype column = 0; column < std::ssize(table.columns); ++column) {
            shown.tones[{row + 1, column}] = toneOf(table.rows[row][column]);
        }
    }
    m_report.blocks.emplace_back(std::move(shown));
}

Figure* Composer::unshown(const std::string& id) {
    const auto found =
        std::ranges::find_if(m_figures, [&](const Figure& one) { return one.id == id && !one.parts.empty(); });
    return found != m_figures.end() ? &*found : nullptr;
}

void Composer::show(const std::string& idStart) {
    for (Figure& figure : m_figures) {
        if (!figure.parts.empty() && figure.id.starts_with(idStart) &&
            findById(m_project.report.figures, figure.id) == nullptr) {
            show(figure);
        }
    }
}

void Composer::show(Figure& figure, std::optional<double> mostHeightMm) {
    FigureStyle style = figure.styleIn(m_project.figures);
    style.heightMm = std::min(style.heightMm, mostHeightMm.value_or(style.heightMm));
    m_report.blocks.emplace_back(Report::Illustration{figure.caption, figure.picture(style), style.dpi, ++m_shown});
    figure.parts.clear();
}

} // namespace tqra::ui
