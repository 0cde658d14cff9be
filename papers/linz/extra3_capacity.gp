## picture
## **Where small exits are the city's bottleneck, assistance gets more people out.** Symbols show the share of all
## people who are out by iteration {{moment}}, against the size of the exits, in cells of 1.25 m. Under Strategy 4 everybody
## takes the nearest exit, and under 5 a few are guided round crowds and others follow them. The dotted line is the
## paper's value for Strategy 4, to which we fitted the streets' width at exits of {{exit-size}} cells. At the paper's
## scale a second panel varies that width. The paper gives neither size.
## alt: The share of people saved against the side of an exit. Both strategies save about the published share with large exits. With small ones both save fewer, and Strategy 5 more than Strategy 4.
stats data('') using 'widening':'exit_size' nooutput
PANELS = STATS_max_x > STATS_min_x ? 2 : 1
eval sheet('', PANELS, PANELS, 1, 2)
set yrange [0:100]
saved(s, fixed, value) = column('strategy') == s && column(fixed) == value ? column('by_4540') : NaN
set datafile missing NaN
set ylabel sprintf('saved by iteration %d (%%)', int(v_moment))
set xrange [0:1.1 * STATS_max_y]
set xlabel 'side of an exit (cells)'
eval next_panel('the size of the exits')
plot for [s = 4:5] data('') using 'exit_size':(saved(s, 'widening', v_widen)) smooth unique with linespoints ls s - 3 ps 0.9 title 'Strategy ' . s, \
     p_saved_by_4540 ls STATED title 'paper: Strategy 4'
if (PANELS == 2) {
    set xrange [-0.2:STATS_max_x + 0.2]; set xtics 1
    set xlabel 'cells added to every street'
    eval next_panel('the width of the streets')
    plot data('') using 'widening':(saved(4, 'exit_size', v_exit_size)) smooth unique with linespoints ls 1 ps 0.9, p_saved_by_4540 ls STATED
}
