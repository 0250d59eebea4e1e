#include "ui/common/look.h"

#include "ui/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace tqra::ui {
namespace {

constexpr QColor accent(0x17, 0x70, 0xb0); // dark enough under white text
constexpr double radius = 4;

QPalette paletteOf(bool isDark) {
    const QColor window = isDark ? QColor(0x26, 0x2a, 0x30) : QColor(0xf2, 0xf4, 0xf7);
    const QColor base = isDark ? QColor(0x1a, 0x1d, 0x21) : QColor(Qt::white);
    const QColor text = isDark ? QColor(0xe4, 0xe7, 0xeb) : QColor(0x1c, 0x23, 0x2b);
    QPalette palette(isDark ? QColor(0x35, 0x3a, 0x42) : base, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(base, window, 0.6));
    palette.setColor(QPalette::Mid, blend(window, text, 0.18));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, blend(window, text, 0.62));
    palette.setColor(QPalette::Link, isDark ? colour::sky : accent);
    palette.setColor(QPalette::ToolTipBase, base);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(window, text, 0.4));
    }
    return palette;
}

bool has(const QStyleOption& option, QStyle::State flags) {
    return (option.state & flags) != 0;
}

bool isPrimary(const QStyleOption& option, const QWidget* widget) {
    return widget != nullptr && widget->property(primaryProperty).toBool() && has(option, QStyle::State_Enabled);
}

void drawBox(QPainter& painter, const QRect& area, const QBrush& ground, const QPen& edge) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(ground);
    painter.setPen(edge);
    painter.drawRoundedRect(QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

QPen edgeOf(const QStyleOption& option, bool showsFocus) {
    return showsFocus && has(option, QStyle::State_HasFocus) ? QPen(colour::blue, 1.4) : QPen(option.palette.mid(), 1);
}

void drawButton(const QStyleOption& option, QPainter& painter, const QWidget* widget) {
    const bool isDown = has(option, QStyle::State_Sunken | QStyle::State_On);
    const bool isUnderMouse = has(option, QStyle::State_MouseOver) && has(option, QStyle::State_Enabled);
    const bool hasKeyboard = has(option, QStyle::State_KeyboardFocusChange);
    if (isPrimary(option, widget)) {
        drawBox(painter, option.rect,
                accent.darker(isDown         ? 130
                              : isUnderMouse ? 112
                                             : 100),
                hasKeyboard && has(option, QStyle::State_HasFocus) ? QPen(option.palette.text(), 1.4) : Qt::NoPen);
        return;
    }
    const bool isFlat = has(option, QStyle::State_AutoRaise);
    const QColor rest = option.palette.color(isFlat ? QPalette::Window : QPalette::Button);
    drawBox(painter, option.rect,
            blend(rest, colour::blue,
                  isDown         ? 0.22
                  : isUnderMouse ? 0.1
                                 : 0),
            isFlat && !has(option, QStyle::State_HasFocus) ? Qt::NoPen : edgeOf(option, hasKeyboard));
}

/// Fusion is the one style that follows a dark palette on every platform; this takes away its gradients and bevels.
class FlatStyle final : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

private:
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const QRect area = option->rect;
        switch (element) {
        case PE_PanelButtonCommand:
        case PE_PanelButtonTool:
            return drawButton(*option, *painter, widget);
        case PE_PanelLineEdit:
            if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
                frame != nullptr && frame->lineWidth > 0) {
                return drawBox(*painter, area, option->palette.base(), edgeOf(*option, true));
            }
            break;
        case PE_Frame:
            painter->save();
            painter->setPen(option->palette.color(QPalette::Mid));
            painter->drawRect(area.adjusted(0, 0, -1, -1));
            return painter->restore();
        case PE_FrameTabWidget:
            return painter->fillRect(area.x(), area.y() + 1, area.width(), 1, option->palette.mid());
        case PE_FrameTabBarBase:
            return painter->fillRect(area.x(), area.bottom(), area.width(), 1, option->palette.mid());
        case PE_IndicatorCheckBox: // Fusion's own edge is lost on a dark ground
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            painter->save();
            painter->setPen(blend(option->palette.color(QPalette::Base), option->palette.color(QPalette::Text), 0.45));
            painter->drawRect(area.adjusted(0, 0, -1, -1));
            return painter->restore();
        case PE_FrameStatusBarItem:
            return;
        default:
            break;
        }
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const QRect area = option->rect;
        switch (element) {
        case CE_TabBarTabShape:
            if (has(*option, State_Selected | State_MouseOver)) {
                painter->fillRect(area.x() + 4, area.bottom() - 2, area.width() - 8, 3,
                                  has(*option, State_Selected) ? colour::blue : option->palette.color(QPalette::Mid));
            }
            return;
        case CE_HeaderSection:
        case CE_HeaderEmptyArea:
            painter->fillRect(area, option->palette.window());
            painter->fillRect(area.x(), area.bottom(), area.width(), 1, option->palette.mid());
            return painter->fillRect(area.right(), area.y() + 3, 1, area.height() - 6, option->palette.mid());
        case CE_ToolBar:
        case CE_Splitter:
        case CE_MenuBarEmptyArea:
            return painter->fillRect(area, option->palette.window());
        case CE_MenuBarItem:
            painter->fillRect(area, blend(option->palette.color(QPalette::Window), colour::blue,
                                          has(*option, State_Selected) ? 0.2 : 0));
            // NOLINTNEXTLINE(bugprone-parent-virtual-call): without Fusion's rule below it
            return QCommonStyle::drawControl(element, option, painter, widget);
        case CE_PushButtonLabel:
            if (const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
                button != nullptr && isPrimary(*option, widget)) {
                QStyleOptionButton onAccent = *button;
                onAccent.palette.setColor(QPalette::ButtonText, Qt::white);
                return QProxyStyle::drawControl(element, &onAccent, painter, widget);
            }
            break;
        default:
            break;
        }
        QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        if (control == CC_ScrollBar) {
            painter->fillRect(option->rect, option->palette.window());
            const QColor thumb = blend(option->palette.color(QPalette::Window), option->palette.color(QPalette::Text),
                                       has(*option, State_MouseOver) ? 0.45 : 0.25);
            drawBox(*painter,
                    proxy()->subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2), thumb,
                    Qt::NoPen);
        } else {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
        }
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override {
        const QSize usual = QProxyStyle::sizeFromContents(type, option, contents, widget);
        return usual + (type == CT_PushButton     ? QSize(8, 2)
                        : type == CT_TabBarTab    ? QSize(6, 2)
                        : type == CT_ItemViewItem ? QSize(0, 4)
                                                  : QSize(0, 0));
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_ScrollBarExtent ? 11
               : metric == PM_SplitterWidth ? 5
                                            : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* answer) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, answer);
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        return which == SP_MessageBoxCritical  ? icon("not-met")
               : which == SP_MessageBoxWarning ? icon("warning")
               : which == SP_MessageBoxInformation || which == SP_MessageBoxQuestion
                   ? icon("note")
                   : QProxyStyle::standardIcon(which, option, widget);
    }
};

} // namespace

void setLook(bool isDark) {
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new FlatStyle);
    }
    QApplication::setPalette(paletteOf(isDark));
}

} // namespace tqra::ui
