#pragma once

#include "core/dsp/angles.h"

#include <QByteArray>
#include <QList>

#include <array>

namespace pb::test {

/// A 50 Hz line with a load at its end, fed through a source impedance, and solved by symmetrical components. The
/// fault is bolted, and cuts the load off. All values are primary.
struct LineFault {
    enum class Type { AToEarth, BToC, ThreePhase };
    using Three = std::array<dsp::Complex, 3>;

    struct State {
        Three voltages;
        Three currents;
    };

    static constexpr double emf = 63'500;
    static constexpr dsp::Complex source{1, 10}; ///< in every sequence
    static constexpr dsp::Complex line1{2, 8};   ///< as far as the fault
    static constexpr dsp::Complex line0{8, 26};
    static inline const dsp::Complex k0 = (line0 - line1) / (3.0 * line1);
    static constexpr dsp::Complex load{200, 60}; ///< with the line
    static constexpr double onsetS = 0.1;
    static constexpr double tripS = 0.14;
    static constexpr double clearedS = 0.3;
    static constexpr double sampleRateHz = 1600;
    static constexpr int samples = 800;

    Type type = Type::AToEarth;

    /// Of phase A's positive, negative and zero sequence.
    [[nodiscard]] static Three phasesOf(Three sequences)
    {
        const dsp::Complex a = std::polar(1.0, dsp::twoPi / 3);
        const auto [one, two, zero] = sequences;
        return {one + two + zero, a * a * one + a * two + zero, a * one + a * a * two + zero};
    }

    [[nodiscard]] static State stateOf(Three i)
    {
        return {phasesOf({emf - source * i[0], -source * i[1], -source * i[2]}), phasesOf(i)};
    }

    [[nodiscard]] Three sequenceCurrents() const
    {
        const dsp::Complex z1 = source + line1;
        const dsp::Complex inSeries = emf / (2.0 * z1 + source + line0);
        if (type == Type::AToEarth)
            return {inSeries, inSeries, inSeries};
        return type == Type::BToC ? Three{emf / (2.0 * z1), -emf / (2.0 * z1), 0} : Three{emf / z1, 0, 0};
    }

    [[nodiscard]] static State before() { return stateOf({emf / (source + load), 0, 0}); }
    [[nodiscard]] State during() const { return stateOf(sequenceCurrents()); }

    /// Once the fault is cleared, phase A is open and the others carry their load.
    [[nodiscard]] State at(double timeS) const
    {
        State state = timeS >= onsetS && timeS < clearedS ? during() : before();
        if (timeS >= clearedS)
            state.currents[0] = 0;
        return state;
    }

    [[nodiscard]] static double sampleOf(dsp::Complex phasor, double timeS)
    {
        return dsp::sqrt2 * (phasor * std::polar(1.0, dsp::twoPi * 50 * timeS)).real();
    }

    /// One .cff. Channels 1 to 3 are a quiet feeder, 4 to 6 the voltages in primary kV, and 7 to 9 the currents, in
    /// secondary amperes of 600:5 or in primary ones. TRIP and 52A change; SPARE does not.
    [[nodiscard]] QByteArray comtrade(bool currentsAreSecondary = false) const
    {
        const QByteArray side = currentsAreSecondary ? "S" : "P";
        QByteArray text = "--- file type: CFG ---\nTest,Test,2013\n12,9A,3D\n";
        int number = 0;
        for (const QByteArray pattern : {"I%,%,,A,1,0,0,-1e9,1e9,600,5,P", "V%,%,,kV,1,0,0,-1e9,1e9,1100,1,P",
                                         "IL%,%,,A,1,0,0,-1e9,1e9,600,5,#"}) {
            for (const char* phase : {"A", "B", "C"})
                text += QByteArray::number(++number) + ',' +
                        QByteArray(pattern).replace('%', phase).replace('#', side) + '\n';
        }
        text += "1,SPARE,,,0\n2,TRIP,,,0\n3,52A,,,0\n50\n1\n1600,800\n01/01/2020,00:00:00.000000\n"
                "01/01/2020,00:00:00.120000\nASCII\n1\n0,0\n0,0\n--- file type: DAT ASCII ---\n";
        for (int n = 0; n < samples; ++n) {
            const double timeS = n / sampleRateHz;
            const State state = at(timeS);
            text += QByteArray::number(n + 1) + ',' + QByteArray::number(n * 625);
            for (const auto& [phasors, divisor] : {std::pair(before().currents, 2.0), std::pair(state.voltages, 1e3),
                                                   std::pair(state.currents, currentsAreSecondary ? 120.0 : 1.0)}) {
                for (const dsp::Complex phasor : phasors)
                    text += ',' + QByteArray::number(sampleOf(phasor, timeS) / divisor, 'g', 14);
            }
            text += QByteArray(",0,") + (timeS >= tripS ? '1' : '0') + ',' + (timeS < clearedS ? '1' : '0') + '\n';
        }
        return text;
    }

    /// Fast until 0.25 s, then one sample a cycle for five seconds.
    [[nodiscard]] static QByteArray multiRateComtrade()
    {
        QByteArray text =
            "--- file type: CFG ---\nTest,Test,2013\n1,1A,0D\n1,VA,A,,V,1,0,0,-1e9,1e9,1,1,P\n50\n2\n"
            "1600,400\n50,650\n01/01/2020,00:00:00.000000\n01/01/2020,00:00:00.100000\nASCII\n1\n0,0\n0,0\n"
            "--- file type: DAT ASCII ---\n";
        for (int n = 0; n < 650; ++n) {
            const double timeS = n < 400 ? n / sampleRateHz : 0.25 + (n - 400) / 50.0;
            text += QByteArray::number(n + 1) + ',' + QByteArray::number(qRound(timeS * 1e6)) + ',' +
                    QByteArray::number(n < 400 ? sampleOf(100, timeS) : 141) + '\n';
        }
        return text;
    }
};

} // namespace pb::test
