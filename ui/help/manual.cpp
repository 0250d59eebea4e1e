#include "ui/help/manual.h"

#include "ui/common/language.h"
#include "ui/common/manual_place.h"
#include "ui/common/text.h"
#include "ui/forms/field_editor.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFile>
#include <QKeyEvent>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QTabBar>
#include <QTabWidget>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace tqra::ui {
namespace {

constexpr const char* contents = "README.md#manual";

/// The innermost of these around the focus counts.
constexpr std::pair<const char*, const char*> placesOfViews[] = {
    {"tqra::ui::StartPage", "docs/first-assessment.md"},
    {"tqra::ui::DesignPage", "docs/window.md#drawing"},
    {"tqra::ui::Inspector", "docs/window.md#fields-and-tables"},
    {"tqra::ui::ListTable", "docs/window.md#fields-and-tables"},
    {"tqra::ui::OptionChanges", "docs/window.md#options"},
    {"tqra::ui::ScenarioPage", "docs/window.md#watching-a-fire"},
    {"tqra::ui::LiveFnPlot", "docs/method.md#results"},
    {"tqra::ui::RiskPage", "docs/method.md#results"},
    {"tqra::ui::HazardsPanel", "docs/hazards.md"},
    {"tqra::ui::WhyPanel", "docs/studies.md#why-this-verdict"},
    {"tqra::ui::MethodOffer", "docs/real-record.md#which-method-when"},
    {"tqra::ui::EventTreeView", "docs/method.md#frequency"},
    {"tqra::ui::ReportPage", "docs/reports.md"},
    {"tqra::ui::FigureDialog", "docs/reports.md#figures"},
    {"tqra::ui::TableDialog", "docs/importing.md#tables"},
};

class PageView final : public QTextBrowser {
    QVariant loadResource(int type, const QUrl& name) override {
        const QVariant loaded = QTextBrowser::loadResource(type, name);
        if (type == QTextDocument::MarkdownResource) {
            // Until the page is read: Qt would lay a table out anew for each cell, which takes minutes.
            document()->setLayoutEnabled(false);
        }
        if (type != QTextDocument::ImageResource) {
            return loaded;
        }
        const QImage picture = QImage::fromData(loaded.toByteArray());
        const int shownWidth = std::min(picture.width(), window()->width() - 6 * fontMetrics().height());
        QImage fitted = picture.scaledToWidth(qRound(shownWidth * devicePixelRatio()), Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatio());
        return fitted;
    }
};

/// Qt's Markdown has cramped tables, and commands that run off the page.
void polish(QTextDocument& page, const QPalette& palette) {
    QTextBlockFormat wrapping;
    wrapping.setNonBreakableLines(false);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().nonBreakableLines()) {
            QTextCursor(block).mergeBlockFormat(wrapping);
        }
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorder(0.5);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(palette.mid());
            format.setCellSpacing(0);
            format.setCellPadding(4);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
}

/// The heading that a link names or, failing that, a text such as a key in the table of inputs.
QTextBlock blockNamed(const QTextDocument& page, const QString& fragment) {
    QTextBlock sameText;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && Manual::anchorOf(block.text()) == fragment) {
            return block;
        }
        sameText = block.text() == fragment ? block : sameText;
    }
    return sameText;
}

/// The tutorials are in Italian too.
QString translationOf(const QString& page) {
    const QString translation = QString(page).replace("docs/", "docs/it/");
    return currentLanguage() == Language::Italian && QFile::exists(":/manual/" + translation) ? translation : page;
}

class HelpKey final : public QObject {
public:
    explicit HelpKey(QWidget& window) : QObject(&window) { qApp->installEventFilter(this); }

private:
    /// A shortcut would not reach a modal dialog.
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* focused = event->type() == QEvent::KeyPress ? qobject_cast<QWidget*>(watched) : nullptr;
        if (focused == nullptr || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1 ||
            qobject_cast<Manual*>(focused->window()) != nullptr) {
            return false;
        }
        Manual::open(*focused->window(), Manual::placeFor(*focused));
        return true;
    }
};

} // namespace

Manual::Manual(QWidget* parent) : QDialog(parent), m_text(new PageView) {
    setWindowTitle(tr("Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_text->setAccessibleName(tr("Manual"));
    m_text->document()->setDocumentMargin(12);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* back = buttons->addButton(tr("&Back"), QDialogButtonBox::ResetRole);
    QPushButton* index = buttons->addButton(tr("All &pages"), QDialogButtonBox::ResetRole);
    back->setEnabled(false);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_text);
    rows->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(back, &QPushButton::clicked, m_text, &QTextBrowser::backward);
    connect(index, &QPushButton::clicked, this, [this] { open(*parentWidget(), contents); });
    connect(m_text, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(m_text, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        polish(*m_text->document(), palette());
        m_text->document()->setLayoutEnabled(true);
        scrollToFragment(source.fragment(QUrl::FullyDecoded));
    });
    resize(QSize(58 * fontMetrics().height(), 50 * fontMetrics().height()).boundedTo(0.9 * screen()->availableSize()));
}

void Manual::scrollToFragment(const QString& fragment) {
    QTextDocument& page = *m_text->document();
    if (const QTextBlock block = blockNamed(page, fragment); !fragment.isEmpty() && block.isValid()) {
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        m_text->setTextCursor(cursor);
        std::ignore = page.size(); // lays the whole page out
        m_text->verticalScrollBar()->setValue(qRound(page.documentLayout()->blockBoundingRect(block).top()) - 8);
    }
}

void Manual::answerF1(QWidget& window) {
    new HelpKey(window);
}

void Manual::open(QWidget& window, const QString& place) {
    auto* manual = window.findChild<Manual*>({}, Qt::FindDirectChildrenOnly);
    manual = manual != nullptr && manual->isVisible() ? manual : new Manual(&window);
    manual->show();
    manual->raise();
    manual->activateWindow();
    manual->m_text->setSource(QUrl("qrc:/manual/" + translationOf(place)), QTextDocument::MarkdownResource);
}

QString Manual::anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

bool Manual::isInLanguage(const QString& page) {
    return translationOf(QString(page).replace("docs/it/", "docs/")) == page;
}

QString Manual::placeFor(const QWidget& focused) {
    // On a row of tabs, the page that they show is meant.
    const auto* tabs =
        qobject_cast<const QTabBar*>(&focused) != nullptr ? qobject_cast<QTabWidget*>(focused.parent()) : nullptr;
    const QWidget* start = tabs != nullptr && tabs->currentWidget() != nullptr ? tabs->currentWidget() : &focused;
    for (const QWidget* widget = start; widget != nullptr; widget = widget->parentWidget()) {
        if (const auto* field = qobject_cast<const FieldEditor*>(widget)) {
            static const QRegularExpression index(R"(/\d+)");
            static const QRegularExpression partOfDistribution(R"(/(mean|sd|min|max)$|(?<!\d)/kind$)");
            const QString key = qs(field->pointer()).remove(partOfDistribution).replace(index, "[]");
            return "docs/inputs.md#" + key.mid(1).replace('/', '.');
        }
        if (const QVariant own = widget->property(manualPlaceProperty); own.isValid()) {
            return own.toString();
        }
        for (const auto& [view, place] : placesOfViews) {
            if (widget->inherits(view)) {
                return place;
            }
        }
    }
    return contents;
}

} // namespace tqra::ui
