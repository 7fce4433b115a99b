#include "core/io/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/checks.h"

#include <QDir>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

/// With up to two bytes somewhere replaced by a few others.
QByteArray damaged(QByteArray bytes, std::mt19937& random)
{
    const QByteArrayList words{"", "7", "-", ",", "\n", "e300", "\xFF"};
    const auto below = [&](qsizetype count) { return static_cast<qsizetype>(random()) % count; };
    const qsizetype at = below(bytes.size());
    const qsizetype length = below(3);
    return bytes.replace(at, length, words[below(words.size())]);
}

} // namespace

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

    // Anything but an InputError ends the test.
    void findingsAndDamagedSeedsAreReadOrRefused()
    {
        std::mt19937 random(5);
        for (const fuzz::Target& target : fuzz::targets()) {
            QList<QByteArray> inputs;
            for (const QFileInfo& file :
                 QDir(PHASORBENCH_SOURCE_DIR "/tests/data/findings").entryInfoList({target.name + "-*"}))
                inputs << io::readFile(file.filePath(), 100'000);
            for (const QByteArray& seed : target.seeds()) {
                for (int trial = 0; trial < 40; ++trial)
                    inputs << damaged(seed, random);
            }
            const auto read = std::ranges::count_if(inputs, [&](const QByteArray& input) {
                return errorFrom([&] { target.parse(input); }) == u"(no error)";
            });
            QVERIFY2(read > 0 && read < inputs.size(), qPrintable(target.name));
        }
    }
};

QTEST_GUILESS_MAIN(TestFuzzFindings)
#include "tst_fuzz_findings.moc"
