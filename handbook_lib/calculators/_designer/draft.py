"""The design in hand. An edit gives another draft, so a failed one loses nothing."""

import base64
import copy
import json
import re
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from handbook_lib.calculators._designer import words
from handbook_lib.calculators._designer.document import Document, Place
from handbook_lib.calculators._designer.form import OPTIONS, value_of
from handbook_lib.calculators.figures.screw_drive import axis_drawing
from handbook_lib.design import CheckedDesign, check_design
from handbook_lib.design.duty_cycle import read_duty_cycle
from handbook_lib.design.files import _format, _toml
from handbook_lib.design.files._axis_file import check_axis
from handbook_lib.design.files._check import check_format, kind_of
from handbook_lib.design.files._spindle_file import read_spindle
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.methods.screw_drive import Axis

LONGEST_LINK = 8000  # characters; mail programs cut longer ones
_TABLES = (".csv", ".tsv", ".xlsx")


def _bare(name: str) -> str:
    """A file's name without its folders, fit for any file system."""
    last = re.sub(r'[\x00-\x1f<>:"|?*]', "_", re.split(r"[/\\]", name)[-1])
    return last.encode(errors="replace")[-200:].decode(errors="ignore").strip(". ") or "design"


@contextmanager
def _folder() -> Iterator[Path]:
    """A scratch folder, whose path is kept out of the errors."""
    with tempfile.TemporaryDirectory() as name:
        try:
            yield Path(name)
        except (InputError, NoDataError) as error:
            message = re.sub(re.escape(name) + r"[/\\]?", "", str(error))
            raise type(error)(message, argument=error.argument) from None


@dataclass(frozen=True)
class Draft:
    """The text of a design file with its ``name``, and a duty cycle file with its own."""

    text: str
    name: str = "design.toml"
    duty: bytes = b""
    duty_name: str = ""

    @property
    def tables(self) -> dict[str, Any]:
        return _toml.parse(self.text)

    @property
    def wanted_file(self) -> str:
        """The duty cycle file that the text names, as it names it, or ""."""
        duty = self.tables.get("duty_cycle")
        name = duty.get("file") if isinstance(duty, dict) else None
        return name if isinstance(name, str) else ""

    def retyped(self, text: str) -> "Draft":
        """With another text, which must be a design file, though it may have faults."""
        tables = _toml.parse(text)
        check_format(tables)
        if kind_of(tables) not in tables:
            raise InputError("it has neither [spindle] nor [axis].")
        return replace(self, text=text)

    def opened(self, name: str, data: bytes) -> "Draft":
        """The design in a file. A duty cycle file never passes from one design to another."""
        with _folder() as folder, _toml.place(f"{_bare(name)} was not opened"):
            (folder / "file").write_bytes(data)
            try:
                return Draft("", _bare(name)).retyped(_toml.read_source(folder / "file")[0])
            except InputError:
                if name.lower().endswith(_TABLES):
                    raise InputError("it is no design. Add it as a duty cycle file.") from None
                raise

    def with_duty(self, name: str, data: bytes) -> "Draft":
        """With this file as its duty cycle, in place of any steps."""
        name, document = _bare(name), Document(self.text)
        with _folder() as folder, _toml.place(f"{name} was not added"):
            if kind_of(document.tables) != "spindle":
                raise InputError("a screw axis has moves, not a duty cycle file.")
            if len(data) > _toml.MOST_BYTES:
                raise InputError("it is over 5 MB. Check a long log with the command instead.")
            (folder / name).write_bytes(data)
            try:
                read_duty_cycle(folder / name)
            except InputError as error:
                # A file that only needs to be told how to read it is taken, and the form asks.
                if not any(f"{key}=" in str(error) or key == error.argument for key in OPTIONS):
                    message = re.sub(rf"^In \S*{re.escape(name)}[:,] ", "", str(error))
                    raise InputError(message, argument=error.argument) from None
        if self.wanted_file and _bare(self.wanted_file) == name:
            return replace(self, duty=data, duty_name=name)
        for key in ("steps", *OPTIONS):
            document.remove(("duty_cycle", key))
        document.at(("duty_cycle",))["file"] = name
        return replace(self, text=document.text(), duty=data, duty_name=name)

    def edited(self, action: str, place: Place, typed: str = "") -> "Draft":
        """After an entry was ``set``, or after a button of the form."""
        document, key = Document(self.text), place[-1]
        parent, typed = document.at(place[:-1]), typed.replace("\xa0", " ").strip()
        if action == "set" and typed:
            parent[key] = value_of(document.tables, place, typed)
        elif action in ("set", "remove"):
            document.remove(place)
        elif action in ("copy", "add row"):
            rows = parent if action == "copy" else parent.get(key, [])
            index = int(key) if action == "copy" else len(rows) - 1
            row = copy.deepcopy(rows[index]) if rows else {}
            row.pop("name", None)
            document.insert(place[:-1] if action == "copy" else place, index + 1, row)
        else:
            for other in words.DISPLACED.get(str(key), ()):
                document.remove((*place[:-1], other))
            parent[key] = {"series": "NN30"} if action == "add rollers" else {}
        return replace(self, text=document.text())

    def drawing(self) -> object:
        """The section, which needs nothing solved."""
        tables = self.tables
        kind = kind_of(tables)
        top = _format.read(tables, _format.LAYOUTS[kind][0])
        if kind == "axis":
            axis = check_axis(top).model
            assert isinstance(axis, Axis)
            return axis_drawing(axis)
        if filed := self.wanted_file:
            top["duty_cycle"] = {"position": 0, "steps": [{"speed": 1}]}
        job = read_spindle(top, top.get("name", "").strip() or Path(self.name).stem, Path())
        heaviest = max(job.cycle, key=lambda step: step.radial)
        return job.spindle.drawing(job.as_drawn(job.loads if filed else job.loads_in(heaviest)))

    def checked(self) -> CheckedDesign:
        """By ``check_design``, in a folder that holds nothing but the draft's own files."""
        text, wanted, name = self.text, self.wanted_file, _bare(self.name)
        with _folder() as folder:
            if wanted:
                if _bare(wanted) != self.duty_name:
                    message = f"duty_cycle: the design names {wanted}. Add that duty cycle file."
                    raise InputError(message, argument="file")
                (folder / self.duty_name).write_bytes(self.duty)
                if wanted != self.duty_name:
                    text = self.edited("set", ("duty_cycle", "file"), self.duty_name).text
                name += ".toml" * (name.casefold() == self.duty_name.casefold())
            (folder / name).write_bytes(text.encode(errors="replace"))
            try:
                return check_design(folder / name, progress=lambda _: None)
            except (InputError, NoDataError) as error:
                message = str(error).removeprefix(f"{folder / name}: ")
                raise type(error)(message, argument=error.argument) from None

    def stored(self) -> dict[str, str]:
        """As JSON can hold it."""
        return vars(self) | {"duty": base64.b64encode(self.duty).decode()}

    @classmethod
    def restored(cls, stored: dict[str, str]) -> "Draft":
        """The reverse of ``stored``."""
        duty, names = base64.b64decode(stored["duty"]), (stored["name"], stored["duty_name"])
        return cls(stored["text"], _bare(names[0]), duty, names[1] and _bare(names[1]))

    def link(self) -> tuple[str, bool]:
        """The draft as the end of an address, and whether a duty cycle file had to stay behind."""
        alone = Draft(self.text, self.name)
        for draft in (self, alone) if self.wanted_file else (alone,):
            packed = zlib.compress(json.dumps(draft.stored()).encode(), 9)
            if len(code := base64.urlsafe_b64encode(packed).decode()) <= LONGEST_LINK:
                return code.rstrip("="), bool(self.wanted_file) and not draft.duty
        raise InputError("This design is too long for a link. Save it, and send the file.")

    @classmethod
    def linked(cls, code: str) -> "Draft":
        """The reverse of ``link``."""
        try:
            packed = base64.urlsafe_b64decode(code + "==")
            data = zlib.decompressobj().decompress(packed, _toml.MOST_BYTES)
            draft = cls.restored(json.loads(data))
            return draft.retyped(draft.text)
        except (ValueError, TypeError, KeyError, AttributeError, zlib.error):
            raise InputError("The link is cut short or damaged. Ask for it again.") from None
