#pragma once

#include "core/base/diagnostic.h"

#include <cstdint>
#include <map>

namespace tqra::alignment {

struct StepValue {
    enum class Kind { Unset, Number, Text, Word, Reference, List };

    Kind kind = Kind::Unset;
    double number = 0;            ///< or the id that is referred to
    std::string text;             ///< also a word such as .METRE. without its dots, or the type in TYPE(value)
    std::vector<StepValue> items; ///< of a list, or the value in TYPE(value)
};

struct StepEntity {
    std::int64_t id = 0;
    std::string type; ///< in capitals
    std::vector<StepValue> values;
    int line = 0;

    /// Unset beyond the last.
    [[nodiscard]] const StepValue& at(std::size_t index) const;
    /// Plain, or as TYPE(number). Throws InputError, with the attribute's name, if it is neither.
    [[nodiscard]] double number(std::size_t index, const char* name) const;
    /// Places the cause at this entity.
    [[nodiscard]] InputError fault(const Message& cause) const;
};

/// The entities of an ISO 10303-21 file. Its whole syntax is checked, but only what is wanted is kept.
class StepFile {
public:
    /// Throws InputError.
    StepFile(std::string_view text, bool (*isWanted)(std::string_view type));

    /// As the header names it.
    [[nodiscard]] const std::string& schema() const noexcept { return m_schema; }
    /// In the order of their ids.
    [[nodiscard]] std::vector<const StepEntity*> all(std::string_view type) const;
    /// Null if the value is no reference, or the entity is absent, not kept or not of the type, if one is given.
    [[nodiscard]] const StepEntity* find(const StepValue& reference, std::string_view type = {}) const;

private:
    std::string m_schema;
    std::map<std::int64_t, StepEntity> m_entities;
};

} // namespace tqra::alignment
