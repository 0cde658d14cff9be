## picture
## **Between two thresholds the crowd keeps whichever state it has.** {{people}} people wander round a ring of four
## squares, and the chance $c$ that two of them chat is raised step by step and then lowered. Each triangle is where the
## fluid equations come to rest. The grey curve is the formula for a party at rest; its lower arm is unstable. A party
## forms only above $c$ = {{upper-threshold}}, close to the paper's estimate $n/N$ for $N$ people on $n$ squares (dotted
## line). It lasts down to {{lower-threshold}}; for 60 people the paper gives 0.052 to 0.053 (grey band). The paper gives
## both numbers and does not connect them.
## alt: A hysteresis loop of the people in square A against the chat probability. Going up, the crowd stays even until close to the estimate n over N and then jumps. Going down, the party lasts until the paper's lower threshold.
eval sheet('', 1, 1, 2, 3)
set xlabel 'chat probability c'
set ylabel 'people in square A'
stats data('') using 'c' nooutput
set xrange [STATS_min:STATS_max]
set yrange [0:1.05 * v_people]
set xtics 0.01
eval upright(1, p_estimate * 60 / v_people, STATED)
eval shade(1, p_threshold_low, p_threshold_high)
eval next_panel('')
plot data('') using 'c':'rising' with linespoints ls 1 pt 9 lw 1.2 title 'c rising', \
     data('') using 'c':'falling' with linespoints ls 2 pt 10 lw 1.2 title 'c falling', \
     data('branch') using 'c':'party' with lines ls 8 lw 1.2 title 'party at rest', \
     keyentry @SHADED title 'paper: change', keyentry with lines ls STATED title 'paper: n/N'
