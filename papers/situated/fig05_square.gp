## picture 1-plan
## **Passers-by cross a town square on an irregular graph, and keep to pavements and crossings.** Small circles are the
## graph's {{sites}} sites, and grey lines its edges. Large discs are people, coloured by the way out that they head
## for, with their paths so far behind them. The road is part of the graph, but barred to them. The paper's model of
## Scala Square in Milan is not published, so we drew a square of the same kind.
## alt: A plan of a square with a monument, covered by a network of sites. People of four colours walk along its pavements and crossings.
## picture 2-gridlock
## **Whether the square clears depends on what a blocked agent does.** The curves show the share of {{replicas}} runs in
## which someone is still in the square after {{steps}} steps, with one standard error. If agents only wait, opposing
## groups block each other for good. Under the rule that the paper prints they take the best empty site, even a step
## back; a large crowd is then slow, but given {{longer-steps}} steps the share is {{printed-rule-clears%}}. The agents
## of our other pictures wait {{patience}} steps and then step aside.
## alt: The share of unfinished runs against the number of people, for three rules. It rises soonest if agents only wait.
## picture 3-motion
## **The square in motion.** Seen from above, passers-by of four colours head for four ways out. They keep to pavements
## and crossings, and wait for each other where they must.
## alt: An animation of coloured discs that cross a town square along its pavements.
eval sheet('2-gridlock', 1, 1, 2, 3)
set xlabel 'passers-by in the square'
set ylabel 'share of runs that are not over'
set yrange [-0.02:1.02]
set xrange [0:*] noextend
set offsets 0, 5, 0, 0
eval next_panel('')
curve(name) = sprintf("data('gridlock') using 'people':(y = column('%s')):(e = column('%s_error'), y - e < 0 ? 0 : y - e):(y + e > 1 ? 1 : y + e) with yerrorlines", name, name)
eval 'plot ' . curve('waiting') . " ls 2 title 'only wait', " . curve('aside') . " ls 1 title 'wait, then step aside', " . \
     curve('printed') . " ls 3 title 'best empty site, as printed'"

MOMENTS = '14'
TRAIL = 14
BACKDROP = 'island'
GROUNDS = 'pavement=pavement road=road crossing=crossing island=island north=way_out'
load 'papers/situated/study/plan.gp'
