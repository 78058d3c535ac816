"""What the form calls the keys of a design file. A key that is not here goes by its own name."""

# The parts of the form, in their order.
TITLES = {
    "spindle": "Shaft",
    "axis": "Screw and slide",
    "supports": "Bearings and fits",
    "duty_cycle": "Duty cycle",
    "moves": "Moves",
    "loads": "Belts and steady loads",
    "masses": "Masses",
    "cooling": "Cooling",
    "lubricant": "Lubricant",
    "wanted": "What you ask of it",
}
NOUNS = {"masses": "mass"}
ABOUT = {
    "sections": "Sections from the nose, in mm",
    "loads": "These act in every step. Positions are from the nose.",
    "masses": "Tool, chuck, pulley or rotor. They lower the frequencies; their weight is no load.",
    "moves": "Each is from rest to rest. The cycle starts where the last one ends.",
}
# By key, or by the table and the key.
LABELS = {
    "outer": "Outer ⌀",
    "inner": "Bore ⌀",
    "spindle.speed": "Top speed",
    "spindle.material": "Shaft material",
    "ambient": "Room",
    "jacket": "Coolant jacket",
    "viscosity_at_40": "Viscosity at 40 °C",
    "viscosity_at_100": "Viscosity at 100 °C",
    "wanted.frequency": "Bending frequency",
    "wanted.pressure": "Contact pressure",
    "wanted.temperature": "Running temperature",
    "duty_cycle.position": "Tool position",
    "duty_cycle.file": "Duty cycle file",
    "sheet": "Worksheet",
    "decimal": "Decimal mark",
    "columns": "Column headings",
    "source": "Catalogue",
    "reverse": "Turned round",
    "sleeve": "In a sliding sleeve",
    "radial": "Radial load",
    "axial": "Axial load",
    "inertia": "Inertia about a diameter",
    "polar_inertia": "Inertia about the axis",
    "max_temperature": "Highest temperature",
    "wanted.orbit": "Orbit from unbalance",
    "wear": "Factor for wear",
    "centred": "Centred over the work",
    "ball_count": "Balls in a row",
    "pair_preload": "Preload of a pair",
    "pair_stiffness": "Axial stiffness of a pair",
    "max_axial_load": "Highest axial load",
    "to": "To position",
    "pretension": "Pre-tension",
    "ends": "How the ends are held",
}
HINTS = {
    "supports.position": "Nose to front face",
    "duty_cycle.position": "Negative: ahead of the nose",
    "share": "Of the time: 60 % or 2 h",
    "axial": "Positive pushes inwards",
    "radial_stiffness": "At the nose; the tool has less",
    "life": "Empty: 20 000",
    "ambient": "Empty: 20",
    "housing_stiffness": "Empty: rigid",
    "motor_loss": "Of a built-in motor",
    "helix": "Empty: straight teeth, no pull",
    "milling.feed": "For each tooth",
    "turning.feed": "For each turn",
    "drilling.feed": "For each turn",
    "turning.diameter": "Of the work",
    "belt.diameter": "Of the spindle's pulley",
    "belt.speed": "The lowest at that power",
    "axis.length": "Between the supports",
    "axis.mass": "Of the slide and its load",
    "start": "Of the stroke; empty: centred",
    "nut_stiffness": "With its bracket",
    "warm_share": "Of the time that it is so warm",
    "incline": "90 hangs from the driven end",
    "moves.force": "Against the motion",
    "cleanliness": "Such as normal or high",
    "jacket": "Empty for none",
    "arrangement": "Such as <> or <<>",
    "preload": "A class, or N",
    "shaft_interference": "On the diameter",
    "housing_interference": "Negative is clearance",
    "clearance": "Rollers; negative is preload",
    "spacer": "One, or a list: [5, 20]",
    "temperature_difference": "Shaft over housing, in place of the heat model",
    "spindle.temperature_rise": "Housing over 20 °C",
    "axis.temperature_rise": "Screw over bed",
    "still_air": "No frame takes heat",
    "columns": 'Typed as { axial = "Fz" }',
    "load_factors": "Typed as [e, X, Y, Y0]",
    "source": "Where two print the same code",
    "balance_grade": "Such as G2.5",
    "wear": "1 fresh, 1.5 worn",
    "loads.angle": "From the cutting load",
}
# What an empty choice stands for.
EMPTY = {
    "mounting": "(locating)",
    "lubrication": "(grease)",
    "measured_on": "(outer ring)",
    "reverse": "(only on springs)",
    **dict.fromkeys(("material", "housing_material"), "(steel)"),
}
# In view although they are empty.
USUAL = {
    *("inner", "spindle.speed", "lubrication", "arrangement", "preload", "mounting"),
    *("shaft_interference", "housing_interference", "share", "radial", "axial", "force"),
    *("ambient", "jacket", "motor_loss", "viscosity_at_40", "viscosity_at_100", "cleanliness"),
    *("life", "radial_stiffness", "axial_stiffness", "pretension", "mass", ".name"),
    "helix",
}
# Where a cut or a belt gives the load, these go.
DISPLACED = {
    "belt": ("radial",),
    **dict.fromkeys(("turning", "milling", "drilling"), ("radial", "axial")),
}


def label(key: str, table: str = "") -> str:
    """What stands over the entry of a key in a table."""
    return LABELS.get(f"{table}.{key}", LABELS.get(key, key.replace("_", " ").capitalize()))


def noun(key: str) -> str:
    """What one row of a list, or an inner table, is called."""
    return NOUNS.get(key, key.removesuffix("s").replace("_", " "))
