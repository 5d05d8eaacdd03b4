#!/usr/bin/env python3
"""Keeps po/ in step with the sources, for each language in po/LINGUAS.

update  renews po/POTFILES and each .po file, making the files that are missing
check   fails on a string that is not translated, or on text in a .ui file that is not marked for it
"""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
MARK = re.compile(r'\b(N?C?_|ngettext) ?\(|translatable="yes"')
VISIBLE_PROPERTIES = {"label", "title", "subtitle", "description", "tooltip-text", "placeholder-text", "heading"}
XGETTEXT = [
    "xgettext", "--from-code=UTF-8", "--package-name=fairlead", "--add-comments=Translators", "--add-location=file",
    "--keyword=_", "--keyword=N_", "--keyword=C_:1c,2", "--keyword=NC_:1c,2",
    "--flag=g_strdup_printf:1:c-format", "--flag=g_string_append_printf:2:c-format", "--flag=g_set_error:4:c-format",
]


def find_sources() -> list[str]:
    paths = [path for layer in ("app", "data", "solver", "ui") for path in (ROOT / layer).rglob("*")]
    return sorted(
        path.relative_to(ROOT).as_posix()
        for path in paths
        if path.suffix == ".in" or (path.suffix in (".c", ".h", ".ui") and MARK.search(path.read_text("utf-8")))
    )


def catalogues() -> list[Path]:
    lines = (ROOT / "po/LINGUAS").read_text("utf-8").splitlines()
    return [ROOT / f"po/{language}.po" for line in lines for language in line.split("#")[0].split()]


def update(template: Path) -> bool:
    (ROOT / "po/POTFILES").write_text("".join(f"{source}\n" for source in find_sources()), "utf-8")
    for catalogue in catalogues():
        if not catalogue.exists():
            locale = f"--locale={catalogue.stem}.UTF-8"
            subprocess.run(["msginit", "--no-translator", locale, "-i", template, "-o", catalogue], check=True)
        subprocess.run(["msgmerge", "--quiet", "--update", "--backup=none", catalogue, template], check=True)
        subprocess.run(["msgattrib", "--no-obsolete", "-o", catalogue, catalogue], check=True)
    return True


def unmarked_texts() -> list[str]:
    return [
        f"{path.relative_to(ROOT)}: “{element.text}” is not marked as translatable"
        for layer in ("app", "ui")
        for path in (ROOT / layer).rglob("*.ui")
        for element in ElementTree.parse(path).iter()
        if element.tag in ("property", "attribute")
        and element.get("name") in VISIBLE_PROPERTIES
        and element.get("translatable") is None
        and re.search(r"[^\W\d]", (element.text or "").replace("Fairlead", ""))
    ]


def check(template: Path) -> bool:
    faults = unmarked_texts()
    for catalogue in catalogues():
        for command in (["msgcmp", "-N", catalogue, template], ["msgfmt", "--check-format", "-o", "-", catalogue]):
            result = subprocess.run([str(word) for word in command], capture_output=True, check=False)
            if result.returncode:
                faults.append(result.stderr.decode(errors="replace"))
    if faults:
        print(*faults, "Run scripts/translations.py update, and translate what is new.", sep="\n")
    return not faults


def main() -> int:
    actions: dict[str, Callable[[Path], bool]] = {"update": update, "check": check}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=actions)
    action = actions[parser.parse_args().action]
    with tempfile.TemporaryDirectory() as folder:
        template = Path(folder) / "fairlead.pot"
        subprocess.run([*XGETTEXT, f"--output={template}", *find_sources()], cwd=ROOT, check=True)
        return 0 if action(template) else 1


if __name__ == "__main__":
    sys.exit(main())
