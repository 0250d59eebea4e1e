#pragma once

#include "core/base/distribution.h"
#include "core/schema/schema.h"

#include <type_traits>
#include <utility>

/// The vocabulary in which the files of core/schema/inputs describe the model's structs.
namespace tqra::schema {

inline constexpr double maxLengthM = 60000;
inline constexpr double maxTimeS = 86400;
inline constexpr double maxHeatMw = 1000;

class Builder {
public:
    Builder(const char* key, const char* label, InputKind kind, const InputAccess& access, bool optional);

    Builder& within(double min, double max, const char* unit = "");
    Builder& above(double min, double max, const char* unit = "");
    Builder& against(double min, double max, const char* unit);
    Builder& help(const char* text);
    Builder& from(Status status, const char* note);
    /// The source of the best estimate's own default, also for the members that have been given.
    Builder& estimatedFrom(Status status, const char* note);
    Builder& required();
    Builder& refersTo(Reference reference);
    Builder& choices(std::vector<Choice> options);
    Builder& of(std::vector<Input> members);

    /// Lets the items of a list start from those that `Library()` returns.
    template <auto Library>
    Builder& library() {
        using Item = typename decltype(Library())::value_type;
        for (const Item& item : Library()) {
            m_input.libraryIds.push_back(item.id);
        }
        m_input.access.startFromLibrary = [](void* target, std::string_view id) {
            for (const Item& item : Library()) {
                if (item.id == id) {
                    *static_cast<Item*>(target) = item;
                }
            }
        };
        return *this;
    }

    operator Input() const;

private:
    Input m_input;
};

template <class T>
struct Unwrapped {
    using Type = T;
};
template <class T>
struct Unwrapped<std::optional<T>> {
    using Type = T;
};

template <class T>
constexpr InputKind kindOf() {
    if constexpr (std::is_same_v<T, double>) {
        return InputKind::Number;
    } else if constexpr (std::is_same_v<T, int>) {
        return InputKind::Integer;
    } else if constexpr (std::is_same_v<T, bool>) {
        return InputKind::Flag;
    } else if constexpr (std::is_same_v<T, std::string>) {
        return InputKind::Text;
    } else if constexpr (std::is_enum_v<T>) {
        return InputKind::Choice;
    } else if constexpr (std::is_same_v<T, std::vector<double>>) {
        return InputKind::Numbers;
    } else if constexpr (std::is_same_v<T, std::vector<std::string>>) {
        return InputKind::Texts;
    } else if constexpr (std::is_same_v<T, Curve>) {
        return InputKind::Points;
    } else if constexpr (requires { typename T::value_type; }) {
        return InputKind::List;
    } else {
        return InputKind::Record;
    }
}

/// The functions of InputAccess for one member of `Owner`.
template <class Owner, auto Member>
struct Access {
    using Stored = std::remove_cvref_t<decltype(std::declval<Owner>().*Member)>;
    using Type = typename Unwrapped<Stored>::Type;
    static constexpr bool optional = !std::is_same_v<Stored, Type>;
    static constexpr InputKind kind = kindOf<Type>();
    static constexpr bool heldAsNumber = kind == InputKind::Integer || kind == InputKind::Choice;

    static const Type* find(const void* owner) {
        const Stored& stored = static_cast<const Owner*>(owner)->*Member;
        if constexpr (optional) {
            return stored ? &*stored : nullptr;
        } else {
            return &stored;
        }
    }

    static InputValue get(const void* owner) {
        const Type* value = find(owner);
        if (value == nullptr) {
            return {};
        }
        if constexpr (heldAsNumber) {
            return static_cast<double>(static_cast<int>(*value));
        } else {
            return *value;
        }
    }

    static void set(void* owner, const InputValue& value) {
        Stored& stored = static_cast<Owner*>(owner)->*Member;
        if (std::holds_alternative<std::monostate>(value)) {
            stored = Stored{};
        } else if constexpr (heldAsNumber) {
            stored = static_cast<Type>(static_cast<int>(std::get<double>(value)));
        } else {
            stored = std::get<Type>(value);
        }
    }

    static std::optional<std::size_t> count(const void* owner) {
        if constexpr (kind == InputKind::List) {
            const Type* list = find(owner);
            return list != nullptr ? std::optional(list->size()) : std::nullopt;
        } else {
            return 1;
        }
    }

    static void resize(void* owner, std::optional<std::size_t> size) {
        static_cast<Owner*>(owner)->*Member = size ? Stored{Type(*size)} : Stored{};
    }

    static const void* item(const void* owner, [[maybe_unused]] std::size_t index) {
        if constexpr (kind == InputKind::List) {
            return &(*find(owner))[index];
        } else {
            return find(owner);
        }
    }

    static InputAccess functions() {
        if constexpr (kind == InputKind::List) {
            return {.count = count, .resize = resize, .item = item};
        } else if constexpr (kind == InputKind::Record) {
            return {.count = count, .item = item};
        } else {
            return {.get = get, .set = set};
        }
    }
};

template <class Class, class Type>
Class ownerOf(Type Class::*);

/// Describes a member. `Owner` is needed only where the member is inherited.
template <auto Member, class Owner = decltype(ownerOf(Member))>
Builder input(const char* key, const char* label) {
    using Reach = Access<Owner, Member>;
    return {key, label, Reach::kind, Reach::functions(), Reach::optional};
}

/// The members of a Distribution whose values must lie from `min` to `max`.
[[nodiscard]] std::vector<Input> distributionInputs(double min, double max, const char* unit,
                                                    const Source& source = {});
[[nodiscard]] std::vector<Input> sourceInputs();
[[nodiscard]] std::vector<Choice> statusChoices();
[[nodiscard]] std::vector<Choice> methodChoices();
[[nodiscard]] std::vector<Choice> stateChoices(Choice fourth);

[[nodiscard]] std::vector<Choice> tubeChoices();

[[nodiscard]] Input secondTubeInput();
[[nodiscard]] std::vector<Input> crossPassageInputs();
[[nodiscard]] std::vector<Input> collisionInputs();
[[nodiscard]] std::vector<Input> dangerousGoodsInputs();
[[nodiscard]] std::vector<Input> categoryChoiceInputs();
[[nodiscard]] std::vector<Input> closureInputs();
[[nodiscard]] std::vector<Input> outageInputs();
[[nodiscard]] std::vector<Input> tunnelInputs();
[[nodiscard]] std::vector<Input> ambientInputs();
[[nodiscard]] std::vector<Input> ventilationInputs();
[[nodiscard]] std::vector<Input> ventInputs();
[[nodiscard]] std::vector<Input> ventSettingInputs();
[[nodiscard]] std::vector<Input> shaftInputs();
[[nodiscard]] std::vector<Input> extractionInputs();
[[nodiscard]] std::vector<Input> extractionSizingInputs();
[[nodiscard]] std::vector<Input> solverInputs();
[[nodiscard]] std::vector<Input> trafficInputs();
[[nodiscard]] std::vector<Input> designFireInputs();
[[nodiscard]] std::vector<Input> fireSpreadInputs();
[[nodiscard]] std::vector<Input> fireDevelopmentInputs();
[[nodiscard]] std::vector<Input> jamInputs();
[[nodiscard]] std::vector<Input> driverInputs();
[[nodiscard]] std::vector<Input> firstCueInputs();
[[nodiscard]] std::vector<Input> shelterInputs();
[[nodiscard]] std::vector<Input> rescueInputs();
[[nodiscard]] std::vector<Input> scenarioInputs();
[[nodiscard]] std::vector<Input> frequencyInputs();
[[nodiscard]] std::vector<Input> safetyInputs();
[[nodiscard]] std::vector<Input> riskInputs();
[[nodiscard]] std::vector<Input> egressInputs();
[[nodiscard]] std::vector<Input> studiesInputs();
[[nodiscard]] std::vector<Input> cfdCaseInputs();
[[nodiscard]] std::vector<Input> figureInputs();
[[nodiscard]] std::vector<Input> reportInputs();

} // namespace tqra::schema
