"""Prints each glyph of a font or a UFO as fontTools reads it, scaled to an em of 1000, in JSON."""
import json
import sys

from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont


class SegmentPen(BasePen):
    def __init__(self, glyphs, scale):
        super().__init__(glyphs)
        self.scale, self.contours = scale, []

    def add(self, *points):
        points = [self._getCurrentPoint(), *points]
        self.contours[-1].append([{"X": x * self.scale, "Y": y * self.scale} for x, y in points])

    _lineTo = _curveToOne = _qCurveToOne = add

    def _moveTo(self, point):
        self.contours.append([])

    def _endPath(self):
        self.contours.pop()


if sys.argv[1].endswith(".ufo"):
    import defcon

    glyphs = defcon.Font(sys.argv[1])
    em = glyphs.info.unitsPerEm
else:
    font = TTFont(sys.argv[1])
    glyphs, em = font.getGlyphSet(), font["head"].unitsPerEm

drawn = []
for name in sorted(glyphs.keys()):
    pen = SegmentPen(glyphs, 1000 / em)
    glyphs[name].draw(pen)
    drawn.append({"Name": name, "Advance": glyphs[name].width * 1000 / em, "Contours": pen.contours})
json.dump(drawn, sys.stdout)
