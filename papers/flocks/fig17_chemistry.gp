## picture
## **Mixtures in Swarm Chemistry sort themselves, and do so again after a disturbance.** The kinds of particle in a
## mixture differ only in their weight for separation or for cohesion, and none can tell kinds apart. At step
## {{disturb-at}}, the dashed line, every particle is thrown to a random place in a wider disc. (a) Mixing is the share
## of unlike particles among the six nearest, divided by that of a random mixture. (b) The root mean square distance
## from the centre. Bands are one standard error of {{replicas}} runs. The lecture gives no mixture, so ours are
## illustrations.
## alt: Two plots over time for three mixtures. Mixing falls from one to a low value, jumps back at the disturbance, and falls again. The radius jumps there too and recovers.
## picture film
## **Three mixtures sort into shells, are scattered at step {{disturb-at}}, and reassemble.** Each colour is a kind of
## particle in Sayama's Swarm Chemistry. The kinds differ in their weight for separation in (a) and (b), and for
## cohesion in (c). The view follows the centre of each swarm.
## alt: An animation of three swarms of coloured dots. Each separates into a core and shells, is scattered, and forms the same pattern again.
load 'papers/flocks/study/panels.gp'
array MIXTURE[3] = ['two separations', 'three separations', 'two cohesions']

eval sheet('', 2, 2, 1, 2)
set xlabel 'time (steps)'
set xtics v_disturb_at / 2
set yrange [0:*]
eval upright(1, v_disturb_at, GUIDE)
do for [name in 'mixing radius'] {
    set ylabel name eq 'mixing' ? 'mixing (1 if random)' : 'root mean square radius'
    eval next_panel(name eq 'mixing' ? 'sorting' : 'gathering')
    plot for [i = 1:3] data('') using 'time':(of(i - 1, name) - column(name . '_error')):(above(name)) with filledcurves ls i notitle, \
         for [i = 1:3] data('') using 'time':(of(i - 1, name)) with lines ls i title MIXTURE[i]
}

eval gif('film', 960, 360)
eval scene
eval view(0, 0, v_disturb_radius)
FILM = 40
do for [frame = 0:FILM - 1] {
    set multiplot layout 1,3 margins 0.01,0.99,0.02,0.89 spacing 0.01
    set label 1 sprintf('step %d', frame * floor(v_disturb_at / 20)) at graph 0.03, 0.06 front
    do for [m = 0:2] {
        set title lettered(m + 1, MIXTURE[m + 1])
        plot data('frames') every :::m * FILM + frame::m * FILM + frame using 3:4:($9 + 1) with points pt 7 ps 1.1 linecolor variable
        unset label 1
    }
    unset multiplot
}
