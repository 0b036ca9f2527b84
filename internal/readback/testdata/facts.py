"""Prints, as a line of JSON for each font, what fontTools reads of all that package readback reads.

The input is a line of JSON for each font: its path, and the locations and glyph IDs to measure.
A fact is a text, or a list of numbers.
"""
import json
import sys
import zlib

from fontTools.pens.areaPen import AreaPen
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont
from fontTools.varLib.models import normalizeLocation, piecewiseLinearMap
from fontTools.varLib.varStore import VarStoreInstancer


def table(font, tag):
    return font[tag].table if tag in font else None


def english(font, name):
    return str(font["name"].getName(name, 3, 1, 0x409) or font["name"].getDebugName(name) or "")


def lookups(layout):
    """The subtables of each lookup, taken out of their extensions."""
    found = layout.LookupList.Lookup if layout and layout.LookupList else []
    return [[getattr(s, "ExtSubTable", s) for s in lookup.SubTable] for lookup in found]


def systems(layout):
    """Each script, language, and index of a feature in it. A language system starts with the index None."""
    for script in layout.ScriptList.ScriptRecord if layout and layout.ScriptList else []:
        named = [(r.LangSysTag.rstrip(), r.LangSys) for r in script.Script.LangSysRecord]
        for language, system in [("", script.Script.DefaultLangSys)] + named:
            for index in [None, system.ReqFeatureIndex] + system.FeatureIndex if system else []:
                if index != 0xFFFF:
                    yield script.ScriptTag.rstrip(), language, index


def variations(layout):
    found = getattr(layout, "FeatureVariations", None)
    return found.FeatureVariationRecord if found else []


class Classes(dict):
    """The glyphs of each class, among some glyphs."""

    def __init__(self, definition, glyphs):
        for glyph in glyphs:
            self.setdefault(definition.classDefs.get(glyph, 0) if definition else 0, []).append(glyph)

    def __missing__(self, _):
        return []


def context_rules(s, order):
    """Each rule's backtrack, input, lookahead and calls."""
    field = lambda of, *names: next((getattr(of, n) for n in names if hasattr(of, n)), [])
    calls = lambda of: field(of, "SubstLookupRecord", "PosLookupRecord")
    if s.Format == 3:
        sets = lambda *names: [c.glyphs for c in field(s, *names)]
        yield sets("BacktrackCoverage"), sets("InputCoverage", "Coverage"), sets("LookAheadCoverage"), calls(s)
        return
    if s.Format == 1:
        first = lambda i: [s.Coverage.glyphs[i]]
        before = middle = after = lambda glyph: [glyph]
    else:
        members = lambda among, *names: Classes(field(s, *names), among).__getitem__
        first, middle = (members(among, "InputClassDef", "ClassDef") for among in (s.Coverage.glyphs, order))
        before, after = members(order, "BacktrackClassDef"), members(order, "LookAheadClassDef")
    kinds = [chain + kind for chain in ("", "Chain") for kind in ("Sub", "Pos")]
    for i, rules in enumerate(field(s, *(k + end for k in kinds for end in ("RuleSet", "ClassSet")))):
        for r in field(rules, *(k + end for k in kinds for end in ("Rule", "ClassRule"))):
            inputs = [first(i)] + [middle(x) for x in field(r, "Input", "Class")]
            yield [before(x) for x in field(r, "Backtrack")], inputs, [after(x) for x in field(r, "LookAhead")], calls(r)


def adjusts(value):
    return any(vars(value).values()) if value else False


def rules(s, order):
    """Each rule's sequence, output and calls."""
    kind = type(s).__name__
    if "Context" in kind:
        for before, inputs, after, calls in context_rules(s, order):
            yield before[::-1] + inputs + after, [], [(len(before) + c.SequenceIndex, c.LookupListIndex) for c in calls]
    elif kind == "SingleSubst":
        yield from (([[a]], [b], []) for a, b in s.mapping.items())
    elif kind in ("MultipleSubst", "AlternateSubst"):
        yield from (([[a]], b, []) for a, b in (s.mapping if kind == "MultipleSubst" else s.alternates).items())
    elif kind == "LigatureSubst":
        yield from (([[g] for g in [a] + l.Component], [l.LigGlyph], []) for a, all in s.ligatures.items() for l in all)
    elif kind == "ReverseChainSingleSubst":
        before, after = ([c.glyphs for c in part] for part in (s.BacktrackCoverage[::-1], s.LookAheadCoverage))
        yield from ((before + [[a]] + after, [b], []) for a, b in zip(s.Coverage.glyphs, s.Substitute))
    elif kind == "SinglePos":
        yield [s.Coverage.glyphs], [], []
    elif kind == "PairPos" and s.Format == 1:
        yield from (([[a], [r.SecondGlyph]], [], []) for a, all in zip(s.Coverage.glyphs, s.PairSet) for r in all.PairValueRecord)
    elif kind == "PairPos":
        firsts, seconds = Classes(s.ClassDef1, s.Coverage.glyphs), Classes(s.ClassDef2, order)
        for i, row in enumerate(s.Class1Record):
            yield from (([firsts[i], seconds[j]], [], []) for j, r in enumerate(row.Class2Record) if adjusts(r.Value1) or adjusts(r.Value2))
    elif kind == "CursivePos":
        having = lambda name: [g for g, r in zip(s.Coverage.glyphs, s.EntryExitRecord) if getattr(r, name)]
        yield [having("ExitAnchor"), having("EntryAnchor")], [], []
    else:
        bases, marks, records = attachment(s)
        yield from (([bases, [g for g, r in zip(marks, records) if r.Class == c]], [], []) for c in {r.Class for r in records})


def attachment(s):
    if hasattr(s, "Mark1Array"):
        return s.Mark2Coverage.glyphs, s.Mark1Coverage.glyphs, s.Mark1Array.MarkRecord
    return (getattr(s, "BaseCoverage", None) or s.LigatureCoverage).glyphs, s.MarkCoverage.glyphs, s.MarkArray.MarkRecord


def layout_facts(font, facts):
    order, ids = font.getGlyphOrder(), font.getReverseGlyphMap()
    features, languages = {}, set()
    for tag in ("GSUB", "GPOS"):
        layout, uses = table(font, tag), {}
        for script, language, index in systems(layout):
            languages.add(f"{script}/{language}")
            if index is not None:
                record = layout.FeatureList.FeatureRecord[index]
                varied = [s.Feature for v in variations(layout) for s in v.FeatureTableSubstitution.SubstitutionRecord if s.FeatureIndex == index]
                for lookup in (i for feature in [record.Feature] + varied for i in feature.LookupListIndex):
                    uses.setdefault(lookup, set()).add(f"{record.FeatureTag.rstrip()}/{script}/{language}")
                parameters = record.Feature.FeatureParams
                name = getattr(parameters, "UINameID", 0) or getattr(parameters, "FeatUILabelNameID", 0)
                features[record.FeatureTag.rstrip()] = features.get(record.FeatureTag.rstrip()) or name and english(font, name) or ""
        for i, subtables in enumerate(lookups(layout)):
            # A set stands for itself by its size and its sum, and a lookup by the sum of its rules' checksums.
            texts = [
                " ".join([f"{len(glyphs)}:{sum(map(ids.get, glyphs))}" for glyphs in sequence] + [f">{ids[g]}" for g in output] + ["%d@%d" % c for c in calls])
                for s in subtables for sequence, output, calls in rules(s, order) if all(sequence)
            ]
            facts[f"{tag} {i} rules"] = [len(texts), sum(zlib.crc32(text.encode()) for text in texts)]
            facts[f"{tag} {i} uses"] = " ".join(sorted(uses.get(i, [])))
    facts["language systems"] = " ".join(sorted(languages))
    facts.update((f"feature {tag}", name) for tag, name in features.items())


class Face:
    def __init__(self, font, location):
        self.font, self.axes = font, font["fvar"].axes if "fvar" in font else []
        limits = {a.axisTag: (a.minValue, a.defaultValue, a.maxValue) for a in self.axes}
        self.at = normalizeLocation({tag.ljust(4): value for tag, value in location.items()}, limits)
        for tag, segments in font["avar"].segments.items() if "avar" in font else []:
            self.at[tag] = piecewiseLinearMap(self.at[tag], segments)
        self.at = {tag: round(value * 16384) / 16384 for tag, value in self.at.items()}
        self.glyphs = font.getGlyphSet(location=self.at, normalized=True) if self.axes else font.getGlyphSet()
        self.gpos = lookups(table(font, "GPOS"))

    def delta(self, tag, index):
        return VarStoreInstancer(table(self.font, tag).VarStore, self.axes, self.at)[index]

    def varied(self, record, name, device):
        device = getattr(record, device, None)
        varies = device and device.DeltaFormat == 0x8000
        return getattr(record, name, 0) + (self.delta("GDEF", device.StartSize << 16 | device.EndSize) if varies else 0)

    def metrics(self):
        os2, hhea, mvar = self.font["OS/2"], self.font["hhea"], table(self.font, "MVAR")
        values = [os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap] if os2.fsSelection & 128 else [hhea.ascent, hhea.descent, hhea.lineGap]
        values += [os2.sCapHeight, os2.sxHeight] if os2.version >= 2 else [self.top(c) for c in "Hx"]
        deltas = {r.ValueTag: self.delta("MVAR", r.VarIdx) for r in mvar.ValueRecord} if mvar else {}
        return [value + deltas.get(tag, 0) for value, tag in zip(values, ["hasc", "hdsc", "hlgp", "cpht", "xhgt"])]

    def top(self, character):
        glyph = self.font.getBestCmap().get(ord(character))
        return self.measures(glyph)[4] if glyph else 0

    def shown(self, glyph):
        gsub = table(self.font, "GSUB")
        holds = lambda c: c.FilterRangeMinValue <= self.at[self.axes[c.AxisIndex].axisTag] <= c.FilterRangeMaxValue
        for variation in [v for v in variations(gsub) if not v.ConditionSet or all(map(holds, v.ConditionSet.ConditionTable))][:1]:
            for s in variation.FeatureTableSubstitution.SubstitutionRecord:
                plain = gsub.FeatureList.FeatureRecord[s.FeatureIndex]
                for i in s.Feature.LookupListIndex:
                    if plain.FeatureTag in ("rvrn", "rclt") and i not in plain.Feature.LookupListIndex:
                        glyph = lookups(gsub)[i][0].mapping.get(glyph, glyph)
        return glyph

    def measures(self, name):
        """The advance, the box, and the area in square ems times a thousand."""
        glyph, bounds, area = self.glyphs[name], BoundsPen(self.glyphs), AreaPen(self.glyphs)
        glyph.draw(bounds)
        glyph.draw(area)
        return [glyph.width, *(bounds.bounds or [0] * 4), 1000 * abs(area.value) / self.font["head"].unitsPerEm ** 2]

    def kern_in(self, subtables, left):
        amounts = {}
        for s in subtables:
            if type(s).__name__ != "PairPos" or left not in s.Coverage.glyphs:
                continue
            if s.Format == 1:
                for r in s.PairSet[s.Coverage.glyphs.index(left)].PairValueRecord:
                    amounts.setdefault(r.SecondGlyph, self.varied(r.Value1, "XAdvance", "XAdvDevice"))
                continue
            row = [self.varied(r.Value1, "XAdvance", "XAdvDevice") for r in s.Class1Record[s.ClassDef1.classDefs.get(left, 0)].Class2Record]
            return {**{right: row[c] for c, glyphs in Classes(s.ClassDef2, self.font.getGlyphOrder()).items() if row[c] for right in glyphs}, **amounts}
        return amounts

    def kerning(self, left):
        layout, scripts, amounts = table(self.font, "GPOS"), {}, {}
        for script, language, index in systems(layout):
            record = index is not None and layout.FeatureList.FeatureRecord[index]
            if record and not language and record.FeatureTag == "kern" and record.Feature.LookupListIndex:
                scripts.setdefault(script, set()).update(record.Feature.LookupListIndex)
        for indexes in scripts.values():
            found = [self.kern_in(self.gpos[i], left) for i in indexes]
            for right in set().union(*found):
                amounts.setdefault(right, sum(pairs.get(right, 0) for pairs in found))
        for subtable in self.font["kern"].kernTables if not scripts and "kern" in self.font else []:
            amounts.update((b, amounts.get(b, 0) + value) for (a, b), value in subtable.kernTable.items() if a == left)
        return {right: amount for right, amount in amounts.items() if amount}

    def attachments(self, base):
        point = lambda a: complex(self.varied(a, "XCoordinate", "XDeviceTable"), self.varied(a, "YCoordinate", "YDeviceTable"))
        origins = {}
        for s in (s for subtables in self.gpos for s in subtables[::-1] if type(s).__name__ in ("MarkBasePos", "MarkMarkPos")):
            bases, marks, records = attachment(s)
            if base in bases:
                i = bases.index(base)
                anchors = s.BaseArray.BaseRecord[i].BaseAnchor if hasattr(s, "BaseArray") else s.Mark2Array.Mark2Record[i].Mark2Anchor
                origins.update((mark, point(anchors[r.Class]) - point(r.MarkAnchor)) for mark, r in zip(marks, records) if anchors[r.Class])
        return origins


def font_facts(path, locations, glyphs):
    font = TTFont(path)
    order, ids, name = font.getGlyphOrder(), font.getReverseGlyphMap(), lambda i: english(font, i)
    facts = {"family": name(16) or name(1), "style": name(17) or name(2), "version": name(5), "em": [font["head"].unitsPerEm]}
    facts["glyphs"] = [len(order)]
    if "CFF " in font or font["post"].formatType == 2:
        facts["names"] = " ".join(order)
    facts["characters"] = " ".join(f"{code:X}:{ids[glyph]}" for code, glyph in sorted(font.getBestCmap().items()) if ids[glyph])
    for i, a in enumerate(font["fvar"].axes if "fvar" in font else []):
        facts[f"axis {i} {a.axisTag.rstrip()} {name(a.axisNameID)}"] = [a.minValue, a.defaultValue, a.maxValue]
    for i, instance in enumerate(font["fvar"].instances if "fvar" in font else []):
        facts[f"instance {i} {name(instance.subfamilyNameID)}"] = list(instance.coordinates.values())
    layout_facts(font, facts)
    for n, location in enumerate(locations):
        face = Face(font, location or {})
        facts[f"location {n} metrics"] = face.metrics()
        for glyph in glyphs:
            at, kerns, marks = f"location {n} glyph {glyph}", face.kerning(order[glyph]), face.attachments(order[glyph])
            facts[f"{at} measures"] = face.measures(face.shown(order[glyph]))
            facts[f"{at} kerning"] = [x for g in sorted(kerns, key=ids.get) for x in (ids[g], kerns[g])]
            facts[f"{at} marks"] = [x for g in sorted(marks, key=ids.get) for x in (ids[g], marks[g].real, marks[g].imag)]
    return facts


for line in sys.stdin:
    facts = font_facts(**json.loads(line))
    print(json.dumps({key: {"text" if isinstance(value, str) else "numbers": value} for key, value in facts.items()}))
