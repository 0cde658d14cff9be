## picture box
## **Heavy grains gather into clusters in a shaken, shallow box.** The panels show one run from above, after more and
## more shakes. The {{heavy}} blue grains are {{mass-ratio}} times as heavy as the {{light}} orange ones, and all have
## one size. The lecture shows such segregation, after Rivas and others. We chose the friction so that it appears within
## a short run, so the agreement is no evidence.
## alt: Four snapshots of a square box of blue and orange discs. They start mixed, and the blue ones end in dense clusters.
## picture
## **Grains of unequal mass segregate, and the heavy ones end with less horizontal energy.** Hard spheres of diameter
## $d$ lie in a shallow box that is shaken up and down. (a) Mixing is the share of light grains among a heavy one's six
## nearest, divided by that of a random mixture. With equal masses it stays at 1. (b) The horizontal kinetic energy of a
## grain when the masses differ, in units of a light grain's weight times $d$. Bands are one standard error of
## {{replicas}} runs.
## alt: Two plots over the number of shakes. Mixing falls for unequal masses and stays level for equal ones. Light grains keep more horizontal energy than heavy ones.
load 'papers/flocks/study/panels.gp'
shakes(dummy) = column('time') * v_frequency / (2 * pi)
band(variant, name) = of(variant, name) - column(name . '_error')

eval sheet('', 2, 2, 0, 0)
set xlabel 'shakes'
set xtics 500
set ylabel 'mixing (1 if random)'
set yrange [0:1.15]
array CASE[2] = [sprintf('mass ratio %g', v_mass_ratio), 'equal masses']
eval next_panel('segregation')
eval own_key('bottom left')
plot for [i = 1:2] data('') using (shakes(0)):(band(i - 1, 'mixing')):(above('mixing')) with filledcurves ls 5 * i - 2 notitle, \
     for [i = 1:2] data('') using (shakes(0)):(of(i - 1, 'mixing')) with lines ls 5 * i - 2 title CASE[i]
set ylabel 'energy of a grain (m_{light} g d)'
set yrange [0:*]
array KIND[2] = ['heavy', 'light']
eval next_panel('horizontal energy')
eval own_key('top right')
plot for [i = 1:2] data('') using (shakes(0)):(band(0, KIND[i] . '_energy')):(above(KIND[i] . '_energy')) with filledcurves ls 4 * i - 3 notitle, \
     for [i = 1:2] data('') using (shakes(0)):(of(0, KIND[i] . '_energy')) with lines ls 4 * i - 3 title KIND[i]

eval png('box', 720, 760)
eval scene
eval view(v_side / 2, v_side / 2, v_side / 2)
set multiplot layout 2,2 margins 0.01,0.99,0.01,0.955 spacing 0.02,0.05
do for [stage = 0:30:10] {
    set title lettered(stage / 10 + 1, sprintf('%d shakes', stage * floor(v_cycles / 30)))
    plot data('frames') using (at(0, stage, column('x'))):'y':(0.5):(column('kind') == 1 ? 1 : 5) with circles linecolor variable
}
