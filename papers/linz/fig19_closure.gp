## picture
## **What happens around the exit that closes.** Each map is sector 22 of the city, 625 m square, in one run. Streets
## are grey, the exit is yellow, and each person has the colour of the exit that they head for. Under Strategies 4 and 5
## the exit stays open, and under 7 it closes at iteration 1000. The paper sees the crowd leaving at 1100 and gone at
## 1500. Here the floor fields of the other exits have not yet come this far, so people wait (black), and at 1500 the
## sector holds {{exit-deserted}} times as many as at the closure.
## alt: Twelve street maps, for three strategies at four times. In the first two rows queues drain into the exit. In the last row the people turn black after the closure and stay where they are; by the last moment most have left.
load 'papers/linz/study/scene.gp'
eval png('', 1240, 1030)
eval colour_key('22 64 96 124 196')
set multiplot layout 3,4 margins 0.04,0.995,0.08,0.96 spacing 0.006,0.008
do for [s in '4 5 7'] {
    do for [moment = 0:3] {
        set title s eq '4' ? 'iteration ' . word('1000 1100 1500 2500', moment + 1) : '' offset 0,-0.7
        set ylabel moment == 0 ? 'Strategy ' . s : '' offset 1.5,0
        eval scene(city_pictures('closure', s), moment)
        eval no_key
    }
}
