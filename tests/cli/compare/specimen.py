"""A small font that has a rule of every kind, built with any one thing changed."""
import copy

from fontTools import ttLib
from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

CHARACTERS = {ord(c): c for c in "AVTWafilo"} | {
    0x20: "space", 0x301: "acute", 0x323: "dotbelow", 0x5D0: "alef", 0x5D1: "bet", 0x2665: "heart"}
UNENCODED = "f_i f_l a.sc f.sc i.sc o.sc o.alt1 o.alt2 l.fina a.locl heart.0 heart.1 unused".split()

# Lengths are in braces, so that they can be scaled.
FEATURES = """
languagesystem DFLT dflt; languagesystem latn dflt; languagesystem latn TRK;
languagesystem hebr dflt;
markClass acute <anchor {50} {500}> @TOP; markClass dotbelow <anchor {50} {0}> @BELOW;
table GDEF { GlyphClassDef [A V T W a f i l o], [f_i f_l], [acute dotbelow], ; } GDEF;
feature locl { script latn; language TRK; sub a by a.locl; } locl;
feature smcp { sub [a f i o] by [a.sc f.sc i.sc o.sc]; } smcp;
feature liga { lookupflag IgnoreMarks; sub f i by f_i; sub f l by f_l; } liga;
feature salt { sub o from [o.alt1 o.alt2]; } salt;
feature ss01 { sub W by V V; } ss01;
feature ss02 { rsub T a' T by a.sc; } ss02;
feature calt { sub [a o] [A V] l' space by l.fina; } calt;
feature kern {
    pos A V {-80}; pos a.sc T {-35}; pos alef bet <{-30} 0 {-30} 0>;
    pos [T W] [a o] {-60}; pos [T W] [i l] {-20};
    lookup in_context { pos f' {25} space T; } in_context;
} kern;
feature cpsp { pos [A V] <{5} 0 {10} 0>; } cpsp;
feature curs {
    lookupflag RightToLeft;
    pos cursive alef <anchor {400} {0}> <anchor {0} {40}>;
} curs;
feature mark {
    pos base [a o] <anchor {250} {520}> mark @TOP <anchor {250} {-10}> mark @BELOW;
    pos base A <anchor {300} {720}> mark @TOP;
    pos ligature f_i <anchor {150} {730}> mark @TOP ligComponent <anchor {450} {740}> mark @TOP;
} mark;
feature mkmk { pos mark acute <anchor {50} {700}> mark @TOP; } mkmk;
"""


class Specimen:
    def __init__(self):
        self.order = [".notdef", *CHARACTERS.values(), *UNENCODED]
        self.characters = dict(CHARACTERS)
        self.variants = [(ord("o"), 0xFE00, "o.alt1")]
        self.points = {name: [(40, 0), (60 + 7 * i, 300 + 13 * i), (331 + 5 * i, 97), (290, -9)]
                       for i, name in enumerate(self.order)}
        self.points["space"] = []
        # Twins, of which only one kerns.
        self.points["o.sc"] = self.points["a.sc"]
        self.advances = {name: 0 if name in ("acute", "dotbelow") else 605 for name in self.order}
        self.vertical_advances = dict.fromkeys(self.order, 1000)
        self.lengths = dict(ascent=800, lineGap=90, sTypoDescender=-200, usWinAscent=900)
        self.features = FEATURES
        self.layers = [("heart.0", 0), ("heart.1", 1)]
        self.palettes = [[(1, 0, 0, 1), (0, 0, 1, 1)], [(0, 1, 0, 1), (0, 0, 0, 1)]]
        self.kern_pairs = None
        self.family, self.em, self.has_names, self.dropped = "Specimen", 1000, True, []
        self.has_extensions = False

    def but(self, **members):
        changed = copy.deepcopy(self)
        for name, value in members.items():
            old = getattr(changed, name)
            setattr(changed, name, old | value if isinstance(old, dict) else value)
        return changed

    def rule(self, old, new):
        assert self.features.count(old) == 1, old
        return self.but(features=self.features.replace(old, new))

    def scaled(self, length):
        return round(length * self.em / 1000)

    def glyph(self, name):
        pen = TTGlyphPen(None)
        for i, (x, y) in enumerate(self.points[name]):
            (pen.lineTo if i else pen.moveTo)((self.scaled(x), self.scaled(y)))
        if self.points[name]:
            pen.closePath()
        return pen.glyph()

    def add_features(self, font):
        parts = self.features.replace("{ ", "<< ").replace("{\n", "<<\n").split("{")
        text = parts[0] + "".join(
            f"{self.scaled(int(n))}{rest}" for n, rest in (p.split("}", 1) for p in parts[1:]))
        text = text.replace("<<", "{")
        if self.has_extensions:
            text = text.replace("lookup in_context", "lookup in_context useExtension")
        addOpenTypeFeaturesFromString(font, text)

    def add_kern_table(self, font):
        font["kern"] = table = ttLib.newTable("kern")
        pairs = ttLib.getTableModule("kern").KernTable_format_0()
        pairs.coverage, pairs.kernTable = 1, self.kern_pairs
        table.version, table.kernTables = 0, [pairs]

    def build(self):
        builder = FontBuilder(self.em)
        length = {name: self.scaled(value) for name, value in self.lengths.items()}
        builder.setupGlyphOrder(self.order)
        builder.setupCharacterMap({c: g for c, g in self.characters.items() if g}, self.variants)
        builder.setupGlyf({name: self.glyph(name) for name in self.order})
        builder.setupHorizontalMetrics(
            {g: (self.scaled(self.advances[g]), self.scaled(40)) for g in self.order})
        builder.setupHorizontalHeader(ascent=length["ascent"], lineGap=length["lineGap"])
        builder.setupVerticalMetrics(
            {g: (self.scaled(self.vertical_advances[g]), 0) for g in self.order})
        builder.setupVerticalHeader()
        builder.setupNameTable(dict(familyName=self.family, styleName="Regular"), mac=False)
        builder.setupOS2(sTypoDescender=length["sTypoDescender"], usWinAscent=length["usWinAscent"])
        builder.setupPost(keepGlyphNames=self.has_names)
        builder.setupCOLR({"heart": self.layers})
        builder.setupCPAL(self.palettes)
        self.add_features(builder.font)
        if self.kern_pairs:
            self.add_kern_table(builder.font)
        for tag in self.dropped:
            del builder.font[tag]
        return builder

    def save(self, path):
        self.build().save(path)
        return path

    def save_variable(self, path, heaviest=900, bold=700, swell=40, named="Bold"):
        """At its heaviest, a point of `o` has moved right by `swell`."""
        from fontTools.ttLib.tables.TupleVariation import TupleVariation
        builder = self.build()
        builder.setupFvar([("wght", 100, 400, heaviest, "Weight")],
                          [dict(location={"wght": bold}, stylename=named)])
        deltas = [(0, 0), (0, 0), (swell, 0)] + [(0, 0)] * 5
        builder.setupGvar({"o": [TupleVariation({"wght": (0, 1, 1)}, deltas)]})
        builder.save(path)
        return path
