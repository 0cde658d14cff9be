## picture
## **The floor field of an exit spreads through the streets, fastest in the order in which cells are updated.** Each map
## is the small scenario, 625 m square, at one iteration. Colour is a street cell's distance from the middle exit, in
## steps between neighbouring cells (hops), and the field has not yet reached the grey cells. In the top row cells are
## updated in place, row by row, as we read the paper: the field crosses a whole sector in one iteration towards the
## east and south. In the bottom row all cells are updated at once, and it spreads as an even wavefront.
## alt: Ten street maps in two rows. In the top row colour floods to the lower right within a few iterations. In the bottom row it grows slowly and evenly from the middle.
eval png('', 1200, 520)
unset key; unset grid; unset xtics; unset ytics
set border 15
set style fill solid 1
set size ratio -1
set xrange [-0.5:499.5]; set yrange [499.5:-0.5]
set palette defined (-2 '#ffffff', -1 '#dcdcdc', 0 '#440154', 100 '#365c8d', 200 '#1fa187', 300 '#a0da39', 400 '#fde725')
set cbrange [-2:400]; set cbtics 0, 100 offset -0.5,0
set cblabel 'hops to the exit' offset -1,0
set colorbox user origin 0.905,0.12 size 0.012,0.76
set multiplot layout 2,5 margins 0.04,0.895,0.075,0.915 spacing 0.006,0.02
do for [frame = 0:9] {
    set title frame < 5 ? 'iteration ' . word('1 3 6 10 100', frame + 1) : '' offset 0,-0.7
    set ylabel frame == 0 ? 'row by row' : frame == 5 ? 'wavefront' : '' offset 1.5,0
    plot file('hops.bin') binary skip=frame * 1000000 array=(500,500) format='%int' with image
    unset colorbox; unset label 999
}
