#!/usr/bin/env python3
"""Prints "N passed, N failed" for the test cases in Meson's JSON logs, and fails if any did."""

import argparse
import json
import re
import sys
from pathlib import Path


def count_cases(output: str, succeeded: bool) -> tuple[int, int]:
    """A program that prints no TAP is one case; one that dies fails the case it was in."""
    passed = len(re.findall(r"^ok \d+(?!.*# SKIP)", output, re.MULTILINE))
    failed = len(re.findall(r"^not ok \d+", output, re.MULTILINE))
    if not succeeded:
        return passed, max(failed, 1)
    return (passed if re.search(r"^1\.\.\d+", output, re.MULTILINE) else 1), failed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("logs", nargs="+", type=Path)
    parser.add_argument("--failed", type=int, default=0, help="failures of other checks, to be counted in")
    args = parser.parse_args()

    passed, failed = 0, args.failed
    for log in args.logs:
        if not log.exists():
            print(f"No tests were run: {log} is missing.")
            failed += 1
            continue
        for line in log.read_text(encoding="utf-8").splitlines():
            program = json.loads(line)
            if program["result"] != "SKIP":
                good, bad = count_cases(program.get("stdout") or "", program["result"] == "OK")
                passed, failed = passed + good, failed + bad
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
