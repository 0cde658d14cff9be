## picture cells
## **Cells that differ only in adhesion sort themselves out.** {{particles}} model cells start well mixed. The orange
## ones adhere more strongly than the blue, and gather into clusters that slowly merge. The panels show one run
## at four times. We tuned five of the rule's values until the cells sorted, so this illustrates the lecture's example
## and does not test it.
## alt: Four snapshots of a round mass of cells. Orange cells start scattered among blue ones and end in several compact clusters.
## picture
## **Sorting needs unequal adhesion, and slows down as the clusters grow.** The segregation index is the share of a
## strongly adhesive cell's neighbours that are of the other kind, so it falls as the cells sort. Both axes are
## logarithmic, and bars are one standard error of {{replicas}} runs. Late in the run the index falls as time to the
## power {{exponent}}. With equal adhesion, it stays at the value of a random mixture.
## alt: The segregation index over time on logarithmic axes. It falls steadily when one kind is stickier, and stays level when all bonds are equal.
load 'papers/flocks/study/panels.gp'

stats data('') using 'segregation_index' nooutput
eval sheet('', 1, 1, 1, 1)
set logscale xy
set xlabel 'time (steps)'
set ylabel 'segregation index'
set yrange [0.8 * STATS_min:1]
eval snug
set ytics (0.1, 0.2, 0.3, 0.5, 0.75, 1)
eval next_panel('')
plot data('') using 'time':(of(0, 'segregation_index')):'segregation_index_error' with yerrorlines ls 1 title 'one kind stickier', \
     '' using 'time':(of(1, 'segregation_index')):'segregation_index_error' with yerrorlines ls 8 title 'equal bonds'

eval png('cells', 720, 760)
eval scene
eval view(0, 0, 0.8 * v_rest_distance * sqrt(v_particles))
set multiplot layout 2,2 margins 0.01,0.99,0.01,0.955 spacing 0.02,0.05
do for [stage = 0:12:4] {
    set title lettered(stage / 4 + 1, sprintf('step %d', stage ? v_steps / 2**(12 - stage) : 0))
    plot data('frames') using (at(0, stage, column('x'))):'y':(0.45 * v_rest_distance):(column('kind') == 1 ? 2 : 6) with circles linecolor variable
}
