## picture corridors
## **With a high threshold, most walkers condense into dense bunches.** Each square is the lattice of {{side}} by
## {{side}} sites at the end of one run with the largest crowd. The blind walkers are drawn to sites that hold up to $T$
## walkers. Colour gives the walkers on a site, on a logarithmic scale, and empty sites are white. The diamond on the
## left wall is the exit.
## alt: Three snapshots of the lattice. At the lowest threshold walkers cover it in small clumps. At the higher ones it is nearly empty but for compact, dark bunches.
## picture
## **The flux that survives the collapse comes from the walkers outside the bunches.** Blind walkers on a lattice are
## drawn to sites that hold up to $T$ walkers. A bunch is a connected set of sites with {{crowded}} or more walkers
## each, and all other walkers are loose. (a) The share of the largest crowd that is in bunches of each size, in bins
## that double. (b) At high thresholds the number of loose walkers stops growing with the crowd. (c) The flux through
## the exit against that number. The dashed line is the flux per walker of a thin crowd at the highest threshold. Bars
## are one standard error.
## alt: Three plots. Bunches are larger at higher thresholds; the number of loose walkers levels off there; and at the highest the flux is nearly in proportion to that number.
eval levels(data(''), 'threshold')
own(i, what) = where('threshold', level(i), what)

eval sheet('', 3, 3, 1, 2)
set logscale x
set xrange [v_crowded / 2:5000]
set xlabel 'walkers in a bunch'
set ylabel 'share of the crowd'
set yrange [0:*]
set ytics 0.1
eval next_panel('sizes of bunches')
plot for [i = 1:words(LEVELS)] data('sizes') using (sqrt(2) * column('least_size')):(own(i, 'share')) with linespoints ls i + 2 title 'T = ' . level(i), \
     keyentry with lines ls GUIDE title 'thin crowd'
eval plain_axes
set xrange [0:*]
set yrange [0:*]
set xtics 5
set xlabel 'walkers N (thousands)'
set ylabel 'loose walkers (thousands)'
eval next_panel('walkers outside them')
plot for [i = 1:words(LEVELS)] data('') using (column('walkers') / 1e3):(own(i, 'loose') / 1e3):(column('loose_error') / 1e3) with yerrorlines ls i + 2
set xtics 2
set ytics 0.02
set xlabel 'loose walkers (thousands)'
set ylabel 'flux (walkers per step)'
eval next_panel('the flux')
plot for [i = 1:words(LEVELS)] data('') using (own(i, 'loose') / 1e3):'flux':'flux_error' with yerrorbars ls i + 2, \
     1e3 * v_flux_per_loose * x with lines ls GUIDE

eval png('corridors', 960, 310)
set style fill solid 1 noborder
set palette negative
set logscale cb
set cbrange [1:100]
set cblabel 'walkers on a site' offset -1,0
unset colorbox
set border 15
unset grid
unset xtics
unset ytics
unset xlabel
unset ylabel
set xrange [-0.5:v_side - 0.5]
set yrange [-0.5:v_side - 0.5]
set size square
set label 1 '' at -0.5, (v_side - 1) / 2 point pt 13 ps 2.5 lc 2 front
set multiplot layout 1, words(LEVELS) margins 0.015, 0.87, 0.02, 0.88 spacing 0.02
do for [i = 1:words(LEVELS)] {
    if (i == words(LEVELS)) { set colorbox user origin 0.885, 0.06 size 0.015, 0.78 }
    set title lettered(i, 'T = ' . level(i)) offset 0, -0.7
    plot data('sites') using (own(i, 'x')):'y':(0.5):(0.5):'walkers' with boxxyerror lc palette
}
