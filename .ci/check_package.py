"""Install from a wheel, an sdist or git into a bare environment, and do as the README says."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent


def run(*command: object, cwd: Path, **variables: str) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=cwd, env=os.environ | variables, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(words)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def source(kind: str, scratch: Path) -> str:
    """What to hand to pip. The wheel is built from the sdist, so that both must be complete."""
    if kind == "git":
        return f"git+{ROOT.as_uri()}"
    ignore = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "out")
    run(
        sys.executable,
        "-m",
        "build",
        "--outdir",
        scratch,
        cwd=shutil.copytree(ROOT, scratch / "tree", ignore=ignore),
    )
    return str(next(scratch.glob({"wheel": "*.whl", "sdist": "*.tar.gz"}[kind])))


def script_of(guide: Path) -> str:
    """The code that a reader would copy from a guide: all but the cells that have a flag."""
    cells = json.loads(guide.read_text("utf-8"))["cells"]
    code = ("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    return "\n".join(cell for cell in code if not cell.startswith("#|"))


def check(kind: str, scratch: Path) -> None:
    tools, cache = scratch / "venv" / "bin", str(scratch / "compiled")
    run(sys.executable, "-m", "venv", tools.parent, cwd=scratch)
    run(
        tools / "pip",
        "install",
        "--no-compile",
        "-c",
        ROOT / "requirements.lock",
        source(kind, scratch),
        cwd=scratch,
    )
    assert not re.search("nbdev|fastcore", run(tools / "pip", "freeze", cwd=scratch))
    assert list(tools.parent.glob("lib/*/site-packages/ufo_nb/py.typed"))

    demo = {"cwd": scratch, "NUMBA_CACHE_DIR": cache, "NUMBA_DEBUG_CACHE": "1"}
    first, second = (run(tools / "ufo-nb", "demo", **demo) for _ in range(2))
    assert "data saved" in first and "data saved" not in second, "the second demo compiled something"
    assert (scratch / "out" / "plan.png").stat().st_size > 10_000

    example = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.S)[0]
    assert "pooled" in run(
        tools / "python", "-c", example, cwd=scratch, NUMBA_CACHE_DIR=cache, MPLBACKEND="agg"
    )
    if os.environ.get("GUIDES"):
        for guide in [ROOT / "nbs" / "index.ipynb", *sorted((ROOT / "nbs" / "guides").glob("*.ipynb"))]:
            run(
                tools / "python", "-c", script_of(guide), cwd=scratch, NUMBA_CACHE_DIR=cache, MPLBACKEND="agg"
            )


for kind in sys.argv[1:]:
    with TemporaryDirectory() as folder:
        check(kind, Path(folder))
    print(f"Installed from the {kind}: the demo and the README's example run.")
