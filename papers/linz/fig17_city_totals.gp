## picture
## **On our stand-in city, assistance does not bring the gain that the paper reports for Linz.** The curves show the
## share of all people who are out, with a band of one standard deviation between runs that is mostly thinner than the
## line. Under Strategy 4 everybody takes the nearest exit; under 5 a few are guided round crowds and others follow
## them; under 7 one exit also closes. Each circle is the one point that the paper's text gives for the curve of its
## colour. We fitted the width of the streets to the point for Strategy 4. The other two depend on the authors'
## unpublished map, so missing them is no verdict on the paper.
## alt: The share of people saved over time under three strategies, with three published points. Strategy 4 passes close to its point. Strategy 5 runs beside it, below its published point, and Strategy 7 is the lowest.
eval sheet('', 1, 1, 1, 2)
set xlabel 'iteration'; set ylabel 'saved (% of all people)'
set yrange [0:100]; set xrange [0:5150]
curves = result('fig16_city', '')
strategy(i) = word('4 5 7', i)
eval next_panel('')
plot for [i = 1:3] curves using 'iteration':(where('strategy', strategy(i), 'saved') - column('saved_sd')):(column('saved') + column('saved_sd')) with filledcurves ls i notitle, \
     for [i = 1:3] curves using 'iteration':(where('strategy', strategy(i), 'saved')) with lines ls i title 'Strategy ' . strategy(i), \
     for [i = 1:3] published('figure17') using 'iteration':(where('strategy', strategy(i), 'saved')) with points ls PUBLISHED lc rgb COLOUR[i] lw 2.5 ps 1.1 notitle, \
     for [i = 1:3] published('figure17') using 'iteration':(where('strategy', strategy(i), 'saved')):(strategy(i)) with labels offset -1.5,0.4 textcolor rgb COLOUR[i] notitle, \
     keyentry with points ls PUBLISHED title 'paper'
