#include "ui/window/new_tunnel.h"

#include "core/project/project_file.h"
#include "core/schema/schema.h"
#include "ui/common/choices.h"
#include "ui/common/text.h"
#include "ui/document/pointer.h"
#include "ui/document/value_text.h"
#include "ui/forms/form_dialog.h"

#include <QLineEdit>

#include <QCheckBox>
#include <cmath>

namespace tqra::ui {
namespace {

/// At the middles of equal stretches, or at the joints between them.
Json spaced(int count, double lengthM, bool atJoints) {
    Json items = Json::array();
    for (int index = 0; index < count; ++index) {
        const double chainageM = atJoints ? lengthM * (index + 1) / (count + 1) : lengthM * (index + 0.5) / count;
        items.push_back({{"chainage_m", jsonNumber(std::round(chainageM * 10) / 10)}});
    }
    return items;
}

} // namespace

std::optional<Json> NewTunnel::ask(QWidget* parent) {
    FormDialog dialog(parent, tr("New tunnel"), tr("All of this, and much more, can be changed afterwards."));
    std::vector<std::function<void(Json&)>> readers;
    const auto read = [](const Input& input, QLineEdit& field) {
        try {
            return ValueText::parse(input, field.text());
        } catch (const Refusal& refusal) {
            field.setFocus();
            throw Refusal(field.accessibleName() + ": " + refusal.what());
        }
    };
    const auto add = [&](const char* pointer, const QString& text) {
        const Input& input = *inputAt(pointer);
        const Json::json_pointer place(pointer);
        if (input.kind != InputKind::Choice) {
            QLineEdit* field = dialog.addField(ValueText::label(input), text);
            readers.emplace_back([=, &input](Json& json) { json[place] = read(input, *field); });
            return;
        }
        QComboBox* box = newComboBox({});
        for (const Choice& choice : input.choices) {
            box->addItem(translated(choice.label), qs(choice.key));
        }
        box->setCurrentIndex(std::max(0, box->findData(text)));
        dialog.addRow(ValueText::label(input), box);
        readers.emplace_back([=](Json& json) { json[place] = box->currentData().toString().toStdString(); });
    };
    add("/name", tr("New tunnel"));
    add("/tunnel/sections/0/length_m", exactText(1000));
    add("/tunnel/sections/0/width_m", exactText(9.2));
    add("/tunnel/sections/0/height_m", exactText(6.5));
    add("/tunnel/sections/0/gradient_pct", exactText(0));
    add("/tunnel/lanes", exactText(2));
    QLineEdit* exits = dialog.addField(tr("Exits, evenly spaced"), exactText(3));
    QLineEdit* fans = dialog.addField(tr("Jet-fan pairs"), exactText(4));
    add("/tunnel/chainage_origin_m", exactText(0));
    auto* twin = new QCheckBox;
    dialog.addRow(tr("Twin tubes, each like this"), twin);
    add("/traffic/direction", {});
    add("/traffic/aadt", exactText(20000));
    add("/traffic/hgv_share", exactText(0.15));
    add("/method", QStringLiteral("best_estimate"));

    Json json;
    const bool accepted = dialog.ask([&] {
        json = {{"format", projectFormat}, {"version", projectFormatVersion}};
        for (const auto& reader : readers) {
            reader(json);
        }
        if (twin->isChecked()) {
            json["second_tube"] = Json::object();
        }
        const Input count{.kind = InputKind::Integer, .range = {0, 1000}};
        const double lengthM = json["tunnel"]["sections"][0]["length_m"].get<double>();
        json["tunnel"]["exits"] = spaced(read(count, *exits).get<int>(), lengthM, true);
        Json groups = spaced(read(count, *fans).get<int>(), lengthM, false);
        for (std::size_t index = 0; index < groups.size(); ++index) {
            groups[index]["id"] = "JF" + std::to_string(index + 1);
        }
        json["ventilation"]["jet_fans"] = groups;
        for (const Diagnostic& problem : readProject(json).diagnostics) {
            if (problem.severity == Severity::Error) {
                throw Refusal(translated(inputAt(problem.pointer)->label) + ": " + translated(problem.message));
            }
        }
    });
    return accepted ? std::optional(json) : std::nullopt;
}

} // namespace tqra::ui
