#!/usr/bin/python3
"""Writes test-font.ttf with fontTools: a variable font with a feature and a colour glyph, which Debian's base lacks."""
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables.TupleVariation import TupleVariation


def box(left, right, top):
    pen = TTGlyphPen(None)
    pen.moveTo((left, 0))
    for corner in (left, top), (right, top), (right, 0):
        pen.lineTo(corner)
    pen.closePath()
    return pen.glyph()


boxes = {".notdef": (0, 10, 10), "I": (100, 200, 700), "I.small": (100, 200, 400), "flag": (0, 500, 500),
         "flag.back": (0, 500, 500), "flag.front": (0, 250, 500)}
font = FontBuilder(1000)
font.setupGlyphOrder(list(boxes))
font.setupCharacterMap({ord("I"): "I", ord("F"): "flag"})
font.setupGlyf({name: box(*sides) for name, sides in boxes.items()})
font.setupHorizontalMetrics({name: (500, sides[0]) for name, sides in boxes.items()})
font.setupHorizontalHeader(ascent=800, descent=-200)
font.setupNameTable({"familyName": "Spandrel Test", "styleName": "Regular"})
font.setupOS2()
font.setupPost()
font.setupFvar([("wght", 400, 400, 900, "Weight")], [])
# At its heaviest the stem is three times as wide, and the advance grows as much. The last four points are the metrics.
wider = [(0, 0), (0, 0), (200, 0), (200, 0), (0, 0), (200, 0), (0, 0), (0, 0)]
font.setupGvar({"I": [TupleVariation({"wght": (0, 1, 1)}, wider)]})
font.setupCOLR({"flag": [("flag.back", 0), ("flag.front", 0xFFFF)]}, version=0)
font.setupCPAL([[(1, 0, 0, 1)]])
font.addOpenTypeFeatures('feature ss01 { featureNames { name "Short"; }; sub I by I.small; } ss01;')
font.save(Path(__file__).with_name("test-font.ttf"))
