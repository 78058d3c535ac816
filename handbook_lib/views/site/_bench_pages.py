"""The front page's box and picture, and the page that the box leads to."""

from handbook_lib.calculators import find
from handbook_lib.calculators.figures.spindle import whole_spindle
from handbook_lib.views._form import form_html
from handbook_lib.views.site._listing import raw


def code_box() -> str:
    """A plain form, so that it leads on before any script has loaded."""
    return raw(
        '<form class="hb-ask hb-calculator" action="bench.html" autocomplete="off" role="search" '
        'aria-label="Your bearing"><div class="hb-field"><label><span>Type the code on your '
        'bearing</span><input type="text" name="bench.designation" required spellcheck="false" '
        'autocapitalize="characters" enterkeyhint="go" placeholder="B7014-C-T-P4S-UL"></label>'
        "</div><button>Look up</button>"
        '<small class="hb-hint">Any maker, with any spacing. No code left to read? Type its size, '
        "as 35x62x14.</small></form>"
    )


def picture() -> str:
    """The drawing on the front page."""
    return raw(whole_spindle()._repr_html_())


def bench() -> str:
    """The bench calculator with its example."""
    declared = find("bench")
    return raw(form_html(declared, declared.run()))
