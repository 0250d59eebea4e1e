#pragma once

#include "ui/report/findings.h"
#include "ui/report/report.h"
#include "ui/report/report_figures.h"

namespace tqra::ui {

/// Puts the findings into chapters, and numbers those, the tables and the figures.
class Composer {
    Q_DECLARE_TR_FUNCTIONS(Composer)

public:
    /// The findings must be complete.
    explicit Composer(const Findings& findings);

    [[nodiscard]] Report compose();

private:
    void chapter(const QString& text);
    void section(const QString& text);
    void say(const QString& text, bool strong = false);
    void sayAll(const std::vector<Message>& messages);
    void table(const QString& caption, std::vector<QStringList> rows);
    /// Takes the figures whose ids begin so, and which have not been shown.
    void show(const std::string& idStart, bool firstOnly = false);

    // input_chapters.cpp
    [[nodiscard]] QString valueAt(const char* pointer) const;
    /// One of the project's lists, with a column for each of these keys.
    void list(const char* pointer, std::initializer_list<const char*> keys);
    void tubeInputs(const Project& tube);
    void inputs();
    void method();
    void limits();
    void reproduction();
    /// Values that follow each other with one source share a row.
    void assumptions();

    // result_chapters.cpp
    [[nodiscard]] QString shareOfRisk(double risk) const;
    void summary();
    void why();
    void eventTree();
    void results();
    void hazards();
    void keyScenarios();
    void cfd();
    void studies();
    void answer(const Study& study, const StudyResult& result);

    const Findings& m_findings;
    const Project& m_project;
    const RiskResult& m_result;
    Json m_values;
    Json m_tubeValues; ///< of the tube that is being described
    std::vector<ListedInput> m_inputs;
    std::vector<Figure> m_figures;
    Report m_report;
    int m_chapters = 0;
    int m_tables = 0;
    int m_shown = 0;
};

} // namespace tqra::ui
