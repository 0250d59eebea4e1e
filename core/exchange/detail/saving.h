#pragma once

#include "core/base/json.h"
#include "core/base/message.h"

#include <nlohmann/json.hpp>

#include <concepts>
#include <limits>

/// Writes values as JSON, and reads them back exactly. In this namespace, `keys` names a struct's keys once for both,
/// and `wordsFor` gives those of an enum.
namespace tqra::saving {

template <class Value, class Type>
concept Is = std::same_as<std::remove_const_t<Value>, Type>;

template <class Enum>
struct Words {};

/// Specialised with write() and read() for a type that is none of the usual kinds.
template <class Value>
struct Own {};

template <class Value>
concept Plain = std::is_arithmetic_v<Value> || std::same_as<Value, std::string>;
template <class Value>
concept Optional = requires(Value value) { value.has_value(); };

/// A value is saved as a number, a text or another message.
inline Json write(const Message& message) {
    if (message.kind == Message::Kind::Verbatim) {
        return message.pattern;
    }
    if (message.kind == Message::Kind::Number) {
        const Json number = Json::parse(message.pattern, nullptr, false);
        const bool readsBack = number.is_number() && numberText(number.get<double>()) == message.pattern;
        return readsBack ? number : Json{{"digits", message.pattern}};
    }
    Json values = Json::array();
    for (const Message& value : message.values) {
        values.push_back(write(value));
    }
    return {{"text", message.text()}, {"pattern", message.pattern}, {"values", values}};
}

inline void read(const Json& json, Message& message) {
    if (!json.is_object()) {
        message = json.is_number() ? Message::number(numberText(json.get<double>()))
                                   : Message::verbatim(json.get<std::string>());
        return;
    }
    if (json.contains("digits")) {
        message = Message::number(json["digits"].get<std::string>());
        return;
    }
    json.at("pattern").get_to(message.pattern);
    for (const Json& value : json.at("values")) {
        read(value, message.values.emplace_back());
    }
}

template <class Value>
Json write(const Value& value) {
    if constexpr (Plain<Value>) {
        return value;
    } else if constexpr (requires { Own<Value>::write(value); }) {
        return Own<Value>::write(value);
    } else if constexpr (std::is_enum_v<Value>) {
        return wordsFor(Words<Value>()).at(static_cast<std::size_t>(value));
    } else if constexpr (Optional<Value>) {
        return value ? write(*value) : Json();
    } else if constexpr (std::ranges::range<Value>) {
        Json list = Json::array();
        for (const auto& item : value) {
            list.push_back(write(item));
        }
        return list;
    } else {
        Json object = Json::object();
        keys(value,
             [&](const char* key, const auto& member, bool /*mayLack*/ = false) { object[key] = write(member); });
        return object;
    }
}

template <class Value>
void read(const Json& json, Value& value) {
    if constexpr (std::is_floating_point_v<Value>) {
        value = json.is_null() ? std::numeric_limits<Value>::infinity() : json.get<Value>(); // JSON has no other word
    } else if constexpr (Plain<Value>) {
        json.get_to(value);
    } else if constexpr (requires { Own<Value>::read(json); }) {
        value = Own<Value>::read(json);
    } else if constexpr (std::is_enum_v<Value>) {
        const std::vector<std::string_view> words = wordsFor(Words<Value>());
        const auto word = std::ranges::find(words, json.get<std::string>());
        if (word == words.end()) {
            throw std::out_of_range("unknown word " + json.dump());
        }
        value = static_cast<Value>(word - words.begin());
    } else if constexpr (Optional<Value>) {
        if (!json.is_null()) {
            read(json, value.emplace());
        }
    } else if constexpr (std::ranges::range<Value>) {
        if constexpr (requires { value.resize(0); }) {
            value.resize(json.size());
        }
        for (std::size_t index = 0; index < value.size(); ++index) {
            read(json.at(index), value[index]);
        }
    } else {
        keys(value, [&](const char* key, auto& member, bool mayLack = false) {
            if (!mayLack || json.contains(key)) {
                read(json.at(key), member);
            }
        });
    }
}

} // namespace tqra::saving
