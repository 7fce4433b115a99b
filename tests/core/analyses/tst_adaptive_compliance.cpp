#include "core/analyses/compliance/compliance.h"
#include "core/estimators/registry.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

class TestAdaptiveCompliance : public QObject {
    Q_OBJECT

private slots:
    void itPasses_data()
    {
        QTest::addColumn<analyses::ComplianceSettings>("settings");
        using standards::PerformanceClass;
        const auto add = [](const char* id, PerformanceClass performanceClass, int nominalHz, int phases, int snrDb) {
            QTest::addRow("%s %s, %d Hz, %d phases, %d dB", id, nameOf(performanceClass).c_str(), nominalHz, phases,
                          snrDb)
                << analyses::ComplianceSettings{{estimators::parseSpec("adaptive-taylor")},
                                                standards::findProfile(id),
                                                performanceClass,
                                                1.0 * nominalHz,
                                                nominalHz,
                                                128.0 * nominalHz,
                                                phases,
                                                snrDb > 0 ? std::optional(signal::Noise{1.0 * snrDb}) : std::nullopt};
        };
        for (const PerformanceClass performanceClass : {PerformanceClass::P, PerformanceClass::M}) {
            for (const int nominalHz : {50, 60}) {
                for (const int snrDb : {0, 80, 60})
                    add("iec-60255-118-1", performanceClass, nominalHz, 1, snrDb);
            }
            add("iec-60255-118-1", performanceClass, 60, 3, 80);
        }
        add("gb-26862", PerformanceClass::P, 50, 1, 0);
    }

    void itPasses()
    {
        QFETCH(analyses::ComplianceSettings, settings);
        engine::Progress progress;
        const analyses::Compliance result = analyses::runCompliance(settings, progress);
        QVERIFY(result.notTested().empty());
        for (std::size_t r = 0; r < result.requirements.size(); ++r) {
            for (const analyses::Check& check : result.verdicts.front().tests[r].checks)
                QVERIFY2(check.passes(), qPrintable(QString("%1 uses %2 of its limit")
                                                        .arg(nameOf(result.requirements[r].test).label.text().c_str())
                                                        .arg(check.shareOfLimit())));
        }
    }
};

QTEST_GUILESS_MAIN(TestAdaptiveCompliance)
#include "tst_adaptive_compliance.moc"
