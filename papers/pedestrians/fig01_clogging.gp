## picture arches
## **In a rush, arches of people under high pressure block the door.** Each panel shows the crowd at a door {{door}} m
## wide during a long clog, at one desired speed. A disc is a person, and its colour the sum of the radial forces on
## them over their circumference. The faster people want to go, the harder they are pressed. The lecture describes such
## arches, and gives no numbers for them.
## alt: Three half-round crowds of discs at a door. At the lowest speed they bear almost no pressure. At the highest, the discs round the door are under high pressure.
## picture statistics
## **The faster people want to leave, the more unevenly they come out.** (a) The people who have passed the door in one
## run at each desired speed; flat stretches are clogs. (b) The share of the gaps between departures that are at least a
## given length, pooled over all runs. The exponent of its tail falls from {{calm-tail}} at the lowest speed
## to {{rushed-tail}} at the highest. Pastor and others measured such a fall for people, at a narrower door. (c) The
## same for the size of bursts, which are series of departures with gaps shorter than the mean.
## alt: Three plots for three speeds. The count of people out rises more jerkily at high speed, long gaps are more common there, and burst sizes fall off about exponentially.
## picture film
## **Arches form at the door and break.** The animation shows a crowd in a room {{side}} m square that rushes for one
## door. Each disc is a person, coloured by the sum of the radial forces on them over their circumference.
## alt: An animation of discs that rush to a door and pack into a half circle, with high pressure near the door, while a few at a time burst through.
load 'papers/pedestrians/study/scene.gp'
eval levels(data('exits'), 'speed')
count = words(LEVELS)
speed(i) = level(i) . ' m/s'
ROOM = "data('walls') using 'x':'y':'dx':'dy' with vectors nohead lc rgb '#222222' lw 2.5 notitle"

eval sheet('statistics', 3, 3, 1, 1)
set xlabel 'time (s)'
set ylabel 'people out'
set ytics 50
set xtics 50
eval next_panel('one run')
plot for [i = 1:count] data('exits') using 'time':(where('speed', level(i), 'out')) with steps ls i lw 1.5 title speed(i)
set xtics autofreq
set ytics autofreq
set logscale xy
set format y '10^{%T}'
set xlabel 'gap between departures (s)'
set ylabel 'share at least this long' offset 2.3,0
eval next_panel('gaps')
plot [0.05:20] for [i = 1:count] data('gaps') using 'gap':(where('speed', level(i), 'share_longer')) with lines ls i
unset logscale x
set xlabel 'people in a burst'
set ylabel 'share at least this large'
set xtics 5
eval next_panel('bursts')
plot [0:*] for [i = 1:count] data('bursts') using 'size':(where('speed', level(i), 'share_larger')) with linespoints ls i

eval png('arches', 960, 500)
eval SCENE_ON
set cblabel 'pressure (kN/m)'
set cbrange [0:20]
set xrange [v_side - 7.2:v_side + 1.3]
set yrange [v_side / 2 - 7:v_side / 2 + 7]
set multiplot layout 1,count margins 0.01,0.88,0.01,0.92 spacing 0.01
do for [SCENE = 0:count - 1] {
    set title lettered(SCENE + 1, speed(SCENE + 1)) offset 0,-0.6
    if (SCENE == count - 1) { set colorbox user origin 0.89,0.1 size 0.02,0.75 } else { unset colorbox }
    plot @PEOPLE, @ROOM
}

eval gif('film', 560, 460)
set colorbox default
set cbtics 5
set xrange [-0.3:v_side + 1.3]
set yrange [-0.3:v_side + 0.3]
do for [frame = 0:int(v_frames) - 1] {
    set title sprintf('%s, t = %.1f s', speed(count), frame * 0.25)
    plot data('people') every :::count + frame::count + frame using 'x':'y':'radius':'shade' with circles lc palette notitle, @ROOM
}
