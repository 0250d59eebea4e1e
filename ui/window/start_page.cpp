#include "ui/window/start_page.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/window/example_picture.h"
#include "ui/window/project_files.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace tqra::ui {
namespace {

QListWidget* addList(QBoxLayout& rows, const QString& title, ProjectFiles& files) {
    auto* list = new QListWidget;
    list->setAccessibleName(title);
    list->setWordWrap(true);
    list->setResizeMode(QListView::Adjust);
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
    rows.addWidget(headingLabel(title));
    rows.addWidget(list);
    return list;
}

QLabel* pictureLabel(const char* name, int side) {
    auto* label = new QLabel;
    label->setPixmap(icon(name).pixmap(side));
    return label;
}

QLabel* largeLabel(const QString& text, double times) {
    QLabel* label = headingLabel(text);
    QFont large = label->font();
    large.setPointSizeF(times * large.pointSizeF());
    label->setFont(large);
    return label;
}

} // namespace

StartPage::StartPage(ProjectFiles& files) {
    const int line = fontMetrics().height();
    auto* head = new QGridLayout;
    head->setVerticalSpacing(0);
    head->addWidget(pictureLabel("tunnelqra", 3 * line), 0, 0, 2, 1);
    head->addWidget(largeLabel(QStringLiteral("TunnelQRA"), 2), 0, 1);
    head->addWidget(plainLabel(tr("How safe is a road tunnel, and what would make it safer?")), 1, 1);
    head->setColumnStretch(1, 1);
    int column = 2;
    for (const auto& [text, slot] :
         {std::pair{tr("New tunnel…"), &ProjectFiles::createNew}, {tr("Open…"), &ProjectFiles::chooseAndOpen}}) {
        auto* button = new QPushButton(text);
        button->setMinimumSize(8 * line, 2 * line);
        connect(button, &QPushButton::clicked, &files, slot);
        if (slot == &ProjectFiles::createNew) {
            makePrimary(*button);
        }
        head->addWidget(button, 0, column++, 2, 1);
    }
    auto* page = new QWidget;
    page->setMaximumSize(72 * line, 50 * line);
    auto* rows = new QVBoxLayout(page);
    rows->setSpacing(10);
    rows->addLayout(head);
    rows->addLayout(makeJobs(files));

    QListWidget* examples = addList(*rows, tr("Examples"), files);
    examples->setViewMode(QListView::IconMode);
    examples->setMovement(QListView::Static);
    examples->setIconSize({12 * line, 7 * line});
    examples->setGridSize({13 * line + line / 2, 13 * line});
    examples->setFixedHeight(13 * line + line / 2);
    for (const ProjectFiles::Example& example : ProjectFiles::examples()) {
        auto* item = new QListWidgetItem(pictureOf(example.project, examples->iconSize(), devicePixelRatio()),
                                         example.name + '\n' + sketchOf(example.project), examples);
        item->setData(Qt::UserRole, example.path);
        item->setToolTip(plainToolTip(example.description));
        item->setSizeHint(examples->gridSize());
    }
    QListWidget* recent = addList(*rows, tr("Recent files"), files);
    for (const QString& path : ProjectFiles::recent()) {
        const QString folder = QDir::toNativeSeparators(QFileInfo(path).path());
        (new QListWidgetItem(icon("open"), QFileInfo(path).fileName() + "   " + folder, recent))
            ->setData(Qt::UserRole, path);
    }
    if (recent->count() == 0) {
        (new QListWidgetItem(tr("Projects that you open or save are listed here."), recent))->setFlags(Qt::NoItemFlags);
    }
    (new QHBoxLayout(this))->addWidget(page);
}

QString StartPage::sketchOf(const Project& project) {
    const QString length = metresText(std::round(project.tunnel.lengthM()));
    return project.secondTube                                      ? tr("Twin tubes, %1").arg(length)
           : project.traffic.direction == TrafficDirection::TwoWay ? tr("Two-way, %1").arg(length)
                                                                   : tr("One-way, %1").arg(length);
}

QLayout* StartPage::makeJobs(ProjectFiles& files) {
    auto* row = new QHBoxLayout;
    for (const auto& [job, picture, title, text] :
         {std::tuple{Job::Design, "job-design", tr("Assess a design"),
                     tr("Draw the tunnel, and see its risk and verdict change as you edit.")},
          {Job::Figures, "job-figures", tr("Make report figures"),
           tr("Compose F-N curves and views of fires, and write a report to sign.")},
          {Job::Closure, "job-closure", tr("Plan a closure"),
           tr("Find the days and hours for works with the least risk and delay.")}}) {
        auto* card = new QPushButton;
        card->setAccessibleName(title);
        card->setAccessibleDescription(text);
        card->setMenu(menuFor(job, files));
        card->setMinimumHeight(7 * fontMetrics().height());
        auto* grid = new QGridLayout(card);
        grid->setContentsMargins(16, 12, 24, 12);
        grid->setHorizontalSpacing(14);
        grid->addWidget(pictureLabel(picture, 3 * fontMetrics().height()), 0, 0, 2, 1);
        grid->addWidget(largeLabel(title, 1.2), 0, 1, Qt::AlignBottom);
        grid->addWidget(plainLabel(text), 1, 1, Qt::AlignTop);
        grid->setColumnStretch(1, 1);
        row->addWidget(card, 1);
    }
    return row;
}

QMenu* StartPage::menuFor(Job job, ProjectFiles& files) {
    auto* menu = new QMenu(this);
    const auto add = [&](const QString& text, const std::function<void()>& open) {
        menu->addAction(text, this, [this, job, open] {
            open();
            if (isHidden()) { // a project has taken this page's place
                emit jobChosen(job);
            }
        });
    };
    add(tr("For a new tunnel…"), [&files] { files.createNew(); });
    add(tr("For a saved project…"), [&files] { files.chooseAndOpen(); });
    menu->addSeparator();
    for (const ProjectFiles::Example& example : ProjectFiles::examples()) {
        add(withoutMnemonics(tr("For the example: %1").arg(example.name)),
            [&files, path = example.path] { files.open(path); });
    }
    return menu;
}

void StartPage::hideEvent(QHideEvent* /*event*/) {
    qApp->installEventFilter(this);
}

/// One click opens a project. The second of a double click must not reach whatever has come under the mouse.
bool StartPage::eventFilter(QObject* watched, QEvent* event) {
    const bool isSecondClick = event->type() == QEvent::MouseButtonDblClick;
    if (!watched->isWidgetType() || (!isSecondClick && event->type() != QEvent::MouseButtonPress)) {
        return false;
    }
    qApp->removeEventFilter(this);
    return isSecondClick;
}

} // namespace tqra::ui
