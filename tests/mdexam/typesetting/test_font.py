import gzip
import html
import io
from importlib.metadata import distribution

from fontTools.ttLib import TTFont

import marking
from mdexam.builtin import bank_questions
from mdexam.typesetting.markup import render_latex, render_markdown

ADDRESS = "/fonts/stix-two-math.ttf"


def test_the_font_is_small_and_keeps_its_layout_rules_and_licence(client):
    plain = client.get(ADDRESS).content
    packed = client.get(ADDRESS, headers={"Accept-Encoding": "gzip"}).content
    assert gzip.decompress(packed) == plain
    assert len(packed) < 300_000
    font = TTFont(io.BytesIO(plain))
    assert font.getBestCmap()[ord("√")] in font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert "Open Font License" in font["name"].getDebugName(13)


def test_nothing_that_the_built_in_bank_shows_is_cut_from_the_font(client):
    shown = "𝑥𝐸ℎ𝜎𝜏𝜙𝜕"  # A browser swaps a lone letter for its italic.
    for spec in bank_questions().values():
        whole = marking.serve(marking.load_question(spec))
        for part in (whole, *whole.parts):
            shown += render_markdown(f"{part.text}\n\n{marking.model_text(part)}")
            for line in marking.worked_solution(part):
                shown += render_latex(f"{line.formula} {line.substitution} {line.result}")
    source = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    needed = set(map(ord, html.unescape(shown))) & set(TTFont(source).getBestCmap())
    assert needed <= set(TTFont(io.BytesIO(client.get(ADDRESS).content)).getBestCmap())
