# shellcheck shell=bash disable=SC2154
# Works the editor with the mouse and the keys, for remake.sh. Positions are on the screen.

# open_editor [FILE]: with no settings, as on a first start.
open_editor() {
    rm -rf "$home/.config/Spandrel" "$home/.local/share/Spandrel"
    "$program" "$@" &
    editor=$!
    window=$(timeout 60 xdotool search --sync --onlyvisible --pid "$editor" | tail -1)
    xdotool windowactivate --sync "$window" windowsize "$window" 1360 859 windowmove "$window" 0 0 sleep 2
}
close_editor() {
    kill "$editor"
    wait "$editor" || true
}

point() { xdotool mousemove "$1" "$2" sleep 0.3; }
# click X Y [X Y]...
click() {
    while (($#)); do
        point "$1" "$2"
        xdotool click 1 sleep 0.6
        shift 2
    done
}
press() { for key; do xdotool key "$key" sleep 0.5; done; }
write() { xdotool type --delay 30 -- "$1" && sleep 0.5; }
# enter X Y TEXT: into the field that is there.
enter() { click "$1" "$2" && press ctrl+a && write "$3" && press Return; }
# run NAME: the command of that name.
run() { press ctrl+k && write "$1" && press Return && sleep 0.5; }
# choose X Y START: from the list that is there.
choose() { click "$1" "$2" && write "$3" && press Return; }
# holding KEY COMMAND...
holding() { xdotool keydown "$1" && "${@:2}" && xdotool keyup "$1"; }

# pull X Y X Y...: a drag through these points that does not let go.
pull() {
    local x=$1 y=$2 step
    point "$x" "$y"
    xdotool mousedown 1
    while shift 2 && (($#)); do
        for step in 1 2 3 4; do
            xdotool mousemove $((x + ($1 - x) * step / 4)) $((y + ($2 - y) * step / 4)) sleep 0.02
        done
        x=$1 y=$2
    done
    sleep 0.3
}
let_go() { xdotool mouseup 1 sleep 0.6; }
drag() { pull "$@" && let_go; }
# sweep X Y X Y X Y X Y: a drag along the Bézier curve with these four points.
sweep() {
    local t u
    point "$1" "$2"
    xdotool mousedown 1
    for t in {1..50}; do
        u=$((50 - t))
        xdotool mousemove $(((u * u * (u * $1 + 3 * t * $3) + t * t * (3 * u * $5 + t * $7)) / 50 ** 3)) \
            $(((u * u * (u * $2 + 3 * t * $4) + t * t * (3 * u * $6 + t * $8)) / 50 ** 3)) sleep 0.015
    done
    let_go
}

# colour COLUMN ROW: in the palette, counted from 0.
colour() { click $((251 + $1 * 34)) $((821 + $2 * 17)); }

# grab NAME WxH+X+Y: keeps that part of the screen as $home/NAME.png.
grab() { sleep 1 && import -window root -crop "$2" +repage "$home/$1.png"; }
# publish NAME ARGUMENTS...: what `convert` makes of the arguments, in few colours, since it goes into the program.
publish() {
    convert "${@:2}" -background white -alpha remove +repage png24:- |
        pngquant --speed 1 --nofs --strip "${colours:-128}" - >"docs/images/$1.png"
}
