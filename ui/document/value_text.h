#pragma once

#include "core/base/json.h"
#include "core/model/stationing.h"

#include <QCoreApplication>
#include <QString>

#include <stdexcept>

namespace tqra {
struct Input;
struct Range;
} // namespace tqra

namespace tqra::ui {

struct Origin;

/// What was typed or pasted cannot be used. what() says why, for the user.
class Refusal : public std::runtime_error {
public:
    explicit Refusal(const QString& reason) : std::runtime_error(reason.toStdString()) {}
};

/// Inputs as people read and type them.
class ValueText {
    Q_DECLARE_TR_FUNCTIONS(ValueText)

public:
    /// @param drawing in which chainages are shown and typed
    [[nodiscard]] static QString format(const Input& input, const Json& value, const Stationing& drawing = {});
    /// Throws Refusal, also for a value out of range.
    [[nodiscard]] static Json parse(const Input& input, const QString& text, const Stationing& drawing = {});
    /// Metres, or kilometres and metres such as 12+750. Returns the metres from portal A. Throws Refusal.
    [[nodiscard]] static double parseChainage(const QString& text, const Range& range, const Stationing& drawing);
    /// Takes a decimal point or comma in every locale. Throws Refusal where the mark could group thousands.
    [[nodiscard]] static double parseNumber(const QString& text, const Range& range);

    /// With its unit.
    [[nodiscard]] static QString label(const Input& input);
    /// The help, what is allowed and where the value comes from.
    [[nodiscard]] static QString explanation(const Input& input, const Origin& origin);
    /// One word for where a value comes from.
    [[nodiscard]] static QString badge(const Origin& origin);

private:
    [[nodiscard]] static QString allowed(const Range& range);
    [[nodiscard]] static Json parseList(const Input& input, const QString& text, const Stationing& drawing);
    [[nodiscard]] static Json parseChoice(const Input& input, const QString& text);
};

} // namespace tqra::ui
