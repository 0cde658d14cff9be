## picture
## **On our stand-in, each pair of strategies that the paper compares empties the small scenario about equally fast.**
## Panels (a) to (c) show the share of all people who are out. A thin curve inside a broad, pale one means that the two
## coincide. In (a) everybody takes the nearest exit. In (b) assisted people choose routes that avoid crowds, and in (c)
## exit 12 also closes, for good or, under Strategy 6, for a moment. Panel (d) shows ratios of the mean time that a
## person stays inside, with one standard error. The circles mark the paper's 20% between Strategies 4 and 1. That gap
## appears only if a cell copies its route from the first neighbour that has one (4*), and then fewer people get out in
## all. The paper also finds 3 and 5 alike, and 8 much slower than 7, but gives no numbers for them.
## alt: Three plots of the share saved over time, in which most curves coincide, and a plot of four ratios. Three ratios are near one; the one for the first-neighbour reading lies near the published ratio.
eval sheet('', 4, 2, 0, 0)
set yrange [0:100]; set xrange [0:v_iterations]
set xlabel 'iteration'; set ylabel 'saved (% of all people)'
curves = result('fig13_small_exits', '')
array PANEL[3] = ['1 4 9', '3 5 2', '7 8 6']
array TITLE[3] = ['nearest exit', 'assisted people', 'exit 12 closes']
saved(p, i) = where('strategy', word(PANEL[p], i), 'saved')
name(p, i) = (s = word(PANEL[p], i), 'Strategy ' . (s eq '9' ? '4*' : s))
do for [p = 1:3] {
    eval next_panel(TITLE[p])
    eval own_key('top left')
    plot curves using 'iteration':(saved(p, 1)) with lines lc rgb '#A9D8F3' lw 8 title name(p, 1), \
         curves using 'iteration':(saved(p, 2)) with lines ls 7 lw 1.3 title name(p, 2), \
         curves using 'iteration':(saved(p, 3)) with lines ls 2 dt (5,4) title name(p, 3)
}

array RATIO[4] = [v_s1_faster_than_s4, v_literal_ratio, v_s3_s5_same_speed, v_s7_sooner_than_s8]
array ERROR[4] = [e_s1_faster_than_s4, e_literal_ratio, e_s3_s5_same_speed, e_s7_sooner_than_s8]
set xrange [0.5:4.5]; set yrange [* < 0.9:1.4 < *]
set xtics ('4 over 1' 1, '4* over 1' 2, '5 over 3' 3, '8 over 7' 4); set ytics 0.1
set xlabel 'strategies'; set ylabel 'ratio of the mean stays'
eval next_panel('how much slower')
eval own_key('top right')
plot 1 ls GUIDE notitle, for [i = 1:4] @ONE using (i):(RATIO[i]):(ERROR[i]) with yerrorbars ls 1 title (i == 1 ? 'ours' : ''), \
     for [i = 1:2] @ONE using (i):(p_stay_ratio) with points ls PUBLISHED title (i == 1 ? 'paper' : '')
