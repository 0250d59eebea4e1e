#include "ui/document/markers.h"

#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/new_item.h"

namespace tqra::ui {
namespace {

struct Place {
    const char* list;
    const char* chainage; ///< from the item
    const char* icon;
};

const Place& placeOf(MarkerKind kind) {
    static constexpr std::array<Place, 9> places{{{"/tunnel/exits", "/chainage_m", "exit"},
                                                  {"/ventilation/jet_fans", "/chainage_m", "fans"},
                                                  {"/safety/systems", "", "detector"},
                                                  {"/scenarios", "/fire/chainage_m", "fire"},
                                                  {"/frequency/positions", "/chainage_m", "position"},
                                                  {"/tunnel/local_losses", "/chainage_m", "loss"},
                                                  {"/ventilation/extraction/dampers", "/chainage_m", "damper"},
                                                  {"/ventilation/shafts", "/chainage_m", "shaft"},
                                                  {"/ventilation/vents", "/from_m", "vent"}}};
    return places.at(static_cast<std::size_t>(kind));
}

Pointer detectorsOf(const Pointer& system) {
    return childOf(system, "detector_chainages_m");
}

/// Detectors belong to a safety system, which the first of them brings with it.
Pointer detectorList(Draft& draft, const Safety& safety) {
    const Pointer systems = placeOf(MarkerKind::Detector).list;
    const Json filled = draft.filledValue(systems);
    for (std::size_t index = 0; index < filled.size(); ++index) {
        if (!filled[index]["heat_detection_c"].is_null()) {
            return detectorsOf(itemOf(systems, index));
        }
    }
    Json system{{"id", "heat_detector"}, {"name", Markers::tr("Heat detectors").toStdString()}};
    if (findById(safety.systems, "heat_detector") != nullptr) {
        system.update({{"tier", "primary"}, {"heat_detection_c", 68}});
    }
    return detectorsOf(addCopy(draft, systems, system));
}

void removeItems(Draft& draft, const std::vector<Marker>& markers) {
    for (auto marker = markers.rbegin(); marker != markers.rend(); ++marker) {
        draft.remove(marker->item);
    }
}

} // namespace

std::vector<Marker> Markers::of(const Project& project) {
    std::vector<Marker> markers;
    const auto addAll = [&](MarkerKind kind, const Pointer& list, const auto& items, auto chainageOf) {
        for (std::size_t index = 0; index < items.size(); ++index) {
            markers.push_back({kind, itemOf(list, index), std::invoke(chainageOf, items[index])});
        }
    };
    using enum MarkerKind;
    addAll(Exit, placeOf(Exit).list, project.tunnel.exits, &tqra::Exit::chainageM);
    addAll(Fans, placeOf(Fans).list, project.ventilation.jetFans, &JetFanGroup::chainageM);
    for (std::size_t index = 0; index < project.safety.systems.size(); ++index) {
        addAll(Detector, detectorsOf(itemOf(placeOf(Detector).list, index)),
               project.safety.systems[index].detectorChainagesM, std::identity());
    }
    addAll(Fire, placeOf(Fire).list, project.scenarios, [](const NamedScenario& one) { return one.fire.chainageM; });
    std::erase_if(markers, [&](const Marker& marker) {
        return marker.kind == Fire && project.partOfTwin &&
               project.scenarios[indexOf(marker.item).value_or(0)].tube != project.partOfTwin;
    });
    addAll(FirePosition, placeOf(FirePosition).list, project.frequency.positions, &tqra::FirePosition::chainageM);
    addAll(Loss, placeOf(Loss).list, project.tunnel.localLosses, &LocalLoss::chainageM);
    addAll(Damper, placeOf(Damper).list, project.ventilation.extraction.dampers, &tqra::Damper::chainageM);
    addAll(Shaft, placeOf(Shaft).list, project.ventilation.shafts, &tqra::Shaft::chainageM);
    addAll(Vent, placeOf(Vent).list, project.ventilation.vents, &tqra::Vent::fromM);
    return markers;
}

QString Markers::name(MarkerKind kind) {
    const std::array names{tr("Exit"),       tr("Jet fans"), tr("Detector"), tr("Fire"), tr("Fire position"),
                           tr("Local loss"), tr("Damper"),   tr("Shaft"),    tr("Vent")};
    return names.at(static_cast<std::size_t>(kind));
}

const char* Markers::iconName(MarkerKind kind) {
    return placeOf(kind).icon;
}

void Markers::move(Draft& draft, const Marker& marker, double toM) {
    if (marker.kind == MarkerKind::Vent) {
        const Json vent = draft.filledValue(marker.item);
        draft.setNumber(childOf(marker.item, "to_m"), toM + vent.value("to_m", 0.0) - vent.value("from_m", 0.0));
    }
    draft.setNumber(marker.item + placeOf(marker.kind).chainage, toM);
}

Pointers Markers::add(Draft& draft, const Document& document, MarkerKind kind, const std::vector<double>& chainagesM,
                      const Json* pattern) {
    const Pointer list =
        kind == MarkerKind::Detector ? detectorList(draft, document.tube().safety) : placeOf(kind).list;
    // The first dampers bring a flow with them, or the project could not be assessed.
    if (const Extraction& extraction = document.tube().ventilation.extraction;
        kind == MarkerKind::Damper && !extraction.flowM3S && extraction.duct.fans.empty()) {
        constexpr double usualM3S = 200;
        draft.setNumber("/ventilation/extraction/flow_m3_s", usualM3S);
    }
    Pointers added;
    for (const double chainageM : chainagesM) {
        added.push_back(pattern != nullptr ? addCopy(draft, list, *pattern) : addItem(draft, document, list));
        if (kind == MarkerKind::Vent && pattern == nullptr) {
            constexpr double usualLengthM = 100;
            constexpr double usualM3S = -50;
            draft.setNumber(childOf(added.back(), "to_m"),
                            std::min(usualLengthM, document.tube().tunnel.lengthM() - chainageM));
            draft.setNumber(childOf(added.back(), "flow_m3_s"), usualM3S);
        }
        if (kind == MarkerKind::Fire && document.project().secondTube) {
            draft.set(childOf(added.back(), "tube"), document.shownTube() == WhichTube::First ? "first" : "second");
        }
        move(draft, {kind, added.back()}, chainageM);
    }
    return added;
}

void Markers::remove(Draft& draft, const Safety& safety, const std::vector<Marker>& markers) {
    removeItems(draft, markers);
    // A system without detectors stands for a cable along the whole tunnel, so it goes with its last one.
    for (std::size_t index = safety.systems.size(); index-- > 0;) {
        const Pointer system = itemOf(placeOf(MarkerKind::Detector).list, index);
        if (std::ranges::any_of(markers, [&](const Marker& marker) { return isWithin(marker.item, system); }) &&
            draft.items(detectorsOf(system)).empty()) {
            draft.remove(system);
        }
    }
}

Pointers Markers::replace(Draft& draft, const Document& document, MarkerKind kind,
                          const std::vector<double>& chainagesM) {
    std::vector<Marker> old = of(document.tube());
    std::erase_if(old, [&](const Marker& marker) { return marker.kind != kind; });
    removeItems(draft, old);
    return add(draft, document, kind, chainagesM, old.empty() ? nullptr : document.given(old.front().item));
}

} // namespace tqra::ui
