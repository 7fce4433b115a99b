#include "core/text.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

class TestText : public QObject {
    Q_OBJECT

private slots:
    void parsesWholeNumbersOnly()
    {
        QCOMPARE(parseNumber(" +0012.50 "), 12.5);
        QCOMPARE(parseNumber("0."), 0.0);
        QCOMPARE(parseNumber("-1E-3"), -0.001);
        for (const char* text : {"", "1,5", "1x", "nan", "inf", "1e999", "+-1", "0x10"})
            QVERIFY2(!parseNumber(text), text);
    }

    void shortDecimalsRoundAsQtRoundsThem()
    {
        std::mt19937_64 random(1);
        for (int i = 0; i < 20'000; ++i) {
            QByteArray text = QByteArray::number(qulonglong{random() >> (random() % 60)});
            text.insert(static_cast<qsizetype>(random() % (text.size() + 1)), '.').prepend(i % 2 == 0 ? "-" : "");
            QVERIFY2(parseNumber(text.toStdString()) == text.toDouble(), text);
        }
        for (const char* text : {".", "-", "-.", "1.2.3", "--1"})
            QVERIFY2(!parseNumber(text), text);
    }

    void valuesStayTextInMessages()
    {
        QCOMPARE(msg("%1 and %2 at 5 %", "%2", 1.5).text(), "%2 and 1.5 at 5 %");
        const auto shout = [](const std::string& pattern) { return pattern + '!'; };
        QCOMPARE(msg("%1 %2", "name", msg("inner")).text(shout), "name inner!!");
    }

    void quotingCutsBetweenCharacters()
    {
        const std::string cut = inQuotes("a" + QString(40, u'母').toStdString());
        QVERIFY(QByteArray::fromStdString(cut).isValidUtf8());
        QVERIFY(cut.ends_with("…\""));
    }
};

QTEST_GUILESS_MAIN(TestText)
#include "tst_text.moc"

#include <random>
