"""Keys to the exercises of lesson 00, and its practice problems."""

from fatigue_helpers.course.keys import RANGE_FOR_AMPLITUDE, Draw, Key, Number, Question, rounded

KEYS: dict[str, Key] = {
    "0.1": Number(
        (480 - 120) / 2,
        "MPa",
        {
            RANGE_FOR_AMPLITUDE: 480 - 120,
            "That is the mean, the middle of the swing.": (480 + 120) / 2,
            "That is half the peak. The swing starts at 120 MPa, not at zero.": 480 / 2,
        },
    ),
    "0.2": Number(
        2 * 600 * 60 * 8, "reversals", {"An hour has 60 minutes. Did you use them?": 2 * 600 * 8}
    ),
}


def amplitude_from_ratio(draw: Draw) -> Question:
    peak = draw.between(160, 480, step=10)
    R = draw.choice([-0.8, -0.6, -0.5, -0.4, -0.2, 0.1, 0.2, 0.4, 0.6])
    valley = R * peak
    amplitude = (peak - valley) / 2
    slips = {
        RANGE_FOR_AMPLITUDE: peak - valley,
        "That is the mean, the middle of the swing. Mind the valley's sign.": (peak + valley) / 2,
        "That is half the peak. The swing does not start at zero.": peak / 2,
    }
    return Question(
        f"A tie bar is cycled with a largest stress of {peak} MPa, at a stress ratio "
        f"$R$ = {rounded(R)}. What is the stress amplitude, in MPa?",
        Number(amplitude, "MPa", slips),
        "The stress ratio is the valley divided by the peak. Find the valley first.",
        [
            rf"The valley is $S_{{\min}} = R\,S_{{\max}} = {R} \times {peak} = {valley:g}$ MPa.",
            rf"The range is $\Delta S = {peak} {-valley:+g} = {peak - valley:g}$ MPa.",
            f"The amplitude is half the range: {rounded(amplitude)} MPa.",
        ],
    )


PRACTICE = [amplitude_from_ratio]
