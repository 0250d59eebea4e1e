// core/schema: what each input is and allows, and the check of a project against that.
#pragma once

#include "core/base/curve.h"
#include "core/base/source.h"

#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace tqra {

enum class InputKind {
    Number,
    Integer,
    Flag,
    Text,
    Choice,
    Numbers, ///< a list of numbers
    Texts,   ///< a list of texts
    Points,  ///< a list of [x, y]
    Record,  ///< an object with `members`
    List,    ///< a list of objects with `members`
    Changes, ///< an option's patch
};

/// The list of the project whose ids a text must be among.
enum class Reference { None, Fire, System, Fan, Day, Vent, Substance, Load, Release, Criterion };

struct Range {
    double min = -std::numeric_limits<double>::max();
    double max = std::numeric_limits<double>::max();
    bool aboveMin = false; ///< `min` itself is not allowed

    [[nodiscard]] bool holds(double value) const noexcept {
        return (aboveMin ? value > min : value >= min) && value <= max;
    }
};

struct Choice {
    std::string key;
    std::string label;
};

/// Nothing stands for an optional input that is not set; a choice is its index.
using InputValue =
    std::variant<std::monostate, double, bool, std::string, std::vector<double>, std::vector<std::string>, Curve>;

/// Reaches an input inside the struct that owns it.
struct InputAccess {
    InputValue (*get)(const void* owner) = nullptr;
    void (*set)(void* owner, const InputValue& value) = nullptr;
    /// The items of a list; a record is its own only item. Nothing where an optional list is not set.
    std::optional<std::size_t> (*count)(const void* owner) = nullptr;
    void (*resize)(void* owner, std::optional<std::size_t> count) = nullptr;
    const void* (*item)(const void* owner, std::size_t index) = nullptr;
    /// Overwrites an item with the shipped one of this id, if there is one.
    void (*startFromLibrary)(void* item, std::string_view id) = nullptr;
};

/// One key of the project file. Reading, writing, range checks, the editor and the file reference all follow from this.
struct Input {
    std::string key;
    std::string label;
    InputKind kind = InputKind::Number;
    std::string unit;
    Range range; ///< of a number, of each of a list, or of y
    std::string xUnit;
    Range xRange;
    std::string help;
    Source source;         ///< of the default
    bool required = false; ///< has no default
    bool optional = false; ///< may be null, which the help explains
    Reference reference = Reference::None;
    std::vector<Choice> choices;
    std::vector<Input> members;
    std::vector<std::string> libraryIds; ///< a list's item with one of these ids starts from the shipped item
    InputAccess access;
    std::optional<Source> bestEstimateSource; ///< where that method has a default of its own

    [[nodiscard]] const Input* member(std::string_view memberKey) const noexcept;
    /// Whether it holds places in the tunnel, as metres from portal A.
    [[nodiscard]] bool isChainage() const noexcept;
    /// Whether it is a part of a whole or a chance: from 0 to 1 in the file, and per cent for people.
    [[nodiscard]] bool isShare() const noexcept;
};

/// The record that describes a Project.
[[nodiscard]] const Input& projectSchema();

/// The input that a JSON pointer leads to, or null. For an item of a list it is the list.
[[nodiscard]] const Input* inputAt(std::string_view pointer);

} // namespace tqra
