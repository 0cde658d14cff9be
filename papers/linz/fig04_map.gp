## picture
## **The city's streets, its sectors and its five exits.** Grey is walkable ground, {{walkable-percent~}}% of the map.
## The thin blue lines divide it into the paper's 200 sectors of 625 m, which are numbered row by row from the
## north-west corner. The exits lie in the sectors that the paper names, and the green square is the site of its small
## scenario. Unless a real map is given, the streets are a generated stand-in, since the authors' raster of Linz is not
## published.
## alt: A tall map of a city with a river, a dense core and thin suburbs, under a grid of ten by twenty sectors. Five exits are marked from north to south.
eval png('', 640, 1160)
unset key; unset colorbox
set size ratio -1
set border 15
set margins at screen 0.12, at screen 0.97, at screen 0.06, at screen 0.995
KM = 1.25e-3 # a cell
set xrange [0:5000 * KM]; set yrange [10000 * KM:0]
set xtics 1 offset 0,0.4; set ytics 1 offset 0.5,0
unset grid
do for [i = 1:19] {
    set arrow from graph 0, i / 20.0 to graph 1, i / 20.0 nohead front lw 1 lc rgb '#600072B2'
    if (i < 10) { set arrow from graph i / 10.0, 0 to graph i / 10.0, 1 nohead front lw 1 lc rgb '#600072B2' }
}
set xlabel 'east (km)' offset 0,0.9; set ylabel 'south (km)' offset 1,0
set palette defined (0 '#ffffff', 100 '#707070'); set cbrange [0:100]
set object 1 rectangle from 1500 * KM, 1500 * KM to 2000 * KM, 2000 * KM front fillstyle empty border rgb COLOUR[3] linewidth 5
set style fill solid 1
set style textbox opaque fillcolor rgb '#ffffff' border lc rgb '#444444' margins 2,2
set label 1 'sector 33: the small scenario' at 2120 * KM, 1750 * KM front boxed
plot file('streets.bin') binary array=(500,1000) dx=10 * KM dy=10 * KM origin=(5 * KM, 5 * KM) format='%uchar' with image, \
     data('exits') using (KM * column('column')):(KM * column('row')) with points pt 7 ps 3 lc rgb COLOUR[2], \
     data('exits') using (KM * column('column')):(KM * column('row')):('exit ' . strcol('sector')) with labels boxed left offset 1.8,0
