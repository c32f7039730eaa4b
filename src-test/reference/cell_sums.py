#!/usr/bin/env python3
"""The sums of a network's instants in plain NumPy, as a yardstick for time.

  cell_sums.py CELLS INSTANTS

The layout is that of the benchmark `cells`: a square grid of 200 m, in which
each cell has a transmitter, a surface of 16 x 16 elements and ten users. For
each instant and surface, it traces the legs of all users and multiplies them
by the legs of all transmitters, which are traced once. It prints the seconds.
"""
import sys
import time

import numpy as np

WAVELENGTH_M = 299_792_458 / 3.5e9
SIDE = 16
USERS_PER_CELL = 10


def legs(nodes: np.ndarray, elements: np.ndarray) -> np.ndarray:
    """Nodes x elements, for cosine elements that face along y."""
    offset = nodes[:, None] - elements
    distance = np.linalg.norm(offset, axis=2)
    cosine = np.maximum(offset[..., 1], 0) / distance
    wave = np.exp(-2j * np.pi * distance / WAVELENGTH_M)
    return np.sqrt(cosine) * wave / distance


def main(cells: int, instants: int) -> None:
    random = np.random.default_rng(1)
    rows, columns = np.divmod(np.arange(cells), int(np.ceil(np.sqrt(cells))))
    corners = 200.0 * np.c_[columns, rows, np.zeros(cells)]
    up, across = np.divmod(np.arange(SIDE * SIDE), SIDE)
    grid = np.c_[across, np.zeros(SIDE * SIDE), up] * WAVELENGTH_M / 2
    surfaces = [corner + [0, 0, 5] + grid for corner in corners]

    began = time.perf_counter()
    incident = [legs(corners + [-30, 60, 20], each) for each in surfaces]
    for _ in range(instants):
        users = np.repeat(corners, USERS_PER_CELL, axis=0)
        users += random.uniform([-20, 6, 1.5], [20, 36, 1.5], users.shape)
        fields = np.zeros((len(users), cells), complex)
        for elements, into in zip(surfaces, incident):
            phasors = np.exp(2j * np.pi * random.random(SIDE * SIDE))
            fields += legs(users, elements) @ (into * phasors).T
    print(f"{time.perf_counter() - began:.3f}")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(int(sys.argv[1]), int(sys.argv[2]))
