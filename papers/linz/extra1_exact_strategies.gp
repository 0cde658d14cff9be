## picture
## **The two strategies that were too costly for the authors, run on the whole city.** The curves show the share of all
## people who have reached an exit. Under Strategy 1 everybody takes the true shortest route, and under its cheap
## substitute, 4, the first route to reach each cell. Under Strategy 3 people look for an assisted person to follow at
## every iteration, and under its substitute, 5, less often. At the end the share under Strategy 1 minus that under 4 is
## {{s1-like-s4}} percentage points, and the share under 3 minus that under 5 is {{s3-like-s5}}. The paper has no such
## runs.
## alt: The share of people saved over time under four strategies. Strategies 3 and 5 nearly coincide, and Strategy 1 ends below Strategy 4.
eval sheet('', 1, 1, 1, 2)
set xlabel 'iteration'; set ylabel 'saved (% of all people)'
set yrange [0:100]
eval next_panel('')
plot data('') using 'iteration':(where('strategy', '1', 'saved')) with lines ls 1 title 'Strategy 1', \
     result('fig16_city', '') using 'iteration':(where('strategy', '4', 'saved')) with lines ls 1 dt (5,4) title 'Strategy 4', \
     data('') using 'iteration':(where('strategy', '3', 'saved')) with lines ls 2 title 'Strategy 3', \
     result('fig16_city', '') using 'iteration':(where('strategy', '5', 'saved')) with lines ls 2 dt (5,4) title 'Strategy 5'
