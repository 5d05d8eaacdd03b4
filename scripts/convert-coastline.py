#!/usr/bin/env python3
"""Converts land-10m.json of the npm package world-atlas into data/coastline/land.bin.

The output is a run of signed variable-length integers (zigzag, seven bits a byte, low bits first): the number
of outlines, the number of points in all, and then for each outline its number of points and each point as a
step east and north from the point before, in 1/500 of a degree.
"""

import argparse
import json
from itertools import accumulate
from pathlib import Path
from typing import Any, Iterator

STEPS_PER_DEGREE = 500

Point = tuple[float, float]
Ring = list[Point]


def read_rings(topology: dict[str, Any]) -> Iterator[Ring]:
    scale_x, scale_y = topology["transform"]["scale"]
    left, bottom = topology["transform"]["translate"]
    arcs = [
        [(left + x * scale_x, bottom + y * scale_y)
         for x, y in zip(accumulate(step[0] for step in arc), accumulate(step[1] for step in arc))]
        for arc in topology["arcs"]
    ]
    for geometry in topology["objects"]["land"]["geometries"]:
        for polygon in geometry["arcs"]:
            for ring in polygon:
                yield [point for arc in ring for point in (arcs[arc] if arc >= 0 else arcs[~arc][::-1])]


def unwrap(ring: Ring) -> Ring:
    """Lets longitudes run on past 180 degrees. The one ring that circles the globe closes over the pole."""
    points = ring[:1]
    for x, y in ring[1:]:
        points.append((x + 360 * round((points[-1][0] - x) / 360), y))
    if abs(points[-1][0] - points[0][0]) > 180:
        points += [(points[-1][0], -90), (points[0][0], -90)]
    return points


def clip(ring: Ring, meridian: float) -> Ring:
    """The part of the ring on Greenwich's side of the meridian."""
    def inside(x: float) -> bool:
        return x / meridian <= 1

    points = []
    for (x0, y0), (x1, y1) in zip(ring[-1:] + ring, ring):
        if inside(x0) != inside(x1):
            points.append((meridian, y0 + (y1 - y0) * (meridian - x0) / (x1 - x0)))
        if inside(x1):
            points.append((x1, y1))
    return points


def outlines(ring: Ring) -> Iterator[list[tuple[int, int]]]:
    """The ring on the grid, cut in two where it crosses the 180th meridian."""
    whole = unwrap(ring)
    for turn in (-360, 0, 360):
        part = clip(clip([(x + turn, y) for x, y in whole], 180), -180)
        grid = [(round(x * STEPS_PER_DEGREE), round(y * STEPS_PER_DEGREE)) for x, y in part]
        points = [point for point, before in zip(grid, grid[-1:] + grid) if point != before]
        if len(points) >= 3 and len({x for x, _ in points}) > 1:
            yield points


def encode(number: int) -> bytes:
    rest = 2 * number if number >= 0 else -2 * number - 1
    result = bytearray()
    while rest >= 0x80:
        result.append(rest & 0x7F | 0x80)
        rest >>= 7
    return bytes(result + bytes([rest]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topojson", type=Path)
    parser.add_argument("output", type=Path)
    arguments = parser.parse_args()

    topology = json.loads(arguments.topojson.read_text(encoding="utf-8"))
    land = [outline for ring in read_rings(topology) for outline in outlines(ring)]
    numbers = [len(land), sum(map(len, land))]
    last = (0, 0)
    for outline in land:
        numbers.append(len(outline))
        for point in outline:
            numbers += [point[0] - last[0], point[1] - last[1]]
            last = point
    arguments.output.write_bytes(b"".join(map(encode, numbers)))


if __name__ == "__main__":
    main()
