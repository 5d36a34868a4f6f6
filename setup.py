"""Package ufo_nb from the facts in settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser(delimiters=["="])
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
dask = settings["dask_requirements"].split()

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    keywords=settings["keywords"],
    author=settings["author"],
    license="Apache-2.0",
    python_requires=f">={settings['min_python']}",
    # data/ is stored once, at the top, and lands inside the package when it is built.
    packages=[*find_packages(include=["ufo_nb", "ufo_nb.*"]), "ufo_nb._data"],
    package_dir={"ufo_nb._data": "data"},
    package_data={"ufo_nb": ["py.typed"], "ufo_nb._data": ["*.csv", "*.json", "*.md"]},
    install_requires=settings["requirements"].split(),
    extras_require={"dask": dask, "dev": settings["dev_requirements"].split() + dask},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
