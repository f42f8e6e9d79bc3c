"""Spectra for tests, and a plain rating to hold the program against."""

from math import log10 as lg

THIRDS = [100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150]
OCTAVES = [125, 250, 500, 1000, 2000]
AIRBORNE = [33, 36, 39, 42, 45, 48, 51, 52, 53, 54, 55, 56, 56, 56, 56, 56]
IMPACT = [62, 62, 62, 62, 62, 62, 61, 60, 59, 58, 57, 54, 51, 48, 45, 42]
# The worked example of ISO 717-1: Rw (C; Ctr) = 30 (-2; -3) dB, with deviations of 31.8 dB.
WINDOW = [20.4, 16.3, 17.7, 22.6, 22.4, 22.7, 24.8, 26.6, 28.0, 30.5, 31.8, 32.5, 33.4, 33.0, 31.0, 25.5]


def csv(values, bands=THIRDS, heading="f,level"):
    return "\n".join([heading, *(f"{band},{value}" for band, value in zip(bands, values, strict=True))]) + "\n"


def by_trial(values, kind):
    """Tries every shift, in whole tenths."""
    sign, curve = (1, AIRBORNE) if kind == "airborne" else (-1, IMPACT)
    fitting = [
        shift
        for shift in range(-200, 200)
        if sum(max(0, sign * (10 * (r + shift) - round(10 * v))) for r, v in zip(curve, values, strict=True)) <= 320
    ]
    return curve[7] + (max(fitting) if kind == "airborne" else min(fitting))


def level_sum(values):
    return 10 * lg(sum(10 ** (value / 10) for value in values))
