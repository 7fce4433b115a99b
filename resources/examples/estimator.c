/* A PhasorBench estimator: the standard's class P model, as `ieee-p`. For a little-endian machine.
 *
 *     cc -O2 estimator.c -o estimator -lm
 *     phasorbench comply --estimator exec:./estimator
 */
#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    double fs, f0, rate, phases, samples, reports;
} Header;

static const double pi = 3.14159265358979323846;

/* The positive sequence at time t, under a triangle two cycles wide. */
static double complex phasor_at(const Header* h, const double* x, double t)
{
    const long first = (long)floor((t - 1 / h->f0) * h->fs + 1e-6) + 1;
    const long last = (long)ceil((t + 1 / h->f0) * h->fs - 1e-6) - 1;
    const long count = (long)h->samples;
    if (first < 0 || last >= count)
        return NAN;
    const double complex alpha = cexp(2 * pi * I / 3);
    const double complex step = cexp(-2 * pi * I * h->f0 / h->fs);
    double complex carrier = cexp(-2 * pi * I * fmod(h->f0 * first / h->fs, 1));
    double complex sum = 0;
    double weights = 0;
    for (long n = first; n <= last; ++n, carrier *= step) {
        const double weight = 1 - fabs(n / h->fs - t) * h->f0;
        sum += weight * carrier * (h->phases == 1 ? x[n] : (x[n] + alpha * x[count + n] + conj(alpha) * x[2 * count + n]) / 3);
        weights += weight;
    }
    return sqrt(2) * sum / weights;
}

/* Your estimator goes here. A report is the phasor's real and imaginary parts, frequency and ROCOF. */
static void estimate(const Header* h, const double* x, double t, double report[4])
{
    const double complex now = phasor_at(h, x, t);
    const double back = carg(now * conj(phasor_at(h, x, t - 1 / h->fs)));
    const double ahead = carg(phasor_at(h, x, t + 1 / h->fs) * conj(now));
    const double deviation = (ahead + back) * h->fs / (4 * pi);
    const double gain = sin(pi * (h->f0 + 1.625 * deviation) / (2 * h->f0));
    report[0] = creal(now) / gain;
    report[1] = cimag(now) / gain;
    report[2] = h->f0 + deviation;
    report[3] = (ahead - back) * h->fs * h->fs / (2 * pi);
}

int main(void)
{
    const double hello[] = {1, 3, 0}; /* protocol version; three phases together; the usual lead-in */
    fputs("PBPLUGIN", stdout);
    fwrite(hello, sizeof hello, 1, stdout);
    fflush(stdout);

    char tag[8];
    Header h;
    while (fread(tag, sizeof tag, 1, stdin) == 1 && fread(&h, sizeof h, 1, stdin) == 1) {
        const size_t samples = (size_t)(h.phases * h.samples);
        const size_t count = samples + (size_t)h.reports;
        double* x = malloc(count * sizeof *x);
        if (x == NULL || fread(x, sizeof *x, count, stdin) != count)
            return 1;
        fputs("PBRESULT", stdout);
        fwrite(&h.reports, sizeof h.reports, 1, stdout);
        for (size_t i = samples; i < count; ++i) {
            double report[4];
            estimate(&h, x, x[i], report);
            fwrite(report, sizeof report, 1, stdout);
        }
        fflush(stdout);
        free(x);
    }
    return 0;
}
