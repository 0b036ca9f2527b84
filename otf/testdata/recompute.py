"""Read fonts with fontTools and FreeType, and recompute the fields that follow from others.

    recompute.py FONT...

A .woff2 file must hold the same font as the .ttf beside it.
"""
import io
import sys

import freetype
from fontTools.otlLib.maxContextCalc import maxCtxFont
from fontTools.pens.recordingPen import RecordingPen
from fontTools.ttLib import TTFont

DERIVED = {
    "head": "xMin yMin xMax yMax",
    "hhea": "advanceWidthMax minLeftSideBearing minRightSideBearing xMaxExtent numberOfHMetrics",
    "maxp": "numGlyphs maxPoints maxContours maxCompositePoints maxCompositeContours maxComponentElements maxComponentDepth",
    "OS/2": "xAvgCharWidth usFirstCharIndex usLastCharIndex usMaxContext ulUnicodeRange1 ulUnicodeRange2 ulUnicodeRange3 ulUnicodeRange4",
}


def derived(font):
    return {name: getattr(font[tag], name, None) for tag, names in DERIVED.items() for name in names.split()}


def check_fields(path):
    font = TTFont(path, checkChecksums=2)
    font.saveXML(io.StringIO())  # reads every field of every table
    written = derived(font)
    font["OS/2"].recalcAvgCharWidth(font)
    font["OS/2"].recalcUnicodeRanges(font)
    font["OS/2"].usMaxContext = maxCtxFont(font)
    if not font.getBestCmap():
        del written["usFirstCharIndex"], written["usLastCharIndex"]
    font.save(io.BytesIO())  # recomputes the rest
    wrong = {name: (value, derived(font)[name]) for name, value in written.items() if value != derived(font)[name]}
    assert not wrong, f"{path}: written and recomputed: {wrong}"

    face = freetype.Face(path)
    face.set_pixel_sizes(0, 12)
    for index, name in enumerate(font.getGlyphOrder()):
        face.load_glyph(index, freetype.FT_LOAD_PEDANTIC | freetype.FT_LOAD_NO_AUTOHINT)
        if "CFF " in font:
            charstring = font["CFF "].cff[0].CharStrings[name]
            charstring.draw(RecordingPen())
            assert charstring.width == font["hmtx"][name][0], f"{path}: {name} has two widths"


def check_woff2(path):
    packed, plain = TTFont(path), TTFont(path.removesuffix(".woff2") + ".ttf")
    assert packed.keys() == plain.keys(), path
    for tag in set(plain.reader.keys()) - {"head", "glyf", "loca"}:
        assert packed.reader[tag] == plain.reader[tag], f"{path}: {tag} differs"
    for name in plain.getGlyphOrder():
        assert packed["glyf"][name] == plain["glyf"][name], f"{path}: {name} differs"


for path in sys.argv[1:]:
    (check_woff2 if path.endswith(".woff2") else check_fields)(path)
