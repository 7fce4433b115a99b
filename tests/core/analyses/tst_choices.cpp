#include "core/project/resolver.h"
#include "tests/support/checks.h"

#include <set>

using namespace pb;
using namespace pb::analyses;

class TestChoices : public QObject {
    Q_OBJECT

private slots:
    void everyAnalysisAcceptsItsDefaults()
    {
        const project::Project project = project::defaultProject();
        for (const Analysis& analysis : allAnalyses()) {
            if (analysis.input == Description::Input::Phasors)
                VERIFY_REFUSED(analysis.job(project.choices, contextOf(project, {})), "Open a file of phasors");
            else
                QVERIFY(analysis.job(project.choices, contextOf(project, {})));
            const QStringList keys = io::keysOf(analysis.fields);
            QCOMPARE(std::ssize(std::set(keys.begin(), keys.end())), keys.size());
        }
    }

    void aChoiceOutOfRangeIsNamed()
    {
        project::Project project = project::defaultProject();
        project.of<ComplianceChoices>().phases = 2;
        project.of<SweepChoices>().axes[1].points = 1;
        const Context context = contextOf(project, {});
        VERIFY_REFUSED(analysisOf<ComplianceChoices>().job(project.choices, context), "phases must be one of 1, 3");
        VERIFY_REFUSED(analysisOf<SweepChoices>().job(project.choices, context),
                       "second_points must be a whole number");
    }

    void aSpectrumFromAnotherTimeIsSaidToBeSo()
    {
        project::Project project = project::defaultProject();
        project.scenario = {.durationS = 3, .steps = {{.timeS = 1, .magnitudePct = -100}}};
        const auto warningsAt = [&](double timeS) {
            project.of<HarmonicChoices>().atS = timeS;
            engine::Progress progress;
            return analysisOf<HarmonicChoices>().job(project.choices, contextOf(project, {}))(progress).warnings;
        };
        QVERIFY(warningsAt(0.5).empty());
        VERIFY_CONTAINS(QString::fromStdString(warningsAt(2).at(0).text()), "There is no spectrum at 2 s");
    }

    void settingsNameTheFieldAtFault()
    {
        VERIFY_REFUSED(ComparisonSettings{.reportRate = 0}.validate(), "reportRate must be");
        VERIFY_REFUSED(ComplianceSettings{.profile = nullptr}.validate(), "profile is not set");
        VERIFY_REFUSED(ComplianceSettings{.phases = 2}.validate(), "phases");
        VERIFY_REFUSED(HarmonicSettings{.highestOrder = 0}.validate(), "highestOrder must be");
        VERIFY_REFUSED(SweepSettings{.seeds = 0}.validate(), "seeds must be");
    }

    void defaultsFollowTheSystem()
    {
        project::Project project = project::defaultProject();
        project.setNominal(60);
        const ComplianceSettings settings = project.of<ComplianceChoices>().resolve(contextOf(project, {}));
        QVERIFY(settings.nominalHz == 60 && settings.reportRate == 60 && settings.sampleRateHz == 7680);
    }
};

QTEST_GUILESS_MAIN(TestChoices)
#include "tst_choices.moc"
