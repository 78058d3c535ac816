"""Run inside Pyodide at build time: writes the library, the standard library and numpy as bytecode.

Pyodide ships its standard library as source and would compile it, and ours, in every reader's
browser on every page. Only the modules that the calculators import are compiled here.
numpy is there if ``wheel.zip`` is.
"""

import importlib.util
import json
import marshal
import os
import sys
import zipfile
from collections.abc import Callable

_FOR_DEVELOPERS = (".pyi", ".pxd", ".h", ".c", ".a", ".ini", ".pc")


def _repack(source: str, target: str, wanted: Callable[[str], bool]) -> None:
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            if name.endswith(_FOR_DEVELOPERS):
                continue
            content = old.read(name)
            if name.endswith(".py") and wanted(name):
                code = compile(content, name, "exec", dont_inherit=True)
                # The flag 1 marks bytecode that is never checked against a source (PEP 552).
                header = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
                name, content = name + "c", header + marshal.dumps(code)
            new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


def main() -> None:
    _repack("sources.zip", "library.zip", lambda name: True)
    with_numpy, folder = os.path.exists("wheel.zip"), os.path.abspath("library")
    for file in ("library.zip", *["wheel.zip"] * with_numpy):
        with zipfile.ZipFile(file) as archive:
            archive.extractall(folder)
    sys.path.insert(0, folder)
    from handbook_lib.calculators import _browser, names

    for name in names():
        try:
            _browser.answer(name, "{}")
        except ModuleNotFoundError as error:
            if with_numpy or error.name != "numpy":
                raise
    for code in ("7014 CD/P4ADBA", "7O14 HV", "35x62x14"):  # an estimate, a slip and a size
        _browser.answer("bench", json.dumps({"designation": code}))
    importlib.import_module("handbook_lib.views._answers")
    if with_numpy:
        importlib.import_module("handbook_lib.views._designer.page")
    stdlib = next(path for path in sys.path if path.endswith(".zip"))
    used = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
    _repack(stdlib, "stdlib.zip", lambda name: f"{stdlib}/{name}" in used)
    if with_numpy:
        _repack("wheel.zip", "numpy.zip", lambda name: f"{folder}/{name}" in used)


if __name__ == "__main__":
    main()
