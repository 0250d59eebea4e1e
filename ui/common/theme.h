#pragma once

#include <QColor>
#include <QIcon>

class QLabel;
class QPen;

namespace tqra {
enum class Tone;
}

namespace tqra::ui {

/// After Okabe and Ito, for colour-blind readers; all of them show on a light and on a dark ground.
/// Colour never carries a meaning alone: shapes, dashes and words repeat it.
namespace colour {
inline constexpr QColor blue(0x1f, 0x85, 0xc7);
inline constexpr QColor sky(0x56, 0xb4, 0xe9);
inline constexpr QColor green(0x00, 0x9e, 0x73);
inline constexpr QColor orange(0xe6, 0x9f, 0x00);
inline constexpr QColor vermilion(0xd5, 0x5e, 0x00);
inline constexpr QColor purple(0xcc, 0x79, 0xa7);
inline constexpr QColor grey(0x8a, 0x8a, 0x8a);
} // namespace colour

[[nodiscard]] QColor colourOf(Tone tone);
[[nodiscard]] QColor translucent(QColor colour, double opacity);
[[nodiscard]] QColor blend(const QColor& from, const QColor& to, double share);
/// For the series of a chart in turn: each has its own colour and dashes.
[[nodiscard]] QPen seriesPen(std::size_t index);

/// One of resources/icons.
[[nodiscard]] QIcon icon(const char* name);

[[nodiscard]] QIcon iconOf(Tone tone);

inline constexpr const char* primaryProperty = "primary";
/// The button that a page or a dialog is for.
void makePrimary(QWidget& button);

/// A plain label in bold.
[[nodiscard]] QLabel* headingLabel(const QString& text = {});
/// A plain label on a tinted ground, for what must not be missed.
[[nodiscard]] QLabel* bannerLabel(const QColor& tint);
/// Hides the label while it has nothing to say.
void showText(QLabel& label, const QString& text);

} // namespace tqra::ui
