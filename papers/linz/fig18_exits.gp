## picture
## **The crowds at the city's five exits, halfway through the evacuation.** Each map is the sector of one exit, 625 m
## square, at iteration 2500 of one run. Streets are grey, the exit is yellow, and each person has the colour of the
## exit that they head for. In the top row everybody takes the nearest exit (Strategy 4). In the bottom row a few are
## guided round crowds and others follow them (Strategy 5). The paper sees its outlying exits idle under 4 and in use
## under 5; which exits fall idle depends on the map.
## alt: Ten street maps in two rows, each with an exit in its middle. In most, coloured people queue in the streets that lead to it.
load 'papers/linz/study/scene.gp'
SECTORS = '22 64 96 124 196'
eval png('', 1500, 740)
eval colour_key(SECTORS)
set multiplot layout 2,5 margins 0.04,0.995,0.13,0.93 spacing 0.006,0.015
do for [s in '4 5'] {
    do for [e = 0:4] {
        set title s eq '4' ? 'exit ' . word(SECTORS, e + 1) : '' offset 0,-0.7
        set ylabel e == 0 ? 'Strategy ' . s : '' offset 1.5,0
        eval scene(city_pictures('exits', s), e)
        eval no_key
    }
}
