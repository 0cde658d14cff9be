## picture
## **A school of herring layers and splits as its fish fall out of step.** In our own version of Vabø and Skaret's
## rules, each fish's motivation to seek the bottom and spawn rises and falls in a cycle. The horizontal axis is the
## share of a cycle by which the fish differ. (a) The share of the time that the school spends in two layers, in two
## layers joined by a column, or split. (b) The share of the fish in the largest group, and (c) the number of groups.
## Bars are one standard error. The lecture reports one school, joined layers and split-offs in that order, without
## numbers.
## alt: Three plots against the spread of motivations. With no spread there is one school. Splitting is commonest at an intermediate spread, and joined layers at the greatest.
## picture film
## **Three schools of herring through one cycle of spawning.** The schools are seen from the side, with the sea bed
## below. Colour is each fish's motivation to go down and spawn. The fish are in step in (a), somewhat out of step in
## (b), and wholly so in (c). The rules are our own version of the lecture's five.
## alt: An animation of three schools of dots. The first sinks and rises as one. The others stretch into an upper and a lower layer.
load 'papers/flocks/study/panels.gp'

eval sheet('', 3, 3, 1, 2)
set xlabel 'spread (share of a cycle)'
set xrange [-0.04:1.04]
set xtics 0.5
set ylabel 'share of the time'
set yrange [0:1.02]
eval next_panel("the school's shape")
plot data('') using 'spread':'layers':'layers_error' with yerrorlines ls 2 title 'two layers', \
     '' using 'spread':'joined_layers':'joined_layers_error' with yerrorlines ls 3 title 'joined layers', \
     '' using 'spread':'split':'split_error' with yerrorlines ls 4 title 'split'
set ylabel 'share of the fish'
eval next_panel('the largest group')
plot data('') using 'spread':'largest_group':'largest_group_error' with yerrorlines ls 1
set ylabel 'groups'
set yrange [0:*]
eval next_panel('the number of groups')
plot data('') using 'spread':'groups':'groups_error' with yerrorlines ls 1

eval gif('film', 960, 230)
eval scene
set xrange [-v_radius:v_radius]
set yrange [-1:v_depth + 1]
set cbrange [0:1]
set cbtics 1
set cblabel 'motivation' offset -1,0
array CASE[3] = ['alike', 'somewhat different', 'diverse']
FILM = 50
do for [frame = 0:FILM - 1] {
    set multiplot layout 1,3 margins 0.01,0.91,0.04,0.84 spacing 0.01
    unset colorbox
    do for [c = 0:2] {
        if (c == 2) { set colorbox user origin 0.92, 0.1 size 0.015, 0.68 }
        set title lettered(c + 1, CASE[c + 1])
        plot data('frames') every :::c * FILM + frame::c * FILM + frame using 3:5:(0.45):10 with circles fillcolor palette
    }
    unset multiplot
}
