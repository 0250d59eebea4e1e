#include "core/tables/vehicle_classes.h"

#include "core/tables/cell_values.h"
#include "core/tables/traffic_words.h"
#include "core/tables/words.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace tqra {
namespace {

using enum Sense;
using Classes = std::vector<CountedClass*>;

constexpr double endless = std::numeric_limits<double>::infinity();

std::vector<double> numbersIn(const std::string& text) {
    std::vector<double> numbers;
    for (std::size_t at = 0, end = 0; (at = text.find_first_of("0123456789", end)) != std::string::npos;) {
        end = std::min(text.find_first_not_of("0123456789.,", at), text.size());
        numbers.push_back(roughNumberIn(text.substr(at, end - at)).value_or(0));
    }
    return numbers;
}

bool saysBelow(const std::string& name) {
    return name.find('<') != std::string::npos || name.find("≤") != std::string::npos ||
           hasWordOf(name, "less under below up shorter unter bis fino moins kleiner");
}

struct Lengths {
    double fromM = 0;
    double toM = endless;
};

/// "6.61m - 11.6m", ">= 5,6m", "1160+ cm".
std::optional<Lengths> lengthsIn(const std::string& name) {
    constexpr std::size_t longestName = 100;
    if (name.size() > longestName || hasWordOf(name, "speed mph km s") ||
        Phrase(name).hasAny({Share, Heavy, Truck, Light})) {
        return std::nullopt;
    }
    const double metres = hasWordOf(name, "cm")                      ? 0.01
                          : hasWordOf(name, "ft feet")               ? 0.3048
                          : hasWordOf(name, "m meter metres meters") ? 1
                                                                     : 0;
    const std::vector<double> numbers = numbersIn(name);
    if (metres == 0 || numbers.empty() || numbers.size() > 2) {
        return std::nullopt;
    }
    if (numbers.size() == 2) {
        return numbers[0] < numbers[1] ? std::optional(Lengths{numbers[0] * metres, numbers[1] * metres})
                                       : std::nullopt;
    }
    if (saysBelow(name)) {
        return Lengths{0, numbers[0] * metres};
    }
    const bool saysAbove = name.find_first_of(">+") != std::string::npos || name.find("≥") != std::string::npos ||
                           hasWordOf(name, "above over more greater longer uber ab oltre plus groter");
    return saysAbove ? std::optional(Lengths{numbers[0] * metres}) : std::nullopt;
}

Classes usedAs(std::vector<CountedClass>& classes, ClassUse use) {
    Classes found;
    for (CountedClass& one : classes) {
        if (one.use == use) {
            found.push_back(&one);
        }
    }
    return found;
}

double vehiclesOf(const Classes& classes) {
    double sum = 0;
    for (const CountedClass* one : classes) {
        sum += one->vehicles;
    }
    return sum;
}

void keepOnly(const CountedClass* kept, const Classes& classes) {
    for (CountedClass* one : classes) {
        one->use = one == kept ? one->use : ClassUse::LeftOut;
    }
}

/// Heavy vehicles start at the boundary nearest to 6.6 m. Of classes that overlap, the widest are taken.
void settleLengths(std::vector<CountedClass>& classes) {
    constexpr double usualM = 6.6;
    constexpr double farthestM = 1.15;
    constexpr double gapM = 0.11; // 6.6 m is followed by 6.61 m
    std::vector<std::pair<Lengths, CountedClass*>> byLength;
    for (CountedClass& one : classes) {
        if (const auto lengths = lengthsIn(one.name)) {
            byLength.emplace_back(*lengths, &one);
            one.use = ClassUse::LeftOut;
        }
    }
    if (!usedAs(classes, ClassUse::Heavy).empty()) {
        return;
    }
    std::ranges::sort(byLength, {}, [](const auto& one) { return std::pair(one.first.fromM, -one.first.toM); });
    double heavyM = endless;
    for (const auto& [lengths, one] : byLength) {
        if (std::abs(lengths.fromM - usualM) < std::min(farthestM, std::abs(heavyM - usualM) - gapM)) {
            heavyM = lengths.fromM;
        }
    }
    double reachedM = 0;
    for (const auto& [lengths, one] : byLength) {
        if (lengths.fromM > reachedM - gapM &&
            (lengths.fromM >= heavyM || lengths.toM < heavyM + gapM || heavyM == endless)) {
            one->use = heavyM == endless         ? ClassUse::Unknown
                       : lengths.fromM >= heavyM ? ClassUse::Heavy
                                                 : ClassUse::Light;
            reachedM = lengths.toM;
        }
    }
}

bool isKindOfTruck(const CountedClass* one) {
    const Phrase phrase(one->name);
    return phrase.hasAny({TruckKind, Size}) ||
           (phrase.has(Number) && directionIn(one->name).empty() && !phrase.hasAny({Minute, Hour}));
}

/// The class that is the sum of two or more others.
const CountedClass* sumAmong(const Classes& classes) {
    const double all = vehiclesOf(classes);
    const auto found = std::ranges::find_if(
        classes, [&](const CountedClass* one) { return addsUpTo(all - one->vehicles, one->vehicles); });
    return std::ranges::count_if(classes, [](const CountedClass* one) { return one->vehicles > 0; }) > 2 &&
                   found != classes.end()
               ? *found
               : nullptr;
}

bool settleHeavy(std::vector<CountedClass>& classes) {
    const Classes heavy = usedAs(classes, ClassUse::Heavy);
    const Classes totals = usedAs(classes, ClassUse::Total);
    const double all = vehiclesOf(heavy);
    Classes general;
    std::ranges::remove_copy_if(heavy, std::back_inserter(general), isKindOfTruck);
    if (heavy.size() < 2 || general.empty() ||
        (totals.size() == 1 && addsUpTo(all, totals[0]->vehicles - vehiclesOf(usedAs(classes, ClassUse::Light))))) {
        return true;
    }
    Classes wholes;
    std::ranges::copy_if(general, std::back_inserter(wholes), [](const CountedClass* one) {
        const Phrase phrase(one->name);
        return phrase.has(Total) ||
               (phrase.has(Heavy) && !phrase.has(Truck)); // "Heavy trucks" may stand beside medium ones
    });
    const CountedClass* largest = *std::ranges::max_element(heavy, {}, &CountedClass::vehicles);
    const bool holdsTheRest = largest->vehicles >= 0.99 * (all - largest->vehicles);
    if (const CountedClass* sum = sumAmong(heavy); sum != nullptr && !isKindOfTruck(sum)) {
        keepOnly(sum, heavy);
    } else if (wholes.size() == 1 && holdsTheRest && wholes[0]->vehicles == largest->vehicles) {
        keepOnly(wholes[0], heavy);
    } else {
        return wholes.size() < 2 && !(general.size() == 1 && holdsTheRest && general[0]->vehicles == largest->vehicles);
    }
    return true;
}

} // namespace

bool addsUpTo(double parts, double total) {
    return total > 0 && std::abs(parts - total) <= 0.005 * total;
}

ClassUse classUseOf(const std::string& name) {
    const Phrase phrase(name);
    if (lengthsIn(name)) {
        return ClassUse::Light;
    }
    if (phrase.hasAny({OfWhich, Share}) || (phrase.has(NoCount) && !hasWordOf(name, "motor"))) {
        return ClassUse::LeftOut;
    }
    if (phrase.hasAny({Unknown, Status, Site, Id})) {
        return ClassUse::Unknown;
    }
    const bool isVan = phrase.has(Size) && saysBelow(name) && numbersIn(name) == std::vector{3.5};
    if (phrase.hasAny({Heavy, Truck}) && !isVan && !phrase.has(Light)) {
        return ClassUse::Heavy;
    }
    if (phrase.has(Light) && phrase.has(Heavy)) {
        return phrase.hasAny({Total, Vehicles}) ? ClassUse::Total : ClassUse::Unknown;
    }
    if (phrase.hasAny({Light, Bus, NoCount}) || isVan) {
        return ClassUse::Light;
    }
    if (phrase.has(TruckKind)) {
        return ClassUse::Heavy;
    }
    const bool isPart = phrase.has(Size) || (phrase.has(Class) && !phrase.has(Total));
    return phrase.hasAny({Total, Vehicles, Count, Intensity, Daily}) && !isPart ? ClassUse::Total : ClassUse::Unknown;
}

bool settleClasses(std::vector<CountedClass>& classes) {
    for (CountedClass& one : classes) {
        one.use = classUseOf(one.name);
    }
    settleLengths(classes);
    const Classes light = usedAs(classes, ClassUse::Light);
    if (const CountedClass* sum = sumAmong(light);
        sum != nullptr && hasWordOf(sum->name, "light lv leicht leichtverkehr leggeri vl legers ligeros total all")) {
        keepOnly(sum, light);
    }
    return settleHeavy(classes);
}

} // namespace tqra
