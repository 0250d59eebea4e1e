#include "core/tables/road_roles.h"

namespace tqra {
namespace {

ColumnRole drawingChainage(std::initializer_list<const char*> otherNames) {
    ColumnRole role{"chainage",
                    "Chainage",
                    {"chainage", "ch", "station", "sta", "stationing", "position", "distance", "km", "pk",
                     "progressiva", "progr", "progresiva", "stationierung", "kilometrierung"},
                    roadUnits()};
    role.names.insert(role.names.end(), otherNames.begin(), otherNames.end());
    return role;
}

} // namespace

const std::vector<ColumnUnit>& roadUnits() {
    static const std::vector<ColumnUnit> units{{"m"},         {"km", 1000},   {"cm", 0.01},
                                               {"mm", 0.001}, {"ft", 0.3048}, {"ftUS", 1200.0 / 3937}};
    return units;
}

std::vector<ColumnRole> alignmentRoles() {
    const std::vector<ColumnUnit>& lengths = roadUnits();
    return {
        drawingChainage({"pvistation", "vipchainage", "from", "fromchainage", "startchainage", "startstation"}),
        {"length", "Length", {"length", "lunghezza", "lnge", "longueur", "longitud"}, lengths},
        {"level",
         "Level",
         {"level", "elevation", "elev", "altitude", "z", "rl", "roadlevel", "designlevel", "pvielevation", "viplevel",
          "quota", "quotaprogetto", "hhe", "hoehe", "cota", "cote"},
         lengths},
        {"gradient",
         "Gradient",
         {"gradient", "grade", "slope", "pendenza", "neigung", "lngsneigung", "steigung", "pente", "pendiente"},
         {{"%"}, {"permille", 0.1}, {"m/m", 100}, {"ft/ft", 100}, {"1 in"}}},
        {"easting", "Easting", {"x", "e", "easting", "east", "est", "rechtswert"}, lengths},
        {"northing", "Northing", {"y", "n", "northing", "north", "nord", "hochwert"}, lengths},
        {"end_chainage", "End chainage", {"to", "tochainage", "endchainage", "endstation"}, lengths},
        {"curve_length",
         "Length of vertical curve",
         {"curvelength", "verticalcurvelength", "profilecurvelength", "vclength", "lvc"},
         lengths},
        {"curve_radius", "Radius of vertical curve", {"verticalradius", "verticalcurveradius", "rv", "kv"}, lengths},
    };
}

std::vector<ColumnRole> exitRoles() {
    return {drawingChainage({"x"}),
            {"width", "Width", {"width", "doorwidth", "clearwidth", "larghezza", "breite", "largeur"}, roadUnits()},
            {"open", "Open", {"open", "aperta", "offen", "ouverte"}, {}}};
}

} // namespace tqra
