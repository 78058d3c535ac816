"""How long a fill of grease lasts."""

from handbook_lib._base.bounds import unmeasured
from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import NoDataError, choice, number
from handbook_lib.methods import speeds
from handbook_lib.methods._general import general_table
from handbook_lib.methods.lubrication._common import (
    given_speed,
    given_temperature,
    stated_anywhere,
)
from handbook_lib.result import Result, given

_NSK = "NSK catalogues, wide-range synthetic grease"


def grease_life(
    s: BearingSet,
    speed: float,
    *,
    temperature: float,
    load: float | None = None,
    factor: float | None = None,
) -> Result:
    """An estimate of the mean life in h of a wide-range synthetic grease, by NSK's formula.

    log t = 6.12 − 1.4·r − (0.018 − 0.006·r)·T, where r is the speed over the set's attainable
    speed with grease, at least 0.25, and T the ``temperature`` in °C, at least 70. It holds up to
    r = 1, 130 °C and an equivalent ``load`` on one bearing, in N, of C/10. The makers' own graphs
    are not in this book. ``factor`` is as in ``speeds.attainable``.

    >>> from handbook_lib import lookup
    >>> grease_life(lookup("7016 CV"), 5500, temperature=70)
    about 23 000 h
    """
    s = as_set(s)
    n, degrees = given_speed(speed, turning=False), given_temperature(temperature)
    limit = speeds.attainable(s, factor=factor).named(symbol="n_max")
    highest_load = Result(s.bearing.dynamic_rating / 10, "N")
    critical = stated_anywhere("grease_ring_temperature").number("value")
    notes = [
        "The grease life is a mean life, by NSK's formula: about half the fills fail sooner. "
        "Use it to compare designs, and confirm it by test."
    ]
    if load is None:
        notes.append(
            Remark(f"The formula holds up to a load of C/10, here {highest_load} on a bearing.")
        )
    elif number("load", load, "N", at_least=0) > highest_load:
        notes.append(f"The load is above C/10 = {highest_load}, outside the formula's range.")
    if n > limit:
        notes.append("The speed is above the limit for grease, outside the formula's range.")
    if degrees > 130:
        notes.append("The temperature is above 130 °C, outside the formula's range.")
    if degrees < 70:
        notes.append(Remark("The formula gives no credit for running below 70 °C."))
    if degrees > critical:
        notes.append(
            f"SNFA finds that grease ages fast once a ring measures over {figure(critical)} °C, "
            "because the contacts are much hotter than the probe."
        )
    r = Result(
        max(n / limit, 0.25),
        name="share of the grease speed, at least 0.25",
        symbol="f_spd",
        formula="max(n / n_max, 0.25)",
        inputs=[n, limit],
        source=_NSK,
    )
    t = Result(
        max(degrees, 70),
        "°C",
        name="temperature, at least 70 °C",
        symbol="T_g",
        formula="max(T, 70)",
        inputs=[degrees],
        source=_NSK,
    )
    exponent = Result(
        6.12 - 1.4 * r - (0.018 - 0.006 * r) * t,
        name="logarithm of the life",
        symbol="f_log",
        formula="6.12 − 1.4 · f_spd − (0.018 − 0.006 · f_spd) · T_g",
        inputs=[r, t],
        source=_NSK,
    )
    return Result(
        10**exponent,
        "h",
        name="mean grease life",
        symbol="L_g",
        formula="10^f_log",
        inputs=[exponent],
        source=_NSK,
        notes=notes,
        basis="estimate",
        bounds=unmeasured(exponent),
    )


def _condition(argument: str, level: object, symbol: str) -> Result:
    rows = {
        r.text("level"): r for r in general_table("regreasing_factors").where(condition=argument)
    }
    level = choice(argument, level, rows)
    row = rows[level]
    return row.result("factor", symbol, f"factor for {row.text('causes')}: {level}")


def _warmth(temperature: object) -> Result:
    degrees = given_temperature(temperature)
    coolest, *others = general_table("regreasing_temperature")
    if degrees < coolest.number("to"):
        row = coolest
    elif degrees <= others[-1].number("to"):
        row = next(row for row in others if degrees <= row.number("to"))
    else:
        raise NoDataError(
            f"{degrees} is outside {coolest.source}, which goes up to {others[-1].text('to')} °C."
        )
    return Result(
        row.number("factor"),
        name="factor for temperature",
        symbol="f_temp",
        inputs=[degrees],
        source=row.source,
    )


def regreasing_factor(
    *, temperature: float, environment: str = "low", application: str = "low"
) -> Result:
    """What is left of the basic regreasing interval in service: SNR's Te·Ta·Tt.

    ``environment`` rates dust, damp and condensation, and ``application`` a vertical shaft,
    vibration and impacts, each as ``low``, ``medium`` or ``high``. ``temperature`` is up to 120 °C.

    >>> regreasing_factor(temperature=80, environment="high", application="medium")
    0.32
    """
    dirt = _condition("environment", environment, "f_env")
    duty = _condition("application", application, "f_app")
    warmth = _warmth(temperature)
    return Result(
        dirt * duty * warmth,
        name="regreasing factor",
        symbol="f_reg",
        formula="f_env · f_app · f_temp",
        inputs=[dirt, duty, warmth],
        source=dirt.source,
    )


def regreasing_interval(
    base: float | None = None,
    *,
    temperature: float,
    environment: str = "low",
    application: str = "low",
) -> Result:
    """Hours between regreasings: the ``base`` interval in h times ``regreasing_factor`` (SNR).

    SNR reads the base interval from a graph that this book lacks, so it must be given.

    >>> regreasing_interval(10_000, temperature=50, environment="medium")
    8 000 h
    """
    factor = regreasing_factor(
        temperature=temperature, environment=environment, application=application
    )
    if base is None:
        raise NoDataError(
            "The graph of the basic regreasing interval is not in this book. Give it in hours, "
            "from the maker or from your own records.",
            argument="base",
        )
    basic = given("base", base, "h", "t_base", name="basic regreasing interval", above=0)
    return Result(
        basic * factor,
        "h",
        name="regreasing interval",
        symbol="t_reg",
        formula="t_base · f_reg",
        inputs=[basic, factor],
        source=factor.source,
        notes=["SNR asks that the interval be confirmed by test."],
    )
