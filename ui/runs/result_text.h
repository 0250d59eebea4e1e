#pragma once

#include "core/model/tunnel.h"

#include <QCoreApplication>
#include <QStringList>

#include <string>
#include <vector>

namespace tqra {
struct Criterion;
struct DesignFire;
struct Project;
struct RiskResult;
struct Safety;
struct Scenario;
struct TreeNode;
struct Verdict;
} // namespace tqra

namespace tqra::ui {

class Document;
class RiskRunner;
struct ShownChange;

/// Results in words.
class ResultText {
    Q_DECLARE_TR_FUNCTIONS(ResultText)

public:
    /// Whether the shown result is a preview, final or out of date.
    [[nodiscard]] static QString standing(const RiskRunner& runner);
    /// One line: the standing, the expected deaths and their change.
    [[nodiscard]] static QString headline(const Document& document, const RiskRunner& runner);
    /// What must be known before the shown figures are trusted.
    [[nodiscard]] static QStringList notes(const RiskRunner& runner);
    /// The figures, verdicts and the table of the curve, as rich text.
    [[nodiscard]] static QString summary(const Project& project, const RiskResult& result);

    /// Tables of the fires' figures, and of their curve. The first row of each has the headings.
    [[nodiscard]] static std::vector<QStringList> measures(const RiskResult& result);
    [[nodiscard]] static std::vector<QStringList> curveCells(const Project& project, const RiskResult& result);

    /// Labels and values of those who do not die.
    [[nodiscard]] static std::vector<std::pair<QString, double>> survivors(const RiskResult& result);

    /// A row of a table of the hazards: one of them, a part of it, or their sum.
    struct HazardRow {
        QString name;
        bool isPart = false;
        std::optional<double> frequency;
        std::optional<double> deaths;
        double standardError = 0;
        const Scenario* example = nullptr; ///< in the result
    };
    [[nodiscard]] static std::vector<HazardRow> hazards(const Project& project, const RiskResult& result);
    /// The headings, and then each of those rows.
    [[nodiscard]] static std::vector<QStringList> hazardCells(const std::vector<HazardRow>& rows);

    [[nodiscard]] static QString criterionName(const Verdict& verdict);
    [[nodiscard]] static QString branch(const Project& project, const TreeNode& node);
    [[nodiscard]] static QString fireName(const std::vector<DesignFire>& fires, const std::string& id);
    /// With its cause, if that is a collision.
    [[nodiscard]] static QString fire(const Project& project, const Scenario& scenario);
    [[nodiscard]] static QString releaseName(const Project& project, const std::string& id);
    [[nodiscard]] static QString trafficState(std::string_view key);
    [[nodiscard]] static QString failedSystems(const Project& project, const Scenario& scenario);
    /// In the drawing's chainage, with the tube if there are two.
    [[nodiscard]] static QString place(const Project& project, WhichTube tube, double chainageM);
    /// The expected deaths in each tube of a twin, with their labels.
    [[nodiscard]] static std::vector<std::pair<QString, double>> tubes(const RiskResult& result);
    [[nodiscard]] static QString title(const Project& project, const Scenario& scenario);
    [[nodiscard]] static QString region(const std::vector<Criterion>& criteria, const Verdict& verdict);

private:
    [[nodiscard]] static QString verdicts(const Project& project, const RiskResult& result);
    [[nodiscard]] static QString changeText(const ShownChange& change, double deathsBefore);
};

} // namespace tqra::ui
