"""The parts of the reference that are read from the code. Units and meanings come from parameters.toml."""

import argparse
import ast
import inspect
import re
import textwrap
import tomllib
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import MISSING
from functools import cached_property
from pathlib import Path
from typing import Any
from unittest.mock import patch

import pandas as pd
from IPython.display import Markdown

import ufo_nb as ufo
from ufo_nb.experiments import reproduce, reproduction
from ufo_nb.io.fleets import TYPES, table_fields
from ufo_nb.io.options import parser

PUBLIC = {name: getattr(ufo, name) for name in ufo.__all__} | {"reproduce": reproduce}
RESULTS = ["Aggregate", "Backtest", "Order", "Plan", "Tariff"]
MEANINGS = tomllib.loads(Path(__file__).with_name("parameters.toml").read_text("utf-8"))
# The first suffix that fits decides, so the longer ones come first.
SUFFIXES = {
    "_kwh_per_k": "kWh/K",
    "_kw_per_k": "kW/K",
    "_kwh": "kWh",
    "_kw": "kW",
    "_c": "°C",
    "_k": "K",
    "_h": "h",
    "_hours": "h",
    "_seconds": "s",
}


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def unit_and_meaning(owner: str, parameter: str) -> tuple[str, str]:
    """Look under `owner`, then under its class if it is a method, then among the shared parameters."""
    for section in [owner, owner.partition(".")[0], "shared"]:
        found = MEANINGS.get(section, {}).get(parameter)
        if found is not None:
            break
    if isinstance(found, str):
        found = [next((unit for end, unit in SUFFIXES.items() if parameter.endswith(end)), None), found]
    unit, meaning = found or [None, None]
    if unit is None or not meaning:
        lacking = "unit" if meaning else "meaning"
        cure = f'write {parameter} = ["unit", "meaning"] under ["{owner}"] in parameters.toml'
        raise LookupError(f"{owner} has no {lacking} for {parameter}; {cure}")
    return unit or "–", meaning


def member(owner: type, name: str) -> Any:
    """The function behind a method or a property, or None if `name` is neither."""
    found = inspect.getattr_static(owner, name, None)
    for attribute in ["fget", "func", "__func__"]:
        found = getattr(found, attribute, found)
    return found if inspect.isfunction(found) else None


def is_property(owner: type, name: str) -> bool:
    return isinstance(inspect.getattr_static(owner, name), property | cached_property)


def docstring(owner: type, name: str) -> str:
    """An override without a docstring has that of the method that it overrides."""
    functions = [member(base, name) for base in owner.__mro__]
    return next((inspect.cleandoc(one.__doc__) for one in functions if one and one.__doc__), "")


def parameters(value: Any) -> list[inspect.Parameter]:
    if value is ufo.InputError:
        return []
    found = inspect.signature(value).parameters.values()
    return [one for one in found if one.name not in ["self", "cls"] and not one.name.startswith("_")]


def members(name: str) -> dict[str, str]:
    """Each public method and property of a class, with the public class whose entry describes it."""
    owner = PUBLIC[name]
    if not inspect.isclass(owner):
        return {}

    def described(base: type, method: str) -> Any:
        function = member(base, method)
        return function and (docstring(base, method), [one.name for one in parameters(function)])

    bases = [base for base in reversed(owner.__mro__) if base in PUBLIC.values()]
    return {
        method: next(base.__name__ for base in bases if described(base, method) == described(owner, method))
        for method in dir(owner)
        if not method.startswith("_") and member(owner, method)
    }


def all_entries() -> list[str]:
    own = [f"{name}.{method}" for name in PUBLIC for method, home in members(name).items() if home == name]
    return [*PUBLIC, *own]


def page_of(name: str) -> str:
    """A name is on the page of its subpackage. The two that have none are on the first page."""
    subpackage = PUBLIC[name.partition(".")[0]].__module__.split(".")[1]
    return "index.ipynb" if subpackage == "_support" else f"{subpackage}.ipynb"


def link(name: str, text: str = "") -> str:
    return f"[`{text or name}`]({page_of(name)}#{name})"


def default_text(default: Any) -> str:
    if default is MISSING or repr(default) == "<factory>":
        return "..."
    return f'"{default}"' if isinstance(default, str) else repr(default)


def returned(function: Any) -> str:
    """The return annotation as the source spells it, which leaves type aliases unexpanded."""
    if not inspect.isfunction(function):
        return ""
    annotation = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0].returns
    return " -> " + ast.unparse(annotation).replace("'", "") if annotation else ""


def signature(name: str, value: Any) -> str:
    words: list[str] = []
    for one in parameters(value):
        if one.kind == one.KEYWORD_ONLY and not any(word.startswith("*") for word in words):
            words.append("*")
        stars = {one.VAR_POSITIONAL: "*", one.VAR_KEYWORD: "**"}.get(one.kind, "")
        words.append(stars + one.name + ("" if one.default is one.empty else f"={default_text(one.default)}"))
    listed = ", ".join(words)
    if len(f"{name}({listed}){returned(value)}") > 80:
        listed = "\n" + textwrap.indent(textwrap.fill(listed, 76, break_on_hyphens=False), "    ") + "\n"
    return f"{name}({listed}){returned(value)}"


def parameter_row(owner: str, parameter: inspect.Parameter) -> list[str]:
    unit, meaning = unit_and_meaning(owner, parameter.name)
    if parameter.default is not parameter.empty:
        default = f"`{default_text(parameter.default)}`"
    else:
        default = "any number" if parameter.kind == parameter.VAR_POSITIONAL else "required"
    return [f"`{parameter.name}`", unit, default, meaning]


def prose(text: str) -> str:
    """A docstring as Markdown. A sentence that starts a line with "name:" still starts a line."""
    return re.sub(r"(?<=\.)\n(?=\w+(, \w+)*: )", "  \n", re.sub(r"\n +", " ", text))


def inherited(name: str) -> list[str]:
    links = [link(f"{home}.{method}", method) for method, home in members(name).items() if home != name]
    return [f"It inherits {', '.join(links)}."] if links else []


def one_entry(name: str) -> list[str]:
    owner, _, method = name.partition(".")
    value = member(PUBLIC[owner], method) if method else PUBLIC[owner]
    heading = f"{'###' if method else '##'} `{name}`"
    text = prose(docstring(PUBLIC[owner], method) if method else inspect.getdoc(value) or "")
    if name in RESULTS:
        rows = [[f"`{one.name}`", *unit_and_meaning(name, one.name)] for one in parameters(value)]
        return [heading, text, table(["attribute", "unit", "meaning"], rows)]
    if method and is_property(PUBLIC[owner], method):
        called = f"{name}{returned(value).replace(' ->', ':')}  # a property"
    else:
        called = signature(name, value) if value is not ufo.InputError else f"{name}(message)"
    parts = [heading, f"```python\n{called}\n```", text]
    if rows := [parameter_row(name, one) for one in parameters(value)]:
        parts.append(table(["parameter", "unit", "default", "meaning"], rows))
    return parts if method else parts + inherited(name)


def entry(*names: str) -> Markdown:
    """The heading, signature, docstring and parameters of each name, such as "plan" or "Plan.plot"."""
    return Markdown("\n\n".join(part for name in names for part in one_entry(name)))


def contents() -> Markdown:
    """Every public name with the first line of its docstring, in the order in which data flows."""
    order = ["offers", "devices", "optimization", "aggregation", "planning", "market", "io", "experiments"]
    place = {name: page_of(name).removesuffix(".ipynb") for name in PUBLIC}
    rows = [
        ["" if page == "index" else page, link(name), inspect.getdoc(PUBLIC[name]).splitlines()[0]]
        for page in [*order, "index"]
        for name in PUBLIC
        if place[name] == page
    ]
    return Markdown(table(["in", "name", "what it is"], rows))


def fleet_columns() -> Markdown:
    parts = []
    for kind, device in TYPES.items():
        by_name = {one.name: one for one in parameters(device)}
        names = [field.name for field in table_fields(device) if field.name != "id"]
        rows = [parameter_row(device.__name__, by_name[name]) for name in names]
        parts += [f"## Type `{kind}`", f"These rows become one {link(device.__name__)}."]
        parts.append(table(["column", "unit", "if blank", "meaning"], rows))
    return Markdown("\n\n".join(parts))


def catalogue() -> Markdown:
    models = pd.read_csv(ufo.data_path("catalogue.csv"), dtype=str, index_col="model")
    parts = []
    for kind, group in models.groupby("type", sort=False):
        filled = group.drop(columns="type").dropna(axis="columns", how="all").fillna("")
        rows = [[f"`{column}`", *values] for column, values in filled.items()]
        parts.append(table([f"type `{kind}`", *(f"`{model}`" for model in filled.index)], rows))
    return Markdown("\n\n".join(parts))


def parsers() -> dict[str, tuple[str, argparse.ArgumentParser]]:
    """Each command's parser, with the function whose parameters its flags stand for."""
    (chooser,) = [action for action in parser()._actions if action.dest == "command"]
    functions = {"fetch": "fetch_prices"}
    found = {f"ufo-nb {name}": (functions.get(name, name), one) for name, one in chooser.choices.items()}
    # This command builds its parser as it starts, so it is stopped when it turns to the arguments.
    stopped = patch.object(argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit)
    with stopped as parse, suppress(SystemExit):
        reproduction.main([])
    return found | {"ufo-nb-reproduce": ("reproduce", parse.call_args.args[0])}


def flag_row(function: str, action: argparse.Action, alternatives: list[argparse.Action]) -> list[str]:
    value = action.metavar or action.dest.upper()
    if isinstance(value, tuple):
        value = " ".join(value)
    if action.choices:
        value = "{" + " | ".join(action.choices) + "}"
    value = "" if action.nargs == 0 else value + " ..." * (action.nargs == "+")
    unit, meaning = "–", action.help
    if action.type in [int, float]:
        unit, _ = unit_and_meaning(function, action.dest)
    if not meaning:
        raise LookupError(f"{action.option_strings} has no help; give it one in the parser")
    needed = "yes" if action.required else "one of these" if action in alternatives else ""
    return [f"`{' '.join([', '.join(action.option_strings), value]).strip()}`", unit, needed, meaning]


def command(name: str) -> Markdown:
    function, found = parsers()[name]
    groups = [group for group in found._mutually_exclusive_groups if group.required]
    alternatives = [action for group in groups for action in group._group_actions]
    rows = [flag_row(function, action, alternatives) for action in found._actions if action.dest != "help"]
    summary = found.description[0].upper() + found.description[1:].rstrip(".") + "."
    parts = [f"## `{name}`", summary]
    if example := re.match(r"example:\n +(.*)", found.epilog or ""):
        parts.append(f"```sh\n{example[1]}\n```")
    return Markdown("\n\n".join([*parts, table(["option", "unit", "required", "meaning"], rows)]))
