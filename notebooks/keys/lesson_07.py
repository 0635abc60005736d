"""Keys to the exercises of lesson 07, and its practice problems."""

from fatigue_helpers.course.keys import Draw, Key, Number, Question, Selection, rounded, textbook

unloading = (250 * 150 + 600 * 250) / 400
springback = 432_000 * 4 / (30 * 8**3 / 12)


def safety_factor(residual: float) -> float:
    """The shaft's Goodman factor at constant mean, with this residual stress."""
    return 400 * (1 - (400 + residual) / 1100) / 200


KEYS: dict[str, Key] = {
    "7.1": Number(
        -250 + unloading,
        "MPa",
        {
            "That is the core. What is left in the sleeve?": -600 + unloading,
            "That is the sleeve under load. Now release it.": -250,
            "That is the change on unloading. Add the stress under load.": unloading,
            "The areas differ. Unload the total force over the total area.": -250 + (250 + 600) / 2,
            "The core has not yielded. Its stress is E times the strain.": (
                -250 + (250 * 150 + 800 * 250) / 400
            ),
        },
    ),
    "7.2": Number(
        1000 - springback,
        "MPa",
        {
            "That is My/I. Take it away from the stress under load.": springback,
            "That is the change on unloading. Add the stress under load.": -springback,
            "y is measured from the middle: it is half the depth.": 1000 - 2 * springback,
            "That is the limit for a bar yielded right through. This moment is smaller.": -500,
            "That is about the stress under load. Unload, with the moment in N·mm.": 1000,
        },
    ),
    "7.3": Number(
        safety_factor(-900 + 750),
        slips={
            "That is the factor before the jam. Does the skin yield at −750 MPa?": 400 / 200,
            "You kept all of Sr. Does the skin yield during the jam?": safety_factor(-550),
            "That is the factor with no residual stress. Some is left.": safety_factor(0),
            "What is left is compressive, so it lowers the mean.": safety_factor(150),
            "That is the factor at constant ratio. Here the mean stays fixed.": (
                1 / (200 / 400 + 250 / 1100)
            ),
        },
    ),
    "7.4": Selection(
        "BD",
        {
            "A": "Think about route A. What does an hour at red heat do to a residual stress?",
            "B": "Think about route B. Hardening leaves tension, but which step comes last?",
            "C": "Think about route C. How deep does the compression from peening go?",
            "D": "Think about route D. What is left in a face that yielded in tension?",
            "E": "Think about route E. What is left in a face that yielded in compression?",
        },
    ),
}


def overbent_bar(draw: Draw) -> Question:
    width, depth = draw.between(20, 60, step=5), draw.between(6, 12, step=1)
    Sy = draw.between(700, 1100, step=50)
    Su, Se = textbook(1.25 * Sy), textbook(Sy * draw.between(0.3, 0.4, step=0.02), 2)
    inertia = width * depth**3 / 12
    moment = textbook(draw.between(1.2, 1.4, step=0.02) * Sy * inertia / (depth / 2) / 1000)
    sign, what = draw.choice([(1, "stretching"), (-1, "squeezing")])
    elastic = 1000 * moment * (depth / 2) / inertia
    Sr = sign * (Sy - elastic)
    Sm = textbook(Sy * (0.4 - 0.15 * sign) - Sr, 2)  # a tensile total, well short of yield

    def allowed(residual: float, end: float = Su) -> float:
        return Se * (1 - (Sm + residual) / end)

    slips = {
        "Check the sign of Sr. What yields in tension is left in compression.": allowed(-Sr),
        "That leaves out the residual stress.": allowed(0),
        "Sr adds to the mean, not to the amplitude.": allowed(0) - Sr,
        "Goodman's line ends at Su, not at Sy.": allowed(Sr, end=Sy),
    }
    return Question(
        f"A flat steel bar, {width} mm wide and {depth} mm deep, has $S_y$ = {Sy} MPa, $S_u$ = "
        f"{Su} MPa and a fatigue limit of {Se} MPa. Take it as elastic-perfectly plastic. A moment "
        f"of {moment} N·m bends it once, {what} the top face, and is removed. In service, the load "
        f"alone gives that face a mean stress of {Sm} MPa. What stress amplitude can the face bear "
        "for an infinite life, by Goodman, in MPa?",
        Number(allowed(Sr), "MPa", slips, tolerance=0.02),
        "Does the face yield? Unload it elastically, and add what is left to the mean stress.",
        [
            rf"The section has $I = {width} \times {depth}^3/12 = {inertia:.5g}$ mm⁴. With $M$ in "
            rf"N·mm, an elastic face would carry $My/I = {1000 * moment:.0f} \times {depth / 2:g}/"
            f"{inertia:.5g} = {elastic:.1f}$ MPa.",
            f"That is above $S_y$, so the top face yields, and stops at {rounded(sign * Sy)} MPa.",
            "Unloading is elastic, and leaves the residual stress "
            f"$S_r = {sign * Sy} {-sign * elastic:+.1f} = {Sr:.1f}$ MPa.",
            f"In service the mean is $S_m + S_r = {Sm} {Sr:+.1f} = {Sm + Sr:.1f}$ MPa.",
            rf"Goodman's line allows $S_a = {Se}\,(1 - {Sm + Sr:.1f}/{Su})$ = "
            f"{rounded(allowed(Sr))} MPa.",
        ],
    )


PRACTICE = [overbent_bar]
