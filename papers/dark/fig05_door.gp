## picture
## **Single people drain away at the door, while groups wait in front of it.** The maps show the steady density of
## single people and of groups of two, three and four in a square corridor of side 1, with $M$ = {{mass}} people and the
## social threshold $T$ = {{threshold}}. The door is the orange bar on the left wall, and only singles pass it. Each map
## has its own colour scale: relative to its mean, the density of singles varies {{singles-change-most~}} times as much
## as that of any of the groups. The paper describes the same contrast, without numbers.
## alt: Four colour maps of a square corridor. The density of single people falls to zero at the door. The densities of the groups vary by only a few per cent.
eval png('', 880, 720)
set style fill solid 1
set size square
unset grid
set xrange [0:1]
set yrange [0:1]
set xtics 0.5 offset 0,0.4
set ytics 0.5 offset 0.5,0
set xlabel 'x' offset 0,1
set ylabel 'y' offset 1.5,0
set arrow 1 from 0, 0.5 - v_door / 2 to 0, 0.5 + v_door / 2 nohead lc 2 lw 8 front
set multiplot layout 2, 2 margins 0.08, 0.88, 0.09, 0.94 spacing 0.2, 0.15
do for [i = 1:4] {
    set title lettered(i, i == 1 ? 'singles per unit area' : 'groups of ' . i . ' per unit area') offset 2,-0.6
    plot data('') using 1:2:2 + i with image notitle
}
