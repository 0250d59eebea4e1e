#include "ui/document/document.h"

#include "core/model/tubes.h"
#include "core/project/options.h"
#include "core/project/project_json.h"
#include "core/project/provenance.h"
#include "core/schema/relevance.h"
#include "core/schema/schema.h"
#include "core/schema/validation.h"
#include "ui/common/text.h"
#include "ui/document/citations.h"
#include "ui/document/draft.h"

#include <cstring>

namespace tqra::ui {
namespace {

constexpr const char* secondTube = "/second_tube";

bool belongsToBase(const Pointer& pointer) {
    return isWithin(pointer, "/options") || isWithin(pointer, "/sources") || isWithin(pointer, "/figures") ||
           isWithin(pointer, "/report") || pointer == "/jurisdiction" || pointer == "/risk/leading_criterion";
}

bool sameAt(const Json& one, const Json& other, const Pointer& pointer) {
    const Json* first = lookUp(one, pointer);
    const Json* second = lookUp(other, pointer);
    return first != nullptr && second != nullptr ? *first == *second : first == second;
}

} // namespace

/// Everything that follows from the file and the choice of option and tube.
struct Document::State {
    std::shared_ptr<const Json> json;
    ProjectFile base;
    Pointer changes; ///< of the chosen option; empty for the base design
    ProjectFile shown;
    Project tube;
    Json ofSecondTube;  ///< its document; null unless it is shown
    Diagnostics ofTube; ///< placed as in the tube's own document
    Json filled;

    State(std::shared_ptr<const Json> document, const std::string& optionId, WhichTube which)
        : json(std::move(document)), base(readProject(*json)), shown{.document = *json} {
        if (const DesignOption* option = optionId.empty() ? nullptr : findById(base.project.options, optionId)) {
            changes =
                childOf(itemOf("/options", static_cast<std::size_t>(option - base.project.options.data())), "changes");
            shown.document = applyChanges(*json, Json::parse(option->changesJson));
        }
        shown.project = projectFromJson(shown.document, shown.diagnostics);
        tube = tubeOf(shown.project, which);
        Project withOptions = shown.project;
        ofTube = shown.diagnostics;
        if (tube.partOfTwin == WhichTube::Second) {
            ofSecondTube = secondTubeDocument(shown.document);
            withOptions.tunnel = tube.tunnel;
            withOptions.ventilation = tube.ventilation;
            withOptions.traffic = tube.traffic;
            withOptions.safety = tube.safety;
            for (Diagnostic& problem : ofTube) {
                problem.pointer.erase(0, isWithin(problem.pointer, secondTube) ? std::strlen(secondTube) : 0);
            }
        }
        withOptions.hazards.dangerousGoods.enabled = withOptions.hazards.dangerousGoods.isOn();
        withOptions.options = base.project.options;
        filled = toJson(withOptions);
    }
};

class Document::Swap final : public QUndoCommand {
public:
    Swap(Document& document, const QString& title, std::shared_ptr<const Json> before,
         std::shared_ptr<const Json> after)
        : QUndoCommand(title), m_document(document), m_before(std::move(before)), m_after(std::move(after)) {}

    void redo() override { m_document.show(m_after); }
    void undo() override {
        m_document.m_gestureStart.reset();
        m_document.show(m_before);
    }

private:
    Document& m_document;
    std::shared_ptr<const Json> m_before;
    std::shared_ptr<const Json> m_after;
};

Document::Document() {
    reset({{"format", projectFormat}, {"version", projectFormatVersion}});
}

Document::~Document() = default;

void Document::reset(Json json) {
    m_option.clear();
    m_tube = WhichTube::First;
    m_gestureStart.reset();
    m_selection = {Pointer()};
    m_state = std::make_shared<const State>(std::make_shared<const Json>(std::move(json)), m_option, m_tube);
    m_history.clear();
    emit replaced();
    emit changed();
    emit selectionChanged();
}

const Json& Document::json() const noexcept {
    return *m_state->json;
}

const Project& Document::project() const noexcept {
    return m_state->shown.project;
}

const Project& Document::tube() const noexcept {
    return m_state->tube;
}

const Project& Document::baseProject() const noexcept {
    return m_state->base.project;
}

const Diagnostics& Document::problems() const noexcept {
    return m_state->base.diagnostics;
}

bool Document::canRun() const noexcept {
    return !hasErrors(m_state->shown.diagnostics);
}

const Json& Document::value(const Pointer& pointer) const {
    static const Json null;
    const Json* filled = lookUp(m_state->filled, pointer);
    if (filled == nullptr) {
        return null;
    }
    const Json* inFile = given(pointer);
    return inFile != nullptr && !filled->is_structured() ? *inFile : *filled;
}

const Json* Document::given(const Pointer& pointer) const {
    return lookUp(belongsToBase(pointer)        ? json()
                  : m_tube == WhichTube::Second ? m_state->ofSecondTube
                                                : m_state->shown.document,
                  pointer);
}

bool Document::exists(const Pointer& pointer) const {
    return lookUp(m_state->filled, pointer) != nullptr;
}

const Json& Document::filled() const noexcept {
    return m_state->filled;
}

bool Document::applies(const Pointer& pointer) const {
    return tqra::applies(m_state->filled, pointer) || hasErrorWithin(pointer);
}

double Document::number(const Pointer& pointer) const {
    const Json& found = value(pointer);
    return found.is_number() ? found.get<double>() : 0;
}

Origin Document::origin(const Pointer& pointer) const {
    const State& state = *m_state;
    if (m_tube == WhichTube::Second && canDifferInSecondTube(pointer) &&
        !sameAt(state.shown.document, state.ofSecondTube, pointer)) {
        return {.isDefault = false, .bySecondTube = true};
    }
    const bool byOption = !belongsToBase(pointer) && !sameAt(json(), state.shown.document, pointer);
    Provenance found = provenance(belongsToBase(pointer) ? state.base : state.shown, pointer);
    if (byOption && !found.isDefault) {
        Pointer inChanges = state.changes + pointer;
        while (lookUp(json(), inChanges) == nullptr) {
            inChanges = parentOf(inChanges);
        }
        found.source = provenance(state.base, inChanges).source;
    }
    return {found.isDefault, byOption, found.source};
}

bool Document::hasErrorWithin(const Pointer& pointer) const {
    return std::ranges::any_of(m_state->ofTube, [&](const Diagnostic& problem) {
        return problem.severity == Severity::Error && isWithin(problem.pointer, pointer);
    });
}

QString Document::problemAt(const Pointer& pointer) const {
    QStringList messages;
    for (const Diagnostic& problem : belongsToBase(pointer) ? problems() : m_state->ofTube) {
        if (problem.pointer == pointer) {
            messages << translated(problem.message);
        }
    }
    return messages.join('\n');
}

void Document::chooseOption(const std::string& id) {
    if (id != m_option) {
        endGesture();
        m_option = id;
        show(m_state->json);
    }
}

void Document::chooseTube(WhichTube tube) {
    if (tube != m_tube) {
        endGesture();
        m_tube = tube;
        show(m_state->json);
    }
}

void Document::setTwin(bool isTwin) {
    if (isTwin != project().secondTube.has_value()) {
        chooseTube(WhichTube::First);
        edit(isTwin ? tr("Add second tube") : tr("Remove second tube"), secondTube,
             [&](Draft& draft) { isTwin ? draft.set(secondTube, Json::object()) : draft.erase(secondTube); });
    }
}

void Document::edit(const QString& title, const Pointer& about, const Change& change) {
    const bool isInSecond = m_tube == WhichTube::Second && !belongsToBase(about);
    const Change inTube = [&](Draft& draft) { isInSecond ? draft.editSecondTube(change) : change(draft); };
    const std::shared_ptr<const State> start = inGesture() ? m_gestureStart : m_state;
    std::shared_ptr<const Json> edited;
    if (start->changes.empty() || belongsToBase(about)) {
        Draft draft(*start->json);
        inTube(draft);
        edited = std::make_shared<const Json>(draft.finished());
    } else {
        edited = editedOption(*start, inTube);
    }
    if (*edited == json()) {
        return;
    }
    if (inGesture()) {
        m_gestureTitle = title;
        show(edited);
    } else {
        m_history.push(new Swap(*this, withoutMnemonics(title), start->json, edited));
    }
}

std::shared_ptr<const Json> Document::editedOption(const State& start, const Change& change) {
    Draft draft(start.shown.document);
    change(draft);
    Json edited = *start.json;
    Json& changes = edited[Json::json_pointer(start.changes)];
    if (!changes.is_object()) {
        changes = Json::object();
    }
    recordChanges(changes, start.shown.document, draft.json(), *start.json);

    Diagnostics reportedLater;
    if (projectFromJson(applyChanges(*start.json, changes), reportedLater) !=
        projectFromJson(draft.json(), reportedLater)) {
        emit refused(tr("An option cannot leave out a value that has a default. Enter a value, or leave it out in "
                        "the base design."));
        return start.json;
    }
    if (edited.contains("sources") && edited["sources"].is_array()) {
        for (const Pointer& pointer : draft.touched()) {
            citations::disown(edited["sources"], edited, start.changes + pointer);
        }
    }
    // A list that the option has just copied brings its sources with it.
    const Json copied = draft.finished().value("sources", Json());
    for (Json entry : copied) {
        const Json* path = lookUp(entry, "/path");
        const Pointer inOption = path != nullptr && path->is_string() ? start.changes + path->get<Pointer>() : "";
        if (edited.value("sources", Json::array()).is_array() && lookUp(*start.json, inOption) == nullptr &&
            lookUp(edited, inOption) != nullptr) {
            entry["path"] = inOption;
            edited["sources"].push_back(entry);
        }
    }
    return std::make_shared<const Json>(std::move(edited));
}

void Document::set(const Pointer& pointer, const Json& value) {
    edit(tr("Change %1").arg(translated(inputAt(pointer)->label)), pointer,
         [&](Draft& draft) { draft.set(pointer, value); });
}

void Document::revert(const Pointer& pointer) {
    const Origin from = origin(pointer);
    const Json* inBase = from.bySecondTube ? lookUp(m_state->shown.document, pointer)
                         : from.byOption   ? lookUp(json(), pointer)
                                           : nullptr;
    edit(tr("Reset %1").arg(translated(inputAt(pointer)->label)), pointer,
         [&](Draft& draft) { inBase != nullptr ? draft.set(pointer, *inBase) : draft.erase(pointer); });
}

void Document::beginGesture() {
    endGesture();
    m_gestureStart = m_state;
}

void Document::endGesture() {
    if (const std::shared_ptr<const State> start = std::exchange(m_gestureStart, nullptr)) {
        if (*start->json != json()) {
            m_history.push(new Swap(*this, m_gestureTitle, start->json, m_state->json));
        } else if (start != m_state) {
            show(start->json);
        }
    }
}

void Document::cancelGesture() {
    if (const std::shared_ptr<const State> start = std::exchange(m_gestureStart, nullptr)) {
        show(start->json);
    }
}

bool Document::isSelected(const Pointer& pointer) const {
    return std::ranges::any_of(m_selection, [&](const Pointer& selected) { return isWithin(selected, pointer); });
}

void Document::select(Pointers pointers) {
    if (pointers.empty()) {
        pointers.emplace_back();
    }
    for (Pointer& pointer : pointers) {
        pointer = closestExisting(pointer);
    }
    pointers.erase(std::unique(pointers.begin(), pointers.end()), pointers.end());
    if (pointers != m_selection) {
        m_selection = std::move(pointers);
        emit selectionChanged();
    }
}

void Document::reveal(Pointer pointer) {
    if (const auto index = indexWithin(pointer, "/options"); index && *index < baseProject().options.size()) {
        const Pointer changes = childOf(itemOf("/options", *index), "changes");
        if (pointer != changes && isWithin(pointer, changes)) {
            chooseOption(std::string(baseProject().options[*index].id));
            pointer.erase(0, changes.size());
        }
    }
    if (pointer != secondTube && isWithin(pointer, secondTube)) {
        chooseTube(WhichTube::Second);
        pointer.erase(0, std::strlen(secondTube));
    } else if (canDifferInSecondTube(pointer)) {
        chooseTube(WhichTube::First);
    }
    select({pointer});
    emit revealed(closestExisting(pointer));
}

Pointer Document::closestExisting(Pointer pointer) const {
    while (!pointer.empty() && (!exists(pointer) || inputAt(pointer) == nullptr)) {
        pointer = parentOf(pointer);
    }
    return pointer;
}

void Document::show(std::shared_ptr<const Json> json) {
    m_state = std::make_shared<const State>(std::move(json), m_option, m_tube);
    m_tube = m_state->tube.partOfTwin.value_or(WhichTube::First);
    if (m_state->changes.empty()) {
        m_option.clear();
    }
    // The selection must hold before anyone hears of the change.
    const Pointers before = m_selection;
    {
        const QSignalBlocker quiet(this);
        select(before);
    }
    emit changed();
    if (m_selection != before) {
        emit selectionChanged();
    }
}

} // namespace tqra::ui
