#include "ui/common/theme.h"

#include "core/studies/reading.h"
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

QColor colourOf(Tone tone) {
    return tone == Tone::Good       ? colour::green
           : tone == Tone::Doubtful ? colour::orange
           : tone == Tone::Bad      ? colour::vermilion
                                    : colour::grey;
}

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

QIcon icon(const char* name) {
    return QIcon(QStringLiteral(":/icons/%1.svg").arg(QLatin1String(name)));
}

QIcon iconOf(Tone tone) {
    return icon(tone == Tone::Good       ? "met"
                : tone == Tone::Doubtful ? "warning"
                : tone == Tone::Bad      ? "not-met"
                                         : "unrun");
}

void makePrimary(QWidget& button) {
    button.setProperty(primaryProperty, true);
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
