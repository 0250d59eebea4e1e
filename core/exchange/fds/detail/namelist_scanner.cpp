#include "core/exchange/fds/detail/namelist_scanner.h"

#include "core/base/files.h"
#include "core/tables/table.h"
#include "core/tables/workbook_reader.h"

#include <algorithm>
#include <charconv>

namespace tqra::fds {
namespace {

constexpr std::size_t maxValues = 5'000'000;
constexpr std::size_t longestWord = 300; // more than FDS keeps of any
constexpr std::string_view endOfWord = " \t\r\n,=/!(*";

std::string inCapitals(std::string_view text) {
    std::string capitals(text);
    for (char& letter : capitals) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return capitals;
}

bool bearsOnDevices(std::string_view name) {
    constexpr std::array<std::string_view, 18> names{"CATF", "DEVC", "HEAD", "HOLE", "INIT", "MESH",
                                                     "MISC", "MOVE", "MULT", "OBST", "PROP", "RAMP",
                                                     "REAC", "SPEC", "SURF", "TAIL", "TIME", "VENT"};
    return std::ranges::count(names, name) > 0;
}

/// The whole number that the text starts with, or else 1.
std::size_t countIn(std::string_view text) {
    std::size_t count = 1;
    std::from_chars(text.data(), text.data() + text.size(), count);
    return std::clamp<std::size_t>(count, 1, maxValues + 1);
}

} // namespace

NamelistScanner::NamelistScanner(std::string_view bytes, std::size_t& valuesRead)
    : m_text(isWorkbook(bytes) ? "" : decodeText(bytes)), m_valuesRead(valuesRead) {
    if (m_text.find('\n') == std::string::npos) {
        std::ranges::replace(m_text, '\r', '\n');
    }
}

std::optional<Group> NamelistScanner::next() {
    std::optional<Group> group;
    while (!group && !rest().empty()) {
        const std::string_view indent = skip(rest().find_first_not_of(" \t"));
        if (rest().starts_with('&')) {
            const std::string_view name = skip(rest().find_first_of(endOfWord)).substr(1);
            if (bearsOnDevices(inCapitals(name))) {
                count(4); // an empty group takes the memory of some values
                group = Group{.name = inCapitals(name), .line = m_line};
                group->seenByFds = name == group->name && indent.find('\t') == std::string_view::npos;
                if (group->name != "TAIL") {
                    readValues(*group);
                }
            }
        }
        skip(rest().find('\n'));
        skip(1);
    }
    return group;
}

std::string_view NamelistScanner::skip(std::size_t count) {
    const std::string_view skipped = rest().substr(0, count);
    m_line += static_cast<int>(std::ranges::count(skipped, '\n'));
    m_position += skipped.size();
    return skipped;
}

void NamelistScanner::skipBlanksAndComments() {
    for (skip(rest().find_first_not_of(" \t\r\n")); rest().starts_with('!');
         skip(rest().find_first_not_of(" \t\r\n"))) {
        skip(rest().find('\n'));
    }
}

void NamelistScanner::count(std::size_t values) {
    m_valuesRead += values;
    if (m_valuesRead > maxValues) {
        throw InputError(Message("the file has too many values (allowed: up to {0}).", maxValues), m_line);
    }
}

std::string NamelistScanner::quoted() {
    const char quote = rest().front();
    std::string text;
    for (bool first = true; rest().starts_with(quote); first = false) {
        skip(1);
        text.append(first ? 0 : 1, quote).append(skip(rest().find(quote)));
        skip(1);
    }
    return cellText(text);
}

/// Of XYZ(2) or XB(3:4), from 0.
std::size_t NamelistScanner::firstIndex() {
    if (!rest().starts_with('(')) {
        return 0;
    }
    std::string subscript(skip(rest().find(')')).substr(1));
    skip(1);
    if (subscript.find(',') == std::string::npos && std::ranges::count(subscript, ':') > 1) {
        throw InputError(Message("the subscript ({0}) has a stride, which is not read.", subscript), m_line);
    }
    std::erase(subscript, ' ');
    return countIn(subscript) - 1;
}

void NamelistScanner::readValues(Group& group) {
    std::string key;
    std::size_t index = 0;
    bool valueIsDue = false; // so that a comma stands for one that is left out
    for (skipBlanksAndComments(); !rest().starts_with('/'); skipBlanksAndComments()) {
        if (rest().empty() || rest().starts_with('&')) {
            if (inCapitals(rest().substr(0, 4)) == "&END") {
                return;
            }
            throw InputError(Message("this group has no closing slash."), group.line);
        }
        if (rest().starts_with(',')) {
            skip(1);
            index += valueIsDue ? 1 : 0;
            valueIsDue = true;
            continue;
        }
        const auto atQuote = [&] { return rest().starts_with('\'') || rest().starts_with('"'); };
        std::string word = atQuote() ? quoted() : std::string(skip(rest().find_first_of(endOfWord, 1)));
        std::size_t repeats = 1;
        if (rest().starts_with('*') && word.find_first_not_of("0123456789") == std::string::npos) {
            skip(1);
            repeats = countIn(word);
            word = atQuote() ? quoted() : std::string(skip(rest().find_first_of(endOfWord)));
        }
        word = cutTo(std::move(word), longestWord);
        skipBlanksAndComments();
        const std::size_t first = firstIndex();
        skipBlanksAndComments();
        valueIsDue = rest().starts_with('=');
        if (valueIsDue) {
            skip(1);
            key = inCapitals(word);
            index = first;
            count(1);
            continue;
        }
        // A long text that is repeated counts by its length, and a gap by the places that it leaves.
        std::vector<std::string>& values = group.values[key];
        count(repeats + (repeats - 1) * (word.size() / 16) + (index - std::min(index, values.size())));
        values.resize(std::max(values.size(), index + repeats));
        std::fill_n(values.begin() + static_cast<std::ptrdiff_t>(index), word.empty() ? 0 : repeats, word);
        index += repeats;
    }
}

} // namespace tqra::fds
