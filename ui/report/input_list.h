#pragma once

#include "core/base/json.h"
#include "core/base/source.h"

#include <QStringList>

#include <vector>

namespace tqra {
struct Input;
}

namespace tqra::ui {

struct Findings;

/// One value of the project and where it comes from.
struct ListedInput {
    std::string pointer;
    QString part;      ///< of the project, such as "Traffic"
    QStringList steps; ///< within the part, such as "Vehicles" and "Car"
    /// If it is in a list, or one of like records: which of the steps names its item in the innermost.
    std::optional<qsizetype> itemStep;
    const Input* input = nullptr;
    const Json* value = nullptr;
    QString text;
    QString status;
    QString source;
    bool toBeVerified = false;
    QString usualText; ///< the default, where the project has another value
};

/// Every value that the results rest on.
/// @param values the project as JSON, which must outlive the list
[[nodiscard]] std::vector<ListedInput> listInputs(const Findings& findings, const Json& values);

[[nodiscard]] QString statusText(Status status);

} // namespace tqra::ui
