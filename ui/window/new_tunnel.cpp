#include "ui/window/new_tunnel.h"

#include "core/project/project_file.h"
#include "ui/common/choices.h"
#include "ui/common/language.h"
#include "ui/common/text.h"
#include "ui/document/value_text.h"
#include "ui/forms/form_dialog.h"
#include "ui/window/tunnel_types.h"

#include <QLineEdit>

namespace tqra::ui {

std::optional<Json> NewTunnel::ask(QWidget* parent) {
    FormDialog dialog(parent, tr("New tunnel"),
                      tr("Start from the type that is closest. All of this can be changed afterwards."));
    const auto addChoice = [&](const QString& label, const QStringList& names) {
        QComboBox* box = newComboBox({});
        box->addItems(names);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        dialog.addRow(label, box);
        return box;
    };
    const auto add = [&](const char* pointer, const QString& label = {}) {
        return dialog.addValue(label.isEmpty() ? ValueText::label(*inputAt(pointer)) : label, *inputAt(pointer), {});
    };
    const std::vector<TunnelOutline> types = TunnelTypes::all();
    QStringList names;
    std::ranges::transform(types, std::back_inserter(names), &TunnelOutline::type);
    QLineEdit* name = dialog.addField(tr("Name"), tr("New tunnel"));
    QComboBox* type = addChoice(tr("Type"), names);
    const std::vector<Choice>& countries = inputAt("/jurisdiction")->choices;
    QComboBox* jurisdiction =
        addChoice(tr("Jurisdiction"), {translated(countries[0].label), translated(countries[1].label)});
    jurisdiction->setToolTip(
        plainToolTip(tr("It sets the criterion of the verdict, the currency, and the language of the report.")));
    jurisdiction->setCurrentIndex(currentLanguage() == Language::Italian ? 1 : 0);
    QLineEdit* length = add("/tunnel/sections/0/length_m");
    QLineEdit* origin = add("/tunnel/chainage_origin_m", tr("Chainage of the first portal, such as 12+450"));
    QComboBox* profile =
        addChoice(tr("Profile"), {tr("One gradient"), tr("A sag in the middle"), tr("A crest in the middle")});
    QLineEdit* gradient = add("/tunnel/sections/0/gradient_pct");
    QLineEdit* lanes = add("/tunnel/lanes", tr("Lanes in a tube"));
    QLineEdit* width = add("/tunnel/sections/0/width_m");
    QLineEdit* height = add("/tunnel/sections/0/height_m");
    const Input spacing{.unit = "m", .range = {25, 60000}};
    QLineEdit* exits = dialog.addValue(tr("Exits at most this far apart (m)"), spacing, {}, tr("no exits"));
    QLineEdit* fans = dialog.addValue(tr("A pair of jet fans every (m)"), spacing, {}, tr("no fans"));
    QLineEdit* traffic = add("/traffic/aadt", tr("Vehicles a day in a tube"));
    QLineEdit* heavy = add("/traffic/hgv_share");
    QLineEdit* speed = add("/traffic/free_speed_km_h");

    // What the user has typed stays when the type changes.
    const auto showType = [&] {
        const TunnelOutline& usual = types.at(static_cast<std::size_t>(type->currentIndex()));
        for (const auto& [field, value] : {std::pair{length, usual.lengthM},
                                           {origin, 0},
                                           {gradient, profile->currentIndex() > 0 ? 2 : 0},
                                           {lanes, usual.lanes},
                                           {width, usual.widthM},
                                           {height, usual.heightM},
                                           {exits, usual.exitSpacingM.value_or(0)},
                                           {fans, usual.fanSpacingM.value_or(0)},
                                           {traffic, usual.aadt},
                                           {heavy, usual.hgvShare},
                                           {speed, usual.speedKmH}}) {
            if (!field->isModified()) {
                dialog.setValue(field, value);
            }
        }
    };
    showType();
    for (QComboBox* box : {type, profile}) {
        QObject::connect(box, &QComboBox::activated, &dialog, showType);
    }
    Json json;
    const bool accepted = dialog.ask([&] {
        TunnelOutline outline = types.at(static_cast<std::size_t>(type->currentIndex()));
        for (const auto& [field, value] : {std::pair{length, &outline.lengthM},
                                           {origin, &outline.originM},
                                           {gradient, &outline.gradientPct},
                                           {width, &outline.widthM},
                                           {height, &outline.heightM},
                                           {traffic, &outline.aadt},
                                           {heavy, &outline.hgvShare},
                                           {speed, &outline.speedKmH}}) {
            *value = dialog.numberOf(field);
        }
        for (const auto& [field, value] : {std::pair{exits, &outline.exitSpacingM}, {fans, &outline.fanSpacingM}}) {
            *value = dialog.valueOf(field).is_null() ? std::nullopt : std::optional(dialog.numberOf(field));
        }
        outline.lanes = qRound(dialog.numberOf(lanes));
        outline.profile = static_cast<Profile>(profile->currentIndex());
        json = TunnelTypes::projectOf(outline, name->text().trimmed().toStdString(),
                                      countries.at(jurisdiction->currentIndex()).key);
        QStringList faults;
        for (const Diagnostic& problem : readProject(json).diagnostics) {
            if (problem.severity == Severity::Error) {
                faults << translated(inputAt(problem.pointer)->label) + ": " + translated(problem.message);
            }
        }
        faults.removeDuplicates();
        if (!faults.isEmpty()) {
            throw Refusal(faults.join('\n'));
        }
    });
    return accepted ? std::optional(json) : std::nullopt;
}

} // namespace tqra::ui
