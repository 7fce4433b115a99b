#include "core/analyses/signal_export.h"
#include "core/io/formats.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDataStream>

using namespace pb;
using namespace pb::test;

namespace {

using Values = std::vector<double>;

template <typename T>
QByteArray bytesOf(std::initializer_list<T> values, QDataStream::ByteOrder order = QDataStream::LittleEndian)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(order);
    stream.setFloatingPointPrecision(sizeof(T) == 4 ? QDataStream::SinglePrecision : QDataStream::DoublePrecision);
    for (const T value : values)
        stream << value;
    return bytes;
}

io::Recording array(const QByteArray& type, const QByteArray& order, const QByteArray& shape, const QByteArray& values,
                    const io::ReadOptions& options = {.sampleRateHz = 1000})
{
    const QByteArray header = "{'descr': '" + type + "', 'fortran_order': " + order + ", 'shape': (" + shape + "), }\n";
    return io::readRecording(Scratch().write("a.npy", QByteArray("\x93NUMPY\1\0", 8) +
                                                          bytesOf({static_cast<quint16>(header.size())}) + header +
                                                          values),
                             options);
}

QByteArray chunk(const char* name, const QByteArray& body)
{
    return name + bytesOf({static_cast<quint32>(body.size())}) + body;
}

/// Two channels at 400 Hz, with a chunk of no meaning before the samples.
QByteArray wav(quint16 coding, quint16 bits, const QByteArray& values)
{
    const auto frameBytes = static_cast<quint16>(bits / 4);
    const QByteArray format =
        bytesOf<quint16>({coding, 2}) + bytesOf<quint32>({400, 400U * frameBytes}) + bytesOf({frameBytes, bits});
    return chunk("RIFF", "WAVE" + chunk("fmt ", format) + chunk("junk", "1234") + chunk("data", values));
}

io::Recording sound(const QByteArray& bytes)
{
    return io::readRecording(Scratch().write("a.wav", bytes));
}

} // namespace

class TestArrays : public QObject {
    Q_OBJECT

private slots:
    void anArrayGivesAChannelForEachColumnHoweverItIsStored()
    {
        for (const io::Recording& r :
             {array("<f8", "False", "3, 2", bytesOf<double>({1, -4, 2, 5, 3, 6})),
              array(">f4", "True", "3, 2", bytesOf<float>({1, 2, 3, -4, 5, 6}, QDataStream::BigEndian)),
              array(">i2", "False", "3, 2", bytesOf<qint16>({1, -4, 2, 5, 3, 6}, QDataStream::BigEndian)),
              array("|i1", "False", "2, 3", bytesOf<qint8>({1, 2, 3, -4, 5, 6}))}) {
            QCOMPARE(r.analog.size(), 2U);
            QCOMPARE(r.analog[1].values, (Values{-4, 5, 6}));
            QCOMPARE(r.durationS(), 0.002);
        }
        QCOMPARE(array("<u4", "False", "2,", bytesOf<quint32>({4'000'000'000, 7})).analog.at(0).values,
                 (Values{4e9, 7}));
        VERIFY_CONTAINS(warningsOf(array("|u1", "False", "1, 2", "ab").warnings), "each row is taken as a channel");
    }

    void anArrayThatCannotBeUsedSaysWhy()
    {
        VERIFY_REFUSED(array("|u1", "False", "2,", "ab", {}), "a.npy: an array has no sampling rate");
        VERIFY_REFUSED(array("<c16", "False", "2,", "ab"), "astype(float)");
        VERIFY_REFUSED(array("|u1", "False", "1, 1, 2", "ab"), "one or two dimensions");
        VERIFY_REFUSED(array("|u1", "False", "0, 2", ""), "no sample");
        VERIFY_REFUSED(array("<f8", "False", "999999999999999, 999999999999999", "ab"), "ends before");
    }

    // h5py wrote it: Fs = 200, a 3 × 2 matrix v, a text, an empty matrix and a struct.
    void aMatFileOfLevel73IsReadWhoeverWroteIt()
    {
        const QString path = PHASORBENCH_SOURCE_DIR "/tests/data/level-7.3.mat";
        const io::Recording r = io::readRecording(path);
        QCOMPARE(r.analog.size(), 2U);
        QCOMPARE(r.analog[1].name, "v_2");
        QCOMPARE(r.analog[1].values, (Values{-4, 5, 6}));
        QCOMPARE(r.durationS(), 0.01);
        VERIFY_CONTAINS(warningsOf(r.warnings), "of 3 samples: setup.");
        VERIFY_REFUSED(io::readRecording(Scratch().write("a.mat", io::readFile(path, 1 << 20).left(1500))),
                       "a.mat: it starts as a MATLAB file of level 7.3");
    }

    void fullScaleOfAWavFileIsOne()
    {
        for (const QByteArray& bytes :
             {wav(1, 16, bytesOf<qint16>({0, -32768, 0, 8192})), wav(1, 8, bytesOf<quint8>({128, 0, 128, 160})),
              wav(1, 24, QByteArray::fromHex("000000 000080 000000 000020")),
              wav(3, 32, bytesOf<float>({0, -1, 0, 0.25}))}) {
            const io::Recording r = sound(bytes);
            QCOMPARE(r.analog.at(1).values, (Values{-1, 0.25}));
            QCOMPARE(r.durationS(), 1 / 400.0);
        }
        VERIFY_REFUSED(sound(wav(7, 8, "abcd")), "a.wav: its samples are compressed");
        VERIFY_REFUSED(sound(wav(1, 16, "abcd").left(30)), "cannot be used as a WAV file");
        VERIFY_REFUSED(sound("time,v\n0,1\n1,2\n"), "does not start as a WAV file does");
    }

    void aWrittenWavFileStaysWithinFullScaleAndKeepsItsUnit()
    {
        const Scratch scratch;
        analyses::exportSignal(engine::Source({.unit = "kV", .phases = 3, .durationS = 0.1, .magnitude = 230}),
                               {scratch.path("a.wav")});
        const io::Recording own = sound(scratch.read("a.wav"));
        QCOMPARE(own.analog.at(2).unit, "kV");
        VERIFY_NEAR(own.analog[2].values.at(0), -115 * dsp::sqrt2, 1e-6);
        VERIFY_NEAR(sound(scratch.read("a.wav").replace("PhasorBench", "Other maker")).analog[0].values.at(0), 0.9,
                    1e-8);
        VERIFY_REFUSED(analyses::exportSignal(engine::Source({.sampleRateHz = 4266.7}), {scratch.path("b.wav")}),
                       "whole sampling rate");
    }
};

QTEST_GUILESS_MAIN(TestArrays)
#include "tst_arrays.moc"
