"""fealib.py FONT FILE.fea...: compiles each file onto the font with fontTools, as FILE.fea.ttf, unless it is refused."""
import logging
import sys

from fontTools.feaLib.builder import addOpenTypeFeatures
from fontTools.feaLib.error import FeatureLibError
from fontTools.ttLib import TTFont

logging.disable(logging.WARNING)
for path in sys.argv[2:]:
    font = TTFont(sys.argv[1])
    try:
        addOpenTypeFeatures(font, path)
    except FeatureLibError:
        continue
    font.save(path + ".ttf")
