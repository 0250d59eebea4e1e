#pragma once

#include <string>

namespace tqra {

/// Stations as the user writes them. Left empty, they are the ends of the profile.
struct Portals {
    std::string a;
    std::string b;
};

} // namespace tqra
