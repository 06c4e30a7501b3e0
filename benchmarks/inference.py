"""The block bootstrap against the released one; with --coverage, the intervals' coverage."""

import sys
from collections.abc import Iterable

import numpy as np
import pandas as pd
from harness import Ratio, released, show
from scipy import stats

import pelve as pv

BOOTSTRAP = """
import timeit, numpy as np, pelve as pv
losses = np.random.default_rng(0).standard_t(5, 100_000)
work = lambda: pv.pelve_interval(losses, 0.01, method="bootstrap", rng=0)
result = (min(timeit.repeat(work, number=1, repeat=3)), *work())
"""
LAWS = {
    "Pareto 1.5": stats.pareto(1.5),
    "Pareto 2": stats.pareto(2),
    "lognormal, σ = 2": stats.lognorm(2),
    "normal": stats.norm(),
}


def measure() -> Iterable[Ratio]:
    then, *old = map(float, released(BOOTSTRAP + "print(*result)").split())
    scope: dict = {}
    exec(BOOTSTRAP, scope)  # the very same code on today's source
    now, *new = scope["result"]
    np.testing.assert_allclose(new, old, rtol=1e-12)
    yield Ratio(
        "bootstrap, 100,000 losses at level 0.01: released over now", then / now, at_least=4
    )


def coverage(size: int, repeats: int = 500, level: float = 0.05) -> Iterable[str]:
    """Table rows: how often 95% intervals hold the true PELVE, and their median widths' ratio."""
    for number, (name, law) in enumerate(LAWS.items()):
        rng, truth = np.random.default_rng([size, number]), pv.pelve(law, level)
        samples = law.rvs((repeats, size), random_state=rng)
        delta, tail = (
            pd.DataFrame([pv.pelve_interval(x, level, method=method, rng=rng) for x in samples])
            for method in ("delta", "tail")
        )
        shares = [((ends.low <= truth) & (truth <= ends.high)).mean() for ends in (delta, tail)]
        wider = (tail.high - tail.low).median() / (delta.high - delta.low).median()
        yield f"| {name} | {size:,} | {shares[0]:.1%} | {shares[1]:.1%} | {wider:.2f} |"


if __name__ == "__main__":
    if "--coverage" not in sys.argv:
        sys.exit(not show(measure()))
    print("| law | losses | delta | tail | width, tail over delta |\n|---|---|---|---|---|")
    for size in (5000, 1000):
        for row in coverage(size):
            print(row, flush=True)
