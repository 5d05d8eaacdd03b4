#!/usr/bin/env python3
"""Plans folders of cases and prints each gap to the best known cost, beside the peers'.

A folder holds one scenario folder for each case and a references.csv with the columns `case` and `best`.
Its columns `pyvrp_10s`, `hgs_10s` and `thesis` are printed as recorded gaps."""

import argparse
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Optional

from cases import DEFAULT_CLI, Row, is_capacitated, read_pairs, read_table, solve

RECORDED = ("pyvrp_10s", "hgs_10s", "thesis")
PYVRP_DRIVER = Path(__file__).resolve().with_name("run_pyvrp.py")
# When each better plan was found, and its cost.
Trace = list[tuple[float, float]]


def as_vrplib(case: Path) -> Optional[str]:
    """A capacitated case as a routing file, or None unless its vessels are alike and cost their distance."""
    sites = {site["name"]: site for site in read_table(case, "sites")}
    orders, vessels = read_table(case, "orders"), read_table(case, "vessels")
    fleet = {tuple((key, value) for key, value in vessel.items() if key != "name") for vessel in vessels}
    if len(fleet) != 1 or "fixed_cost" in vessels[0] or float(vessels[0].get("cost_per_distance", 0)) != 1:
        return None
    nodes = [(sites[vessels[0]["start"]], "0"), *((sites[order["site"]], order["weight_t"]) for order in orders)]
    lines = [f"NAME : {case.name}", "COMMENT : none", "TYPE : CVRP", f"DIMENSION : {len(nodes)}"]
    lines += ["EDGE_WEIGHT_TYPE : EUC_2D", f"CAPACITY : {vessels[0]['max_weight_t']}", "NODE_COORD_SECTION"]
    lines += [f"{number} {site['x']} {site['y']}" for number, (site, _) in enumerate(nodes, 1)]
    lines += ["DEMAND_SECTION", *(f"{number} {demand}" for number, (_, demand) in enumerate(nodes, 1))]
    return "\n".join([*lines, "DEPOT_SECTION", "1", "-1", "EOF", ""])


def run_hgs(program: Path, case: Path, seconds: float, seed: int) -> Trace:
    text = as_vrplib(case)
    if text is None:
        return []
    rounds = read_pairs(case, "settings").get("rounding") == "integer"
    with tempfile.TemporaryDirectory() as folder:
        instance, solution = Path(folder) / "case.vrp", Path(folder) / "case.sol"
        instance.write_text(text)
        options = ["-t", str(seconds), "-seed", str(seed), "-round", str(int(rounds)), "-log", "0"]
        subprocess.run([str(program), str(instance), str(solution), *options], check=True, capture_output=True)
        progress = Path(f"{solution}.PG.csv")
        rows = [line.split(";") for line in progress.read_text().splitlines()] if progress.exists() else []
    return [(float(row[3]), float(row[2])) for row in rows]


def run_pyvrp(python: Path, case: Path, seconds: float, seed: int) -> Trace:
    command = [str(python), str(PYVRP_DRIVER), str(case), "--seconds", str(seconds), "--seed", str(seed)]
    lines = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()
    return [(float(found), float(cost)) for found, cost in map(str.split, lines)]


def run_peers(args: argparse.Namespace, case: Path) -> dict[str, Trace]:
    if not is_capacitated(case):
        return {}
    peers = (("HGS-CVRP", run_hgs, args.hgs), ("PyVRP", run_pyvrp, args.pyvrp))
    seconds = args.seconds * args.patience
    return {name: run(program, case, seconds, args.seed) for name, run, program in peers if program}


def seconds_to_reach(args: argparse.Namespace, case: Path, cost: float) -> Optional[float]:
    """Fairlead cools over the time that it is given, so ever longer runs are tried."""
    seconds: float = args.seconds / 64
    while seconds <= args.seconds * args.patience:
        if solve(args.cli, case, seconds, args.threads, args.seed).cost <= cost + 0.01:
            return seconds
        seconds *= 2
    return None


def spell_seconds(seconds: Optional[float], args: argparse.Namespace) -> str:
    return f"> {args.seconds * args.patience:g} s" if seconds is None else f"{seconds:.2f} s"


def compare_case(args: argparse.Namespace, case: Path, reference: Row) -> dict[str, float]:
    costs = {"Fairlead": solve(args.cli, case, args.seconds, args.threads, args.seed).cost}
    race = ""
    for peer, trace in run_peers(args, case).items():
        in_time = [cost for seconds, cost in trace if seconds <= args.seconds]
        if not in_time:
            continue
        costs[peer] = min(in_time)
        theirs = next((seconds for seconds, cost in trace if cost <= costs["Fairlead"] + 0.01), None)
        ours = seconds_to_reach(args, case, costs[peer])
        race += f"  to the other's result: Fairlead {spell_seconds(ours, args)}, {peer} {spell_seconds(theirs, args)}"
    costs |= {f"{name} (recorded)": float(reference[name]) for name in RECORDED if name in reference}
    gaps = {name: 100 * (cost / float(reference["best"]) - 1) for name, cost in costs.items()}
    print(f"{case.name:20}", *(f"{name} {gap:+.2f}% " for name, gap in gaps.items()), race, flush=True)
    return gaps


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--cli", type=Path, default=DEFAULT_CLI)
    parser.add_argument("--hgs", type=Path, help="an installed HGS-CVRP program, run in turn with Fairlead")
    parser.add_argument("--pyvrp", type=Path, metavar="PYTHON", help="a Python in which PyVRP is installed")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--patience", type=float, default=1, help="how many times longer each may chase the other")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    for folder in args.folders:
        cases = [compare_case(args, folder / row["case"], row) for row in read_table(folder, "references")]
        names = dict.fromkeys(name for gaps in cases for name in gaps)
        means = (f"{name} {statistics.mean(gaps[name] for gaps in cases if name in gaps):+.2f}% " for name in names)
        print(f"{folder.name + ', mean':20}", *means, end="\n\n")


if __name__ == "__main__":
    main()
