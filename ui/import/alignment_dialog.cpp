#include "ui/import/alignment_dialog.h"

#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/manual_place.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/import/alignment_panel.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace tqra::ui {
namespace {

std::string chosenIn(const QComboBox* box) {
    return box == nullptr ? "" : box->currentData().toString().toStdString();
}

/// Nothing is chosen for the user unless the first is the only likely one.
void offer(QComboBox& box, Choices choices, bool firstIsLikely) {
    if (!firstIsLikely) {
        choices.insert(choices.begin(), {AlignmentDialog::tr("Choose one"), {}});
    }
    box.clear();
    setChoices(box, choices);
    box.setEnabled(choices.size() > 1);
}

} // namespace

AlignmentDialog::AlignmentDialog(QWidget* parent, const QString& path, const RoadFile& roads, const ProjectFile& file)
    : QDialog(parent), m_roads(roads), m_file(file), m_panel(new AlignmentPanel),
      m_problem(bannerLabel(colour::vermilion)), m_summary(bannerLabel(colour::sky)) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    setManualPlace(*this, "docs/alignments.md");
    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    const auto addChoice = [&](const QString& label) {
        QComboBox* box = newComboBox(label);
        box->setMinimumContentsLength(36);
        form->addRow(label, box);
        connect(box, &QComboBox::activated, this, [this, box] { box == m_alignment ? offerProfiles() : evaluate(); });
        return box;
    };
    m_alignment = addChoice(tr("Alignment"));
    m_profile = addChoice(tr("Profile"));
    Choices alignments;
    for (const ListedAlignment& alignment : roads.alignments()) {
        if (!alignment.profiles.empty()) {
            alignments.push_back({qs(alignment.name), qs(alignment.name)});
        }
    }
    offer(*m_alignment, alignments, alignments.size() == 1);
    if (!roads.statesUnit()) {
        Choices units;
        for (const ColumnUnit& unit : roadUnits()) {
            units.push_back({qs(unit.name), qs(unit.name)});
        }
        offer(*(m_unit = addChoice(tr("Unit of length"))), units, false);
    }
    m_problem->setAccessibleName(tr("Refusal"));
    m_summary->setAccessibleName(tr("What will be imported"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    auto* column = new QVBoxLayout(this);
    column->addLayout(form);
    for (QWidget* part : std::initializer_list<QWidget*>{m_panel, m_problem, m_summary, buttons}) {
        column->addWidget(part, part == m_panel ? 1 : 0);
    }
    connect(m_panel, &AlignmentPanel::portalsChanged, this, &AlignmentDialog::evaluate);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(58 * fontMetrics().height(), 36 * fontMetrics().height());
    offerProfiles();
}

void AlignmentDialog::offerProfiles() {
    Choices profiles;
    std::ptrdiff_t designs = 0;
    if (const std::string name = chosenIn(m_alignment); !name.empty()) {
        for (const ListedProfile& profile : m_roads.alignments()[m_roads.indexOf(name)].profiles) {
            const QString key = qs(profile.name);
            profiles.insert(profile.isGround ? profiles.end() : profiles.begin() + designs++,
                            {profile.isGround ? tr("%1 (a surface)").arg(key) : key, key});
        }
    }
    offer(*m_profile, profiles, designs == 1);
    evaluate();
}

void AlignmentDialog::evaluate() {
    const RoadChoice choice{chosenIn(m_alignment), chosenIn(m_profile), chosenIn(m_unit)};
    const QString fault = faultOf([&] {
        m_import = m_panel->place([&] { return m_roads.read(choice); }, m_file.project);
        std::ignore = withImport(m_file.document, m_import, "");
    });
    showText(*m_problem, fault);
    showText(*m_summary, fault.isEmpty() ? linesOf(m_import.notes) : QString());
    m_ok->setEnabled(fault.isEmpty());
}

} // namespace tqra::ui
