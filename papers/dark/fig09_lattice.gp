## picture
## **Strong buddying helps a small crowd to leave, and makes the flux of a large one collapse.** $N$ blind walkers
## search a lattice of {{side}} by {{side}} sites for one exit. They are drawn to sites that hold up to $T$ walkers, so
## $T = 0$ means no buddying. (a) The flux through the exit. The dotted line is the paper's fit at $T = 0$, of slope
## $8 \times 10^{-6}$; our fit has the slope {{slope}}. (b) The same flux over its exact value at $T = 0$, so that
## buddying helps above 1. Bars are one standard error. For $T > 0$ the paper's text gives only the order of the curves.
## alt: Two plots of the flux against the number of walkers. Without buddying it follows the published straight line. With high thresholds it lies above that line for small crowds and far below it for large ones.
eval levels(data(''), 'threshold')
own(i, what) = where('threshold', level(i), what)
style(i) = i == 1 ? 8 : i - 1
stats published('slope') using 'flux_per_walker' name 'PAPER' nooutput

eval sheet('', 2, 2, 2, 4)
set xlabel 'walkers N'
set ylabel 'flux (walkers per step)'
set xrange [0:10300]
set xtics 2500
set yrange [0:*]
set ytics 0.02
eval next_panel('the flux')
plot for [i = 1:words(LEVELS)] data('') using 'walkers':(own(i, 'flux')):'flux_error' with yerrorlines ls style(i) lw 1.3 title 'T = ' . level(i), \
     PAPER_mean * x with lines ls STATED title 'paper: T = 0'

eval plain_axes
set logscale x
set xrange [80:12000]
set yrange [0:*]
set ylabel 'flux over exact flux at T = 0'
eval next_panel('the gain from buddying')
plot 1 with lines ls GUIDE, \
     for [i = 1:words(LEVELS)] data('') using 'walkers':(own(i, 'gain')):'gain_error' with yerrorlines ls style(i) lw 1.3
