"""Kt of a shoulder on a round bar, by the fits of the textbooks' charts and by Tipton's."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import look_up
from ..core.inputs import Array, doubt, doubt_unless_drawn, plain, positive, refuse

#: Pilkey's fits for a shoulder. For each range of x = h/r, the p, q and s of C = p + q·√x + s·x,
#: for the four C in Kt = C1 + C2·y + C3·y² + C4·y³. The step is h = (D − d)/2, and y = 2h/D.
SHOULDER = {
    "axial": {
        (0.1, 2): [
            (0.926, 1.157, -0.099),
            (0.012, -3.036, 0.961),
            (-0.302, 3.977, -1.744),
            (0.365, -2.098, 0.878),
        ],
        (2, 20): [
            (1.200, 0.860, -0.022),
            (-1.805, -0.346, -0.038),
            (2.198, -0.486, 0.165),
            (-0.593, -0.028, -0.106),
        ],
    },
    "bending": {
        (0.1, 2): [
            (0.947, 1.206, -0.131),
            (0.022, -3.405, 0.915),
            (0.869, 1.777, -0.555),
            (-0.810, 0.422, -0.260),
        ],
        (2, 20): [
            (1.232, 0.832, -0.008),
            (-3.813, 0.968, -0.260),
            (7.423, -4.868, 0.869),
            (-3.839, 3.070, -0.600),
        ],
    },
    "torsion": {
        (0.25, 4): [
            (0.905, 0.783, -0.075),
            (-0.437, -1.969, 0.553),
            (1.557, 1.073, -0.578),
            (-1.061, 0.171, 0.086),
        ],
    },
}
#: Tipton's fits, Kt = a + b·q^c + s^e·√(P/Q), with q = D/d and s = r/d. Each row holds a, b, c and
#: e, and then the polynomials P and Q, in rising powers of q².
TIPTON = {
    "axial": ((0.493, 0.48, -2.43, -0.48), (3.43, -3.41, -0.0232), (1, -8.85, -0.078)),
    "bending": ((0.632, 0.377, -4.4, -0.5), (-0.14, -0.363, 0.503), (1, -2.39, 3.368)),
    "torsion": ((0.78, 0.2, -10, -0.46), (0.002, -0.125, 0.123), (1, -2.75, 2.55)),
}
#: A chart that lies more than this share below Tipton's value gets a warning.
TOO_LOW = 0.15


def shoulder_kt(
    D: ArrayLike,
    d: ArrayLike,
    r: ArrayLike,
    loading: str = "bending",
    *,
    method: str | None = None,
) -> float | Array:
    """Kt of a round bar that steps from one diameter down to another, with a fillet.

    Parameters
    ----------
    D, d, r : float or array
        The larger diameter, the smaller diameter and the radius of the fillet, in any one unit.
    loading : "bending", "axial" or "torsion"
        The kind of load.
    method : "chart" or "tipton", optional
        "chart" is Pilkey's fit of the textbooks' charts. "tipton" is the fit of Tipton, Sorem and
        Rolovic, which is within 1.4 % of finite-element results. The default is the chart, so that
        you can match your book, but Tipton's fit for axial load and wherever the chart ends.

    Returns
    -------
    float or array
        Kt, which multiplies the nominal stress on the smaller diameter.

    Notes
    -----
    The chart's fit is valid for (D − d)/2r from 0.1 to 20, or from 0.25 to 4 in torsion. It is too
    low under axial load and for very sharp fillets, and there is a warning where it is over 15 %
    below Tipton's. Tipton's fit is valid for D/d from 1.01 to 6, and r/d from 0.002 to 0.3. Beyond
    that, axial load falls back on the chart. In torsion it was checked for D/d from 1.05 to 3, and
    r/d from 0.02 to 0.25. Lesson 16.

    Examples
    --------
    >>> round(fh.shoulder_kt(45, 30, 3), 3), round(fh.shoulder_kt(45, 30, 3, method="tipton"), 3)
    (1.743, 1.815)
    """
    loading = look_up("loading", loading, {name: name for name in SHOULDER})
    if method is not None:
        method = look_up("method", method, {"chart": "chart", "tipton": "tipton"})
    D, d, r = positive("D", D), positive("d", d), positive("r", r)
    refuse(d >= D, "d", d, "it must be the smaller diameter, below D. Are the two swapped?")
    # Rounded, so that each range contains its own ends.
    q, s, x = np.broadcast_arrays(*(np.round(v, 12) for v in (D / d, r / d, (D - d) / 2 / r)))
    low, high = min(SHOULDER[loading])[0], max(SHOULDER[loading])[1]
    on_chart = (x >= low) & (x <= high)
    in_tipton = (q >= 1.01) & (q <= 6) & (s >= 0.002) & (s <= 0.3)

    chart_range = f"the chart's fit for {loading} is valid from {low:g} to {high:g}"
    tipton_range = "Tipton's fit is valid for D/d from 1.01 to 6, and r/d from 0.002 to 0.3"
    units = "Check that D, d and r share one unit"
    if method == "tipton":
        refuse((q < 1.01) | (q > 6), "D/d", q, f"{tipton_range}. {units}")
        refuse(~in_tipton, "r/d", s, f"{tipton_range}. {units}")
    elif method == "chart":
        why = f"{chart_range}. {units}. If they do, leave out method=, to use Tipton's fit"
        refuse(~on_chart, "the step over the radius, (D − d)/2r,", x, why)
    why = f"{chart_range}, and {tipton_range}. {units}. If they do, use finite elements"
    refuse(~on_chart & ~in_tipton, "the step over the radius, (D − d)/2r,", x, why)

    prefers_tipton = method == "tipton" or method is None and loading == "axial"
    by_tipton = in_tipton & (prefers_tipton | ~on_chart)
    tipton = _tipton(np.clip(q, 1.01, 6), s, loading)  # beyond D/d = 6, Kt hardly grows
    Kt = np.where(by_tipton, tipton, _chart(x, 1 - 1 / q, loading))
    if loading == "torsion":
        checked = (q >= 1.05) & (q <= 3) & (s >= 0.02) & (s <= 0.25)
        why = (
            "in torsion, Tipton's fit was checked only for r/d from 0.02 to 0.25 and D/d from "
            "1.05 to 3. Confirm this Kt from another source"
        )
        doubt(by_tipton & ~checked, "r/d", s, why)
    is_low = ~by_tipton & (q >= 1.01) & (s <= 0.3) & (Kt < (1 - TOO_LOW) * tipton)
    why = (
        f"the chart's fit is over {100 * TOO_LOW:.0f} % below finite-element results here, which "
        'is unsafe. For design, give method="tipton" (with D at most 6 times d)'
    )
    doubt_unless_drawn(is_low, "Kt", Kt, why)
    why = "the fit falls below 1 for so gentle a fillet on so large a step, so 1 is used"
    doubt(Kt < 1, "Kt", Kt, why)
    return plain(np.maximum(Kt, 1))


def _chart(x: Array, y: Array, loading: str) -> Array:
    Kt = np.ones_like(x)
    for (_, end), rows in reversed(SHOULDER[loading].items()):
        terms = [(p + q * np.sqrt(x) + s * x) * y**i for i, (p, q, s) in enumerate(rows)]
        Kt = np.where(x <= end, sum(terms), Kt)
    return Kt


def _tipton(q: Array, s: Array, loading: str) -> Array:
    (a, b, c, e), above, below = TIPTON[loading]
    ratio = np.polyval(above[::-1], q**2) / np.polyval(below[::-1], q**2)
    return a + b * q**c + s**e * np.sqrt(ratio)
