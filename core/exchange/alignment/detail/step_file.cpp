#include "core/exchange/alignment/detail/step_file.h"

#include "core/exchange/alignment/detail/station_text.h"

#include <boost/locale/encoding_utf.hpp>
#include <boost/spirit/home/x3.hpp>

#include <algorithm>
#include <charconv>

namespace tqra::alignment {
namespace {

namespace x3 = boost::spirit::x3;
using Kind = StepValue::Kind;

constexpr std::size_t maxDepth = 32;
constexpr std::size_t maxMillionValues = 5;

std::string inCapitals(std::string_view word) {
    std::string text(word);
    for (char& letter : text) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return text;
}

/// Undoes the doubled marks, and the escapes of letters beyond ASCII.
std::string decoded(std::string_view quoted) {
    std::string text;
    std::u16string units;
    const auto skip = [&](std::string_view start) {
        const bool found = quoted.starts_with(start);
        quoted.remove_prefix(found ? start.size() : 0);
        return found;
    };
    const auto takeUnit = [&](std::size_t digits) {
        unsigned code = 0;
        const char* end = quoted.data() + std::min(digits, quoted.size());
        const bool found = digits <= quoted.size() && std::from_chars(quoted.data(), end, code, 16).ptr == end;
        units.append(found ? 1 : 0, static_cast<char16_t>(code));
        quoted.remove_prefix(found ? digits : 0);
        return found;
    };
    while (!quoted.empty()) {
        if (skip(R"(\X2\)")) {
            while (takeUnit(4)) {
            }
            skip(R"(\X0\)");
        } else if (skip(R"(\X\)")) {
            takeUnit(2);
        } else if (quoted.size() > 3 && skip(R"(\S\)")) {
            units += static_cast<char16_t>(0x80U | static_cast<unsigned char>(quoted[0]));
            quoted.remove_prefix(1);
        } else if (!skip("\r") && !skip("\n")) {
            text += quoted[0];
            quoted.remove_prefix(quoted.starts_with("''") || quoted.starts_with(R"(\\)") ? 2 : 1);
        }
        text += boost::locale::conv::utf_to_utf<char>(std::exchange(units, {}));
    }
    return text;
}

/// Gathers one statement as the grammar meets its parts.
struct Builder {
    bool (*isWanted)(std::string_view type) = nullptr;
    StepEntity entity;
    bool keeps = false;
    std::vector<StepValue> open; ///< lists that are not closed yet
    std::string typeOfNext;
    std::size_t count = 0;

    void add(StepValue value) {
        if (++count > maxMillionValues * 1'000'000) {
            throw InputError(Message("the file has too many values (allowed: up to {0} million). Export the alignment "
                                     "alone.",
                                     maxMillionValues),
                             entity.line);
        }
        open.back().items.push_back(std::move(value));
    }

    void take(Kind kind, std::string_view token) {
        if (!keeps) {
            return;
        }
        const std::string_view inner = token.substr(1, token.size() - 2);
        if (kind == Kind::Number || kind == Kind::Reference) {
            const auto number = numberIn(kind == Kind::Number ? token : token.substr(1));
            add({number ? kind : Kind::Unset, number.value_or(0)});
        } else {
            add({kind, 0, kind == Kind::Text ? decoded(inner) : kind == Kind::Word ? inCapitals(inner) : ""});
        }
    }

    void openList() {
        if (open.size() == maxDepth) {
            throw InputError(Message("the file is nested too deeply (allowed: up to {0} levels).", maxDepth),
                             entity.line);
        }
        open.push_back({Kind::List, 0, std::exchange(typeOfNext, {})});
    }

    void closeList() {
        StepValue list = std::move(open.back());
        open.pop_back();
        if (open.empty()) {
            entity.values = std::move(list.items);
        } else if (keeps) {
            add(std::move(list));
        }
    }
};

namespace grammar {

Builder& builder(const auto& context) {
    return x3::get<Builder>(context);
}

std::string_view matched(const auto& context) {
    return {x3::_attr(context).begin(), x3::_attr(context).end()};
}

auto token(Kind kind, const auto& form) {
    return x3::raw[x3::lexeme[form]][([kind](auto& context) { builder(context).take(kind, matched(context)); })];
}

const auto onId = [](auto& context) { builder(context).entity.id = x3::_attr(context); };
const auto onType = [](auto& context) {
    Builder& to = builder(context);
    to.entity.type = inCapitals(matched(context));
    to.keeps = to.entity.type == "FILE_SCHEMA" || to.isWanted(to.entity.type);
};
const auto onValueType = [](auto& context) { builder(context).typeOfNext = inCapitals(matched(context)); };
const auto onOpen = [](auto& context) { builder(context).openList(); };
const auto onClose = [](auto& context) { builder(context).closeList(); };

const auto blank = x3::lit(' ') | '\n' | '\r' | '\t' | ("/*" >> *(x3::char_ - "*/") >> "*/");
const auto digit = x3::char_('0', '9');
const auto letter = x3::char_('A', 'Z') | x3::char_('a', 'z') | '_';
const auto keyword = x3::raw[x3::lexeme[(letter | '!') >> *(letter | digit | '-')]];
const auto sign = -(x3::lit('+') | '-');
const auto number = sign >> +digit >> -('.' >> *digit) >> -((x3::lit('E') | 'e') >> sign >> +digit);

const x3::rule<class Value> value;
const auto list = x3::lit('(')[onOpen] >> -(value % ',') >> x3::lit(')')[onClose];
const auto value_def = x3::omit[token(Kind::Reference, '#' >> +digit) | token(Kind::Number, number) |
                                token(Kind::Text, '\'' >> *("''" | (x3::char_ - '\'')) >> '\'') |
                                token(Kind::Word, '.' >> +(letter | digit) >> '.') |
                                token(Kind::Unset, x3::lit('$') | '*' | ('"' >> *(letter | digit) >> '"')) |
                                (-keyword[onValueType] >> list)];
BOOST_SPIRIT_DEFINE(value)

const auto id = x3::lexeme['#' >> x3::uint_parser<std::int64_t, 10, 1, 15>()[onId]];
const auto ofSeveralTypes = '(' >> +(keyword >> list) >> ')';
const auto statement =
    x3::omit[((id >> '=' >> ((keyword[onType] >> list) | ofSeveralTypes)) | (keyword[onType] >> -list)) >> ';'];

} // namespace grammar

} // namespace

const StepValue& StepEntity::at(std::size_t index) const {
    static const StepValue unset;
    return index < values.size() ? values[index] : unset;
}

double StepEntity::number(std::size_t index, const char* name) const {
    const StepValue& value = !at(index).text.empty() && at(index).items.size() == 1 ? at(index).items[0] : at(index);
    if (value.kind != Kind::Number) {
        throw fault(Message("{0} is not a number.", name));
    }
    return value.number;
}

InputError StepEntity::fault(const Message& cause) const {
    return InputError(Message("{0}: {1}", "#" + std::to_string(id) + " " + type, cause), line);
}

StepFile::StepFile(std::string_view text, bool (*isWanted)(std::string_view)) {
    Builder builder{isWanted};
    const char* const end = text.data() + text.size();
    const char* at = text.data();
    const char* counted = at;
    for (int line = 1; builder.entity.type != "END-ISO-10303-21";) {
        x3::parse(at, end, *grammar::blank);
        line += static_cast<int>(std::count(std::exchange(counted, at), at, '\n'));
        builder.entity = {.id = -1, .line = line};
        builder.keeps = false;
        if (!x3::phrase_parse(at, end, x3::with<Builder>(builder)[grammar::statement], grammar::blank)) {
            throw InputError(Message("the IFC file is damaged or cut short here."), line);
        }
        const StepEntity& entity = builder.entity;
        if (entity.type == "FILE_SCHEMA" && !entity.at(0).items.empty()) {
            m_schema = inCapitals(entity.at(0).items[0].text);
        } else if (builder.keeps && entity.id >= 0 && !m_entities.emplace(entity.id, entity).second) {
            throw entity.fault(Message("another entity has the same number."));
        }
    }
}

std::vector<const StepEntity*> StepFile::all(std::string_view type) const {
    std::vector<const StepEntity*> found;
    for (const auto& [id, entity] : m_entities) {
        if (entity.type == type) {
            found.push_back(&entity);
        }
    }
    return found;
}

const StepEntity* StepFile::find(const StepValue& reference, std::string_view type) const {
    const bool isId = reference.kind == Kind::Reference && reference.number < 1e15;
    const auto found = isId ? m_entities.find(static_cast<std::int64_t>(reference.number)) : m_entities.end();
    return found != m_entities.end() && (type.empty() || found->second.type == type) ? &found->second : nullptr;
}

} // namespace tqra::alignment
