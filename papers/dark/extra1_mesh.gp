## picture
## **A mesh that is graded towards the door's ends converges much faster than a uniform one.** (a) The relative error of
## the steady flux out of the dark corridor, against the fineness of the mesh, for two numbers of people $M$. The
## reference is an extrapolation from the finest graded meshes. The error falls with the order {{uniform-order}} on
## uniform meshes and {{graded-order}} on graded ones, and extrapolation lowers it further. (b) The graded mesh that the
## other figures use. The orange bar is the door.
## alt: A logarithmic plot in which the error falls faster on graded meshes than on uniform ones, and a drawing of the mesh, whose lines crowd towards the two ends of the door.
eval levels(data(''), 'mass')
off(i, name) = (gap = abs(where('mass', level(i), name) / column('best') - 1), gap > 0 ? gap : NaN)

eval sheet('', 2, 2, 2, 3)
set logscale xy
set xtics (3, 6, 12, 24, 48)
set format y '10^{%T}'
set xrange [2.7:v_resolution * 1.1]
set yrange [* < 3e-5:1]
set xlabel 'cells across half the door'
set ylabel 'relative error of the flux'
eval next_panel('convergence')
plot for [i = 1:words(LEVELS)] data('') using 'resolution':(off(i, 'uniform')) with linespoints ls i dt 2 pt 6 lw 1.5 title 'uniform, M = ' . level(i), \
     for [i = 1:words(LEVELS)] data('') using 'resolution':(off(i, 'graded')) with linespoints ls i pt 7 title 'graded, M = ' . level(i), \
     for [i = 1:words(LEVELS)] data('') using 'resolution':(off(i, 'extrapolated')) with points ls i pt 2 ps 1 notitle, \
     keyentry with points ls 8 pt 2 ps 1 title 'extrapolated'

eval plain_axes
set size square
unset grid
set xtics 0.5
set ytics 0.5
set xlabel 'x (sides of the corridor)'
set ylabel 'y (sides of the corridor)'
eval next_panel('the mesh')
plot [0:1] [0:1] data('lines') using 'x':(0):(0):(1) with vectors nohead lc 8 lw 0.5, \
     data('lines') using (0):'y':(1):(0) with vectors nohead lc 8 lw 0.5, \
     data('lines') using (0):(1 - column('y')):(1):(0) with vectors nohead lc 8 lw 0.5, \
     data('lines') every ::0::0 using (0):(0.5 - v_door / 2):(0):(v_door) with vectors nohead lc 2 lw 6
