#include "core/project/provenance.h"
#include "core/schema/schema.h"
#include "ui/common/text.h"
#include "ui/document/pointer.h"
#include "ui/document/value_text.h"
#include "ui/report/findings.h"
#include "ui/report/report.h"

#include <QCoreApplication>

namespace tqra::ui {
namespace {

class InputLister {
    Q_DECLARE_TR_FUNCTIONS(InputLister)

public:
    explicit InputLister(const Findings& findings) : m_findings(findings), m_inFile(toJson(findings.file.project)) {}

    std::vector<ListedInput> list(const Json& values) {
        for (const Input& input : projectSchema().members) {
            if (input.kind == InputKind::Changes) {
                addSecondTube(input, values.at(input.key));
                continue;
            }
            m_part = input.members.empty() ? tr("Project") : translated(input.label);
            add(input, values.at(input.key), childOf("", input.key), {});
        }
        return std::move(m_list);
    }

private:
    /// Just what differs from the first.
    void addSecondTube(const Input& input, const Json& changes) {
        m_part = translated(input.label);
        for (const auto& [key, value] : changes.items()) {
            add(*projectSchema().member(key), value, childOf(childOf("", input.key), key), {});
        }
    }

    [[nodiscard]] bool isUsed(const Pointer& pointer) const {
        const Project& project = m_findings.project;
        for (const char* unused :
             {"/name", "/description", "/sources", "/figures", "/options", "/studies/explanation"}) {
            if (pointer == unused) {
                return false;
            }
        }
        if (pointer == "/cross_passages") {
            return project.secondTube.has_value();
        }
        if (parentOf(pointer) == "/studies") {
            return std::ranges::any_of(m_findings.studies, [&](const FinishedStudy& one) {
                return isWithin(std::string(one.first->settings), pointer);
            });
        }
        if (pointer == "/frequency/uk" || pointer == "/frequency/anas") {
            return project.frequency.model == (pointer.ends_with("uk") ? FrequencyModel::Uk : FrequencyModel::Anas);
        }
        if (pointer == "/egress/pre_movement/first_cue") {
            return project.egress.preMovement.model == PreMovementModel::FirstCue;
        }
        for (const auto& [part, isOn] :
             {std::pair{"/traffic/drivers", project.traffic.drivers.react() || project.traffic.drivers.passSmallFire},
              {"/hazards/dangerous_goods", project.hazards.dangerousGoods.isOn()},
              {"/egress/shelter", project.egress.shelter.enabled},
              {"/egress/rescue", project.egress.rescue.enabled},
              {"/fire_development", project.fireDevelopment != FireDevelopment{}}}) {
            if (pointer == part) {
                return isOn;
            }
        }
        const std::string key = lastKey(pointer);
        if (const auto scenario = indexWithin(pointer, "/scenarios");
            scenario && parentOf(pointer).ends_with("/fire")) {
            return key == "chainage_m" || key == "library" || key == "release" ||
                   (project.scenarios[*scenario].fire.library.empty() &&
                    project.scenarios[*scenario].fire.release.empty());
        }
        return key != "source" && !(isWithin(pointer, "/cfd_cases") && (key == "stations" || key == "times_s"));
    }

    void add(const Input& input, const Json& value, const Pointer& pointer, const QStringList& group) {
        if (value.empty() || (value.is_string() && value.get_ref<const std::string&>().empty()) || !isUsed(pointer)) {
            return;
        }
        if (input.members.empty()) {
            addValue(input, value, pointer, group.join(", "));
            return;
        }
        const bool isPart = parentOf(pointer).empty();
        const bool idsSayIt = !group.isEmpty() && input.member("id") != nullptr;
        const QStringList within = isPart || idsSayIt ? group : group + QStringList(translated(input.label));
        const auto addMembers = [&](const Json& record, const Pointer& at, const QStringList& name) {
            for (const Input& member : input.members) {
                if (record.contains(member.key)) {
                    add(member, record.at(member.key), childOf(at, member.key), name);
                }
            }
        };
        if (input.kind == InputKind::Record) {
            addMembers(value, pointer, within);
            return;
        }
        for (std::size_t index = 0; index < value.size(); ++index) {
            addMembers(value[index], itemOf(pointer, index),
                       within + QStringList(qs(value[index].value("id", std::to_string(index + 1)))));
        }
    }

    void addValue(const Input& input, const Json& value, const Pointer& pointer, const QString& group) {
        if (input.key == "id") {
            return; // it names the group
        }
        ListedInput& listed =
            m_list.emplace_back(ListedInput{pointer, m_part, group, &input, &value, tr("Not stated")});
        listed.drawing = m_findings.project.tunnel.stationing();
        if (isWithin(pointer, "/second_tube")) {
            listed.source = tr("The project's own value.");
            return;
        }
        if (const Json* inFile = lookUp(m_inFile, pointer); inFile == nullptr || *inFile != value) {
            listed.source = tr("Set on the command line.");
            return;
        }
        auto [isDefault, source] = provenance(m_findings.file, pointer);
        if (const auto fire = indexWithin(pointer, "/fires");
            fire && !source &&
            m_findings.file.document.contains(Json::json_pointer(itemOf("/fires", *fire) + "/source"))) {
            source = m_findings.project.fires[*fire].source;
        }
        listed.toBeVerified = source && source->toBeVerified();
        listed.status = source ? statusText(source->status) : listed.status;
        listed.source = !source ? tr("The project's own value.") : translated(source->note);
        if (isDefault) {
            listed.source = listed.source.isEmpty() ? tr("Default.") : tr("Default: %1").arg(listed.source);
        }
    }

    const Findings& m_findings;
    Json m_inFile;
    QString m_part;
    std::vector<ListedInput> m_list;
};

} // namespace

QString ListedInput::text() const {
    const QString plain = ValueText::format(*input, *value, drawing);
    return input->key == "name" ? translated(plain.toStdString()) : plain;
}

QString statusText(Status status) {
    return translated(inputAt("/sources/0/status")->choices.at(static_cast<std::size_t>(status)).label);
}

std::vector<ListedInput> listInputs(const Findings& findings, const Json& values) {
    return InputLister(findings).list(values);
}

} // namespace tqra::ui
