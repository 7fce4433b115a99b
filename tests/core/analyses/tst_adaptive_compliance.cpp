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
        const auto add = [](const char* id, PerformanceClass performanceClass, int nominalHz, int rate, int phases,
                            int snrDb) {
            QTest::addRow("%s %s, %d Hz, %d/s, %d phases, %d dB", id, nameOf(performanceClass).c_str(), nominalHz, rate,
                          phases, snrDb)
                << analyses::ComplianceSettings{.estimators = {estimators::parseSpec("adaptive-taylor")},
                                                .profile = standards::findProfile(id),
                                                .performanceClass = performanceClass,
                                                .nominalHz = 1.0 * nominalHz,
                                                .reportRate = rate,
                                                .sampleRateHz = 128.0 * nominalHz,
                                                .phases = phases,
                                                .noise = snrDb > 0 ? std::optional(signal::Noise{.snrDb = 1.0 * snrDb})
                                                                   : std::nullopt};
        };
        constexpr auto ieee = "iec-60255-118-1";
        for (const PerformanceClass performanceClass : {PerformanceClass::P, PerformanceClass::M}) {
            for (const auto& [nominalHz, rates] :
                 {std::pair(50, std::vector{10, 25, 50, 100}), {60, {10, 12, 15, 20, 30, 60, 120}}}) {
                for (const int rate : rates)
                    add(ieee, performanceClass, nominalHz, rate, 1, 0);
                add(ieee, performanceClass, nominalHz, nominalHz, 1, 60);
            }
        }
        add(ieee, PerformanceClass::P, 60, 60, 3, 80);
        add("gb-26862", PerformanceClass::P, 50, 50, 1, 0);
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
