/* The exponential of the generator Q, as a Chebyshev series.
 *
 * With L the largest rate out of any state, P = 1 + Q / L and z = L t,
 *     exp(t Q) = exp(-z) (I_0(z) + 2 sum I_k(z) T_k(P)).
 * For a reversible chain, such as the crowd's, this needs some 10 sqrt(z) products with P where
 * uniformisation needs z. In any other chain, or from a very unlikely start, the T_k(P) grow and their sum
 * cancels, so a stretch of time in which the terms grow large is tried again at a quarter of its length. */
#include "papers/botellon/model/master/chebyshev.h"

#include "common/memory.h"
#include "common/vector.h"
#include "papers/botellon/model/master/inflow.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LARGEST_TERMS 1e2 /* their summed size, which multiplies the rounding error */
#define SMALL_TERMS 1.1   /* a summed size that shows hardly any growth; the least is 1 */
#define NEGLIGIBLE 1e-16
#define LONGEST_STRETCH 1e8 /* in z */
#define MOST_PRODUCTS 1e12  /* transitions visited: about half an hour */

/* Two states at a time, which every processor can do. The product is bound by its scattered loads. */
typedef VECTOR_OF(double, 2) AlignedPair;
typedef AlignedPair Pair __attribute__((aligned(sizeof(double))));
enum { PAIRS = SLICE / 2 };

typedef struct {
    const Chain *chain;
    double fastest;
    double *staying; /* 2 P on its diagonal */
    Inflow inflow;   /* and off it */
    double *distribution, *sum, *previous, *current;
    double *weights, *term_moments;
    size_t room, terms, moment_count;
    MomentReader *read;
    const void *context;
    double summed_size; /* of the last stretch's terms */
    Watch watch;
    Fault interruption;
} Series;

/* The weights exp(-z) I_k(z), doubled for k > 0. Their ratios come from the recurrence run downwards, which
 * is stable, and their sum is 1. */
static void bessel_weights(double z, double *weights, size_t count)
{
    double ratio = 0, sum = 1;
    for (size_t k = count - 1; k > 0; k--)
        weights[k] = ratio = z / (2 * (double)k + z * ratio);
    weights[0] = 2;
    for (size_t k = 1; k < count; k++)
        sum += weights[k] *= weights[k - 1];
    weights[0] = 1;
    for (size_t k = 0; k < count; k++)
        weights[k] /= sum;
}

/* previous = factor (2 P current - previous), and then the two change places. It joins the sum with this
 * weight. Returns its size. */
static double next_term(Series *series, double factor, double weight)
{
    const Inflow inflow = series->inflow;
    const double *current = series->current;
    const Pair *now = (const Pair *)current, *staying = (const Pair *)series->staying;
    Pair *next = (Pair *)series->previous, *sum = (Pair *)series->sum, size = {0};
    for (size_t slice = 0, at = 0; slice < inflow.slices; slice++, at += PAIRS) {
        Pair term[PAIRS];
        for (size_t i = 0; i < PAIRS; i++)
            term[i] = staying[at + i] * now[at + i] - next[at + i];
        const Ways *const end = inflow.ways + inflow.first[slice + 1];
        for (const Ways *ways = inflow.ways + inflow.first[slice]; ways < end; ways++)
            for (size_t i = 0; i < PAIRS; i++)
                term[i] += ((const Pair *)ways->rate)[i] *
                           (Pair){current[ways->source[2 * i]], current[ways->source[2 * i + 1]]};
        for (size_t i = 0; i < PAIRS; i++) {
            next[at + i] = term[i] *= factor;
            sum[at + i] += weight * term[i];
            size += (Pair){fabs(term[i][0]), fabs(term[i][1])};
        }
    }
    series->previous = series->current;
    series->current = (double *)next;
    return size[0] + size[1];
}

/* Sums the series for z into `sum`, and keeps each term's moments if `inner` times need them. */
static bool try_stretch(Series *series, double time, double z, bool inner)
{
    const size_t states = series->chain->count;
    series->room = (size_t)(25 * sqrt(z)) + 60;
    series->weights = reallocate(series->weights, series->room, sizeof(double));
    series->term_moments =
        reallocate(series->term_moments, inner ? series->room * series->moment_count : 0, sizeof(double));
    bessel_weights(z, series->weights, series->room);
    memcpy(series->current, series->distribution, states * sizeof(double));
    memset(series->previous, 0, states * sizeof(double));
    for (size_t s = 0; s < states; s++)
        series->sum[s] = series->weights[0] * series->current[s];
    series->summed_size = 0;
    for (size_t k = 0; k < series->room && series->summed_size <= LARGEST_TERMS; k++) {
        const double share_done = fmin(1, (double)k / (9 * sqrt(z) + 1));
        if (k % 16 == 0 &&
            !watch_allows(series->watch, time + share_done * z / series->fastest, &series->interruption))
            return false;
        /* T_0 is the distribution itself, and T_1 is P, not 2 P. */
        const double size = k == 0 ? 1 : next_term(series, k == 1 ? 0.5 : 1, series->weights[k]);
        if (inner)
            series->read(series->context, series->current, series->term_moments + k * series->moment_count);
        series->terms = k + 1;
        series->summed_size += series->weights[k] * size;
        if (series->weights[k] * size < NEGLIGIBLE)
            return series->summed_size <= LARGEST_TERMS;
    }
    return false;
}

/* Any earlier time of the stretch is the same terms under other weights. */
static void read_inner(const Series *series, double z, double *moments)
{
    bessel_weights(z, series->weights, series->room);
    memset(moments, 0, series->moment_count * sizeof(double));
    for (size_t k = 0; k < series->terms; k++)
        for (size_t i = 0; i < series->moment_count; i++)
            moments[i] += series->weights[k] * series->term_moments[k * series->moment_count + i];
}

static MasterOutcome propagate(Series *series, Projection *projection, double *moments, Fault *fault)
{
    const Chain *chain = series->chain;
    const Grid grid = projection->grid;
    double z = fmin(LONGEST_STRETCH, projection->stretch * series->fastest), failed_at = INFINITY;
    if (projection->point == 0)
        series->read(series->context, series->distribution, moments);
    for (projection->point += projection->point == 0; projection->point < grid.points;) {
        const double time = projection->time, end = fmin(grid.until, time + z / series->fastest);
        z = (end - time) * series->fastest;
        const double stretches = (grid.until - time) / (end - time);
        if (!(stretches * 8 * sqrt(z) * (double)(chain->transitions + 100) < MOST_PRODUCTS)) {
            fault_set(
                fault,
                "rates of up to %.3g over a time of %.3g would take the exact method hours on %zu states",
                series->fastest, grid.until, chain->count);
            return MASTER_FAILED;
        }
        if (!try_stretch(series, time, z, grid_time(grid, projection->point) < end)) {
            if (series->interruption.text[0]) {
                *fault = series->interruption;
                return MASTER_FAILED;
            }
            failed_at = z;
            z /= 4;
            continue;
        }
        if (!projection_accepts(projection, chain, series->sum, end))
            return MASTER_TOO_LARGE;
        for (; grid_time(grid, projection->point) < end; projection->point++)
            read_inner(series, (grid_time(grid, projection->point) - time) * series->fastest,
                       moments + projection->point * series->moment_count);
        memcpy(series->distribution, series->sum, chain->count * sizeof(double));
        if (grid_time(grid, projection->point) == end)
            series->read(series->context, series->distribution,
                         moments + projection->point++ * series->moment_count);
        projection->time = end;
        failed_at *= series->summed_size < SMALL_TERMS
                         ? 4
                         : 1.1; /* as fast modes die out, longer stretches work again */
        z = fmin(fmin((series->summed_size < SMALL_TERMS ? 4 : 2) * z, failed_at / 2), LONGEST_STRETCH);
    }
    return MASTER_SOLVED;
}

MasterOutcome chain_propagate(const Chain *chain, Projection *projection, size_t width, MomentReader *read,
                              const void *context, double *moments, Fault *fault)
{
    const size_t states = chain->count, padded = states + SLICE;
    double *space = NEW(double, 4 * padded);
    Series series = {.chain = chain,
                     .fastest = 1 / projection->grid.until,
                     .staying = space,
                     .distribution = projection->distribution,
                     .sum = space + padded,
                     .previous = space + 2 * padded,
                     .current = space + 3 * padded,
                     .moment_count = 2 * width,
                     .read = read,
                     .context = context,
                     .watch = projection->watch};
    for (size_t s = 0; s < states; s++) {
        for (size_t t = chain->exits[s].first; t < chain->exits[s].end; t++)
            series.staying[s] += chain->rates[t];
        series.fastest = fmax(series.fastest, series.staying[s]);
    }
    for (size_t s = 0; s < states; s++)
        series.staying[s] = 2 * (1 - series.staying[s] / series.fastest);
    series.inflow = inflow_of(chain, 2 / series.fastest);
    const MasterOutcome outcome = propagate(&series, projection, moments, fault);
    inflow_free(&series.inflow);
    free(series.weights);
    free(series.term_moments);
    free(space);
    return outcome;
}
