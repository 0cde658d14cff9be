## picture
## **Aligning with a fixed number of neighbours keeps a flock ordered when sparse, and more often whole under attack.**
## Under the topological rule a bird aligns with its {{neighbours}} nearest neighbours, however far; under the metric
## rule it aligns with all within a fixed radius. (a) The order parameter $\varphi$, the length of the mean heading, as
## Vicsek's model is thinned out. (b) The groups that are left after a predator has flown through a flock, as a mean of
## {{attacks}} attacks. Bars are one standard error. The attack's equations are ours, so (b) illustrates what Ballerini
## and others report and does not test it.
## alt: Two plots. Topological order is the same at every density, while metric order collapses in a thin flock. After an attack the topological flock is in fewer pieces.
## picture attack
## **One attack on each kind of flock.** Each dot is a bird, seen from above and relative to the centre of all. (a) The
## flock flies to the right, and the predator comes from there. The other panels show it {{attack-steps}} steps later,
## after a repulsion of {{shown-fear}}, if birds align with (b) their {{neighbours}} nearest neighbours or (c) all
## within a fixed radius. All three have the same scale. Single attacks vary widely, so the advantage of the topological
## rule need not show in this pair.
## alt: Three scatter plots of birds: one compact flock before an attack, and what is left of it afterwards under each of two rules.
load 'papers/flocks/study/panels.gp'
array RULE[2] = ['topological', 'metric']

eval sheet('', 2, 2, 1, 1)
set logscale x 2
set xlabel 'density (particles per unit area)'
set ylabel 'order φ'
set yrange [0:1]
eval snug
eval next_panel("Vicsek's model, thinned out")
plot for [i = 1:2] data('density') using 'density':(where('rule', RULE[i], 'order')):'order_error' with yerrorlines ls i title RULE[i]

unset offsets
set logscale x 10
set xrange [0.02:0.5]
set xtics (0.03, 0.1, 0.3)
set xlabel 'push from the predator at distance 1'
set ylabel 'groups after the attack'
set yrange [1:*]
eval next_panel('a flock under attack')
plot for [i = 1:2] data('') using 'fear':(where('rule', RULE[i], 'groups')):'groups_error' with yerrorlines ls i

eval png('attack', 960, 360)
stats data('frames') using (abs(column('x'))):(abs(column('y'))) nooutput
half = 1.15 * (STATS_max_x > STATS_max_y ? STATS_max_x : STATS_max_y)
set multiplot layout 1,3 margins 0.01,0.99,0.02,0.88 spacing 0.015
eval scene
eval view(0, 0, half)
set arrow 1 from -0.92 * half, -0.92 * half rto 5, 0 nohead front linewidth 4 linecolor rgb '#000000'
set label 1 '5 lengths' at -0.92 * half, -0.8 * half
birds(variant, stage, style) = sprintf("plot data('frames') using (at(%d, %d, column('x'))):'y' with points ls %d pt 7 ps 0.5", variant, stage, style)
set title lettered(1, 'before')
eval birds(0, 0, 8)
unset label 1
do for [i = 1:2] {
    set title lettered(i + 1, 'after: ' . RULE[i])
    eval birds(i - 1, 1, i)
}
