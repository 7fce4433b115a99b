#include "core/io/fields.h"
#include "tests/support/checks.h"

using namespace pb;

namespace {

struct Oven {
    enum class Heat { Top, Unused, Fan };

    std::optional<double> degrees;
    int trays = 1;
    Heat heat = Heat::Top;
    bool light = false;

    static const io::Fields<Oven>& fields()
    {
        static const io::Fields<Oven> all{
            io::field(&Oven::degrees, {"degrees_c", {"degrees", "C"}, io::Domain::number(50, 250)}),
            io::field(&Oven::trays, {"trays", {}, io::Domain::wholeChoice({"1", "3"})}),
            io::field(&Oven::heat, {"heat", {"heat", "KIND"}, io::Domain::choice({"top", "", "Fan"})}),
            io::field(&Oven::light, {{}, {"light"}, io::Domain::flag()})};
        return all;
    }
    bool operator==(const Oven&) const = default;
};

Oven read(const QByteArray& json)
{
    Oven oven;
    io::readFields(oven, io::JsonNode::parse(json, "oven.json"));
    return oven;
}

Oven given(const QString& option, const QStringList& values)
{
    io::GivenOptions options;
    options.give(option, values);
    Oven oven;
    io::applyOptions(oven, options);
    return oven;
}

} // namespace

class TestFields : public QObject {
    Q_OBJECT

private slots:
    void whatHasAKeyIsWrittenAndComesBack()
    {
        QJsonObject object;
        io::writeFields(Oven{.trays = 3, .heat = Oven::Heat::Fan, .light = true}, object);
        QCOMPARE(object, (QJsonObject{{"degrees_c", QJsonValue()}, {"trays", 3}, {"heat", "Fan"}}));
        QCOMPARE(read(io::jsonText(object).c_str()), (Oven{.trays = 3, .heat = Oven::Heat::Fan}));
    }

    void anOptionSetsItsField()
    {
        QCOMPARE(io::optionOf(&Oven::heat).spelt(), "--heat");
        QCOMPARE(given("heat", {"fAN"}), Oven{.heat = Oven::Heat::Fan});
        QCOMPARE(given("degrees", {"1.8e2"}), Oven{.degrees = 180});
        QCOMPARE(given("light", {}), Oven{.light = true});
    }

    void aWrongValueIsNamedAsItWasGiven()
    {
        VERIFY_REFUSED(read("{\"trays\": 2}"), "oven.json: trays: expected one of 1, 3, found 2");
        VERIFY_REFUSED(read("{\"degrees_c\": \"180\"}"), "degrees_c: expected a number from 50 to 250");
        VERIFY_REFUSED(given("heat", {""}), "--heat must be one of top, Fan, not");
        VERIFY_REFUSED(given("degrees", {"60", "70"}), "--degrees is given more than once");
        VERIFY_REFUSED(io::validate(Oven{.degrees = 20}), "degrees_c must be a number from 50 to 250");
        VERIFY_REFUSED(io::validate(Oven{.heat = Oven::Heat::Unused}), "heat must be one of");
    }
};

QTEST_GUILESS_MAIN(TestFields)
#include "tst_fields.moc"
