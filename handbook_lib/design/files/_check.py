"""Reads a design file and hands it to the check of its kind."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from handbook_lib._base.progress import Progress, reporting
from handbook_lib._base.version import __version__
from handbook_lib.design.files import _format, _toml
from handbook_lib.design.files._axis_file import check_axis
from handbook_lib.design.files._verdict import CheckedDesign, DesignFile
from handbook_lib.errors import InputError, shown

_GUESSED = (
    "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8."
)


def check_format(tables: dict[str, Any]) -> None:
    """An InputError unless the file is in a format that this version reads."""
    stated = tables.get("format")
    if stated is None:
        problem = f"it has no format number. Write format = {_format.FORMAT} as its first line."
    elif type(stated) is not int or stated < 1:
        problem = f"format is {shown(stated)}; write format = {_format.FORMAT}, a whole number."
    elif stated > _format.FORMAT:
        problem = (
            f"it is in format {shown(stated)}, and bearing-handbook {__version__} reads up to "
            f"format {_format.FORMAT}. Install a newer version."
        )
    else:
        return
    raise InputError(problem, argument="format")


def kind_of(tables: dict[str, Any]) -> str:
    """``spindle`` or ``axis``."""
    if "spindle" in tables and "axis" in tables:
        raise InputError("it has both [spindle] and [axis]; give each a file.", argument="axis")
    # With the heading misspelt, the moves still tell which was meant.
    return (
        "axis" if "axis" in tables or ("moves" in tables and "spindle" not in tables) else "spindle"
    )


def check_design(
    path: str | os.PathLike[str], *, progress: Progress | None = None
) -> CheckedDesign:
    """Read the design file of a spindle or a screw axis and make all its checks.

    docs/design-files.md describes the format. A fault in the file, a misspelt key included, is an
    InputError that names its place. ``views.report`` turns the answer into a printable page.
    ``progress`` is called with the fraction done; without it, long work shows a line of its own.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     file = Path(folder, "drill.toml")
    ...     _ = file.write_text('''
    ...         format = 1
    ...         spindle = { sections = [{ length = 300, outer = 70 }] }
    ...         supports = [{ designation = "7014 HV DB J74", position = 30 }]
    ...         duty_cycle = { position = -40, steps = [{ speed = 12000, axial = "0.5 kN" }] }
    ...     ''')
    ...     check_design(file)["speed, front"]
    speed, front: 12 000 r/min needed, 10 000 r/min available, margin −16.7 %, fail
    """
    if not isinstance(path, str | os.PathLike) or not isinstance(os.fspath(path), str):
        raise InputError(f"path is {shown(path)}; it must name a file.", argument="path")
    file = Path(os.path.expanduser(path))
    with reporting("Checking", progress) as report, _toml.place(str(file)):
        source, guessed = _toml.read_source(file)
        try:
            tables = _toml.parse(source)
        except InputError as error:
            raise InputError(f"{error} {_GUESSED * guessed}".strip(), argument="path") from None
        check_format(tables)
        kind = kind_of(tables)
        top = _format.read(tables, _format.LAYOUTS[kind][0])
        name = top.get("name", "").strip() or file.stem
        if kind == "axis":
            found = check_axis(top)
        else:
            # These bring in numpy, which the browser's calculators must do without.
            from handbook_lib.design.files._spindle_checks import check_spindle
            from handbook_lib.design.files._spindle_file import read_spindle

            found = check_spindle(read_spindle(top, name, file.parent), report)
    found = replace(found, warnings=(*found.warnings, *[_GUESSED] * guessed))
    return CheckedDesign(name, kind, DesignFile(file.absolute(), source), found)
