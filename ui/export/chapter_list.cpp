#include "ui/export/chapter_list.h"

#include "core/schema/schema.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/forms/text_editor.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace tqra::ui {
namespace {

constexpr const char* chapters = "/report/chapters";

QString usualTitle(const Chapter& chapter) {
    return translated(inputAt("/report/chapters/0/kind")->choices.at(static_cast<std::size_t>(chapter.kind)).label);
}

} // namespace

ChapterList::ChapterList(Document& document)
    : m_document(document), m_list(new QListWidget), m_title(new QLineEdit), m_appendix(new QCheckBox(tr("Appendix"))),
      m_text(new TextEditor(document, tr("Your text"))) {
    m_list->setAccessibleName(tr("Chapters"));
    m_title->setAccessibleName(tr("Title of the chapter"));
    m_text->setPlaceholderText(tr("Your text") + ". " + translated(inputAt("/report/chapters/0/text")->help));
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, act);
        return button;
    };
    m_up = addButton(tr("Up"), [this] { move(-1); });
    m_down = addButton(tr("Down"), [this] { move(1); });
    addButton(tr("Add your own"), [this] { addOwn(); });
    m_remove = addButton(tr("Remove"), [this] { remove(); });
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(m_appendix);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_list, 3);
    rows->addLayout(buttons);
    rows->addLayout(heading);
    rows->addWidget(m_text, 1);
    connect(&document, &Document::changed, this, &ChapterList::refresh);
    connect(m_list, &QListWidget::currentRowChanged, this, &ChapterList::showChapter);
    connect(m_list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        m_document.set(childOf(itemOf(chapters, m_list->row(item)), "included"), item->checkState() == Qt::Checked);
    });
    connect(m_title, &QLineEdit::editingFinished, this, [this] {
        if (m_title->isModified()) {
            m_document.set(chosen("title"), m_title->text().toStdString());
        }
    });
    connect(m_appendix, &QCheckBox::clicked, this, [this](bool on) { m_document.set(chosen("appendix"), on); });
}

Pointer ChapterList::chosen(const char* key) const {
    return childOf(itemOf(chapters, std::max(0, m_list->currentRow())), key);
}

void ChapterList::refresh() {
    const std::vector<Chapter>& all = m_document.baseProject().report.chapters;
    {
        const QSignalBlocker quiet(m_list);
        int row = 0;
        for (const Chapter& chapter : all) {
            QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
            const QString title = chapter.title.empty() ? usualTitle(chapter) : qs(chapter.title);
            item->setText(chapter.isAppendix ? tr("Appendix: %1").arg(title) : title);
            item->setCheckState(chapter.included ? Qt::Checked : Qt::Unchecked);
            ++row;
        }
        while (m_list->count() > row) {
            delete m_list->takeItem(row);
        }
        if (m_list->currentRow() < 0) {
            m_list->setCurrentRow(0);
        }
    }
    showChapter();
}

void ChapterList::showChapter() {
    const std::vector<Chapter>& all = m_document.baseProject().report.chapters;
    const int row = m_list->currentRow();
    const bool exists = row >= 0 && row < std::ssize(all);
    const Chapter chapter = exists ? all[row] : Chapter();
    m_up->setEnabled(row > 0);
    m_down->setEnabled(exists && row + 1 < m_list->count());
    m_remove->setEnabled(exists && chapter.kind == ChapterKind::Own);
    m_title->setEnabled(exists);
    m_title->setPlaceholderText(usualTitle(chapter));
    m_title->setText(qs(chapter.title));
    m_appendix->setEnabled(exists);
    m_appendix->setChecked(chapter.isAppendix);
    m_text->setPointer(chosen("text"));
}

void ChapterList::move(int by) {
    const int row = m_list->currentRow();
    m_document.edit(tr("Move chapter"), chapters, [&](Draft& draft) {
        Json all = draft.items(chapters);
        std::swap(all.at(row), all.at(row + by));
        draft.set(chapters, all);
    });
    m_list->setCurrentRow(row + by);
}

void ChapterList::addOwn() {
    const int row = m_list->currentRow() + 1;
    m_document.edit(tr("Add chapter"), chapters, [&](Draft& draft) { draft.insert(chapters, row, {{"kind", "own"}}); });
    m_list->setCurrentRow(row);
    m_title->setFocus();
}

void ChapterList::remove() {
    m_document.edit(tr("Remove chapter"), chapters, [&](Draft& draft) { draft.remove(parentOf(chosen("kind"))); });
}

} // namespace tqra::ui
