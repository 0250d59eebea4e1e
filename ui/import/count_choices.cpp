#include "ui/import/count_choices.h"

#include "ui/common/choices.h"
#include "ui/common/text.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QListWidget>

#include <set>

namespace tqra::ui {
namespace {

/// The whole hours, and the others that are in use.
Choices utcOffsets(const QString& none) {
    std::set<int> minutes{-570, -210, 210, 270, 330, 345, 390, 525, 570, 630, 765};
    for (int hours = -12; hours <= 14; ++hours) {
        minutes.insert(60 * hours);
    }
    Choices choices{{none, {}}};
    for (const int offset : minutes) {
        const QString text =
            QString::asprintf("%c%02d:%02d", offset < 0 ? '-' : '+', std::abs(offset) / 60, std::abs(offset) % 60);
        choices.push_back({"UTC" + text, text});
    }
    return choices;
}

/// Lists the names if there is a choice, and returns those that are ticked.
std::vector<std::string> tickedAmong(QFormLayout& form, QListWidget& list, std::vector<std::string> names) {
    constexpr std::size_t most = 100;
    names.resize(names.size() > 1 ? std::min(names.size(), most) : 0);
    bool isSame = list.count() == std::ssize(names);
    for (int row = 0; isSame && row < list.count(); ++row) {
        isSame = list.item(row)->text() == qs(names[row]);
    }
    if (!isSame) {
        const QSignalBlocker quiet(list);
        list.clear();
        for (const std::string& name : names) {
            (new QListWidgetItem(qs(name), &list))->setCheckState(Qt::Unchecked);
        }
    }
    form.setRowVisible(&list, !names.empty());
    std::vector<std::string> ticked;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Checked) {
            ticked.push_back(names[row]);
        }
    }
    return ticked;
}

} // namespace

CountChoices::CountChoices()
    : m_which(new QFormLayout), m_how(new QFormLayout), m_zeros(new QCheckBox(tr("are closures of the road"))) {
    m_site = addChoice(*m_which, tr("Site"));
    m_direction = addChoice(*m_which, tr("Direction from A to B"));
    m_return = addChoice(*m_which, tr("Direction from B to A"));
    m_year = addChoice(*m_which, tr("Year"));

    m_offset = addChoice(*m_how, tr("The site's time zone"));
    setChoices(*m_offset, utcOffsets(tr("As the times are written")));
    m_summer = addChoice(*m_how, tr("Its summer time"));
    setChoices(*m_summer, {{tr("No summer time"), {}},
                           {tr("Europe"), "europe"},
                           {tr("North America"), "north-america"},
                           {tr("Australia"), "australia"},
                           {tr("New Zealand"), "new-zealand"}});
    m_how->addRow(tr("Long runs of zeros"), m_zeros);
    connect(m_zeros, &QCheckBox::toggled, this, &CountChoices::changed);

    m_lanes = addList(*m_which, tr("Lanes"), tr("With none ticked, all are added up, or their total is taken."));
    m_heavy = addList(*m_how, tr("Heavy classes"), tr("With none ticked, their names tell."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(m_which, 1);
    row->addLayout(m_how, 1);
}

QComboBox* CountChoices::addChoice(QFormLayout& form, const QString& label) {
    QComboBox* box = newComboBox(label);
    box->setMinimumContentsLength(20);
    form.addRow(label, box);
    connect(box, &QComboBox::activated, this, &CountChoices::changed);
    return box;
}

QListWidget* CountChoices::addList(QFormLayout& form, const QString& label, const QString& hint) {
    auto* list = new QListWidget;
    list->setAccessibleName(label);
    list->setToolTip(hint);
    list->setMaximumHeight(5 * fontMetrics().height());
    form.addRow(label, list);
    form.setRowVisible(list, false);
    connect(list, &QListWidget::itemChanged, this, &CountChoices::changed);
    return list;
}

CountChoice CountChoices::choiceFor(const MappedTable& table) {
    CountOptions options = countOptions(table, "");
    offer(*m_site, "–", options.sites);
    if (!keyIn(m_site).empty()) {
        options = countOptions(table, keyIn(m_site));
    }
    offer(*m_direction, "–", options.directions);
    offer(*m_return, tr("None: one direction only"), options.directions);
    offer(*m_year, table.columnsFor("month").empty() ? tr("The latest") : tr("All of them"), options.years);
    m_summer->setEnabled(m_offset->currentIndex() > 0);
    return {keyIn(m_site),
            keyIn(m_direction),
            keyIn(m_return),
            keyIn(m_year),
            tickedAmong(*m_which, *m_lanes, options.lanes),
            tickedAmong(*m_how, *m_heavy, options.classes),
            keyIn(m_offset),
            m_summer->isEnabled() ? keyIn(m_summer) : "",
            m_zeros->isChecked()};
}

std::string keyIn(const QComboBox* box) {
    return box != nullptr ? box->currentData().toString().toStdString() : "";
}

void offer(QComboBox& box, const QString& none, const std::vector<std::string>& names) {
    Choices choices{{none, {}}};
    for (const std::string& name : names.size() > 1 ? names : std::vector<std::string>()) {
        choices.push_back({qs(name), qs(name)});
    }
    setChoices(box, choices);
    box.setEnabled(names.size() > 1);
}

} // namespace tqra::ui
