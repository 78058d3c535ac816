"""Drawings and charts are valid SVG with things where the geometry puts them."""

import math
import random
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

from handbook_lib import InputError, NoDataError
from handbook_lib._render.svg import Canvas, Chart, Slides
from handbook_lib._render.svg.axis import Axis
from handbook_lib._render.svg.page import PALETTE, Page, px
from handbook_lib._render.svg.plot import Mark, Plot

HOSTILE = '</text><script>alert("x")</script>&'


def elements(figure, tag):
    return ElementTree.fromstring(figure.svg()).findall(f".//{{*}}{tag}")


def runs(path):
    return [
        [tuple(map(float, point.split(","))) for point in run.rstrip("Z").split()]
        for run in path.get("d").split("M")[1:]
    ]


def lines(figure, colour="blue"):
    paths = [path for path in elements(figure, "path") if path.get("stroke") == PALETTE[colour]]
    return [run for path in paths for run in runs(path)]


def everything():
    canvas = Canvas(HOSTILE).rect((0, 0), (60, 10), fill="steel", hatch="x").circle((70, 5), 5)
    canvas.arrow((0, 30), (20, 30), HOSTILE, both=True).spring((0, 20), (30, 20)).dot((1, 1))
    canvas.dimension((0, 0), (1, 0), "Δ", offset=-20).arc((0, 0), 9, 0, 90, "α", arrow=True)
    return canvas.leader((5, 5), (-9, 9), "ring").centre_line((0, -5), (80, -5))


def test_text_stays_text_and_figures_share_no_ids():
    chart = Chart(HOSTILE, x=HOSTILE).bars([HOSTILE], [1], HOSTILE).vline(0.5, HOSTILE)
    for figure in (everything(), chart):
        assert ElementTree.fromstring(figure.svg()).get("aria-label") == HOSTILE
        assert not re.search(r"<script| id=|url\(", figure._repr_html_())
        assert HOSTILE in ["".join(text.itertext()) for text in elements(figure, "text")]


def test_the_view_box_holds_everything():
    figure = everything()
    left, top, width, height = map(float, re.search('viewBox="(.*?)"', figure.svg())[1].split())
    for x, y in (p for path in elements(figure, "path") for run in runs(path) for p in run):
        assert left < x < left + width
        assert top < y < top + height


def test_a_canvas_keeps_proportions_with_y_upwards_and_mirrors():
    canvas = Canvas("", width=400, height=100)
    canvas.line((0, 0), (10, 5), colour="blue")
    canvas.at(10, 5, flip_y=True).line((0, 0), (10, 5), colour="blue")
    assert lines(canvas) == [[(0, 0), (200, -100)], [(200, -100), (400, 0)]]


def test_hatching_stays_inside_a_concave_outline():
    ell = [(0, 0), (100, 0), (100, 30), (30, 30), (30, 100), (0, 100)]
    hatch = runs(elements(Canvas("", scale=1).polygon(ell, hatch="/"), "path")[1])
    assert all(min((a[0] + b[0]) / 2, -(a[1] + b[1]) / 2) < 30.1 for a, b in hatch)
    # Length times spacing is the area that is hatched.
    assert sum(math.dist(*run) for run in hatch) * 8 / math.sqrt(2) == pytest.approx(5100, rel=0.02)


def test_rounding_does_not_depend_on_the_last_bit():
    for value in (12.25, -0.05, 0.0, 99.95):
        assert px(value - 1e-12) == px(value + 1e-12)


@pytest.mark.parametrize("log", [False, True])
def test_an_axis_covers_its_data_in_a_few_rising_ticks(log):
    chance = random.Random(1)
    for _ in range(500):
        low = 10 ** chance.uniform(-6, 8) * (1 if log else chance.choice((1, -1)))
        high = low + abs(low) * chance.choice((0, 10 ** chance.uniform(-3, 9)))
        axis = Axis([low, high, math.nan], (None, None), log=log)
        assert 2 <= len(axis.ticks) <= 12
        assert all(axis(a) < axis(b) for a, b in pairwise(axis.ticks))
        assert -1e-6 <= axis(low) <= axis(high) <= 1 + 1e-6


def test_a_power_law_is_straight_on_log_axes():
    chart = Chart("", log_x=True, log_y=True).curve(lambda load: 1e12 / load**3, 100, 10_000)
    (run,) = lines(chart)
    (x0, y0), (x1, y1) = run[0], run[-1]
    assert all(y == pytest.approx(y0 + (x - x0) * (y1 - y0) / (x1 - x0), abs=0.2) for x, y in run)


def test_a_line_is_cut_at_the_frame_and_where_there_is_no_data():
    def published(x):
        if 4 < x < 6:
            raise NoDataError("none")
        return x

    first, second = lines(Chart("", y_range=(0, 8)).curve(published, 0, 10))
    assert second[-1][1] == 0
    assert first[-1][0] / second[-1][0] == pytest.approx(4 / 8, abs=0.01)


def test_crowded_labels_do_not_collide():
    marks = [
        Mark("line", [0, 10], [0, 10], "", "blue"),
        Mark("rule", [5], [], "first limit", "grey"),
        Mark("rule", [5.2], [], "second limit", "grey"),
        *(Mark("point", [5 + 0.1 * index], [5], f"point {index}", "ink") for index in range(4)),
    ]
    plot = Plot(Page(), marks, ((None, None), (None, None)), (False, False), (560, 320))
    plot.draw("", "")
    labels = plot.taken[4:]
    assert len(labels) == 6
    assert not any(a.overlap(b) for a, b in combinations(labels, 2))


@pytest.mark.parametrize("values", [[], [None], [0, 0], [math.inf, -1], [1e-300, 1e12]])
@pytest.mark.parametrize("log", [False, True])
def test_degenerate_data_still_draws(values, log):
    chart = Chart("", log_x=log, log_y=log, y_range=(0, None)).line(values, values, "a", dots=True)
    chart.area(values, values, values).band("b", x=(None, 0)).hline(0, "c").point(0, 0, "d")
    bars = Chart("", log_x=log).bars(map(str, range(len(values))), values)
    assert not re.search("nan|inf", chart.svg() + bars.svg())


@pytest.mark.parametrize(
    "draw",
    [
        lambda: Canvas("").line((0, math.nan), (1, 1)),
        lambda: Canvas("").line((0, 0), (1, 1), colour='"onload="'),
        lambda: Canvas("").label((0, 0), "x", "north").svg(),
        lambda: Chart("").line([1, 2], [1]),
        lambda: Chart("").line(["a"], [1]),
        lambda: Chart("").bars(["a"], [1, 2]),
        lambda: Chart("", log_x=True).curve(abs, 0, 1),
    ],
)
def test_bad_input_is_named(draw):
    with pytest.raises(InputError):
        draw()


def test_slides_share_one_frame_and_show_one_at_a_time():
    slides = {
        f"{size} mm": Canvas(f"<i>{size}</i>", scale=2).circle((0, 0), size)
        for size in (10, 20, 40)
    }
    page = BeautifulSoup(
        Slides("A ball", "Size", slides, start="20 mm")._repr_html_(), "html.parser"
    )
    assert {svg["viewbox"] for svg in page("svg")} == {
        "-84 -84 168 168"
    }  # 2 px a mm, and 4 of margin
    assert [part.text for part in page.select(":is(b, p):not([hidden])")] == ["20 mm", "<i>20</i>"]
    assert (page.input["value"], page.input["max"]) == ("1", "2")
    with pytest.raises(InputError, match="two or more"):
        Slides("A ball", "Size", {"10 mm": slides["10 mm"]})
