"""What the likely wrong methods give. `x` holds one student's inputs and right answers.

Each function yields (the mistake, {answer: value}) for the answers of one test cell.
"""

import math
from itertools import pairwise

import numpy as np

from . import by_hand as hand


def each(name, values):
    return [(mistake, {name: value}) for mistake, value in values.items()]


def strap(x):
    def cyclic(strain):
        return hand.stress_at(strain, x.E, x.K_cyclic, x.n_cyclic)

    def fit(stress, strain):
        log_K, n, _ = hand.line(np.log10(strain), np.log10(stress))
        return dict(K=10**log_K, n=n)

    S, e, amplitude, tip = np.array(x.S), np.array(x.e), x.strain_amplitude, x.stress_range / 2
    stress, strain = S * (1 + e), np.log(1 + e)
    yield from each("true_stress", {"engineering": S[-1], "divided": S[-1] / (1 + e[-1])})
    yield from each("true_strain", {"engineering": e[-1], "log for ln": math.log10(1 + e[-1])})
    yield "engineering values", fit(S, e - S / x.E)
    yield "total strain", fit(stress, strain)
    yield "engineering values and total strain", fit(S, e)
    yield from each(
        "first_stress",
        {
            "cyclic curve": tip,
            "Hooke": x.E * amplitude,
            "no elastic strain": x.K * amplitude**x.n,
            "range for amplitude": hand.stress_at(2 * amplitude, x.E, x.K, x.n),
        },
    )
    yield from each(
        "stress_range",
        {
            "amplitude for range": tip,
            "monotonic curve": 2 * x.first_stress,
            "range into the cyclic curve": cyclic(2 * amplitude),
            "the same, doubled": 2 * cyclic(2 * amplitude),
            "amplitude into Masing's branch": 2 * cyclic(amplitude / 2),
            "no elastic strain": 2 * x.K_cyclic * amplitude**x.n_cyclic,
        },
    )
    yield from each(
        "plastic_range",
        {
            "amplitude for range": x.plastic_range / 2,
            "total strain": 2 * amplitude,
            "stress amplitude": 2 * amplitude - tip / x.E,
            "monotonic stress": 2 * (amplitude - x.first_stress / x.E),
            "range into the cyclic curve": (2 * tip / x.K_cyclic) ** (1 / x.n_cyclic),
        },
    )
    yield from each(
        "stress_at_zero",
        {
            "sign": -x.stress_at_zero,
            "elastic unloading": tip - x.E * amplitude,
            "the lower tip": -tip,
            "from the first peak": x.stress_at_zero - tip + x.first_stress,
            "the cyclic curve at half the strain": -cyclic(amplitude / 2),
        },
    )


def rod(x):
    def goodman(Sa, Sm):
        return 1 / (Sa / x.Se + Sm / x.Su)

    def estimate(S, start=0.75 * x.Su):
        return 1000 * 1000 ** (math.log(start / S) / math.log(start / x.Se))

    def fit(A, B, s, S=x.S_equivalent):
        return dict(s=s, median_life=10 ** (A + B * math.log10(S)))

    Sa, Sm = (2000 * F / math.pi / x.d**2 for F in (x.F_max - x.F_min, x.F_max + x.F_min))
    a, m, k = Sa / x.Se, Sm / x.Su, x.overload
    yield from each(
        "Se",
        {
            "no size factor": x.Se / (1.189 * x.d**-0.097),
            "no load factor": x.Se / 0.7,
            "no surface factor": x.Se / (4.51 * x.Su**-0.265),
            "the 11th edition": x.Se * 3.04 / 4.51 * x.Su ** (0.265 - 0.217),
        },
    )
    yield from each(
        "safety_factor",
        {
            "constant mean": (1 - m) / a,
            "constant amplitude": (1 - a) / m,
            "no mean": 1 / a,
            "Gerber": 2 / (a + math.sqrt(a**2 + 4 * m**2)),
            "the sign of the smallest force": goodman(Sm, Sa),
            "range for amplitude": goodman(2 * Sa, Sm),
            "peak for amplitude": goodman(Sa + Sm, Sm),
            "upside down": a + m,
        },
    )
    yield from each(
        "S_equivalent",
        {
            "no mean": k * Sa,
            "overload on the amplitude alone": k * Sa / (1 - m),
            "Gerber": k * Sa / (1 - (k * m) ** 2),
            "the sign of the mean": k * Sa / (1 + k * m),
            "the sign of the smallest force": k * Sm / (1 - k * Sa / x.Su),
        },
    )
    yield from each(
        "estimated_life",
        {
            "no mean": estimate(k * Sa),
            "0.8 Su": estimate(x.S_equivalent, 0.8 * x.Su),
            "0.9 Su": estimate(x.S_equivalent, 0.9 * x.Su),
            "linear stress axis": 1000
            ** (1 + (0.75 * x.Su - x.S_equivalent) / (0.75 * x.Su - x.Se)),
        },
    )
    X, Y = np.log10(x.test_stress), np.log10(x.test_cycles)
    A, B, s = hand.line(X[:12], Y[:12])
    A_back, B_back, s_back = hand.line(Y[:12], X[:12])
    yield "the run-out as a failure", fit(*hand.line(X, Y))
    yield "stress fitted to life", fit(-A_back / B_back, 1 / B_back, -s_back / B_back)
    yield "no mean", fit(A, B, s, k * Sa)
    yield from each(
        "s",
        {
            "n - 1": s * math.sqrt(10 / 11),
            "n": s * math.sqrt(10 / 12),
            "ln for log": s * math.log(10),
            "about the mean": np.std(Y[:12], ddof=1),
        },
    )
    yield from each(
        "design_life",
        {
            "no confidence": x.median_life / 10 ** (1.645 * s),
            "e for 10": x.median_life / math.exp(2.59 * s),
            "from the estimate": x.estimated_life / 10 ** (2.59 * s),
            "sign": x.median_life * 10 ** (2.59 * s),
        },
    )


def modified_life(x, amplitude, mean):
    elastic = (x.sigma_f - mean) / x.E
    return hand.cycles_at(lambda r: elastic * r**x.b + x.epsilon_f * r**x.c, amplitude)


def morrow_life(x, amplitude, mean):
    return modified_life(x, amplitude, 0) * (1 - mean / x.sigma_f) ** (-1 / x.b)


def swt_life(x, amplitude, peak):
    return hand.swt_by_hand(amplitude * peak, x.E, x.sigma_f, x.b, x.epsilon_f, x.c)


def arm(x):
    def strain(reversals, mean=0):
        return (x.sigma_f - mean) / x.E * reversals**x.b + x.epsilon_f * reversals**x.c

    amplitude, mean, peak = x.strain_amplitude, x.mean_stress, x.max_stress
    cut, needed = x.life_morrow / x.life_zero_mean, 6 * x.required_cycles
    yield from each(
        "life_zero_mean",
        {
            "range for amplitude": modified_life(x, 2 * amplitude, 0),
            "elastic term alone": (amplitude * x.E / x.sigma_f) ** (1 / x.b) / 2,
            "plastic term alone": (amplitude / x.epsilon_f) ** (1 / x.c) / 2,
        },
    )
    yield from each(
        "max_stress",
        {
            "no mean": peak - mean,
            "Hooke": mean + x.E * amplitude,
            "no elastic strain": mean + x.K_cyclic * amplitude**x.n_cyclic,
            "range for amplitude": mean
            + hand.stress_at(2 * amplitude, x.E, x.K_cyclic, x.n_cyclic),
        },
    )
    lives = ["life_zero_mean", "life_morrow", "life_modified", "life_swt"]
    for name in lives:
        yield from each(name, {other: getattr(x, other) for other in lives if other != name})
    for name, model in [("life_morrow", morrow_life), ("life_modified", modified_life)]:
        yield from each(
            name,
            {
                "the sign of the mean": model(x, amplitude, -mean),
                "peak for mean": model(x, amplitude, peak),
            },
        )
    yield from each(
        "life_swt",
        {
            "stress amplitude for peak": swt_life(x, amplitude, peak - mean),
            "mean for peak": swt_life(x, amplitude, mean),
            "range for amplitude": swt_life(x, 2 * amplitude, peak),
        },
    )
    yield from each(
        "allowed_strain",
        {
            "no factor": strain(needed / 3 / cut),
            "cycles for reversals": strain(needed / 2 / cut),
            "no mean": strain(needed),
            "the correction upside down": strain(needed * cut),
            "modified Morrow": strain(needed, mean),
            "the factor on strain": strain(needed / 3 / cut) / 3,
        },
    )


def link(x):
    curve = x.E, x.K_cyclic, x.n_cyclic

    def neuber(elastic):
        stress = hand.neuber_stress(elastic**2 / x.E, *curve)
        return stress, elastic**2 / x.E / stress

    def linear(elastic):
        return hand.stress_at(elastic / x.E, *curve), elastic / x.E

    def glinka(elastic):  # Neuber's equation, with the plastic term times 2/(n + 1)
        E, K, n = curve
        stress = hand.neuber_stress(elastic**2 / E, E, K * ((n + 1) / 2) ** n, n)
        return stress, stress / E + (stress / K) ** (1 / n)

    def loop(stress, strain):
        return dict(strain_amplitude=strain, mean_stress=x.max_stress - stress)

    Kt, top, R = 2 + (1 - x.d / x.w) ** 3, x.Kf * x.S_max, x.F_min / x.F_max
    swing, q = top * (1 - R) / 2, 1 / (1 + 2 * x.a / x.d)
    yield "gross section", dict(S_max=1000 * x.F_max / x.w / x.t)
    yield from each(
        "Kf",
        {
            "Kt": Kt,
            "diameter for radius": 1 + (Kt - 1) / (1 + x.a / x.d),
            "q times Kt": q * Kt,
            "Neuber's q": 1 + (Kt - 1) / (1 + math.sqrt(2 * x.a / x.d)),
            "Kt = 3": 1 + 2 * q,
        },
    )
    for name, rule in {"linear": linear, "Glinka": glinka, "Hooke": lambda S: (S, S / x.E)}.items():
        (peak, peak_strain), (stress, strain) = rule(top), rule(swing)
        yield name, dict(max_stress=peak, max_strain=peak_strain)
        yield name, dict(strain_amplitude=strain, mean_stress=peak - stress)
    yield "elastic unloading", loop(swing, swing / x.E)
    yield "range into the cyclic curve", loop(*np.divide(neuber(2 * swing), 2))
    yield "the sign of the smallest force", loop(*neuber(top * (1 + R) / 2))
    valley = neuber(-R * top)
    yield (
        "the valley from zero",
        loop((x.max_stress + valley[0]) / 2, (x.max_strain + valley[1]) / 2),
    )
    yield "range for amplitude", dict(strain_amplitude=2 * x.strain_amplitude)
    yield from each("mean_stress", {"elastic": top - swing, "nominal": (top - swing) / x.Kf})
    yield from each(
        "life",
        {
            "no mean": modified_life(x, x.strain_amplitude, 0),
            "Morrow": morrow_life(x, x.strain_amplitude, x.mean_stress),
            "modified Morrow": modified_life(x, x.strain_amplitude, x.mean_stress),
            "nominal peak": swt_life(x, x.strain_amplitude, x.S_max),
            "elastic peak": swt_life(x, x.strain_amplitude, top),
            "peak strain": swt_life(x, x.max_strain, x.max_stress),
        },
    )
    yield from each("days", {"the whole life": 5 * x.days, "reversals": 2 * x.days})


def shaft(x):
    def notch(q):
        return dict(Kf=1 + q("bending") * (x.Kt - 1), Kfs=1 + q("torsion") * (x.Kts - 1))

    amplitude, mean = x.stress_amplitude, x.mean_stress
    a, m, y = amplitude / x.Se, mean / x.Su, mean / x.Sy
    yield from each(
        "moment",
        {
            "half the pull on each bearing": x.F / 2 * x.x,
            "the other bearing's force": x.F * x.a / x.L * x.x,
            "under the pulley": x.moment * x.a / x.x,
            "the whole pull": x.F * x.x,
        },
    )
    yield from each(
        "torque", {"rev/min": 1000 * x.power / x.speed, "rev/s": x.torque * 2 * math.pi}
    )
    root = {kind: hand.root_a(x.Su, kind) for kind in hand.ROOT_A}
    yield "Kt", notch(lambda kind: 1)
    yield "one q for both", notch(lambda kind: 1 / (1 + root["bending"] / x.r**0.5))
    yield "the root taken twice", notch(lambda kind: 1 / (1 + (root[kind] / x.r) ** 0.5))
    yield "Peterson's q", notch(lambda kind: 1 / (1 + 0.025 * (2070 / x.Su) ** 1.8 / x.r))
    yield "q times Kt", dict(Kf=(x.Kf - 1) / (x.Kt - 1) * x.Kt)
    yield from each(
        "Se",
        {
            "the notch in it": x.Se / x.Kf,
            "a load factor for torsion": 0.59 * x.Se,
            "no reliability": 0.5 * x.Su * 1.24 * x.d**-0.107 * 4.51 * x.Su**-0.265,
            "no size factor": x.Se / (1.24 * x.d**-0.107),
            "the larger diameter": x.Se * (x.D / x.d) ** -0.107,
        },
    )
    yield from each(
        "stress_amplitude",
        {
            "a steady moment as a mean": 0,
            "no notch": amplitude / x.Kf,
            "Kt": amplitude / x.Kf * x.Kt,
            "the torque as an amplitude": math.hypot(amplitude, mean),
            "swapped": mean,
            "the larger diameter": amplitude * (x.d / x.D) ** 3,
        },
    )
    yield from each(
        "mean_stress",
        {
            "the shear itself": mean / 3**0.5,
            "Tresca": mean / 3**0.5 * 2,
            "no notch": mean / x.Kfs,
            "Kf for Kfs": mean / x.Kfs * x.Kf,
        },
    )
    criteria = {
        "Soderberg": 1 / (a + y),
        "Gerber": 2 / (a + math.sqrt(a**2 + 4 * m**2)),
        "ASME ellipse": 1 / math.hypot(a, y),
        "no torque": 1 / a,
        "no notch on the mean": 1 / (a + m / x.Kfs),
        "Kf twice": 1 / (a * x.Kf + m),
        "the strength in shear": 1 / (a + m / 0.67),
    }
    yield from each("fatigue_factor", {**criteria, "constant mean": (1 - m) / a})
    yield from each(
        "yield_factor",
        {
            "amplitude plus mean": x.Sy / (amplitude + mean),
            "the mean alone": x.Sy / mean,
            "Su for Sy": x.yield_factor * x.Su / x.Sy,
            "no notch": x.Sy / math.hypot(amplitude / x.Kf, mean / x.Kfs),
        },
    )
    for name, factor in {**criteria, "yield": x.yield_factor}.items():
        yield name, dict(diameter=x.d * (x.required_factor / factor) ** (1 / 3))
    yield "a square root", dict(diameter=x.d * math.sqrt(x.required_factor / x.fatigue_factor))


def ramp(x):
    end = min(x.fracture_size, x.yield_size)

    def blocks(cycles, Su=x.Su):
        return hand.miner_blocks(cycles, x.A, x.b, Su)

    def one_range(cycles, gamma=x.gamma, m=x.m):
        return hand.block_range(cycles, gamma, m)

    def window(first=x.detectable / 2, last=end, W=math.inf):
        return hand.blocks_between(first, last, x.equivalent_range, x.C, x.m, W)

    cycles = hand.loops(x.history)
    (valley, peak), *smaller = cycles
    swings = [tuple(sorted(pair)) for pair in pairwise([*x.history, x.history[0]])]
    for name, pairs in {"neighbours": swings[::2], "other neighbours": swings[1::2]}.items():
        _, (low, high), third, _ = sorted(pairs, key=lambda pair: pair[0] - pair[1])
        yield (
            name,
            dict(
                second_range=high - low,
                second_mean=(high + low) / 2,
                third_range=third[1] - third[0],
            ),
        )
        yield name, dict(blocks_to_crack=blocks(pairs))
        yield name, dict(equivalent_range=one_range(pairs))
    yield "amplitude for range", dict(second_range=x.second_range / 2)
    yield from each(
        "blocks_to_crack",
        {
            "no mean": blocks(cycles, math.inf),
            "the largest cycle alone": blocks(cycles[:1]),
            "range for amplitude": x.blocks_to_crack * 2 ** (1 / x.b),
            "cycles for blocks": 4 * x.blocks_to_crack,
            "reversals for cycles": x.blocks_to_crack / 2,
        },
    )
    yield from each(
        "equivalent_range",
        {
            "no stress ratio": one_range(cycles, gamma=1),
            "gamma for 1 - gamma": one_range(cycles, gamma=1 - x.gamma),
            "the plain average": one_range(cycles, m=1),
            "the root mean square": one_range(cycles, m=2),
            "not divided by four": x.equivalent_range * 4 ** (1 / x.m),
            "compression counted": one_range([(0, peak - valley), *smaller]),
            "a negative R": one_range([(0, peak * (1 - valley / peak) ** x.gamma), *smaller]),
        },
    )
    yield from each(
        "fracture_size",
        {
            "F = 1": 1000 / math.pi * (x.Kc / peak) ** 2,
            "F = 1.12": 1000 / math.pi * (x.Kc / peak / 1.12) ** 2,
            "range for peak": hand.breaks_at(peak - valley, x.Kc, x.W),
            "the equivalent range": hand.breaks_at(x.equivalent_range, x.Kc, x.W),
            "half the width": hand.breaks_at(peak, x.Kc, x.W / 2),
        },
    )
    yield from each(
        "yield_size",
        {
            "tip to tip": 2 * x.yield_size,
            "Su for Sy": x.W / 2 * (1 - peak / x.Su),
            "range for peak": x.W / 2 * (1 - (peak - valley) / x.Sy),
        },
    )
    yield from each(
        "window",
        {
            "tip to tip": window(first=x.detectable),
            "the later end": window(last=max(x.fracture_size, x.yield_size)),
            "another F than was asked for": window(W=x.W),
            "cycles for blocks": 4 * x.window,
            "amplitude for range": x.window * 2**x.m,
        },
    )
    yield from each(
        "days",
        {
            "the whole window": 2 * x.days,
            "the life to a crack": x.blocks_to_crack / 2 / x.lorries_a_day,
        },
    )


WRONG_METHODS = {1: strap, 2: rod, 3: arm, 4: link, 5: shaft, 6: ramp}
