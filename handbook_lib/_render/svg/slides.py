"""A drawing that moves under a slider. Each position is drawn beforehand: it needs no Python."""

from collections.abc import Mapping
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

    A figure's title says what happens at its setting. All get one frame, so give canvases one
    ``scale`` and charts fixed ranges. ``start`` is the setting that is shown first.
    """

    def __init__(
        self,
        title: str,
        label: str,
        slides: Mapping[str, Figure],
        *,
        start: str | None = None,
    ) -> None:
        super().__init__(title)
        self._label, self._slides = label, dict(slides)
        if len(slides) < 2:
            raise InputError("A slider needs two or more slides.", argument="slides")
        self._start = next(iter(slides)) if start is None else choice("start", start, slides)

    def svg(self) -> str:
        """The slide that is shown first."""
        return self._slides[self._start].svg()

    def _repr_html_(self) -> str:
        pages = [drawn(slide) for slide in self._slides.values()]
        for box in [page.box for page in pages]:
            for page in pages:
                page.cover(box)
        settings = frames = words = ""
        for place, (setting, slide) in enumerate(self._slides.items()):
            mark = f'data-slide="{place}"' + " hidden" * (setting != self._start)
            frames += f"<div {mark}>{pages[place].svg(slide.title)}</div>"
            settings += f"<b {mark}>{math_html(setting)}</b>"
            words += f"<p {mark}>{math_html(slide.title)}</p>"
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
