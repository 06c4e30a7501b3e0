"""Claims: what a paper states, and the rule by which a computed value is held against it."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from pelve.study._files import read_yaml

_STANDARD_ERRORS = 4


class Claim(BaseModel):
    """One checkable statement. docs/architecture.md describes the fields."""

    model_config = ConfigDict(extra="forbid")

    id: str
    location: str
    claim: str
    published: str
    rule: Literal["digits", "rounded-up", "simulation"] = "digits"
    within: float | None = None
    between: tuple[float, float] | None = None
    reading: str = ""
    depends: list[str] | None = None
    verdict: Literal["reproduced", "differs", "needs-data"] = "reproduced"
    note: str = ""
    figure: str | None = None
    headline: str = ""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.within is not None or self.between) and not self.reading:
            raise ValueError(f"{self.id}: a stated tolerance needs its `reading`")
        if self.verdict != "reproduced" and not self.note:
            raise ValueError(f"{self.id}: the verdict {self.verdict} needs a `note`")
        if (self.within is not None or self.rule != "digits") and self.number is None:
            raise ValueError(f"{self.id}: this rule needs a number as `published`")
        return self

    @property
    def is_own(self) -> bool:
        """Whether this checks an addition of ours, not a statement of a paper."""
        return self.id.startswith("own-")

    @property
    def number(self) -> Decimal | None:
        """What is printed, if that is a number."""
        try:
            number = Decimal(self.published.replace("−", "-"))
        except InvalidOperation:
            return None
        return number if number.is_finite() else None

    def check(self, value: Any, se: float | None = None) -> tuple[bool, str]:
        """Whether a computed value bears the claim out, and the tolerance in words."""
        try:
            computed = float("nan" if isinstance(value, bool) else value)
        except (TypeError, ValueError):
            computed = float("nan")
        if self.between:
            low, high = self.between
            return low <= computed <= high, f"[{low:g}, {high:g}]"
        if (number := self.number) is None:
            return str(value).lower() == self.published.lower(), "exact"
        printed, unit = float(number), 10.0 ** int(number.as_tuple().exponent)
        if self.rule == "rounded-up":
            slack = 1e-6 * unit  # an exact 3 that is computed as 3.0000000001 stays 3
            return printed - unit + slack < computed <= printed + slack, f"rounded up to {unit:g}"
        tolerance = unit / 2 if self.within is None else self.within
        if self.rule == "simulation":
            if se is None:
                raise ValueError(f"claim {self.id} is a simulation: record it with se=")
            tolerance += _STANDARD_ERRORS * se
        return abs(computed - printed) <= tolerance * (1 + 1e-9), f"{tolerance:.3g}"


class ClaimFile(BaseModel):
    """The claims of one notebook, and the parameters under which they can be compared."""

    model_config = ConfigDict(extra="forbid")

    paper: str
    parameters: dict[str, Any] = {}
    claims: list[Claim]

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        seen: set[str] = set()
        for claim in self.claims:
            if claim.id in seen:
                raise ValueError(f"{claim.id} stands twice")
            seen.add(claim.id)
            if unknown := set(claim.depends or ()) - set(self.parameters):
                raise ValueError(f"{claim.id} depends on {sorted(unknown)}, not under `parameters`")
        return self

    @classmethod
    def read(cls, path: Path) -> "ClaimFile":
        """The claims in a file under data/claims/."""
        try:
            return cls.model_validate(read_yaml(path))
        except ValidationError as error:
            faults = (f"{'.'.join(map(str, e['loc']))}: {e['msg']}" for e in error.errors())
            raise ValueError(f"{path.name} is not a claims file. {'; '.join(faults)}") from None

    def tweaked(self, claim: Claim, parameters: dict[str, Any]) -> list[str]:
        """The parameters on which a claim depends, and which are not the paper's."""
        names = self.parameters if claim.depends is None else claim.depends
        if unknown := [name for name in names if name not in parameters]:
            raise ValueError(f"{claim.id} depends on {unknown}, which its notebook does not have")
        return [name for name in names if parameters[name] != self.parameters[name]]
