#include "ui/document/pointer.h"

#include <nlohmann/json.hpp>

#include <charconv>
#include <cmath>

namespace tqra::ui {

Pointer childOf(const Pointer& pointer, const std::string& key) {
    return pointer + "/" + key;
}

Pointer itemOf(const Pointer& list, std::size_t index) {
    return childOf(list, std::to_string(index));
}

Pointer parentOf(const Pointer& pointer) {
    const std::size_t slash = pointer.rfind('/');
    return slash == Pointer::npos ? Pointer() : pointer.substr(0, slash);
}

std::string lastKey(const Pointer& pointer) {
    return pointer.substr(pointer.rfind('/') + 1);
}

Pointers stepsTo(const Pointer& pointer) {
    Pointers steps;
    for (Pointer step = pointer; !step.empty(); step = parentOf(step)) {
        steps.insert(steps.begin(), step);
    }
    return steps;
}

std::optional<std::size_t> indexOf(const Pointer& pointer) {
    const std::string key = lastKey(pointer);
    std::size_t index = 0;
    const auto [end, error] = std::from_chars(key.data(), key.data() + key.size(), index);
    return error == std::errc() && end == key.data() + key.size() ? std::optional(index) : std::nullopt;
}

bool isWithin(const Pointer& pointer, const Pointer& ancestor) {
    return pointer.starts_with(ancestor) && (pointer.size() == ancestor.size() || pointer[ancestor.size()] == '/');
}

std::optional<std::size_t> indexWithin(const Pointer& pointer, const Pointer& list) {
    if (pointer == list || !isWithin(pointer, list)) {
        return std::nullopt;
    }
    return indexOf(pointer.substr(0, pointer.find('/', list.size() + 1)));
}

const Json* lookUp(const Json& json, const Pointer& pointer) {
    const Json* node = &json;
    for (const Pointer& step : stepsTo(pointer)) {
        if (const auto index = indexOf(step); index && node->is_array() && *index < node->size()) {
            node = &(*node)[*index];
        } else if (const auto member = node->find(lastKey(step)); member != node->end()) {
            node = &*member;
        } else {
            return nullptr;
        }
    }
    return node;
}

Json jsonNumber(double value) {
    return value == std::floor(value) && std::abs(value) < 1e15 ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

} // namespace tqra::ui
