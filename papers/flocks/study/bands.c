#include "papers/flocks/study/bands.h"

#include <complex.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

enum { BINS = 128, MOMENTS = 100, STEPS_BETWEEN = 4, MODES = 8 };

/* A band closes on itself in the periodic box, so its normal has whole components. These are the shortest. */
typedef struct {
    int x, y;
} Normal;
static const Normal NORMALS[] = {{1, 0}, {0, 1},  {1, 1}, {1, -1}, {2, 1}, {2, -1}, {1, 2}, {1, -2},
                                 {3, 1}, {3, -1}, {1, 3}, {1, -3}, {3, 2}, {3, -2}, {2, 3}, {2, -3}};

typedef struct {
    double contrast, speed;
    Normal normal;
    double profile[MOMENTS][BINS]; /* density along the normal, over one period */
    double field[BINS][BINS];      /* density at the last moment, by row */
} Bands;

static void take_field(Flock *flock, Bands *bands)
{
    const double per_length = BINS / flock_shown(flock)->space.period[0];
    memset(bands->field, 0, sizeof bands->field);
    for (size_t i = 0; i < flock->count; i++) {
        const Vector place = times(per_length, flock->position[i]);
        bands->field[(int)place.y % BINS][(int)place.x % BINS] += per_length * per_length;
    }
}

static void project(const Bands *bands, Normal normal, double profile[BINS])
{
    memset(profile, 0, BINS * sizeof *profile);
    for (int row = 0; row < BINS; row++)
        for (int column = 0; column < BINS; column++)
            profile[(unsigned)(normal.x * column + normal.y * row) % BINS] +=
                bands->field[row][column] / BINS;
}

/* The one along which the density varies most, pointing to the side to which the flock moves. */
static Normal normal_of(const Bands *bands, const Flock *flock)
{
    Normal best = NORMALS[0];
    double most = 0, ahead = 0;
    for (const Normal *normal = NORMALS; normal < NORMALS + COUNT_OF(NORMALS); normal++) {
        double profile[BINS];
        project(bands, *normal, profile);
        const double variance = gsl_stats_variance(profile, 1, BINS);
        best = variance > most ? *normal : best;
        most = fmax(variance, most);
    }
    for (size_t i = 0; i < flock->count; i++)
        ahead += dot(flock->heading[i], (Vector){best.x, best.y, 0});
    return ahead < 0 ? (Normal){-best.x, -best.y} : best;
}

static double bin_length(const BandStudy *study, Normal normal)
{
    return study->setup.vicsek.side / BINS / hypot(normal.x, normal.y);
}

static double complex mode_of(const double *profile, int mode)
{
    double complex sum = 0;
    for (int bin = 0; bin < BINS; bin++)
        sum += profile[bin] * cexp(2 * M_PI * I * mode * bin / BINS);
    return sum;
}

/* Along the normal, in bins a step. */
static double speed_of(const Bands *bands)
{
    int strongest = 1;
    for (int mode = 2; mode <= MODES; mode++)
        if (cabs(mode_of(bands->profile[0], mode)) > cabs(mode_of(bands->profile[0], strongest)))
            strongest = mode;
    double turned = 0;
    for (int moment = 1; moment < MOMENTS; moment++)
        turned +=
            carg(mode_of(bands->profile[moment], strongest) / mode_of(bands->profile[moment - 1], strongest));
    return turned / (2 * M_PI * strongest) * BINS / ((MOMENTS - 1) * STEPS_BETWEEN);
}

static void follow(const void *setup, Replica replica, void *result)
{
    const BandStudy *study = setup;
    Bands *bands = result;
    Flock *flock = setup_start(&study->setup, replica.random);
    flock_advance(flock, study->burn_in);
    for (int moment = 0; moment < MOMENTS; moment++) {
        flock_advance(flock, STEPS_BETWEEN);
        take_field(flock, bands);
        if (moment == 0)
            bands->normal = normal_of(bands, flock);
        project(bands, bands->normal, bands->profile[moment]);
        double profile[BINS];
        memcpy(profile, bands->profile[moment], sizeof profile);
        bands->contrast += gsl_stats_median(profile, 1, BINS) / gsl_stats_max(profile, 1, BINS) / MOMENTS;
    }
    bands->speed = speed_of(bands) * bin_length(study, bands->normal) / study->setup.vicsek.speed;
    flock_free(flock);
}

const Protocol BANDS = {"contrast,speed", sizeof(BandStudy), follow, .result_size = sizeof(Bands)};

void bands_write(Experiment *run, Runs *runs, size_t replica)
{
    const BandStudy *study = runs_setup(runs, ALL);
    const Bands *bands = runs_result(runs, ALL, replica);
    const double width = study->setup.vicsek.side / BINS;
    Table *field = experiment_table(run, "", "x,y,density"),
          *profiles = experiment_table(run, "profiles", "x,step,density");
    for (int row = 0; row < BINS; row++)
        for (int bin = 0; bin < BINS; bin++)
            TABLE_ROW(field, (bin + 0.5) * width, (row + 0.5) * width, bands->field[row][bin]);
    for (int moment = 0; moment < MOMENTS; moment++)
        for (int bin = 0; bin < BINS; bin++)
            TABLE_ROW(profiles, (bin + 0.5) * bin_length(study, bands->normal),
                      study->burn_in + (moment + 1) * STEPS_BETWEEN, bands->profile[moment][bin]);
    table_close(field);
    table_close(profiles);
}
