## picture
## **A higher threshold gives a smaller power only over a limited range of masses.** The curves show the local exponent,
## $d \ln(\text{flux}) / d \ln M$, of the steady flux out of a dark corridor with $M$ people, for four social thresholds
## $T$. In the grey stretch, from about $M$ = {{holds-from~}} to {{holds-to~}}, the exponent falls from each threshold to the
## next, as the paper reads from its Figure 1. In larger crowds, of which the paper does not say this, the curves cross.
## alt: The local exponent of the flux over seven decades of mass. It starts at one, dips, and climbs towards one half. The four thresholds keep the published order only in a shaded stretch of small masses.
eval levels(data(''), 'threshold')
eval sheet('', 1, 1, 2, 3)
set logscale x
set format x '10^{%T}'
set xrange [1e-2:1e5]
set yrange [0:1.05]
set xlabel 'mass M (people in the corridor)'
set ylabel 'local exponent of the flux'
holds(x) = column('least_drop') > column('least_drop_error') ? x : NaN
eval next_panel('')
plot data('order') using (holds(column('from_mass'))):(0):'from_mass':'to_mass':(0):(1.05) with boxxyerror @GREY title "paper's order holds", \
     for [i = 1:words(LEVELS)] data('') using 'mass':(where('threshold', level(i), 'exponent')) with linespoints ls i title 'T = ' . level(i)
