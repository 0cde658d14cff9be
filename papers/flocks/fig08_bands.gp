## picture
## **Near the onset of order, a large flock gathers into dense bands that travel.** {{particles}} of Vicsek's particles
## move under vectorial noise of strength {{noise}}; lengths are in interaction radii. (a) The density at the last
## moment; the densest spots lie above the colour scale. (b) The density along the bands' normal, as time runs
## upwards: a travelling band makes a slanted stripe. We show the run with the sharpest profile of {{replicas}}. Over
## all of them, bands move at {{bands-travel}} times the particles' speed. Grégoire and Chaté report such bands.
## alt: Two colour maps of density. The first shows dense bands across a thin background. In the second, over time, they make slanted stripes.
eval png('', 960, 480)
set autoscale fix
set size square
unset key
unset grid
set style fill solid 1
set cbrange [0:4 * v_particles / v_side**2]
set cblabel 'particles per unit area' offset 0.5,0
set cbtics 2
set colorbox user origin 0.9, 0.18 size 0.015, 0.7
set xtics 50 offset 0,0.4
set ytics 50 offset 0.5,0
set xlabel 'x (interaction radii)' offset 0,0.8
set ylabel 'y (interaction radii)' offset 1.5,0
set multiplot layout 1,2 margins 0.085,0.885,0.14,0.92 spacing 0.115
set title lettered(1, 'the last moment') offset 0,-0.6
plot data('') using 1:2:3 with image
set xlabel 'along the normal (radii)'
set ylabel 'step'
set ytics 100
set title lettered(2, 'the profile over time')
plot data('profiles') using 1:2:3 with image
