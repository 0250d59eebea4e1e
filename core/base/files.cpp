#include "core/base/files.h"

#include "core/base/diagnostic.h"

#include <boost/locale/encoding_utf.hpp>

#include <array>
#include <cerrno>
#include <fstream>
#include <random>
#include <system_error>

namespace tqra {
namespace {

namespace fs = std::filesystem;
using boost::locale::conv::utf_to_utf;

/// The usual causes are in words of our own, so that they follow the window's language.
Message causeOf(std::error_code error) {
    if (error == std::errc::no_such_file_or_directory) {
        return Message("there is no such file or folder");
    }
    if (error == std::errc::permission_denied || error == std::errc::read_only_file_system) {
        return Message("access is denied");
    }
    return error == std::errc::no_space_on_device ? Message("the disk is full") : Message::verbatim(error.message());
}

Message lastSystemError() {
    return causeOf({errno, std::generic_category()});
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    std::u16string units;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const auto high = static_cast<unsigned char>(bytes[bigEndian ? at : at + 1]);
        const auto low = static_cast<unsigned char>(bytes[bigEndian ? at + 1 : at]);
        units.push_back(static_cast<char16_t>(high << 8U | low));
    }
    return utf_to_utf<char>(units);
}

std::string fromWindows1252(std::string_view bytes) {
    // Only these 32 codes differ from Latin-1.
    constexpr std::u16string_view from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    std::u16string units;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        units.push_back(code >= 0x80 && code < 0xA0 ? from0x80[code - 0x80] : code);
    }
    return utf_to_utf<char>(units);
}

} // namespace

void requireWithinFileLimit(std::size_t bytes) {
    constexpr std::size_t maxFileMb = 50;
    if (bytes > maxFileMb * 1000 * 1000) {
        throw InputError(Message("the file is too large (allowed: up to {0} MB).", maxFileMb));
    }
}

std::string readBytes(const fs::path& file) {
    std::error_code ignored;
    if (fs::is_directory(file, ignored)) {
        throw InputError(Message("this is a folder, not a file."));
    }
    std::ifstream stream(file, std::ios::binary);
    if (!stream) {
        throw InputError(Message("the file cannot be opened: {0}.", lastSystemError()));
    }
    // In pieces, because a pipe has no size to ask for.
    std::string bytes;
    std::array<char, 1U << 16U> piece{};
    while (stream.read(piece.data(), piece.size()) || stream.gcount() > 0) {
        bytes.append(piece.data(), static_cast<std::size_t>(stream.gcount()));
        requireWithinFileLimit(bytes.size());
    }
    if (stream.bad()) {
        throw InputError(Message("the file cannot be read: {0}.", lastSystemError()));
    }
    return bytes;
}

std::string decodeText(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return fromUtf16(bytes.substr(2), bytes[0] == '\xFE');
    }
    if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
        return fromUtf16(bytes, bytes[0] == '\0');
    }
    while (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.remove_prefix(3);
    }
    try {
        return utf_to_utf<char>(bytes.data(), bytes.data() + bytes.size(), boost::locale::conv::stop);
    } catch (const boost::locale::conv::conversion_error&) {
        return fromWindows1252(bytes);
    }
}

void writeAtomically(const fs::path& file, std::string_view bytes) {
    std::error_code error;
    const fs::path target = fs::is_symlink(file, error) ? fs::weakly_canonical(file, error) : file;
    fs::path draft = target;
    draft += "." + std::to_string(std::random_device{}()) + ".part";
    const auto fail = [&](const Message& cause) {
        fs::remove(draft, error);
        throw Failure(Message("{0} was not written: {1}.", toUtf8(file), cause));
    };
    const fs::file_status existing = fs::status(target, error);
    if (fs::exists(existing) && !fs::is_regular_file(existing)) {
        fail(Message("it is not an ordinary file"));
    }
    // A rename would replace it all the same.
    if (fs::exists(existing) && (existing.permissions() & fs::perms::owner_write) == fs::perms::none) {
        fail(Message("it is read-only"));
    }
    std::ofstream stream(draft, std::ios::binary);
    stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    stream.close();
    if (!stream) {
        fail(lastSystemError());
    }
    if (fs::exists(existing)) {
        fs::permissions(draft, existing.permissions(), error);
    }
    fs::rename(draft, target, error);
    if (error) {
        // The folder took the draft, so it is the file that resists. On Windows, one that is open does.
        const bool resists = error == std::errc::permission_denied || error == std::errc::device_or_resource_busy;
        fail(resists ? Message("it is protected, or open in another program; close it there") : causeOf(error));
    }
}

fs::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string toUtf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

} // namespace tqra
