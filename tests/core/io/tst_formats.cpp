#include "core/analyses/signal_export.h"
#include "core/io/formats.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

class TestFormats : public QObject {
    Q_OBJECT

private slots:
    void whateverIsWrittenIsReadBackAndOffered()
    {
        const Scratch scratch;
        for (const io::Format& format : io::formats()) {
            for (const QString& extension : format.writtenExtensions) {
                const QString path = scratch.path(extension + u'.' + extension.toUpper());
                analyses::exportSignal(engine::Source({.durationS = 0.2, .magnitude = 70}), {path, {.revision = 2013}});
                QCOMPARE(&io::formatOf(path, io::Content::Samples), &format);
                VERIFY_NEAR(statisticsOf(io::readRecording(path, {.sampleRateHz = 6400}).analog.at(0)).rms.value(), 70,
                            1e-3);
                VERIFY_CONTAINS(io::filePatterns(io::Content::Samples), "*." + extension);
                VERIFY_CONTAINS(runBench({"generate", "--help"}).out, u'.' + extension);
            }
            VERIFY_CONTAINS(runBench({"info", "--help"}).out, format.name.c_str());
        }
    }

    void theFirstBytesDecideWhereTheNameDoesNot()
    {
        const Scratch scratch;
        for (const auto& [name, format] :
             {std::pair("a.cff", "COMTRADE"), std::pair("b.csv", "CSV"), std::pair("c.wav", "WAV")}) {
            analyses::exportSignal(engine::Source({.durationS = 0.2}), {scratch.path(name), {.revision = 2013}});
            const QString path = scratch.write("download.1", scratch.read(name));
            QCOMPARE(io::formatOf(path, io::Content::Samples).name, format);
            QCOMPARE(io::readRecording(path).samples(), 1280U);
        }
    }

    void anUnknownFileIsAnsweredWithTheFormats()
    {
        const Scratch scratch;
        const QString path = scratch.write("a.bin", QByteArray("ELF\0\0\0\1\2\3 and so on", 19));
        VERIFY_REFUSED(io::readRecording(path), "a.bin: this is not a COMTRADE, zipped COMTRADE, WAV, MATLAB, NumPy, "
                                                "PSCAD, pcap, C37.118.2 or CSV file (*.cfg");
        VERIFY_REFUSED(io::readRecording(scratch.write("a.xlsx", "PK\3\4")), "Save the sheet as CSV");
    }
};

QTEST_GUILESS_MAIN(TestFormats)
#include "tst_formats.moc"
