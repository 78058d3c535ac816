"""From a symptom, in the reader's own words, to its causes and a test for each."""

from dataclasses import dataclass
from html import escape

from handbook_lib.calculators._offers import Offers
from handbook_lib.calculators.declare import Answer, Calculator, Heading, Text
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.methods.vibration._symptoms import ranked

__all__ = ["CALCULATOR"]

_IN_FULL, _OFFERED = 2, 5
_COMMON = ("hot", "noisy", "vibrates", "chatter", "run-out", "play", "stiff", "finish", "rust")


@dataclass(frozen=True, repr=False)
class _Cause:
    """One cause with its test, and links to the plate and the chapter."""

    row: Row

    def __repr__(self) -> str:
        return f"  {self.row.text('cause')}. Test: {self.row.text('test')}."

    def _repr_html_(self) -> str:
        cause, test, chapter, plate, source = (
            escape(self.row.text(name)) for name in ("cause", "test", "chapter", "plate", "table")
        )
        links = f'Chapter: <a href="{chapter}.html">{chapter.replace("-", " ").capitalize()}</a>.'
        if plate:
            anchor = plate.lower().replace(" ", "-")
            links = f'Plate: <a href="damage.html#{anchor}">{plate}</a>. {links}'
        return (
            f"<p><b>{cause}.</b><br>To check: {test[0].lower()}{test[1:]}.<br>"
            f"<small>{links} Source: {source}.</small></p>"
        )


def _answer(words: str) -> Answer:
    hits = ranked(words)
    if not hits:
        opening = "Nothing here matches those words." if words else "Say what you notice."
        choices = [(word, "") for word in _COMMON]
        return Answer(f"{opening} Start from the nearest of these.", Offers("words", choices))
    names = list(dict.fromkeys(hit.row.text("symptom") for hit in hits))
    close = {hit.row.text("symptom") for hit in hits if hit.score > 0.75 * hits[0].score}
    shown = [name for name in names[:_IN_FULL] if name in close]
    items: list[object] = []
    for place, name in enumerate(shown):
        items.append(Heading(f"Or: {name[0].lower()}{name[1:]}") if place else None)
        items += map(_Cause, table("diagnosis", "symptoms").where(symptom=name))
    others = [(name, "") for name in names[len(shown) :][:_OFFERED]]
    more = Offers("words", others, "Or is it one of these?", listed=True) if others else None
    return Answer(f"Nearest symptom: {shown[0][0].lower()}{shown[0][1:]}.", *items, more)


CALCULATOR = Calculator(
    "symptoms",
    "From symptom to cause",
    [
        Text(
            "words",
            "What do you notice?",
            "gets hot after rebuild",
            lines=2,
            hint="In your own words: runout, backlash, whine, blue rings …",
        )
    ],
    _answer,
)
