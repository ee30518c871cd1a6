"""Serve STIX Two Math out of the ziamath wheel. Browsers set MathML badly without it."""

import gzip
import io
from functools import cache
from importlib.metadata import distribution

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.vary import vary_on_headers

# The whole font is 800 kB to send, and this part of it under a third of that. Any other character
# is set in one of the device's own fonts.
_CHARACTERS = (
    "20-17f 2c6-2dd 300-33f 370-3ff",  # Latin, accents and Greek
    "2000-23ff 25a0-25cf 27c0-27ff 2a7d-2a7e",  # punctuation, arrows, operators and brackets
    "1d400-1d4cf 1d538-1d56b",  # bold, italic, script and double-struck letters
    "1d6a4-1d755 1d7ce-1d7d7",  # bold and italic Greek, and bold digits
)


@cache
def font_files() -> tuple[bytes, bytes]:
    """As it is, and compressed. This takes about a second, so the server does it as it starts."""
    from fontTools import subset, ttLib

    path = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    font, file = ttLib.TTFont(str(path), recalcTimestamp=False), io.BytesIO()
    # The names hold its licence.
    cutter = subset.Subsetter(subset.Options(hinting=False, layout_features=["*"], name_IDs=["*"]))
    cutter.populate(unicodes=subset.parse_unicodes(" ".join(_CHARACTERS)))
    cutter.subset(font)
    font.save(file)
    return file.getvalue(), gzip.compress(file.getvalue())


@login_not_required
@cache_control(public=True, max_age=365 * 24 * 3600, immutable=True)
@vary_on_headers("Accept-Encoding")
def maths_font(request: HttpRequest) -> HttpResponse:
    compressed = "gzip" in request.headers.get("Accept-Encoding", "")
    headers = {"Content-Encoding": "gzip"} if compressed else {}
    return HttpResponse(font_files()[compressed], content_type="font/ttf", headers=headers)
