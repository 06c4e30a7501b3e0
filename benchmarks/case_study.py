"""The six insurers of notebook 07: time and memory at ten million draws against one million."""

from collections.abc import Iterable

import numpy as np
from harness import Ratio, peak_bytes, seconds, show

from pelve import study
from support.laudage.curves import trace
from support.laudage.market import Market, simulate
from support.laudage.tables import read_insurers

METHODS = {name: {"method": name} for name in ("average", "worst_case", "mse", "systemic")}


def cost(draws: int) -> tuple[float, int]:
    """Seconds and peak bytes of one run: simulate model 2, and trace all methods at 100 levels."""
    insurers, levels = read_insurers(study.path("data/insurers")), np.linspace(0.001, 0.1, 100)
    times = []

    def work() -> None:
        trace(simulate(insurers, Market(), draws=draws, seed=0, models=[2])[2], levels, METHODS)

    peak = peak_bytes(lambda: times.append(seconds(work, 1)))
    return times[0], peak


def measure() -> Iterable[Ratio]:
    """The large size needs about 2 GB, and runs once."""
    (small_time, small_peak), (time, peak) = min(cost(10**6), cost(10**6)), cost(10**7)
    name = "Case study, 10,000,000 over 1,000,000 draws"
    yield Ratio(f"{name}: time", time / small_time, at_most=13)
    yield Ratio(f"{name}: memory", peak / small_peak, at_most=11)


if __name__ == "__main__":
    show(measure())
