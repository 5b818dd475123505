#!/usr/bin/env bash
# bmfont.sh BURIN: the game framework LÖVE reads the BMFont text, and finds the letter l in the page.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"
needs love

cat >conf.lua <<'END'
function love.conf(t)
    for name in pairs(t.modules) do
        t.modules[name] = name == "font" or name == "image" or name == "data"
    end
end
END
cat >main.lua <<'END'
function love.run()
    local font = love.font.newBMFontRasterizer("a.fnt", {})
    local l = font:getGlyphData("l")
    local pixels, ink = l:getString(), 0
    for alpha = 4, #pixels, 4 do
        ink = ink + pixels:byte(alpha) / 255
    end
    local left, top = l:getBearing()
    print(font:getGlyphCount(), font:getAscent(), l:getAdvance(), left, top, l:getWidth(),
          l:getHeight(), math.floor(ink + 0.5))
    return function() return 0 end
end
END

reads() { # EXPECTED ARGUMENT...
    "$burin" atlas -s 100 --bmfont -o a.png "${@:2}"
    local found
    found=$(HOME=$scratch love . | xargs)
    [[ $found == "$1" ]] || fail "atlas ${*:2}: LÖVE reads $found"
}

# The stem runs from 8.5 to 17.3 and is 76 high, so its top is 31 below that of the line.
reads '95 107 26 8 -31 10 76 669' --page-size 256
reads '1 107 26 6 -29 14 80 1120' l --mode msdf --spread 2
