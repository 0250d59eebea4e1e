#include "ui/report/input_list.h"

#include "core/project/provenance.h"
#include "core/schema/relevance.h"
#include "core/schema/schema.h"
#include "ui/common/text.h"
#include "ui/document/item_names.h"
#include "ui/document/pointer.h"
#include "ui/document/value_text.h"
#include "ui/report/findings.h"

#include <QCoreApplication>

namespace tqra::ui {
namespace {

/// What a file gets that names the project's method, jurisdiction and shipped items, and nothing else.
Json usualValues(const Json& values) {
    Json bare = Json::object();
    for (const char* key : {"version", "method", "jurisdiction"}) {
        bare[key] = values[key];
    }
    for (const char* list : {"/fires", "/safety/systems", "/risk/criteria"}) {
        for (const Json& item : values[Json::json_pointer(list)]) {
            bare[Json::json_pointer(list)].push_back({{"id", item["id"]}});
        }
    }
    return toJson(readProject(bare).project);
}

class InputLister {
    Q_DECLARE_TR_FUNCTIONS(InputLister)

public:
    InputLister(const Findings& findings, const Json& values)
        : m_findings(findings), m_values(values), m_inFile(toJson(findings.file.project)),
          m_usual(usualValues(values)) {}

    std::vector<ListedInput> list() {
        for (const Input& input : projectSchema().members) {
            const Json& value = m_values.at(input.key);
            const ListedInput top{.pointer = childOf("", input.key),
                                  .part = input.members.empty() && input.kind != InputKind::Changes
                                              ? tr("Project")
                                              : translated(input.label)};
            // Of the second tube, just what differs from the first.
            input.kind == InputKind::Changes ? addMembers(projectSchema(), value, top) : add(input, value, top);
        }
        return std::move(m_list);
    }

private:
    [[nodiscard]] bool isUsed(const Pointer& pointer) const {
        const Project& project = m_findings.project;
        static const QStringList unused{"/name",
                                        "/description",
                                        "/sources",
                                        "/figures",
                                        "/options",
                                        "/report",
                                        "/scenarios",
                                        "/studies/explanation",
                                        "/risk/report_at_n",
                                        "/risk/leading_criterion"};
        if (unused.contains(qs(pointer)) || !applies(m_values, pointer)) {
            return false;
        }
        if (parentOf(pointer) == "/studies") {
            return std::ranges::any_of(m_findings.studies, [&](const FinishedStudy& one) {
                return isWithin(std::string(one.first->settings), pointer);
            });
        }
        const Ventilation& ventilation = project.ventilation;
        for (const auto& [part, isOn] :
             {std::pair{"/traffic/drivers", project.traffic.drivers.react() || project.traffic.drivers.passSmallFire},
              {"/ventilation/control",
               !ventilation.jetFans.empty() || !ventilation.vents.empty() || !ventilation.extraction.dampers.empty()},
              {"/hazards/dangerous_goods", project.hazards.dangerousGoods.isOn()},
              {"/fire_development", project.fireDevelopment != FireDevelopment{}}}) {
            if (pointer == part) {
                return isOn;
            }
        }
        static const QStringList ofTheFile{"source", "id", "name", "paths", "stations", "times_s", "curve_radius_m"};
        return !ofTheFile.contains(qs(lastKey(pointer)));
    }

    void addMembers(const Input& record, const Json& value, const ListedInput& at) {
        for (const Input& member : record.members) {
            if (value.contains(member.key)) {
                ListedInput inner = at;
                inner.pointer = childOf(at.pointer, member.key);
                add(member, value.at(member.key), inner);
            }
        }
    }

    void add(const Input& input, const Json& value, ListedInput at) {
        if (value.empty() || value == "" || !isUsed(at.pointer)) {
            return;
        }
        if (input.members.empty()) {
            at.input = &input;
            at.value = &value;
            addValue(std::move(at));
            return;
        }
        if (parentOf(at.pointer).ends_with("/traffic/vehicles")) {
            at.itemStep = at.steps.size();
        }
        if (!parentOf(at.pointer).empty()) {
            at.steps << translated(input.label);
        }
        if (input.kind == InputKind::Record) {
            addMembers(input, value, at);
            return;
        }
        for (std::size_t index = 0; index < value.size(); ++index) {
            ListedInput item = at;
            item.pointer = itemOf(at.pointer, index);
            item.itemStep = at.steps.size();
            item.steps << nameOfItem(value[index], index);
            addMembers(input, value[index], item);
        }
    }

    [[nodiscard]] QString textOf(const Input& input, const Json& value) const {
        return withNames(m_values, input, value, m_findings.project.tunnel.stationing());
    }

    void addValue(ListedInput given) {
        ListedInput& listed = m_list.emplace_back(std::move(given));
        const Pointer& pointer = listed.pointer;
        listed.text = textOf(*listed.input, *listed.value);
        listed.status = tr("Given");
        listed.source = tr("The project's own value.");
        if (isWithin(pointer, "/second_tube")) {
            return;
        }
        if (const Json* inFile = lookUp(m_inFile, pointer); inFile == nullptr || *inFile != *listed.value) {
            listed.source = tr("Set on the command line.");
            return;
        }
        auto [isDefault, source] = provenance(m_findings.file, pointer);
        if (const auto fire = indexWithin(pointer, "/fires");
            fire && !source &&
            m_findings.file.document.contains(Json::json_pointer(itemOf("/fires", *fire) + "/source"))) {
            source = m_findings.project.fires[*fire].source;
        }
        if (const Json* usual = lookUp(m_usual, pointer); !isDefault && usual != nullptr && *usual != *listed.value) {
            listed.usualText = usual->empty() ? tr("none") : textOf(*listed.input, *usual);
        }
        if (source) {
            listed.toBeVerified = source->toBeVerified();
            listed.status = statusText(source->status);
            listed.source = !source->note.empty() ? translated(source->note)
                            : isDefault           ? tr("The program's default.")
                                                  : listed.source;
        }
    }

    const Findings& m_findings;
    const Json& m_values;
    Json m_inFile;
    Json m_usual;
    std::vector<ListedInput> m_list;
};

} // namespace

QString statusText(Status status) {
    return translated(inputAt("/sources/0/status")->choices.at(static_cast<std::size_t>(status)).label);
}

std::vector<ListedInput> listInputs(const Findings& findings, const Json& values) {
    return InputLister(findings, values).list();
}

} // namespace tqra::ui
