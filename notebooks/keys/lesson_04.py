"""Keys to the exercises of lesson 04, and its practice problems."""

from math import log10

import fatigue_helpers as fh
from fatigue_helpers.course.keys import Choice, Draw, Key, Number, Question, rounded

SIZE_MISSING = "The size factor is missing."
SURFACE_MISSING = "The surface factor is missing."
LOAD_MISSING = "The load factor is missing."

axle_size = fh.size_factor(60, unit="mm")
axle_surface = fh.surface_factor(700, "hot rolled", unit="MPa", edition=10)
axle = 350 * axle_size * axle_surface
bar_size = fh.size_factor(2, unit="in")
bar_surface = fh.surface_factor(120, "machined", unit="ksi", edition=11)
bar = 60 * bar_size * 0.577 * bar_surface
link_surface = fh.surface_factor(900, "machined", unit="MPa", edition=10)


def _link_life(Se: float, f: float = 0.75) -> float:
    return 1000 * (330 / (f * 900)) ** (-3 / log10(f * 900 / Se))


KEYS: dict[str, Key] = {
    "4.1": Number(
        axle,
        "MPa",
        {
            SIZE_MISSING: axle / axle_size,
            SURFACE_MISSING: axle / axle_surface,
            "The factors multiply the specimen's limit, which is half of Su.": 2 * axle,
            "You put millimetres into the size rule for inches.": axle * 0.869 / 1.189,
            "Those are the surface constants of the 11th edition.": (
                350 * axle_size * fh.surface_factor(700, "hot rolled", unit="MPa", edition=11)
            ),
        },
    ),
    "4.2": Number(
        bar,
        "ksi",
        {
            "The surface constants need Su in MPa.": bar / bar_surface * 3.04 * 120**-0.217,
            "You put inches into the size rule for millimetres.": bar * 1.189 / 0.869,
            LOAD_MISSING: bar / 0.577,
            "0.59 is Shigley's factor for torsion. The lesson's is 0.577.": bar / 0.577 * 0.59,
            "You counted the torsion twice: 0.29·Su already holds the 0.577.": bar * 0.58,
            "That is the limit in MPa. Give it in ksi.": bar * 6.895,
            "Those are the surface constants of the 10th edition.": (
                bar / bar_surface * fh.surface_factor(120, "machined", unit="ksi", edition=10)
            ),
        },
        tolerance=0.015,
    ),
    "4.3": Number(
        _link_life(float(360 * link_surface)),
        "cycles",
        {
            "You counted the load twice. The specimens were already under axial load.": (
                _link_life(float(360 * 0.7 * link_surface))
            ),
            "You estimated the specimens' limit from Su. Use the measured one.": (
                _link_life(float(450 * 0.7 * link_surface))
            ),
            "Those are the surface constants of the 11th edition.": (
                _link_life(float(360 * fh.surface_factor(900, "machined", unit="MPa", edition=11)))
            ),
            "At 10³ cycles the axial fraction is 0.75, not 0.8.": (
                _link_life(float(360 * link_surface), f=0.8)
            ),
            "At 8 mm the size factor is still 1.": (
                _link_life(float(360 * link_surface * 1.189 * 8**-0.097))
            ),
        },
        tolerance=0.04,
    ),
    "4.4": Choice(
        "B",
        {
            "A": "Work out the surface factor of the stronger steel. How much gain is left?",
            "B": "A better surface gains far more than the lost metal costs.",
            "C": "The stress does fall. Does it fall below the limit of a forged shaft?",
        },
    ),
}


def limit_of_a_part(draw: Draw) -> Question:
    finish, a, b = draw.choice(
        [("ground", 1.58, -0.085), ("machined", 4.51, -0.265), ("hot rolled", 57.7, -0.718)]
    )
    heat_treated = [*range(550, 1301, 50), 1500, 1550, 1600]
    Su = draw.choice(range(450, 801, 50) if finish == "hot rolled" else heat_treated)
    d = draw.between(20, 90, step=5)
    duty, load = draw.choice(
        [
            ("rotates under a steady bending moment", 1),
            ("is pushed and pulled", 0.7),
            ("is twisted to and fro", 0.577),
        ]
    )
    specimen, size = min(Su / 2, 700), fh.size_factor(d, unit="mm")
    surface = fh.surface_factor(Su, finish, unit="MPa", edition=10)
    limit = specimen * size * load * surface
    slips = {
        SIZE_MISSING: limit / size,
        SURFACE_MISSING: limit / surface,
        "The factors multiply the specimen's limit, not Su.": limit / specimen * Su,
    }
    if load < 1:
        slips[LOAD_MISSING] = limit / load
    if Su > 1400:
        slips["The specimen's limit stops rising at 700 MPa."] = limit / specimen * Su / 2
    return Question(
        f"A {finish.replace(' ', '-')} bar of wrought steel, {d} mm in diameter, has $S_u$ = {Su} "
        f"MPa. It {duty}. Take the fatigue limit of a polished specimen in bending as half of "
        "$S_u$ or 700 MPa, whichever is less. Under any loading, the size factor is "
        rf"$1.189\,d^{{-0.097}}$, with $d$ in mm. The surface factor is ${a}\,S_u^{{{b}}}$, with "
        "$S_u$ in MPa. The load factor is 1 in bending, 0.7 for axial load, and 0.577 for shear "
        "stress in torsion. What is the bar's fatigue limit, in MPa?",
        Number(limit, "MPa", slips),
        "Start from the specimen's limit, and multiply by one factor for each difference.",
        [
            f"Half of $S_u$ is {Su / 2:g} MPa, and the ceiling is 700 MPa. The specimen's limit "
            f"is the smaller: {specimen:g} MPa.",
            rf"The size factor is $1.189 \times {d}^{{-0.097}} = {size:.4f}$.",
            f"The bar {duty}, so the load factor is {load}.",
            rf"The surface factor is ${a} \times {Su}^{{{b}}} = {surface:.4f}$.",
            rf"The limit is ${specimen:g} \times {size:.4f} \times {load} \times {surface:.4f}$ = "
            f"{rounded(limit)} MPa.",
        ],
    )


PRACTICE = [limit_of_a_part]
