#!/usr/bin/env bash
# remake.sh [NAME...]: remakes the pictures in docs/images from the real program; all of them, or those of some scenes.
set -euo pipefail
cd "$(dirname "$0")/../.."
packaging/bootstrap.sh install xvfb openbox xdotool imagemagick pngquant poppler-utils fonts-noto-core
readonly program=${SPANDREL:-build/release/spandrel}

home=$(mktemp -d)
trap 'jobs -p | tac | xargs -r kill 2>/dev/null; wait; rm -rf "$home"' EXIT
mkfifo "$home/display"
Xvfb -displayfd 3 -nolisten tcp -screen 0 1360x880x24 3>"$home/display" 2>/dev/null &
read -r display <"$home/display"
unset "${!XDG_@}" "${!QT_@}" WAYLAND_DISPLAY
export DISPLAY=:$display HOME=$home XDG_RUNTIME_DIR=$home
openbox &>/dev/null &

# shellcheck source=tests/pictures/window.sh
. tests/pictures/window.sh
# shellcheck source=tests/pictures/scenes.sh
. tests/pictures/scenes.sh

names=("$@")
(($#)) || mapfile -t names < <(compgen -A function picture_ | cut -d_ -f2-)
for name in "${names[@]}"; do
    "picture_$name"
done
