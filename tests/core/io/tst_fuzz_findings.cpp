#include "core/io/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/checks.h"

#include <QDir>

using namespace pb;
using namespace pb::test;

class TestFuzzFindings : public QObject {
    Q_OBJECT

private slots:
    // Otherwise the fuzzer would start from inputs that stop at the first check.
    void everySeedIsValid()
    {
        for (const fuzz::Target& target : fuzz::targets()) {
            for (const QByteArray& seed : target.seeds())
                QCOMPARE(errorFrom([&] { target.parse(seed); }), "(no error)");
        }
    }

    void whatTheFuzzerFoundIsReadOrRefused()
    {
        for (const fuzz::Target& target : fuzz::targets()) {
            for (const QFileInfo& file :
                 QDir(PHASORBENCH_SOURCE_DIR "/tests/data/findings").entryInfoList({target.name + "-*"}))
                QVERIFY_THROWS_NO_EXCEPTION(
                    static_cast<void>(errorFrom([&] { target.parse(io::readFile(file.filePath(), 100'000)); })));
        }
    }
};

QTEST_GUILESS_MAIN(TestFuzzFindings)
#include "tst_fuzz_findings.moc"
