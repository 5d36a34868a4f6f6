"""Build the site from the README and the notebooks' stored outputs: python docs/build.py FOLDER

Nothing is executed. Each page becomes Markdown, Sphinx turns that into HTML, and then every link is checked.
"""

import base64
import json
import os
import re
import shutil
import sys
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import unquote, urlsplit

from sphinx.cmd.build import build_main

ROOT = Path(__file__).resolve().parent.parent
# Guides that are not named here come after these.
GUIDES = [
    "markets",
    "the_paper",
    "plan_my_fleet",
    "backtest_my_log",
    "send_an_order",
    "sell_reserve",
    "save_at_home",
    "run_a_day",
    "compare_my_method",
    "add_a_device",
    "add_an_offer",
    "glossary",
]
DIRECTIVE = re.compile(r"^#\s?\|(.*)\n?", re.MULTILINE)


def fenced(kind: str, text: str) -> str:
    """A fence that is longer than any run of backticks in the text."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{kind}\n{text.rstrip()}\n{fence}"


def output_text(output: dict[str, Any], picture: Path) -> str:
    """A stored output as Markdown, in the richest form that it has. A figure is saved as `picture`."""
    forms = {kind: "".join(content) for kind, content in output.get("data", {}).items()}
    if "image/png" in forms:
        picture.write_bytes(base64.b64decode(forms["image/png"]))
        return f"![The figure that the code above draws]({picture.name})"
    if "text/markdown" in forms:
        return forms["text/markdown"]
    if "text/html" in forms:
        html = re.sub(r"<style scoped>.*?</style>", "", forms["text/html"], flags=re.DOTALL)
        html = html.replace('border="1" class="dataframe"', 'class="docutils dataframe"')
        return fenced("{raw} html", f'<div class="table-wrapper">{html}</div>')
    text = (
        forms.get("text/plain") or "".join(output.get("text", [])) or "\n".join(output.get("traceback", []))
    )
    text = re.sub(r"\x1b\[[0-9;]*m", "", text)
    return fenced("{code-block} text", f":class: output\n\n{text}") if text.strip() else ""


def notebook_text(notebook: Path, page: Path) -> Iterator[str]:
    for number, cell in enumerate(json.loads(notebook.read_text("utf-8"))["cells"]):
        source = "".join(cell["source"])
        if cell["cell_type"] != "code":
            yield source
            continue
        directives = {line.strip() for line in DIRECTIVE.findall(source)}
        if "hide" in directives:
            continue
        code = DIRECTIVE.sub("", source).strip("\n")
        if code and "echo: false" not in directives:
            style = "exported" if directives & {"export", "exporti"} else "example"
            yield fenced("{code-block} python", f":class: {style}\n\n{code}")
        for place, output in enumerate(cell["outputs"]):
            yield output_text(output, page.with_name(f"{page.stem}_{number}_{place}.png"))


def reading_order(folder: Path) -> list[Path]:
    """The pages in a folder. The reference follows the numbered folders, whose names its pages have."""
    layers = [layer.name.partition("_")[2] for layer in sorted(ROOT.glob("nbs/[0-9]*_*"))]
    first = {"guides": GUIDES, "reference": layers}.get(folder.name, [])
    pages = [page for page in sorted(folder.glob("*.md")) if page.stem != "index"]
    return sorted(pages, key=lambda page: first.index(page.stem) if page.stem in first else len(first))


def add_navigation(index: Path, pages: list[Path], caption: str = "") -> None:
    names = [page.relative_to(index.parent).with_suffix("").as_posix() for page in pages]
    options = [":hidden:", f":caption: {caption}"] if caption else [":hidden:"]
    with index.open("a", encoding="utf-8") as file:
        file.write("\n\n" + fenced("{toctree}", "\n".join([*options, "", *names])) + "\n")


def folder_text(folder: Path) -> str:
    """A page that lists a folder's notebooks, each with its title and its opening question."""
    name = re.sub(r"^\d+_", "", folder.name).replace("_", " ")
    lines = [f"# {'Input and output' if name == 'io' else name.capitalize()}", ""]
    for page in reading_order(folder):
        opening = re.match(r"\s*# (.*)\s*(?:> (.*))?", page.read_text("utf-8"))
        if not opening:
            sys.exit(f"{folder.name}/{page.stem}.ipynb has no title; begin it with a line such as '# Title'")
        lines.append(f"1. [{opening[1]}]({page.name})  \n   {opening[2] or ''}")
    return "\n".join(lines)


def write_pages(stage: Path) -> None:
    """Lay the pages out as the repository does, so that relative links keep their meaning."""
    for name in ["nbs", "data"]:
        shutil.copytree(ROOT / name, stage / name, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    shutil.copy(ROOT / "README.md", stage / "index.md")
    notebooks = sorted(stage.rglob("*.ipynb"))
    for notebook in notebooks:
        page = notebook.with_suffix(".md")
        page.write_text("\n\n".join(notebook_text(notebook, page)), "utf-8")

    top = stage / "nbs"
    indexes = [folder / "index.md" for folder in sorted({one.parent for one in notebooks} - {top})]
    for index in indexes:
        if not index.exists():
            index.write_text(folder_text(index.parent), "utf-8")
        add_navigation(index, reading_order(index.parent))
    numbered = [index for index in indexes if index.parent.name[0].isdigit()]
    others = [index for index in indexes if index not in numbered]
    add_navigation(stage / "index.md", [top / "index.md", *others], "Use it")
    add_navigation(stage / "index.md", numbered, "How it works")
    add_navigation(stage / "index.md", [*reading_order(top), stage / "data" / "README.md"], "About")


class Page(HTMLParser):
    """The anchors that a page has, the addresses that it links to, and those that it loads."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.anchors = {""}
        self.links: set[str] = set()
        self.loads: set[str] = set()
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if name == "id" or (tag, name) == ("a", "name"):
                self.anchors.add(value or "")
            elif name in ["href", "src"]:
                (self.links if tag == "a" else self.loads).add(value or "")


def broken_links(site: Path) -> Iterator[str]:
    """Links to other sites are not followed, but a page may load nothing from one."""
    pages = {path: Page(path) for path in sorted(site.rglob("*.html"))}
    for path, page in pages.items():
        where = path.relative_to(site).with_suffix("").as_posix()
        where = "README.md" if where == "index" else where
        for address in sorted(page.links | page.loads):
            url = urlsplit(address)
            target = Path(os.path.normpath(path.parent / unquote(url.path))) if url.path else path
            if url.scheme or url.netloc:
                if address in page.loads and url.scheme != "data":
                    yield f"{where} loads {address}, so it would not read offline"
            elif not (target.is_relative_to(site) and target.is_file()):
                yield f"{where} links to {address}, which does not exist"
            elif target in pages and unquote(url.fragment) not in pages[target].anchors:
                yield f"{where} links to {address}, and that page has no such heading"


def build(site: Path) -> None:
    if site.exists():
        if any(site.iterdir()) and not (site / "_static").is_dir():
            sys.exit(f"{site} holds something other than a site; name another folder")
        shutil.rmtree(site)
    with TemporaryDirectory() as scratch:
        stage = Path(scratch, "pages").resolve()
        write_pages(stage)
        options = ["--quiet", "--fail-on-warning", "--jobs", "auto", "--conf-dir", str(ROOT / "docs")]
        failed = build_main([*options, "--doctree-dir", f"{scratch}/trees", str(stage), str(site)])
    faults = list(broken_links(site))
    if failed or faults:
        sys.exit("\n".join([*faults, "The site has faults."]))
    print(f"Built {len(list(site.rglob('*.html')))} pages with no broken link. Open {site / 'index.html'}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    build(Path(sys.argv[1]).resolve())
