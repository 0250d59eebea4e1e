#pragma once

#include "ui/report/report.h"

namespace tqra::ui {

/// A report laid out on pages of A4, for the PDF and its preview.
class ReportPages {
public:
    using Page = std::vector<std::function<void(QPainter&)>>;
    static constexpr QSizeF millimetres{210, 297};

    /// The report must outlive this.
    explicit ReportPages(const Report& report);

    [[nodiscard]] int count() const noexcept { return static_cast<int>(m_pages.size()); }
    /// By block; the cover is page 1.
    [[nodiscard]] const std::map<std::size_t, int>& pagesOfHeadings() const noexcept { return m_pagesOfHeadings; }

    void draw(int page, QPainter& painter, const QRectF& paper) const;
    [[nodiscard]] QByteArray pdf() const;

private:
    const Report& m_report;
    std::vector<Page> m_pages;
    std::map<std::size_t, int> m_pagesOfHeadings;
};

} // namespace tqra::ui
