# A sheet with a panel for each of STRATEGIES, and in it a curve for each exit of SECTORS.
highest = 1
do for [e = 0:4] {
    stats data('') using (column('exit' . e)) nooutput
    highest = STATS_max > highest ? STATS_max : highest
}
array WHAT[8] = ['shortest route', 'all assisted', 'follow always', 'first route', 'few assisted', 'exit reopens', 'exit closes', 'news spreads']
eval sheet('', words(STRATEGIES), 3, 1, 2)
set xrange [0:v_iterations]
set yrange [0:highest * 1.05]
set xtics v_iterations / 2
set xlabel 'iteration'
set ylabel 'saved (% of all people)'
do for [strategy in STRATEGIES] {
    eval next_panel(sprintf('Strategy %s: %s', strategy, WHAT[int(strategy)]))
    plot for [e = 0:4] data('') using 'iteration':(where('strategy', strategy, 'exit' . e)) with lines ls e + 1 title 'exit ' . word(SECTORS, e + 1)
}
