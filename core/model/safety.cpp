#include "core/model/safety.h"

namespace tqra {
namespace {

SafetySystem secondary(const char* id, const char* name, double reliability, const char* note = "") {
    return {.id = id,
            .name = name,
            .reliability = reliability,
            .needsAll = {"control_centre"},
            .source = {Status::Assumed, note}};
}

} // namespace

std::vector<SafetySystem> defaultSafetySystems() {
    using enum SystemTier;
    const char* const closureNote = "Signs and barriers together give the 120 s closure of Haddad and Harun (2023)";
    SafetySystem alarm = secondary("alarm", "Alarm", 0.98, "Gives the 90 s alarm time of Haddad and Harun (2023)");
    alarm.alarmFactor = 0.5;
    SafetySystem signs = secondary("signs", "Signs", 0.98, closureNote);
    signs.closureFactor = 0.5;
    signs.runsSignals = true;
    SafetySystem barriers = secondary("barriers", "Barriers", 0.97, closureNote);
    barriers.closureFactor = 0.2;
    SafetySystem radio = secondary("radio", "Radio", 0.95);
    radio.preMovementFactor = 0.9;
    SafetySystem fans = secondary("fans", "Fan control", 0.97);
    fans.runsFans = true;
    return {
        {.id = "detectors",
         .name = "Smoke detectors",
         .tier = Primary,
         .reliability = 0.95,
         .detectionS = 60,
         .source = {Status::Assumed, "The 60 s is from Khaksari and Harun (2023)"}},
        {.id = "cameras", .name = "Cameras", .tier = Primary, .reliability = 0.95, .detectionS = 120},
        {.id = "control_centre",
         .name = "Control centre",
         .tier = Intermediate,
         .reliability = 0.99,
         .needsAny = {"detectors", "cameras"}},
        alarm,
        signs,
        barriers,
        radio,
        {.id = "lighting", .name = "Evacuation lighting", .reliability = 0.98, .missedExitFactor = 0.5},
        fans,
    };
}

std::vector<SafetySystem> safetySystemLibrary() {
    std::vector<SafetySystem> library = defaultSafetySystems();
    library.push_back({.id = "heat_detector",
                       .name = "Linear heat detector",
                       .tier = SystemTier::Primary,
                       .reliability = 0.98,
                       .heatDetectionC = 68,
                       .source = {Status::Assumed, "The 68 C is from Khaksari and Harun (2023)"}});
    library.push_back(secondary("suppression", "Fixed suppression", 0.95));
    library.back().heatReleaseFactor = 0.4;
    library.push_back(secondary("water_mist", "Water mist", 0.95, "In the SOLIT2 tests a load of 150 MW peaked at 30"));
    library.back().heatReleaseFactor = 0.4;
    library.back().waterMmMin = 4;
    library.back().evaporatingShare = 1;
    library.push_back(secondary("deluge", "Deluge", 0.95, "At Runehamar a load of 100 MW peaked at 30 to 50"));
    library.back().heatReleaseFactor = 0.4;
    library.back().waterMmMin = 10;
    return library;
}

std::vector<SafetySystem> extractionParts(const Extraction& extraction) {
    if (extraction.dampers.empty()) {
        return {};
    }
    return {{.id = "extraction_fans", .name = "Extraction fans", .reliability = extraction.fanReliability},
            {.id = "nearest_damper", .name = "Nearest damper", .reliability = extraction.damperReliability},
            {.id = "fire_location", .name = "Locating the fire", .reliability = extraction.locatingReliability}};
}

} // namespace tqra
