"""A drawing that moves under a slider. Each position is drawn beforehand: it needs no Python."""

from collections.abc import Mapping, Sequence
from html import escape

from handbook_lib._base.text import math_html
from handbook_lib._render.svg.page import Figure, drawn
from handbook_lib.errors import InputError, choice

# In the element itself, because JupyterLab loads none of the site's scripts.
_MOVE = (
    "this.closest('figure').querySelectorAll('[data-slide]')"
    ".forEach(part=>part.hidden=part.dataset.slide!=this.value);"
    "this.ariaValueText=this.parentNode.querySelector('b:not([hidden])').textContent"
)


class Slides(Figure):
    """Figures under one slider named ``label``. ``slides`` maps each setting to its figure.

    A slide may be several figures. The title of its first says what happens at that setting. All
    slides get one frame, so give canvases one ``scale`` and charts fixed ranges. ``start`` is the
    setting that is shown first, and printed.
    """

    def __init__(
        self,
        title: str,
        label: str,
        slides: Mapping[str, Figure | Sequence[Figure]],
        *,
        start: str | None = None,
    ) -> None:
        super().__init__(title)
        self._label = label
        self._slides = {
            setting: [slide] if isinstance(slide, Figure) else list(slide)
            for setting, slide in slides.items()
        }
        if len(self._slides) < 2 or len({len(slide) for slide in self._slides.values()}) != 1:
            message = "A slider needs two or more slides, each with as many figures."
            raise InputError(message, argument="slides")
        self._start = next(iter(slides)) if start is None else choice("start", start, slides)

    def svg(self) -> str:
        """The first figure of the slide that is shown first."""
        return self._slides[self._start][0].svg()

    def _repr_html_(self) -> str:
        pages = [[drawn(figure) for figure in slide] for slide in self._slides.values()]
        for twins in zip(*pages, strict=True):
            boxes = [page.box for page in twins]
            for page in twins:
                for box in boxes:
                    page.cover(box)
        settings = frames = words = ""
        for place, (setting, slide) in enumerate(self._slides.items()):
            mark = f'data-slide="{place}"' + " hidden" * (setting != self._start)
            svgs = (page.svg(part.title) for page, part in zip(pages[place], slide, strict=True))
            frames += f"<div {mark}>{''.join(svgs)}</div>"
            settings += f"<b {mark}>{math_html(setting)}</b>"
            words += f"<p {mark}>{math_html(slide[0].title)}</p>"
        slider = (
            f'<input type="range" max="{len(pages) - 1}" autocomplete="off" oninput="{_MOVE}" '
            f'value="{list(self._slides).index(self._start)}" aria-label="{escape(self._label)}" '
            f'aria-valuetext="{escape(self._start)}">'
        )
        return (
            f'<figure class="hb-figure hb-slides tex2jax_ignore mathjax_ignore">{frames}'
            f"<label>{math_html(self._label)}: {settings}{slider}</label>"
            f'<section aria-live="polite">{words}</section>'
            f"<figcaption>{math_html(self.title)}</figcaption></figure>"
        )
