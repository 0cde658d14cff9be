## picture
## **The jump of a Potts model gives the chat probability at which a party forms.** The threshold for $N$ agents on a
## ring of $n$ squares is drawn over Rowe and Gomez's estimate $n/N$, which is the dotted line. Filled symbols are
## simulated agents, from {{runs}} runs at each chat probability, with one standard error. Crosses are the exact stationary distribution of the model in continuous time, and the curves are the closed form for a large crowd, which has no
## fitted number. The more squares there are, the farther all three lie below the estimate.
## alt: The threshold over the estimate n over N, for rings of three to six squares. Simulated agents, the exact law and the closed form agree closely, and fall farther below the estimate as the ring grows.
eval levels(data('table'), 'people')
eval sheet('', 1, 1, 2, 3)
set xlabel 'squares in the ring, n'
set ylabel 'threshold over n/N'
stats data('table') using 'squares' nooutput
set xrange [STATS_min - 0.3:STATS_max + 0.3]
set xtics 1
set yrange [*:1.05]
closed(n, people) = (1 - exp(-2 * (n - 1) * log(n - 1) / ((n - 2) * people))) * people / n
eval next_panel('')
plot for [i = 1:words(LEVELS)] data('table') using 'squares':(where('people', level(i), 'agents')):'agents_error' \
         with yerrorbars ls i ps 0.7 title 'agents, N = ' . level(i), \
     1 with lines ls STATED title 'paper: n/N', \
     keyentry with lines ls 8 lw 1.5 title 'closed form', keyentry with points ls 8 pt 2 ps 1 lw 1.2 title 'exact distribution', \
     for [i = 1:words(LEVELS)] closed(x, level(i) + 0.0) with lines ls i lw 1.5 notitle, \
     for [i = 1:words(LEVELS)] data('table') using 'squares':(where('people', level(i), 'exact_law')) with points ls i pt 2 ps 1 lw 1.2 notitle
