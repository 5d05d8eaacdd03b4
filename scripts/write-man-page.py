#!/usr/bin/env python3
"""Prints the man page of fairlead-cli, with the commands and options that the program's own help lists."""

import argparse
import os
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path


def ask(program: str, *words: str) -> str:
    environment = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "C"}
    return subprocess.run([program, *words], env=environment, capture_output=True, check=True).stdout.decode()


def escape(text: str) -> str:
    plain = text.replace("\\", "\\e").replace("-", "\\-").replace("…", "...")
    return "\\&" + "".join(letter if letter.isascii() else f"\\[u{ord(letter):04X}]" for letter in plain)


def describe_commands(program: str) -> Iterator[str]:
    for name, arguments, summary in re.findall(r"^  (\S+) ?(.*)\n {6}(.+)$", ask(program, "help"), re.MULTILINE):
        yield f".SS {escape(f'{name} {arguments}'.strip())}\n{escape(summary)}"
        for option, text in re.findall(r"^  (--\S+) +(.+)$", ask(program, "help", name), re.MULTILINE):
            yield f".TP\n.B {escape(option)}\n{escape(text)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("template", type=Path)
    parser.add_argument("program", type=Path)
    parser.add_argument("sample", help="where the sample is installed")
    args = parser.parse_args()
    commands = "\n".join(describe_commands(str(args.program.resolve())))
    print(args.template.read_text("utf-8").replace("@COMMANDS@", commands).replace("@SAMPLE@", args.sample), end="")


if __name__ == "__main__":
    main()
