#pragma once

#include "ui/figures/figure.h"

#include <QCoreApplication>

namespace tqra {
struct Criterion;
struct Project;
struct StudyChart;
} // namespace tqra

namespace tqra::ui {

struct Findings;
struct Subject;

/// The figures of a report, which the command line exports too.
class ReportFigures {
    Q_DECLARE_TR_FUNCTIONS(ReportFigures)

public:
    /// The findings must be complete.
    [[nodiscard]] static std::vector<Figure> of(const Findings& findings, bool withAllComposed = true);
    [[nodiscard]] static std::string idOfChart(std::string_view study, const StudyChart& chart);

private:
    [[nodiscard]] static Figure curve(const Findings& findings, const Criterion* criterion);
    static void addSections(const Project& project, std::vector<Figure>& figures);
    static void addBreakdown(const Findings& findings, std::vector<Figure>& figures);
    static void addScenario(const Subject& subject, const std::string& id, std::vector<Figure>& figures);
    [[nodiscard]] static Figure fires(const Findings& findings);
};

/// How many of the key scenarios a report shows in full.
inline constexpr std::size_t illustratedScenarios = 2;

} // namespace tqra::ui
