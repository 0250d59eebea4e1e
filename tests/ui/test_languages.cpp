#include "core/schema/schema.h"
#include "tests/ui/driver.h"
#include "ui/common/language.h"
#include "ui/common/text.h"
#include "ui/figures/figure.h"
#include "ui/plots/fn_plot.h"
#include "ui/report/findings.h"
#include "ui/report/report.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;
using ui::Language;

namespace {

/// Words that no Italian sentence has, and that hardly an English one lacks.
QString englishIn(const QStringList& texts) {
    static const QRegularExpression english(
        R"(\b(the|of|and|is|are|with|from|for|by|not|fires?|deaths?|year|tunnel|traffic|exits?|smoke|speed|people)\b)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression citations("[Bb]y-pass|Memorial Tunnel|Fire 6|\\S*[_/]\\S*|\"[^\"]*\"");
    QStringList found;
    for (const QString& text : texts) {
        if (QString(text).remove(citations).contains(english)) {
            found << text.left(120);
        }
    }
    found.removeDuplicates();
    return found.join('\n');
}

QStringList textsIn(const QWidget& window) {
    QStringList texts;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        texts << widget->accessibleName() << widget->toolTip() << widget->property("title").toString();
        const auto* browser = qobject_cast<const QTextBrowser*>(widget);
        texts << (browser != nullptr ? browser->toPlainText() : widget->property("text").toString()).split('\n');
        const auto* view = qobject_cast<const QAbstractItemView*>(widget);
        for (int row = 0; view != nullptr && row < view->model()->rowCount(); ++row) {
            for (int column = 0; view->model()->hasIndex(row, column); ++column) {
                texts << view->model()->index(row, column).data().toString()
                      << view->model()->headerData(column, Qt::Horizontal).toString();
            }
        }
    }
    for (const QAction* action : window.findChildren<QAction*>()) {
        texts << action->text() << action->toolTip();
    }
    return texts;
}

QStringList textsIn(const ui::Report& report) {
    QStringList texts{report.footer};
    for (const auto& any : report.blocks) {
        std::visit(
            [&](const auto& block) {
                if constexpr (requires { block.text; }) {
                    texts << block.text;
                } else {
                    texts << block.caption;
                }
                if constexpr (requires { block.rows; }) {
                    for (const QStringList& row : block.rows) {
                        texts << row;
                    }
                }
                if constexpr (requires { block.picture; }) {
                    static const QRegularExpression tags("<desc>[^<]*|<[^>]*>");
                    texts << QString(block.picture.svg()).split(tags);
                }
            },
            any);
    }
    return texts;
}

void addTexts(const Input& input, QStringList& texts) {
    for (const std::string& text : {input.label, input.help, input.unit, input.xUnit, input.source.note}) {
        texts << ui::translated(text);
    }
    for (const Choice& choice : input.choices) {
        texts << ui::translated(choice.label);
    }
    for (const Input& member : input.members) {
        addTexts(member, texts);
    }
}

} // namespace

class TestLanguages : public QObject {
    Q_OBJECT

    Sandbox m_sandbox;

private slots:
    void cleanup() {
        QSettings().clear();
        QLocale::setDefault(QLocale::c());
        ui::startInLanguage(Language::English);
    }

    void theEnginesWordsAreItalianAndTheUsersStay() {
        const ui::LanguageScope italian(Language::Italian);
        QStringList texts;
        addTexts(projectSchema(), texts);
        QCOMPARE(englishIn(texts), "");
        Json project = smallProject();
        project["traffic"]["hgv_share"] = 1.5;
        project["traffic"]["Fire 1.5 {0}"] = 1;
        const Diagnostics found = parseProject(project.dump()).diagnostics;
        QCOMPARE(ui::translated(found.at(1).placed()),
                 "riga 1, traffic.hgv_share: 1,5 è fuori intervallo (ammessi: da 0 a 1).");
        QVERIFY(ui::translated(found.at(0).message).startsWith("la chiave sconosciuta \"Fire 1.5 {0}\""));
    }

    void theWindowHasNoEnglishLeft() {
        ui::startInLanguage(Language::Italian);
        Driver driver(smallProject(), true);
        driver.awaitResult();
        QStringList texts = textsIn(driver.window());
        for (const Input& part : projectSchema().members) {
            driver.document().select({"/" + part.key});
            texts << textsIn(driver.window());
        }
        for (const auto& [page, tabs, count] :
             {std::tuple{1, "Grafici", 3}, {2, "Risultati", 4}, {3, "Pagine", 0}, {4, "Pagine", 0}}) {
            driver.clickTab("Pagine", page);
            for (int tab = 0; tab < count; ++tab) {
                driver.clickTab(tabs, tab);
            }
            texts << textsIn(driver.window());
        }
        QVERIFY(texts.contains("&Calcola"));
        QCOMPARE(englishIn(texts), "");
    }

    void norHasTheReport() {
        Json project = smallProject();
        project["studies"] = Json::parse(R"({"samples": 100, "fan_sizing": {"layered_solver": false},
            "sensitivity": {"sobol_points": 8, "inputs": [{"id": "artu_fire_rate"}]},
            "closure": {"plans": [{"id": "night"}]}, "alarp": {"search": {"most_trials": 10}}})");
        project["risk"]["sample_limit"] = 200;
        project["solver"] = {{"layers", 1}, {"cell_length_m", 50}};
        ui::Findings findings(project, "");
        for (const Study& study : studies()) {
            findings.addStudy(study, {});
        }
        findings.complete({}, false);
        QVERIFY(!englishIn(textsIn(ui::composeReport(findings))).isEmpty());
        const ui::LanguageScope italian(Language::Italian);
        QCOMPARE(englishIn(textsIn(ui::composeReport(findings))), "");
    }

    void decadesArePowersOfTenInAnyLocale() {
        for (const Language language : ui::languages) {
            const ui::LanguageScope scope(language);
            ui::Figure figure;
            figure.add(new ui::FnPlot);
            const QString drawn = figure.picture({}).svg();
            QVERIFY(drawn.contains(">-6<") && !drawn.contains("E-06"));
        }
    }

    void theReportsLanguageIsChosenApart() {
        Driver driver(smallProject());
        driver.run();
        driver.clickTab("Pages", 4);
        driver.choose("Language of the report", 2);
        driver.clickTab("Parts of the report", 2);
        QString caption;
        driver.onDialog([&] {
            caption = driver.find<QComboBox>("Figure").itemText(1);
            driver.click("Close");
        });
        driver.click("Style and export all figures");
        QCOMPARE(caption, "Curva F-N per incendi, rispetto al criterio \"Regno Unito (HSE)\".");
        QVERIFY(driver.textOf("Result").startsWith("Final"));
    }

    void theWindowsLanguageIsKeptForTheNextStart() {
        Driver driver;
        driver.answer(QMessageBox::Ok);
        driver.menu("View", "Language > Italiano");
        QVERIFY(driver.lastMessage().contains("al prossimo avvio"));
        QCOMPARE(ui::windowLanguage(), Language::Italian);
    }
};

QTEST_MAIN(TestLanguages)
#include "test_languages.moc"
