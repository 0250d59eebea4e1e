#include "core/exchange/alignment/road_file.h"

#include "core/base/files.h"
#include "core/exchange/alignment/detail/formats.h"

#include <boost/locale/encoding_utf.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace tqra {
namespace {

using namespace std::string_view_literals;

/// XML, unlike a table, may also be in UTF-32.
std::string textOf(std::string_view bytes) {
    const bool isBigEndian = bytes.starts_with("\0\0\xFE\xFF"sv) || bytes.starts_with("\0\0\0<"sv);
    if (!isBigEndian && !bytes.starts_with("\xFF\xFE\0\0"sv) && !bytes.starts_with("<\0\0\0"sv)) {
        return decodeText(bytes);
    }
    std::u32string codes(bytes.size() / 4, 0);
    for (std::size_t at = 0; at < codes.size() * 4; ++at) {
        codes[at / 4] |= char32_t{static_cast<unsigned char>(bytes[at])} << 8 * (isBigEndian ? 3 - at % 4 : at % 4);
    }
    return decodeText(boost::locale::conv::utf_to_utf<char>(codes));
}

template <class Item>
void makeNamesDistinct(std::vector<Item>& items) {
    constexpr std::size_t most = 10'000;
    if (items.size() > most) {
        throw InputError(Message("the file has too many alignments or profiles (allowed: up to {0}).", most));
    }
    std::set<std::string> taken{""};
    for (std::size_t index = 0; index < items.size(); ++index) {
        std::string& name = items[index].name;
        for (name = cellText(name); !taken.insert(name).second;) {
            name += (name.empty() ? "#" : " #") + std::to_string(index + 1);
        }
    }
}

template <class Item>
std::vector<std::string> namesOf(const std::vector<Item>& items, const auto& isWanted) {
    std::vector<std::string> names;
    for (const Item& item : items) {
        if (isWanted(item)) {
            names.push_back(item.name);
        }
    }
    return names;
}

template <class Item>
std::size_t indexNamed(const std::vector<Item>& items, const std::string& name) {
    if (const auto found = std::ranges::find(items, name, &Item::name); found != items.end()) {
        return static_cast<std::size_t>(found - items.begin());
    }
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (name == std::to_string(index + 1)) {
            return index;
        }
    }
    throw InputError(Message("there is no \"{0}\" to choose (there are: {1}).", name,
                             listText(namesOf(items, [](const Item&) { return true; }))));
}

std::size_t profileIndex(const ListedAlignment& alignment, const std::string& name) {
    if (alignment.profiles.empty()) {
        throw InputError(Message("the alignment \"{0}\" has no vertical profile.", alignment.name));
    }
    if (!name.empty()) {
        return indexNamed(alignment.profiles, name);
    }
    const auto designs = namesOf(alignment.profiles, [](const ListedProfile& profile) { return !profile.isGround; });
    if (designs.empty()) {
        throw InputError(Message("the alignment \"{0}\" has only the lines of surfaces, which may be the ground above "
                                 "the tunnel. If one is the road, choose it (--profile): {1}.",
                                 alignment.name, listText(namesOf(alignment.profiles, [](auto&) { return true; }))));
    }
    if (designs.size() > 1) {
        throw InputError(Message("the alignment \"{0}\" has several profiles. Choose one (--profile): {1}.",
                                 alignment.name, listText(designs)));
    }
    return indexNamed(alignment.profiles, designs[0]);
}

} // namespace

std::unique_ptr<RoadFile> RoadFile::open(std::string_view bytes) {
    requireWithinFileLimit(bytes.size());
    if (bytes.starts_with("PK\3\4")) {
        const std::string firstName = nameKey(bytes.substr(0, 200));
        if (bytes.find("[Content_Types].xml") == std::string_view::npos && firstName.find("ifc") != std::string::npos) {
            throw InputError(Message("this is a packed IFC file. Unpack it as a ZIP file first."));
        }
        return nullptr;
    }
    std::string text = textOf(bytes);
    text.erase(text.find_last_not_of("\x1A\0"sv) + 1);
    const std::string_view start =
        std::string_view(text).substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    std::unique_ptr<RoadFile> file;
    if (start.starts_with('<') && start.find('>') != std::string_view::npos) {
        file = alignment::openLandXml(std::move(text));
    } else if (start.starts_with("ISO-10303-21") ||
               (start.starts_with("/*") && start.find("ISO-10303-21") < start.size())) {
        file = alignment::openIfc(text);
    } else {
        return nullptr;
    }
    makeNamesDistinct(file->m_alignments);
    for (ListedAlignment& listed : file->m_alignments) {
        makeNamesDistinct(listed.profiles);
    }
    return file;
}

std::size_t RoadFile::indexOf(const std::string& alignment) const {
    if (!alignment.empty()) {
        return indexNamed(m_alignments, alignment);
    }
    const auto names = namesOf(m_alignments, [](const ListedAlignment& listed) { return !listed.profiles.empty(); });
    if (names.empty()) {
        throw InputError(
            Message("the file has no alignment with a vertical profile. Export it again with the profile."));
    }
    if (names.size() > 1) {
        throw InputError(Message("the file has several alignments. Choose one (--alignment): {0}.", listText(names)));
    }
    return indexNamed(m_alignments, names[0]);
}

double RoadFile::unitM(const std::string& given) const {
    const auto unit = std::ranges::find(roadUnits(), given, &ColumnUnit::name);
    if (m_unitM && given.empty()) {
        return *m_unitM;
    }
    if (unit == roadUnits().end()) {
        throw InputError(Message("the unit of length is not known. Give one (--unit): {0}.",
                                 listText(namesOf(roadUnits(), [](auto&) { return true; }))));
    }
    if (m_unitM && std::abs(*m_unitM / unit->factor - 1) > 1e-5) {
        throw InputError(Message("the file states a unit of {0} m, which is not {1}.", *m_unitM, given));
    }
    return m_unitM.value_or(unit->factor);
}

Road RoadFile::read(const RoadChoice& choice) const {
    const std::size_t index = indexOf(choice.alignment);
    const ListedAlignment& listed = m_alignments[index];
    const std::size_t profile = profileIndex(listed, choice.profile);
    const double lengthUnitM = unitM(choice.unit);
    Road road = roadAt(index, profile, lengthUnitM);
    const auto unit = std::ranges::find_if(
        roadUnits(), [&](const ColumnUnit& known) { return std::abs(known.factor / lengthUnitM - 1) < 1e-7; });
    road.notes.insert(road.notes.begin(),
                      Message("Alignment \"{0}\", profile \"{1}\": from {2} to {3}, with lengths in {4}.", listed.name,
                              listed.profiles[profile].name, road.placeText(road.grades.front().startM),
                              road.placeText(road.grades.back().endM, true),
                              unit != roadUnits().end() ? unit->name : numberText(lengthUnitM) + " m"));
    if (listed.profiles[profile].isGround) {
        road.notes.emplace_back("This is the line of a surface, not a design. Make sure that it is the road.");
    }
    return road;
}

} // namespace tqra
