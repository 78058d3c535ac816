"""All that a rebuilder needs to know of one code, on one page."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from handbook_lib._base.text import caveats
from handbook_lib._render.display import Missing
from handbook_lib.calculators._bearing_field import MOUNTINGS
from handbook_lib.calculators._bench import roller_topics, topics
from handbook_lib.calculators._bench.entries import Section, guarded
from handbook_lib.calculators._bench.job import Job, fitted, is_unit
from handbook_lib.calculators._bench.page import Action, Caution, Page, Topic
from handbook_lib.calculators._bench.sheet import sheet
from handbook_lib.calculators._offers import Offers
from handbook_lib.calculators._set_fields import LUBRICATION, set_fields, typed_preload
from handbook_lib.calculators._words import in_words, marked_as_estimate, without_choices
from handbook_lib.calculators.declare import Calculator, Choice, Entered, Number, Text
from handbook_lib.calculators.designation import headline
from handbook_lib.calculators.figures.mounting import fitting_drawing
from handbook_lib.calculators.figures.rollers import taper_drawing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.designations import Designation, by_size, decode
from handbook_lib.catalogue.designations.reading import normalised, read
from handbook_lib.catalogue.grammar.code import titled
from handbook_lib.catalogue.grammar.maker import GENERIC
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.errors import InputError, NoDataError, Question

__all__ = ["CALCULATOR"]

_NO_SPACER = "Only separate bearings that face each other have a spacer that sets the preload."
_YOURS = "Your set, speed and preload"


def _items(section: Section, unfolded: bool = False) -> list[object]:
    first = section.entries[0].cautions if section.entries else []
    advice = " ".join(dict.fromkeys(filter(None, [section.advice, *first])))
    topic = Topic(section.title, section.answer, advice, unfolded)
    return [topic, section.entries, section.extras]


def _readings(code: Designation | None, s: BearingSet) -> Iterator[object]:
    """What is in doubt about the code itself."""
    if code is not None:
        yield [Caution(in_words(note)) for note in caveats(code.notes) if note in s.notes]
        if code.choices:
            yield Offers("designation", code.choices, "Is it another maker's?")


def _mounting(entered: Entered, s: BearingSet, chosen: bool) -> list[object]:
    """The arrangements to choose from, where the code leaves that open."""
    if entered.sheet or is_unit(s):
        return []
    code, extras = read(str(entered))
    if code.count != 1 and code.arrangement is not None:
        return []
    chosen = chosen or extras.arrangement is not None
    choices = [
        (symbols, name)
        for name, symbols in MOUNTINGS.items()
        if code.count in (None, 1, len(symbols))
    ]
    advice = ""
    if not chosen and s.count > 1:
        advice = "The code does not say so. Choose another arrangement if yours differs."
    elif not chosen:
        advice = "If it is part of a set, choose the arrangement."
    offers = Offers("arrangement", choices, chosen=str(s.arrangement))
    return [Topic("Mounted as", s.arrangement.name, advice), offers]


def _without_figures(code: Designation, error: InputError | NoDataError) -> Page:
    asked = Offers("designation", error.choices) if isinstance(error, Question) else None
    field = error.argument if error.argument in ("arrangement", "preload") else ""
    labels = {"arrangement": "Arrangement", "preload": "Preload"}
    return Page(
        headline(code, None),
        Caution(in_words(without_choices(error), labels)),
        asked,
        Action(f"Enter the {field}", field) if field else None,
        Action("Enter the data sheet's figures", "designation.bore"),
        _items(guarded("The code", topics.meaning, code, None), unfolded=True),
        None if asked else _items(guarded("Replacements", topics.replacements, code, None), True),
    )


def _roller_page(code: Designation, text: str, speed: float | None) -> Page:
    words = f"{code.text if code.maker == GENERIC else titled(code)}: {code.bore:g} mm bore, "
    words += "cylindrical rollers, for radial load alone."
    try:
        b = lookup(text, estimate=True)
    except NoDataError as error:
        return Page(words, Caution(str(error)))
    assert isinstance(b, RollerBearing)
    return Page(
        marked_as_estimate(words) if b.value("dynamic_rating").basis == "estimate" else words,
        [Caution(note) for note in caveats(b.notes)],
        taper_drawing(b, height=150) if b.tapered else None,
        [_items(section) for section in roller_topics.sections(code, b, speed)],
    )


def page(
    entered: Entered,
    arrangement: str | None = None,
    preload: str | float | None = None,
    speed: float | None = None,
    lubrication: str | None = None,
    target: str | float | None = None,
    ball_count: int | None = None,
    ball_diameter: float | None = None,
) -> Page:
    """The bench page. The command ``show`` prints the same."""
    try:
        code = None if entered.sheet or not entered else decode(str(entered))
    except Question as question:
        if not (question.choices and by_size.size_in(normalised(entered))):
            raise
        return Page(without_choices(question), Offers("designation", question.choices, listed=True))
    if code is not None and code.kind == "roller":
        return _roller_page(code, str(entered), speed)
    try:
        s = fitted(entered, arrangement, preload)
    except (InputError, NoDataError) as error:
        typed = {"arrangement": arrangement, "preload": preload}.get(error.argument or "")
        if code is None or (isinstance(error, InputError) and typed is not None):
            raise
        return _without_figures(code, error)
    job = Job.of(s, speed, lubrication, plain=entered.plain)
    if target is not None and (s.spring or is_unit(s)):
        job = replace(job, change=Missing("", _NO_SPACER))
    elif target is not None:
        job = Job.of(s, speed, lubrication, target, plain=entered.plain)
    printed = sheet(job)
    _, seats, spacers, grease, clamping, checks, running_in = printed.sections
    ask_speed = None if job.speed_given else Action("Enter your top speed", "speed")
    return Page(
        headline(code, s),
        _readings(code, s),
        [Caution(text) for text in job.warnings],
        fitting_drawing(s, title=printed.drawing.title, height=110),
        _mounting(entered, s, arrangement is not None),
        _items(guarded("The code" if code else "The bearing", topics.meaning, code, s)),
        _items(guarded("Replacements", topics.replacements, code, s)),
        _items(
            guarded("Preload", topics.preload_topic, job),
            unfolded=s.preload is None and not entered.sheet,
        ),
        _items(guarded("Speed", topics.speed, job)),
        [*_items(grease), ask_speed],
        _items(seats),
        _items(topics.spacer(spacers, job)),
        _items(replace(clamping, title="Torque")),
        [_items(replace(running_in, entries=[])), running_in.entries],
        ask_speed,
        _items(replace(checks, title="Checks")),
        _items(guarded("Defect frequencies", topics.frequencies, job, ball_count, ball_diameter)),
        Topic("Mounting sheet", "one A4 page, with boxes for what you measure"),
        Action("Print the sheet"),
        printed,
    )


def _answer(
    designation: Entered, arrangement: str, preload: str, target: str, **others: Any
) -> Page:
    layout = None if arrangement == "as coded" else arrangement
    wanted = typed_preload(target, "target")
    return page(designation, layout, typed_preload(preload), target=wanted, **others)


_CODE, _ARRANGEMENT, _PRELOAD = set_fields("7014 HV DB J84", "Code on the ring, or a size")
CALCULATOR = Calculator(
    "bench",
    "Your bearing",
    [
        _CODE,
        *(
            field.folded(_YOURS)
            for field in (
                _ARRANGEMENT,
                Number("speed", "Top speed", None, "r/min", blank="the set's limit"),
                Choice("lubrication", "Lubrication", LUBRICATION),
                _PRELOAD,
                Text("target", "Grind a spacer for", hint="A class, or a force.").of_the_bearing(),
                Number("ball_count", "Balls in a row", None, integer=True).of_the_bearing(),
                Number("ball_diameter", "Ball diameter", None, "mm").of_the_bearing(),
            )
        ),
    ],
    _answer,
)
