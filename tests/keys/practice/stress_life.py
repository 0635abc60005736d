"""S-N curves, modifying factors, mean stress and residual stress."""

import re
from math import log10, sqrt


def life_from_ultimate_strength(text, numbers, keep):
    Su, bottom, top, f, ratio = numbers
    high, limit = keep(f * Su), keep(ratio * Su)
    assert -bottom == top and limit < top < high and limit < 700
    b = keep(-log10(keep(high / limit)) / 3)
    return keep(top / keep(high**2 / limit)) ** keep(1 / b)


def coefficient_from_two_tests(text, numbers, keep):
    N1, S1, N2, S2 = numbers
    b = keep(keep(log10(keep(S1 / S2))) / keep(log10(keep(N1 / N2))))
    assert -0.125 < b < -0.075
    return S2 / keep((2 * N2) ** b)


def limit_of_a_part(text, numbers, keep):
    d, Su = numbers[:2]
    a, b = map(float, re.findall(r"surface factor is \$([\d.]+).*?\{(.*?)\}", text)[0])
    load = 0.7 if "pushed" in text else 0.577 if "twisted" in text else 1
    limit = min(Su / 2, 700) * keep(1.189 * keep(d**-0.097)) * load * keep(a * keep(Su**b))
    assert 50 < limit < 550 and (Su <= 800 or "hot-rolled" not in text)
    return limit


def safety_on_a_load_line(text, numbers, keep):
    Su, Se, bottom, top = numbers
    u, v = keep((top - bottom) / 2 / Se), keep((top + bottom) / 2 / Su)
    if "preload" in text:
        safety = keep(1 - (v**2 if "Gerber" in text else v)) / u
    else:
        safety = 2 / keep(u + keep(sqrt(u**2 + 4 * v**2))) if "Gerber" in text else 1 / keep(u + v)
    assert 1.2 < safety < 2.3 and top < Su / 2
    return safety


def life_under_a_mean(text, numbers, keep):
    Su, sigma_f, b, bottom, top = numbers
    Sa, Sm = (top - bottom) / 2, (top + bottom) / 2
    end = Su if "Goodman" in text else sigma_f
    S_ar = keep(sqrt(top * Sa) if "SWT" in text else Sa / keep(1 - keep(Sm / end)))
    cycles = keep(S_ar / sigma_f) ** keep(1 / b) / 2
    assert top < 0.75 * Su and S_ar > 0.49 * Su and 1000 < cycles < 1e6
    return cycles


def overbent_bar(text, numbers, keep):
    width, depth, Sy, Su, Se, moment, Sm = numbers
    elastic = keep(1000 * moment / keep(width * depth**2 / 6))
    assert 1.15 < elastic / Sy < 1.45  # yields, short of collapse
    mean = Sm + (Sy - elastic if "stretching" in text else elastic - Sy)
    amplitude = Se * keep(1 - keep(mean / Su))
    assert Sm > 0 and mean > 0 and mean + amplitude < Sy  # nothing relaxes in service
    return amplitude


KINDS = {
    (3, 0): (life_from_ultimate_strength, 1000, 1e6),
    (3, 1): (coefficient_from_two_tests, 850, 1850),
    (4, 0): (limit_of_a_part, 50, 550),
    (5, 0): (safety_on_a_load_line, 1.2, 2.3),
    (5, 1): (life_under_a_mean, 1000, 1e6),
    (7, 0): (overbent_bar, 100, 370),
}
