## picture
## **Assistance helps only if a route's cost counts its length as well as its density.** Assisted people are told the
## route of least cost, and others follow them. The cost is the route's mean density times its length in hops, as in the
## paper's runs, or its density alone, as in the paper's equation (6). For each share of assisted people, the panels
## show how many are saved by the end, and how unevenly the five exits are used, as the standard deviation of their
## shares. Bars are one standard error of {{replicas}} runs of the small scenario. At the paper's scale two more panels
## show the city, with one run a point.
## alt: Plots against the share of assisted people. With density times hops more people are saved than without assistance. With density alone fewer are saved.
ROWS = v_city_points > 0 ? 2 : 1
eval sheet('', 2 * ROWS, 2, 1, 1)
# A logarithmic axis with a place for zero.
NONE = 0.04
percent(share) = share > 0 ? 100 * share : NONE
set logscale x; set xrange [0.03:130]; set xtics ('0' NONE, '0.2' 0.2, 1, 5, 20, 100); unset mxtics
set xlabel 'assisted people (%)'
set offsets 0, 0, graph 0.05, graph 0.05
COSTS = 'density-hops density'
do for [row = 1:ROWS] {
    table = data(row == 1 ? '' : 'city')
    do for [y in 'saved unevenness'] {
        set ylabel y eq 'saved' ? 'saved (% of all people)' : 's.d. of the shares (points)'
        eval next_panel((row == 1 ? 'small scenario: ' : 'city: ') . (y eq 'saved' ? 'people saved' : 'uneven use of exits'))
        if (row == 1) {
            plot for [i = 1:2] table using (percent(column('share'))):(where('cost', word(COSTS, i), y)):(column(y . '_error')) \
                with yerrorlines ls i title i == 1 ? 'density × hops' : 'density alone'
        } else {
            plot table using (percent(column('share'))):(column(y)) smooth unique with linespoints ls 1
        }
    }
}
