array METHOD[5] = ['fluid', 'lna', 'tau', 'ssa', 'exact']
array NAME[5] = ['fluid equations', 'linear noise approximation', 'tau-leaping', 'exact simulation', 'master equation']
array STYLE[5] = [2, 4, 3, 1, 7]

## picture
## **The fluid equations are the quickest way to the mean, except for a small crowd or near the threshold.** Each panel shows error against
## computing time on the ring, for the mean on the left and the standard deviation on the right. N is the crowd and $c$ the chat
## probability. A simulation moves down its curve as runs are added, with a step where SIMD starts to make 32 runs at once. The master equation has no error, so it is drawn on
## the axis; for {{many}} people it has too many states. There the reference is an ensemble, and a thin line under a point
## shows how much of that error may be the reference's noise. The dotted line is the tolerance of the map.
## alt: Six logarithmic plots of error against computing time, with points for the equations and falling lines for simulation. The points lie far below the lines in the first row, and on or above them in the second.
eval sheet('', 6, 2, 2, 5)
set logscale xy
set xrange [5e-5:200]
set xtics 1e-4, 100 format '10^{%L}'
LEAST = 0.03
set yrange [LEAST:300]
set xlabel 'computing time (s)'
case_title(i) = sprintf('N = %d, cN = %g: ', i < 3 ? v_people : v_many, i == 1 ? v_low : v_near)
percent(i, m, name) = column('case') != i || strcol('method') ne METHOD[m] ? NaN : m == 5 ? LEAST : 100 * column(name)
reach(low) = low < LEAST ? LEAST : low
do for [i = 1:3] {
    do for [side = 1:2] {
        name = side == 1 ? 'error' : 'sd_error'
        set ylabel 'error (%)'
        eval next_panel(case_title(i) . (side == 1 ? 'mean' : 'standard deviation'))
        plot for [m = 1:2] data('') using 'seconds':(percent(i, m, name)):(0):(reach(percent(i, m, name . '_low')) - percent(i, m, name)) \
                 with vectors nohead ls STYLE[m] lw 1 notitle, \
             for [m = 1:2] data('') using 'seconds':(percent(i, m, name)) with points ls STYLE[m] ps 1.1 title NAME[m], \
             data('') using 'seconds':(percent(i, 4, name)) with lines ls 1 title NAME[4], \
             '' using 'seconds':(percent(i, 3, name)) with lines ls 3 dt (6,4) title NAME[3], \
             '' using 'seconds':(percent(i, 5, name)) with points ls 7 ps 1.1 title NAME[5], \
             (side == 1 ? 100 * v_tolerance : LEAST / 2) with lines ls GUIDE notitle
    }
}

## picture map
## **Which method to use.** The map shows the method that gives every mean within the tolerance in the least time, by the size of the crowd and the chat
## probability. A party in A lasts from about cN = 3.1 on (`fig03`). Each cell names the method: `fluid` for the fluid
## equations, `ssa` for exact simulation, `tau` for tau-leaping, and `exact` for the master equation. It also gives
## the error of the fluid equations, or a bound on it where the reference is too noisy for more. In an undecided cell
## that error is too close to the tolerance to tell.
## alt: A grid of coloured cells that names the cheapest method for each crowd and chat probability.
unset multiplot
eval plain_axes
eval levels(data('map'), 'people')
CROWDS = LEVELS
eval levels(data('map'), 'crowding')
CROWDINGS = LEVELS
eval svg('map', 960, 130 + 58 * words(CROWDINGS))
unset logscale
unset grid
unset title
place(list, name) = sum [k = 1:words(list)] (word(list, k) eq strcol(name) ? k : 0)
across(dummy) = place(CROWDS, 'people')
up(dummy) = place(CROWDINGS, 'crowding')
set xrange [0.5:words(CROWDS) + 0.5]
set yrange [0.5:words(CROWDINGS) + 0.5]
set xtics ('' 0) scale 0
set ytics ('' 0) scale 0
do for [k = 1:words(CROWDS)] { set xtics add (word(CROWDS, k) k) }
do for [k = 1:words(CROWDINGS)] { set ytics add (word(CROWDINGS, k) k) }
set xlabel 'people, N'
set ylabel 'chat probability times the crowd, cN' offset 0, 0
set title sprintf('The cheapest method whose means are within %g%%', 100 * v_tolerance) offset 0, 0
set style fill transparent solid 0.4 noborder
share(x) = x < 0.1 ? sprintf('%.2g%%', 100 * x) : sprintf('%.0f%%', 100 * x)
fluid_error(low, value, high) = low > value / 2 ? share(value) : low > v_tolerance ? '> ' . share(low) : '< ' . share(high)
plot for [m = 1:5] data('map') using (across(0)):(strcol('cheapest') eq METHOD[m] ? up(0) : NaN):(0.48):(0.46) \
         with boxxyerror ls STYLE[m] notitle, \
     '' using (across(0)):(up(0) + 0.17):'cheapest' with labels font ',13' notitle, \
     '' using (across(0)):(up(0) - 0.2):(fluid_error(column('fluid_error_low'), column('fluid_error'), column('fluid_error_high'))) \
         with labels font ',10' notitle
