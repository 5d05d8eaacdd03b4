"""Scenario folders, and runs of fairlead-cli on them."""

import csv
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

Row = dict[str, str]
DEFAULT_CLI = Path(__file__).resolve().parents[2] / "build" / "app" / "fairlead-cli"


def read_table(folder: Path, name: str) -> list[Row]:
    """A table's rows without their blank cells; none when the table is absent."""
    path = folder / f"{name}.csv"
    if not path.exists():
        return []
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [{key: value for key, value in row.items() if value} for row in csv.DictReader(file)]


def read_pairs(folder: Path, name: str) -> Row:
    return {row["key"]: row.get("value", "") for row in read_table(folder, name)}


def is_capacitated(case: Path) -> bool:
    """Whether single voyages from one port deliver weights to sites on a plane, under no other rule."""
    sites, orders, vessels = (read_table(case, name) for name in ("sites", "orders", "vessels"))
    needed = {"name", "role", "start", "speed", "max_voyages", "max_weight_t"}
    return (
        not any(read_table(case, name) for name in ("items", "tasks", "distances"))
        and all(set(site) == {"name", "kind", "x", "y"} for site in sites)
        and all(set(order) == {"name", "kind", "site", "weight_t"} and order["kind"] == "delivery" for order in orders)
        and all(set(vessel) - {"cost_per_distance", "fixed_cost"} == needed for vessel in vessels)
        and all(vessel["role"] == "supply" and float(vessel["max_voyages"]) == 1 for vessel in vessels)
        and len({vessel["start"] for vessel in vessels}) == 1
    )


@dataclass
class Outcome:
    cost: float
    unserved: int
    seconds: float
    megabytes: float


def solve(cli: Path, case: Path, seconds: float, threads: int, seed: int) -> Outcome:
    """Plans a case, and fails unless the plan passes `fairlead-cli check`."""
    with tempfile.TemporaryDirectory() as out:
        options = ["--out", out, "--seconds", str(seconds), "--threads", str(threads), "--seed", str(seed)]
        began = time.monotonic()
        with subprocess.Popen([str(cli), "solve", str(case), *options], stdout=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
        took = time.monotonic() - began
        if status != 0:
            raise SystemExit(f"{case}: fairlead-cli failed")
        subprocess.run([str(cli), "check", str(case), out], check=True, stdout=subprocess.DEVNULL)
        cost = float(read_pairs(Path(out), "summary")["total_cost"])
        return Outcome(cost, len(read_table(Path(out), "unserved")), took, usage.ru_maxrss / 1024)
