#pragma once

#include "ui/document/pointer.h"

#include <QCoreApplication>

namespace tqra {
struct Project;
struct Safety;
} // namespace tqra

namespace tqra::ui {

class Document;
class Draft;

enum class MarkerKind { Exit, Fans, Detector, Fire, FirePosition, Loss, Damper, Shaft, Vent };
/// Those that the toolbar places.
inline constexpr std::array placedKinds{MarkerKind::Exit,   MarkerKind::Fans,  MarkerKind::Detector, MarkerKind::Fire,
                                        MarkerKind::Damper, MarkerKind::Shaft, MarkerKind::Vent};

/// Anything that sits at one chainage; a vent, at its start.
struct Marker {
    MarkerKind kind = MarkerKind::Exit;
    Pointer item;
    double chainageM = 0;
};

/// What can be done to markers, whichever list of the project holds them.
class Markers {
    Q_DECLARE_TR_FUNCTIONS(Markers)

public:
    /// Of a single tube, or of one tube of a twin.
    [[nodiscard]] static std::vector<Marker> of(const Project& project);
    [[nodiscard]] static QString name(MarkerKind kind);
    [[nodiscard]] static const char* iconName(MarkerKind kind);

    static void move(Draft& draft, const Marker& marker, double toM);
    /// One at each chainage: copies of `pattern`, or new ones if that is null.
    static Pointers add(Draft& draft, const Document& document, MarkerKind kind, const std::vector<double>& chainagesM,
                        const Json* pattern = nullptr);
    /// `markers` are in the order of of().
    static void remove(Draft& draft, const Safety& safety, const std::vector<Marker>& markers);
    /// Replaces all of a kind with copies of the first.
    static Pointers replace(Draft& draft, const Document& document, MarkerKind kind,
                            const std::vector<double>& chainagesM);
};

} // namespace tqra::ui
