#include "ui/views/live_fn_plot.h"

#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/schema/schema.h"
#include "ui/common/choices.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/plots/fn_plot.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"

namespace tqra::ui {

LiveFnPlot::LiveFnPlot(Document& document, const RiskRunner& runner)
    : m_document(document), m_runner(runner), m_criteria(newComboBox(tr("Criterion"))), m_plot(new FnPlot) {
    m_criteria->setToolTip(tr("The criterion of the whole project. That of a country also sets its jurisdiction."));
    auto* choice = new QHBoxLayout;
    choice->addWidget(new QLabel(m_criteria->accessibleName()));
    choice->addWidget(m_criteria, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(choice);
    layout->addWidget(m_plot, 1);
    connect(&runner, &RiskRunner::changed, this, &LiveFnPlot::refresh);
    connect(m_criteria, &QComboBox::activated, this,
            [this] { lead(m_criteria->currentData().toString().toStdString()); });
    connect(m_plot, &FnPlot::pointPicked, this, &LiveFnPlot::pick);
}

/// A shipped criterion brings its jurisdiction with it.
void LiveFnPlot::lead(const std::string& criterionId) {
    Project wanted = m_document.baseProject();
    wanted.risk.leadingCriterion.clear();
    wanted.jurisdiction = jurisdictionOf(criterionId) ? jurisdictionOf(criterionId) : wanted.jurisdiction;
    const bool follows = leadingCriterion(wanted) != nullptr && leadingCriterion(wanted)->id == criterionId;
    m_document.edit(tr("Choose criterion"), "/jurisdiction", [&](Draft& draft) {
        if (wanted.jurisdiction) {
            draft.set("/jurisdiction",
                      inputAt("/jurisdiction")->choices.at(static_cast<std::size_t>(*wanted.jurisdiction)).key);
        }
        follows ? draft.erase("/risk/leading_criterion") : draft.set("/risk/leading_criterion", criterionId);
    });
}

void LiveFnPlot::listCriteria() {
    Choices choices;
    for (const Criterion& one : m_document.project().risk.criteria) {
        choices.push_back({nameOf(one), qs(one.id)});
    }
    setChoices(*m_criteria, choices);
    if (const Criterion* leading = leadingCriterion(m_document.project())) {
        m_criteria->setCurrentIndex(m_criteria->findData(qs(leading->id)));
    }
}

void LiveFnPlot::refresh() {
    listCriteria();
    const Project& project = m_document.project();
    FnPlot::Content content{.name = ResultText::standing(m_runner), .outOfDate = !m_runner.isCurrent()};
    const Criterion* chosen = leadingCriterion(project);
    if (chosen != nullptr && m_document.canRun()) {
        content.criterion = *chosen;
        content.tunnelLengthM = project.tunnel.lengthM();
    }
    if (const RiskResult* result = m_runner.shown(); result != nullptr && result->hasEstimate) {
        const Judged judged =
            content.criterion ? judgedBy(*content.criterion, project, *result) : Judged{result->fnCurve};
        content.curve = judged.curve;
        if (content.criterion) {
            content.name += ": " + translated(judgedHazards(*content.criterion, project));
        }
        if (judged.tube) {
            content.tunnelLengthM = judged.lengthM;
            content.name += ": " + translated(tubeName(*judged.tube));
        }
    }
    if (const RiskResult* earlier = m_runner.earlier()) {
        content.earlier = content.criterion ? judgedBy(*content.criterion, project, *earlier).curve : earlier->fnCurve;
    }
    if (m_runner.current() == nullptr) {
        content.note = m_runner.isCurrent() ? tr("Too few fires yet") : ResultText::standing(m_runner);
    } else if (content.curve.empty() || content.curve.front().f <= 0) {
        content.note = tr("No simulated fire\nhas one death or more");
    }
    m_plot->setContent(std::move(content));
}

void LiveFnPlot::pick(double n) {
    if (const RiskResult* result = m_runner.current()) {
        const ScenarioResult* picked = nullptr;
        double mostOften = 0;
        for (const HazardKind hazard : {HazardKind::Fire, HazardKind::DangerousGoods}) {
            const auto& scenarios =
                hazard == HazardKind::Fire ? result->scenariosByDeaths : result->dangerousGoods.scenariosByDeaths;
            const auto found =
                std::ranges::find_if(scenarios, [&](const ScenarioResult& one) { return one.deaths >= n; });
            const double often = RiskResult{.fnCurve = riskOf(*result, hazard).fnCurve}.frequencyOf(n).f;
            if (found != scenarios.end() && often > mostOften) {
                picked = &*found;
                mostOften = often;
            }
        }
        if (picked != nullptr) {
            emit scenarioPicked(Scenario(picked->scenario));
        }
    }
}

} // namespace tqra::ui
