"""A PhasorBench estimator: the Taylor fit that `twls` makes. Run it with --estimator python:window.py:cycles=3"""
import numpy as np

WINDOW_CYCLES = "cycles"  # a number, or the name of a setting


def estimate_window(samples, t, f0, cycles=1.75):
    """One phase around one report; t is each sample's time from that instant, in seconds. Returns the RMS phasor
    with the waveform's own cosine phase at t = 0, the frequency in Hz and the ROCOF in Hz/s."""
    basis = (f0 * t[:, None]) ** np.arange(3) * np.exp(2j * np.pi * f0 * t)[:, None]
    taper = np.hamming(len(t))
    design = np.hstack([basis.real, -basis.imag]) * taper[:, None]
    fit = np.linalg.solve(design.T @ design, design.T @ (samples * taper))
    c0, c1, c2 = (fit[:3] + 1j * fit[3:]) * f0 ** np.arange(3)
    return c0 / np.sqrt(2), f0 + (c1 / c0).imag / (2 * np.pi), (2 * c2 / c0 - (c1 / c0) ** 2).imag / (2 * np.pi)
