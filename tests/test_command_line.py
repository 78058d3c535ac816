"""The command line, the report that it writes, and the write itself."""

import json
import os
import re
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import pytest

from handbook_lib import InputError, __version__
from handbook_lib._base.files import write_file
from handbook_lib.calculators._designer.messages import in_labels
from handbook_lib.cli import main
from handbook_lib.design import check_design
from handbook_lib.views.report import report_html

FROZEN = Path(__file__).parent / "design/format-1"
COMMAND = [sys.executable, "-m", "handbook_lib.cli"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    text = (FROZEN / "screw-axis.toml").read_text(encoding="utf-8")
    (tmp_path / "good.toml").write_text(text)
    (tmp_path / "soft.toml").write_text(text.replace("stiffness = 250\n", "stiffness = 900\n"))
    (tmp_path / "wrong.toml").write_text(text.replace("lead", "leed"))
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    ("line", "code", "said"),
    [
        ("check good.toml", 0, "PASS: All 13 checks pass"),
        ("check soft.toml", 1, "FAIL: 1 of 13 checks fails: stiffness"),
        ("check wrong.toml", 2, "Did you mean 'lead'"),
        ("check none.toml", 2, "none.toml: it cannot be read"),
        ("check .", 2, "not a file"),
        ("check good.toml --report none/out.html", 2, "no folder"),
        ("check good.toml --report good.toml --force", 2, "is an input"),
        ("show 7014 HV DB J84", 0, "8 750 r/min"),
        ("show B7014-C-T-P4S-UL", 0, "EX 70 7CE1"),
        ("show BSA 207 CGA --arrangement TBT", 0, "lift-off load, reversed"),
        ("show 7014 HV DX", 2, "not understood"),
        ("sheet 7014 HV DB J84", 2, "--speed"),
        ("sheet 7014 HV DB J84 --speed fast", 2, "“--speed” is 'fast'"),
        ("--version", 0, __version__),
        ("", 2, "usage"),
    ],
)
def test_exit_codes_and_messages(line, code, said, capsys, folder):
    before = {file: file.read_bytes() for file in folder.iterdir()}
    assert main(line.split()) == code
    out, err = capsys.readouterr()
    assert said in (err if code == 2 else out)
    assert {file: file.read_bytes() for file in folder.iterdir()} == before


def test_json_stays_alone_on_standard_output(capsys):
    assert main(["check", "soft.toml", "--json", "--report", "out.html"]) == 1
    assert json.loads(capsys.readouterr().out)["verdict"] == "fail"
    assert "checks fails" in Path("out.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("check good.toml --report out.html", "out.html"),
        ("sheet 7014 CB/P4ADBA --speed 8krpm", "mounting-sheet-7014-CB-P4ADBA.html"),
    ],
)
def test_an_output_replaces_a_file_only_when_asked(line, name, capsys):
    Path(name).write_text("mine")
    assert main(line.split()) == 2
    assert "--force" in capsys.readouterr().err
    assert Path(name).read_text() == "mine"
    assert main([*line.split(), "--force"]) == 0
    assert Path(name).read_text(encoding="utf-8").endswith("</html>\n")


@pytest.mark.parametrize(
    ("encoding", "unit"), [("ascii", "N/um"), ("cp1252", "N/µm"), ("cp866", "N/um")]
)
def test_a_console_with_a_code_page(encoding, unit):
    env = os.environ | {"PYTHONIOENCODING": encoding}
    run = subprocess.run([*COMMAND, "check", "soft.toml"], env=env, capture_output=True)
    assert (run.returncode, run.stderr) == (1, b"")
    assert re.search(rf"{unit} +-\d\d", run.stdout.decode(encoding))


def test_a_closed_pipe_keeps_the_verdict():
    reading, writing = os.pipe()
    os.close(reading)
    run = subprocess.run([*COMMAND, "check", "good.toml"], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (run.returncode, run.stderr) == (0, b"")


def test_a_failed_write_leaves_the_old_file_and_no_draft(folder, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    before = {file: file.read_bytes() for file in folder.iterdir()}
    monkeypatch.setattr(os, "fsync", full)
    for name in ("good.toml", "new.html"):
        with pytest.raises(InputError, match="No space"):
            write_file(name, "new", replace=True)
    assert {file: file.read_bytes() for file in folder.iterdir()} == before


@pytest.mark.parametrize("links", [True, False])
def test_a_file_that_appears_during_the_write_is_kept(links, monkeypatch):
    def no_links(*_):
        raise PermissionError

    if not links:
        monkeypatch.setattr(os, "link", no_links)
    assert write_file("first.html", "µ").read_bytes() == "µ".encode()
    monkeypatch.setattr(os, "fsync", lambda _: Path("out.html").write_text("theirs"))
    with pytest.raises(InputError, match="exists already"):
        write_file("out.html", "ours")
    assert Path("out.html").read_text() == "theirs"


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes |= {name for name, _ in attrs}

    def handle_data(self, data):
        self.text += data.replace("\xa0", " ")


@pytest.mark.parametrize("name", ["every-key-spindle", "every-key-axis"])
def test_the_report_is_complete_and_self_contained(name):
    design = check_design(FROZEN / f"{name}.toml")
    page = Page(report_html(design))
    assert "svg" in page.tags
    assert not {"script", "link", "img", "details"} & page.tags
    assert not {"src", "href"} & page.attributes
    for wanted in (__version__, *map(in_labels, (*design.notes, *design.warnings))):
        assert wanted in page.text
    for check in design.checks:
        assert check.margin_text in page.text
        assert all(step.source in page.text for step in check.limit.steps())


@pytest.mark.parametrize("name", ["every-key-spindle", "every-key-axis"])
def test_names_stay_text(name, capsys):
    text = (FROZEN / f"{name}.toml").read_text(encoding="utf-8")
    odd = "<kbd>A_b & c^2</kbd>"
    text = re.sub(r'(name = "|designation = "Our)', lambda m: f"{m[1]}{odd}\\u001b", text)
    Path("odd.toml").write_text(text, encoding="utf-8")
    assert main(["check", "odd.toml", "--report", "odd.html"]) in (0, 1)
    assert "\x1b" not in capsys.readouterr().out
    html = Path("odd.html").read_text(encoding="utf-8")
    page = Page(html)
    assert "kbd" not in page.tags
    assert page.text.count(odd) == page.text.count("<kbd>") > 3
