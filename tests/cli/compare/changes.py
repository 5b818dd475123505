"""changes.py BURIN: each single change to a font is caught and named, and a mere re-saving is not."""
import json
import subprocess
import sys
import xml.etree.ElementTree as ElementTree

from specimen import Specimen

BURIN, FONTS = sys.argv[1:]
BASE = Specimen()


def run(*words):
    return subprocess.run([BURIN, "compare", *words], capture_output=True, text=True)


def compare(*words):
    """The report, with the set of its failing verdicts and the list of its failures' messages."""
    done = run(*words, "--json")
    assert done.stdout and not done.stderr, (words, done.stderr)
    report = json.loads(done.stdout)
    failing = ("differs", "color_differs", "missing", "unreadable")
    changes = report["layout"]["changes"] if report["layout"] else []
    glyphs = [w for w in report["worst"] if w["verdict"] in failing]
    report["failed"] = {c["verdict"] for c in changes + glyphs}
    report["said"] = [c["message"] for c in changes] + ["shape of " + w["name"] for w in glyphs]
    assert report["pass"] == (not report["failed"]) and done.returncode == 1 - report["pass"], words
    return report


def passes(*words):
    report = compare(*words)
    assert report["pass"], (words, report["said"])
    return report


def fails(verdicts, message, *words):
    report = compare(*words)
    assert report["failed"] == set(verdicts.split()), (message, report["failed"], report["said"])
    assert message in report["said"], (message, report["said"])
    return report


def refuses(message, *words):
    done = run(*words)
    assert done.returncode > 0 and message in done.stderr, (words, done.stderr)


def nudged(name):
    (x, y), *rest = BASE.points[name][1:]
    return {name: [BASE.points[name][0], (x, y + 9), *rest]}


SMALL_CAPS = "feature smcp { sub [a f i o] by [a.sc f.sc i.sc o.sc]; } smcp;"
CHANGES = [
    ("differs", "shape of o", BASE.but(points=nudged("o"))),
    ("differs", "shape of f_i", BASE.but(points=nudged("f_i"))),
    ("missing", "shape of unused", BASE.but(order=BASE.order[:-1])),
    ("color_differs", "shape of heart", BASE.but(layers=[("heart.0", 1), ("heart.1", 0)])),
    ("color_differs", "shape of heart", BASE.but(layers=[("space", 0)])),
    ("color_differs", "shape of heart", BASE.but(palettes=[BASE.palettes[0]] * 2)),
    ("color_differs", "shape of heart", BASE.but(dropped=["COLR", "CPAL"])),
    ("advance", "advance of `o`: 605 → 905", BASE.but(advances={"o": 905})),
    ("advance", "advance of `space`: 605 → 606", BASE.but(advances={"space": 606})),
    ("advance", "vertical advance of `a`: 1000 → 900", BASE.but(vertical_advances={"a": 900})),
    ("metrics", "ascender: 800 → 1200", BASE.but(lengths={"ascent": 1200})),
    ("metrics", "line gap: 90 → 0", BASE.but(lengths={"lineGap": 0})),
    ("metrics", "typographic descender: -200 → -250", BASE.but(lengths={"sTypoDescender": -250})),
    ("metrics", "Windows ascent: 900 → 901", BASE.but(lengths={"usWinAscent": 901})),
    ("character_map", "glyph for U+0057: `W` → none", BASE.but(characters={ord("W"): None})),
    ("character_map", "glyph for U+1F600: none → `o`", BASE.but(characters={0x1F600: "o"})),
    ("character_map", "glyph for U+0057: `W` → `V`", BASE.but(characters={ord("W"): "V"})),
    ("character_map", "glyph for U+006F U+FE00: `o.alt1` → `o.alt2`",
     BASE.but(variants=[(ord("o"), 0xFE00, "o.alt2")])),
    ("kerning", "kerning of `A` `V`: -80 → -81", BASE.rule("{-80}", "{-81}")),
    ("kerning", "kerning of `V` `A`: 0 → -70", BASE.rule("pos A V", "pos V A {-70}; pos A V")),
    ("kerning", "kerning of `a.sc` `T`: -35 → 0", BASE.rule("pos a.sc T {-35};", "")),
    ("kerning", "kerning of `W` `o`: -60 → -20",
     BASE.rule("[a o] {-60}; pos [T W] [i l]", "[a] {-60}; pos [T W] [i l o]")),
    ("kerning", "kerning of `f` `space` `T`: 25 → 45", BASE.rule("{25}", "{45}")),
    ("kerning", "kerning of `alef` `bet`: -30 → -50", BASE.rule("0 {-30} 0>", "0 {-50} 0>")),
    ("ligature", "ligature (liga) of `f` `l`: `f_l` → `f` `l`", BASE.rule("sub f l by f_l;", "")),
    ("ligature", "ligature (liga) of `l` `l`: `l` `l` → `f_l`",
     BASE.rule("sub f l by", "sub l l by f_l; sub f l by")),
    ("ligature", "ligature (liga) of `f` `acute` `i`: `f_i` `acute` → `f` `acute` `i`",
     BASE.rule("IgnoreMarks", "UseMarkFilteringSet [acute]")),
    ("kerning", "kerning of `A` `acute` `V`: 0 → -80",
     BASE.rule("pos A V {-80};", "lookupflag IgnoreMarks; pos A V {-80};")),
    ("mark", "place of the mark `acute` on `A`: (250, 220) → (250, 260)",
     BASE.rule("{720}", "{760}")),
    ("mark", "place of the mark `dotbelow` on `o`: (200, -10) → (180, -10)",
     BASE.rule("dotbelow <anchor {50}", "dotbelow <anchor {70}")),
    ("mark", "place of the mark `acute` on `acute`: (0, 200) → (0, 150)",
     BASE.rule("{700}", "{650}")),
    ("mark", "place of the mark `acute` in `f` `acute` `i`: (100, 230) → (100, 280)",
     BASE.rule("{730}", "{780}")),
    ("mark kerning ligature feature", "class of `W`: not a mark → a mark",
     BASE.rule("T W a f i l o], [f_i f_l], [", "T a f i l o], [f_i f_l], [W ")),
    ("feature", "feature smcp on `i`: `i.sc` → `i`",
     BASE.rule("[a f i o] by [a.sc f.sc i.sc o.sc]", "[a f o] by [a.sc f.sc o.sc]")),
    ("feature", "feature smcp on `f` `i`: `f.sc` `i.sc` → `f_i`",
     BASE.rule(SMALL_CAPS, "").rule("} liga;", "} liga;" + SMALL_CAPS)),
    ("feature", "feature salt=2 on `o`: `o.alt2` → `o.sc`", BASE.rule("o.alt2]", "o.sc]")),
    ("feature", "feature ss01 on `W`: `V` `V` → `V` `A`", BASE.rule("by V V", "by V A")),
    ("feature", "feature ss02 on `T` `a` `T`: `T` `a.sc` `T` → `T` `i.sc` `T`",
     BASE.rule("T by a.sc", "T by i.sc")),
    ("feature", "feature calt on `o` `V` `l` `space`: `o` `V` `l.fina` `space` → `o` `V` `l` `space`",
     BASE.rule("[a o] [A V] l'", "[a o] [A] l'")),
    ("feature", "feature locl on `a` in the language TRK: `a.locl` → `a`",
     BASE.rule("script latn; language TRK; sub a by a.locl;", "")),
    ("feature", "feature cpsp on `A`: 10 → 30", BASE.rule("0 {10} 0", "0 {30} 0")),
    ("feature", "feature curs on `alef` `alef`: (0, -40) → (0, -90)", BASE.rule("{40}", "{90}")),
    ("kerning mark feature", "kerning of `A` `V`: -80 → 0", BASE.but(dropped=["GPOS"])),
    ("ligature feature", "ligature (liga) of `f` `i`: `f_i` → `f` `i`", BASE.but(dropped=["GSUB"])),
]


def test_single_changes():
    for number, (verdicts, message, font) in enumerate(CHANGES):
        report = fails(verdicts, message, font.save("changed.ttf"), "--against", "saved")
        if number % 4 == 0:
            direct = compare("changed.ttf", "--against", "base.ttf", "--sizes=48")
            assert direct["against"] == "font" and direct["said"] == report["said"], message
    plain = BASE.but(dropped=["GPOS"], kern_pairs={("A", "V"): -80})
    fails("kerning", "kerning of `A` `V`: -80 → -60",
          plain.but(kern_pairs={("A", "V"): -60}).save("changed.ttf"),
          "--against", plain.save("plain.ttf"))
    with open(f"{FONTS}/c0648bt_.pfb", "rb") as font, open("bare.pfb", "wb") as without_metrics:
        without_metrics.write(font.read())
    report = compare("bare.pfb", "--against", f"{FONTS}/c0648bt_.pfb", "--sizes=8")
    assert "kerning of `P` `comma`: -259 → 0" in report["said"], report["said"]


def test_no_difference():
    reordered = BASE.but(order=BASE.order[:1] + BASE.order[:0:-1])
    nameless = reordered.but(has_names=False)
    for font in BASE, BASE.but(has_extensions=True), reordered, nameless:
        report = passes(font.save("same.ttf"), "--against", "saved", "--max-error=0")
        assert report["layout"]["samples"] > 50 and report["not_in_baseline"] == 0
    for em in 2048, 256:
        report = passes(nameless.but(em=em).save("same.ttf"), "--against", "base.ttf")
        assert "em has changed" in report["notes"][0]
    assert report["verdicts"]["rounding"] > 0

    # Under all those disguises, a change is still found, and laid to the right glyph.
    disguised = nameless.but(em=2000)
    fails("kerning", "kerning of #11 U+0054: -70 → 0",
          disguised.rule("pos a.sc T {-35};", "").save("changed.ttf"), "--against", "saved")
    report = fails("differs", "shape of ", disguised.but(points=nudged("f_i")).save("changed.ttf"),
                   "--against", "saved")
    assert report["worst"][0]["glyph"] == disguised.order.index("f_i") and len(report["said"]) == 1


def test_own_text():
    BASE.rule("{-80}", "{-99}").save("changed.ttf")
    message = 'text "WAVa", advance of `A`: 525 → 506'
    with open("words.txt", "w", encoding="utf-16") as words:
        words.write("fool\r\nWAVa\u05d0\u05d1\r\n")
    fails("kerning text", message, "changed.ttf", "--against", "saved", "--text-file=words.txt")
    report = fails("kerning text", message, "changed.ttf", "--against", "base.ttf", "--text=WAVa")
    assert report["sizes"][0]["glyphs"] > len(BASE.order)
    passes("base.ttf", "--save", "worded", "--text-file=words.txt", "--sizes=8")
    fails("kerning text", message, "changed.ttf", "--against", "worded")
    assert passes("changed.ttf", "--against", "saved", "--shapes-only")["layout"] is None


def test_instances():
    variable = BASE.save_variable("variable.ttf")
    assert passes(variable, "--instances=all", "--save=all", "--sizes=48")["instances"] == 4
    assert passes(variable, "--against=all")["instances"] == 4
    swollen = BASE.save_variable("swollen.ttf", swell=60)
    passes(swollen, "--against", variable)
    for old in "all", variable:
        report = fails("differs", "shape of o", swollen, "--against", old, "--instances=all")
        assert report["worst"][0]["instance"] == "wght maximum"
    report = fails("differs", "shape of o", BASE.save_variable("v.ttf", bold=800), "--against=all")
    assert report["worst"][0]["instance"] == "Bold"
    fails("variations", "instance Bold: present → none", BASE.save_variable("v.ttf", named="Fett"),
          "--against=all")
    fails("variations", "axis wght: 100 to 900, default 400 → 100 to 901, default 400",
          BASE.save_variable("v.ttf", heaviest=901), "--against", variable)

    # At 630 the point has moved by 18.4 units, which a static font has to round.
    points = list(BASE.points["o"])
    points[2] = (points[2][0] + 18, points[2][1])
    static = BASE.but(points={"o": points}).save("static.ttf")
    for new, old in (static, variable), (variable, static):
        passes(new, "--against", old, "--variations=wght=630", "--max-error=0")
        fails("differs", "shape of o", new, "--against", old, "--instance=Bold")
    report = passes("base.ttf", "--against", BASE.save_variable("v.ttf", bold=400, named="Regular"))
    assert "instance Regular" in report["notes"][0]
    refuses("is static", static, "--against", variable, "--instances=all")
    refuses("holds every instance", variable, "--against=all", "--instance=Bold")
    refuses("holds one instance", variable, "--against=saved", "--instances=all")


def test_junit_and_threads():
    family = "<b>&\"'</failure>"
    BASE.but(family=family, advances={"o": 905}, points=nudged("a")).save("changed.ttf")
    words = "changed.ttf", "--against", "saved"
    assert run(*words, "--junit=report.xml").returncode == 1
    suite = ElementTree.parse("report.xml").find("testsuite")
    failed = {c.get("name"): c.find("failure") for c in suite if c.find("failure") is not None}
    assert suite.get("name").startswith(family) and set(failed) == {"shapes", "advances"}
    assert (suite.get("tests"), suite.get("failures")) == (str(len(suite.findall("testcase"))), "2")
    assert failed["advances"].get("message") == "advance of `o`: 605 → 905"
    assert run(*words, "--jobs=1", "--html=-").stdout == run(*words, "--jobs=5", "--html=-").stdout


passes(BASE.save("base.ttf"), "--save", "saved", "--sizes=48")
for name, test in list(globals().items()):
    if name.startswith("test_"):
        test()
