/* What a shared library defines to run in PhasorBench as lib:FILE: pb_estimator, pb_init, one of pb_push and
 * pb_push_adc, and pb_take. For each signal, static variables start as they do after a reset.
 */
#ifndef PHASORBENCH_ESTIMATOR_H
#define PHASORBENCH_ESTIMATOR_H

/* NOLINTBEGIN: this is C */
#include <stdint.h>

#define PB_ESTIMATOR_VERSION 1

#if defined(_WIN32)
#define PB_EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define PB_EXPORT __attribute__((visibility("default")))
#else
#define PB_EXPORT
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    int32_t version;      /* PB_ESTIMATOR_VERSION */
    int32_t phases;       /* 1: the bench forms the positive sequence. 3: you get all there are, and form it */
    int32_t adc_bits;     /* 2 to 32 for pb_push_adc; 0 for pb_push */
    int32_t no_frequency; /* 1 if you report none */
    int32_t no_rocof;
    double lead_in_s; /* the time that you need to settle, up to 60; 0 for 1.5 */
} pb_description;

typedef struct {
    double sample_rate_hz;
    double nominal_hz;
    int32_t report_rate; /* reports a second */
    int32_t phases;      /* values in each push: 1 or 3 */
    /* Yours to set: how far the instant that a report describes lies before the newest sample. For a symmetric window
     * of N samples it is (N - 1) / 2.0. */
    double delay_samples;
} pb_setup;

typedef struct {
    /* The RMS phasor in the samples' unit, against cos(2 pi nominal_hz n / sample_rate_hz). The first sample is n = 0.
     */
    double real;
    double imag;
    double frequency_hz;
    double rocof_hz_per_s;
} pb_report;

extern PB_EXPORT const pb_description pb_estimator;

/* Returns NULL, or why it cannot work with this set-up. */
PB_EXPORT const char* pb_init(pb_setup* setup);

/* One sample of each phase: in the signal's unit, or in signed counts. */
PB_EXPORT void pb_push(const double* samples);
PB_EXPORT void pb_push_adc(const int32_t* counts);

/* Called once for each report, delay_samples after its instant. Returns 1, or 0 if the report is invalid. */
PB_EXPORT int pb_take(pb_report* report);

#ifdef __cplusplus
}
#endif
/* NOLINTEND */

#endif
