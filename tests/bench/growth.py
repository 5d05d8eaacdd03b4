#!/usr/bin/env python3
"""Plans a case made many times larger, and prints the time and the peak memory of each run.

The copies share the ports. Each has its own vessels and orders, and its own sites a little way off."""

import argparse
import csv
import random
import shutil
import tempfile
from pathlib import Path

from cases import DEFAULT_CLI, Row, read_table, solve

NAMES = {"sites": ("name",), "vessels": ("name",), "orders": ("name", "site"), "items": ("name", "order")}
# In degrees, or in the unit of a plane.
SHIFT = 0.1


def copy_row(table: str, row: Row, number: int, draw: random.Random) -> Row:
    names = {key: f"{row[key]} #{number}" for key in NAMES[table]}
    places = {key: str(float(row[key]) + draw.uniform(-SHIFT, SHIFT)) for key in ("lat", "lon", "x", "y") if key in row}
    return row | names | places


def enlarge(case: Path, folder: Path, times: int) -> None:
    draw = random.Random(1)
    shutil.copyfile(case / "settings.csv", folder / "settings.csv")
    for table in NAMES:
        rows = read_table(case, table)
        ports = [row for row in rows if table == "sites" and row["kind"] in ("base", "terminal")]
        copies = [copy_row(table, row, number, draw) for number in range(times) for row in rows if row not in ports]
        if rows:
            with (folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
                writer.writeheader()
                writer.writerows(ports + copies)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("case", type=Path)
    parser.add_argument("--cli", type=Path, default=DEFAULT_CLI)
    parser.add_argument("--times", type=int, default=10)
    parser.add_argument("--seconds", type=float, nargs="+", default=[1, 5, 60])
    parser.add_argument("--threads", type=int, default=1)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        enlarge(args.case, Path(folder), args.times)
        for seconds in args.seconds:
            run = solve(args.cli, Path(folder), seconds, args.threads, 1)
            print(f"{run.seconds:6.1f} s  {run.megabytes:5.0f} MB  cost {run.cost:.0f}  unserved {run.unserved}")


if __name__ == "__main__":
    main()
