## picture
## **The evacuation of the whole city, exit by exit.** Each curve is the share of the {{people}} people who have left by
## one exit, as a mean of {{replicas}} runs. Under Strategy 4 everybody takes the nearest exit. Under 5 a few are guided
## round crowds and others follow them, and under 7 exit 22 also closes, at iteration {{closes-at}}. In the paper only
## two exits stay in use after half of the run under Strategy 4; here the busiest two take {{s4-two-exits-remain}}% of
## those who leave that late. Which exits fall idle depends on the map.
## alt: Three plots of the people saved by each of five exits over time. The curves rise at different rates and some level off. Under Strategy 7 the curve of exit 22 stops at the closure.
## picture film
## **The city empties under three strategies.** The animation shows the whole map, 6.25 by 12.5 km, in one run of each.
## Colour is the number of people in a block of 25 by 25 m, on a logarithmic scale, so queues show as orange and red.
## Under Strategy 4 everybody takes the nearest exit. Under 5 a few are guided round crowds and others follow them, and
## under 7 the northern exit also closes.
## alt: An animation of three city maps side by side. A thin blue haze of people draws together into red queues along the streets to five exits, and shrinks.
STRATEGIES = '4 5 7'; SECTORS = '22 64 96 124 196'
load 'papers/linz/study/exit_curves.gp'

eval gif('film', 880, 620)
unset grid; unset key; unset tics; unset xlabel; unset ylabel
set border 15
set style fill solid 1
set xrange [-0.5:249.5]; set yrange [499.5:-0.5]
set palette defined (0 '#ffffff', 24 '#e8e8e8', 48 '#9ecae1', 128 '#0072B2', 184 '#E69F00', 240 '#B00020')
set cbrange [0:240]; set cbtics ('0' 24, '1' 48, '10' 128, '100' 208); set cblabel 'people in 25 by 25 m'
set colorbox user origin 0.89,0.1 size 0.015,0.8
do for [frame = 0:25] {
    set multiplot layout 1,3 margins 0.01,0.88,0.06,0.94 spacing 0.01
    set label 1 sprintf('iteration %d', frame * v_iterations / 25) at screen 0.02, character 0.8
    do for [s in STRATEGIES] {
        set title 'Strategy ' . s offset 0,-0.6
        plot file('film' . s . '.bin') binary skip=frame * 125000 array=(250,500) format='%uchar' with image
        unset label 1
    }
    unset multiplot
}
