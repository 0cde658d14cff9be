## picture
## **Under the planning rules a street carries about 1.3 people a second for each metre of width, at any angle to the
## grid.** Panels (a) to (c) show the flow out of a crowded square for three sizes of cell; the grey band is 1.3 within
## 20%. Panel (d) shows the time by which 90% have left a district, with the map given 0 to 3 quarter turns, and also
## mirrored (4 to 7). Bars are standard errors.
## alt: Three panels of flow against angle, in which all curves lie within the grey band, and one of eight nearly equal evacuation times.
eval sheet('', 4, 2, 2, 4)
set datafile missing NaN
flow(cell, wide, bends) = $1 == cell && $2 == wide && $3 == bends ? $5 : NaN
width(kind) = kind < 2 ? v_narrow : v_wide
set xrange [-2:47]; set xtics 15; set yrange [0.9:1.7]; set ytics 0.2
set xlabel 'angle to the grid (degrees)'; set ylabel 'flow (people / m s)'
eval 'set object 1 rectangle from graph 0, first 1.04 to graph 1, first 1.56 back ' . GREY
do for [cell in '1.25 2.5 5'] {
    eval next_panel('cells of ' . cell . ' m')
    plot for [kind = 0:3] data('streets') using 4:(flow(real(cell), width(kind), kind % 2)):6 with yerrorlines ls kind + 1 \
        title sprintf('%d cells wide, %s', width(kind), kind % 2 ? 'with a bend' : 'straight')
}
eval plain_axes
stats data('positions') using 2 nooutput
set xrange [-0.5:7.5]; set xtics 1; set yrange [0.9 * STATS_mean:1.1 * STATS_mean]
set xlabel 'orientation of the map'; set ylabel 'time until 90% are out (s)'
eval next_panel('turned, mirrored and padded')
plot data('positions') using 1:2:3 with yerrorbars ls 7 pt 7 notitle
