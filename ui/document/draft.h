#pragma once

#include "ui/document/pointer.h"

#include <functional>
#include <nlohmann/json.hpp>

namespace tqra::ui {

/// A project file in the middle of one edit. It stays sparse: a default is written out only when a part of it changes.
class Draft {
public:
    explicit Draft(Json document);

    /// A section's area and perimeter follow its shape. Null leaves an optional input out.
    void set(const Pointer& pointer, Json value);
    void setNumber(const Pointer& pointer, double value);
    /// Brings back the default.
    void erase(const Pointer& pointer);
    void insert(const Pointer& list, std::size_t index, Json item);
    /// Returns the pointer of the new item.
    Pointer append(const Pointer& list, Json item);
    void remove(const Pointer& item);

    /// Makes the edit in the second tube's own document. What can differ between the tubes goes into `second_tube`, and
    /// the rest into this document.
    void editSecondTube(const std::function<void(Draft&)>& edit);

    /// With the defaults filled in, as the draft stands. This reads the whole project: keep it out of long loops.
    [[nodiscard]] Json filledValue(const Pointer& pointer) const;
    /// The items of a list as the file gives them, without their defaults.
    [[nodiscard]] const Json& items(const Pointer& list);

    [[nodiscard]] const Json& json() const noexcept { return m_json; }
    /// The file with its `sources` brought up to date.
    [[nodiscard]] Json finished() const;
    /// The values that were set.
    [[nodiscard]] const Pointers& touched() const noexcept { return m_touched; }

private:
    Json& reach(const Pointer& pointer);
    Json& reachList(const Pointer& list);
    void writeOutList(Json& node, const Pointer& list);
    void assign(const Pointer& pointer, Json value);
    void disown(const Pointer& pointer);
    void followItems(const Pointer& list, std::size_t index, bool isInserted);
    void followShape(const Pointer& section, const std::string& editedKey);

    Json m_json;
    Json m_originalSources;
    Json m_sources;
    Pointers m_touched;
};

/// Adds to an option's `changes` the step from `before` to `after`. What is again as in `base` is dropped from them.
void recordChanges(Json& changes, const Json& before, const Json& after, const Json& base);

} // namespace tqra::ui
