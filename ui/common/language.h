#pragma once

#include <QLocale>

#include <array>
#include <optional>

namespace tqra {
struct Project;
}

namespace tqra::ui {

enum class Language { English, Italian };
inline constexpr std::array languages{Language::English, Language::Italian};

/// "en" or "it"
[[nodiscard]] QString codeOf(Language language);
[[nodiscard]] std::optional<Language> languageWithCode(const QString& code);
/// In that language itself.
[[nodiscard]] QString nameOf(Language language);

/// The one that the user has chosen, or else the system's.
[[nodiscard]] Language windowLanguage();
void saveWindowLanguage(Language language);
/// The project's own, or its jurisdiction's; nothing if it has neither.
[[nodiscard]] std::optional<Language> reportLanguageOf(const Project& project);

/// To be called once, before any window is made.
void startInLanguage(Language language);
[[nodiscard]] Language currentLanguage();

/// While it lasts, words and numbers are in this language or, given none, the window's. For the main thread only.
class LanguageScope {
public:
    explicit LanguageScope(std::optional<Language> language);
    LanguageScope(Language language, const QLocale& numbers);
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;
    ~LanguageScope();

private:
    Language m_before;
    QLocale m_localeBefore;
};

} // namespace tqra::ui
