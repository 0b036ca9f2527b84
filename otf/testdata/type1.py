"""Read a Type 1 font with fontTools and FreeType, and compare it with the .otf of the same font.

    type1.py FONT.pfb FONT.otf GLYPH-AT-200
"""
import sys

import freetype
from fontTools import t1Lib
from fontTools.pens.recordingPen import RecordingPen
from fontTools.ttLib import TTFont

pfb, otf, coded = sys.argv[1:]


def drawing(glyph):
    pen = RecordingPen()
    glyph.draw(pen)
    return pen.value, glyph.width


ours, reference = t1Lib.T1Font(pfb), TTFont(otf)
top = reference["CFF "].cff.topDictIndex[0]
glyphs = ours.getGlyphSet()  # runs the font program
for name, glyph in reference.getGlyphSet().items():
    assert drawing(glyphs[name]) == drawing(glyph), name
assert ours["Encoding"][200] == coded, ours["Encoding"][200]
assert ours["FontName"] == reference["name"].getDebugName(6)
assert list(ours["FontBBox"]) == top.FontBBox
assert list(ours["Private"]["BlueValues"]) == top.Private.BlueValues

face = freetype.Face(pfb)
assert face.units_per_EM == reference["head"].unitsPerEm
assert face.family_name.decode() == top.FamilyName, face.family_name
face.set_pixel_sizes(0, 13)
for index in range(face.num_glyphs):
    face.load_glyph(index, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_NO_AUTOHINT)
