#pragma once

#include "core/dsp/angles.h"

#include <QByteArray>

#include <functional>

namespace pb::test {

/// What a device reports at some time.
struct Reading {
    double magnitude = 100;
    double angleDeg = 0;
    double frequencyHz = 50;
    int stat = 0;
};

using Device = std::function<Reading(double timeS)>;

/// A table of devices named A, B and so on, at 30 frames a second, without the frames for which `isMissing` holds.
[[nodiscard]] inline QByteArray phasorTable(const std::vector<Device>& devices, double lengthS,
                                            const std::function<bool(int frame)>& isMissing = {})
{
    QByteArray text = "time_s";
    for (std::size_t k = 0; k < devices.size(); ++k)
        text +=
            QByteArray(",@ STAT,@ magnitude (V),@ angle (deg),@ frequency").replace('@', static_cast<char>('A' + k));
    for (int frame = 0; frame < 30 * lengthS; ++frame) {
        if (isMissing && isMissing(frame))
            continue;
        text += '\n' + QByteArray::number(frame / 30.0, 'f', 6);
        for (const Device& device : devices) {
            const Reading now = device(frame / 30.0);
            for (const double value :
                 {1.0 * now.stat, now.magnitude, std::remainder(now.angleDeg, 360), now.frequencyHz})
                text += ',' + QByteArray::number(value, 'g', 12);
        }
    }
    return text + '\n';
}

} // namespace pb::test
