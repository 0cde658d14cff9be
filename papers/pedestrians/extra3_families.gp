## picture rooms
## **One room under five families of models, 15 s after the start.** {{people}} people start near the left of two doors
## in a room 15 m square. In (a) they are a density, and in the other panels individuals. The continuum, the mesoscopic
## model and the game of best responses send some to the far door; in the cellular automaton and under social forces
## alone, all take the nearest.
## alt: Five views of a square room with a door on each side. All have a queue at the left door, and three also show people heading for the right one.
## picture inside
## **Five families of models empty the same room at very different rates.** {{people}} people start near one of two
## doors, each 1 m wide, and all want to walk at the same speed. The continuum and the mesoscopic model share one law of
## speed and density, and nearly agree. Nothing slows a dense crowd in the automaton, which is the fastest. Discs under
## social forces are the slowest. A game of best responses speeds them up, by sending some to the far door.
## The lecture names these families and gives no such comparison.
## alt: The people left in the room over time for five models. The automaton empties it first and the social force model last.
load 'papers/pedestrians/study/scene.gp'
array NAME[5] = ['continuum', 'mesoscopic', 'automaton', 'game', 'social force']

eval sheet('inside', 1, 1, 2, 3)
set xlabel 'time (s)'
set ylabel 'people in the room'
set yrange [0:*]
eval next_panel('')
plot for [i = 1:5] data('') using 'time':(where('model', NAME[i], 'inside')) with lines ls i title NAME[i]

eval png('rooms', 840, 600)
eval SCENE_ON
set xrange [-1:16]
set yrange [-0.5:15.5]
set palette defined (0 '#ffffff', 1 COLOUR[1], 1.6 '#000000')
set cbrange [0:5.4]
set cbtics 1
set cblabel 'density in (a) (people/m²)'
set colorbox horizontal user origin 0.7,0.27 size 0.26,0.035
set multiplot layout 2,3 margins 0.005,0.995,0.01,0.94 spacing 0.005,0.06
do for [SCENE = 0:4] {
    set title lettered(SCENE + 1, NAME[SCENE + 1]) offset 0,-0.7
    if (SCENE == 0) {
        plot data('density') using 'x':'y':'density' with image notitle, @WALLS
        unset colorbox
    } else {
        plot data('people') using 'x':(in_scene('y')):(0.25) with circles lc rgb COLOUR[SCENE + 1] fs solid 1 noborder notitle, @WALLS
    }
}
