#include "core/analyses/compliance/junit.h"

#include "core/analyses/compliance/changes.h"
#include "core/analyses/compliance/device/run.h"
#include "core/analyses/compliance/export.h"
#include "core/signal/scenario_schema.h"
#include "core/text.h"

#include <QXmlStreamWriter>

#include <algorithm>

namespace pb::analyses {
namespace {

struct Case {
    enum class Outcome { Passed, Failed, Skipped };

    std::string test;
    std::string name;
    Outcome outcome = Outcome::Skipped;
    std::string message;
};

std::string quantityOf(double value, const Check& check)
{
    return toText(value, 6) + ' ' + std::string(metrics::nameOf(check.limit.metric).unit);
}

std::string findingOf(const auto& outcome, const Check& check)
{
    std::string text = outcome.worst ? quantityOf(*outcome.worst, check) : "no value";
    if (outcome.unsettled)
        text = "over " + text + ", unsettled";
    return outcome.invalid > 0 ? text + ", with " + std::to_string(outcome.invalid) + " invalid reports" : text;
}

std::string messageOf(const Check& check, const standards::TestPlan& plan)
{
    std::string text = metrics::nameOf(check.limit.metric).label.text() + ": " + findingOf(check, check) +
                       "; the limit is " + quantityOf(check.limit.value, check) +
                       ". Signal: " + signal::summarise(plan.points[check.point].scenario).text() + ", at " +
                       toText(check.timeS) + " s.";
    if (check.uncertainty)
        text += " The test system's uncertainty is " + quantityOf(*check.uncertainty, check) + '.';
    if (check.earlier)
        text +=
            " Against the baseline (" + findingOf(*check.earlier, check) + "): " + keyOf(check.earlier->change) + '.';
    return text;
}

void addCases(std::vector<Case>& cases, const Compliance& compliance, const EstimatorVerdict& verdict, std::size_t r)
{
    const standards::Requirement& requirement = compliance.requirements[r];
    const std::string& test = nameOf(requirement.test).key;
    const std::string row = requirement.label.empty() ? test : test + " (" + requirement.label + ')';
    for (const Check& check : verdict.tests[r].checks) {
        Case& added = cases.emplace_back(Case{test, row + ": " + std::string(metrics::nameOf(check.limit.metric).key)});
        if (!check.isMeasured()) {
            added.message =
                compliance.device ? "This was not measured." : "The estimator does not report this quantity.";
            continue;
        }
        if (check.isDecided())
            added.outcome = check.passes() ? Case::Outcome::Passed : Case::Outcome::Failed;
        else
            added.message = check.undecided ? "Undecided. " : "Incomplete. ";
        added.message += messageOf(check, compliance.plans[r]);
    }
    if (const Message note = compliance.notTestedIn(r); !note.empty())
        cases.push_back({.test = test,
                         .name = row + ": points not tested",
                         .outcome = Case::Outcome::Skipped,
                         .message = note.text()});
}

std::vector<Case> casesOf(const Compliance& compliance, const EstimatorVerdict& verdict)
{
    std::vector<Case> cases;
    // A program may break down on a signal that no check is made of, so this is a case of its own.
    if (!verdict.problem.empty())
        cases.push_back({.test = "run",
                         .name = "the estimator runs",
                         .outcome = Case::Outcome::Failed,
                         .message = verdict.problem.text()});
    for (std::size_t r = 0; r < verdict.tests.size(); ++r)
        addCases(cases, compliance, verdict, r);
    for (const standards::Test test : compliance.leftOut)
        cases.push_back({.test = nameOf(test).key,
                         .name = nameOf(test).key,
                         .outcome = Case::Outcome::Skipped,
                         .message = "This test was left out of the run."});
    // Build servers merge cases of one name, and the rows of a profile need not have labels.
    std::map<std::string, int> seen;
    for (Case& each : cases) {
        if (const int count = ++seen[each.name]; count > 1)
            each.name += " (" + std::to_string(count) + ')';
    }
    return cases;
}

/// XML 1.0 cannot hold most control characters, even escaped.
QString xmlText(const std::string& text)
{
    QString result = QString::fromStdString(text);
    std::ranges::replace_if(
        result, [](QChar c) { return c.unicode() < u' ' || c.unicode() >= 0xFFFE; }, u' ');
    return result;
}

void writeCounts(QXmlStreamWriter& xml, const std::vector<Case>& cases)
{
    const auto countOf = [&](Case::Outcome outcome) {
        return QString::number(std::ranges::count(cases, outcome, &Case::outcome));
    };
    xml.writeAttribute("tests", QString::number(cases.size()));
    xml.writeAttribute("failures", countOf(Case::Outcome::Failed));
    xml.writeAttribute("errors", "0");
    xml.writeAttribute("skipped", countOf(Case::Outcome::Skipped));
}

/// The plain values of the JSON, under the same keys.
void writeProperties(QXmlStreamWriter& xml, const QJsonObject& object)
{
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (member->isNull() || member->isArray() || member->isObject())
            continue;
        xml.writeEmptyElement("property");
        xml.writeAttribute("name", member.key());
        xml.writeAttribute("value", xmlText(member->toVariant().toString().toStdString()));
    }
}

void writeCase(QXmlStreamWriter& xml, const std::string& estimator, const Case& each)
{
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", xmlText(estimator + '.' + each.test));
    xml.writeAttribute("name", xmlText(each.name));
    if (each.outcome == Case::Outcome::Passed) {
        xml.writeTextElement("system-out", xmlText(each.message));
    } else {
        xml.writeStartElement(each.outcome == Case::Outcome::Failed ? "failure" : "skipped");
        xml.writeAttribute("message", xmlText(each.message));
        xml.writeCharacters(xmlText(each.message));
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

} // namespace

QByteArray junitOf(const Compliance& compliance)
{
    std::vector<std::vector<Case>> suites;
    std::vector<Case> all;
    for (const EstimatorVerdict& verdict : compliance.verdicts)
        std::ranges::copy(suites.emplace_back(casesOf(compliance, verdict)), std::back_inserter(all));
    const QJsonObject json = jsonOf(compliance);
    std::vector<Message> notes = compliance.device ? compliance.device->warnings : std::vector<Message>();
    if (compliance.baseline)
        std::ranges::copy(compliance.baseline->notes, std::back_inserter(notes));

    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    xml.writeAttribute("name", xmlText(titleOf(compliance).text()));
    writeCounts(xml, all);
    for (std::size_t e = 0; e < suites.size(); ++e) {
        const std::string& label = compliance.verdicts[e].label;
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", xmlText(label));
        writeCounts(xml, suites[e]);
        xml.writeStartElement("properties");
        writeProperties(xml, json);
        writeProperties(xml, json["device"].toObject());
        writeProperties(xml, json["results"][static_cast<qsizetype>(e)].toObject());
        xml.writeEndElement();
        for (const Case& each : suites[e])
            writeCase(xml, label, each);
        if (!notes.empty())
            xml.writeTextElement("system-err", xmlText(Message::joined(notes, " ").text()));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace pb::analyses
