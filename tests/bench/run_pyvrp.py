#!/usr/bin/env python3
"""Plans a capacitated case with PyVRP, and prints the seconds and the cost of each better feasible plan.

The clock starts after the imports, before the case is read."""

import argparse
import time
from collections import Counter
from decimal import Decimal
from pathlib import Path
from typing import Any, Iterable, NamedTuple

import numpy
import pyvrp

from cases import is_capacitated, read_pairs, read_table

# Unrounded distances are searched in thousandths, as in PyVRP's own benchmarks.
DISTANCE_SCALES = {"none": 1000, "tenth_down": 10, "integer": 1}


class VesselType(NamedTuple):
    max_weight_t: Decimal
    cost_per_distance: Decimal
    fixed_cost: Decimal


def scale_to_whole(numbers: Iterable[Decimal]) -> int:
    """The least power of ten that makes every number whole."""
    scale = 1
    for number in numbers:
        while number * scale % 1:
            scale *= 10
    return scale


class Problem:
    """A case in its own units. Point 0 is the port, and each order has a point after it."""

    def __init__(self, case: Path) -> None:
        sites = {site["name"]: (float(site["x"]), float(site["y"])) for site in read_table(case, "sites")}
        orders, vessels = read_table(case, "orders"), read_table(case, "vessels")
        self.points = [sites[vessels[0]["start"]], *(sites[order["site"]] for order in orders)]
        self.weights = [Decimal(order["weight_t"]) for order in orders]
        self.fleet = Counter(VesselType(*(Decimal(row.get(key, 0)) for key in VesselType._fields)) for row in vessels)
        self.rounding = read_pairs(case, "settings").get("rounding") or "none"
        x, y = numpy.array(self.points).T
        self.distances = numpy.hypot(x[:, None] - x, y[:, None] - y)
        if self.rounding == "integer":
            self.distances = numpy.floor(self.distances + 0.5)
        elif self.rounding == "tenth_down":
            self.distances = numpy.floor(self.distances * 10 + 1e-9) / 10

    def in_integers(self) -> Any:
        """Weights are scaled as far as distances, because PyVRP's overload penalty has a fixed range."""
        per_distance = DISTANCE_SCALES[self.rounding]
        per_tonne = max(per_distance, scale_to_whole([*self.weights, *(kind.max_weight_t for kind in self.fleet)]))
        per_rate = scale_to_whole(
            cost for kind in self.fleet for cost in (kind.cost_per_distance, kind.fixed_cost * per_distance)
        )
        vehicle_types = [
            pyvrp.VehicleType(
                num_available=count,
                capacity=[int(kind.max_weight_t * per_tonne)],
                fixed_cost=int(kind.fixed_cost * per_distance * per_rate),
                unit_distance_cost=int(kind.cost_per_distance * per_rate),
            )
            for kind, count in self.fleet.items()
        ]
        distances = numpy.rint(self.distances * per_distance).astype(numpy.int64)
        return pyvrp.ProblemData(
            locations=[pyvrp.Location(x, y) for x, y in self.points],
            clients=[pyvrp.Client(point, [int(weight * per_tonne)]) for point, weight in enumerate(self.weights, 1)],
            depots=[pyvrp.Depot(0)],
            vehicle_types=vehicle_types,
            distance_matrices=[distances],
            duration_matrices=[numpy.zeros_like(distances)],
        )

    def cost(self, plan: Any) -> float:
        """Priced from the case's own distances, so that scaling leaves no error in it."""
        kinds, total = list(self.fleet), 0.0
        for route in plan.routes():
            kind = kinds[route.vehicle_type()]
            points = [activity.idx + 1 if activity.is_client() else 0 for activity in route]
            distance = float(self.distances[points[:-1], points[1:]].sum())
            total += float(kind.fixed_cost) + float(kind.cost_per_distance) * distance
        return total


class Recorder(pyvrp.IteratedLocalSearchCallbacks):  # type: ignore[misc]
    """Keeps each best plan with its time, to be priced once the clock has stopped."""

    def __init__(self) -> None:
        self.began = time.monotonic()
        self.plans: list[tuple[float, Any]] = []

    def seconds(self) -> float:
        return time.monotonic() - self.began

    def on_start(self, search: Any) -> None:
        self.on_best(search.initial_solution)

    def on_best(self, best: Any) -> None:
        if best.is_feasible():
            self.plans.append((self.seconds(), best))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("case", type=Path)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    if not is_capacitated(args.case):
        raise SystemExit(f"{args.case}: not a capacitated routing case")
    recorder = Recorder()
    problem = Problem(args.case)
    pyvrp.solve(
        problem.in_integers(),
        stop=lambda _: recorder.seconds() > args.seconds,
        seed=args.seed,
        collect_stats=False,
        params=pyvrp.SolveParams(ils=pyvrp.IteratedLocalSearchParams(callbacks=recorder)),
    )
    least = float("inf")
    for seconds, plan in recorder.plans:
        cost = problem.cost(plan)
        if cost < least:
            least = cost
            print(f"{seconds:.4f} {cost:.4f}")


if __name__ == "__main__":
    main()
