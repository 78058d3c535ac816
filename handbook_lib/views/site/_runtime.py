"""Puts Python into the site: the pinned Pyodide, with the library and numpy compiled for it."""

import base64
import hashlib
import json
import os
import shutil
import subprocess
import tarfile
import tempfile
import zipfile
from pathlib import Path

from sphinx.errors import ExtensionError
from sphinx.util import logging

from handbook_lib.catalogue.tables import data_folder
from handbook_lib.views.site import _packages

VERSION = "0.27.7"
INTEGRITY = (
    "RUSVJlhQdfWfgO9hVHCiXoG+nVZQRS5D9FzgpLJ/VcgGBLSAKoPL8kTiOikxbHQm1kRISeWUBdulEgO26qpSRA=="
)
SKIP = "HANDBOOK_NO_PYODIDE"
_FILES = (
    "pyodide.mjs",
    "pyodide.asm.js",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)
# All that the browser has of ``views``: the marking of answers, the designer and its report.
_VIEWS = (
    "_answers.py",
    "_designer/page.py",
    "report.py",
    "_console.py",
    "_notebook.py",
    "static/handbook.css",
    "static/report.css",
)
_HERE = Path(__file__).parent
_PACKAGE = _HERE.parents[1]
_log = logging.getLogger(__name__)


class UnavailableError(Exception):
    """Pyodide cannot be had here. The site is built without it."""


def _run(program: str, *arguments: str | Path, folder: Path) -> None:
    found = shutil.which(program)
    if found is None:
        raise UnavailableError(f"{program} is not installed")
    try:
        done = subprocess.run([found, *arguments], cwd=folder, capture_output=True, timeout=240)
    except subprocess.TimeoutExpired as error:
        raise UnavailableError(f"{program} did not finish") from error
    if done.returncode:
        raise UnavailableError(f"{program} failed: {done.stderr.decode(errors='replace')[-600:]}")


def unpack(cache: Path, target: Path) -> None:
    """Pyodide's five files, from the npm package in ``cache``. It is fetched if it is not there."""
    package = cache / f"pyodide-{VERSION}.tgz"
    if not package.is_file():
        cache.mkdir(parents=True, exist_ok=True)
        options = "--prefer-offline", "--ignore-scripts", "--fetch-retries=1"
        _run("npm", "pack", f"pyodide@{VERSION}", *options, folder=cache)
    if base64.b64encode(hashlib.sha512(package.read_bytes()).digest()).decode() != INTEGRITY:
        raise ExtensionError(f"{package} does not have the pinned checksum. Delete it and retry.")
    target.mkdir(parents=True, exist_ok=True)
    with tarfile.open(package) as archive:
        for name in _FILES:
            member = archive.extractfile(f"package/{name}")
            assert member is not None
            (target / name).write_bytes(member.read())


def _sources(target: Path) -> None:
    """The library below ``views``, with its data where an installed copy has it."""
    with zipfile.ZipFile(target, "w") as archive:
        for path in sorted(_PACKAGE.rglob("*.py")):
            if not path.is_relative_to(_PACKAGE / "views"):
                archive.write(path, path.relative_to(_PACKAGE.parent))
        for name in _VIEWS:
            archive.write(_PACKAGE / "views" / name, f"handbook_lib/views/{name}")
        for path in sorted(data_folder().rglob("*.csv")):
            archive.write(path, "handbook_lib/_data" / path.relative_to(data_folder()))


def _compile(cache: Path, folder: Path) -> dict[str, object]:
    pyodide = folder / f"pyodide-{VERSION}"
    unpack(cache, pyodide)
    manifest: dict[str, object] = {"pyodide": f"{pyodide.name}/"}
    sizes = {}
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        _sources(scratch / "sources.zip")
        if source := os.environ.get(_packages.SOURCE):
            wheel = _packages.package("numpy", source, pyodide / "pyodide-lock.json", cache)
            shutil.copyfile(wheel, scratch / "wheel.zip")
        _run("node", _HERE / "compile.mjs", pyodide, _HERE / "_compile.py", folder=scratch)
        for part in ("stdlib", "library", *["numpy"] * bool(source)):
            content = (scratch / f"{part}.zip").read_bytes()
            # A name that follows the content lets a browser keep the file until it changes.
            manifest[part] = file = f"{part}-{hashlib.sha256(content).hexdigest()[:12]}.zip"
            (folder / file).write_bytes(content)
            sizes[part] = len(content)
    (pyodide / "python_stdlib.zip").unlink()
    core = sum((pyodide / file).stat().st_size for file in _FILES[2:4])
    return manifest | {"numpyBytes": sizes.pop("numpy", 0), "bytes": core + sum(sizes.values())}


def install(cache: Path, folder: Path) -> None:
    """Fill ``folder``. Its ``runtime.json`` tells the pages what is there: null for nothing."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    manifest = None
    if not os.environ.get(SKIP):
        try:
            manifest = _compile(cache, folder)
        except UnavailableError as error:
            _log.info("The calculators will show their default answers only: %s", error)
    (folder / "runtime.json").write_text(json.dumps(manifest), encoding="utf-8")
