## picture
## **Buddying with more than one person helps a small crowd and hinders a large one.** $N$ blind walkers search a
## lattice of {{side}} by {{side}} sites for one exit, and are drawn to sites that hold up to $T$ walkers. (a) The gain
## from buddying: the flux over its exact value without it. (b) The crowd at which that gain falls through 1, for the
## thresholds where it does. The grey bars are the crowds that the paper sampled closely at its two highest thresholds.
## Error bars are one standard error. At the quick scale the bunches of large crowds are still growing, so their gains lie
## a little above the long-run values.
## alt: Two plots. The gain from buddying stays near one at a threshold of one, and falls far below one in large crowds at high thresholds. The crowd at which it passes one is two to three thousand walkers, and largest at a threshold of thirty.
eval levels(data(''), 'threshold')
own(i, what) = where('threshold', level(i), what)

eval sheet('', 2, 2, (words(LEVELS) + 4) / 4, (words(LEVELS) + 2) / 2)
set logscale x
stats data('') using 'walkers' nooutput
set xrange [STATS_min / 1.15:STATS_max * 1.15]
set xtics (100, 300, 1000, 3000, 10000)
set yrange [0:*]
set xlabel 'walkers N'
set ylabel 'flux over exact flux at T = 0'
eval next_panel('the gain from buddying')
plot 1 with lines ls GUIDE notitle, \
     for [i = 1:words(LEVELS)] data('') using 'walkers':(own(i, 'gain')):'gain_error' with yerrorlines ls i lw 1.3 title 'T = ' . level(i), \
     keyentry @SHADED title 'paper: sampled'

set xrange [1.5:1.4 * level(words(LEVELS))]
set xtics (2, 5, 10, 30, 100)
set xlabel 'threshold T'
set ylabel 'walkers N at a gain of 1' offset 2.3,0
eval next_panel('where buddying stops helping')
sampled(T, low, high) = sprintf('%s using (%g):(%g):(%g / 1.15):(%g * 1.15):(%g):(%g) with boxxyerror %s', ONE, T, low, T, T, low, high, GREY)
eval 'plot ' . sampled(30, p_sampled_at_30_low, p_sampled_at_30_high) . ', ' . sampled(100, p_sampled_at_100_low, p_sampled_at_100_high) . \
     ", for [i = 1:words(LEVELS)] data('turns') using 'threshold':(own(i, 'walkers')):'walkers_error' with yerrorbars ls i"
