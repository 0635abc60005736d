"""Rainflow counting and Miner's sum."""


def remaining_life(text, numbers, keep):
    a, b, n_1, S_1, n_2, S_2, S_3 = numbers
    assert 700 > S_1 > S_2 > S_3 > 100
    N_1, N_2, N_3 = (keep(keep(S / a) ** keep(1 / b)) for S in (S_1, S_2, S_3))
    return N_3 * (1 - keep(n_1 / N_1) - keep(n_2 / N_2))


def life_in_blocks(text, numbers, keep):
    """Round a closed ring of turning points, the smallest range is always a cycle."""
    ring, (_, _, strength) = numbers[:8], numbers[8:]
    damage = 0
    while ring:
        size, at = min((abs(ring[i] - ring[i - 1]), i) for i in range(len(ring)))
        ring = [load for i, load in enumerate(ring) if i not in (at, (at - 1) % len(ring))]
        damage += keep(1 / keep(2e6 * keep(strength / size) ** 3))
    return 1 / keep(damage)


KINDS = {
    (13, 0): (remaining_life, 2e5, 7e5),
    (13, 1): (life_in_blocks, 1e4, 2e5),
}
