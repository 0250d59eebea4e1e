#include "core/io/table.h"
#include "core/model/diagnostic.h"

#include <QStringEncoder>
#include <QTest>

using namespace tqra;

namespace {

constexpr std::array<std::string_view, 2> columns{"time_s", "height_m"};

} // namespace

class TestTable : public QObject {
    Q_OBJECT

private slots:
    void asPeopleSaveIt_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("clean") << QByteArray("time_s,height_m\n1200,1.5\n0,-2\n");
        QTest::newRow("Windows") << QByteArray("\xEF\xBB\xBFtime_s,height_m\r\n1200,1.5\r\n0,-2");
        QTest::newRow("Italian") << QByteArray("Sonde;;\n\nTime (s);Nota;HEIGHT_M\n1.200;perch\xE8;1,5\n;;\n0;;-2\n");
        QTest::newRow("quoted") << QByteArray(
            "\"height_m\", \"a, \"\"b\"\"\", \"time_s\"\n1.5,\"two\nlines\",\"1,200\"\n-2,,0\n");
        QTest::newRow("tabs") << QByteArray("time_s\theight_m\r 1 200 \t1.5E+00\r+0\t\u22122\r");
        QTest::newRow("UTF-16") << QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
            u"time_s\theight_m\r\n1200\t1,5\r\n0\t-2\r\n"));
    }

    void asPeopleSaveIt() {
        QFETCH(QByteArray, bytes);
        const std::vector<NumberRow> rows = readNumberColumns(bytes.toStdString(), columns);
        QCOMPARE(rows.size(), 2U);
        QCOMPARE(rows[0].values, (std::vector<double>{1200, 1.5}));
        QCOMPARE(rows[1].values, (std::vector<double>{0, -2}));
    }

    void faultsNameTheLineAndColumn() {
        for (const auto& [text, expected] :
             {std::pair{"time_s,height_m\n1,2\n\n3,high\n", "line 4: column height_m: \"high\" is not a number"},
              {"time_s,height_m\n1\n", "line 2: column height_m: \"\" is not a number"},
              {"time_s,height_m\nnan,1\n", "\"nan\" is not a number"},
              {"time_s;height_m\n1.200;2\n", "\"1.200\" may be a decimal or a number of thousands"},
              {"time_s;height_m\n1,5;2.5\n", "\"2.5\" is not a number with a decimal comma"},
              {"time_s,height_m\n60,1,5\n", "line 2: this row has more cells"},
              {"time_s,height_m,Time_s\n", "two columns named time_s"},
              {"t,z\n1,2\n", "no row has the headings time_s, height_m"}}) {
            QString message;
            try {
                std::ignore = readNumberColumns(text, columns);
            } catch (const InputError& error) {
                message = error.what();
            }
            QVERIFY2(message.contains(expected), qPrintable(message));
        }
    }

    void textStaysText() {
        QCOMPARE(csvText("=1+1"), "'=1+1");
        QCOMPARE(csvText("O'Neill, \"x\""), "\"O'Neill, \"\"x\"\"\"");
        QCOMPARE(csvText("bus"), "bus");
    }
};

QTEST_APPLESS_MAIN(TestTable)
#include "test_table.moc"
