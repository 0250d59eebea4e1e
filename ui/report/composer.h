#pragma once

#include "ui/report/findings.h"
#include "ui/report/input_list.h"
#include "ui/report/report.h"
#include "ui/report/report_figures.h"

#include <set>

namespace tqra::ui {

/// Puts the findings into chapters, and numbers those, the tables and the figures.
class Composer {
    Q_DECLARE_TR_FUNCTIONS(Composer)

public:
    /// The findings must be complete.
    explicit Composer(const Findings& findings);

    [[nodiscard]] Report compose();

private:
    using Style = Report::Paragraph::Style;

    void cover();
    void chapter(const Chapter& chapter, bool startsPage);
    void write(ChapterKind kind);
    void section(const QString& text);
    void say(const QString& text, Style style = Style::Body);
    void sayOwn(const std::string& text);
    void sayAll(const std::vector<Message>& messages, Style style = Style::Body);
    /// Says it unless the like has been said.
    void caution(const Message& message, const QString& place = {});
    void table(const QString& caption, std::vector<QStringList> rows);
    void table(const StudyTable& table);
    /// Takes the figures whose ids begin so, and which have not been shown.
    void show(const std::string& idStart);
    void show(Figure& figure, std::optional<double> mostHeightMm = std::nullopt);
    [[nodiscard]] Figure* unshown(const std::string& id);

    // summary_chapters.cpp
    void summary();
    void verdict();
    void options();
    void recommendation();
    [[nodiscard]] QString betterOptions() const;
    void conclusions();

    // input_chapters.cpp
    [[nodiscard]] QString valueAt(const char* pointer) const;
    /// One of the project's lists, with a column for each of these keys.
    void list(const char* pointer, std::initializer_list<const char*> keys);
    void tubeInputs(const Project& tube);
    void tunnel();
    void method();
    void limits();
    void references();
    void reproduction();

    // assumption_chapters.cpp
    using Inputs = std::vector<const ListedInput*>;
    void assumptions();
    void changedInputs();
    void allInputs();
    void plainInputs(const Inputs& inputs);
    void listedInputs(const QString& caption, const Inputs& inputs);
    void series(const ListedInput& listed);
    /// Their numbers in the table of sources.
    [[nodiscard]] QString sourcesOf(const Inputs& inputs);

    // result_chapters.cpp
    [[nodiscard]] QString shareOfRisk(double risk) const;
    void why();
    void eventTree();
    void results();
    void hazards();
    void keyScenarios();
    void cfd();
    void studies();
    void composedFigures();

    const Findings& m_findings;
    const Project& m_project;
    const RiskResult& m_result;
    Json m_values;
    Json m_tubeValues; ///< of the tube that is being described
    std::vector<ListedInput> m_inputs;
    std::vector<Figure> m_figures;
    Report m_report;
    std::set<std::string> m_cautions; ///< said, or kept for the chapter on limits
    std::vector<std::pair<QString, QString>> m_sources;
    QString m_chapter; ///< its number
    int m_chapters = 0;
    int m_appendices = 0;
    int m_sections = 0;
    int m_tables = 0;
    int m_shown = 0;
};

/// Whether a note on a result says that it is not the tunnel's whole, real risk. Such a note belongs beside the
/// verdict.
[[nodiscard]] bool limitsTheVerdict(const Message& note);

} // namespace tqra::ui
