#pragma once

#include "core/base/json.h"
#include "core/model/stationing.h"
#include "ui/document/typed_number.h"

#include <QCoreApplication>
#include <QString>

namespace tqra::ui {

struct Origin;

/// Inputs as people read and type them.
class ValueText {
    Q_DECLARE_TR_FUNCTIONS(ValueText)

public:
    /// @param drawing in which chainages are shown and typed
    [[nodiscard]] static QString format(const Input& input, const Json& value, const Stationing& drawing = {});
    /// Throws Refusal, also for a value out of range.
    [[nodiscard]] static Json parse(const Input& input, const QString& text, const Stationing& drawing = {});
    /// A length, or kilometres and metres such as 12+750. Returns the metres from portal A. Throws Refusal.
    [[nodiscard]] static double parseChainage(const QString& text, const Range& range, const Stationing& drawing);

    /// With its unit.
    [[nodiscard]] static QString label(const Input& input);
    /// The help, what is allowed and where the value comes from.
    [[nodiscard]] static QString explanation(const Input& input, const Origin& origin);
    /// One word for where a value comes from; empty for names and settings, which have no source.
    [[nodiscard]] static QString badge(const Input& input, const Origin& origin);

private:
    [[nodiscard]] static QStringList numbersIn(const QString& text, const Input& input);
    [[nodiscard]] static Json parseList(const Input& input, const QString& text, const Stationing& drawing);
    [[nodiscard]] static Json parseChoice(const Input& input, const QString& text);
};

} // namespace tqra::ui
