## picture
## **The small scenario, on which the paper tries its strategies.** {{people}} people start in the grey streets of a
## district 625 m square, which the dotted lines cut into 25 sectors. The five exits are yellow, and carry the numbers
## of their sectors. A person is black until the floor field arrives, and then has the colour of the exit that they head
## for. (a) The start, and (b) a moment in a run of Strategy 7. Unless a real map is given, the streets are a stand-in
## whose widths we fitted to one row of the paper's Table 2.
## alt: Two street maps. In the first, black dots are scattered over all streets. In the second they have five colours and stream towards five exits.
## picture film
## **A whole run of the small scenario under Strategy 7.** Each person has the colour of the exit that they head for,
## and the exits are yellow. The middle one, exit 12, closes at iteration {{closes-at}}, and those who were bound for it
## turn to others.
## alt: An animation of coloured dots that drain through a street map into five exits. The green ones, bound for the middle exit, change colour when it closes.
load 'papers/linz/study/scene.gp'
set style textbox opaque fillcolor rgb '#ffffff' noborder margins 1,1
do for [i = 1:4] {
    set arrow i from 100 * i - 0.5, graph 0 to 100 * i - 0.5, graph 1 nohead front lc rgb '#999999' dt 3
    set arrow 4 + i from graph 0, first 100 * i - 0.5 to graph 1, first 100 * i - 0.5 nohead front lc rgb '#999999' dt 3
}
do for [e = 1:5] {
    sector = word('0 4 12 21 23', e) + 0
    set label e sprintf('%d', sector) at sector % 5 * 100 + 4, sector / 5 * 100 + 10 front boxed textcolor rgb COLOUR[e]
}
iteration(frame) = int(frame * v_iterations / 50)

eval png('', 1060, 620)
eval colour_key('0 4 12 21 23')
set multiplot layout 1,2 margins 0.01,0.99,0.11,0.94 spacing 0.02
do for [frame in '0 10'] {
    set title lettered(frame / 10 + 1, sprintf('iteration %d', iteration(frame))) offset 0,-0.6
    eval scene(file('film.bin'), frame + 0)
    eval no_key
}

eval gif('film', 540, 590)
set margins at screen 0.037, at screen 0.963, at screen 0.07, at screen 0.917
do for [frame = 0:50] {
    set title sprintf('Strategy 7, iteration %d', iteration(frame)) offset 0,-0.6
    eval scene(file('film.bin'), frame)
}
