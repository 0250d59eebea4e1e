#pragma once

#include "ui/report/report_pages.h"

#include <QAbstractScrollArea>

namespace tqra::ui {

/// The pages of a report, one below the other.
class PagePreview final : public QAbstractScrollArea {
    Q_OBJECT

public:
    PagePreview();

    const Report& setReport(Report report);
    void markOutOfDate();
    void clear();
    [[nodiscard]] int pageCount() const noexcept { return m_pages ? m_pages->count() : 0; }

private:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void fitScrollBar();
    [[nodiscard]] QRectF paperOf(int page) const;

    Report m_report;
    std::optional<ReportPages> m_pages;
    bool m_isOutOfDate = false;
};

} // namespace tqra::ui
