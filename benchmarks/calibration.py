"""How the general method's time grows with the number of points."""

import sys
from collections.abc import Callable, Iterable

import numpy as np
from harness import Ratio, scaling, show, time_ratio

import pelve as pv


def calibration(count: int) -> Callable[[], object]:
    """Calibrate to a wavy PELVE curve, on which each point reaches past a sixth of the others."""
    levels = np.geomspace(1e-4, 0.2, count)
    pelves = 3.5 + 0.5 * np.sin(np.log(levels))
    return lambda: pv.calibrate(levels, pelves)


def measure() -> Iterable[Ratio]:
    for count in (10, 100):
        name = f"calibrate, {10 * count:,} points over {count:,}"
        yield from scaling(name, calibration(count), calibration(10 * count), repeats=15)
    ratio = time_ratio(calibration(10_000), calibration(1000))
    yield Ratio("calibrate, 10,000 points over 1,000: time", ratio)


if __name__ == "__main__":
    sys.exit(not show(measure()))
