## picture
## **With the stated parameters, Vicsek's model keeps more order than Figure 2a of the 1995 paper shows.** The order
## parameter $\varphi$ is the length of the mean heading of $N$ particles at density 4. Lines are ours, with bands of
## one standard error that are mostly thinner than the line. Open symbols of the same colour are (a) the 1995 figure as
## a third party digitised it, and (b) that party's own simulation, which lies with ours. Particles move with their old
## velocity, except for the dashed line and the crosses. Panels (c) and (d) are two fits that we made after seeing the
## discrepancy: the figure's noise times {{stretch}}, and our model with the interaction radius {{short-range}} and the
## speed {{short-speed}}. Neither tells what the authors ran.
## alt: Four plots of order falling with noise, for five sizes. Our curves lie to the right of the digitised 1995 points and pass through those of an independent simulation. Two different fits each bring curves and figure close together.
## picture gaps
## **Our simulation of Vicsek's model differs from an independent one by a few standard errors at most.** Each point is
## our order parameter minus the independent one for $N$ particles, divided by their combined standard error. Chance
## alone would put about one in twenty outside the dashed lines. Here {{wide-gaps}} of {{gaps}} lie outside, and the
## largest difference is {{widest-gap}} standard errors. Crosses are particles that move with their new velocity, and
## the other symbols with their old.
## alt: The gaps between two simulations against the noise, in standard errors. Most lie between minus two and two, and a few lie outside.
load 'papers/flocks/study/panels.gp'
eval levels(data(''), 'particles')
ours(i, move, value) = strcol('particles') eq level(i) && strcol('move') eq move ? value : NaN
array OPEN[5] = [6, 4, 8, 12, 10]
open(i) = OPEN[(i - 1) % 5 + 1]
curves = "for [i = 1:words(LEVELS)] data('') using 'noise':(ours(i, 'old', below('order'))):(above('order')) with filledcurves ls i notitle, " . \
         "for [i = 1:words(LEVELS)] data('') using 'noise':(ours(i, 'old', column('order'))) with lines ls i lw 1.5 title 'N = ' . level(i)"
figure = "for [i = 1:words(LEVELS)] published('order_1995') using (stretch * column('noise')):(where('particles', level(i), 'order')) with points ls i lw 1 pt open(i) notitle"

eval sheet('', 4, 2, 2, 4)
set xlabel 'noise η (radians)'
set ylabel 'order φ'
set xrange [0:6]
set yrange [0:1.02]

stretch = 1
eval next_panel('ours, and Figure 2a of 1995')
plot @curves, @figure, keyentry with lines ls 7 lw 1.2 dt 2 title '400, new velocity', keyentry with points ls PUBLISHED title 'published'

eval next_panel('ours, and an independent simulation')
plot @curves, data('') using 'noise':(where('move', 'new', 'order')) with lines ls 7 lw 1.2 dt 2, \
     for [i = 1:words(LEVELS)] published('order_independent') using 'noise':(ours(i, 'old', column('order'))) with points ls i lw 1 pt open(i) ps 0.8, \
     published('order_independent') using 'noise':(where('move', 'new', 'order')) with points ls 7 lw 1 pt 2

stretch = v_stretch
eval next_panel(sprintf("fit: the figure's noise times %g", v_stretch))
plot @curves, @figure

eval next_panel(sprintf('fit: radius %g and speed %g', v_short_range, v_short_speed))
plot for [i = 1:words(LEVELS)] data('short') using 'noise':(ours(i, 'old', column('order'))) with lines ls i lw 1.5, \
     for [i = 1:words(LEVELS)] published('order_1995') using 'noise':(column('particles') <= 4000 ? where('particles', level(i), 'order') : NaN) \
         with points ls i lw 1 pt open(i)

eval sheet('gaps', 1, 1, 2, 3)
set ylabel 'gap (standard errors)'
set xrange [0:5]
set yrange [* < -4:4 < *]
eval next_panel('')
plot -2 ls GUIDE notitle, 2 ls GUIDE notitle, \
     for [i = 1:words(LEVELS)] data('gaps') using 'noise':(ours(i, 'old', column('gap') / column('gap_error'))) with points ls i title (level(i) + 0 <= 4000 ? 'N = ' . level(i) : ''), \
     data('gaps') using 'noise':(where('move', 'new', 'gap') / column('gap_error')) with points ls 7 lw 1 pt 2 title '400, new velocity'
