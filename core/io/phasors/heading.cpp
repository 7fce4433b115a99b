#include "core/io/phasors/heading.h"

#include "core/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace pb::io {
namespace {

const Words magnitudeWords{u"magnitude", u"magn", u"mag", u"amplitude", u"vphm", u"iphm", u"betrag", u"幅值"};
const Words angleWords{u"angle", u"ang", u"phi", u"theta", u"vpha", u"ipha", u"winkel", u"相角", u"相位"};
const Words angleUnits{u"deg", u"degree", u"degrees", u"°", u"rad", u"rads", u"radian", u"radians", u"mrad", u"度"};
const Words frequencyWords{u"frequency", u"freq", u"fq", u"frequenz", u"频率"};
// DFREQ is what IEEE C37.118.2 calls ROCOF.
const Words rocofWords{u"rocof", u"dfreq", u"dfdt", u"dt", u"频率变化率"};
const Words statWords{u"stat", u"status", u"flag", u"flags", u"statflags", u"statusflags"};

bool isAmong(QStringView word, const Words& words)
{
    return std::ranges::count(words, word) > 0;
}

/// Words break at punctuation, at a digit, at a capital as in VaMag but not mHz, and within VAMAG or iang. The sign of
/// a positive sequence is one.
QStringList wordsIn(const std::string& text)
{
    static const QRegularExpression boundary(R"([^\p{L}\d°]+|(?<=\p{Ll})(?<!(?<!\p{L})m)(?=\p{Lu}\p{Ll}))"
                                             R"(|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\d)(?=\D)|(?<=\D)(?=\d))"
                                             R"(|(?=幅值|相角|相位|频率))");
    static const QRegularExpression joined("^[viu][abcnpz]?(mag|ang)$");
    QStringList words;
    for (const QString& part :
         QString::fromStdString(text).replace(u'+', " plus ").split(boundary, Qt::SkipEmptyParts)) {
        const QString word = part.toLower();
        words << (joined.match(word).hasMatch() ? QStringList{word.chopped(3), word.last(3)} : QStringList{word});
    }
    return words;
}

/// As in SUB1-PM1, where PA1 is its angle.
bool hasNumbered(const Heading& heading, QStringView word)
{
    const qsizetype at = heading.words.indexOf(word);
    return at >= 0 && at + 1 < heading.words.size() && heading.words[at + 1].front().isDigit();
}

/// A role that the words leave no doubt about.
Role plainRoleOf(const Heading& heading)
{
    const bool isMeasure = heading.says(magnitudeWords) || heading.says(angleWords) || heading.says(frequencyWords) ||
                           heading.says(angleUnits) || heading.says({u"pct", u"hz"});
    const bool isOfAnInput = heading.says({u"breaker", u"digital", u"gps"});
    if (heading.says({u"error", u"err"}) || (!isMeasure && heading.says({u"errors", u"dataerror", u"invalid", u"bad"})))
        return isMeasure || isOfAnInput ? Role::Unused : Role::Error;
    if (heading.says({u"tq"}) || (heading.says({u"time"}) && heading.says({u"quality"})))
        return Role::TimeQuality;
    if (heading.says({u"valid", u"validity"}))
        return Role::Valid;
    // Beside a quantity it is part of a name, such as Flag Creek, unless it comes last.
    if (heading.says(statWords) && (!(isMeasure || heading.says(rocofWords)) ||
                                    (!heading.words.isEmpty() && isAmong(heading.words.back(), statWords))))
        return isOfAnInput ? Role::Unused : Role::Stat;
    if (heading.says(rocofWords) || lowerAscii(heading.unit).ends_with("hz/s") ||
        (heading.says({u"rate"}) && heading.says(frequencyWords)))
        return Role::Rocof;
    if (heading.says({u"rate"}))
        return Role::Unused;
    if (heading.says(frequencyWords))
        return Role::Frequency;
    if (heading.says(magnitudeWords))
        return Role::Magnitude;
    if (heading.says(angleWords))
        return Role::Angle;
    if (heading.says({u"imaginary"}))
        return Role::Imaginary;
    return heading.says({u"real", u"re"}) && !heading.says({u"power"}) ? Role::Real : Role::Unused;
}

class RoleFinder {
public:
    explicit RoleFinder(const std::vector<Heading>& headings) : m_headings(headings)
    {
        std::ranges::transform(headings, std::back_inserter(m_roles), plainRoleOf);
    }

    std::vector<Role> find()
    {
        // Without a real part, IM and IMAG are the magnitude of a current.
        for (std::size_t i = 0, count = has(Role::Real) ? m_roles.size() : 0; i < count; ++i) {
            if (m_roles[i] == Role::Magnitude && lowerAscii(m_headings[i].name).find("imag") != std::string::npos)
                m_roles[i] = Role::Imaginary;
        }
        give(Role::Imaginary, has(Role::Real), saying({u"im"}));
        findAbbreviatedPairs();
        give(Role::Angle, !has(Role::Angle), saying(angleUnits));
        // "Phase A" is a waveform.
        give(Role::Angle, !has(Role::Angle), [](const Heading& heading) {
            const qsizetype at = heading.words.lastIndexOf(u"phase");
            return at >= 0 && (at + 1 == heading.words.size() || heading.words[at + 1].size() > 1);
        });
        give(Role::Magnitude, !has(Role::Magnitude), saying({u"amp", u"rms", u"peak"}));
        give(Role::Angle, !has(Role::Angle) && has(Role::Magnitude), saying({u"phase"}));
        give(Role::Magnitude, !has(Role::Magnitude) && has(Role::Angle), [](const Heading& heading) {
            return heading.says({u"voltage", u"current", u"volts", u"amps", u"v", u"kv", u"ka"}) || heading.unit == "A";
        });
        give(Role::Stat, !has(Role::Stat) && !has(Role::Valid), saying({u"quality"}));

        give(Role::Frequency, !has(Role::Frequency), [](const Heading& heading) {
            return heading.says({u"f"}) && !heading.says({u"p", u"phase"});
        });
        give(Role::Frequency, !has(Role::Frequency), [](const Heading& heading) {
            return lowerAscii(heading.unit) == "hz" || lowerAscii(heading.name) == "hz";
        });
        give(has(Role::Frequency) ? Role::Rocof : Role::Frequency, !has(Role::Frequency) || !has(Role::Rocof),
             saying({u"df"}));
        return m_roles;
    }

private:
    using Test = std::function<bool(const Heading&)>;

    static Test saying(const Words& words)
    {
        return [words](const Heading& heading) { return heading.says(words); };
    }

    [[nodiscard]] bool has(Role role) const { return std::ranges::count(m_roles, role) > 0; }

    [[nodiscard]] bool isOpen(std::size_t column) const
    {
        return m_roles[column] == Role::Unused && !m_headings[column].says({u"error", u"err", u"rate", u"time"});
    }

    void give(Role role, bool condition, const Test& fits)
    {
        for (std::size_t i = 0; condition && i < m_roles.size(); ++i) {
            if (isOpen(i) && fits(m_headings[i]))
                m_roles[i] = role;
        }
    }

    void giveIfBoth(const Test& isMagnitude, const Test& isAngle)
    {
        const auto isThere = [&](const Test& fits) {
            for (std::size_t i = 0; i < m_roles.size(); ++i) {
                if (isOpen(i) && fits(m_headings[i]))
                    return true;
            }
            return false;
        };
        const bool both = isThere(isMagnitude) && isThere(isAngle);
        give(Role::Magnitude, both, isMagnitude);
        give(Role::Angle, both, isAngle);
    }

    void findAbbreviatedPairs()
    {
        giveIfBoth([](const Heading& heading) { return hasNumbered(heading, u"pm"); },
                   [](const Heading& heading) { return hasNumbered(heading, u"pa"); });
        giveIfBoth(saying({u"vm"}), saying({u"va"}));
        giveIfBoth(saying({u"im"}), saying({u"ia"}));
        // A micro-PMU's lines and currents.
        giveIfBoth(saying({u"vl"}), saying({u"al"}));
        giveIfBoth(saying({u"ic"}), [](const Heading& heading) { return hasNumbered(heading, u"ac"); });
    }

    const std::vector<Heading>& m_headings;
    std::vector<Role> m_roles;
};

} // namespace

Heading::Heading(std::string written, std::string named, std::string inUnit)
    : text(std::move(written)), name(std::move(named)), unit(std::move(inUnit)), words(wordsIn(name)),
      unitWords(wordsIn(unit))
{
}

bool Heading::says(const Words& wanted) const
{
    return std::ranges::any_of(wanted,
                               [&](QStringView word) { return words.contains(word) || unitWords.contains(word); });
}

QStringList Heading::stem(Role role) const
{
    // Words that a magnitude and its angle may differ by.
    static const std::map<QString, QString> partners{{"voltage", "v"}, {"current", "i"}, {"vphm", "v"}, {"vpha", "v"},
                                                     {"iphm", "i"},    {"ipha", "i"},    {"vm", "va"},  {"im", "ia"},
                                                     {"vl", "al"},     {"ic", "ac"}};
    static const std::vector<Words> quantities{magnitudeWords,
                                               angleWords,
                                               angleUnits,
                                               frequencyWords,
                                               rocofWords,
                                               statWords,
                                               {u"phase", u"pm", u"pa", u"rms", u"peak", u"real", u"re", u"imaginary",
                                                u"im", u"f", u"df", u"hz", u"kv", u"valid", u"error"}};
    QStringList kept;
    for (qsizetype i = 0; i < words.size() && !isCommon; ++i) {
        const QString& word = words[i];
        const bool isOfImag = role == Role::Imaginary && word == u"i" && words.value(i + 1) == u"mag";
        if (const auto found = partners.find(word); found != partners.end() && role != Role::Imaginary)
            kept << found->second;
        else if (!isOfImag && std::ranges::none_of(quantities, [&](const Words& list) { return isAmong(word, list); }))
            kept << word;
    }
    return kept;
}

std::string Heading::phasorName() const
{
    static const QRegularExpression word(
        R"((?:\s+-|-(?=\S))?[\s_:.]*(?:(?<!\p{L})(?i:magnitude|magn|mag|amplitude|real)|(?<=\p{L})(?:Magnitude|Mag|MAG)|幅值)(?!\p{L}))");
    static const QRegularExpression lead(R"(^[\s_:.-]+)");
    const QString rest = QString::fromStdString(name).remove(word).remove(lead);
    return rest.isEmpty() ? name : rest.toStdString();
}

std::string Heading::phasorUnit() const
{
    static const std::map<QString, std::string> units{{"v", "V"}, {"volt", "V"}, {"volts", "V"}, {"kv", "kV"},
                                                      {"a", "A"}, {"amp", "A"},  {"amps", "A"},  {"ka", "kA"}};
    // At the end of a name, a single letter is more likely a phase.
    const QString last =
        words.size() > 1 && words.back().size() > 1 && words.back() != u"amp" ? words.back() : QString();
    const auto found = units.find(unit.empty() ? last : unitWords.value(0));
    return found != units.end() ? found->second : unit;
}

void spellOutPairs(std::vector<Heading>& headings)
{
    // The letter stands apart, or follows the name of a voltage or a current.
    static const QRegularExpression lettered(
        R"(^(?|(.*[^\s_.:-])[\s_.:-]+|((?:.*\P{L})?[VIU][ABCNPZ\d]{1,3}))([MAB])$)",
        QRegularExpression::CaseInsensitiveOption);
    std::vector<QRegularExpressionMatch> parts;
    std::set<std::pair<QString, QString>> found;
    for (const Heading& heading : headings) {
        const bool isOpen = plainRoleOf(heading) == Role::Unused;
        parts.push_back(lettered.match(isOpen ? QString::fromStdString(heading.name) : QString()));
        found.emplace(parts.back().captured(1).toLower(), parts.back().captured(2).toLower());
    }
    for (std::size_t i = 0; i < headings.size(); ++i) {
        const auto has = [&](const char* letter) { return found.contains({parts[i].captured(1).toLower(), letter}); };
        // Beside a B, the A is a phase.
        if (!has("m") || !has("a") || has("b"))
            continue;
        const QString word = parts[i].captured(2).toLower() == u"m" ? " magnitude" : " angle";
        headings[i] = {headings[i].text, (parts[i].captured(1) + word).toStdString(), headings[i].unit};
    }
}

std::vector<Role> rolesOf(const std::vector<Heading>& headings)
{
    return RoleFinder(headings).find();
}

} // namespace pb::io
