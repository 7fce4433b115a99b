#include "tests/fuzz/targets.h"

#include "core/analyses/compliance/device/manifest.h"
#include "core/analyses/grading/grading.h"
#include "core/analyses/oscillation/modes.h"
#include "core/analyses/phasors/inspection.h"
#include "core/analyses/signal_export.h"
#include "core/engine/plugins/protocol.h"
#include "core/engine/reported.h"
#include "core/estimators/registry.h"
#include "core/io/c37118/crc.h"
#include "core/io/c37118/splitter.h"
#include "core/io/formats.h"
#include "core/io/phasors/file_json.h"
#include "core/io/recording_json.h"
#include "core/io/scenario_file.h"
#include "core/project/project_file.h"
#include "core/standards/test_plan.h"
#include "tests/support/traffic.h"

#include <QDir>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace pb::fuzz {
namespace {

/// A COMTRADE input is its cfg, this, and its dat. Without this it is a cff file.
const QByteArray separator = "\n#dat#\n";

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString written(const QString& name, const QByteArray& bytes)
{
    QFile file(scratchPath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write a scratch file");
    return file.fileName();
}

QByteArray contentsOf(const QString& path)
{
    return io::readFile(path, 1'000'000);
}

/// An analysis takes far longer than a parser, so the fuzzer gives one only to an input of every seventh length.
#ifdef PHASORBENCH_FUZZER
constexpr qint64 lengthsPerAnalysis = 7;
#else
constexpr qint64 lengthsPerAnalysis = 1;
#endif

/// What is read must also be fit to analyse. Any change of length brings in another estimator.
void analyse(const engine::Source& source, qint64 inputBytes, std::shared_ptr<const io::DeviceFrames> device = {})
{
    const std::vector<estimators::Spec>& all = estimators::builtInEstimators();
    engine::Progress progress;
    static_cast<void>(analyses::runGrading(source,
                                           {.estimators = {all[inputBytes % all.size()]}, .device = std::move(device)},
                                           {0, std::min(source.span().toS, 0.1)}, progress));
}

void inspect(const io::PhasorFilePtr& file, qint64 inputBytes)
{
    static_cast<void>(io::phasorFileJson(*file));
    engine::Progress progress;
    const engine::Source source = analyses::inspect({file}, file->channelCount() > 1 ? "2" : "", progress).source;
    if (file->devices.front().frames() >= 40 && inputBytes % 2 == 0) {
        static_cast<void>(analyses::analyseModes(
            {source, {0, 20}, static_cast<analyses::PhasorQuantity>(1 + inputBytes / 2 % 2)}, progress));
        return;
    }
    io::DeviceFrames device = file->chosenFrames();
    device.clock = io::DeviceFrames::Clock::Relative;
    device.first.seconds = 0;
    analyse(engine::Source({.sampleRateHz = 600, .durationS = 0.1}), inputBytes,
            std::make_shared<const io::DeviceFrames>(device));
}

void readFile(const QString& path, qint64 inputBytes, const io::ReadOptions& options = {})
{
    // A few frames far apart make a long record of missing values, which would take up all the time.
    constexpr std::size_t mostValues = 20'000;
    const auto [recording, phasors] = io::readContents(path, options);
    if (inputBytes % lengthsPerAnalysis != 0 ||
        (phasors ? phasors->devices.front().frames() : recording->samples()) > mostValues)
        return;
    if (phasors) {
        inspect(phasors, inputBytes);
        return;
    }
    static_cast<void>(io::recordingJson(*recording));
    analyse({recording, {}}, inputBytes);
}

void parseComtrade(const QByteArray& input)
{
    const qsizetype split = input.indexOf(separator);
    if (split >= 0)
        written("pair.dat", input.mid(split + separator.size()));
    readFile(split >= 0 ? written("pair.cfg", input.left(split)) : written("single.cff", input), input.size());
}

/// What is written under that name, and the dat file beside it if there is one.
std::pair<QByteArray, QByteArray> exported(const QString& name, io::ComtradeOptions options = {})
{
    const QTemporaryDir folder;
    analyses::exportSignal(engine::Source({.sampleRateHz = 600, .phases = 3, .durationS = 0.08}),
                           {folder.filePath(name), options});
    return {contentsOf(folder.filePath(name)), name.endsWith(u"cfg") ? contentsOf(folder.filePath("seed.dat")) : ""};
}

QList<QByteArray> comtradeSeeds()
{
    QList<QByteArray> seeds;
    QByteArray config;
    QByteArray data;
    for (const io::ComtradeOptions options : {io::ComtradeOptions{1999, io::DataFormat::Ascii},
                                              {1999, io::DataFormat::Binary},
                                              {2013, io::DataFormat::Binary32},
                                              {2013, io::DataFormat::Ascii}}) {
        std::tie(config, data) = exported("seed.cfg", options);
        seeds << config + separator + data;
    }
    seeds << "--- file type: CFG ---\r\n" + config + "--- file type: DAT ASCII ---\r\n" + data;
    for (const char* rates : {"0\n0,48", "2\n600,30\n50,48"})
        seeds << "S,D\n3,2A,1D\n1,Va,A,,V,1,0,5,-9,9\n2,Vb,B,,V,1,0,0,-9,9\n1,Trip,0\n50\n" + QByteArray(rates) +
                     "\n01/02/99,00:00:00.0\n01/02/99,00:00:00.01\nASCII\n" + separator + data;
    seeds << "S,D,1999\n4,2A,2D\n1,P,Pm,,V,1,0,0,-9,9\n2,P,Pa,,Rads,1,0,0,-9,9\n1,Q,T1,,0\n2,S,SF,,0\n50\n1\n50,3\n"
             "01/02/99,00:00:00.0\n01/02/99,00:00:00.0\nASCII\n" +
                 separator + "1,0,5,1,0,0\n2,20000,5,1,1,0\n3,40000,5,1,0,1\n";
    return seeds;
}

void parseCsv(const QByteArray& input)
{
    readFile(written("table.csv", input), input.size());
}

QList<QByteArray> csvSeeds()
{
    const QByteArray plain = exported("seed.csv").first;
    QByteArray labview = "LabVIEW Measurement\nY_Unit_Label\tV\nDelta_X\t0,00025\nX_Value\ta\tComment\n";
    QByteArray wireshark = "\"Time\",\"smpCnt\",\"value\"\n";
    for (int n = 0; n < 240; ++n) {
        const QByteArray value = QByteArray::number(std::lround(99 * std::cos(dsp::twoPi * n / 80)));
        labview += '\t' + value + '\n';
        wireshark +=
            QByteArray::number(n / 4000.0) + ',' + QByteArray::number(n) + ",\"" + value + ",0,0,0,0,0,0,0\"\n";
    }
    return {plain, "\xEF\xBB\xBF\"A title\"\r\n\r\n" + QByteArray(plain).replace(',', ';').replace('.', ','), labview,
            wireshark};
}

void parsePhasors(const QByteArray& input)
{
    readFile(written("phasors.csv", input), input.size(), {.content = io::Content::Phasors});
}

QList<QByteArray> phasorSeeds()
{
    QList<QByteArray> seeds;
    for (const auto& [headings, row] :
         {std::pair<QByteArray, QByteArray>("time_s,estimator,magnitude,angle_deg,frequency_hz,valid",
                                            "0.@,a,100,#,50,1"),
          {"SOC\tFRACSEC\tRe\tIm\tFREQ (mHz)", "0\t@000\t100\t#\t3"},
          {"Date;Time;S:FLAG;S-PM1:VPHM;S-PA1:VPHA;error", "15-Mar-2024;2:00:00,@ PM;2a00;1,5;#;false"},
          {",N,,,S,,,\nT,VM,VA,F,STAT,IM,IA,F\nms,kV,deg,Hz,,A,rad,Hz", "1710511200@,1,#,60,0,#,1,60"},
          {"time,L1MAG,L1ANG,C1MAG,C1ANG", "03/04/2024 00:00:00.@Z,1,#,2,3"}}) {
        QByteArray& seed = seeds.emplace_back(headings);
        for (int n = 0; n < 48; ++n)
            seed += '\n' + QByteArray(row)
                               .replace('@', QByteArray::number(1000 + 20 * n).mid(1))
                               .replace('#', QByteArray::number(20 + n % 7));
    }
    return seeds;
}

void parseNumpy(const QByteArray& input)
{
    readFile(written("array.npy", input), input.size(), {.sampleRateHz = 600});
}

QList<QByteArray> numpySeeds()
{
    return {exported("seed.npy").first};
}

/// A fuzzer would hardly ever hit on a right checksum. An input of every eighth length keeps its wrong ones.
QByteArray withChecksumsMended(const QByteArray& input)
{
    std::string bytes = input.toStdString();
    for (std::size_t at = 0; at < bytes.size() && bytes.size() % 8 != 0; ++at) {
        const std::string_view rest = std::string_view(bytes).substr(at);
        if (const std::size_t size = io::c37118::announcedSize(rest); size > 0 && size <= rest.size()) {
            bytes.replace(at + size - 2, 2, test::bigEndian(io::c37118::crcOf(rest.substr(0, size - 2)), 2));
            at += size - 1;
        }
    }
    return QByteArray::fromStdString(bytes);
}

/// In pieces, as from a socket, every byte must end up in a sound frame or be counted as damage.
void parseFrames(const QByteArray& input)
{
    const QByteArray bytes = withChecksumsMended(input);
    io::c37118::Splitter splitter;
    std::size_t soundBytes = 0;
    const auto onFrame = [&](io::c37118::Frame frame) {
        soundBytes += io::c37118::crcOf(frame.bytes()) == 0 ? frame.bytes().size() : 0;
        static_cast<void>(decodeCommand(frame));
        static_cast<void>(decodeHeader(frame));
    };
    for (qsizetype at = 0, size = 1 + bytes.size() % 61; at < bytes.size(); at += size)
        splitter.feed(io::viewOf(bytes).substr(at, size), onFrame);
    splitter.cut();
    if (soundBytes + splitter.damage().bytes != io::viewOf(bytes).size())
        throw std::logic_error("the splitter lost bytes");
    readFile(written("frames.c37", bytes), input.size());
}

QList<QByteArray> frameSeeds()
{
    using io::c37118::FrameType;
    test::MadeStream stream;
    const std::string plain = encodeHeader(stream.envelopeOf(0), "Bay 1") + stream.config() + stream.frames(0, 6);
    stream.configuration.pmus.push_back(
        {.id = 8,
         .format = {.polar = false, .floatPhasors = false, .floatAnalogs = false, .floatFrequency = false},
         .phasors = {{.name = "站", .angleRad = 1}},
         .analogs = {{}},
         .digitals = {{}}});
    return {QByteArray::fromStdString(plain),
            QByteArray::fromStdString(stream.config(FrameType::Config3, 120) + stream.frames(0, 3)),
            QByteArray::fromStdString(plain + stream.config() + stream.frames(6, 48))};
}

void parsePackets(const QByteArray& input)
{
    readFile(written("packets.pcap", withChecksumsMended(input)), input.size());
}

QList<QByteArray> packetSeeds()
{
    const test::MadeStream stream;
    const std::string bytes = stream.config() + stream.frames(0, 4);
    test::Pcap overTcp;
    overTcp.addTcp(stream.timeOf(0), encodeCommand(stream.envelopeOf(0), io::c37118::Command::DataOff),
                   {.from = 2, .to = 1});
    for (std::size_t at = 0; at < bytes.size(); at += 70)
        overTcp.addTcp(stream.timeOf(1), bytes.substr(at, 70));
    overTcp.addUdp(stream.timeOf(9), stream.frame(9));

    test::Pcap inFragments(101);
    const std::string datagram = test::udp({}, bytes);
    inFragments.add(stream.timeOf(0), test::ipv4({}, test::udpProtocol, datagram.substr(16), 2));
    inFragments.add(stream.timeOf(0), test::ipv4({}, test::udpProtocol, datagram.substr(0, 16), 0x2000));
    inFragments.add(stream.timeOf(0), test::ipv6({}, test::udpProtocol, datagram));

    test::Pcap samples;
    test::MergingUnit{.perPacket = 2, .hasOptions = true, .qualityOfIa = {{3999, 3}}}.send(samples, 3994, 4004);
    test::MergingUnit{.svId = "MU02"}.send(samples, 3998, 4002);
    return {overTcp.bytes(), inFragments.bytes(), samples.bytes()};
}

void parseJson(const QByteArray& input)
{
    const io::JsonNode root = io::JsonNode::parse(input, scratchPath("input.json"));
    if (project::isProject(root)) {
        static_cast<void>(project::projectFromJson(root));
    } else if (analyses::isPlanManifest(root)) {
        const analyses::DevicePlan plan = analyses::planFromJson(root);
        static_cast<void>(plan.signalsOf(plan.records.back()));
    } else if (root.find("rows")) {
        const standards::ProfilePtr profile = standards::ownProfile(input, root.path());
        const auto& [first, requirements] = *profile->cases.begin();
        static_cast<void>(planFor(requirements[input.size() % requirements.size()], {}, first.reportRate));
    } else {
        analyse(engine::Source(io::scenarioFromJson(root)), input.size());
    }
}

QList<QByteArray> jsonSeeds()
{
    QList<QByteArray> seeds{contentsOf(PHASORBENCH_SOURCE_DIR "/tests/data/project-1.json"),
                            contentsOf(PHASORBENCH_SOURCE_DIR "/tests/data/project-2.json"),
                            contentsOf(PHASORBENCH_SOURCE_DIR "/tests/data/plan-1.json")};
    // A profile is read once for each of its rates, and one is enough.
    for (const standards::ProfilePtr& profile : standards::builtInProfiles()) {
        QJsonObject object = io::JsonNode::parse(profile->text, {}).object();
        object["rates"] = QJsonObject{{"50", QJsonArray{50}}};
        seeds << QJsonDocument(object).toJson(QJsonDocument::Compact);
    }
    for (const QFileInfo& preset : QDir(":/presets").entryInfoList())
        seeds << contentsOf(preset.filePath());
    return seeds;
}

/// The first byte is how many reports are expected; none means the greeting.
void parseProtocol(const QByteArray& input)
{
    const std::size_t reports = input.isEmpty() ? 0 : static_cast<unsigned char>(input.front());
    if (reports == 0)
        static_cast<void>(engine::plugins::decodeHello(input.mid(1)));
    else
        static_cast<void>(engine::plugins::decodeAnswer(input.mid(1), reports));
}

QList<QByteArray> protocolSeeds()
{
    const auto words = [](const std::vector<double>& values) {
        return QByteArray(static_cast<const char*>(static_cast<const void*>(values.data())), 8 * std::ssize(values));
    };
    return {'\0' + ("PBPLUGIN" + words({1, 3, 2})), "\2PBRESULT" + words({2, 100, 0, 50, 0, NAN, 0, 50, 0})};
}

} // namespace

const QList<Target>& targets()
{
    static const QList<Target> all{{"comtrade", parseComtrade, comtradeSeeds},
                                   {"csv", parseCsv, csvSeeds},
                                   {"phasors", parsePhasors, phasorSeeds},
                                   {"numpy", parseNumpy, numpySeeds},
                                   {"frames", parseFrames, frameSeeds},
                                   {"packets", parsePackets, packetSeeds},
                                   {"json", parseJson, jsonSeeds},
                                   {"protocol", parseProtocol, protocolSeeds}};
    return all;
}

} // namespace pb::fuzz
