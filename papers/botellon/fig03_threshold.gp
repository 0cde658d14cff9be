## picture
## **A party lasts only above a sharp threshold of the chat probability $c$.** {{people}} people start in square A of a
## ring of four squares, and the lines show where the fluid equations put them at $t$ = {{until}}. Panel (b) enlarges
## the change in square A, with a dot for each solution. For 60 people the paper gives 15 people in each square below $c = 0.05$
## (circles) and puts the change between 0.052 and 0.053 (grey band). Our threshold, {{threshold}}, is the dashed line.
## The dotted line is Rowe and Gomez's estimate $n/N$ for $N$ people on $n$ squares, which marks a
## different threshold.
## alt: People in each square against the chat probability. All squares hold a quarter of the crowd up to about 0.052, where square A jumps to most of it. The jump lies inside the published range and to the left of the estimate n over N.
load 'papers/botellon/study/squares.gp'
ESTIMATE = p_estimate * 60 / v_people
eval sheet('', 2, 2, 2, 4)
set xlabel 'chat probability c'
set ylabel sprintf('people at t = %g', v_until)
set yrange [0:1.05 * v_people]
set xtics 0.05
eval upright(1, ESTIMATE, STATED)
eval shade(1, p_threshold_low, p_threshold_high)
eval next_panel('all four squares')
eval 'plot ' . curves('', 'c') . ", '' using 'c':(column('c') < 0.05 && v_people == 60 ? p_even_crowd : NaN) with points ls PUBLISHED title 'paper: even', " . \
     "keyentry " . SHADED . " title 'paper: change', keyentry with lines ls STATED title 'paper: n/N', keyentry with lines ls GUIDE title 'our threshold'"

set xrange [0.735 * ESTIMATE:1.02 * ESTIMATE]
set xtics real(sprintf('%#.0e', ESTIMATE / 13))
eval upright(2, v_threshold, GUIDE)
eval next_panel('square A near the change')
plot data('') using 'c':(column(name(1))) with linespoints ls 1
