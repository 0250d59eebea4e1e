#include "ui/window/search_dialog.h"

#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/outline.h"
#include "ui/help/manual.h"

#include <QBoxLayout>
#include <QDirIterator>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QTreeWidget>
#include <nlohmann/json.hpp>

#include <ranges>

namespace tqra::ui {
namespace {

/// Lower is better; nothing if a word is missing.
std::optional<qsizetype> rankOf(const SearchDialog::Entry& entry, const QStringList& words) {
    constexpr qsizetype notInName = 100;
    constexpr qsizetype notInTitle = 1000;
    const QString name = entry.title.section(QStringLiteral("›"), -1);
    qsizetype rank = name.size();
    for (const QString& word : words) {
        if (!entry.title.contains(word, Qt::CaseInsensitive) && !entry.words.contains(word, Qt::CaseInsensitive)) {
            return std::nullopt;
        }
        rank += name.contains(word, Qt::CaseInsensitive)          ? 0
                : entry.title.contains(word, Qt::CaseInsensitive) ? notInName
                                                                  : notInTitle;
    }
    return rank;
}

} // namespace

SearchDialog::SearchDialog(QMainWindow& window, Document* document, std::vector<Entry> further)
    : QDialog(&window), m_entries(std::move(further)), m_query(new QLineEdit), m_found(new QTreeWidget) {
    setWindowTitle(tr("Search"));
    addCommands(window.menuBar()->actions(), {});
    if (document != nullptr) {
        addInputs(*document, {});
    }
    addManual(window);
    m_query->setAccessibleName(tr("Words to find"));
    m_query->setPlaceholderText(tr("An input, a command, or a subject of the manual"));
    m_query->installEventFilter(this);
    m_found->setAccessibleName(tr("Found"));
    m_found->setColumnCount(2);
    m_found->setHeaderHidden(true);
    m_found->setRootIsDecorated(false);
    m_found->setTextElideMode(Qt::ElideLeft);
    m_found->header()->setStretchLastSection(false);
    m_found->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_found->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_query);
    rows->addWidget(m_found);
    resize(46 * fontMetrics().height(), 28 * fontMetrics().height());
    connect(m_query, &QLineEdit::textChanged, this, &SearchDialog::list);
    connect(m_query, &QLineEdit::returnPressed, this,
            [this] { m_found->currentItem() != nullptr ? accept() : void(); });
    connect(m_found, &QTreeWidget::itemClicked, this,
            [this] { m_found->currentItem() != nullptr ? accept() : void(); });
    connect(m_found, &QTreeWidget::itemActivated, this, &QDialog::accept);
}

void SearchDialog::run() {
    if (exec() == Accepted && m_found->currentItem() != nullptr) {
        m_entries.at(m_found->currentItem()->data(0, Qt::UserRole).toUInt()).go();
    }
}

bool SearchDialog::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return (key == Qt::Key_Up || key == Qt::Key_Down) && QCoreApplication::sendEvent(m_found, event);
}

void SearchDialog::addCommands(const QList<QAction*>& actions, const QString& path) {
    for (QAction* action : actions) {
        const QString title = path + action->iconText().section('\t', 0, 0);
        if (action->menu() != nullptr && action->isEnabled()) {
            addCommands(action->menu()->actions(), title + QStringLiteral(" › "));
        } else if (!action->isSeparator() && action->isEnabled() && action->isVisible()) {
            m_entries.push_back({title, tr("Command"), action->toolTip(), [action] { action->trigger(); }});
        }
    }
}

void SearchDialog::addInputs(Document& document, const Pointer& group) {
    constexpr std::size_t mostItems = 30;
    const auto add = [&](const Pointer& pointer) {
        const Input& input = *inputAt(pointer);
        QStringList words{translated(input.help), qs(input.key)};
        for (const Choice& choice : input.choices) {
            words << translated(choice.label);
        }
        m_entries.push_back({placeOf(document, pointer), tr("Input"), words.join(' '),
                             [&document, pointer] { document.reveal(pointer); }});
        if (isGroup(pointer)) {
            addInputs(document, pointer);
        }
    };
    if (isList(group)) {
        // The fields of a list that is still empty lead to the list.
        for (const Input& member : document.value(group).empty() ? inputAt(group)->members : std::vector<Input>()) {
            m_entries.push_back({placeOf(document, group) + QStringLiteral(" › ") + translated(member.label),
                                 tr("Input"), translated(member.help), [&document, group] { document.reveal(group); }});
        }
        for (std::size_t index = 0; index < std::min(mostItems, document.value(group).size()); ++index) {
            add(itemOf(group, index));
        }
        return;
    }
    for (const Input& member : inputAt(group)->members) {
        if (member.kind != InputKind::Changes && member.key != "report" && member.key != "source") {
            add(childOf(group, member.key));
        }
    }
}

void SearchDialog::addManual(QMainWindow& window) {
    for (QDirIterator pages(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); pages.hasNext();) {
        QFile page(pages.next());
        const QString path = page.fileName().section('/', 2);
        QString pageTitle;
        bool isInCode = false;
        for (const QString& line : page.open(QIODevice::ReadOnly) && Manual::isInLanguage(path)
                                       ? QString::fromUtf8(page.readAll()).split('\n')
                                       : QStringList()) {
            isInCode = isInCode != line.startsWith("```");
            if (line.startsWith('#') && !isInCode) {
                const QString heading = line.section(' ', 1);
                m_entries.push_back(
                    {pageTitle.isEmpty() ? heading : pageTitle + QStringLiteral(" › ") + heading,
                     tr("Manual"),
                     {},
                     [&window, place = path + '#' + Manual::anchorOf(heading)] { Manual::open(window, place); }});
                pageTitle = pageTitle.isEmpty() ? heading : pageTitle;
            } else if (!pageTitle.isEmpty()) {
                m_entries.back().words += line + ' ';
            }
        }
    }
}

void SearchDialog::list() {
    constexpr std::size_t mostListed = 100;
    const QStringList words = m_query->text().split(' ', Qt::SkipEmptyParts);
    std::vector<std::pair<qsizetype, std::size_t>> ranked;
    for (std::size_t index = 0; index < m_entries.size() && !words.isEmpty(); ++index) {
        if (const auto rank = rankOf(m_entries[index], words)) {
            ranked.emplace_back(*rank, index);
        }
    }
    std::ranges::sort(ranked);
    m_found->clear();
    for (const auto& [rank, index] : ranked | std::views::take(mostListed)) {
        (new QTreeWidgetItem(m_found, {m_entries[index].title, m_entries[index].kind}))
            ->setData(0, Qt::UserRole, static_cast<uint>(index));
    }
    if (!ranked.empty()) {
        m_found->setCurrentItem(m_found->topLevelItem(0));
    } else if (!words.isEmpty()) {
        (new QTreeWidgetItem(m_found, {tr("Nothing has all of these words.")}))->setFlags(Qt::NoItemFlags);
    }
}

} // namespace tqra::ui
