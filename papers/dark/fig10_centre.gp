## picture
## **Buddying packs the walkers into bunches.** {{walkers}} blind walkers share a lattice of {{side}} by {{side}} sites,
## and are drawn to sites that hold up to $T$ walkers. Bars show how often the central site holds each number of
## walkers, which is what the paper counts, and the line shows the same for all sites together; the scale is
## logarithmic. (a) Without buddying the count follows a Poisson distribution. (b) With it, sites hold anything up to
## the threshold. The centre's own histogram then depends on whether a bunch happens to pass over it.
## alt: Two histograms of the walkers on a site. Without buddying a site hardly ever holds ten. With buddying a long tail reaches to a hundred and beyond.
eval sheet('', 2, 2, 1, 1)
set logscale y
set format y '10^{%T}'
set yrange [1e-7:2]
set xrange [-0.6:*]
set xlabel 'walkers on the site'
set ylabel 'share of the time'
set style fill solid 0.55 noborder
set boxwidth 0.85
eval next_panel('no buddying, T = 0')
plot data('alone') using 'walkers':'centre' with boxes lc 6 title 'centre', \
     data('alone') using 'walkers':'anywhere' with lines ls 2 title 'all sites', \
     data('alone') using 'walkers':'poisson' with points ls 7 title 'Poisson'
set boxwidth 1
shown(name) = column(name) >= 1e-7 ? column('walkers') : NaN
set xrange [-2:*]
set xtics 50
eval next_panel(sprintf('strong buddying, T = %d', v_threshold))
plot data('buddying') using (shown('centre')):'centre' with boxes lc 6, \
     data('buddying') using (shown('anywhere')):'anywhere' with lines ls 2
