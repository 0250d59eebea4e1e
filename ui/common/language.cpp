#include "ui/common/language.h"

#include "core/model/project.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

#include <atomic>

namespace tqra::ui {
namespace {

constexpr const char* windowKey = "language";

QLocale localeOf(Language language) {
    return language == Language::Italian ? QLocale(QLocale::Italian, QLocale::Italy)
                                         : QLocale(QLocale::English, QLocale::UnitedKingdom);
}

/// Stays installed and answers by `current`, since installing a translator would tell every open window to change.
class Switch final : public QTranslator {
public:
    std::atomic<Language> current = Language::English;
    Language ofWindow = Language::English;
    QLocale localeOfWindow;

    static Switch& ofApplication() {
        constexpr const char* name = "languageSwitch";
        auto* found = QCoreApplication::instance()->findChild<QTranslator*>(name, Qt::FindDirectChildrenOnly);
        return found != nullptr ? static_cast<Switch&>(*found) : *new Switch(name);
    }

    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* text, const char* comment, int count) const override {
        if (current == Language::English) {
            return {};
        }
        const QString own = m_own.translate(context, text, comment, count);
        return own.isEmpty() ? m_ofQt.translate(context, text, comment, count) : own;
    }

private:
    explicit Switch(const char* name) : QTranslator(QCoreApplication::instance()) {
        setObjectName(name);
        std::ignore = m_own.load(":/translations/tunnelqra_it.qm");
        std::ignore = m_ofQt.load("qtbase_it", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        QCoreApplication::installTranslator(this);
    }

    QTranslator m_own;
    QTranslator m_ofQt;
};

} // namespace

QString codeOf(Language language) {
    return language == Language::Italian ? "it" : "en";
}

std::optional<Language> languageWithCode(const QString& code) {
    const auto* found = std::ranges::find(languages, code, codeOf);
    return found != languages.end() ? std::optional(*found) : std::nullopt;
}

QString nameOf(Language language) {
    return language == Language::Italian ? "Italiano" : "English";
}

Language windowLanguage() {
    const auto ofSystem = languageWithCode(QLocale::system().uiLanguages().value(0).left(2));
    return languageWithCode(QSettings().value(windowKey).toString()).value_or(ofSystem.value_or(Language::English));
}

void saveWindowLanguage(Language language) {
    QSettings().setValue(windowKey, codeOf(language));
}

std::optional<Language> reportLanguageOf(const Project& project) {
    if (!project.report.language && !project.jurisdiction) {
        return std::nullopt;
    }
    const bool isItalian = project.report.language ? project.report.language == ReportLanguage::Italian
                                                   : project.jurisdiction == Jurisdiction::Italy;
    return isItalian ? Language::Italian : Language::English;
}

void startInLanguage(Language language) {
    // English serves every other country too, so it keeps the system's numbers.
    if (language != Language::English) {
        QLocale::setDefault(localeOf(language));
    }
    Switch& translator = Switch::ofApplication();
    translator.current = translator.ofWindow = language;
    translator.localeOfWindow = QLocale();
}

Language currentLanguage() {
    return Switch::ofApplication().current;
}

LanguageScope::LanguageScope(std::optional<Language> language)
    : LanguageScope(language.value_or(Switch::ofApplication().ofWindow),
                    language ? localeOf(*language) : Switch::ofApplication().localeOfWindow) {}

LanguageScope::LanguageScope(Language language, const QLocale& numbers) : m_before(currentLanguage()) {
    Switch::ofApplication().current = language;
    QLocale::setDefault(numbers);
}

LanguageScope::~LanguageScope() {
    Switch::ofApplication().current = m_before;
    QLocale::setDefault(m_localeBefore);
}

} // namespace tqra::ui
