#include "core/exchange/alignment/detail/xml_file.h"

#include "core/exchange/alignment/detail/station_text.h"
#include "core/tables/table.h"

#include <fmt/format.h>

#include <algorithm>

namespace tqra::alignment {
namespace {

constexpr int deepestElement = 64;
constexpr int maxMillionElements = 8;

struct DepthCheck final : pugi::xml_tree_walker {
    pugi::xml_node last;

    bool for_each(pugi::xml_node& node) override {
        last = node;
        return depth() < deepestElement || node.type() != pugi::node_element;
    }
};

} // namespace

XmlFile::XmlFile(std::string utf8) : m_text(std::move(utf8)) {
    int elements = 0;
    for (std::size_t at = 0; at < m_text.size(); ++at) {
        const char next = m_text[at + 1];
        elements += m_text[at] == '=' || (m_text[at] == '<' && next != '/') ? 1 : 0;
        if (m_text[at] == '\n' || (m_text[at] == '\r' && next != '\n')) {
            m_lineEnds.push_back(static_cast<int>(at));
        }
    }
    if (elements > maxMillionElements * 1'000'000) {
        throw InputError(Message("the file has too many XML elements and attributes (allowed: up to {0} million). "
                                 "Export the alignment without surfaces.",
                                 maxMillionElements));
    }
    const pugi::xml_parse_result result = m_document.load_buffer_inplace(
        m_text.data(), m_text.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
    if (!result) {
        throw InputError(Message("the XML is damaged or cut short: {0}.", result.description()), lineAt(result.offset));
    }
    // pugixml would pass over these, and so over the values that they stand for.
    for (const pugi::xml_node node : m_document.children()) {
        if (node.type() == pugi::node_doctype && std::string_view(node.value()).find("<!") != std::string_view::npos) {
            throw InputError(Message("the DOCTYPE declares entities or defaults, which are never fetched or expanded. "
                                     "Export the file without them."),
                             lineOf(node));
        }
    }
    if (DepthCheck check; !m_document.traverse(check)) {
        throw InputError(Message("the file is nested too deeply (allowed: up to {0} levels).", deepestElement),
                         lineOf(check.last));
    }
}

int XmlFile::lineAt(std::ptrdiff_t offset) const {
    return offset < 0 ? 0 : static_cast<int>(std::ranges::lower_bound(m_lineEnds, offset) - m_lineEnds.begin()) + 1;
}

double XmlFile::parsed(pugi::xml_node node, std::string_view text) const {
    if (const auto value = numberIn(text)) {
        return *value;
    }
    throw InputError(
        Message("\"{0}\" in {1} is not a number with a decimal point.", fmt::format("{:.60}", text), nameOf(node)),
        lineOf(node));
}

std::optional<double> XmlFile::number(pugi::xml_node node, const char* attribute) const {
    const std::string text = cellText(node.attribute(attribute).value());
    return text.empty() ? std::nullopt : std::optional(parsed(node, text));
}

double XmlFile::requiredNumber(pugi::xml_node node, const char* attribute) const {
    if (const auto value = number(node, attribute)) {
        return *value;
    }
    throw InputError(Message("{0} has no {1}.", nameOf(node), attribute), lineOf(node));
}

std::vector<double> XmlFile::numbers(pugi::xml_node node) const {
    std::string text;
    for (const pugi::xml_node piece : node.children()) {
        text += piece.value();
    }
    constexpr const char* blanks = " \t\r\n";
    std::vector<double> values;
    for (std::size_t at = text.find_first_not_of(blanks); at != std::string::npos;) {
        const std::size_t end = text.find_first_of(blanks, at);
        values.push_back(parsed(node, std::string_view(text).substr(at, end - at)));
        at = text.find_first_not_of(blanks, end);
    }
    return values;
}

std::string_view nameOf(pugi::xml_node node) {
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> elementsOf(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node node : parent.children()) {
        if (node.type() == pugi::node_element && (name.empty() || nameOf(node) == name)) {
            found.push_back(node);
        }
    }
    return found;
}

pugi::xml_node firstOf(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return nameOf(node) == name; });
}

} // namespace tqra::alignment
