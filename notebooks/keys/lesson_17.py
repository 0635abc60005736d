"""Keys to the exercises of lesson 17, and its practice problems."""

from math import hypot, pi, sqrt

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    RANGE_FOR_AMPLITUDE,
    Draw,
    Key,
    Number,
    Question,
    rounded,
    textbook,
)

NO_ROOT_3 = "Von Mises multiplies a shear stress by √3."
NO_TORQUE = "You left out the steady torque."
MOMENT_AS_MEAN = "The shaft rotates, so its steady moment is an amplitude, not a mean."
TORSION_TWICE = "With von Mises, Se takes no load factor for torsion."


def goodman_key(amplitude: float, mean: float, Se: float, Su: float) -> Number:
    """The safety factor of a rotating shaft, from its two von Mises stresses."""
    x, y = amplitude / Se, mean / Su
    slips = {
        NO_ROOT_3: 1 / (x + y / sqrt(3)),
        NO_TORQUE: 1 / x,
        MOMENT_AS_MEAN: Su / hypot(amplitude, mean),
        "A steady torque is a mean, not an amplitude.": Se / hypot(amplitude, mean),
        TORSION_TWICE: 1 / (x / 0.58 + y),
        "The shear stress is 16T/πd³, with 16 and not 32.": 1 / (x + 2 * y),
    }
    return Number(1 / (x + y), slips=slips)


def ellipse_key(FS: float, A: float, B: float, Se: float, Sy: float) -> Number:
    """The diameter by the ASME ellipse, from the lesson's A and B in N·mm."""

    def diameter(bracket: float) -> float:
        return float((16 * FS / pi * bracket) ** (1 / 3))

    x, y = A / Se, B / Sy
    slips = {
        "That is by Soderberg's straight line. The ellipse adds squares.": diameter(x + y),
        NO_ROOT_3: diameter(hypot(x, y / sqrt(3))),
        NO_TORQUE: diameter(x),
        "You left out the safety factor.": diameter(hypot(x, y) / FS),
        "Give the moment and the torque in N·mm, to go with MPa.": diameter(hypot(x, y)) / 10,
    }
    return Number(diameter(hypot(x, y)), "mm", slips, tolerance=0.005)


counter = fh.shaft_stresses(30, M_a=180e3, T_m=240e3, Kf=1.7, Kfs=1.4)
winch = fh.shaft_stresses(35, M_a=90e3, T_m=900e3, Kf=1.6, Kfs=1.3)
bar = fh.HaighDiagram.for_torsion(Sse=130, Su=700)
shear = 1.3 * 16_000 / (pi * 20**3)  # MPa at the bar's notch, for each N·m

KEYS: dict[str, Key] = {
    "17.1": goodman_key(float(counter.amplitude), float(counter.mean), 210, 700),
    "17.2": ellipse_key(2.5, 2 * 1.9 * 320e3, sqrt(3) * 2.5 * 30e6 / (12 * pi), 200, 450),
    "17.3": Number(
        bar.safety_factor(90 * shear, -70 * shear),
        slips={
            "A negative mean shear is no compression. It does the same harm.": 130 / (90 * shear),
            "The sign of a mean shear earns no credit.": 1 / shear / (90 / 130 - 70 / 469),
            "In shear, the line ends at 0.67·Su.": 1 / shear / (90 / 130 + 70 / 700),
            "Amplitude and mean are swapped. Mind the sign of the minimum.": (
                bar.safety_factor(70 * shear, 90 * shear)
            ),
            RANGE_FOR_AMPLITUDE: bar.safety_factor(180 * shear, 70 * shear),
            "You left out the notch.": 1.3 * bar.safety_factor(90 * shear, 70 * shear),
        },
    ),
    "17.4": Number(
        360 / winch.peak,
        slips={
            "That is right for fatigue, by Goodman. How else can the shaft fail?": (
                1 / (winch.amplitude / 200 + winch.mean / 650)
            ),
            "That is the quick, cautious check. Take von Mises of the peak stresses.": (
                360 / (winch.amplitude + winch.mean)
            ),
            "That is Soderberg's factor, which is more cautious than either check.": (
                1 / (winch.amplitude / 200 + winch.mean / 360)
            ),
            NO_ROOT_3: 360 / hypot(winch.amplitude, winch.mean / sqrt(3)),
            "You left out the bending stress.": 360 / winch.mean,
        },
        tolerance=0.005,
    ),
}


def safety_of_a_shaft(draw: Draw) -> Question:
    d, Su = draw.between(25, 60, step=5), draw.between(550, 900, step=10)
    Se = textbook(Su * draw.between(0.29, 0.34, step=0.01), 2)
    Kf, Kfs = draw.between(1.6, 2.1, step=0.05), draw.between(1.3, 1.55, step=0.05)
    M = textbook(draw.between(0.3, 0.55, step=0.01) * Se / Kf * pi * d**3 / 32_000, 2)
    T = textbook(M * Kf / Kfs * draw.between(1.25, 1.6, step=0.05), 2)
    at = fh.shaft_stresses(d, M_a=1000 * M, T_m=1000 * T, Kf=Kf, Kfs=Kfs)
    key = goodman_key(float(at.amplitude), float(at.mean), Se, Su)
    return Question(
        f"A solid steel shaft rotates under a steady bending moment of {M} N·m and a steady torque "
        f"of {T} N·m. At a shoulder, $d$ = {d} mm, and the fatigue notch factors are {Kf} in "
        f"bending and {Kfs} in torsion. The steel has $S_u$ = {Su} MPa, and without the notch the "
        f"shaft's fatigue limit in bending is {Se} MPa. An overload would scale both loads. What "
        "is the safety factor by von Mises and Goodman, with each notch factor on its stress?",
        key,
        "Which load makes a stress that cycles as the shaft turns, and which a steady one?",
        [
            "Rotation reverses the bending stress, so it is the amplitude. With $M$ in N·mm, "
            rf"$\sigma_a' = 32 K_f M/(\pi d^3) = 32 \times {Kf} \times {1000 * M:.0f}/"
            rf"(\pi \times {d}^3) = {at.amplitude:.4g}$ MPa.",
            r"The steady torque gives the mean. By von Mises, $\sigma_m' = "
            rf"16\sqrt{{3}}\,K_{{fs}} T/(\pi d^3) = 16\sqrt{{3}} \times {Kfs} \times "
            rf"{1000 * T:.0f}/(\pi \times {d}^3) = {at.mean:.4g}$ MPa.",
            r"Goodman's line gives $\mathrm{FS} = 1/(\sigma_a'/S_e + \sigma_m'/S_u) = "
            f"1/({at.amplitude:.4g}/{Se} + {at.mean:.4g}/{Su})$ = {rounded(key.answer)}.",
        ],
    )


def diameter_from_power(draw: Draw) -> Question:
    power, speed = draw.between(10, 60, step=2), draw.between(300, 900, step=50)
    T = 1000 * power / (speed * pi / 30)
    M = textbook(T * draw.between(0.4, 0.7, step=0.05), 2)
    Kf, Kfs = draw.between(1.6, 2, step=0.1), draw.between(1.4, 1.6, step=0.1)
    Sy = draw.between(380, 600, step=10)
    Se = textbook(Sy * draw.between(0.4, 0.5, step=0.02), 2)
    FS = draw.between(1.5, 3, step=0.5)
    A, B = 2 * Kf * M, sqrt(3) * Kfs * T
    key, root = ellipse_key(FS, 1000 * A, 1000 * B, Se, Sy), 1000 * hypot(A / Se, B / Sy)
    return Question(
        f"A solid steel shaft carries a steady {power} kW at {speed} rev/min. At a shoulder there "
        f"is a steady bending moment of {M} N·m, and the fatigue notch factors are {Kf} in bending "
        f"and {Kfs} in torsion. The steel has $S_y$ = {Sy} MPa, and without the notch the shaft's "
        f"fatigue limit in bending is {Se} MPa. What diameter, in mm, gives a safety factor of "
        f"{FS} by von Mises and the ASME ellipse, with each notch factor on its stress? Do not "
        "round it up to a stock size.",
        key,
        "Torque is power over angular speed. Write both von Mises stresses in terms of $d$.",
        [
            rf"The speed is ${speed} \times 2\pi/60 = {speed * pi / 30:.4g}$ rad/s, so the torque "
            f"is $T = {1000 * power}/{speed * pi / 30:.4g} = {T:.4g}$ N·m.",
            r"Rotation reverses the bending stress. Its amplitude is $16A/(\pi d^3)$, with "
            rf"$A = 2K_f M = 2 \times {Kf} \times {M} = {A:.4g}$ N·m.",
            r"The torque gives the von Mises mean, $16B/(\pi d^3)$, with "
            rf"$B = \sqrt{{3}}\,K_{{fs}} T = \sqrt{{3}} \times {Kfs} \times {T:.4g} = "
            f"{B:.4g}$ N·m.",
            r"The ellipse gives $d^3 = (16\,\mathrm{FS}/\pi)\sqrt{(A/S_e)^2 + (B/S_y)^2}$. With "
            rf"$A$ and $B$ in N·mm, the root is $\sqrt{{({1000 * A:.0f}/{Se})^2 + "
            f"({textbook(1000 * B, 4)}/{Sy})^2}} = {root:.0f}$ mm³.",
            rf"So $d = (16 \times {FS} \times {root:.0f}/\pi)^{{1/3}}$ = {rounded(key.answer)} mm.",
        ],
    )


PRACTICE = [safety_of_a_shaft, diameter_from_power]
