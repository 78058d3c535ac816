"""SVG elements in pixels, y downwards, on a page that grows to hold them."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from handbook_lib._base.text import math_html
from handbook_lib.errors import choice, instance

Point = tuple[float, float]

FONT = 14.0
LEADING = 1.25
# Mid tones that read on white and on near-black, in the order that a chart uses them.
PALETTE = {
    "blue": "#2f7fd0",
    "orange": "#d4690f",
    "green": "#239466",
    "purple": "#9668d4",
    "red": "#dd4848",
    "gold": "#a88410",
    "teal": "#1a94a6",
    "grey": "#7b8591",
}
COLOURS = {"ink": "currentColor", **PALETTE, "none": "none"}
# Solid tints: so much of a colour, in per cent, mixed into the page's background.
_TINTS = {
    "paper": ("currentColor", 0),
    "light": ("currentColor", 5),
    "steel": (PALETTE["grey"], 26),
    "silver": ("#eef1f4", 80),
    "dark": ("#30363f", 90),
    "ink": ("currentColor", 100),
    **{name: (colour, 28) for name, colour in PALETTE.items()},
}
DASHES = {"solid": "", "dashed": "6 4", "dotted": "1 4", "centre": "14 4 2 4"}
_PAPER = "var(--pst-color-background,var(--jp-layout-color0,#fff))"
SIDES = {
    "centre": (0, 0),
    "left": (-1, 0),
    "right": (1, 0),
    "above": (0, -1),
    "below": (0, 1),
    "above left": (-1, -1),
    "above right": (1, -1),
    "below left": (-1, 1),
    "below right": (1, 1),
}


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def overlap(self, other: "Box") -> float:
        """The area that the two boxes share."""
        across = min(self.right, other.right) - max(self.left, other.left)
        down = min(self.bottom, other.bottom) - max(self.top, other.top)
        return across * down if across > 0 and down > 0 else 0.0

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom


@lru_cache(maxsize=16384)  # formatting is slow in the browser, and most coordinates recur
def px(value: float) -> str:
    """A coordinate to 0.1 px. The nudge makes ties such as 12.25 round alike on every machine."""
    return f"{round(value + 1.3e-5, 1) + 0.0:g}"


def colour_of(name: str) -> str:
    return COLOURS.get(name) or COLOURS[choice("colour", name, COLOURS)]


def _fill(name: str) -> str:
    if name == "none":
        return ""
    colour, share = _TINTS.get(name) or _TINTS[choice("fill", name, _TINTS)]
    return f' style="fill:color-mix(in srgb,{colour} {share}%,var(--paper))"'


def stroke(colour: str = "ink", width: float = 1.0, dash: str = "solid") -> str:
    """The attributes of an outline."""
    pattern = DASHES[dash if dash in DASHES else choice("dash", dash, DASHES)]
    text = f' stroke="{colour_of(colour)}"' + (f' stroke-width="{width:g}"' if width != 1 else "")
    return text + (f' stroke-dasharray="{pattern}"' if pattern else "")


def text_width(text: str, size: float = FONT) -> float:
    """A generous estimate of the widest line, for any sans-serif font."""

    def em(letter: str) -> float:
        if letter in " .,:;'|!iljtfrI()/-·°_^":
            return 0.35
        return 0.95 if letter in "mwMW%=+−×≈<>" else 0.73 if letter.isupper() else 0.63

    return size * max(sum(map(em, line)) for line in text.split("\n"))


def text_box(at: Point, text: str, side: str, size: float = FONT, gap: float = 5.0) -> Box:
    """The room that a label takes on that side of a point."""
    across, down = SIDES.get(side) or SIDES[choice("side", side, SIDES)]
    gap *= 0.7 if across and down else 1
    width, height = text_width(text, size) / 2, size * LEADING * (text.count("\n") + 1) / 2
    x, y = at[0] + across * (width + gap), at[1] + down * (height + gap)
    return Box(x - width, y - height, x + width, y + height)


def _spans(line: str, size: float) -> str:
    # dy rather than baseline-shift, which not every browser has.
    def shift(match: re.Match[str]) -> str:
        dy = size * (0.25 if match[1] == "b" else -0.38)
        back = f'<tspan dy="{px(-dy)}">\u200b</tspan>'
        return f'<tspan dy="{px(dy)}" font-size="76%">{match[2]}</tspan>{back}'

    return re.sub(r"<su([bp])>(.*?)</su\1>", shift, math_html(line)).replace("&nbsp;", " ")


class Page:
    """Collects elements and the box around them. Text lies above everything else."""

    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._texts: list[str] = []
        self._xs: list[float] = []
        self._ys: list[float] = []

    def cover(self, box: Box) -> None:
        self._xs += (box.left, box.right)
        self._ys += (box.top, box.bottom)

    def path(self, runs: Sequence[Sequence[Point]], style: str, *, close: bool = False) -> None:
        """Polylines as one element. ``style`` is its attributes."""
        parts = []
        for run in filter(None, runs):
            xs, ys = zip(*run, strict=True)
            self.cover(Box(min(xs), min(ys), max(xs), max(ys)))
            parts.append("M" + " ".join(f"{px(x)},{px(y)}" for x, y in run) + "Z" * close)
        if parts:
            self._shapes.append(f'<path d="{"".join(parts)}"{style}/>')

    def shape(self, points: Sequence[Point], fill: str, outline: str = "") -> None:
        self.path([points], _fill(fill) + outline, close=True)

    def circle(self, at: Point, radius: float, fill: str, outline: str = "") -> None:
        self._circle(at, radius, _fill(fill) + outline)

    def dot(self, at: Point, colour: str, radius: float = 3.5) -> None:
        self._circle(at, radius, f' fill="{colour_of(colour)}"')

    def _circle(self, at: Point, radius: float, style: str) -> None:
        x, y = at
        self.cover(Box(x - radius, y - radius, x + radius, y + radius))
        self._shapes.append(f'<circle cx="{px(x)}" cy="{px(y)}" r="{px(radius)}"{style}/>')

    def head(self, tail: Point, tip: Point, colour: str, length: float = 9.0) -> None:
        """An arrowhead at ``tip``."""
        span = math.dist(tail, tip)
        if span > 1e-6:
            dx, dy = ((end - start) * length / span for start, end in zip(tail, tip, strict=True))
            x, y = tip[0] - dx, tip[1] - dy
            corners = [tip, (x + 0.3 * dy, y - 0.3 * dx), (x - 0.3 * dy, y + 0.3 * dx)]
            self.path([corners], f' fill="{colour_of(colour)}"', close=True)

    def hatch(self, points: Sequence[Point], pattern: str, pitch: float = 8.0) -> None:
        """Section lines at 45°, cut to the polygon. Parts that touch share one pattern."""
        choice("hatch", pattern, ("/", "\\", "x"))
        lines: list[Sequence[Point]] = []
        for sign in {"/": (1,), "\\": (-1,), "x": (1, -1)}[pattern]:
            crossings: dict[int, list[Point]] = {}
            for (x0, y0), (x1, y1) in zip(points, [*points[1:], points[0]], strict=True):
                # The odd offset keeps the lines off the corners of round-numbered shapes.
                a, b = (x0 + sign * y0) / pitch + 0.3137, (x1 + sign * y1) / pitch + 0.3137
                for line in range(math.ceil(min(a, b)), math.ceil(max(a, b))):
                    t = (line - a) / (b - a)
                    crossings.setdefault(line, []).append((x0 + t * (x1 - x0), y0 + t * (y1 - y0)))
            for _, found in sorted(crossings.items()):
                found.sort()
                lines += zip(found[::2], found[1::2], strict=True)
        self.path(lines, stroke(width=0.6) + ' opacity=".5"')

    def text(
        self,
        at: Point,
        text: str,
        side: str = "centre",
        *,
        colour: str = "ink",
        size: float = FONT,
        bold: bool = False,
        gap: float = 5.0,
        turn: float = 0.0,
    ) -> Box:
        """A label beside a point, turned clockwise about that point. Returns its unturned box."""
        if not text:
            return Box(*at, *at)
        box = text_box(at, text, side, size * (1.06 if bold else 1), gap)
        anchor, x = ("middle", (box.left + box.right) / 2)
        if "left" in side or "right" in side:
            anchor, x = ("end", box.right) if "left" in side else ("start", box.left)
        style = f' text-anchor="{anchor}"' if anchor != "start" else ""
        style += f' fill="{colour_of(colour)}"' if colour != "ink" else ""
        style += f' font-size="{size:g}"' if size != FONT else ""
        style += ' font-weight="600"' if bold else ""
        style += f' transform="rotate({px(turn)} {px(at[0])} {px(at[1])})"' if turn else ""
        for row, line in enumerate(text.split("\n")):
            y = box.top + size * (LEADING * row + 0.96)
            self._texts.append(f'<text x="{px(x)}" y="{px(y)}"{style}>{_spans(line, size)}</text>')
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        for dx in (box.left - at[0], box.right - at[0]):
            for dy in (box.top - at[1], box.bottom - at[1]):
                self._xs.append(at[0] + dx * cos - dy * sin)
                self._ys.append(at[1] + dx * sin + dy * cos)
        return box

    @property
    def box(self) -> Box:
        """The box around all that is on the page."""
        xs, ys = self._xs or [0.0], self._ys or [0.0]
        return Box(min(xs), min(ys), max(xs), max(ys))

    def svg(self, title: str) -> str:
        """The page, cut to what is on it."""
        box = self.box
        left, top = round(box.left - 4.013), round(box.top - 4.013)
        width, height = round(box.right + 4.013) - left, round(box.bottom + 4.013) - top
        return svg_element(
            title,
            f"{left} {top} {width} {height}",
            width,
            'fill="none" stroke-linejoin="round" stroke-linecap="round"',
            f'{"".join(self._shapes)}<g fill="currentColor" font-size="{FONT:g}" '
            'font-family="system-ui,sans-serif" paint-order="stroke" stroke-width="3" '
            f'style="stroke:var(--paper)">{"".join(self._texts)}</g>',
        )


def svg_element(title: str, view: str, width: int, attributes: str, body: str) -> str:
    """An ``<svg>`` that shrinks to fit a phone, but not so far that its text cannot be read."""
    sizing = f"width:100%;height:auto;max-width:{width}px;min-width:{round(width * 0.58)}px"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{view}" role="img" '
        f'aria-label="{escape(title)}" style="--paper:{_PAPER};{sizing}" {attributes}>{body}</svg>'
    )


class Figure:
    """A drawing or a chart. ``title`` is its caption and what a screen reader says."""

    def __init__(self, title: str) -> None:
        self.title = instance("title", title, str)

    def _draw(self, page: Page) -> object:
        raise NotImplementedError

    def svg(self) -> str:
        """The figure as an ``<svg>`` element, without its caption."""
        return drawn(self).svg(self.title)

    def _draw_on_(self, page: Page) -> None:
        self._draw(page)

    def _repr_html_(self) -> str:
        return (
            '<figure class="hb-figure tex2jax_ignore mathjax_ignore">'
            f"<div>{self.svg()}</div><figcaption>{math_html(self.title)}</figcaption></figure>"
        )

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.title}>"


def drawn(figure: Figure) -> Page:
    """A page with the figure on it."""
    page = Page()
    figure._draw_on_(page)
    return page
