# shellcheck shell=bash disable=SC2154
# The scenes of remake.sh. Each picture_ function makes one or two of the manual's pictures.

art=tests/pictures page=816x612+150+161

# captioned NAME CAPTION [X Y]: with an arrow where the pointer was, since a screenshot has none.
captioned() {
    convert "$home/$1.png" -fill white -stroke black -strokewidth 1.5 \
        -draw "translate ${3:--99},${4:--99} polygon 0,0 0,27 7,21 12,31 17,29 12,19 21,19" \
        -stroke none -fill '#27233a' -bordercolor '#c8cad0' -border 1 -background white -gravity south -splice 0x44 \
        -font Noto-Sans-Regular -pointsize 23 -annotate +0+6 "$2" -bordercolor white -border 6x0 "$home/$1.png"
}

picture_follow() {
    local frame=398x398+359+268
    "$program" path $art/boat.svg -o "$home/boat.spandrel" --ids flicks --op taper
    open_editor "$home/boat.spandrel"
    press ctrl+1
    grab 1 $frame
    press k
    colour 13 1 && click 700 440
    colour 14 0 && click 600 650
    colour 8 0 && click 420 333 560 308
    colour 0 1 && click 490 470 690 325
    colour 22 0 && click 550 558
    colour 21 0 && click 556 581
    colour 4 0 && click 570 470
    point 1200 800
    grab 2 $frame
    press n
    click 582 433
    pull 582 433 660 395
    grab 3 $frame
    let_go
    close_editor
    captioned 1 Ink
    captioned 2 'Click to colour' 212 200
    captioned 3 'Move a line: the colour follows' 301 127
    publish follow "$home"/[123].png +append
}

picture_first_drawing() {
    open_editor
    press l && drag 130 620 990 620
    press r && colour 7 1 && drag 330 430 610 620
    drag 440 510 500 620 && colour 21 0
    press l && drag 295 430 470 290 && drag 470 290 645 430 && drag 645 430 295 430
    press e && colour 8 0 && holding shift drag 700 400 810 510
    press k && colour 4 0 && click 470 380
    colour 14 1 && click 250 250
    colour 10 0 && click 250 700
    press v && drag 755 455 810 285
    click 250 250 && press g && drag 220 170 220 615 && colour 8 1
    grab 1 $page
    close_editor
    colours=255 publish first-drawing "$home/1.png" -resize 480x
}

# scanned DRAWING NAME: as a scanner would give it at 300 dpi.
scanned() {
    "$program" export "$1" -o "$home/clean.png" --scale 2 --background white
    convert "$home/clean.png" -blur 0x1 +level-colors '#333,#e6dfce' -seed 1 -attenuate 0.3 +noise Gaussian \
        -units PixelsPerInch -density 300 "$home/$2.jpg"
}

picture_sticker() {
    scanned $art/cactus.svg cactus
    open_editor "$home/cactus.jpg"
    press alt+shift+t && sleep 2 && press Return && sleep 1 && press Escape
    grab 2 458x610+329+162
    press ctrl+alt+n k
    colour 9 0 && drag 440 380 558 440 675 330
    colour 19 0 && click 530 258
    colour 8 0 && click 558 260 558 590
    colour 5 0 && click 558 510 558 550 558 628
    press t && click 851 63 && enter 530 63 120
    click 558 702 && press ctrl+b && write 'Stay sharp' && press Escape && colour 11 0
    press ctrl+e && sleep 1 && choose 900 193 PDF
    click 806 227 775 355 && press Tab ctrl+a && write 3mm && press Tab && click 913 626 && sleep 2
    close_editor
    pdftoppm -png -singlefile -scale-to-x 458 -scale-to-y 610 "$home/cactus.pdf" "$home/3"
    convert "$home/cactus.jpg" -resize 458x610! -fuzz 6% -fill '#e6dfce' -opaque '#e6dfce' "$home/1.png"
    captioned 1 'The scan' && captioned 2 Traced && captioned 3 'The PDF, with its cutting line'
    colours=48 publish sticker "$home"/[123].png +append -resize 900x
}

picture_postcard() {
    open_editor
    press ctrl+n && sleep 1 && write A6 && press Return && sleep 1
    press ctrl+shift+d && point 1100 830 && xdotool click --repeat 15 5
    enter 1190 794 3 && click 1256 794
    press b && enter 320 63 1 && sweep 130 590 350 430 600 720 985 530 && sweep 130 650 400 780 700 560 985 690
    press e && colour 7 0 && holding shift drag 458 310 658 510
    press k && colour 13 1 && click 200 250 && colour 9 0 && click 250 610 && colour 11 0 && click 600 720
    press t && enter 530 63 30 && holding shift click 558 310 && press ctrl+b && write 'Hello, summer!'
    click 1012 63 && enter 1240 231 10 && press Escape && colour 4 0 && press Escape
    run 'Add Page'
    enter 530 63 14 && drag 612 345 790 500
    write 'Come to the garden party on the first Saturday in July. Bring a hat, a friend and a cake.' && press Escape Escape
    press l && for y in 500 540 580; do holding ctrl drag 830 $y 1000 $y; done
    press v Escape && point 1200 30
    grab 1 986x370+64+280
    press ctrl+p && sleep 2
    grab 2 858x620+241+100
    close_editor
    publish postcard "$home/1.png"
    publish printing "$home/2.png" -resize 600x
}

picture_cartoon() {
    "$program" export resources/samples/cartoon.spandrel -o "$home/1.png" --width 520
    publish cartoon "$home/1.png"
    open_editor
    run 'Snail Cartoon' && sleep 1
    grab 1 1360x859+0+21
    colours=96 publish editor "$home/1.png"
    click 1160 727 && point 1340 633 && xdotool click --repeat 4 --delay 700 1
    press ctrl+alt+n u k && colour 7 0 && click 900 530 && point 600 865
    grab 1 830x640+143+140
    publish cartoon-leak "$home/1.png" -resize 560x
    close_editor
}

# open_strip NAME: a drawing of 600 × 300 pixels at its own size, so that its corner is at 258, 317.
open_strip() { open_editor "$art/$1.svg" && press ctrl+1; }
publish_strip() {
    grab 1 "${2:-598x298+259+318}"
    close_editor
    publish "$1" "$home/1.png"
}

picture_shapes() {
    open_strip blank
    press r && colour 13 1 && drag 280 410 400 530 && drag 294 424 312 442
    press e && colour 7 0 && drag 420 410 540 530 && drag 525 470 512 438
    press y && colour 19 1 && click 587 63 && drag 560 410 680 530
    press p && colour 9 0 && click 710 550 && drag 730 430 760 385 && click 840 380 && drag 810 500 780 545 && click 710 550
    press n && click 730 430
    publish_strip shapes 598x210+259+360
}

picture_arranging() {
    open_strip blank
    press e && colour 19 1 && drag 536 345 580 450
    press v && click 213 63 && drag 558 397 558 467
    press ctrl+d && enter 800 63 30
    press ctrl+shift+t{,,,,,,}
    point 1200 30
    publish_strip arranging 400x270+358+332
}

picture_inking() {
    open_strip blank
    press b && enter 320 63 7
    for x in 0 300; do
        sweep $((285 + x)) 570 $((285 + x)) 420 $((380 + x)) 350 $((545 + x)) 377
        sweep $((266 + x)) 530 $((420 + x)) 590 $((510 + x)) 500 $((505 + x)) 330
        sweep $((270 + x)) 590 $((330 + x)) 500 $((400 + x)) 450 $((465 + x)) 412
        sweep $((350 + x)) 500 $((345 + x)) 480 $((345 + x)) 460 $((355 + x)) 435
        sweep $((370 + x)) 482 $((390 + x)) 492 $((410 + x)) 494 $((440 + x)) 488
    done
    press w && drag 745 516 750 522
    press Escape shift+e && choose 255 63 To
    drag 785 345 835 352 832 400 && click 572 532
    point 528 374
    publish_strip inking
}

picture_paints() {
    open_strip paints
    click 330 467 && press g && drag 290 420 385 515 && colour 8 0
    press v && click 483 467 && press g && choose 228 63 Radial && drag 465 447 530 510 && colour 16 0
    press v && click 633 467 && press g && choose 228 63 Conic && drag 633 467 693 467 && colour 8 0
    colours=255 publish_strip paints 598x170+259+382
}

picture_text() {
    open_strip lettering
    press t && enter 530 63 15
    drag 274 420 450 500 && write 'A box wraps its words at its own width. It grows downwards, so nothing is ever cut off.'
    press Escape Escape
    click 851 63 && holding shift click 758 455 && write 'Words can fill a balloon, or any other shape that you draw.'
    press Escape Escape
    colour 0 1 && enter 530 63 19
    holding shift click 558 413 && write 'ON A PATH' && click 1012 63 && enter 1240 231 8 && press Escape Escape
    holding shift click 558 521 && write 'AND BELOW' && enter 1240 231 -22 && press Escape Escape
    publish_strip text 598x200+259+367
}

picture_combining() {
    local frame=370x230+368+342
    open_strip cloud
    grab 1 $frame
    press ctrl+a shift+m
    pull 420 490 452 470 470 460 540 420 610 460 680 470 640 530 600 505 540 510 540 548 470 505 470 540 440 520
    grab 2 $frame
    let_go && press v Escape
    grab 3 $frame
    close_editor
    captioned 1 'Four shapes' && captioned 2 'One drag' && captioned 3 'One shape'
    publish combining "$home"/[123].png +append -resize 900x
}

picture_copies() {
    open_strip badge
    click 558 360 && press ctrl+alt+d && sleep 1
    grab 1 303x299+70+481
    grab 2 296x299+410+318
    close_editor
    publish copies "$home"/[12].png +append
}

picture_symmetry() {
    open_editor
    press shift+y && choose 830 163 Kal && enter 920 163 8
    press b && enter 320 63 5 && choose 595 63 Even
    sweep 554 200 640 260 660 320 588 390
    sweep 555 300 600 330 600 380 572 425
    press e && colour 8 0 && holding shift holding alt drag 558 467 608 517
    press k && colour 19 0 && click 566 370
    colour 6 0 && click 570 270
    colour 8 1 && click 601 363
    colour 12 1 && click 300 300
    point 1200 30
    grab 1 764x628+280+143
    close_editor
    publish symmetry "$home/1.png" -resize 540x
}

picture_buckets() {
    open_editor
    run 'Fish to Colour' && press k
    colour 13 1 && click 330 250
    colour 7 1 && click 500 740
    colour 6 0 && drag 340 470 390 470 && click 500 450 630 450
    colour 8 0 && drag 520 300 640 310 450 310
    press u
    holding shift pull 720 440 780 330 870 300 880 450 860 590 770 550 735 480
    grab 1 $page
    let_go
    close_editor
    publish buckets "$home/1.png" -resize 560x
}

picture_canvas() {
    open_editor resources/samples/cartoon.spandrel
    drag 500 126 500 690 && drag 52 400 500 400
    press 4 minus && point 1200 30
    grab 1 1008x680+44+117
    close_editor
    publish canvas "$home/1.png" -resize 600x
}

picture_clipping() {
    "$program" export resources/samples/cartoon.spandrel -o "$home/snail.png"
    open_editor "$home/snail.png"
    press c && choose 250 63 Ell && drag 320 215 840 735
    point 1200 30
    grab 1 $page
    close_editor
    publish clipping "$home/1.png" -resize 520x
}

picture_perspective() {
    "$program" export resources/samples/arch.svg -o "$home/arch.png" --width 800
    open_editor "$home/arch.png"
    press shift+p && click 500 500
    drag 163 161 200 185 && drag 163 773 200 750 && drag 952 161 900 320 && drag 952 773 900 640
    grab 1 740x600+180+168
    close_editor
    colours=64 publish perspective "$home/1.png" -resize 460x
}

picture_pixel_art() {
    open_editor $art/harbour.svg
    click 860 360
    grab 1 896x448+110+243
    press F12 && sleep 2 && click 675 550 675 550 && point 860 360
    grab 2 1020x342+43+505
    close_editor
    publish pixel-art "$home/1.png" -resize 576x
    publish inspector "$home/2.png"
}

picture_pages() {
    cp $art/icons.svg "$home"
    open_editor "$home/icons.svg"
    press ctrl+4 shift+o && point 1200 30
    grab 1 980x260+68+332
    press ctrl+e && sleep 1 && choose 900 297 All
    click 900 485 && write '256, 32, 16' && click 700 563 && press ctrl+a && write '{page}-{size}.png' && click 295 595
    grab 2 784x482+278+169
    close_editor
    publish pages "$home/1.png" -resize 600x
    publish exporting "$home/2.png"
}

picture_cutting() {
    local area=25,55,260,190
    "$program" export $art/sign.svg -o "$home/1.png" --area $area --width 390
    "$program" export $art/sign.svg -o "$home/cut.svg" --cut
    # Lines of 0.1 mm would hardly show.
    sed -i -E 's/stroke-width="[^"]*"/stroke-width="1.2"/' "$home/cut.svg"
    "$program" export "$home/cut.svg" -o "$home/2.png" --area $area --width 390 --background white
    captioned 1 'Four shapes that overlap' && captioned 2 'The lines to cut'
    publish cutting "$home"/[12].png +append
}

picture_tracing() {
    "$program" export $art/sign.svg -o "$home/logo.png" --area 25,55,260,190 --width 78
    "$program" trace "$home/logo.png" -o "$home/logo.spandrel" --mode colour
    "$program" export "$home/logo.spandrel" -o "$home/2.png" --width 390
    convert "$home/logo.png" -scale 500% "$home/1.png"
    captioned 1 'A small bitmap' && captioned 2 'Traced in Colours mode'
    publish tracing "$home"/[12].png +append
}

picture_effects() {
    "$program" export $art/effects.spandrel -o "$home/1.png"
    colours=255 publish effects "$home/1.png"
}

picture_seams() {
    "$program" export $art/seams.svg -o "$home/1.png" --antialias area
    "$program" export $art/seams.svg -o "$home/2.png" --antialias seamless
    colours=255 publish seams "$home"/[12].png +append -scale 400%
}
