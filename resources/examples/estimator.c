/* A PhasorBench estimator: the standard's class P model, as `ieee-p`. For a little-endian machine.
 *
 *     cc -O2 estimator.c -o estimator -lm        or, with Visual C++:  cl /O2 estimator.c
 *     phasorbench comply --estimator exec:./estimator
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

typedef struct {
    double fs, f0, rate, phases, samples, reports;
} Header;

/* Visual C++ has no `double complex`. */
typedef struct {
    double re, im;
} Complex;

static const double pi = 3.14159265358979323846;

static Complex unit(double angle)
{
    return (Complex){cos(angle), sin(angle)};
}

static Complex times(Complex a, Complex b)
{
    return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static double turn(Complex from, Complex to)
{
    const Complex ratio = times(to, (Complex){from.re, -from.im});
    return atan2(ratio.im, ratio.re);
}

/* Sample n of the one phase, or (a + alpha b + alpha^2 c) / 3 of three. */
static Complex space_vector(const Header* h, const double* x, long n)
{
    const long count = (long)h->samples;
    if (h->phases == 1)
        return (Complex){x[n], 0};
    const double b = x[count + n], c = x[2 * count + n];
    return (Complex){(x[n] - (b + c) / 2) / 3, (b - c) / (2 * sqrt(3))};
}

/* The positive sequence at time t, under a triangle two cycles wide. */
static Complex phasor_at(const Header* h, const double* x, double t)
{
    const long first = (long)floor((t - 1 / h->f0) * h->fs + 1e-6) + 1;
    const long last = (long)ceil((t + 1 / h->f0) * h->fs - 1e-6) - 1;
    if (first < 0 || last >= h->samples)
        return (Complex){NAN, NAN};
    const Complex step = unit(-2 * pi * h->f0 / h->fs);
    Complex carrier = unit(-2 * pi * fmod(h->f0 * first / h->fs, 1));
    Complex sum = {0, 0};
    double weights = 0;
    for (long n = first; n <= last; ++n, carrier = times(carrier, step)) {
        const double weight = 1 - fabs(n / h->fs - t) * h->f0;
        const Complex mixed = times(carrier, space_vector(h, x, n));
        sum.re += weight * mixed.re;
        sum.im += weight * mixed.im;
        weights += weight;
    }
    return (Complex){sqrt(2) * sum.re / weights, sqrt(2) * sum.im / weights};
}

/* Your estimator goes here. A report is the phasor's real and imaginary parts, frequency and ROCOF. */
static void estimate(const Header* h, const double* x, double t, double report[4])
{
    const Complex now = phasor_at(h, x, t);
    const double back = turn(phasor_at(h, x, t - 1 / h->fs), now);
    const double ahead = turn(now, phasor_at(h, x, t + 1 / h->fs));
    const double deviation = (ahead + back) * h->fs / (4 * pi);
    const double gain = sin(pi * (h->f0 + 1.625 * deviation) / (2 * h->f0));
    report[0] = now.re / gain;
    report[1] = now.im / gain;
    report[2] = h->f0 + deviation;
    report[3] = (ahead - back) * h->fs * h->fs / (2 * pi);
}

int main(void)
{
#ifdef _WIN32
    /* In text mode, Windows would alter every byte that looks like the end of a line. */
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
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
