/** # Figure 12: the small scenario
 *
 * The paper first tries its eight strategies on a **small scenario**: sector 33 of the city alone, divided
 * into 25 sectors of 100 by 100 cells, with {{people}} people and exits in sectors 0, 4, 12, 21 and 23.
 * People start evenly spread over the streets, here at {{density~}} people per cell. We show the start, and
 * then a run of Strategy 7, in which the middle exit closes at iteration {{closes-at}}.
 *
 * The authors' streets are not published, so ours are a generated stand-in. We fitted their widths to one row
 * of the paper's Table 2 (see `extra4`), which makes them narrow around exit 0 and broad around exit 23.
 */
#include "papers/linz/study/evacuation.h"
#include "papers/linz/study/snapshot.h"

#include <stdlib.h>

enum { SIDE = 500, FRAMES = 51, STRATEGY = 7 };

typedef struct {
    int taken;
    uint8_t pixels[FRAMES][SIDE * SIDE];
} Film;

static void shoot(const Setting *setting, const City *city, void *notes)
{
    Film *film = notes;
    while (film->taken < FRAMES && city->iteration == film->taken * setting->iterations / (FRAMES - 1))
        snapshot_take(city, city->division.map, film->pixels[film->taken++]);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, SMALL_SCALE);
    setting_begin(run, &setting);

    Film *film = NEW(Film, 1);
    Trial trial;
    trial_run(&setting, STRATEGY, 0, &trial, shoot, film);
    snapshot_write(run, "film.bin", film->pixels, sizeof film->pixels);

    Raster map = setting_map(&setting);
    experiment_value(run, "density",
                     estimate_exact(setting.people / (double)raster_count(&map, raster_box(&map))));
    raster_free(&map);
    free(film);
    return setting_end(run, &setting);
}
