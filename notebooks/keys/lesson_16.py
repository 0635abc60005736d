"""Keys to the exercises of lesson 16, and its practice problems."""

from math import log10, pi, sqrt

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    KT_FOR_KF,
    RANGE_FOR_AMPLITUDE,
    Choice,
    Draw,
    Key,
    Number,
    Question,
    rounded,
    textbook,
)

from .wording import notch_factor_step

NO_NOTCH = "You left out the notch."


def plate_key(
    Kt: float, q: float, Sa: float, Sm: float, net: float, part: fh.HaighDiagram
) -> Number:
    """Goodman's safety factor, with Kf on both stresses. `net` is the share of the width left."""
    Kf, plain = fh.fatigue_notch_factor(Kt, q), part.safety_factor(Sa, Sm)
    slips = {
        KT_FOR_KF: plain / Kt,
        NO_NOTCH: plain,
        "You used the whole width. Kt belongs to the net section.": plain / Kf / net,
        "You left Kf off the mean. Here it goes on both stresses.": part.safety_factor(Kf * Sa, Sm),
        RANGE_FOR_AMPLITUDE: part.safety_factor(2 * Sa, Sm) / Kf,
    }
    return Number(plain / Kf, slips=slips)


def life(stress: float, top: float, limit: float) -> float:
    """Cycles on the line from `top` at 10³ to `limit` at 10⁶, extended where a slip needs it."""
    return float(1000 * (stress / top) ** (-3 / log10(top / limit)))


q_groove = fh.notch_sensitivity(600, 1.5, unit="MPa", length_unit="mm")
root_a = (1 / q_groove - 1) * sqrt(1.5)
nominal, top = 32 * 280_000 / (pi * 25**3), 0.868 * 600
before_size = 300 * fh.surface_factor(600, "machined", unit="MPa", edition=10)
median = before_size * fh.size_factor(25, unit="mm", book="shigley")
limit = median * fh.reliability_factor(0.99)

KEYS: dict[str, Key] = {
    "16.1": Number(
        1 + 1.4 * q_groove,
        slips={
            KT_FOR_KF: 2.4,
            "That is q. Go on to Kf.": q_groove,
            "That is q·Kt. Only the part of Kt above 1 is reduced.": 2.4 * q_groove,
            "Divide √a by the root of the radius.": 1 + 1.4 / (1 + root_a / 1.5),
            "The fit gives √a already. Do not take its root again.": (
                1 + 1.4 / (1 + sqrt(root_a / 1.5))
            ),
            "That is by Peterson's q. The question asks for Neuber's.": 1 + 1.4 / (1 + 0.232 / 1.5),
        },
    ),
    "16.2": plate_key(
        float(fh.hole_kt(60, 12)), 0.85, 16_000 / 480, 50, 0.8, fh.HaighDiagram(Se=190, Su=570)
    ),
    "16.3": Number(
        life(1.6 * nominal, top, float(limit)),
        "cycles",
        {
            "You put Kf on the limit alone. Shigley puts it on the stress.": (
                life(nominal, top, float(limit / 1.6))
            ),
            "You counted Kf twice.": life(1.6 * nominal, top, float(limit / 1.6)),
            "That is the median life. Add the factor for 99 %.": life(
                1.6 * nominal, top, float(median)
            ),
            "You took f = 0.8. Shigley's f depends on Su.": life(1.6 * nominal, 480, float(limit)),
            "You took f = 0.9. Shigley's f is lower for this Su.": life(
                1.6 * nominal, 540, float(limit)
            ),
            "That is with the size factor of lesson 04. Shigley has his own.": (
                life(
                    1.6 * nominal,
                    top,
                    float(limit / median * before_size * fh.size_factor(25, unit="mm")),
                )
            ),
            NO_NOTCH: life(nominal, top, float(limit)),
        },
        tolerance=0.025,
    ),
    "16.4": Choice(
        "C",
        {
            "A": "The stronger steel has a higher q and a lower surface factor. Find its Se/Kf.",
            "B": "Polishing raises Se, but leaves Kf as it was. Is Se/Kf above 118 MPa?",
            "C": "Only the larger fillet lifts Se/Kf above 118 MPa.",
        },
    ),
}


def plate_with_a_hole(draw: Draw) -> Question:
    width, thickness = draw.between(40, 80, step=10), draw.between(6, 14, step=2)
    hole = draw.choice([0.3, 0.35, 0.4]) * width
    Su = draw.between(450, 700, step=10)
    Se = textbook(Su * draw.between(0.28, 0.36, step=0.01), 2)
    area = (width - hole) * thickness
    high = textbook(area * Su * draw.between(0.12, 0.17, step=0.01) / 1000, 2)
    low = textbook(high * draw.between(0.1, 0.4, step=0.1), 2)
    Kt = textbook(fh.hole_kt(width, hole))
    q = textbook(fh.notch_sensitivity(Su, hole / 2, unit="MPa", length_unit="mm"), 2)
    Sa, Sm, Kf = 500 * (high - low) / area, 500 * (high + low) / area, 1 + q * (Kt - 1)
    key = plate_key(Kt, q, Sa, Sm, 1 - hole / width, fh.HaighDiagram(Se=Se, Su=Su))
    return Question(
        f"A steel strap, {width} mm wide and {thickness} mm thick, has a central hole {hole:g} mm "
        f"across, with $K_t$ = {Kt} on the net section and $q$ = {q}. Its pull varies between "
        f"{low} and {high} kN, and an overload would scale the whole cycle. It has $S_u$ = {Su} "
        f"MPa, and without the hole its fatigue limit would be {Se} MPa. What is its safety "
        "factor by Goodman, with the notch factor on both the amplitude and the mean?",
        key,
        "Find $K_f$, then the nominal amplitude and mean on the area that the hole leaves.",
        [
            notch_factor_step(Kt, q),
            rf"The net area is $({width} - {hole:g}) \times {thickness} = {area:g}$ mm².",
            f"The load has an amplitude of {(high - low) / 2:g} kN and a mean of "
            f"{(high + low) / 2:g} kN, so $S_a$ = {rounded(Sa)} MPa and $S_m$ = {rounded(Sm)} MPa.",
            r"Goodman's line gives $\mathrm{FS} = 1/[K_f\,(S_a/S_e + S_m/S_u)] = "
            rf"1/[{Kf:.4g}\,({Sa:.4g}/{Se} + {Sm:.4g}/{Su})]$ = {rounded(key.answer)}.",
        ],
    )


def life_at_a_shoulder(draw: Draw) -> Question:
    d, Su = draw.between(20, 50, step=5), draw.between(500, 800, step=20)
    Kt, q = draw.between(1.7, 2.2, step=0.05), draw.between(0.74, 0.84, step=0.02)
    Se, Kf = textbook(Su * draw.between(0.28, 0.36, step=0.01)), 1 + q * (Kt - 1)
    M = textbook(draw.between(1.4, 1.8, step=0.05) * Se / Kf * pi * d**3 / 32_000)
    S, top, on_stress = 32_000 * M / (pi * d**3), 0.9 * Su, draw.choice([True, False])

    def cycles(K: float, on_stress: bool) -> float:
        return life(K * S, top, Se) if on_stress else life(S, top, Se / K)

    place = "on the stress" if on_stress else "on the fatigue limit alone"
    slips = {
        f"The question asks for Kf {place}.": cycles(Kf, not on_stress),
        KT_FOR_KF: cycles(Kt, on_stress),
        "You counted Kf twice.": life(Kf * S, top, Se / Kf),
    }
    key = Number(cycles(Kf, on_stress), "cycles", slips, tolerance=0.06)
    stress, end = (Kf * S, Se) if on_stress else (S, Se / Kf)
    b = -log10(top / end) / 3
    return Question(
        f"A shaft rotates under a bending moment of {M} N·m. At a shoulder, $d$ = {d} mm, "
        f"$K_t$ = {Kt} and $q$ = {q}. The steel has $S_u$ = {Su} MPa. Without the notch, the "
        f"shaft's S-N line would run from 0.9 $S_u$ at a thousand cycles to {Se} MPa at a million. "
        f"How many cycles does the shaft last, with the notch factor {place}?",
        key,
        "Find $K_f$ and the nominal stress. The line is straight on logarithmic axes.",
        [
            notch_factor_step(Kt, q),
            r"Rotation reverses the stress. With $M$ in N·mm, its nominal amplitude is "
            rf"$32M/(\pi d^3) = 32 \times {1000 * M:.0f}/(\pi \times {d}^3) = {S:.4g}$ MPa.",
            rf"The notch raises the stress to ${Kf:.4g} \times {S:.4g} = {stress:.4g}$ MPa."
            if on_stress
            else f"The notch lowers the limit to ${Se}/{Kf:.4g} = {end:.4g}$ MPa.",
            rf"The line starts at $0.9 \times {Su} = {top:g}$ MPa, so its slope is "
            rf"$b = -\frac{{1}}{{3}}\log({top:g}/{end:.4g}) = {b:.4f}$.",
            rf"The life is $N = 1000\,({stress:.4g}/{top:g})^{{1/({b:.4f})}}$ = "
            f"{rounded(key.answer)} cycles.",
        ],
    )


PRACTICE = [plate_with_a_hole, life_at_a_shoulder]
