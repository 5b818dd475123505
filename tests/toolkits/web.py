"""web.py BURIN FONTS: builds the web example, serves it, and uses it in headless Chromium."""
import http.server
import json
import os
import queue
import re
import shutil
import subprocess
import sys
import threading
from pathlib import Path

from chromium import headless
from fontTools.ttLib import TTFont

BURIN, FONTS, JUDGE = sys.argv[1], Path(sys.argv[2]), os.environ["JUDGE"]
ROOT, INTER, CANTARELL = FONTS.parent, FONTS / "Inter-roman.var.ttf", FONTS / "Cantarell-Regular.otf"
MARKUP = '<img src=x onerror="document.title=1">&amp;é'
LETTERS = "AQRefk4&"
posted = queue.Queue()


class Handler(http.server.SimpleHTTPRequestHandler):
    def do_POST(self):
        posted.put(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        self.send_response(204)
        self.end_headers()

    def log_message(self, *_):
        pass


def visit():
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        # With no GPU, WebGL runs in software only when asked.
        command = headless("--enable-unsafe-swiftshader", "--log-level=3",
                           f"http://127.0.0.1:{server.server_port}/driver.html")
        browser = subprocess.Popen(command)
        try:
            return posted.get(timeout=120)
        finally:
            browser.terminate()
            browser.wait()


def error_of(picture, *arguments):
    header = f"P5 {picture['width']} {picture['height']} 255\n"
    Path("judged.pgm").write_bytes(header.encode() + bytes(picture["green"]))
    error = float(subprocess.check_output([JUDGE, "judged.pgm", *map(str, arguments)]))
    print(*arguments, "is off by up to", error)
    return error


subprocess.run([ROOT / "examples/web/build.sh", "page", BURIN], check=True)
shutil.copy(Path(__file__).with_name("driver.html"), ".")
shutil.copy(CANTARELL, "cantarell.otf")
shutil.copy(ROOT / "README.md", "<img src=x>.txt")
named = TTFont(INTER)
for record in named["name"].names:
    record.string = MARKUP
named.save("named.ttf")

seen = visit()
assert "failure" not in seen, seen["failure"]
for step, shown in seen.items():
    assert (shown["errors"] != "") == (step == "refused"), (step, shown["errors"])
    assert (shown["title"], shown["images"], shown["kernel"]) == ("Burin", 0, "simd128"), step

resolved, ignored = seen["typed"]["resolved"], seen["typed"]["ignored"]
assert seen["typed"]["name"] == "Inter Regular" and seen["typed"]["axes"] == [["Weight", "400"]]
assert resolved["top"] == ignored["top"] and resolved["left"] + 3 * resolved["width"] <= ignored["left"]
assert resolved["zoom"] == ignored["zoom"] == 3
assert error_of(resolved, INTER, 44, LETTERS) <= 2 and error_of(ignored, INTER, 44, LETTERS) > 30

count = int(re.search(r"differ: (\d+)", seen["marked"]["difference"])[1])
assert ignored["coloured"] == seen["marked"]["resolved"]["coloured"] == 0
assert seen["marked"]["ignored"]["coloured"] == count > len(LETTERS)

assert seen["bold"]["axes"] == [["Weight", "800"]]
assert error_of(seen["bold"]["resolved"], INTER, 44, LETTERS, "wght=800") <= 2

assert seen["dropped"]["name"] == "Cantarell Regular" and seen["dropped"]["axes"] == []
assert seen["dropped"]["difference"].endswith("The font lacks: \U0001F600")
assert error_of(seen["dropped"]["resolved"], CANTARELL, 44, "g") <= 2

assert seen["refused"]["errors"].startswith("<img src=x>.txt: ") and "not a font" in seen["refused"]["errors"]
assert error_of(seen["refused"]["resolved"], CANTARELL, 30, "g") <= 2

assert seen["named"]["name"] == f"{MARKUP} {MARKUP}" and seen["named"]["axes"] == [[MARKUP, "400"]]

# Magnified 12 times, no pixel of these sharp letters is even half wrong, as a rounded corner's are.
for letter in "EFHLT":
    assert error_of(seen["field " + letter]["field"], INTER, 384, letter) < 128

manual = re.search(r"```glsl\n(.*?)```", (ROOT / "docs/fields.md").read_text(encoding="utf-8"), re.S)
assert manual[1] == Path("page/field.frag").read_text(encoding="utf-8"), "the manual's shader differs"
