#!/usr/bin/env python3
"""Independent NumPy reference for line of sight among buildings, by trying every wall.

  streetref.py POLY.xml HEIGHT FCD.xml[.gz] X,Y,Z

The buildings are SUMO's polygons, all HEIGHT metres high. For each vehicle in each step of the trace,
raised by 1.5 m, it prints the time, the name, and whether it sees the transmitter at X,Y,Z.
"""
import gzip
import sys
import xml.etree.ElementTree as xml

import numpy as np

from risref import Array


def cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


class Town:
    """Upright prisms on z = 0."""

    def __init__(self, path: str, height: float) -> None:
        walls = []
        for number, poly in enumerate(xml.parse(path).iter("poly")):
            if poly.get("type", "").startswith("building"):
                ring = np.array([corner.split(",")[:2] for corner in poly.attrib["shape"].split()], float)
                walls += [[*p, *(q - p), number] for p, q in zip(ring, np.roll(ring, -1, 0)) if (p != q).any()]
        table = np.array(walls)
        self.start, self.along, self.owner = table[:, :2], table[:, 2:4], table[:, 4].astype(int)
        self.height = height

    def crossings(self, point: Array, direction: Array) -> Array:
        """For each wall, the multiple of `direction` at which the line meets it, or NaN."""
        offset = self.start - point[:2]
        with np.errstate(divide="ignore", invalid="ignore"):
            scale = cross(direction, self.along)
            reach, part = cross(offset, self.along) / scale, cross(offset, direction) / scale
        return np.where((part >= 0) & (part < 1), reach, np.nan)

    def is_inside(self, point: Array) -> bool:
        """A ray from inside a building meets an odd number of its walls."""
        met = self.crossings(point, np.array([1, 0.3183])) > 0
        return bool(point[2] < self.height and (np.bincount(self.owner[met]) % 2).any())

    def in_sight(self, a: Array, b: Array) -> bool:
        reach = self.crossings(a, b - a)
        through = (reach > 0) & (reach < 1) & (a[2] + reach * (b - a)[2] < self.height)
        return not (through.any() or self.is_inside(a) or self.is_inside(b))


def main(poly: str, height: str, fcd: str, at: str) -> None:
    town, transmitter = Town(poly, float(height)), np.array(at.split(","), float)
    with gzip.open(fcd) if fcd.endswith(".gz") else open(fcd, "rb") as file:
        steps = xml.parse(file).iter("timestep")
    for step in steps:
        for vehicle in step.iter("vehicle"):
            place = np.array([vehicle.attrib["x"], vehicle.attrib["y"], 1.5], float)
            print(step.attrib["time"], vehicle.attrib["id"], str(town.in_sight(transmitter, place)).lower(), sep=",")


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
