"""Checks, through fontTools, that a font says what tables.fea does."""
import sys

from fontTools.ttLib import TTFont

font = TTFont(sys.argv[1])
name = font["name"].getDebugName


def expect(table, **fields):
    for field, want in fields.items():
        assert getattr(table, field) == want, (field, getattr(table, field), want)


expect(font["head"], fontRevision=2.125)
assert name(5).startswith("Version 2.125")
expect(font["hhea"], ascent=901, descent=-202, lineGap=3)
expect(font["vhea"], ascent=404, descent=-405, lineGap=6)
assert (font["vmtx"]["a"], font["vmtx"]["b"]) == ((990, 150), (1000, 101))
assert "VORG" not in font or (font["VORG"]["a"], font["VORG"]["b"]) == (850, 801)
assert [str(font["name"].getName(*key)) for key in [(9, 3, 1), (9, 1, 0), (256, 3, 1, 0x407)]] == ["Café ü", "Café", "Aufrecht"]
expect(font["OS/2"], version=5, fsType=4, ulUnicodeRange1=1 | 1 << 9, ulUnicodeRange2=1 << 27, ulCodePageRange1=1 | 1 << 17,
       ulCodePageRange2=1 << 31, achVendID="ABCD", sTypoAscender=801, sTypoDescender=-199, sTypoLineGap=7, usWinAscent=1008,
       usWinDescent=309, sxHeight=410, sCapHeight=611, usWeightClass=350, usWidthClass=3)
expect(font["OS/2"].panose, bFamilyType=2, bXHeight=9)

gdef = font["GDEF"].table
expect(gdef.GlyphClassDef, classDefs=dict(a=1, b=1, g=2, h=2, m=3, n=3, c=4))
expect(gdef.AttachList.AttachPoint[0], PointIndex=[1, 3])
g, h = gdef.LigCaretList.LigGlyph
assert [caret.Coordinate for caret in g.CaretValue] == [150, 300] and h.CaretValue[0].CaretValuePoint == 2

scripts = font["BASE"].table.HorizAxis.BaseScriptList.BaseScriptRecord
values = {s.BaseScriptTag: s.BaseScript.BaseValues for s in scripts}
assert [(tag, v.DefaultIndex, [c.Coordinate for c in v.BaseCoord]) for tag, v in values.items()] == [("hani", 0, [-110, 5]), ("latn", 1, [-120, 0])]

stat = font["STAT"].table
middling, stout = stat.AxisValueArray.AxisValue
expect(middling, Flags=2, NominalValue=400, RangeMinValue=300, RangeMaxValue=500)
expect(stout, Flags=0, Value=700)
ids = stat.ElidedFallbackNameID, stat.DesignAxisRecord.Axis[0].AxisNameID, middling.ValueNameID, stout.ValueNameID
assert [name(n) for n in ids] == ["Plain", "Heft", "Middling", "Stout"]

size = font["GPOS"].table.FeatureList.FeatureRecord[0].Feature.FeatureParams
expect(size, DesignSize=10.5, SubfamilyID=2, RangeStart=8, RangeEnd=13.9)
assert name(size.SubfamilyNameID) == "Text"
