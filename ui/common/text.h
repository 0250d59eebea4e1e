// ui/common: text, language, colours, background work and message boxes, for all of the window.
#pragma once

#include <QStringList>

#include <exception>
#include <string>
#include <string_view>
#include <vector>

class QLabel;

namespace tqra {
struct DesignOption;
struct Message;
struct Stationing;
struct Wording;
} // namespace tqra

namespace tqra::ui {

[[nodiscard]] QString qs(std::string_view utf8);

/// One of the engine's labels, help texts or messages, in the window's language.
[[nodiscard]] QString translated(const std::string& engineText);
[[nodiscard]] QString translated(const Message& message);
[[nodiscard]] Wording wordingOfWindow();
/// What went wrong: for bad input, its first few errors with their places.
[[nodiscard]] QString causeOf(const std::exception& error);

/// As a field shows it: with the locale's decimal mark, no grouping and no loss that matters.
[[nodiscard]] QString exactText(double value);
/// A result, to three significant digits.
[[nodiscard]] QString figureText(double value);
/// The same with a power of ten, for a column of values that span many.
[[nodiscard]] QString scientificText(double value);
/// Results that stand in one column, all in one format.
[[nodiscard]] QStringList columnTexts(const std::vector<double>& values);
[[nodiscard]] QString percentText(double share);
/// Minutes and seconds.
[[nodiscard]] QString clockText(double timeS);
[[nodiscard]] QString metresText(double lengthM);
/// In the drawing's chainage: "750 m" or "12+750".
[[nodiscard]] QString chainageText(const Stationing& stationing, double chainageM);
/// The same without a unit, as a field shows it.
[[nodiscard]] QString stationText(const Stationing& stationing, double chainageM);
[[nodiscard]] QString withUnit(const QString& label, const QString& unit);

/// An id that has no name, as words: "One vehicle" for one_vehicle.
[[nodiscard]] QString wordsOf(const std::string& id);

/// The name of a fire, system or criterion, which is translated if it is a shipped one, or its id if it has none.
template <class Item>
[[nodiscard]] QString nameOf(const Item& item) {
    return item.name.empty() ? qs(item.id) : translated(item.name);
}
[[nodiscard]] QString nameOf(const DesignOption& option);

// Qt takes some text for markup. These three show users' text as it is.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});
[[nodiscard]] QString plainToolTip(const QString& text);
[[nodiscard]] QString withoutMnemonics(QString text);

} // namespace tqra::ui
