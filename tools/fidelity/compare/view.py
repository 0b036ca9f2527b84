"""Reads a Request, as a line of JSON, and a font; writes the View that FreeType and HarfBuzz have of it."""

import io
import json
import os
import subprocess
import sys
import tempfile

import freetype
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

PRIVATE = 0xF0000
# Outlines are read at so many 64ths of a pixel to the unit, as unscaled ones are rounded.
FINE = 64


def give_every_glyph_a_character(data, names, path):
    font = TTFont(io.BytesIO(data), recalcBBoxes=False)
    table = CmapSubtable.newSubtable(12)
    table.platformID, table.platEncID, table.language = 3, 10, 0
    table.cmap = {PRIVATE + i: name for i, name in enumerate(names)}
    font["cmap"].tables = [table]
    font.save(path)


def shape(path, at, lines):
    variations = ",".join(f"{tag}={value}" for tag, value in at.items())
    text = "".join("".join(chr(PRIVATE + i) for i in line) + "\n" for line in lines)
    command = ["hb-shape", "--no-glyph-names", "--output-format=json", "--variations=" + variations, "--text-file=-", path]
    return [json.loads(line) for line in subprocess.run(command, input=text.encode(), stdout=subprocess.PIPE, check=True).stdout.splitlines()]


def contours(face, glyph):
    paths = []

    def point(p):
        return {"X": p.x / FINE, "Y": p.y / FINE}

    def move(p, _):
        paths.append([[point(p)]])

    def draw(*points):
        paths[-1].append([paths[-1][-1][-1]] + [point(p) for p in points[:-1]])

    face.load_glyph(glyph, freetype.FT_LOAD_NO_HINTING | freetype.FT_LOAD_NO_BITMAP)
    face.glyph.outline.decompose(move_to=move, line_to=draw, conic_to=draw, cubic_to=draw)
    return [{"Segments": path[1:], "Closed": True} for path in paths]


request = json.loads(sys.stdin.buffer.readline())
data, at = sys.stdin.buffer.read(), request["At"] or {}
with tempfile.TemporaryDirectory() as folder:
    path = os.path.join(folder, "font.ttf")
    give_every_glyph_a_character(data, request["Names"], path)
    *alone, line = shape(path, at, [[i] for i in range(len(request["Names"]))] + [request["Text"]])

face = freetype.Face(io.BytesIO(data))
face.set_char_size(face.units_per_EM * FINE)
if at:
    face.set_var_design_coords([at[axis.tag.strip()] for axis in face.get_variation_info().axes])
json.dump({
    "Glyphs": [{"Outline": contours(face, glyphs[0]["g"]), "Advance": glyphs[0]["ax"]} for glyphs in alone],
    "Line": [{"ID": g["g"], "Offset": {"X": g["dx"], "Y": g["dy"]}, "Advance": g["ax"]} for g in line],
}, sys.stdout)
