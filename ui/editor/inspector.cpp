#include "ui/editor/inspector.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/outline.h"
#include "ui/document/value_text.h"
#include "ui/forms/field_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace tqra::ui {
namespace {

/// The table under the drawing shows longer lists.
constexpr std::size_t mostLinks = 30;

} // namespace

Inspector::Inspector(Document& document)
    : m_document(document), m_title(headingLabel()), m_scroll(new QScrollArea), m_help(bannerLabel(colour::sky)),
      m_revert(new QPushButton) {
    setAccessibleName(tr("Inspector"));
    m_help->setAccessibleName(tr("Help"));
    m_revert->setAccessibleName(tr("Reset the value"));
    for (QLabel* label : {m_title, m_help}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(m_title);
    layout->addWidget(m_scroll, 1);
    layout->addWidget(m_help);
    layout->addWidget(m_revert);
    connect(&document, &Document::changed, this, &Inspector::refresh);
    connect(&document, &Document::selectionChanged, this, &Inspector::refresh);
    connect(&document, &Document::revealed, this, &Inspector::leadTo);
    connect(m_revert, &QPushButton::clicked, this, [this] {
        m_focused->setFocus();
        m_document.revert(Pointer(m_focused->pointer()));
    });
    refresh();
}

void Inspector::refresh() {
    const Pointer group = groupOf(m_document.selection().front());
    Pointers parts = groupsIn(m_document, group);
    parts.resize(std::min(parts.size(), mostLinks));
    if (group != m_group || parts != m_parts) {
        m_group = group;
        m_parts = parts;
        rebuild();
    }
    const std::size_t selected = m_document.selection().size();
    const QString place = placeOf(m_document, group);
    m_title->setText(selected > 1 ? tr("%1 (first of %2 selected)").arg(place).arg(selected) : place);
    for (FieldEditor* field : m_fields) {
        field->refresh();
    }
    showLinks();
    explain();
}

void Inspector::showLinks() {
    for (std::size_t index = 0; index < m_links.size(); ++index) {
        // A button would cut a long name at both ends, and make ".5 m/s" of "3.5 m/s".
        const QString title = titleOf(m_document, m_parts[index]);
        const QString fitted = fontMetrics().elidedText(title, Qt::ElideRight, width() - 4 * fontMetrics().height());
        m_links[index]->setText(withoutMnemonics(fitted) + QStringLiteral(" ›"));
        m_links[index]->setToolTip(fitted == title ? QString() : plainToolTip(title));
    }
}

void Inspector::resizeEvent(QResizeEvent* /*event*/) {
    showLinks();
}

void Inspector::rebuild() {
    m_fields.clear();
    m_links.clear();
    m_focused = nullptr;
    // One of its fields may be what asked for this.
    if (QWidget* old = m_scroll->takeWidget()) {
        old->deleteLater();
    }
    auto* form = new QWidget;
    auto* rows = new QVBoxLayout(form);
    rows->setContentsMargins(0, 0, 4, 0);
    rows->setSpacing(4);
    const Input& group = *inputAt(*m_group);
    if (!group.help.empty()) {
        rows->addWidget(plainLabel(translated(group.help)));
    }
    for (const Input& member : group.members) {
        if (!isList(*m_group) && member.members.empty() && member.kind != InputKind::Changes) {
            auto* field = new FieldEditor(m_document, childOf(*m_group, member.key));
            connect(field, &FieldEditor::focused, this, [this, field] {
                m_focused = field;
                explain();
            });
            rows->addWidget(m_fields.emplace_back(field));
        }
    }
    addLinks(*rows);
    rows->addStretch();
    m_scroll->setWidget(form);
}

void Inspector::addLinks(QVBoxLayout& rows) {
    for (const Pointer& part : m_parts) {
        auto* link = new QPushButton;
        link->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(link, &QPushButton::clicked, this, [this, part] { m_document.select({part}); });
        rows.addWidget(m_links.emplace_back(link));
    }
}

void Inspector::explain() {
    if (m_focused == nullptr) {
        showText(*m_help, m_document.problemAt(*m_group));
        m_revert->hide();
        return;
    }
    const Input& input = *inputAt(m_focused->pointer());
    const Origin origin = m_document.origin(m_focused->pointer());
    showText(*m_help, ValueText::explanation(input, origin));
    m_revert->setText(origin.bySecondTube ? tr("As in the first tube")
                      : origin.byOption   ? tr("As in the base design")
                                          : tr("Use the default"));
    m_revert->setVisible(origin.bySecondTube ||
                         (!input.required && (origin.byOption || m_document.given(m_focused->pointer()) != nullptr)));
}

void Inspector::leadTo(const Pointer& pointer) {
    for (FieldEditor* field : m_fields) {
        if (isWithin(pointer, field->pointer())) {
            field->setFocus();
            // Once the new form has been laid out.
            QMetaObject::invokeMethod(
                field, [this, field] { m_scroll->ensureWidgetVisible(field); }, Qt::QueuedConnection);
        }
    }
}

} // namespace tqra::ui
