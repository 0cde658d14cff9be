/** # Couzin's zones: four states and their map
 *
 * {{particles}} individuals swim in three dimensions. Each avoids anyone in its zone of repulsion; otherwise
 * it aligns with those in the next shell, of width $\Delta r_o$, and approaches those in the outer one, of
 * width $\Delta r_a$. Two numbers tell the states apart. The polarisation $p$ is the length of the mean
 * heading. The angular momentum is
 *
 * $$m = \frac1N \Big|\sum_i \hat r_i \times \hat v_i\Big|,$$
 *
 * where $\hat r_i$ is the unit vector from the group's centre to an individual, and $\hat v_i$ its heading.
 *
 * The lecture describes, without numbers, which widths give a disordered swarm, a torus that circles an empty
 * core, and two kinds of parallel group. We map $p$ and $m$ over both widths. We then run the four states
 * afresh, at points that we chose from the map. At the point chosen for the torus, a run can turn parallel
 * instead, and our mean includes such runs.
 */
#include "papers/flocks/study/history.h"
#include "papers/flocks/study/steady.h"

enum { SWARM, TORUS, PARALLEL, HIGHLY_PARALLEL, STATES };
enum { FILM = 40, STEPS_A_FRAME = 4 };

static Setup with_widths(Setup setup, double orientation, double attraction)
{
    setup.couzin.orientation_width = orientation;
    setup.couzin.attraction_width = attraction;
    return setup;
}

static void map_states(Experiment *run, Setup setup, Numbers orientations, Numbers attractions,
                       Schedule schedule)
{
    Runs *map = steady_runs(run, "map", &couzin_model, "orientation_width,attraction_width");
    runs_key(map, 0, 0);
    for (size_t a = 0; a < attractions.count; a++)
        for (size_t o = 0; o < orientations.count; o++)
            steady_add(map, AT(orientations.values[o], attractions.values[a]),
                       with_widths(setup, orientations.values[o], attractions.values[a]), schedule);
    steady_write(map, "orientation_width,attraction_width");
}

/* The film starts where the first replica's measurement ends. */
static void film_stage(const void *context, size_t index, Setup *setup, Flock *flock, double *values)
{
    (void)setup;
    const Schedule *schedule = context;
    if (index == 0)
        settle_and_average(flock, schedule->burn_in, schedule->steps, values);
    else
        flock_advance(flock, STEPS_A_FRAME);
}

static void write_states(Experiment *run, Runs *runs)
{
    Table *table =
        experiment_table(run, "table", "state,orientation_width,attraction_width,p,p_error,m,m_error");
    for (int s = 0; s < STATES; s++) {
        runs_cells(runs, AT(s),
                   "state,orientation,attraction,polarisation,polarisation_error,momentum,momentum_error",
                   table);
        table_end_row(table);
    }
    table_close(table);
}

/* A run that does not mill is parallel instead, so m and p are resampled together. */
static double milling(Runs *runs, const void *unused)
{
    (void)unused;
    return runs_mean(runs, AT(TORUS), "momentum").value - runs_mean(runs, AT(TORUS), "polarisation").value;
}

static Estimate shortfall(Runs *runs, int state, const char *measure)
{
    return estimate_difference(estimate_exact(1), runs_mean(runs, AT(state), measure));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&couzin_model);
    setup_ask(&setup, options, "orientation-width attraction-width varied spread");
    const Numbers orientations =
        option_numbers(options, "orientation-width", BY_SCALE(run, "0:9:1", "0:15:1"), 0, 1000,
                       "the map's widths of orientation, evenly spaced (Couzin's Figure 3)");
    const Numbers attractions = option_numbers(options, "attraction-width", BY_SCALE(run, "0:15:3", "0:15:1"),
                                               0, 1000, "its widths of attraction, evenly spaced (Figure 3)");
    const Schedule schedule = schedule_ask(
        options, (Schedule){BY_SCALE(run, 1000, 4000), BY_SCALE(run, 500, 1000), BY_SCALE(run, 2, 30), 100});
    const double wide =
        option_real(options, "wide", 12, 0, 1000,
                    "the width of attraction of the fixed states, and of orientation in the last (chosen)");
    const double narrow =
        option_real(options, "narrow", 1, 0, 1000, "the torus's width of orientation (chosen from the map)");
    const double middling =
        option_real(options, "middling", 3, 0, 1000,
                    "the dynamic parallel group's width of orientation (chosen from the map)");
    const int repeats = option_int(options, "state-replicas", BY_SCALE(run, 16, 30), 2, 10000,
                                   "runs of each of the four states, and three times as many of the torus");
    experiment_begin(run);

    const Setup states[STATES] = {
        [SWARM] = with_widths(setup, 0, wide),
        [TORUS] = with_widths(setup, narrow, attractions.values[attractions.count - 1]),
        [PARALLEL] = with_widths(setup, middling, wide),
        [HIGHLY_PARALLEL] = with_widths(setup, wide, wide),
    };
    Runs *runs = steady_runs(run, "states", &couzin_model,
                             "state=swarm|torus|dynamic parallel|highly parallel,orientation,attraction");
    runs_key(runs, HISTORY_FIRST_KEY, 0);
    for (int s = 0; s < STATES; s++)
        steady_add(runs, AT(s, states[s].couzin.orientation_width, states[s].couzin.attraction_width),
                   states[s],
                   (Schedule){schedule.burn_in, schedule.steps, s == TORUS ? 3 * repeats : repeats, 0});
    if (experiment_draws(run)) {
        map_states(run, setup, orientations, attractions, schedule);
        write_states(run, runs);
        history_runs(run, "frames",
                     (History){states, STATES, .stages = FILM, .replicas = 1, .stage = film_stage,
                               .context = &schedule, .frame_every = 1});
    }

    claim(run, "swarm",
          estimate_most(shortfall(runs, SWARM, "largest_group"),
                        estimate_most(runs_mean(runs, AT(SWARM), "polarisation"),
                                      runs_mean(runs, AT(SWARM), "momentum"))));
    claim(run, "torus", runs_resampled(runs, milling, NULL));
    claim(run, "parallel", runs_mean(runs, AT(PARALLEL), "polarisation"));
    claim(run, "highly-parallel",
          estimate_ratio(shortfall(runs, HIGHLY_PARALLEL, "polarisation"),
                         shortfall(runs, PARALLEL, "polarisation")));
    return experiment_end(run);
}
