## picture
## **On the shortest routes a crowd gathers at the inside of a corner; the quickest routes spread it out.** 200 people
## walk from the left round a corner of a corridor {{narrow}} m wide. Each disc is a person, coloured by speed. The
## force model is shown at 18 s, and the speed model, whose crowd walks more slowly, at 24 s.
## alt: Four L-shaped corridors. In the upper two people crowd the inner corner; in the lower two they use more of the width.
load 'papers/pedestrians/study/scene.gp'
eval png('', 960, 640)
eval SCENE_ON
set cbrange [0:v_speed]
set cblabel 'speed (m/s)'
set offsets 0.5, 0.5, 0.5, 0.5
set autoscale fix
set multiplot layout 2,2 margins 0.01,0.87,0.01,0.93 spacing 0.02,0.08
do for [SCENE = 0:3] {
    set title lettered(SCENE + 1, (SCENE % 2 ? 'speed' : 'force') . ' model, ' . (SCENE < 2 ? 'shortest' : 'quickest')) offset 0,-0.6
    if (SCENE == 3) { set colorbox user origin 0.885,0.25 size 0.015,0.5 } else { unset colorbox }
    plot @PEOPLE, @WALLS
}
