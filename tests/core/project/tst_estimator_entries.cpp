#include "core/estimators/registry.h"
#include "core/project/options.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

project::Project projectOf(const std::vector<std::string>& specs)
{
    project::Project project = project::defaultProject();
    project.estimators.clear();
    for (const std::string& spec : specs)
        project.add(estimators::parseSpec(spec));
    return project;
}

QStringList labelsOf(const std::vector<estimators::Spec>& specs)
{
    QStringList labels;
    for (const estimators::Spec& spec : specs)
        labels << QString::fromStdString(spec.label());
    return labels;
}

project::Project reread(const QByteArray& text)
{
    return project::projectFromJson(io::JsonNode::parse(text, "p.json")).project;
}

} // namespace

class TestEstimatorEntries : public QObject {
    Q_OBJECT

private slots:
    void aNameChangesTheLabelAndNotTheSpec()
    {
        const estimators::Spec spec = estimators::parseSpec("dft").named(" Relay 7 ").with("cycles", "3");
        QCOMPARE(spec.label(), "Relay 7");
        QCOMPARE(spec.text(), "dft:cycles=3");
        QCOMPARE(spec.named("").label(), "dft:cycles=3");
        VERIFY_REFUSED(spec.named("two\nlines"), "one line");
        VERIFY_REFUSED(spec.named(std::string(61, 'x')), "60 characters");
        QCOMPARE(spec.named(QString(60, u'相').toStdString()).name().size(), 180U);
    }

    void aNameThatIsTakenGetsANumber()
    {
        project::Project project = projectOf({"dft", "twls", "ipdft", "cosine"});
        project.rename(1, "dft");
        project.rename(2, "dft");
        project.rename(3, "device");
        QCOMPARE(labelsOf(project.specs()), QStringList({"dft", "dft (2)", "dft (3)", "device (2)"}));
        project.rename(0, std::string(60, 'x'));
        project.rename(1, std::string(60, 'x'));
        QCOMPARE(project.specs()[1].label(), std::string(56, 'x') + " (2)");
    }

    void theReferenceFollowsItsEstimatorsName()
    {
        project::Project project = projectOf({"dft", "twls", "twls"});
        QString& reference = project.of<analyses::ComparisonChoices>().reference;
        reference = "twls";
        project.rename(2, "copy");
        QCOMPARE(reference, "twls");
        project.rename(1, "mine");
        QCOMPARE(reference, "mine");
        project.rename(1, "");
        QCOMPARE(reference, "twls");
    }

    void coloursAreExchangedAndTheOneAloneStaysAlone()
    {
        project::Project project = projectOf({"dft", "twls"});
        project.toggleAlone(1);
        project.recolour(0, 1);
        QCOMPARE(project.enabledColours(), std::vector({1, 0}));
        QCOMPARE(project.shownAlone(), 0);
        project.remove(1);
        QCOMPARE(project.of<analyses::ComparisonChoices>().alone, -1);
    }

    void namesColoursAndTheOrderAreSaved()
    {
        project::Project project = projectOf({"dft", "twls"});
        project.rename(0, "<b>相量 \"A\"</b>");
        project.recolour(1, 23);
        project.scoreOrder = {.column = "fe_hz.rms", .descending = true};
        QVERIFY(reread(project::projectText({project}, "p.json")) == project);
        VERIFY_REFUSED(reread(R"({"format": "phasorbench-project", "estimators": [{"spec": "dft", "name": "a\tb"}]})"),
                       "name: an estimator's name must be one line");
    }

    void aCommandNamesItsEstimatorsInTheirOrder()
    {
        io::GivenOptions given;
        given.give("preset", {"static"});
        given.give("estimator", {"dft", "twls"});
        given.give("name", {"", "Mine"});
        const auto setUp = [&] { return project::setupFor(analyses::ComparisonChoices::description(), given, {}); };
        QCOMPARE(labelsOf(setUp().context.estimators), QStringList({"dft", "Mine"}));
        given.give("name", {"Which?"});
        VERIFY_REFUSED(setUp(), "--name once for each --estimator");
    }

    void everyBuiltInMethodHasAFamily()
    {
        for (const estimators::Spec& spec : estimators::builtInEstimators())
            QVERIFY2(spec.method().family != estimators::Family::Own, spec.text().c_str());
    }
};

QTEST_GUILESS_MAIN(TestEstimatorEntries)
#include "tst_estimator_entries.moc"
