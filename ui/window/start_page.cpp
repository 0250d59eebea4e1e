#include "ui/window/start_page.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/window/project_files.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace tqra::ui {
namespace {

QListWidget* addList(QBoxLayout& columns, const QString& title, ProjectFiles& files, int share) {
    auto* list = new QListWidget;
    list->setAccessibleName(title);
    list->setWordWrap(true);
    list->setResizeMode(QListView::Adjust);
    list->setSpacing(4);
    list->setIconSize({32, 32});
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    const auto open = [&files](const QListWidgetItem* item) {
        if (item->data(Qt::UserRole).isValid()) {
            files.open(item->data(Qt::UserRole).toString());
        }
    };
    QObject::connect(list, &QListWidget::itemClicked, &files, open);
    QAction* opening = list->addAction(title, QKeySequence(Qt::Key_Return), list, [list, open] {
        if (list->currentItem() != nullptr) {
            open(list->currentItem());
        }
    });
    opening->setShortcutContext(Qt::WidgetShortcut);
    auto* column = new QVBoxLayout;
    column->addWidget(headingLabel(title));
    column->addWidget(list);
    columns.addLayout(column, share);
    return list;
}

void addEntry(QListWidget& list, const QString& name, const QString& detail, const QString& path) {
    auto* item = new QListWidgetItem(icon("tunnelqra"), name + '\n' + detail, &list);
    item->setData(Qt::UserRole, path);
}

} // namespace

StartPage::StartPage(ProjectFiles& files) {
    QLabel* title = headingLabel(QStringLiteral("TunnelQRA"));
    QFont large = title->font();
    large.setPointSizeF(2.2 * large.pointSizeF());
    title->setFont(large);
    auto* buttons = new QHBoxLayout;
    for (const auto& [text, slot] : {std::pair{tr("New tunnel…"), &ProjectFiles::createNew},
                                     std::pair{tr("Open…"), &ProjectFiles::chooseAndOpen}}) {
        auto* button = new QPushButton(text);
        button->setMinimumSize(10 * fontMetrics().height(), 2 * fontMetrics().height() + 4);
        connect(button, &QPushButton::clicked, &files, slot);
        buttons->addWidget(button);
    }
    auto* planning = new QPushButton(tr("Plan a closure"));
    planning->setMinimumSize(10 * fontMetrics().height(), 2 * fontMetrics().height() + 4);
    planning->setMenu(closureMenu(files));
    buttons->addWidget(planning);
    buttons->addStretch();

    auto* lists = new QHBoxLayout;
    QListWidget* examples = addList(*lists, tr("Examples"), files, 3);
    for (const ProjectFiles::Example& example : ProjectFiles::examples()) {
        addEntry(*examples, example.name, example.description, example.path);
    }
    QListWidget* recent = addList(*lists, tr("Recent files"), files, 2);
    for (const QString& path : ProjectFiles::recent()) {
        addEntry(*recent, QFileInfo(path).fileName(), QDir::toNativeSeparators(QFileInfo(path).path()), path);
    }
    if (recent->count() == 0) {
        (new QListWidgetItem(tr("Projects that you open or save are listed here."), recent))->setFlags(Qt::NoItemFlags);
    }

    auto* page = new QWidget;
    page->setMaximumSize(64 * fontMetrics().height(), 36 * fontMetrics().height());
    auto* rows = new QVBoxLayout(page);
    rows->setSpacing(10);
    rows->addWidget(title);
    rows->addWidget(plainLabel(tr("The fire risk of road tunnels. Draw a tunnel, press Run and read its F-N curve.")));
    rows->addLayout(buttons);
    rows->addLayout(lists, 1);
    (new QHBoxLayout(this))->addWidget(page);
}

QMenu* StartPage::closureMenu(ProjectFiles& files) {
    auto* menu = new QMenu(this);
    const auto add = [&](const QString& text, const std::function<void()>& open) {
        menu->addAction(text, this, [this, open] {
            open();
            if (isHidden()) { // a project has taken this page's place
                emit closureWanted();
            }
        });
    };
    add(tr("In a new tunnel…"), [&files] { files.createNew(); });
    add(tr("In a project…"), [&files] { files.chooseAndOpen(); });
    menu->addSeparator();
    for (const ProjectFiles::Example& example : ProjectFiles::examples()) {
        add(withoutMnemonics(tr("In the example: %1").arg(example.name)),
            [&files, path = example.path] { files.open(path); });
    }
    return menu;
}

} // namespace tqra::ui
