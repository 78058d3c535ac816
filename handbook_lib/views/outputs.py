"""Refresh the stored outputs of notebooks: ``python -m handbook_lib.views.outputs FILE...``.

What is stored depends only on the notebook and the library: no timings, no widget state and no
interpreter version. A notebook that fails to run is left as it was.
"""

import argparse
import hashlib
import json
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from handbook_lib.views._calculator import NO_WIDGETS

__all__ = ["normalise", "refresh"]

_NOTEBOOK = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
# Tags that a code cell's role brings with it.
_IMPLIED = {
    "setup": ("hide-input", "remove-output", "nbval-ignore-output"),
    "solution": ("hide-cell",),
    "test": ("remove-cell",),
}
_COLLAPSED = {"hide-input", "hide-cell", "remove-input", "solution", "test"}


def _tidy(cell: dict[str, Any]) -> None:
    metadata = cell["metadata"]
    tags = list(metadata.get("tags", []))
    if cell["cell_type"] == "code":
        tags += [implied for tag in tags for implied in _IMPLIED.get(tag, ())]
    for key in ("execution", "collapsed", "scrolled", "jupyter", "trusted", "tags"):
        metadata.pop(key, None)
    if tags:
        metadata["tags"] = list(dict.fromkeys(tags))
    if _COLLAPSED & set(tags):
        hidden = {"source_hidden": True}
        metadata["jupyter"] = hidden | ({"outputs_hidden": True} if "hide-cell" in tags else {})
    for output in cell.get("outputs", []):
        output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)


def normalise(notebook: dict[str, Any]) -> None:
    """Remove what differs from run to run, complete the tags and give each cell a lasting id."""
    notebook["metadata"] = json.loads(json.dumps(_NOTEBOOK))
    notebook["nbformat_minor"] = 5
    used: set[str] = set()
    for cell in notebook["cells"]:
        _tidy(cell)
        name = cell.get("id", "")
        while not re.fullmatch("c-[0-9a-f]{8}", name) or name in used:
            seed = "".join(cell["source"]) + name * name.startswith("c-")
            name = "c-" + hashlib.sha256(seed.encode()).hexdigest()[:8]
        cell["id"] = name
        used.add(name)


def refresh(path: Path) -> bool:
    """Run a notebook in its own folder and store its outputs. True if the file changed."""
    import nbformat
    from nbclient import NotebookClient

    before = path.read_text(encoding="utf-8")
    notebook = nbformat.reads(before, as_version=4)
    client = NotebookClient(
        notebook,
        timeout=300,
        kernel_name="python3",
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
    )
    client.execute(env={**os.environ, NO_WIDGETS: "1"})
    normalise(notebook)
    after = nbformat.writes(notebook) + "\n"
    if after != before:
        draft = path.with_name(path.name + ".new")
        draft.write_text(after, encoding="utf-8", newline="\n")
        draft.replace(path)
    return bool(after != before)


def main(arguments: Sequence[str] | None = None) -> int:
    from nbclient.exceptions import CellExecutionError

    parser = argparse.ArgumentParser(description="Run notebooks and store their outputs.")
    parser.add_argument("notebooks", nargs="+", type=Path)
    failed = False
    for path in parser.parse_args(arguments).notebooks:
        try:
            state = "refreshed" if refresh(path) else "unchanged"
            print(f"{path}: {state}, {path.stat().st_size // 1000} kB")
        except (CellExecutionError, OSError, ValueError) as error:
            print(f"{path}: left as it was.\n{error}", file=sys.stderr)
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
