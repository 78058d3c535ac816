"""A plain steel tube that overhangs two sets: by the hand formula, and bearing by bearing."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from handbook_lib._base.bounds import Follows
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.tables import table
from handbook_lib.errors import InputError, number
from handbook_lib.result import Result, given

_SOURCE = "overhung Timoshenko beam on two springs"


def shear_coefficient(bore_ratio: Any, poisson: float) -> Any:
    """Cowper's κ for a tube with this ratio of inner to outer diameter, or an array of them."""
    squared = (1 + bore_ratio**2) ** 2
    divisor = (7 + 6 * poisson) * squared + (20 + 12 * poisson) * bore_ratio**2
    return 6 * (1 + poisson) * squared / divisor


class Tube(NamedTuple):
    """A shaft's rigidity in bending (N·mm²) and in shear (N)."""

    bending: Result
    shear: Result


class Parts(NamedTuple):
    """The flexibility at the nose from each part in µm/kN, and the stiffness in N/µm."""

    shaft: Result
    front: Result
    rear: Result
    stiffness: Result


def _step(value: float, unit: str, name: str, equation: str, *inputs: Result) -> Result:
    symbol, formula = equation.split(" = ")
    return Result(
        value,
        unit,
        name=name,
        symbol=symbol,
        formula=formula,
        inputs=inputs,
        source=_SOURCE,
        basis="derived",
    )


def tube(diameter: float, bore: float) -> Tube:
    """A steel tube of these diameters in mm."""
    outer = given("diameter", diameter, "mm", "D_s", name="shaft diameter", above=0)
    inner = given("bore", bore, "mm", "d_s", name="shaft bore", at_least=0)
    if inner > 0.95 * outer:
        message = f"A bore of {inner} leaves no wall in a shaft of {outer}."
        raise InputError(message, argument="bore")
    steel = table("model", "materials").one(material="steel")
    modulus = steel.result("elastic_modulus", "E", "elastic modulus")
    poisson = steel.result("poisson_ratio", "ν_s", "Poisson's ratio")
    kappa = Result(
        shear_coefficient(inner / outer, poisson),
        name="shear coefficient",
        symbol="f_shear",
        source="Cowper's formula for a tube",
        basis="derived",
    )
    return Tube(
        _step(
            modulus * math.pi * (outer**4 - inner**4) / 64,
            "N·mm²",
            "bending rigidity",
            "S_b = E · π · (D_s^4 − d_s^4) / 64",
            *(modulus, outer, inner),
        ),
        _step(
            kappa * modulus * math.pi * (outer**2 - inner**2) / (8 * (1 + poisson)),
            "N",
            "shear rigidity",
            "S_s = f_shear · E · π · (D_s² − d_s²) / (8 · (1 + ν_s))",
            *(kappa, modulus, outer, inner, poisson),
        ),
    )


def parts(shaft: Tube, overhang: float, span: float, front: Result, rear: Result) -> Parts:
    """The nose of a shaft with this ``overhang`` and ``span`` in mm, on springs in N/µm."""
    a = given("overhang", overhang, "mm", "a", above=0, at_most=5000)
    b = given("span", span, "mm", "b", above=0, at_most=50_000)
    front, rear = front.named(symbol="k_f"), rear.named(symbol="k_rear")
    found = (
        _step(
            1e6 * a * (a + b) * (a / (3 * shaft.bending) + 1 / (b * shaft.shear)),
            "µm/kN",
            "flexibility from the shaft",
            "h_s = 10^6 · a · (a + b) · (a / (3 · S_b) + 1 / (b · S_s))",
            *(a, b, *shaft),
        ),
        _step(
            1000 * (1 + a / b) ** 2 / front,
            "µm/kN",
            "flexibility from the front bearings",
            "h_f = 1000 · (1 + a / b)² / k_f",
            *(a, b, front),
        ),
        _step(
            1000 * (a / b) ** 2 / rear,
            "µm/kN",
            "flexibility from the rear bearings",
            "h_b = 1000 · (a / b)² / k_rear",
            *(a, b, rear),
        ),
    )
    equation = "k = 1000 / (h_s + h_f + h_b)"
    return Parts(
        *found, _step(1000 / sum(found), "N/µm", "stiffness at the nose", equation, *found)
    )


def best_span(shaft: Tube, overhang: float, front: Result, rear: Result) -> Result:
    """The span at which ``parts`` is stiffest: the one positive root of b³ = p·b + q."""
    a = given("overhang", overhang, "mm", "a", above=0, at_most=5000)

    def root(front: float, rear: float) -> float:
        p = 3 * shaft.bending * (2e-3 / (a * front) + 1 / shaft.shear)
        q = 6e-3 * shaft.bending * (1 / front + 1 / rear)
        span = math.sqrt(p) + q ** (1 / 3)
        # The start is above the root and the cubic is convex there.
        for _ in range(12):
            span -= (span**3 - p * span - q) / (3 * span**2 - p)
        return float(span)

    return Result(
        root(front, rear),
        "mm",
        name="span for most stiffness",
        symbol="b_opt",
        inputs=(a, *shaft, front.named(symbol="k_f"), rear.named(symbol="k_rear")),
        source=f"{_SOURCE}, at the least flexibility",
        basis="derived",
        bounds=Follows(root, (front, rear)),
    )


class Place(NamedTuple):
    """One bearing, in mm behind the middle of its set, and its share of the set's stiffness."""

    balls: float
    load_centre: float
    share: float


def places(s: BearingSet, spacer: float = 0) -> list[Place]:
    """The bearings of a set with its first group ahead, and ``spacer`` mm between the groups."""
    layout, found = s.arrangement, []
    gap = number("spacer", spacer, "mm", at_least=0, at_most=5000) * layout.opposed
    groups = [(s.bearing, layout.first, -1), (s.opposing, layout.second, 1)]
    # Each ball is as stiff as the cube root of its load, which the bearings of a group share.
    total = sum(count ** (2 / 3) for _, count, _ in groups)
    edge = -(sum(bearing.width * count for bearing, count, _ in groups) + gap) / 2
    for bearing, count, lean in groups[:: -1 if layout.face_to_face else 1]:
        reach = bearing.mean_diameter / 2 * math.tan(math.radians(bearing.contact_angle))
        for _ in range(count):
            middle = edge + bearing.width / 2
            found.append(Place(middle, middle + lean * reach, count ** (-1 / 3) / total))
            edge += bearing.width
        edge += gap
    return found


def by_load_centres(
    shaft: Tube,
    overhang: float,
    span: float,
    sets: tuple[Sequence[Place], Sequence[Place]],
    springs: tuple[Result, Result],
) -> Result:
    """The stiffness at the nose in N/µm, with each bearing a spring at its own load centre.

    The reactions are those that balance the force with the least strain energy (Castigliano).
    """
    a = given("overhang", overhang, "mm", "a", above=0, at_most=5000)
    b = given("span", span, "mm", "b", above=0, at_most=50_000)
    # The force, then each bearing: where it acts on the shaft, and where its line meets the axis.
    points = [(0.0, 0.0)]
    for middle, own in zip((a, a + b), sets, strict=True):
        points += [(middle + place.balls, middle + place.load_centre) for place in own]
    end, bending, shear = max(points)[0], float(shaft.bending), float(shaft.shear)

    def influence(one: tuple[float, float], two: tuple[float, float]) -> float:
        start = max(one[0], two[0])
        p, q, length = start - one[1], start - two[1], end - start
        return length * ((p * q + (p + q) * length / 2 + length**2 / 3) / bending + 1 / shear)

    def stiffness(*rates: float) -> float:
        rows = [[influence(one, two) for two in points] + [1, one[1]] for one in points]
        shares = [k * place.share for k, own in zip(rates, sets, strict=True) for place in own]
        for index, rate in enumerate(shares, 1):
            rows[index][index] += 1e-3 / rate
        rows += [[row[column] for row in rows] + [0, 0] for column in (-2, -1)]
        # Eliminating every reaction, and the two conditions of balance, leaves the flexibility.
        for pivot in range(1, len(rows)):
            for row in (rows[0], *rows[pivot + 1 :]):
                ratio = row[pivot] / rows[pivot][pivot]
                row[:] = [x - ratio * y for x, y in zip(row, rows[pivot], strict=True)]
        return 1e-3 / rows[0][0]

    return Result(
        stiffness(*map(float, springs)),
        "N/µm",
        name="stiffness at the nose, with each bearing at its load centre",
        symbol="k_c",
        inputs=(a, b, *shaft, springs[0].named(symbol="k_f"), springs[1].named(symbol="k_rear")),
        source="Timoshenko beam on one spring for each bearing",
        basis="derived",
        bounds=Follows(stiffness, springs),
    )
