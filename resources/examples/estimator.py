"""A PhasorBench estimator: the Taylor fit that `twls` makes. Run it with --estimator python:estimator.py"""
import numpy as np


def estimate(samples, fs, f0, times):
    """One phase, sampled at fs from t = 0. Returns, for each of `times`, the RMS phasor against cos(2·pi·f0·t),
    the frequency in Hz and the ROCOF in Hz/s. NaN marks a report as invalid."""
    half = int(1.75 * fs / f0 / 2 + 0.5)
    n = np.arange(-half, half + 1)
    taper = 0.54 + 0.46 * np.cos(np.pi * n / half)
    basis = (n[:, None] / half) ** np.arange(3) * np.exp(2j * np.pi * f0 * n / fs)[:, None]
    filters = np.linalg.pinv(np.hstack([basis.real, -basis.imag]) * taper[:, None]) * taper

    centres = np.floor(times * fs + 0.5).astype(int)
    padded = np.pad(samples, half + 1, constant_values=np.nan)
    fitted = filters @ padded[centres[:, None] + n + half + 1].T
    c0, c1, c2 = (fitted[:3] + 1j * fitted[3:]) * (fs / half) ** np.arange(3)[:, None]

    # The report instant may lie between samples.
    dt = times - centres / fs
    c0, c1 = c0 + c1 * dt + c2 * dt**2, c1 + 2 * c2 * dt
    phasor = c0 / np.sqrt(2) * np.exp(-2j * np.pi * f0 * centres / fs)
    return phasor, f0 + (c1 / c0).imag / (2 * np.pi), (2 * c2 / c0 - (c1 / c0) ** 2).imag / (2 * np.pi)
