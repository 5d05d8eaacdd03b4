#!/usr/bin/env python3
"""Writes a made-up scenario with every table at its limit, or a share of that; see docs/limits.md."""

import argparse
import csv
import random
from collections.abc import Iterable
from pathlib import Path

ITEM_SIZES = [(3, 2.44), (1.8, 1.6), (6.06, 2.44)]


def write_scenario(folder: Path, share: float) -> None:
    draw = random.Random(1)
    sites, vessels, orders, items, tasks = (round(share * n) for n in (10000, 10000, 20000, 200000, 2000))
    legs, closures, waves = (round(share * n) for n in (1100000, 50000, 200000))

    def write(name: str, header: str, rows: Iterable[tuple[object, ...]]) -> None:
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([header.split(","), *rows])

    def offshore() -> str:
        return f"S{draw.randrange(1, sites)}"

    def due() -> int:
        return draw.randrange(30, 168)

    write("settings", "key,value", [("start", "2027-03-01 00:00"), ("currency", "USD")])
    write("sites", "name,kind,lat,lon,call_h", [("S0", "base", -22.38, -41.76, 4)] + [
        (f"S{i}", "platform", round(draw.uniform(-24, -22), 4), round(draw.uniform(-40.5, -38.5), 4), 0.5)
        for i in range(1, sites)])
    write("vessels", "name,role,start,speed,max_weight_t,deck_length_m,deck_width_m,class,"
          "fixed_cost,sailing_cost_per_h,idle_cost_per_h",
          ((f"V{i}", "supply", "S0", 11, 1500, 50, 14, "", 5000, 900, 400) if i % 10 else
           (f"V{i}", "tug", "S0", 12, "", "", "", 1 + i // 10 % 3, 3000, 700, 300) for i in range(vessels)))
    write("orders", "name,kind,site,service_h,due,late_cost_per_h",
          ((f"O{i}", "delivery" if i % 4 else "backload", offshore(), 1, due(), 100) for i in range(orders)))
    write("items", "name,order,length_m,width_m,weight_t",
          ((f"I{i}", f"O{i % orders}", *draw.choice(ITEM_SIZES), 3) for i in range(items)))
    write("tasks", "name,from,duration_h,due,late_cost_per_h,class_1,class_2",
          ((f"T{i}", offshore(), 10, due(), 100, 1, 1) for i in range(tasks)))
    half = sites // 2
    write("distances", "from,to,distance",
          ((f"S{i // half}", f"S{half + i % half}", draw.randrange(20, 150)) for i in range(min(legs, half * half))))
    write("closures", "site,from,until",
          ((offshore(), hour, hour + 2) for hour in draw.choices(range(160), k=closures)))
    write("forecast", "site,time,wave_m",
          ((f"S{1 + i % (sites - 1)}", i // (sites - 1) * 8, round(draw.uniform(1, 4.7), 1)) for i in range(waves)))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--share", type=float, default=1, help="of each table's limit")
    args = parser.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    write_scenario(args.folder, args.share)
