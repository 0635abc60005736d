"""The course's metals, looked up by name."""

from __future__ import annotations

import difflib
import re
from dataclasses import asdict, dataclass, field
from functools import cache
from typing import NoReturn

from .core.empirical import look_up
from .core.resources import data_file
from .core.results import Result
from .strain_life.curve import StrainLife
from .stress_strain.ramberg_osgood import RambergOsgood
from .tables import read_table

SOURCE = "Dowling, Mechanical Behavior of Materials, Table 14.1"
#: Words that may stand around a grade's number without changing which metal is meant.
_STEEL_WORDS = "SAE AISI ABNT steel aço aco at"
_ALUMINIUM_WORDS = "Al AA aluminium aluminum alumínio aluminio alloy liga"
_ESTIMATE = (
    "With only its ultimate strength, try fh.strain_life_from_ultimate, and give that "
    'material="aluminium" or the like if the metal is not a steel'
)


@dataclass(frozen=True)
class Material(Result):
    """A metal's tension properties and fatigue curves, as `material` returns them, in MPa.

    You can give a material wherever a function asks for a strain-life curve or a cyclic curve.

    Attributes
    ----------
    name, condition, source : str
        The constants are valid for this condition only, so compare it with your part's.
    yield_stress, ultimate_stress, true_fracture_stress : float
        From a tension test, in MPa.
    reduction_of_area : float
        As a fraction: 0.64 is 64 %.
    cyclic : RambergOsgood
        The cyclic stress-strain curve.
    strain_life : StrainLife
        The strain-life curve.

    Examples
    --------
    >>> steel = fh.material("RQC-100")
    >>> steel.Su, steel.Sy, steel.E
    (758.0, 683.0, 200000.0)
    """

    name: str
    condition: str
    yield_stress: float
    ultimate_stress: float
    true_fracture_stress: float
    reduction_of_area: float  # a fraction: 0.64 is 64 %
    cyclic: RambergOsgood
    strain_life: StrainLife
    source: str

    @property
    def E(self) -> float:
        """Young's modulus, in MPa."""
        return self.strain_life.E

    @property
    def Sy(self) -> float:
        """The 0.2 % yield strength in a tension test, in MPa. The same as `.yield_stress`."""
        return self.yield_stress

    @property
    def Su(self) -> float:
        """The ultimate tensile strength, in MPa. The same as `.ultimate_stress`."""
        return self.ultimate_stress

    @property
    def notes(self) -> tuple[str, ...]:
        return (f"Stresses in MPa, for this condition only. Source: {self.source}.",)

    def _quantities(self) -> dict[str, object]:
        rows: dict[str, object] = {}
        for name, value in vars(self).items():
            if isinstance(value, RambergOsgood | StrainLife):
                rows |= {f"{name}.{k}": v for k, v in asdict(value).items() if k != "notes"}
            elif name != "source":
                rows[name] = value
        return rows


class MissingConstant(AttributeError, ValueError):
    """Asked of a metal that lacks it. Being an AttributeError lets `hasattr` answer no."""


@dataclass(frozen=True)
class StrainLifeOnly(Material):
    """A metal of which the course has the strain-life curve and nothing else."""

    yield_stress: float = field(init=False, repr=False, compare=False)
    ultimate_stress: float = field(init=False, repr=False, compare=False)
    true_fracture_stress: float = field(init=False, repr=False, compare=False)
    reduction_of_area: float = field(init=False, repr=False, compare=False)
    cyclic: RambergOsgood = field(init=False, repr=False, compare=False)

    @property
    def notes(self) -> tuple[str, ...]:
        return (*super().notes, "The course has no tension test or cyclic curve for this metal.")

    def __getattr__(self, name: str) -> NoReturn:
        if name not in (*self.__dataclass_fields__, "Sy", "Su"):
            raise AttributeError(f"a Material has no attribute {name!r}")
        advice = "Take it from a test or a handbook"
        if name == "cyclic":
            advice += ", or use .strain_life.compatible_cyclic_curve as a rough guess"
        raise MissingConstant(
            f"the course has only the .strain_life of {self.name}, and no .{name}. {advice}"
        )


@cache
def _steels() -> list[Material]:
    table = read_table(data_file("steels.csv"))
    rows = [{name: table[name][i] for name in table.columns} for i in range(len(table["name"]))]
    return [
        Material(
            name=str(row["name"]),
            condition=str(row["condition"]),
            yield_stress=float(row["yield_MPa"]),
            ultimate_stress=float(row["ultimate_MPa"]),
            true_fracture_stress=float(row["true_fracture_MPa"]),
            reduction_of_area=float(row["reduction_of_area_percent"]) / 100,
            cyclic=RambergOsgood(row["E_MPa"], row["K_cyclic_MPa"], row["n_cyclic"]),
            strain_life=StrainLife(
                row["E_MPa"], row["sigma_f_MPa"], row["b"], row["epsilon_f"], row["c"]
            ),
            source=SOURCE,
        )
        for row in rows
    ]


_ALUMINIUM: Material = StrainLifeOnly(
    name="Al 2024-T4",
    condition="T4 temper",
    strain_life=StrainLife(E=73_000, sigma_f=1294, b=-0.142, epsilon_f=0.327, c=-0.645),
    source="the EESC-USP strain-life lecture",
)


def _words(text: object) -> list[str]:
    """The runs of letters and of digits: "4142 (450HB)" gives 4142, 450 and hb."""
    return re.findall(r"[^\W\d_]+|\d+", str(text).casefold().replace("ised", "ized"))


def _key(name: object) -> str:
    return "".join(_words(name))


def _grade(metal: Material) -> str:
    """What any name for this metal must hold: its four-digit number, or else its whole name."""
    number = re.search(r"\d{4}", metal.name)
    return number[0] if number else _key(metal.name)


def _answers_to(metal: Material, name: object) -> bool:
    family = _ALUMINIUM_WORDS if metal is _ALUMINIUM else _STEEL_WORDS
    true_of_it = _words(f"{metal.name} {metal.condition} {family}")
    return _key(name) == _key(metal.name) or set(_words(name)) <= {*true_of_it, _grade(metal)}


def material_names(kind: str = "steel") -> list[str]:
    """List the names that `material` knows.

    Parameters
    ----------
    kind : "steel", "aluminium" or "all"
        Which metals to list. The nine steels have every constant.

    Returns
    -------
    list of str
        The names.

    Notes
    -----
    Lesson 08 compares some of these steels.

    Examples
    --------
    >>> fh.material_names("aluminium")
    ['Al 2024-T4']
    """
    kinds = {"steel": _steels(), "aluminium": [_ALUMINIUM], "all": [*_steels(), _ALUMINIUM]}
    return [metal.name for metal in look_up("kind", kind, kinds)]


def material(name: str) -> Material:
    """Look up one of the course's metals by its name.

    Parameters
    ----------
    name : str
        Such as "SAE 1015" or "4340". Case, spaces, hyphens and the prefixes SAE, AISI, ABNT, Al and
        AA do not matter. A grade that the course has in several conditions needs its hardness, as
        in "4142 at 450 HB".

    Returns
    -------
    Material
        With `.Su`, `.Sy`, `.E`, `.cyclic` and `.strain_life`, all in MPa.

    Notes
    -----
    The constants are textbook values, valid for one condition of the grade. The 4340 bars of
    lessons 03 to 05 have strengths of their own. Al 2024-T4 has only its `.strain_life` and `.E`.
    For a metal that is not here, see `strain_life_from_ultimate`. Lesson 10.

    Examples
    --------
    >>> fh.material("sae 1015").strain_life.sigma_f
    1020.0
    """
    known = {_key(metal.name): metal for metal in (*_steels(), _ALUMINIUM)}
    same_grade = [metal for metal in known.values() if _grade(metal) in _key(name)]
    found = [metal for metal in same_grade if _answers_to(metal, name)]
    if len(found) == 1:
        return found[0]
    listed = "; ".join(f"{metal.name!r} ({metal.condition})" for metal in found or same_grade)
    if found:
        raise ValueError(f"{name!r} comes in {len(found)} conditions. Name one: {listed}")
    unknown = f"no material is called {name!r:.60}."
    if same_grade:
        raise ValueError(f"{unknown} Of that grade the course has only {listed}. {_ESTIMATE}")
    # Another grade's number is another metal, however alike the two look.
    key = "" if re.search(r"\d{4}", _key(name)) else _key(name)
    if near := [k for k in known if key and key in k] or difflib.get_close_matches(key, known, n=4):
        guesses = " or ".join(repr(known[k].name) for k in near)
        raise ValueError(f"{unknown} Did you mean {guesses}?")
    raise ValueError(f"{unknown} The course has: {', '.join(material_names('all'))}. {_ESTIMATE}")
