/** # Beyond the paper: a district under two models
 *
 * Our [planning rules](CITY.md#the-planning-rules) treat each cell of a map as a queue, and have no bodies.
 * Do they agree with a microscopic model? We compare them with `throng-escape --model speed`, in which people
 * are discs in continuous space whose speed depends on the gap ahead.
 *
 * Both evacuate an invented district of 180 by 100 m, whose streets are 4 to 8 m wide, through two lanes 4 m
 * wide. In both, people start evenly spread, set off at once, walk at 1.34 m/s, and take the shortest route.
 * Make runs `throng-escape`, and this program reads its tables.
 *
 * Walking sets the evacuation time of a thin crowd, and queueing at the lanes sets that of a dense one. For
 * each we compare the times until 90% are out, and count a difference under 20% as agreement.
 */
#include "common/csv.h"
#include "papers/linz/study/planning_trials.h"

#include <stdlib.h>

static const double MARGIN = 20; /* metres around the origin */
enum { COLUMNS = 160, ROWS = 112, LANES = 2 };

typedef struct {
    Raster map;
    Cell *cells[LANES]; /* of each exit */
    Outlet exits[LANES];
    int lanes;
} District;

/* The same rectangle as in study/district.awk. What lies beyond the end of a lane is safe. */
static void add_street(District *district, const Csv *streets, size_t row)
{
    const double x0 = csv_number(streets, row, "x0"), dx = csv_number(streets, row, "x1") - x0;
    const double y0 = csv_number(streets, row, "y0"), dy = csv_number(streets, row, "y1") - y0;
    const double length = hypot(dx, dy), half = csv_number(streets, row, "width") / 2;
    const int lane =
        csv_number(streets, row, "exit") == 1 && district->lanes < LANES ? district->lanes++ : -1;
    for (int y = 0; y < ROWS; y++)
        for (int x = 0; x < COLUMNS; x++) {
            const double east = (x + 0.5) * PAPER_CELL - MARGIN - x0,
                         north = (y + 0.5) * PAPER_CELL - MARGIN - y0;
            const double along = (east * dx + north * dy) / length,
                         across = (north * dx - east * dy) / length;
            if (fabs(across) > half || along < -half || along > length + half)
                continue;
            raster_set(&district->map, x, y);
            if (lane >= 0 && along > length) {
                Outlet *exit = &district->exits[lane];
                APPEND(district->cells[lane], exit->cell_count, (Cell){x, y});
                *exit = (Outlet){{{x, y}}, district->cells[lane], exit->cell_count, INFINITY};
            }
        }
}

static Estimate by_escape(const Csv *table, const char *column)
{
    double *values = NEW(double, table->count);
    for (size_t row = 1; row < table->count; row++)
        values[row - 1] = csv_number(table, row, column);
    const Estimate mean = estimate_mean(values, 1, table->count - 1);
    free(values);
    return mean;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int replicas =
        option_int(options, "replicas", 20, 2, 1000, "runs of the planning rules for each crowd");
    option_text(options, "map", "FILE", NULL, "has no effect here, since the district is fixed");
    experiment_input_option(run, "map");
    experiment_begin(run);

    District district = {raster_new(COLUMNS, ROWS)};
    Csv *streets = csv_load(experiment_input(run, "district.csv"));
    for (size_t row = 1; row < streets->count; row++)
        add_street(&district, streets, row);

    const char *const crowds[] = {"thin", "dense"}, *const claims[] = {"thin-crowd-agrees",
                                                                       "dense-crowd-agrees"};
    Runs *runs = runs_new(run, "", TOWN_T90, "");
    Table *table =
        experiment_table(run, "table", "people,planning_t90,planning_t90_error,escape_t90,escape_t90_error");
    for (size_t i = 0; i < COUNT_OF(crowds); i++) {
        Csv *escape = csv_load(experiment_result_of(run, "district_by_escape", crowds[i]));
        const TownTrial trial = {&district.map, district.exits, district.lanes,
                                 (int)csv_number(escape, 1, "escaped"), 1};
        runs_add(runs, ALL, &trial, replicas);
        const Estimate ours = runs_mean(runs, NTH(i), "t90"), theirs = by_escape(escape, "t90");
        TABLE_ROW(table, trial.people, ours.value, ours.error, theirs.value, theirs.error);
        claim(run, claims[i], estimate_ratio(ours, theirs));
        csv_free(escape);
    }
    table_close(table);
    csv_free(streets);
    raster_free(&district.map);
    for (int lane = 0; lane < LANES; lane++)
        free(district.cells[lane]);
    return experiment_end(run);
}

/** ## What we find
 *
 * With the thin crowd, the planning rules take {{thin-crowd-agrees}} times as long as the speed model, so the
 * two agree on walking. With the dense crowd they take {{dense-crowd-agrees}} times as long, which misses our
 * band: queues clear more slowly under the planning rules. These limit every street to 1.3 people a second
 * for each metre of width, whereas the speed model's flow follows from the size and spacing of its people.
 * Neither model was adjusted to match the other.
 */
