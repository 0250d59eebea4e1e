#include "core/exchange/fds/detail/namelist.h"

#include "core/base/files.h"
#include "core/exchange/fds/detail/namelist_scanner.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace tqra::fds {
namespace {

using OtherFile = std::function<std::string(const std::string&)>;

/// Puts the groups of other files in the place of each &CATF.
class Joiner {
public:
    Joiner(std::string_view bytes, const OtherFile& otherFile) : m_otherFile(otherFile), m_bytes(bytes.size()) {
        NamelistScanner scanner(bytes, m_valuesRead);
        for (auto group = scanner.next(); group; group = scanner.next()) {
            // FDS reads on past &TAIL, unless it is joining files.
            if (group->name == "TAIL" && m_files > 0) {
                break;
            }
            if (group->name == "CATF" && group->seenByFds) {
                std::ranges::for_each(group->values["OTHER_FILES"],
                                      [&](const std::string& name) { join(*group, name); });
            } else {
                groups.push_back(std::move(*group));
            }
        }
    }

    std::vector<Group> groups;

private:
    void join(const Group& catf, const std::string& name) {
        constexpr std::size_t maxFiles = 200;
        constexpr std::size_t longestName = 250;
        if (name.empty() || name == "null") {
            return;
        }
        if (name.find('\0') != std::string::npos) { // the system would open a shorter name
            throw catf.fault(Message("a name in &CATF has a zero byte, so the file is damaged."));
        }
        if (!m_otherFile) {
            throw catf.fault(Message("&CATF names \"{0}\", and other files cannot be opened from here.", name));
        }
        if (++m_files > maxFiles || name.size() > longestName) {
            throw catf.fault(
                Message("&CATF may name up to {0} files, by up to {1} characters.", maxFiles, longestName));
        }
        try {
            const std::string bytes = m_otherFile(name);
            requireWithinFileLimit(m_bytes += bytes.size());
            NamelistScanner scanner(bytes, m_valuesRead);
            for (auto group = scanner.next(); group && group->name != "TAIL"; group = scanner.next()) {
                if (group->name == "CATF") {
                    throw group->fault(Message("FDS does not follow &CATF in a file that is itself joined."));
                }
                if (group->name != "HEAD") {
                    group->file = name;
                    groups.push_back(std::move(*group));
                }
            }
        } catch (const InputError& error) {
            throw catf.fault(inFile("&CATF " + name, error).diagnostics().at(0).message);
        }
    }

    const OtherFile& m_otherFile;
    std::size_t m_bytes;
    std::size_t m_files = 0;
    std::size_t m_valuesRead = 0;
};

} // namespace

std::string Group::text(std::string_view key) const {
    const auto found = values.find(key);
    return found == values.end() || found->second[0] == "null" ? "" : found->second[0];
}

bool Group::logical(std::string_view key, bool otherwise) const {
    const std::string word = text(key);
    if (word.empty()) {
        return otherwise;
    }
    const char letter = word[word.starts_with('.') ? 1 : 0];
    if (std::string_view("TtFf").find(letter) == std::string_view::npos) {
        throw fault(Message("{0} is \"{1}\" (allowed: .TRUE. or .FALSE.).", key, word));
    }
    return letter == 'T' || letter == 't';
}

std::optional<double> Group::number(std::string_view key, std::size_t index) const {
    constexpr double largest = 1e100; // so that no product of a few overflows
    const auto found = values.find(key);
    if (found == values.end() || index >= found->second.size() || found->second[index].empty()) {
        return std::nullopt;
    }
    std::string word = found->second[index];
    std::ranges::replace_if(
        word, [](char letter) { return letter == 'D' || letter == 'd'; }, 'E');
    double value = 0;
    const char* end = word.data() + word.size();
    const auto parsed = std::from_chars(word.data() + (word.starts_with('+') ? 1 : 0), end, value);
    if (parsed.ptr != end || parsed.ec != std::errc() || !(std::abs(value) < largest)) {
        throw fault(Message("{0}: {1}", key, Message("\"{0}\" is not a number.", found->second[index])));
    }
    return value;
}

void Group::fill(std::string_view key, std::span<double> numbers, std::optional<double> otherwise) const {
    const std::size_t places = has(key) ? values.find(key)->second.size() : 0;
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        const std::optional<double> value = number(key, index);
        if (places > numbers.size() || (!value && !otherwise)) {
            throw fault(Message("{0} has {1} numbers (needed: {2}).", key, value ? places : index, numbers.size()));
        }
        numbers[index] = value.value_or(otherwise.value_or(0));
    }
}

std::string Group::keyOutside(std::string_view known) const {
    const std::string list = ' ' + std::string(known) + ' ';
    for (const auto& [key, given] : values) {
        if (list.find(' ' + key + ' ') == std::string::npos) {
            return key.empty() ? given[0] : key;
        }
    }
    return "";
}

InputError Group::fault(const Message& cause) const {
    const InputError error(cause, line);
    return file.empty() ? error : inFile(file, error);
}

Namelists::Namelists(std::string_view bytes, const OtherFile& otherFile) {
    std::vector<Group> groups = Joiner(bytes, otherFile).groups;
    // A file in which FDS would see no device is not one that it ran, so it is taken as it was meant.
    const bool wasRun =
        std::ranges::any_of(groups, [](const Group& one) { return one.name == "DEVC" && one.seenByFds; });
    for (Group& group : groups) {
        group.seenByFds = group.seenByFds || !wasRun;
        if (!group.seenByFds && group.name != "DEVC" && group.name != "TAIL") {
            m_unseenLines.push_back(group.file + (group.file.empty() ? "" : ":") + std::to_string(group.line));
            continue;
        }
        std::vector<Group>& ofName = m_groups[group.name];
        if (group.has("ID")) {
            m_indexById.try_emplace({group.name, group.text("ID")}, ofName.size());
        }
        ofName.push_back(std::move(group));
    }
}

std::span<const Group> Namelists::all(std::string_view name) const {
    const auto found = m_groups.find(name);
    return found == m_groups.end() ? std::span<const Group>() : found->second;
}

const Group* Namelists::find(const std::string& name, const std::string& id) const {
    const auto found = m_indexById.find({name, id});
    return found == m_indexById.end() || id.empty() ? nullptr : &all(name)[found->second];
}

const Group* Namelists::namedBy(const Group& group, const std::string& name) const {
    const std::string id = group.text(name + "_ID");
    const Group* found = find(name, id);
    if (found == nullptr && !id.empty()) {
        throw group.fault(Message("{0}_ID is \"{1}\", but no &{0} has that ID.", name, id));
    }
    return found;
}

std::optional<double> Namelists::setting(std::string_view name, std::string_view key) const {
    std::optional<double> value;
    for (const Group& group : all(name)) {
        value = group.number(key) ? group.number(key) : value;
    }
    return value;
}

std::string cutTo(std::string text, std::size_t length) {
    while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
        --length;
    }
    return length < text.size() ? text.substr(0, length) : std::move(text);
}

InputError inFile(const std::string& name, const InputError& error) {
    Diagnostics named;
    for (const Diagnostic& diagnostic : error.diagnostics()) {
        named.push_back({diagnostic.severity, "", Message("{0}: {1}", name, diagnostic.placed())});
    }
    return InputError(std::move(named));
}

} // namespace tqra::fds
