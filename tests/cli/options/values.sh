#!/usr/bin/env bash
# values.sh BURIN: the spellings of CSS and of hb-view mean what the plain ones do.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"
ln -s "$root/fonts" fonts

# same COMMAND PLAIN OTHER...: each is a list of arguments with a bar between them.
same() {
    local plain other spelling
    IFS='|' read -ra plain <<<"$1|$2"
    "$burin" "${plain[@]}" --strict >plain
    for spelling in "${@:3}"; do
        IFS='|' read -ra other <<<"$1|$spelling"
        "$burin" "${other[@]}" --strict | cmp -s - plain || fail "$1: $spelling is not $2"
    done
}

# The values are those that CSS Color 4 gives for its examples and named colours.
color='path|M0 0h9v5z|--background=none|--foreground'
same "$color" red 'rgb(255,0,0)' 'RGB( 100% 0% 0% )' 'rgb(300, -5, 0)' 'hsl(0 100% 50%)' 'hwb(1turn 0% 0%)'
same "$color" 00000080 'rgb(0 0 0 / 50%)' 'rgba(0, 0, 0, .5)' 'hsla(9, 9%, 0%, 0.5)'
same "$color" rebeccapurple 'hsl(270, 50%, 40%)' 'hsl(-90deg 50 40)' 'hwb(270 20% 40%)'
same "$color" 33e68c 'hwb(150 20% 10%)'
same "$color" gray 'hwb(45 80% 80%)'
for wrong in 'rgb(1,2)' 'rgb(1 2 3' 'rgb(1 2 3 4 5)' 'hsl(1 2 3) x' 'rgb(1 2 3 /)'; do
    ! "$burin" path M0,0h9v5z --foreground "$wrong" &>/dev/null || fail "took $wrong"
done

same 'path|M0 0h30v9z|--rotate' 45 45deg 45DEG 0.125turn 50grad '45°' 0.7853981633974483rad
same 'path|M0 0h30v9z|--canvas' 80x60 80X60 '80 x 60' 80px×60px
same path 'M10 10 L90 10 L5 50 Z M0 0h3v3z' 'M10 10, L90 10, L5 50, Z, M0 0,h3,v3,z'
same 'text|a b|--width' 100 100PX '100 px'
same 'text|a|--size' 72pt 1in 6pc 25.4mm

inter='text|-f|fonts/Inter-roman.var.ttf|-s|20'
same 'text|a1|--features' smcp,onum 'smcp onum' ' +smcp  +onum' '"smcp" on, "onum" 1' 'smcp = 1 onum'
same "$inter|a|--variations" wght=700 'wght=100 wght=700' '"wght" 700'
same "$inter" 'Hi' '-u|48,69' '--unicodes|U+0048 U+0069' '-u|<0x48;\u{69}>'
same "$inter|ab." '--direction|rtl' '--direction|r' '--direction|Right-to-left'
same "$inter|a" --crop --ink
same "$inter|a" --slant=45 --font-slant=1
same "$inter|a" --instance=Bold --named-instance=6
same "$inter|a" --face-index=0 '-y|0'
same 'text|.' '-s|1000' '--font-size|upem'
same 'text|l|-s|40|--crop' --embolden=2 --font-bold=0.1
