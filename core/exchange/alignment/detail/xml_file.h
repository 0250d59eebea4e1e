#pragma once

#include "core/base/diagnostic.h"

#include <pugixml.hpp>

#include <optional>

namespace tqra::alignment {

/// An XML document within our limits, whose faults name their line. Nothing outside its text is ever read.
class XmlFile {
public:
    /// Throws InputError.
    explicit XmlFile(std::string utf8);

    [[nodiscard]] pugi::xml_node root() const { return m_document.document_element(); }
    [[nodiscard]] int lineOf(pugi::xml_node node) const { return lineAt(node.offset_debug()); }

    // These throw InputError for what is no number.
    [[nodiscard]] std::optional<double> number(pugi::xml_node node, const char* attribute) const;
    [[nodiscard]] double requiredNumber(pugi::xml_node node, const char* attribute) const;
    /// Those of the element's text.
    [[nodiscard]] std::vector<double> numbers(pugi::xml_node node) const;

private:
    [[nodiscard]] int lineAt(std::ptrdiff_t offset) const;
    [[nodiscard]] double parsed(pugi::xml_node node, std::string_view text) const;

    std::string m_text; ///< which the document points into
    std::vector<int> m_lineEnds;
    pugi::xml_document m_document;
};

/// Without the prefix of its namespace.
[[nodiscard]] std::string_view nameOf(pugi::xml_node node);
/// All of them, if no name is given.
[[nodiscard]] std::vector<pugi::xml_node> elementsOf(pugi::xml_node parent, std::string_view name = {});
[[nodiscard]] pugi::xml_node firstOf(pugi::xml_node parent, std::string_view name);

} // namespace tqra::alignment
