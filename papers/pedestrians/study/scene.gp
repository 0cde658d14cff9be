# Pictures of a floor from above, out of the tables of drawing.h: `plot @PEOPLE, @WALLS` draws scene number
# SCENE, after `eval SCENE_ON` has put away the axes.
SCENE = 0
in_scene(name) = column('scene') == SCENE ? column(name) : NaN
WALLS = "data('walls') using (in_scene('x')):(in_scene('y')):'dx':'dy' with vectors nohead lc rgb '#222222' lw 2.5 notitle"
PEOPLE = "data('people') using (in_scene('x')):(in_scene('y')):'radius':'shade' with circles lc palette fs solid 1 noborder notitle"
SCENE_ON = "set style fill solid 1 noborder; set size ratio -1; unset border; unset xtics; unset ytics; unset grid; unset xlabel; unset ylabel"
