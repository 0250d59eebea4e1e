#pragma once

#include <string_view>

/// Each takes any bytes as far through a reader as a user could. Refusing them is fine; any exception is a fault.
namespace tqra::fuzz {

void project(std::string_view bytes);
void table(std::string_view bytes);
/// An FDS input file or a table of positions, a line of "@@@", and a device file.
void fds(std::string_view bytes);
// These two differ only in their seeds. The file may be followed by a line of "@@@", and a line for each portal.
void landxml(std::string_view bytes);
void ifc(std::string_view bytes);

} // namespace tqra::fuzz
