"""How near the answers come to the truth. Each subject has a function `rows() -> Iterator[Row]`."""

SUBJECTS = {
    "fits": ["fits"],
    "recommendation": ["recommendation"],
    "unevenness": ["unevenness"],
    "means": ["means"],
    "long_term": ["long_term.errors"],
    "months": ["long_term.months"],
    "heights": ["shear.back_tests"],
    "hours": ["hours"],
    "exceedance": ["exceedance"],
    "extremes": ["extremes", "extremes_peer"],
}
