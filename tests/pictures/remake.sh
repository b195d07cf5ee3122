#!/usr/bin/env bash
# Remakes the pictures in docs/images from the real program.
set -euo pipefail
cd "$(dirname "$0")/../.."
packaging/bootstrap.sh install xvfb openbox xdotool imagemagick fonts-noto-core
readonly program=${SPANDREL:-build/release/spandrel}

home=$(mktemp -d)
trap 'jobs -p | tac | xargs -r kill 2>/dev/null; wait; rm -rf "$home"' EXIT
mkfifo "$home/display"
Xvfb -displayfd 3 -nolisten tcp -screen 0 1400x900x24 3>"$home/display" 2>/dev/null &
read -r display <"$home/display"
unset "${!XDG_@}" "${!QT_@}" WAYLAND_DISPLAY
export DISPLAY=:$display HOME=$home XDG_RUNTIME_DIR=$home
openbox &>/dev/null &

# open_drawing FILE NAME WIDTH HEIGHT
open_drawing() {
    "$program" export "$1" -o "$home/$2.spandrel"
    "$program" "$home/$2.spandrel" &
    editor=$!
    window=$(timeout 60 xdotool search --sync --onlyvisible --name "$2.spandrel" | head -1)
    xdotool windowactivate --sync "$window" windowsize "$window" "$3" "$4" windowmove "$window" 0 0 sleep 2
}
point() { xdotool mousemove --window "$window" "$@" sleep 1; }
# detail NAME: the canvas alone, with the editor left open.
detail() {
    import -window "$window" png:- |
        convert - -crop 880x660+138+126 +repage -resize 600x +dither -colors 255 -strip "png8:docs/images/$1.png"
}
photograph() {
    import -window "$window" -strip "docs/images/$1.png"
    kill "$editor"
    wait "$editor" || true
    sleep 1
}

for mode in area seamless; do
    "$program" export tests/pictures/seams.svg -o "$home/$mode.png" --antialias "$mode"
done
convert "$home/area.png" "$home/seamless.png" +append -scale 400% -strip docs/images/seams.png
"$program" export tests/pictures/effects.spandrel -o docs/images/effects.png

# The snail's ink as a scanner would give it, its tracing, and that after Fill All.
"$program" export resources/samples/cartoon.spandrel -o "$home/snail.png" --width 1200
convert "$home/snail.png" -colorspace HSB -channel B -separate +channel -level 30%,55% -blur 0x0.7 \
    +level-colors '#222,#e6dfce' -seed 1 -attenuate 0.3 +noise Gaussian "$home/scan.jpg"
"$program" trace "$home/scan.jpg" -o "$home/ink.spandrel" --mode ink
"$program" fill "$home/ink.spandrel" -o "$home/flats.spandrel" --all --gap 16
for step in ink flats; do
    "$program" export "$home/$step.spandrel" -o "$home/$step.png" --background white
done
convert "$home/scan.jpg" "$home/ink.png" "$home/flats.png" +append -resize 1200x +dither -colors 255 -strip \
    png8:docs/images/tracing.png

open_drawing resources/samples/lighthouse.svg lighthouse 1366 768
point 690 350 click 1
photograph editor

open_drawing tests/pictures/harbour.svg harbour 1380 860
xdotool key F12 sleep 2
# Select the sail, scrub to the middle of its fill and point at a pixel.
point 620 290 click 1
point 850 615 click 1
point 738 225
photograph inspector

open_drawing resources/samples/cartoon.spandrel cartoon 1400 879
photograph cartoon

# The tutorial's steps 2 to 6.
open_drawing resources/samples/cartoon.spandrel cartoon 1400 879
point 1200 688 click 1
point 1380 626 click --repeat 4 --delay 700 1
point 387 820 click 1
xdotool key ctrl+alt+n u sleep 2
detail cartoon-unfilled
xdotool key k
point 914 545 click 1
point 600 850 sleep 2
detail cartoon-leak
xdotool key Return sleep 2 key ctrl+shift+k sleep 2
detail cartoon-flats
