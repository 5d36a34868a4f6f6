"""Fail if anything that a release offered or stored no longer works.

Each folder in releases/ holds a user's program, the files that the release wrote, and surface.json: its
public names with their parameters, its flags, and the numbers in those files.
"""

import importlib
import inspect
import json
import re
import runpy
import subprocess
import sys
from collections.abc import Iterator
from functools import reduce
from pathlib import Path
from typing import Any

import numpy as np

import ufo_nb as ufo

MISSING = object()


def find(name: str) -> Any:
    """The object with this full name, or MISSING."""
    _, *parts = name.split(".")
    if parts[0] == "experiments":  # It is not imported with the package.
        importlib.import_module("ufo_nb.experiments")
    return reduce(lambda owner, part: getattr(owner, part, MISSING), parts, ufo)


def broken_call(value: Any, released: list[list[Any]]) -> str | None:
    """Why a released call of `value` would fail. A parameter is [name, is positional, is required]."""
    if not released:
        return None
    now = inspect.signature(value).parameters.values()
    positional = [name for name, by_position, _ in released if by_position]
    required = {one.name for one in now if one.default is one.empty and one.kind != one.VAR_POSITIONAL}
    if lost := {name for name, _, _ in released} - {one.name for one in now}:
        return f"has lost {sorted(lost)}"
    if [one.name for one in now if one.kind != one.KEYWORD_ONLY][: len(positional)] != positional:
        return "takes its arguments in another order"
    if more := required - {name for name, _, needed in released if needed}:
        return f"now requires {sorted(more)}"
    return None


def numbers_in(path: Path) -> list[list[Any]]:
    rows = []
    for record in ufo.read_offers(path).records:
        offer = record.offer
        followed = offer.follow(1.0).round(6).tolist()
        schedule = None if record.schedule is None else np.round(record.schedule, 6).tolist()
        kind = type(offer).__name__
        rows.append([record.id, record.state, kind, offer.probability.tolist(), followed, schedule])
    return rows


def faults(folder: Path) -> Iterator[str]:
    surface = json.loads((folder / "surface.json").read_text("utf-8"))
    for name, parameters in surface["names"].items():
        value = find(name)
        if problem := "is gone" if value is MISSING else broken_call(value, parameters):
            yield f"{name} {problem}"
    for command, flags in surface["flags"].items():
        words = [str(Path(sys.executable).with_name("ufo-nb")), command, "--help"]
        shown = re.findall(r"--[\w-]+", subprocess.run(words, capture_output=True, text=True).stdout)
        yield from (f"ufo-nb {command} has lost {flag}" for flag in flags if flag not in shown)
    for name, numbers in surface["stored"].items():
        if numbers_in(folder / name) != numbers:
            yield f"{name} reads differently"
    runpy.run_path(str(folder / "program.py"))


releases = sorted(path.parent for path in Path(__file__).parent.glob("releases/*/surface.json"))
found = [f"{folder.name}: {fault}" for folder in releases for fault in faults(folder)]
if found or not releases:
    sys.exit("\n".join(found) or "No release is on record in .ci/releases.")
print(f"The names, flags, programs and stored files of {', '.join(one.name for one in releases)} still work.")
