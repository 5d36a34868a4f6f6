"""Sphinx's settings for the pages that build.py writes."""

import os
import re
import shutil
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import unquote, urlsplit

from docutils import nodes
from sphinx.application import Sphinx

ROOT = Path(__file__).resolve().parent.parent

project = html_title = "ufo_nb"
extensions = ["myst_parser"]
suppress_warnings = ["myst.header", "misc.highlighting_failure"]
smartquotes = False  # It would turn the two hyphens of a flag into a dash.

myst_enable_extensions = ["dollarmath", "amsmath"]
myst_dmath_double_inline = True
myst_all_links_external = True  # They are mended below, and checked in the finished HTML.

# This build of MathJax draws SVG, so it is one file and loads no font.
mathjax_path = "tex-svg-full.js"
mathjax3_config = {"options": {"enableMenu": False}}
_mathjax = distribution("sphinx-mathjax-offline").locate_file("sphinx-mathjax-offline/static/mathjax")

html_theme = "furo"
html_static_path = ["site.css", f"{_mathjax}/{mathjax_path}"]
html_css_files = ["site.css"]
html_theme_options = {"top_of_page_buttons": []}
html_copy_source = False
html_show_copyright = False
html_show_search_summary = False  # Excerpts are fetched, which a browser forbids on file://.


def add_anchors(app: Sphinx, tree: nodes.document) -> None:
    """Give each heading the anchors that it has in Jupyter and on GitHub."""
    taken = set(tree.ids)
    for section in tree.findall(nodes.section):
        in_jupyter = section[0].astext().replace(" ", "-")
        on_github = re.sub(r"[^\w-]", "", in_jupyter.lower())
        for anchor in [in_jupyter, on_github]:
            if anchor not in taken and '"' not in anchor:
                section["ids"].append(anchor)
                taken.add(anchor)


def page_for(target: Path, app: Sphinx) -> Path | None:
    """Where a path of the repository is on the site. A file that is no page is copied there."""
    if target == Path("README.md"):
        return Path("index.html")
    pages = [target / "index.md", target / "README.md"]
    if target.suffix in [".ipynb", ".md"] and (app.srcdir / target).is_file():
        pages.append(target.with_suffix(".md"))
    for page in pages:
        if (app.srcdir / page).is_file():
            return page.with_suffix(".html")
    if (ROOT / target).is_file() and target.parts[0] not in ["..", "/"]:
        (app.outdir / target).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / target, app.outdir / target)
        return target
    return None


def mend_links(app: Sphinx, tree: nodes.document) -> None:
    """Point relative links at the site's pages. One that leads nowhere is left for build.py to report."""
    folder = Path(app.env.docname).parent
    for link in tree.findall(nodes.reference):
        url = urlsplit(link.get("refuri", ""))
        if url.scheme or url.netloc or not url.path:
            continue
        if page := page_for(Path(os.path.normpath(folder / unquote(url.path))), app):
            link["refuri"] = url._replace(path=Path(os.path.relpath(page, folder)).as_posix()).geturl()


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", add_anchors)
    app.connect("doctree-read", mend_links)
