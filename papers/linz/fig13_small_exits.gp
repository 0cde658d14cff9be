## picture
## **The small scenario under all eight strategies, exit by exit.** Each curve is the share of the {{people}} people who
## have left by one exit, as a mean of {{replicas}} runs. Under Strategies 1 and 4 everybody takes the nearest exit, by
## the shortest route or by the first route to reach each cell. Under 2 everybody is assisted by a device that avoids
## crowded routes. Under 3 and 5 a few are, and the others look for one of them to follow, at every iteration under 3
## and less often under 5. Strategies 6 to 8 are as 5, but exit 12 closes at iteration {{closes-at}}. Under 6 it reopens
## at once, under 7 all know of the closure at once, and under 8 the news spreads from cell to cell. The page on Table 2
## compares the final shares with the paper's.
## alt: Eight plots of the people saved by each of five exits over time. The curves rise steadily and look alike across strategies, except that the one of exit 12 turns flat where it closes for good.
STRATEGIES = '1 2 3 4 5 6 7 8'; SECTORS = '0 4 12 21 23'
load 'papers/linz/study/exit_curves.gp'
