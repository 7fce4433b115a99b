#include "core/engine/plugins/program_spec.h"
#include "core/engine/stream/receiver.h"
#include "core/engine/stream/virtual_pmu.h"
#include "tests/support/checks.h"
#include "tests/support/fake_pmu.h"
#include "tests/support/scratch.h"

#include <random>

using namespace pb;
using namespace pb::test;
using namespace pb::engine::stream;
using c37118::Command;
using c37118::FrameType;

namespace {

const Address anyPort{.host = "127.0.0.1", .port = 0};

QString textOf(const Message& message)
{
    return QString::fromStdString(message.text());
}

Programme programmeOf(const signal::Scenario& scenario, const QString& estimator = "ieee-p", int rate = 50)
{
    return {engine::Source(scenario), engine::plugins::parseAnySpec(estimator), rate};
}

/// Frames by their numbers at 50 a second, which arrive 20 ms apart.
Counts countsOf(const std::vector<std::int64_t>& numbers)
{
    Tally tally;
    double nowS = 0;
    for (const std::int64_t number : numbers)
        tally.add(signal::Instant::ofTick(number, 50), {.steadyS = nowS += 0.02}, 0.02);
    return tally.counts();
}

c37118::PmuData dataOf(const std::string& frame, const c37118::Configuration& configuration)
{
    std::vector<c37118::PmuData> pmus;
    return decodeData(c37118::Frame(frame), configuration, pmus) ? pmus.front() : c37118::PmuData{.phasors = {{}}};
}

} // namespace

class TestStream : public QObject {
    Q_OBJECT

private slots:
    void anAddressIsAHostAndAPort()
    {
        QCOMPARE(Address::parse("pmu-1.lab:4712"), (Address{.host = "pmu-1.lab", .port = 4712}));
        QCOMPARE(Address::parse("[::1]:65535"), (Address{.host = "::1", .port = 65535}));
        QCOMPARE(Address::parse("[::1]:1").text(), "[::1]:1");
        for (const char* wrong : {"pmu", ":4712", "pmu:0", "pmu:65536", "pmu:47x", "::1:4712", "tcp://pmu:4712"})
            VERIFY_REFUSED(Address::parse(wrong), "is not HOST:PORT");
    }

    void lossesAreCountedWhateverTheOrder()
    {
        for (unsigned seed = 0; seed < 50; ++seed) {
            std::mt19937 random(seed);
            std::vector<std::int64_t> numbers{0};
            std::int64_t dropped = 0;
            std::int64_t doubled = 0;
            for (std::int64_t number = 1; number < 999; ++number) {
                const auto fate = random() % 10;
                dropped += fate == 0 ? 1 : 0;
                doubled += fate == 1 ? 1 : 0;
                numbers.insert(numbers.end(), fate == 0 ? 0 : (fate == 1 ? 2 : 1), number);
            }
            for (auto block = numbers.begin() + 1; numbers.end() - block > 20; block += 20)
                std::shuffle(block, block + 20, random);
            numbers.push_back(999);
            const Counts counts = countsOf(numbers);
            QCOMPARE(std::tuple(counts.frames, counts.lost, counts.repeated, counts.clockJumps),
                     std::tuple(1000 - dropped, dropped, doubled, 0));
        }
    }

    void aJumpOfTheClockIsNoLossButAnOutageIs()
    {
        const Counts jumped = countsOf({0, 1, 50 * 86'400, 50 * 86'400 + 2, 2, 3});
        QCOMPARE(std::tuple(jumped.frames, jumped.lost, jumped.clockJumps), std::tuple(6, 1, 2));
        Tally tally;
        tally.add({100}, {.utc = {.seconds = 100, .fraction = 0.03}, .steadyS = 0}, 0.02);
        tally.add({160}, {.utc = {.seconds = 160, .fraction = 0.05}, .steadyS = 60}, 0.02);
        QCOMPARE(tally.counts().lost, 60 * 50 - 1);
        VERIFY_NEAR(tally.counts().latency.value().meanS, 0.04, 1e-9);
        VERIFY_NEAR(tally.counts().latency.value().worstS, 0.05, 1e-9);
    }

    void theHistoryIsBoundedInTimeAndInSize()
    {
        for (const std::size_t phasors : {1, 5000}) {
            History history;
            const c37118::PmuData data{.phasors = std::vector<c37118::Phasor>(phasors)};
            for (int n = 0; n < 600; ++n)
                history.add(signal::Instant::ofTick(n, 4), {}, {&data, 1});
            VERIFY_BETWEEN(static_cast<double>(history.frames()), 400,
                           phasors == 1 ? 4 * 120 + 1 : History::mostBytes / 40'000);
        }
    }

    void aStreamIsCommandedAndRecordedUnchanged_data()
    {
        QTest::addColumn<bool>("overUdp");
        QTest::newRow("TCP") << false;
        QTest::newRow("UDP") << true;
    }

    void aStreamIsCommandedAndRecordedUnchanged()
    {
        QFETCH(bool, overUdp);
        const Scratch scratch;
        FakePmu device(overUdp, configurationOf(2, 2, 100));
        device.tamper = [](int number, const std::string& frame) { return number < 20 ? frame : ""; };
        Receiver receiver(device.target(), scratch.path("d.bin"));
        WAIT_FOR(receiver.status().counts.frames == 20);
        receiver.stop();
        WAIT_FOR(device.commands.back() == 1);
        // A request is repeated if the answer is slow.
        device.commands.erase(std::unique(device.commands.begin(), device.commands.end()), device.commands.end());
        QCOMPARE(device.commands, (std::vector{1, 5, 2, 1}));
        QCOMPARE(scratch.read("d.bin").toStdString(), device.sent);
        QCOMPARE(receiver.status().counts.lost, 0);

        const Recent third = receiver.recent(2, 10);
        QCOMPARE(third.magnitude, std::vector(20, 300.0));
        VERIFY_NEAR(third.angleDeg.back(), 30, 1e-5);
        QCOMPARE(third.frequencyHz.back(), 50.25);
        VERIFY_NEAR(third.timesS.front(), -0.19, 1e-9);
    }

    void damageAndLossAreCountedAndNeverFilledIn()
    {
        FakePmu device;
        device.tamper = [&](int number, std::string frame) {
            device.stat = number == 19 ? 0x8000 : 0;
            // A value, and a size that would swallow what follows.
            frame[number == 5 ? 18 : 2] ^= number == 5 || number == 10 ? '\x40' : '\0';
            return number == 15 || number >= 25 ? "" : frame;
        };
        Receiver receiver(device.target());
        WAIT_FOR(receiver.status().counts.frames == 22);
        const Status status = receiver.status();
        QCOMPARE(std::tuple(status.counts.lost, status.damaged, status.invalid), std::tuple(3, 2U, 1));
        const std::vector<double> magnitude = receiver.recent(0, 120).magnitude;
        QCOMPARE(magnitude.size(), 25U);
        for (int number = 0; number < 25; ++number)
            QCOMPARE(std::isnan(magnitude[number]), number > 0 && number % 5 == 0);
    }

    void damageThatNeverEndsIsCountedAndNamed()
    {
        FakePmu device;
        device.tamper = [](int number, std::string frame) {
            frame[18] ^= number >= 5 ? '\x40' : '\0';
            return frame;
        };
        Target target = device.target();
        target.patience.dataS = 1.5;
        const Receiver receiver(target);
        WAIT_FOR(!receiver.status().isOn());
        QVERIFY(receiver.status().damaged > 1);
        VERIFY_CONTAINS(textOf(receiver.status().problem), "only damaged frames");
    }

    void aFrameThatAStallSplitsIsSound()
    {
        FakePmu device;
        std::string heldBack;
        // Frame 5 stops after ten bytes, and 0.8 s later all the rest comes at once.
        device.tamper = [&](int number, const std::string& frame) {
            if (number < 5 || number > 85)
                return number < 5 ? frame : "";
            heldBack += number == 5 ? frame.substr(10) : frame;
            return number == 5 ? frame.substr(0, 10) : number == 85 ? heldBack : "";
        };
        Target target = device.target();
        target.patience.dataS = 60;
        const Receiver receiver(target);
        WAIT_FOR(receiver.status().counts.frames > 5);
        QCOMPARE(std::tuple(receiver.status().counts.lost, receiver.status().damaged), std::tuple(0, 0U));
    }

    void aDeviceThatStopsWithinAFrameHasFallenSilent()
    {
        FakePmu device;
        device.tamper = [](int number, const std::string& frame) {
            return number < 5 ? frame : frame.substr(0, number == 5 ? 10 : 0);
        };
        Target target = device.target();
        target.patience.dataS = 1;
        const Receiver receiver(target);
        WAIT_FOR(!receiver.status().isOn());
        VERIFY_CONTAINS(textOf(receiver.status().problem), "fell silent");
    }

    void aChangeOfConfigurationIsAskedFor()
    {
        FakePmu device;
        Receiver receiver(device.target());
        WAIT_FOR(receiver.status().counts.frames > 0);
        device.configuration = configurationOf(1, 3, 100);
        WAIT_FOR(!receiver.recent(2, 10).magnitude.empty());
        QVERIFY(receiver.status().misfits > 0);
        // Frames of the same size, which only STAT tells apart.
        device.configuration.pmus.front().format.polar = false;
        device.stat = 0x0400;
        WAIT_FOR(!receiver.status().configuration->pmus.front().format.polar);
    }

    void eachFailureHasItsOwnWords()
    {
        const auto failureOf = [](const FakePmu& device, std::uint16_t id = FakePmu::id) {
            Target target = device.target();
            target.id = id;
            // Short only for the wait that must fail.
            (device.tamper ? target.patience.dataS : target.patience.configurationS) = 0.5;
            const Receiver receiver(target);
            return QTest::qWaitFor([&] { return !receiver.status().isOn(); }, 60'000)
                       ? textOf(receiver.status().problem)
                       : "";
        };
        FakePmu device;
        VERIFY_CONTAINS(failureOf(device, 8), "No configuration came from " + device.target().address.text());
        device.checksId = false;
        VERIFY_CONTAINS(failureOf(device, 8), "the id 7, not 8");
        device.tamper = [](int, const std::string&) { return ""; };
        VERIFY_CONTAINS(failureOf(device), "its configuration, but no data");
        device.stopListening();
        VERIFY_CONTAINS(failureOf(device), "the connection was refused");
    }

    void aStreamThatBreaksOrFallsSilentIsConnectedAgain()
    {
        const Scratch scratch;
        FakePmu device;
        Target target = device.target();
        target.reconnects = true;
        target.patience = {.dataS = 0.5, .retryS = 0.05};
        Receiver receiver(target, scratch.path("d.bin"));
        WAIT_FOR(receiver.status().counts.frames > 2);
        device.hangUp();
        WAIT_FOR(receiver.status().reconnections > 0);
        QVERIFY(receiver.status().counts.lost > 0 && receiver.status().problem.empty());
        device.tamper = [](int, const std::string&) { return ""; };
        WAIT_FOR(textOf(receiver.status().problem).contains("fell silent"));
        device.tamper = {};
        WAIT_FOR(receiver.status().reconnections > 1);
        receiver.stop();
        QCOMPARE(std::ssize(framesIn(io::viewOf(scratch.read("d.bin")), FrameType::Data)),
                 receiver.status().counts.frames);
    }

    void anEarlierFileStaysUntilThereIsData()
    {
        const Scratch scratch;
        for (const char* name : {"old.bin", "new.bin"}) {
            DumpFile dump(name == std::string("old.bin") ? scratch.write(name, "earlier") : scratch.path(name));
            dump.addOther("configuration");
            dump.close();
        }
        QCOMPARE(scratch.read("old.bin"), "earlier");
        QCOMPARE(scratch.read("new.bin"), "configuration");
        VERIFY_REFUSED(DumpFile(scratch.path("none/d.bin")), "cannot be written");
        io::protect({scratch.path("old.bin")});
        VERIFY_REFUSED(DumpFile(scratch.path("old.bin")), "this is an input");
    }

    void theServerSendsOnlyWhatItIsAskedFor()
    {
        Server server(anyPort, 7, {configurationOf(1, 1, 50), "words"});
        BareClient client(server.address().port);
        const auto roundTrip = [&] {
            const std::size_t before = client.received(FrameType::Header).size();
            client.send(7, Command::SendHeader);
            WAIT_FOR(client.received(FrameType::Header).size() > before);
        };
        std::string damaged = encodeCommand({.id = 7}, Command::DataOn);
        damaged.back() ^= 1;
        client.send(damaged + "\xAA\x41\xFF\xFF");
        client.send(8, Command::DataOn);
        client.send(8, Command::SendConfig2);
        const std::string data = encodeFrame(FrameType::Data, {.id = 7}, "body");
        for (const Command command : {Command::Extended, Command::DataOn, Command::SendConfig2, Command::DataOff}) {
            client.send(7, command);
            roundTrip();
            server.broadcast(data);
        }
        roundTrip();
        QCOMPARE(client.received(FrameType::Data).size(), 2U);
        QCOMPARE(client.received(FrameType::Config2).size(), 1U);
        QCOMPARE(framesIn(client.bytes).size(), 2U + 1 + 5);
        VERIFY_REFUSED(Server(server.address(), 7, {}), "already in use");
    }

    void aSlowSilentOrGarbledClientHarmsNoOther()
    {
        Server server(anyPort, 7, {configurationOf(1, 1, 50)});
        const std::uint16_t port = server.address().port;
        BareClient good(port);
        BareClient slow(port);
        const BareClient silent(port);
        BareClient garbled(port);
        std::string noise(100'000, '\0');
        std::ranges::generate(noise, [random = std::mt19937(1)]() mutable { return static_cast<char>(random()); });
        garbled.send(noise);
        for (BareClient* client : {&good, &slow}) {
            client->send(7, Command::DataOn);
            client->send(7, Command::SendHeader);
            WAIT_FOR(!client->bytes.empty());
            client->socket.disconnect();
        }
        slow.socket.setReadBufferSize(1);
        const std::string block(100'000, 'x');
        for (int n = 0; n < 1000 && server.droppedClients() == 0; ++n) {
            server.broadcast(block);
            while (good.socket.bytesAvailable() < std::ssize(block) &&
                   good.socket.state() == QAbstractSocket::ConnectedState)
                QCoreApplication::processEvents();
            QVERIFY(good.socket.readAll().toStdString() == block);
        }
        QCOMPARE(std::tuple(server.droppedClients(), server.clients()), std::tuple(1U, 3U));
        QVERIFY(silent.bytes.empty() && garbled.bytes.empty());
    }

    void aFeedIsSeamlessAndMarksWhatItCannotEstimate()
    {
        // A windowed estimator and a sequential one. At second s, a ramp from 0 s has added 0.1·s Hz.
        for (const char* estimator : {"ieee-p", "dsogi-pll"}) {
            Feed feed(programmeOf({.ramp = signal::Ramp{.rateHzPerS = 0.1, .startS = 0, .durationS = 20}}, estimator));
            for (const int second : {1, 2, 9}) {
                std::optional<Feed::Second> outcomes;
                WAIT_FOR(outcomes || (outcomes = feed.take(second)));
                for (const int report : {0, 49})
                    VERIFY_NEAR(std::get<estimators::Estimate>(outcomes.value()[report]).frequencyHz,
                                50 + 0.1 * (second + report / 50.0), 0.01);
            }
        }
        const Framing framing(programmeOf({.unit = "kA"}), 7);
        const c37118::Configuration& configuration = framing.description().configuration;
        QVERIFY(configuration.pmus.front().phasors.front().isCurrent);
        QCOMPARE(
            dataOf(framing.frameOf({}, estimators::Estimate{.phasor = 2}), configuration).phasors.front().magnitude,
            2000);
        const c37118::PmuData invalid = dataOf(framing.frameOf({}, estimators::Failure::DeadLine), configuration);
        QVERIFY(invalid.stat == 0x8000 && std::isnan(invalid.phasors.front().magnitude + invalid.frequencyHz));
        VERIFY_REFUSED(Framing(programmeOf({.nominalHz = 55}), 7), "only systems of 50 and 60 Hz");
    }

    void aVirtualPmuChangesItsProgrammeWithoutLosingAFrame()
    {
        VirtualPmu pmu({.address = anyPort, .id = 7}, programmeOf({.magnitude = 100}));
        WAIT_FOR(pmu.status().phase == ServiceStatus::Phase::Serving);
        const Receiver receiver({.address = pmu.status().address, .id = 7});
        WAIT_FOR(receiver.status().counts.frames > 0);
        pmu.play(programmeOf({.nominalHz = 55}));
        VERIFY_CONTAINS(textOf(pmu.status().problem), "only systems");
        pmu.play(programmeOf({.magnitude = 200}, "dft", 25));
        WAIT_FOR(receiver.status().latest.at(0).phasors.at(0).magnitude > 199.9);
        const Status status = receiver.status();
        QCOMPARE(status.configuration->reportRate(), 25);
        QCOMPARE(status.configuration->pmus.front().changeCount, 1);
        QCOMPARE(std::tuple(status.counts.lost, status.counts.repeated, status.misfits), std::tuple(0, 0, 0));
    }
};

QTEST_GUILESS_MAIN(TestStream)
#include "tst_stream.moc"
