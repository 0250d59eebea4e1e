#pragma once

#include "core/risk/result.h"
#include "core/studies/study.h"
#include "ui/common/background_work.h"

#include <QWidget>

class QProgressBar;
class QTextBrowser;

namespace tqra::ui {

class Document;
class RiskRunner;

/// Why the shown result has its verdict. While it is in view after a full run, it ranks the assumptions too.
class WhyPanel final : public QWidget {
    Q_OBJECT

public:
    WhyPanel(const Document& document, RiskRunner& runner);

    void refresh();

private:
    void followResult();
    void rank(const Project& project, const RiskResult& result);
    /// All that a ranking depends on; empty while there is no final result.
    [[nodiscard]] std::string wanted() const;

    const Document& m_document;
    RiskRunner& m_runner;
    QTextBrowser* m_text;
    QProgressBar* m_progress;
    std::string m_rankedFor;
    QString m_failure;
    BackgroundWork m_work;
};

} // namespace tqra::ui
