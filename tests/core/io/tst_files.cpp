#include "core/analyses/provenance.h"
#include "core/analyses/signal_export.h"
#include "core/io/text/json.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

std::string sha256sum(const QString& path)
{
    return runProgram("sha256sum", {path}).out.left(64).toStdString();
}

} // namespace

class TestFiles : public QObject {
    Q_OBJECT

private slots:
    void theChecksumIsOfTheWholeFileHoweverItIsRead()
    {
        const Scratch scratch;
        std::mt19937 random(3);
        QByteArray bytes(300'000, '\0');
        std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
        const QString path = scratch.write("noise", bytes);
        for (int trial = 0; trial < 20; ++trial) {
            io::InputFile file(path);
            for (int step = 0; step < trial; ++step) {
                const auto count = static_cast<qint64>(random() % (1U << random() % 17));
                if (random() % 3 == 0)
                    QVERIFY(file.seek(static_cast<qint64>(random() % 300'000)));
                const QByteArray expected = bytes.mid(file.pos(), count);
                QCOMPARE(random() % 2 == 0 ? file.read(count) : file.peek(count), expected);
            }
            QCOMPARE(file.finish().sha256, sha256sum(path));
        }
    }

    void aResultQuotesTheBytesThatItWasMadeFrom()
    {
        const Scratch scratch;
        for (const QString name : {"a.cfg", "b.cff", "c.csv"}) {
            analyses::exportSignal(engine::Source({.durationS = 1}), {scratch.path(name), {.revision = 2013}});
            const engine::Source source(std::make_shared<const io::Recording>(io::readRecording(scratch.path(name))),
                                        {});
            const QString last = source.recording()->files.back();
            const std::string asRead = sha256sum(last);
            scratch.write(QFileInfo(last).fileName(), "something else");
            QCOMPARE(analyses::sourceJson(source)["files"].toArray().last().toObject()["sha256"], io::toJson(asRead));
        }
    }

    void anInputIsNotReplacedByAnyPath()
    {
        const Scratch scratch;
        QVERIFY(QDir(scratch.path("")).mkpath("in/deep"));
        const QString input = scratch.write("in/a.txt", "kept");
        QVERIFY(QFile::link(scratch.path("in/deep"), scratch.path("door")) && QFile::link(input, scratch.path("soft")));
        QCOMPARE(runProgram("ln", {input, scratch.path("hard")}).exitCode, 0);
        QCOMPARE(io::readFile(scratch.path("soft"), 100), "kept");
        for (const char* name : {"in/a.txt", "in/./deep/../a.txt", "door/../a.txt", "soft", "hard"})
            VERIFY_REFUSED(io::writeFile(scratch.path(name), "lost"), "this is an input");
        QCOMPARE(scratch.read("in/a.txt"), "kept");
        io::writeFile(scratch.path("a.txt"), "another");
    }

    void aDocumentReplacesOnlyAnInputOfItsOwnFormat()
    {
        const Scratch scratch;
        const QString path = scratch.write("a.json", R"({"format": "one"})");
        io::protect({path});
        VERIFY_REFUSED(io::writeDocument(path, R"({"format": "other"})"), "this is an input");
        io::writeDocument(path, R"({"format": "one", "edited": true})");
        QVERIFY(io::JsonNode::load(path)["edited"].flag());
    }

    void aTruthIsNotWrittenOntoItsOwnSignal()
    {
        const Scratch scratch;
        VERIFY_REFUSED(analyses::exportSignal(engine::Source({.durationS = 0.1}),
                                              {.path = scratch.path("a.cfg"), .truthPath = scratch.path("./a.dat")}),
                       "a file each");
    }
};

QTEST_GUILESS_MAIN(TestFiles)
#include "tst_files.moc"
