#include "ui/common/text.h"

#include "core/base/diagnostic.h"
#include "core/model/project.h"
#include "core/model/stationing.h"
#include "ui/common/language.h"

#include <QCoreApplication>
#include <QLabel>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace tqra::ui {
namespace {

QString localText(double value, char format, int precision) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
    return locale.toString(value, format, precision).toLower();
}

} // namespace

QString qs(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

QString translated(const std::string& engineText) {
    return QCoreApplication::translate("Engine", engineText.c_str());
}

Wording wordingOfWindow() {
    return {.translate = [](const std::string& words) { return translated(words).toStdString(); },
            .decimalComma = QLocale().decimalPoint() == ","};
}

namespace {

/// The article before a percentage follows the sound of its number: il 5 %, l'8 %, lo 0,5 %.
QString withItalianArticles(QString text) {
    static const QRegularExpression article(R"(\b([Ii]l|del|al|dal|nel|sul) (?=(0|1|8|11|8\d)(,\d+)? %))");
    for (QRegularExpressionMatch found = article.match(text); found.hasMatch(); found = article.match(text)) {
        const QString stem = found.captured(1) == "il"   ? "l"
                             : found.captured(1) == "Il" ? "L"
                                                         : found.captured(1) + 'l';
        text.replace(found.capturedStart(), found.capturedLength(), stem + (found.captured(2) == "0" ? "o " : "'"));
    }
    return text;
}

} // namespace

QString translated(const Message& message) {
    const QString text = qs(message.text(wordingOfWindow()));
    return currentLanguage() == Language::Italian ? withItalianArticles(text) : text;
}

QString causeOf(const std::exception& error) {
    if (const auto* failure = dynamic_cast<const Failure*>(&error)) {
        return translated(failure->message());
    }
    const auto* refusal = dynamic_cast<const InputError*>(&error);
    if (refusal == nullptr) {
        return QString::fromUtf8(error.what());
    }
    constexpr qsizetype mostListed = 8;
    QStringList lines;
    for (const Diagnostic& diagnostic : refusal->diagnostics()) {
        if (diagnostic.severity == Severity::Error) {
            lines << translated(diagnostic.placed());
        }
    }
    if (const qsizetype more = lines.size() - mostListed; more > 0) {
        lines = lines.first(mostListed) << QCoreApplication::translate("Errands", "And %1 more.").arg(more);
    }
    return lines.join('\n');
}

QString nameOf(const DesignOption& option) {
    return qs(option.name.empty() ? option.id : option.name);
}

QString exactText(double value) {
    return localText(value, 'g', 12);
}

QString figureText(double value) {
    if (std::abs(value) >= 100) {
        return localText(value, 'f', 0);
    }
    return value != 0 && std::abs(value) < 1e-3 ? localText(value, 'e', 2) : localText(value, 'g', 3);
}

QString scientificText(double value) {
    return value != 0 ? localText(value, 'e', 2) : QStringLiteral("0");
}

QStringList columnTexts(const std::vector<double>& values) {
    double least = std::numeric_limits<double>::max();
    double most = 0;
    for (const double value : values) {
        least = value != 0 ? std::min(least, std::abs(value)) : least;
        most = std::isfinite(value) ? std::max(most, std::abs(value)) : most;
    }
    const auto decade = [](double value) { return static_cast<int>(std::floor(std::log10(value))); };
    int decimals = most > 0 ? std::max(0, std::min(2 - decade(least), 4 - decade(most))) : 0;
    const bool isScientific = most > 0 && (least < 1e-3 || most >= 1e15 || decade(least) + decimals < 0);
    const auto allEndBefore = [&](int place) {
        return std::ranges::all_of(values, [&](double value) {
            const double shifted = value * std::pow(10, place - 1);
            return std::abs(shifted - std::round(shifted)) < 1e-9;
        });
    };
    while (!isScientific && decimals > 0 && allEndBefore(decimals)) {
        --decimals;
    }
    QStringList texts;
    for (const double value : values) {
        // Spaces group the thousands, as a point or a comma could be read in two ways.
        QString text = isScientific ? scientificText(value) : localText(value + 0.0, 'f', decimals);
        for (qsizetype at = text.size() - 3; decimals == 0 && !isScientific && most >= 1e4 && at > (value < 0 ? 1 : 0);
             at -= 3) {
            text.insert(at, QChar::Nbsp);
        }
        texts << text;
    }
    return texts;
}

QString wordsOf(const std::string& id) {
    QString words = translated(qs(id).replace('_', ' ').toStdString());
    static const QRegularExpression megawatts(R"((?<=\d )mw$)");
    return words.replace(0, 1, words.left(1).toUpper()).replace(megawatts, "MW");
}

QString percentText(double share) {
    const double percent = 100 * share;
    if (percent > 0 && percent < 0.05) {
        return QStringLiteral("<\u00a0%1\u00a0%").arg(exactText(0.1));
    }
    return localText(percent, 'f', std::abs(percent) < 9.95 ? 1 : 0) + QStringLiteral("\u00a0%");
}

QString clockText(double timeS) {
    const long seconds = std::lround(std::abs(timeS));
    return QStringLiteral("%1%2:%3")
        .arg(timeS <= -0.5 ? "-" : "")
        .arg(seconds / 60)
        .arg(seconds % 60, 2, 10, QChar('0'));
}

QString metresText(double lengthM) {
    return exactText(std::round(lengthM * 100) / 100) + QStringLiteral("\u00a0m");
}

QString stationText(const Stationing& stationing, double chainageM) {
    return stationing.isPlain() ? exactText(chainageM)
                                : qs(stationing.text(chainageM)).replace('.', QLocale().decimalPoint());
}

QString chainageText(const Stationing& stationing, double chainageM) {
    return stationing.isPlain() ? metresText(chainageM) : stationText(stationing, chainageM);
}

QString withUnit(const QString& label, const QString& unit) {
    return unit.isEmpty() ? label : QStringLiteral("%1 (%2)").arg(label, unit);
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

} // namespace tqra::ui
