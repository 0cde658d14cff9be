## picture
## **Agents form a party somewhat before the published estimate $c = n/N$.** $N$ agents move in discrete steps round a
## ring of $n = 4$ squares, from an even start, and $c$ is the chance that two of them chat. A party here means over
## half of them in one square. (a) The share of {{runs}} runs that end in one, with one standard error. (b) The largest
## square's share under the deterministic map of expected values. (c) The threshold of each, and the jump of the
## Potts model that `extra4` derives. The dotted line is Rowe and Gomez's estimate, which the paper calls quite accurate
## from about 60 agents on. It is closer if a party must hold nine tenths: 60 agents then have their threshold at
## {{accurate-at-60@nine-tenths}} of it.
## alt: Three plots. The share of runs with a party rises steeply at about four fifths of the estimate n over N, for every size of crowd. The noiseless map tips closer to the estimate. The agents' threshold follows the jump of the Potts model.
eval levels(data(''), 'people')
eval sheet('', 3, 3, 2, 3)
set xlabel 'c over n/N'
set xtics 0.25
set ylabel 'share of runs with a party'
set yrange [0:1.05]
eval upright(1, 1, STATED)
eval next_panel('agents')
plot for [i = 1:words(LEVELS)] data('') using 'ratio':(where('people', level(i), 'party_share')):'party_share_error' \
     with yerrorlines ls i lw 1.5 ps 0.4 title 'N = ' . level(i), keyentry with lines ls STATED title 'paper: n/N'

set ylabel 'share in the largest square'
eval next_panel('the map of expected values')
plot for [i = 1:words(LEVELS)] data('') using 'ratio':(where('people', level(i), 'map_largest_share')) with linespoints ls i lw 1.5 ps 0.4

eval plain_axes
set logscale x 2
set xtics (20, 60, 160, 640)
set xrange [16:800]
set xlabel 'people N'
set ylabel 'threshold over n/N'
set yrange [0.5:1.1]
eval next_panel('the threshold')
eval own_key('bottom right')
plot 1 ls STATED notitle, \
     data('thresholds') using 'people':'map_ratio' with linespoints ls 8 title 'map', \
     '' using 'people':'ratio':'ratio_error' with yerrorlines ls 7 pt 7 title 'agents', \
     '' using 'people':'potts_ratio' with lines ls 8 dt (5,4) title 'Potts jump'
