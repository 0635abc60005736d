"""Scatter and design curves."""

from math import log10


def design_life(text, numbers, keep):
    n, A, slope, s, K, S = numbers
    assert 6 <= n <= 20 and 2.2 < K < 3.6
    log_S = log10(S) if keep is float else round(log10(S), 4)  # as the statement asks
    return keep(10 ** (A - slope * log_S)) / keep(10 ** keep(K * s))


KINDS = {
    (6, 0): (design_life, 1e4, 5e5),
}
