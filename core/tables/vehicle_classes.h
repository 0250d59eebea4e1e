#pragma once

#include <string>
#include <vector>

namespace tqra {

enum class ClassUse { Unknown, LeftOut, Total, Light, Heavy };

/// A column of counts, or the rows with one label.
struct CountedClass {
    std::string name;
    double vehicles = 0;
    ClassUse use = ClassUse::Unknown;
};

/// By its name alone. A class of lengths is light until settleClasses() has seen the others.
[[nodiscard]] ClassUse classUseOf(const std::string& name);

/// Gives each class its use, so that no vehicle is counted twice: a total leaves out its parts.
/// @return false if one heavy class may be either the total of the others or a class beside them
[[nodiscard]] bool settleClasses(std::vector<CountedClass>& classes);

/// Within what rounding and a few unclassified vehicles explain.
[[nodiscard]] bool addsUpTo(double parts, double total);

} // namespace tqra
