#include "core/tables/workbook_reader.h"

#include "core/tables/detail/workbook_cells.h"

#include <pugixml.hpp>
#include <zip.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <memory>

namespace tqra {
namespace {

using namespace tables;

constexpr std::size_t maxUnpackedMb = 200;
/// Each takes up to 64 bytes once parsed, however short it is in the file.
constexpr std::size_t maxMillionElements = 16;

InputError damaged() {
    return InputError(Message("this is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV."));
}

/// Counts opening tags and attributes.
std::size_t elementsIn(std::string_view xml) {
    std::size_t count = 0;
    for (std::size_t at = 0; at + 1 < xml.size(); ++at) {
        count += xml[at] == '=' || (xml[at] == '<' && xml[at + 1] != '/') ? 1 : 0;
    }
    return count;
}

/// Some programs give every element a prefix.
std::string_view localName(const char* name) {
    const std::string_view whole(name);
    return whole.substr(whole.find(':') + 1);
}

std::vector<pugi::xml_node> children(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    std::ranges::copy_if(parent.begin(), parent.end(), std::back_inserter(found),
                         [&](pugi::xml_node node) { return localName(node.name()) == name; });
    return found;
}

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return localName(node.name()) == name; });
}

std::string richText(pugi::xml_node holder) {
    std::string text = child(holder, "t").child_value();
    for (const pugi::xml_node run : children(holder, "r")) {
        text += child(run, "t").child_value();
    }
    return cellText(withoutEscapes(text));
}

struct Link {
    std::string type;
    std::string part;
};

/// By their ids.
using Links = std::map<std::string, Link>;

std::string partOfType(const Links& links, std::string_view typeEnding, const char* usualName) {
    const auto found =
        std::ranges::find_if(links, [&](const auto& link) { return link.second.type.ends_with(typeEnding); });
    return found != links.end() ? found->second.part : usualName;
}

std::string partAt(std::string folder, std::string_view target) {
    for (; target.starts_with("../") || target.starts_with("./"); target.remove_prefix(target.find('/') + 1)) {
        if (target[1] == '.' && folder.size() > 1) {
            folder.erase(folder.rfind('/', folder.size() - 2) + 1);
        }
    }
    return target.starts_with('/') ? std::string(target.substr(1)) : folder.append(target);
}

class WorkbookReader {
public:
    explicit WorkbookReader(std::string_view bytes) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        m_archive.reset(source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!m_archive) {
            zip_source_free(source);
            throw damaged();
        }
    }

    std::vector<Sheet> read() {
        const std::string bookName = partOfType(linksOf(""), "/officeDocument", "xl/workbook.xml");
        const pugi::xml_document book = part(bookName);
        const Links links = linksOf(bookName);
        m_startsIn1904 = child(book.document_element(), "workbookPr").attribute("date1904").as_bool();
        readStringsAndStyles(links);
        std::vector<Sheet> sheets;
        for (const pugi::xml_node sheet : children(child(book.document_element(), "sheets"), "sheet")) {
            const auto link =
                links.find(sheet.find_attribute([](auto key) { return localName(key.name()) == "id"; }).value());
            if (link == links.end()) {
                throw damaged();
            }
            if (std::string_view(sheet.attribute("state").as_string("visible")) == "visible") {
                sheets.push_back({sheet.attribute("name").value(), rowsOf(part(link->second.part))});
            }
        }
        return sheets;
    }

private:
    /// @param source a part, or nothing for the package as a whole
    Links linksOf(const std::string& source) {
        const std::size_t nameStart = source.rfind('/') + 1;
        const std::string folder = source.substr(0, nameStart);
        const pugi::xml_document list = part(folder + "_rels/" + source.substr(nameStart) + ".rels", false);
        Links links;
        for (const pugi::xml_node link : children(list.document_element(), "Relationship")) {
            spend(folder.size());
            links[link.attribute("Id").value()] = {link.attribute("Type").value(),
                                                   partAt(folder, link.attribute("Target").value())};
        }
        return links;
    }

    pugi::xml_document part(const std::string& name, bool required = true) {
        pugi::xml_document document;
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen(m_archive.get(), name.c_str(), ZIP_FL_NOCASE), zip_fclose);
        if (!file && !required) {
            return document;
        }
        // The size that the archive states cannot be trusted.
        std::string xml;
        std::array<char, 1U << 16U> piece{};
        zip_int64_t count = -1;
        while (file && (count = zip_fread(file.get(), piece.data(), piece.size())) > 0) {
            xml.append(piece.data(), static_cast<std::size_t>(count));
            spend(static_cast<std::size_t>(count));
        }
        if (elementsIn(xml) > maxMillionElements * 1'000'000) {
            throw InputError(
                Message("the workbook has too many elements (allowed: {0} million in a sheet). Save it as CSV.",
                        maxMillionElements));
        }
        constexpr unsigned options = pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_embed_pcdata;
        if (count < 0 || !document.load_buffer(xml.data(), xml.size(), options)) {
            throw damaged();
        }
        return document;
    }

    void spend(std::size_t bytes) {
        m_unpackedBytes += bytes;
        if (m_unpackedBytes > maxUnpackedMb * 1000 * 1000) {
            throw InputError(Message("the workbook is too large (allowed: {0} MB unpacked).", maxUnpackedMb));
        }
    }

    void readStringsAndStyles(const Links& links) {
        const pugi::xml_document strings = part(partOfType(links, "/sharedStrings", "xl/sharedStrings.xml"), false);
        for (const pugi::xml_node item : children(strings.document_element(), "si")) {
            m_strings.push_back(richText(item));
        }
        const pugi::xml_document styles = part(partOfType(links, "/styles", "xl/styles.xml"), false);
        std::map<int, std::string> codes;
        for (const pugi::xml_node format : children(child(styles.document_element(), "numFmts"), "numFmt")) {
            codes[format.attribute("numFmtId").as_int()] = format.attribute("formatCode").value();
        }
        for (const pugi::xml_node style : children(child(styles.document_element(), "cellXfs"), "xf")) {
            const int id = style.attribute("numFmtId").as_int();
            m_styles.push_back(shownBy(id, codes[id]));
        }
    }

    std::vector<TableRow> rowsOf(const pugi::xml_document& sheet) {
        std::vector<TableRow> rows;
        int line = 0;
        for (const pugi::xml_node row : children(child(sheet.document_element(), "sheetData"), "row")) {
            line = std::clamp(row.attribute("r").as_int(line + 1), 1, 1 << 30);
            TableRow read{line};
            std::size_t column = 0;
            for (const pugi::xml_node cell : children(row, "c")) {
                std::size_t named = 0;
                for (const char* letter = cell.attribute("r").value(); *letter >= 'A' && named < 1000; ++letter) {
                    named = named * 26 + static_cast<std::size_t>(*letter - 'A' + 1);
                }
                column = named > 0 ? named : column + 1;
                if (TableCell value = valueOf(cell); !value.text.empty()) {
                    spend(value.text.size());
                    read.cells.resize(std::max(column, read.cells.size()));
                    read.cells[column - 1] = std::move(value);
                }
            }
            m_cells += read.cells.size();
            requireTableWithinLimits(rows.size(), read.cells.size(), m_cells, line);
            if (!read.cells.empty()) {
                rows.push_back(std::move(read));
            }
        }
        return rows;
    }

    [[nodiscard]] TableCell valueOf(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").as_string("n");
        const std::string_view stored = child(cell, "v").child_value();
        if (type == "inlineStr") {
            return {richText(child(cell, "is"))};
        }
        if (stored.empty()) {
            return {type == "n" && !child(cell, "f").empty() ? "(a formula that was never worked out)" : ""};
        }
        double number = 0;
        const bool isNumber = std::from_chars(stored.data(), stored.data() + stored.size(), number).ec == std::errc();
        if (type == "s") {
            if (!isNumber || !(number >= 0 && number < static_cast<double>(m_strings.size()))) {
                throw damaged();
            }
            return {m_strings[static_cast<std::size_t>(number)]};
        }
        if (type != "n" || !isNumber) {
            return {type == "b" ? (stored == "1" ? "TRUE" : "FALSE") : cellText(withoutEscapes(stored))};
        }
        const std::size_t style = cell.attribute("s").as_uint();
        return cellShowing(number, style < m_styles.size() ? m_styles[style] : Shown::Number, m_startsIn1904);
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> m_archive{nullptr, zip_discard};
    std::vector<std::string> m_strings;
    std::vector<Shown> m_styles;
    bool m_startsIn1904 = false;
    std::size_t m_unpackedBytes = 0;
    std::size_t m_cells = 0;
};

} // namespace

bool isWorkbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

std::vector<Sheet> readWorkbook(std::string_view bytes) {
    return WorkbookReader(bytes).read();
}

} // namespace tqra
