"""From what users pass to a law, and from a law's answers to the shape users expect."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from pelve._checks import Floats
from pelve._laws.base import Law
from pelve._laws.discrete import Sample

# A sample, a DataFrame of samples, a scipy distribution, a Discrete or a calibrated law.
# scipy's distributions have no public base class that could be named here.
Losses: TypeAlias = Any
Result: TypeAlias = float | Floats | pd.Series | pd.DataFrame


def as_law(x: Losses, name: str = "x") -> Law:
    """The law of anything that stands for one loss. `name` is what errors call it."""
    if isinstance(x, Law):
        return x
    if not hasattr(x, "__array__") and (hasattr(x, "logpdf") or hasattr(x, "logpmf")):
        from pelve._laws.scipy_laws import from_scipy  # scipy.stats is slow to import

        return from_scipy(x)
    return Sample(x, name)


def evaluate(x: Losses, compute: Callable[..., Floats], *arrays: Floats) -> Result:
    """Call `compute(law, *vectors)` on the broadcast arrays, and shape the answer like them.

    Scalars give a float. A DataFrame gives one answer per column: a Series for scalars,
    and for vectors a DataFrame with a row for each of their entries.
    """
    try:
        arrays = tuple(np.broadcast_arrays(*arrays))
    except ValueError:
        shapes = " and ".join(str(np.shape(array)) for array in arrays)
        raise ValueError(f"the arguments' shapes must broadcast, got {shapes}") from None
    shape, vectors = arrays[0].shape, [array.ravel() for array in arrays]

    def answer(law: Law) -> Floats:
        return compute(law, *vectors) if vectors[0].size else np.empty(0)

    if not isinstance(x, pd.DataFrame):
        values = answer(as_law(x))
        return values.reshape(shape) if shape else float(values[0])
    if x.shape[1] == 0:
        raise ValueError("x must hold at least one column, but it is empty")
    if len(shape) > 1:
        raise ValueError(f"with a DataFrame, levels must be a number or a vector, got {shape}")
    laws = (as_law(column.to_numpy(), f"column {name!r}") for name, column in x.items())
    table = np.column_stack([answer(law) for law in laws])
    if not shape:
        return pd.Series(table[0], index=x.columns)
    index = pd.MultiIndex.from_arrays(vectors) if len(vectors) > 1 else pd.Index(vectors[0])
    return pd.DataFrame(table, index=index, columns=x.columns)
