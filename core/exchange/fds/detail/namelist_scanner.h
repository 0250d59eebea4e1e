#pragma once

#include "core/exchange/fds/detail/namelist.h"

namespace tqra::fds {

/// Finds groups as FDS does: only where & is the first thing on a line. All else is comment.
class NamelistScanner {
public:
    /// @param valuesRead is shared by the files of one model, which have one limit
    NamelistScanner(std::string_view bytes, std::size_t& valuesRead);

    /// The next of the groups that bear on devices. Throws InputError.
    [[nodiscard]] std::optional<Group> next();

private:
    [[nodiscard]] std::string_view rest() const { return std::string_view(m_text).substr(m_position); }
    std::string_view skip(std::size_t count);
    void skipBlanksAndComments();
    void count(std::size_t values);
    std::string quoted();
    std::size_t firstIndex();
    void readValues(Group& group);

    std::string m_text;
    std::size_t m_position = 0;
    int m_line = 1;
    std::size_t& m_valuesRead;
};

} // namespace tqra::fds
