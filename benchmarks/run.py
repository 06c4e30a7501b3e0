"""Runs every benchmark, as `make bench` does. Exits with 1 if a target is missed."""

import os
import platform
import sys
from importlib import import_module
from itertools import chain

from harness import show

MODULES = [
    "measures",
    "inference",
    "calibration",
    "case_study",
    "reading",
    "sliders",
    "whole_study",
]

if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    sys.exit(not show(chain.from_iterable(import_module(name).measure() for name in MODULES)))
