"""page.py BURIN: the page of --html, as headless Chromium shows it."""
import html
import json
import os
import re
import subprocess
import sys

from chromium import headless
from specimen import Specimen

BURIN = sys.argv[1]
FAMILY = '<img src=x onerror="document.title=1">&amp;</h1>'
GLYPH = "<script>a</script>"

# Opens the pages in frames, clicks each label, and writes down what can then be seen.
DRIVER = """<!DOCTYPE html>
<iframe src="changes.html" width="1200" height="800"></iframe><iframe src="freetype.html"></iframe>
<script>
function pixels(image) {
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
    canvas.drawImage(image, 0, 0);
    return canvas.getImageData(0, 0, image.naturalWidth, image.naturalHeight).data;
}
function describe(page) {
    const all = selector => [...page.querySelectorAll(selector)];
    const views = {};
    for (const label of all('nav label')) {
        label.click();
        const shown = all('section:first-child img').filter(image => image.checkVisibility());
        views[label.textContent] = shown.map(image => {
            const {x, y, width} = image.getBoundingClientRect();
            return {name: image.alt, box: [x, y, width]};
        });
    }
    const sections = all('section').map(section => {
        const [before, after, difference] = [...section.querySelectorAll('img')].map(pixels);
        return {heading: section.querySelector('h2').lastChild.textContent,
                differs: before.some((level, i) => level != after[i]),
                is_marked: difference.some(level => level < 255)};
    });
    return {title: page.title, heading: page.querySelector('h1').textContent, views, sections,
            outcome: page.querySelector('.outcome').textContent,
            scripts: all('script').length,
            outside: all('[src], [href]').map(e => e.getAttribute('src') || e.getAttribute('href'))
                         .filter(to => !to.startsWith('data:') && !page.getElementById(to.slice(1)))};
}
onload = () => document.body.textContent =
    JSON.stringify([...document.querySelectorAll('iframe')].map(f => describe(f.contentDocument)));
</script>"""


def look():
    with open("driver.html", "w") as driver:
        driver.write(DRIVER)
    shown = subprocess.run(
        headless("--allow-file-access-from-files", "--dump-dom", f"file://{os.getcwd()}/driver.html"),
        capture_output=True, text=True, check=True)
    return json.loads(html.unescape(re.search("<body>(.*)</body>", shown.stdout, re.S)[1]))


old = Specimen()
old = old.but(order=old.order + [GLYPH], points={GLYPH: old.points["A"][:3]}, advances={GLYPH: 500},
              vertical_advances={GLYPH: 1000}, family=FAMILY)
new = old.rule("{-80}", "{-130}").rule("sub f l by f_l;", "").but(
    advances={GLYPH: 600}, lengths={"ascent": 820}, points={"o": old.points["T"]})
for status, words in ((1, [new.save("new.ttf"), "--against", old.save("old.ttf"), "--html=changes.html"]),
                      (0, ["--text=Og", "--html=freetype.html"])):
    assert subprocess.run([BURIN, "compare", *words], capture_output=True).returncode == status
changes, freetype = look()

assert changes["title"] == changes["heading"] == f"{FAMILY} Regular against old.ttf", changes
assert changes["outcome"].startswith("FAIL: 4 changes"), changes
headings = [section["heading"] for section in changes["sections"]]
assert [h for h in headings if not h.startswith("shape of")] == [
    "ligature (liga) of `f` `l`: `f_l` → `f` `l`",
    f"advance of `{GLYPH}`: 500 → 600",
    "kerning of `A` `V`: -80 → -130",
    "ascender: 800 → 820"], headings
assert len(headings) == 5 and "U+006F o" in headings[0] + headings[1], headings
assert freetype["outcome"].startswith("PASS") and len(freetype["sections"]) == 2, freetype

for page, sides in (changes, ["Before", "After"]), (freetype, ["FreeType", "Burin"]):
    assert page["scripts"] == 0 and page["outside"] == [], page
    assert all(s["differs"] and s["is_marked"] for s in page["sections"]), page["sections"]
    names, views = sides + ["Difference"], page["views"]
    assert [image["name"] for image in views["Side by side"]] == names, views
    for name in names:
        assert views[name] == [{"name": name, "box": views[sides[0]][0]["box"]}], views
