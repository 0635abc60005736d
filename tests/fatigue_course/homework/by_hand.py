"""Each template solved as a student would, with no help from the package.

`keep(value)` rounds a step, and `keep(value, 1)` rounds it to one digit more.
"""

import math
from statistics import NormalDist

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq


def root(function, low, high):
    return brentq(function, low, high, rtol=1e-12)


def stress_at(strain, E, K, n):
    return root(lambda s: s / E + (s / K) ** (1 / n) - strain, 0, K)


def cycles_at(function, target):
    """The life at which function(reversals) is the target."""
    return 10 ** root(lambda log: function(10**log) - target, 0, 12) / 2


def line(X, Y):
    """A, B and s of the least-squares line Y = A + B·X."""
    (B, A), (squares,), *_ = np.polyfit(X, Y, 1, full=True)
    return A, B, math.sqrt(squares / (len(X) - 2))


def by_hand_0(keep, sigma_f, b, diameter, force):
    stress = keep(4000 * force / math.pi / diameter**2)
    return dict(stress=stress, life=cycles_at(lambda r: sigma_f * r**b, stress))


def by_hand_1(keep, E, K_cyclic, n_cyclic, strain_amplitude, e, S):
    stress = np.array([keep(s * (1 + x)) for s, x in zip(S, e, strict=True)])
    strain = np.array([keep(math.log(1 + x)) for x in e])
    n, log_K = np.polyfit(np.log(strain - stress / E), np.log(stress), 1)
    K, n = keep(math.exp(log_K)), keep(n)
    tip = keep(stress_at(strain_amplitude, E, K_cyclic, n_cyclic))
    fall = keep(2 * stress_at(strain_amplitude / 2, E, K_cyclic, n_cyclic))
    return dict(
        true_stress=stress[-1],
        true_strain=strain[-1],
        K=K,
        n=n,
        first_stress=stress_at(strain_amplitude, E, K, n),
        stress_range=2 * tip,
        plastic_range=2 * (strain_amplitude - tip / E),
        stress_at_zero=tip - fall,
    )


def by_hand_2(keep, Su, d, F_max, F_min, overload, test_stress, test_cycles):
    Se = keep(0.5 * Su * keep(1.189 * d**-0.097) * 0.7 * keep(4.51 * Su**-0.265))
    Sa, Sm = (keep(2000 * F / math.pi / d**2) for F in (F_max - F_min, F_max + F_min))
    S = keep(overload * Sa / (1 - overload * Sm / Su))
    b, a = keep(-math.log10(0.75 * Su / Se) / 3), keep((0.75 * Su) ** 2 / Se)
    logs = np.vectorize(lambda value: keep(math.log10(value), 1))  # the sheet asks for a digit more
    A, B, s = line(logs(test_stress[:12]), logs(test_cycles[:12]))
    s, log_life = keep(s), keep(A, 1) + keep(B, 1) * keep(math.log10(S), 1)
    return dict(
        Se=Se,
        safety_factor=1 / (Sa / Se + Sm / Su),
        S_equivalent=S,
        estimated_life=(S / a) ** (1 / b),
        s=s,
        median_life=10**log_life,
        design_life=10 ** (log_life - 2.59 * s),
    )


def swt_by_hand(product, E, sigma_f, b, epsilon_f, c):
    return cycles_at(lambda r: sigma_f * r**b * (sigma_f / E * r**b + epsilon_f * r**c), product)


def by_hand_3(keep, E, K_cyclic, n_cyclic, sigma_f, b, epsilon_f, c, **x):
    def strain(reversals, mean=0):
        return keep((sigma_f - mean) / E) * reversals**b + epsilon_f * reversals**c

    amplitude, mean = x["strain_amplitude"], x["mean_stress"]
    peak = keep(mean + stress_at(amplitude, E, K_cyclic, n_cyclic))
    zero_mean = keep(cycles_at(strain, amplitude))
    morrow = keep(keep(1 - mean / sigma_f) ** keep(-1 / b))
    return dict(
        transition_life=cycles_at(lambda r: keep(sigma_f / E) * r**b / (epsilon_f * r**c), 1),
        life_zero_mean=zero_mean,
        max_stress=peak,
        life_morrow=zero_mean * morrow,
        life_modified=cycles_at(lambda r: strain(r, mean), amplitude),
        life_swt=swt_by_hand(keep(peak * amplitude), E, sigma_f, b, epsilon_f, c),
        allowed_strain=strain(keep(6 * x["required_cycles"] / morrow)),
    )


def neuber_stress(product, E, K, n):
    return root(lambda s: s * (s / E + (s / K) ** (1 / n)) - product, 0, E)


def by_hand_4(keep, E, K_cyclic, n_cyclic, sigma_f, b, epsilon_f, c, a, w, t, d, **x):
    def neuber(S):
        product = keep((Kf * S) ** 2 / E)
        stress = neuber_stress(product, E, K_cyclic, n_cyclic)
        return keep(stress), keep(product / keep(stress))

    S_max, S_min = (keep(1000 * x[F] / (w - d) / t) for F in ("F_max", "F_min"))
    Kf = keep(1 + keep(1 + (1 - d / w) ** 3) * keep(1 / (1 + 2 * a / d)))
    (peak, peak_strain), (amplitude, strain) = neuber(S_max), neuber((S_max - S_min) / 2)
    life = swt_by_hand(keep(peak * strain), E, sigma_f, b, epsilon_f, c)
    return dict(
        S_max=S_max,
        Kf=Kf,
        max_stress=peak,
        max_strain=peak_strain,
        strain_amplitude=strain,
        mean_stress=peak - amplitude,
        life=life,
        days=life / 5 / x["lifts_a_day"],
    )


ROOT_A = {
    "bending": [1.24, -2.25e-3, 1.6e-6, -4.11e-10],
    "torsion": [0.958, -1.83e-3, 1.43e-6, -4.11e-10],
}


def root_a(Su, loading, keep=float):
    return keep(sum(c * Su**power for power, c in enumerate(ROOT_A[loading])))


def by_hand_5(keep, Su, Sy, power, speed, F, L, a, x, d, r, Kt, Kts, reliability, **given):
    far_bearing = keep(F * a / L)
    M = keep(keep(F - far_bearing) * x)
    T = keep(1000 * power / keep(speed * math.pi / 30))
    q, qs = (keep(1 / (1 + root_a(Su, kind, keep) / keep(r**0.5))) for kind in ROOT_A)
    Kf, Kfs = keep(1 + q * (Kt - 1)), keep(1 + qs * (Kts - 1))
    z = NormalDist().inv_cdf(reliability / 100)
    Se = keep(0.5 * Su * keep(1.24 * d**-0.107) * keep(4.51 * Su**-0.265) * keep(1 - 0.08 * z))
    sigma = keep(Kf * keep(32_000 * M / math.pi / d**3))
    tau = keep(Kfs * keep(16_000 * T / math.pi / d**3))
    mean = keep(3**0.5 * tau)
    factor = keep(1 / (keep(sigma / Se) + keep(mean / Su)))
    return dict(
        moment=M,
        torque=T,
        Kf=Kf,
        Kfs=Kfs,
        Se=Se,
        stress_amplitude=sigma,
        mean_stress=mean,
        fatigue_factor=factor,
        yield_factor=Sy / keep(math.sqrt(sigma**2 + 3 * tau**2)),
        diameter=d * (given["required_factor"] / factor) ** (1 / 3),
    )


def loops(history):
    """(valley, peak) of a repeated block's cycles, largest first. The least swing closes next."""
    points, found = list(history), []
    while points:
        i = min(range(len(points)), key=lambda i: abs(points[i] - points[i - 1]))
        found.insert(0, tuple(sorted([points[i], points[i - 1]])))
        points = [p for k, p in enumerate(points) if k not in (i, (i - 1) % len(points))]
    return found


def miner_blocks(cycles, A, b, Su, keep=float):
    amplitudes = [keep((hi - lo) / 2 / keep(1 - (hi + lo) / 2 / Su)) for lo, hi in cycles]
    return 1 / keep(sum(keep(1 / keep((S / A) ** keep(1 / b))) for S in amplitudes))


def block_range(cycles, gamma, m, keep=float):
    ranges = [keep(hi * keep(1 - max(lo, 0) / hi) ** gamma) for lo, hi in cycles]
    return keep(keep(sum(keep(S**m) for S in ranges) / 4) ** (1 / m))


def breaks_at(S, Kc, W):
    """The half length in mm."""
    return root(lambda a: S**2 * math.pi * a / 1000 - Kc**2 * math.cos(math.pi * a / W), 0, W / 2)


def blocks_between(first, last, S, C, m, W=math.inf):
    """By quadrature, with half lengths in mm. With no width, F = 1."""

    def blocks_per_mm(a):
        delta_K = S * math.sqrt(math.pi * a / 1000 / math.cos(math.pi * a / W))
        return 1 / (4000 * C * delta_K**m)

    return quad(blocks_per_mm, first, last)[0]


def by_hand_6(keep, W, Sy, Su, A, b, C, m, gamma, Kc, detectable, lorries_a_day, history):
    cycles = loops(history)
    (_, peak), (low, high), third, _ = cycles
    S = block_range(cycles, gamma, m, keep)
    breaks, yields = keep(breaks_at(peak, Kc, W)), keep(W / 2 * keep(1 - peak / Sy))
    window = keep(blocks_between(detectable / 2, min(breaks, yields), S, C, m))
    return dict(
        second_range=high - low,
        second_mean=(high + low) / 2,
        third_range=third[1] - third[0],
        blocks_to_crack=miner_blocks(cycles, A, b, Su, keep),
        equivalent_range=S,
        fracture_size=breaks,
        yield_size=yields,
        window=window,
        days=window / 2 / lorries_a_day,
    )


BY_HAND = [by_hand_0, by_hand_1, by_hand_2, by_hand_3, by_hand_4, by_hand_5, by_hand_6]
