## picture
## **The processor time of a strategy depends on the program as much as on the model.** (a) The time of one run of the
## small scenario, on a logarithmic axis. Circles are the paper's Figure 15, summed over its 25 processors, and blue
## points are ours, with one standard error from {{repeats}} runs. (b) The same times divided by that of Strategy 4. In
## the authors' program the costly strategies are 1, with true shortest routes, and 3, in which people look for someone
## to follow at every iteration. In ours Strategy 1 takes {{s1-costs-more}} times as long as 4, and 3 takes
## {{s3-costs-more}} times as long as 5.
## alt: Two plots of processor time for eight strategies. The published times are hours and ours a fraction of a second. Relative to Strategy 4, the published Strategies 1 and 3 stand out far more than ours.
stats data('') using (where('strategy', '4', 'seconds')) name 'OURS' nooutput
stats data('') using (where('strategy', '4', 'published_seconds')) name 'PAPER' nooutput
eval sheet('', 2, 2, 1, 1)
set xtics 1
set xlabel 'strategy'; set ylabel 'processor time (s)'
set logscale y; set format y '10^{%T}'
set xrange [0.4:8.6]; set yrange [* < 0.01:1e5]
eval next_panel('the time of a run')
plot data('') using 'strategy':'seconds':'seconds_error' with yerrorbars ls 1 title 'ours', \
     data('') using 'strategy':'published_seconds' with points ls PUBLISHED title 'paper'
unset logscale; set format y; set yrange [0:*]
set ylabel 'time relative to Strategy 4'
eval next_panel('relative to Strategy 4')
plot data('') using 'strategy':(column('seconds') / OURS_mean):(column('seconds_error') / OURS_mean) with yerrorbars ls 1, \
     data('') using 'strategy':(column('published_seconds') / PAPER_mean) with points ls PUBLISHED
