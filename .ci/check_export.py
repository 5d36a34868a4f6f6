"""Fail if ufo_nb/ is not what the notebooks export. The working tree is left alone."""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory


def modules(root: Path) -> dict[str, str]:
    return {str(path.relative_to(root)): path.read_text("utf-8") for path in (root / "ufo_nb").rglob("*.py")}


with TemporaryDirectory() as scratch:
    for folder in ["nbs", "ufo_nb"]:
        shutil.copytree(folder, Path(scratch, folder), ignore=shutil.ignore_patterns("__pycache__", ".*"))
    shutil.copy("settings.ini", scratch)
    subprocess.run([Path(sys.executable).with_name("nbdev_export")], cwd=scratch, check=True)
    kept, fresh = modules(Path()), modules(Path(scratch))

stale = sorted(name for name in kept | fresh if kept.get(name) != fresh.get(name))
if stale:
    sys.exit(f"Not what the notebooks export: {', '.join(stale)}. Run make export.")
print(f"All {len(kept)} modules are current.")
