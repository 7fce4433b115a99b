#include "core/estimators/registry.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

class TestSpec : public QObject {
    Q_OBJECT

private slots:
    void readsAndSpellsSettings()
    {
        const estimators::Spec spec = estimators::parseSpec(" twls-tracked: cycles=2 , order=2,window=Hann");
        QCOMPARE(spec.real("cycles"), 2.0);
        QCOMPARE(spec.text(), "twls-tracked:cycles=2,window=hann");
        QCOMPARE(spec.fullText(), "twls-tracked:cycles=2,order=2,window=hann");
        QVERIFY(estimators::parseSpec(spec.fullText()) == spec);
    }

    void explainsEachMistake()
    {
        VERIFY_REFUSED(estimators::parseSpec("fft"), "The estimators are dft, twls");
        VERIFY_REFUSED(estimators::parseSpec("twls:cycle=2"), "its settings are cycles, order, window");
        VERIFY_REFUSED(estimators::parseSpec("twls:cycles=13"), "cycles must be a number from 1 to 12");
        VERIFY_REFUSED(estimators::parseSpec("twls:order=1.5"), "whole number");
        VERIFY_REFUSED(estimators::parseSpec("twls:window=kaiser"), "one of hamming, hann, rectangular");
        VERIFY_REFUSED(estimators::parseSpec("twls:order"), "key=value");
        VERIFY_REFUSED(estimators::parseSpec("twls:order=1,order=2"), "twice");
        VERIFY_REFUSED(estimators::parseSpec("twls:cycles=1,order=4")
                           .make({.sampleRateHz = 400, .nominalHz = 50, .reportRate = 50}),
                       "too short for this order");
        VERIFY_REFUSED(estimators::parseSpec("dft").make({.sampleRateHz = 200, .nominalHz = 50, .reportRate = 50}),
                       "8 samples a cycle");
    }
};

QTEST_GUILESS_MAIN(TestSpec)
#include "tst_spec.moc"
