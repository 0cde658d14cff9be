/** # The city under the planning rules
 *
 * Everybody leaves the city by five exits of 6.25 m, on the streets as drawn. The time covers the set-up and
 * the whole run, on one core, since a run is not shared among ranks. Give `MAP=` to measure a real city.
 */
#include "bench/harness.h"
#include "common/clock.h"
#include "common/program.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/study/planning_trials.h"
#include "papers/linz/study/setting.h"

enum { EXIT_SIZE = 5 };

/* Returns the CPU seconds. */
static double evacuate(const Raster *map, const Cell *centres, int people, int strategy)
{
    const double start = clock_cpu();
    Outlet exits[EXITS];
    for (int exit = 0; exit < EXITS; exit++)
        exits[exit] = (Outlet){{centres[exit], EXIT_SIZE}, .width = EXIT_SIZE * PAPER_CELL};
    Layout *layout = trial_layout(map, PAPER_CELL, strategy, exits, EXITS);
    Random random = random_stream(1, 0, 0);
    Journey *journeys = NEW(Journey, (size_t)people);
    journeys_start_evenly(&layout->streets, journeys, people, &random);
    Egress *egress = egress_open(layout, journeys, people, random);
    while (!egress_is_over(egress))
        egress_step(egress);
    const double seconds = clock_cpu() - start;
    printf("  %7zu cells, %6d people: %5.1f s for %d s of evacuation, %.0f million steps of %.0f ns\n",
           layout->streets.slots - 1, people, seconds, egress->second, (double)egress->steps / 1e6,
           1e9 * seconds / (double)egress->steps);
    egress_close(egress);
    layout_free(layout);
    return seconds;
}

/* The middle of the map, with a tenth of its area and the exits drawn in alike. */
static Raster tenth_of(const Raster *map, const Cell *exits, Cell *moved)
{
    const double scale = sqrt(0.1);
    const int width = (int)(scale * map->width), height = (int)(scale * map->height);
    Raster window =
        raster_crop(map, (Box){(map->width - width) / 2, (map->height - height) / 2, width, height});
    const Raster streets = network_largest(&window, NULL);
    raster_free(&window);
    for (int exit = 0; exit < EXITS; exit++)
        network_nearest(&streets, raster_box(&streets),
                        (Cell){(int)(scale * exits[exit].x), (int)(scale * exits[exit].y)}, &moved[exit]);
    return streets;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, CITY_SCALE);
    const int strategy = option_int(experiment_options(run), "strategy", 1, 1, 5, "as in throng-city");
    setting_begin(run, &setting);

    const double whole = evacuate(&setting.streets, setting.exits, setting.people, strategy);
    bench_at_most(run, "seconds", whole, 30);
    bench_at_most(run, "mib", program_peak_mib(), 1024);
    bench_at_most(run, "ten-times-the-people",
                  whole / evacuate(&setting.streets, setting.exits, setting.people / 10, strategy), 12);
    Cell exits[EXITS];
    Raster tenth = tenth_of(&setting.streets, setting.exits, exits);
    bench_at_most(run, "ten-times-the-area", whole / evacuate(&tenth, exits, setting.people, strategy), 12);
    raster_free(&tenth);
    return setting_end(run, &setting);
}
