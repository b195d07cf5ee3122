#!/bin/bash
# Remakes docs/images/inspector.png from the real program. Needs Xvfb, openbox, xdotool and ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/../.."
program=${SPANDREL:-build/release/spandrel}

home=$(mktemp -d)
trap 'kill $(jobs -p | tac) 2>/dev/null || true; wait; rm -rf "$home"' EXIT
mkfifo "$home/display"
Xvfb -displayfd 3 -nolisten tcp -screen 0 1400x900x24 3>"$home/display" 2>/dev/null &
read -r display <"$home/display"
unset "${!XDG_@}" "${!QT_@}" WAYLAND_DISPLAY
export DISPLAY=:$display HOME=$home XDG_RUNTIME_DIR=$home
openbox &>/dev/null &

"$program" export tests/pictures/harbour.svg -o "$home/harbour.spandrel"
"$program" "$home/harbour.spandrel" &
window=$(timeout 60 xdotool search --sync --onlyvisible --name harbour | head -1)
xdotool windowactivate --sync "$window" windowsize "$window" 1380 860 windowmove "$window" 0 0 sleep 2 key F12 sleep 2
point() { xdotool mousemove --window "$window" "$@" sleep 1; }
# Select the sail, scrub to the middle of its fill and point at a pixel.
point 620 290 click 1
point 850 615 click 1
point 738 225
mkdir -p docs/images
import -window "$window" -strip docs/images/inspector.png
