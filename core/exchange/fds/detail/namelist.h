#pragma once

#include "core/base/diagnostic.h"

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <span>

namespace tqra::fds {

/// One group of a Fortran namelist, such as &DEVC ... /. Names are in capitals. Reading a value throws InputError.
struct Group {
    std::string name;
    std::string file; ///< empty in the input file itself
    int line = 0;
    bool seenByFds = true; ///< which takes a group only in capitals, with nothing but spaces before it
    std::map<std::string, std::vector<std::string>, std::less<>> values; ///< empty where one is not given

    [[nodiscard]] bool has(std::string_view key) const { return values.contains(key); }
    /// Empty if it is not given, or is FDS's 'null'.
    [[nodiscard]] std::string text(std::string_view key) const;
    [[nodiscard]] bool logical(std::string_view key, bool otherwise) const;
    [[nodiscard]] std::optional<double> number(std::string_view key, std::size_t index = 0) const;

    template <std::size_t Count>
    [[nodiscard]] std::array<double, Count> numbers(std::string_view key, std::optional<double> otherwise = {}) const {
        std::array<double, Count> read{};
        fill(key, read, otherwise);
        return read;
    }

    /// The first key that is not among these, which are separated by spaces; empty if there is none.
    [[nodiscard]] std::string keyOutside(std::string_view known) const;
    [[nodiscard]] InputError fault(const Message& cause) const;

private:
    void fill(std::string_view key, std::span<double> numbers, std::optional<double> otherwise) const;
};

/// The groups of an FDS input file that bear on its devices, with those of the files that &CATF joins to it.
class Namelists {
public:
    /// @param otherFile gives the bytes of a file by its name; without it, &CATF is refused
    Namelists(std::string_view bytes, const std::function<std::string(const std::string&)>& otherFile);

    /// In the order of the file.
    [[nodiscard]] std::span<const Group> all(std::string_view name) const;
    /// The first with this ID, or null.
    [[nodiscard]] const Group* find(const std::string& name, const std::string& id) const;
    /// The group that another names, as by MULT_ID for "MULT". Null if it names none; throws if that is missing.
    [[nodiscard]] const Group* namedBy(const Group& group, const std::string& name) const;
    /// Of a group such as &MISC, the last value wins.
    [[nodiscard]] std::optional<double> setting(std::string_view name, std::string_view key) const;
    /// The lines of the groups that are left out because FDS does not see them.
    [[nodiscard]] const std::vector<std::string>& unseenLines() const noexcept { return m_unseenLines; }

private:
    std::map<std::string, std::vector<Group>, std::less<>> m_groups;
    std::map<std::pair<std::string, std::string>, std::size_t> m_indexById;
    std::vector<std::string> m_unseenLines;
};

/// At most this many bytes, in whole characters.
[[nodiscard]] std::string cutTo(std::string text, std::size_t length);

/// The same error, after the name of the file that has it.
[[nodiscard]] InputError inFile(const std::string& name, const InputError& error);

} // namespace tqra::fds
