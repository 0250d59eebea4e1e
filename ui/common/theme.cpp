#include "ui/common/theme.h"

#include "ui/common/text.h"

#include <QLabel>
#include <QPainter>
#include <QPen>

#include <algorithm>
#include <cmath>

namespace tqra::ui {
namespace {

/// Paints its own ground: a style sheet would stop it from following the palette.
class Banner final : public QLabel {
public:
    explicit Banner(const QColor& tint) : m_tint(tint) {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setContentsMargins(10, 3, 6, 3);
    }

private:
    void paintEvent(QPaintEvent* event) override {
        {
            QPainter painter(this);
            painter.fillRect(rect(), translucent(m_tint, 0.18));
            painter.fillRect(0, 0, 4, height(), m_tint);
        }
        QLabel::paintEvent(event);
    }

    QColor m_tint;
};

} // namespace

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [weight = std::clamp(share, 0.0, 1.0)](int a, int b) { return qRound(a + (b - a) * weight); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QPen seriesPen(std::size_t index) {
    using namespace colour;
    constexpr std::array colours{blue, vermilion, green, purple, orange, sky, grey};
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    return {colours[index % colours.size()], 2, dashes[index % dashes.size()]};
}

QPalette darkPalette() {
    const QColor text(0xe8, 0xe8, 0xe8);
    const QColor window(0x33, 0x36, 0x3a);
    QPalette palette(QColor(0x44, 0x48, 0x4d), window);
    palette.setColor(QPalette::Base, QColor(0x20, 0x22, 0x25));
    palette.setColor(QPalette::AlternateBase, QColor(0x2a, 0x2d, 0x31));
    palette.setColor(QPalette::Highlight, colour::blue);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colour::grey);
    palette.setColor(QPalette::Link, colour::sky);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, colour::grey);
    }
    return palette;
}

QIcon icon(const char* name) {
    return QIcon(QStringLiteral(":/icons/%1.svg").arg(QLatin1String(name)));
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* bannerLabel(const QColor& tint) {
    auto* label = new Banner(tint);
    label->hide();
    return label;
}

void showText(QLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

} // namespace tqra::ui
