/* A PhasorBench estimator as firmware: 16-bit samples, a Q15 oscillator and integer sums. Two one-cycle running sums
 * make the standard's class P triangle. Floating point only fills the table and finishes a report.
 *
 *     cc -O2 -shared -fPIC fixed_point.c -o fixed_point.so -lm
 *     phasorbench comply --estimator lib:fixed_point.so
 */
#include "phasorbench_estimator.h"

#include <math.h>
#include <stddef.h>

enum { MOST_PER_CYCLE = 2048, Q15 = 32767 };

typedef struct {
    int64_t re, im;
} Pair;

/* The sum of the last cycle of its input. Integers add and subtract exactly, so it never drifts. */
typedef struct {
    Pair past[MOST_PER_CYCLE];
    Pair sum;
} Boxcar;

const pb_description pb_estimator = {.version = PB_ESTIMATOR_VERSION, .phases = 3, .adc_bits = 16};

static const double pi = 3.14159265358979323846;
static pb_setup setup;
static int per_cycle, stride, position, filled;
static int16_t cosine[3][MOST_PER_CYCLE], sine[3][MOST_PER_CYCLE];
static Boxcar first, second;
static Pair phasors[MOST_PER_CYCLE]; /* of the last cycle */

const char* pb_init(pb_setup* given)
{
    per_cycle = (int)lround(given->sample_rate_hz / given->nominal_hz);
    if (per_cycle > MOST_PER_CYCLE || fabs(per_cycle * given->nominal_hz - given->sample_rate_hz) > 1e-6)
        return "it needs a whole number of samples a cycle, up to 2048.";
    /* Angles from neighbouring samples would differ by little more than the ADC's rounding. */
    stride = per_cycle / 4;
    for (int k = 0; k < 3; ++k) {
        for (int n = 0; n < per_cycle; ++n) {
            const double angle = 2 * pi * ((double)n / per_cycle - k / 3.0);
            cosine[k][n] = (int16_t)lround(Q15 * cos(angle));
            sine[k][n] = (int16_t)lround(Q15 * sin(angle));
        }
    }
    given->delay_samples = per_cycle - 1 + stride;
    setup = *given;
    return NULL;
}

static Pair slide(Boxcar* boxcar, Pair input)
{
    boxcar->sum.re += input.re - boxcar->past[position].re;
    boxcar->sum.im += input.im - boxcar->past[position].im;
    boxcar->past[position] = input;
    return boxcar->sum;
}

void pb_push_adc(const int32_t* counts)
{
    Pair mixed = {0, 0};
    for (int k = 0; k < setup.phases; ++k) {
        mixed.re += counts[k] * cosine[k][position];
        mixed.im -= counts[k] * sine[k][position];
    }
    phasors[position] = slide(&second, slide(&first, mixed));
    position = (position + 1) % per_cycle;
    filled += filled < 3 * per_cycle;
}

static Pair phasor_aged(int samples)
{
    return phasors[(position + per_cycle - 1 - samples) % per_cycle];
}

static double turn(Pair from, Pair to)
{
    return remainder(atan2((double)to.im, (double)to.re) - atan2((double)from.im, (double)from.re), 2 * pi);
}

int pb_take(pb_report* report)
{
    if (filled < 2 * (per_cycle + stride) - 1)
        return 0;
    const Pair now = phasor_aged(stride);
    const double back = turn(phasor_aged(2 * stride), now);
    const double ahead = turn(now, phasor_aged(0));
    const double step_s = stride / setup.sample_rate_hz;
    const double deviation_hz = (ahead + back) / (4 * pi * step_s);
    const double droop = sin(pi * (setup.nominal_hz + 1.625 * deviation_hz) / (2 * setup.nominal_hz));
    const double scale = sqrt(2) / (droop * Q15 * setup.phases * per_cycle * per_cycle);
    report->real = scale * (double)now.re;
    report->imag = scale * (double)now.im;
    report->frequency_hz = setup.nominal_hz + deviation_hz;
    report->rocof_hz_per_s = (ahead - back) / (2 * pi * step_s * step_s);
    return 1;
}
