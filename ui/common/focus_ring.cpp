#include "ui/common/focus_ring.h"

#include <QFocusEvent>
#include <QPainter>
#include <QWidget>

namespace tqra::ui {
namespace {

/// A child of its view, so that it is no part of an exported figure.
class FocusRing final : public QWidget {
public:
    explicit FocusRing(QWidget& view) : QWidget(&view) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
        view.installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*view*/, QEvent* event) override {
        if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
            const auto& focus = static_cast<QFocusEvent&>(*event);
            setVisible(focus.gotFocus() && focus.reason() != Qt::MouseFocusReason &&
                       window()->testAttribute(Qt::WA_KeyboardFocusChange));
            raise();
        }
        if (event->type() == QEvent::FocusIn || event->type() == QEvent::Resize) {
            setGeometry(parentWidget()->rect());
        }
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(QPen(palette().highlight(), 4));
        painter.drawRect(rect());
    }
};

} // namespace

void makeTabStop(QWidget& view) {
    view.setFocusPolicy(Qt::StrongFocus);
    new FocusRing(view);
}

} // namespace tqra::ui
