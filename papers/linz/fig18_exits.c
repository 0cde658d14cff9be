/** # Figure 18: the five exits halfway through
 *
 * The pictures show the sector of each exit at iteration 2500, in the first run of Figure 16. The paper finds
 * that its outlying exits are idle by then if everybody takes the nearest exit (Strategy 4), and still in use
 * if a few people are assisted and the others follow them (Strategy 5). Which exits fall idle depends on the
 * map, so we make no claim here. Figure 16 and Table 3 give our numbers.
 */
#include "papers/linz/study/strategies.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    strategies_begin_reading(run, CITY_SCALE);
    return experiment_end(run);
}
