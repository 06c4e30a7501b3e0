"""Reading a file: ten times the rows should take ten times the time and memory."""

import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from harness import Ratio, show

# Each size runs in a process of its own: tracing every cell's memory would take minutes.
PROGRAM = """
import resource, sys, time
import pandas as pd
import pelve as pv

def peak():
    if sys.platform == "linux":  # where ru_maxrss starts at the parent's peak
        return int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

before, start = peak(), time.process_time()
if sys.argv[2] == "pelve":
    pv.read_losses(sys.argv[1], kind="prices")
else:
    table = pd.read_csv(sys.argv[1], sep=";", decimal=",", thousands=".", dtype={"Datum": str})
    pd.to_datetime(table["Datum"], format="%d.%m.%Y %H:%M")
print(time.process_time() - start, peak() - before)
"""


def write_prices(file: Path, rows: int) -> None:
    """Synthetic prices by the minute, as a German spreadsheet would save them."""
    rng, german = np.random.default_rng(0), str.maketrans(",.", ".,")
    clock = [f"{minute // 60:02}:{minute % 60:02}" for minute in range(1000)]
    with file.open("w", encoding="utf-8") as out:
        out.write("Datum;Schluss\n")
        for day in (np.datetime64("1990-01-01") + np.arange(rows // 1000)).tolist():
            date = f"{day:%d.%m.%Y}"
            prices = " ".join(f"{p:,.2f}" for p in rng.lognormal(7, 0.1, 1000).tolist())
            cells = zip(clock, prices.translate(german).split(), strict=True)
            out.writelines(f"{date} {time};{price}\n" for time, price in cells)


def cost(file: Path, reader: str) -> list[float]:
    """Processor time, and the growth of the peak resident memory."""
    output = subprocess.check_output([sys.executable, "-c", PROGRAM, file, reader])
    return [float(number) for number in output.split()]


def measure() -> Iterable[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        short, long = Path(folder, "short.csv"), Path(folder, "long.csv")
        write_prices(short, 1_000_000)
        write_prices(long, 10_000_000)
        before, large, after = (cost(file, "pelve") for file in (short, long, short))
        pandas = cost(short, "pandas")
    small = np.mean([before, after], axis=0).tolist()  # so that drift hits both sizes
    name = "read_losses, 10,000,000 rows over 1,000,000"
    yield Ratio(f"{name}: time", large[0] / small[0], at_most=13)
    yield Ratio(f"{name}: memory", large[1] / small[1], at_most=11)
    yield Ratio("read_losses over pandas told every format: time", small[0] / pandas[0])


if __name__ == "__main__":
    sys.exit(not show(measure()))
