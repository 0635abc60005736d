"""Keys to the exercises of lesson 05, and its practice problems."""

import fatigue_helpers as fh
from fatigue_helpers.course.keys import RANGE_FOR_AMPLITUDE, Draw, Key, Number, Question, rounded

SWAPPED = "Amplitude and mean are swapped. Mind the sign of the minimum."
MEAN_LEFT_OUT = "You left out the mean."

lever = fh.HaighDiagram(Se=240, Su=800)
stay = fh.HaighDiagram(Se=180, Su=1000)
strut = fh.HaighDiagram(Se=280, Su=850, Sy=600)
steel = fh.SNCurve.from_basquin(sigma_f=1758, b=-0.0977)

KEYS: dict[str, Key] = {
    "5.1": Number(
        lever.safety_factor(120, 80),
        slips={
            SWAPPED: lever.safety_factor(80, 120),
            RANGE_FOR_AMPLITUDE: lever.safety_factor(240, 80),
            "That is for a constant mean. Here the mean grows too.": (
                lever.safety_factor(120, 80, load_line="constant mean")
            ),
            "That is 1/FS. Turn it over.": 1 / lever.safety_factor(120, 80),
            MEAN_LEFT_OUT: 240 / 120,
        },
        tolerance=0.003,  # Gerber, with the peak for the mean, gives 1.66
    ),
    "5.2": Number(
        stay.safety_factor(60, 400, "gerber", "constant mean"),
        slips={
            "That is for a constant ratio. Does the wind tighten the rod?": (
                stay.safety_factor(60, 400, "gerber")
            ),
            "That is for a growing mean. The wind changes the amplitude.": (
                stay.safety_factor(60, 400, "gerber", "constant amplitude")
            ),
            "That is Goodman's answer. Gerber squares the mean term.": (
                stay.safety_factor(60, 400, "goodman", "constant mean")
            ),
            MEAN_LEFT_OUT: 180 / 60,
        },
    ),
    "5.3": Number(
        steel.life(fh.swt_amplitude(450, 450)).cycles,
        "cycles",
        {
            "You left out the mean. SWT takes the peak stress, 900 MPa.": steel.life(450).cycles,
            RANGE_FOR_AMPLITUDE: (900 / 1758) ** (1 / -0.0977) / 2,
            "That is Goodman's answer. The question asks for SWT.": (
                steel.life(fh.goodman_amplitude(450, 450, Su=1172)).cycles
            ),
            "That is Morrow's answer. The question asks for SWT.": (
                steel.life(fh.morrow_amplitude(450, 450, sigma_f=1758)).cycles
            ),
            "Either you rounded 1/b, or that is Goodman's life in reversals.": (
                steel.life(fh.goodman_amplitude(450, 450, Su=1172)).reversals
            ),
        },
        tolerance=0.015,  # the last slip is only 2.5 % off
    ),
    "5.4": Number(
        strut.safety_factor(120, -380, "yield"),
        slips={
            "That is right for fatigue. How else can the strut fail?": (
                strut.safety_factor(120, -380, "gerber")
            ),
            "That is your colleague's number, which treats compression as tension.": (
                strut.safety_factor(120, 380, "gerber")
            ),
            "Goodman's line does not slope down in compression. It stays flat.": (
                strut.safety_factor(120, 380)
            ),
            "An overload scales the amplitude as well as the mean.": (600 - 120) / 380,
            "An overload scales the mean as well as the amplitude.": (600 - 380) / 120,
            "The strut yields before it reaches Su.": 850 / 500,
            "Yield depends on the largest stress, not on the mean alone.": 600 / 380,
        },
    ),
}


def _split(top: float, bottom: float) -> str:
    low = f"({bottom})" if bottom < 0 else bottom
    return (
        f"The amplitude is $S_a = ({top} - {low})/2 = {(top - bottom) / 2:g}$ MPa, and the "
        f"mean is $S_m = ({top} + {low})/2 = {(top + bottom) / 2:g}$ MPa."
    )


def safety_on_a_load_line(draw: Draw) -> Question:
    Su = draw.between(700, 1200, step=50)
    Se = 5 * round(Su * draw.between(0.24, 0.29, step=0.01) / 5)
    Sa = round(Se * draw.between(0.44, 0.54, step=0.01))
    Sm = 5 * round(Su * draw.between(0.21, 0.27, step=0.01) / 5)
    criterion, other = draw.choice([("Goodman", "Gerber"), ("Gerber", "Goodman")])
    overloads = {
        "constant ratio": "An overload would scale the whole cycle.",
        "constant mean": "The mean comes from a fixed preload, and only the vibration can grow.",
    }
    line, other_line = draw.choice([[*overloads], [*reversed(overloads)]])
    factor = fh.HaighDiagram(Se=Se, Su=Su).safety_factor
    safety, u, v = factor(Sa, Sm, criterion, line), Sa / Se, Sm / Su
    slips = {
        f"That is for a {other_line}. What can grow here?": factor(Sa, Sm, criterion, other_line),
        f"That is {other}'s answer.": factor(Sa, Sm, other, line),
        RANGE_FOR_AMPLITUDE: factor(2 * Sa, Sm, criterion, line),
        MEAN_LEFT_OUT: Se / Sa,
        "That is 1/FS. Turn it over.": 1 / safety,
    }
    grows = rf"{v:.4f}\,\mathrm{{FS}}" if line == "constant ratio" else f"{v:.4f}"
    term = f"({grows})^2" if criterion == "Gerber" else grows
    if line == "constant mean":
        solved = f"(1 - {term})/{u:.4f}"
    elif criterion == "Goodman":
        solved = f"1/({u:.4f} + {v:.4f})"
    else:
        solved = rf"(-{u:.4f} + \sqrt{{{u:.4f}^2 + 4 \times {v:.4f}^2}})/(2 \times {v:.4f}^2)"
    return Question(
        f"A steel part has $S_u$ = {Su} MPa and a fatigue limit of {Se} MPa. It is cycled between "
        f"{Sm - Sa} and {Sm + Sa} MPa. {overloads[line]} What is its safety factor against "
        f"fatigue, by {criterion}?",
        Number(safety, slips=slips, tolerance=0.015),
        f"Multiply whatever grows by the safety factor, and put it into {criterion}'s line.",
        [
            _split(Sm + Sa, Sm - Sa),
            f"So $S_a/S_e = {Sa}/{Se} = {u:.4f}$, and $S_m/S_u = {Sm}/{Su} = {v:.4f}$.",
            rf"The load line has a {line}. Multiply what grows by $\mathrm{{FS}}$, and "
            rf"{criterion}'s line becomes ${u:.4f}\,\mathrm{{FS}} + {term} = 1$.",
            rf"Solving it gives $\mathrm{{FS}} = {solved}$ = {rounded(safety)}.",
        ],
    )


def life_under_a_mean(draw: Draw) -> Question:
    Su = draw.between(900, 1300, step=20)
    sigma_f = 10 * round(Su * draw.between(1.5, 1.65, step=0.01) / 10)
    b = draw.between(-0.11, -0.09, step=0.002)
    Sa = 5 * round(Su * draw.between(0.44, 0.47, step=0.01) / 5)
    Sm = 5 * round(Su * draw.between(0.2, 0.25, step=0.01) / 5)
    rules = {
        "Goodman": (
            fh.goodman_amplitude(Sa, Sm, Su=Su),
            f"S_a/(1 - S_m/S_u) = {Sa}/(1 - {Sm}/{Su})",
        ),
        "Morrow": (
            fh.morrow_amplitude(Sa, Sm, sigma_f=sigma_f),
            rf"S_a/(1 - S_m/\sigma_f') = {Sa}/(1 - {Sm}/{sigma_f})",
        ),
        "SWT": (
            fh.swt_amplitude(Sa, Sm),
            rf"\sqrt{{S_{{\max}} S_a}} = \sqrt{{{Sm + Sa} \times {Sa}}}",
        ),
    }
    rule = draw.choice(list(rules))
    equivalent, formula = rules.pop(rule)

    def cycles(amplitude: float) -> float:
        return (amplitude / sigma_f) ** (1 / b) / 2

    slips = {
        f"That is the answer by {name}.": cycles(float(S_ar)) for name, (S_ar, _) in rules.items()
    }
    return Question(
        rf"A steel has $S_u$ = {Su} MPa, and an S-N line with $\sigma_f'$ = {sigma_f} MPa and "
        f"$b$ = {rounded(b)}. A polished bar is cycled between {rounded(Sm - Sa)} and {Sm + Sa} "
        f"MPa. How many cycles does it last, by {rule}?",
        Number(
            cycles(float(equivalent)),
            "cycles",
            {**slips, MEAN_LEFT_OUT: cycles(Sa)},
            tolerance=0.08,
        ),
        "Turn the cycle into an equivalent reversed amplitude, then use Basquin's law.",
        [
            _split(Sm + Sa, Sm - Sa),
            f"By {rule}, $S_{{ar}} = {formula} = {equivalent:.1f}$ MPa.",
            f"Basquin's law gives $2N_f = ({equivalent:.1f}/{sigma_f})^{{1/({b})}}$ = "
            f"{rounded(2 * cycles(float(equivalent)))} reversals.",
            f"Halve them: {rounded(cycles(float(equivalent)))} cycles.",
        ],
    )


PRACTICE = [safety_on_a_load_line, life_under_a_mean]
