#include "core/base/files.h"
#include "tests/fuzz/readers.h"
#include "tests/support/paths.h"

#include <QTest>

#include <map>

using namespace tqra;

const std::map<std::string, void (*)(std::string_view)> readers{{"project", fuzz::project},
                                                                {"table", fuzz::table},
                                                                {"fds", fuzz::fds},
                                                                {"landxml", fuzz::landxml},
                                                                {"ifc", fuzz::ifc}};

/// Replays the fuzzers' seeds, and every input with which they found a fault.
class TestFuzzInputs : public QObject {
    Q_OBJECT

private slots:
    void eachIsReadOrRefused_data() {
        QTest::addColumn<QString>("reader");
        QTest::addColumn<QByteArray>("bytes");
        for (const auto& [reader, read] : readers) {
            for (const auto& file :
                 std::filesystem::directory_iterator(testing::sourceFolder() / "tests/fuzz/inputs" / reader)) {
                QTest::addRow("%s/%s", reader.c_str(), toUtf8(file.path().filename()).c_str())
                    << QString::fromStdString(reader) << QByteArray::fromStdString(readBytes(file));
            }
        }
    }

    void eachIsReadOrRefused() {
        QFETCH(QString, reader);
        QFETCH(QByteArray, bytes);
        QVERIFY_THROWS_NO_EXCEPTION(readers.at(reader.toStdString())(bytes.toStdString()));
    }
};

QTEST_APPLESS_MAIN(TestFuzzInputs)
#include "test_fuzz_inputs.moc"
