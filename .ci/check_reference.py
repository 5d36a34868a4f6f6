"""Fail if the reference lacks a name, an example, a unit or a meaning, or stores an outdated output.

Each page is run here, and what its cells print or show as text is compared with what the page stores.
"""

import ast
import io
import json
import os
import sys
from collections.abc import Iterator
from contextlib import redirect_stdout
from pathlib import Path
from types import ModuleType
from typing import Any

import matplotlib
import pandas as pd
from IPython.display import Markdown
from IPython.lib.pretty import pretty

FOLDER = Path(__file__).resolve().parent.parent / "nbs" / "guides" / "reference"
sys.path.insert(0, str(FOLDER))
import entries  # noqa: E402

Cell = dict[str, Any]


def code_cells(page: Path) -> list[Cell]:
    cells = json.loads(page.read_text("utf-8"))["cells"]
    return [cell | {"source": "".join(cell["source"])} for cell in cells if cell["cell_type"] == "code"]


def examples(cells: list[Cell]) -> dict[str, set[str]]:
    """For each entry, the names that are used below it and above the next one, in cells that always run."""
    used: dict[str, set[str]] = {}
    current: set[str] = set()
    for cell in cells:
        nodes = list(ast.walk(ast.parse(cell["source"])))
        names = {node.id for node in nodes if isinstance(node, ast.Name)}
        if "entry" in names:
            current = set()
            used |= {node.value: current for node in nodes if isinstance(node, ast.Constant)}
        elif not cell["source"].startswith("#|"):
            current |= names | {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    return used


def gaps(pages: dict[str, list[Cell]]) -> Iterator[str]:
    used = {page: examples(cells) for page, cells in pages.items()}
    for name in entries.all_entries():
        page = entries.page_of(name)
        if name not in used.get(page, {}):
            yield f'{name} has no entry; add entry("{name}") and an example to {page}'
        elif name.rpartition(".")[2] not in used[page][name]:
            yield f"{name} has no example; use it in a cell below its entry in {page}"
        try:
            entries.entry(name)
        except LookupError as error:
            yield str(error)


def stored(cell: Cell) -> str:
    """The text that a cell printed, and then the value that it showed. Figures are left out."""
    pieces = []
    for output in cell["outputs"]:
        if output.get("name") == "stdout":
            pieces += output["text"]
        elif output["output_type"] == "execute_result":
            pieces += output["data"].get("text/markdown") or output["data"]["text/plain"]
    return "".join(pieces)


def fresh(source: str, names: dict[str, Any]) -> str:
    """Run a cell as Jupyter does, which shows a last expression unless a semicolon follows it."""
    tree = ast.parse(source)
    shows = isinstance(tree.body[-1], ast.Expr) and not source.endswith(";")
    last = tree.body.pop().value if shows else None
    with redirect_stdout(io.StringIO()) as printed:
        exec(compile(tree, "cell", "exec"), names)
        value = eval(compile(ast.Expression(last), "cell", "eval"), names) if last else None
    shown = "" if value is None else value.data if isinstance(value, Markdown) else pretty(value)
    return printed.getvalue() + shown


def out_of_date(page: str, cells: list[Cell]) -> Iterator[str]:
    # A dataclass looks up the module in which it is defined.
    module = sys.modules["page"] = ModuleType("page")
    for cell in cells:
        if fresh(cell["source"], vars(module)) != stored(cell):
            cure = f"run make refresh NB=nbs/guides/reference/{page}"
            yield f"{page} stores another output for {cell['source'].splitlines()[-1]}; {cure}"


os.chdir(FOLDER)
matplotlib.use("agg")
pd.set_option("display.max_columns", 20)  # As in Jupyter, whatever the terminal's width.
pages = {page.name: code_cells(page) for page in sorted(FOLDER.glob("*.ipynb"))}
faults = list(gaps(pages)) or [fault for page, cells in pages.items() for fault in out_of_date(page, cells)]
if faults:
    sys.exit("\n".join(faults))
print(f"The reference is current, with an example for all {len(entries.all_entries())} names and methods.")
