## picture
## **A group's state depends on its past, but our torus lasts longer than the published one.** In Couzin's model the
## radius $r_o$ within which individuals align is widened in stages, and then narrowed again. High polarisation $p$
## means a parallel group, high angular momentum $m$ a milling torus, and neither a swarm. In the grey band Couzin and
## others report a torus while widening and a parallel group while narrowing. Our torus turns parallel only at $r_o$ =
## {{parallel-going-up}}. We do not know whether the directions of orientation and attraction are averaged as unit
## vectors, (a) and (b), or as raw sums, (c) and (d). Bars are one standard error of {{replicas}} loops in (a) and (b),
## and of {{sum-replicas}} in (c) and (d).
## alt: Four plots of polarisation and angular momentum against the radius of orientation. The widening and narrowing curves form a loop, which reaches well beyond the published band on the right.
eval sheet('', 4, 2, 1, 2)
set xlabel 'radius of orientation r_o'
eval snug
set yrange [0:1]
eval shade(1, p_torus_low, p_torus_high)
branch(blend, way, name) = strcol('blend') eq blend ? where('way', way, name) : NaN
do for [blend in 'unit sum'] {
    do for [name in 'p m'] {
        set ylabel name eq 'p' ? 'polarisation p' : 'angular momentum m'
        eval next_panel((name eq 'p' ? 'alignment, ' : 'milling, ') . (blend eq 'unit' ? 'with unit vectors' : 'with raw sums'))
        plot data('') using 'radius':(branch(blend, 'up', name)):name . '_error' with yerrorlines ls 2 pt 9 title 'widening', \
             '' using 'radius':(branch(blend, 'down', name)):name . '_error' with yerrorlines ls 1 pt 11 title 'narrowing', \
             keyentry @SHADED title 'published loop'
    }
}
