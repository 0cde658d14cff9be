## picture
## **The door does not saturate, however large the crowd.** The points show the steady flux out of a dark corridor in
## which $M$ people form groups, with the social threshold $T$ = {{threshold}}; both axes are logarithmic. The dashed
## line is a power law fitted to the last two decades, with the exponent {{exponent}}. The paper reports such growth as
## a power, and its text gives no values.
## alt: Flux against mass over six decades, on logarithmic axes. The curve keeps rising, and approaches a straight line with a slope near one half.
eval sheet('', 1, 1, 1, 1)
set logscale xy
set format x '10^{%T}'
set xlabel 'mass M (people in the corridor)'
set ylabel 'flux (people per unit time)'
eval next_panel('')
plot data('') using 'mass':'flux' with linespoints ls 2 title sprintf('T = %g', v_threshold), \
     data('') using 'mass':(column('mass') >= v_judge_up_to / 1e4 ? v_factor * column('mass')**v_exponent : NaN) \
         with lines ls GUIDE title sprintf('fit: M^{%.2f}', v_exponent)
