#include "papers/botellon/model/ssa/direct/thinning.h"

#include "papers/botellon/model/ssa/direct/tree.h"
#include "papers/botellon/model/ssa/totals.h"

#include <math.h>

/* With the channel's own species as they are, or all at 1. */
static Interval bound_of(Simulator *simulator, const Channel *channel, bool for_weight)
{
    for (size_t i = 0; i < channel->input_count; i++) {
        const double count = for_weight ? 1 : (double)simulator->levels[channel->inputs[i]].count;
        simulator->ranges[channel->inputs[i]] = (Interval){count, count};
    }
    program_bound(&simulator->network->formulas, channel->program, simulator->ranges,
                  (Interval){simulator->time, simulator->horizon}, simulator->bounds);
    const Interval bound = simulator->bounds[channel->formula];
    return (Interval){channel->scale * bound.low, channel->scale * bound.high};
}

/* Every upper bound stays true when a range shrinks. False if the channel's totals are all single values. */
static bool narrow_totals(const Simulator *simulator, const Channel *channel)
{
    bool narrowed = false;
    for (size_t i = 0; i < channel->total_count; i++) {
        const int node = simulator->totals[channel->totals[i]].node;
        Interval *range = &simulator->bounds[node];
        if (!(range->low < range->high))
            continue;
        const double value = simulator->values[node], width = range->high - range->low,
                     margin = width < 1e-3 * fabs(value) ? 0 : width / 8;
        *range = (Interval){fmax(range->low, value - margin), fmin(range->high, value + margin)};
        narrowed = true;
    }
    return narrowed;
}

/* With many rates of time a new window is costly. It is then as long as half of the trials are kept, and a
 * product's weight is bounded once for all of it. */
static bool has_many_timed_rates(const Simulator *simulator)
{
    return simulator->timed_count >= 8;
}

static void weigh_in_window(Simulator *simulator, const Channel *channel)
{
    if (!has_many_timed_rates(simulator) || channel->factors.count < 0 || channel->factors.pair)
        return;
    const Interval bound = bound_of(simulator, channel, true);
    simulator->weights[channel->reader.channel] = bound.low >= 0 && bound.high < 1e200 ? bound.high : -1;
}

/* Whether the upper bounds waste about one trial in the window, or little enough. Where a rate might be
 * negative the window must be far shorter still, so that the next one starts by finding out. */
static bool try_window(Simulator *simulator, const Channel **unbounded)
{
    double slack = 0, doubt = 0, sure = 0;
    simulator->horizon = simulator->time + simulator->window;
    for (size_t c = 0; c < simulator->channel_count; c++) {
        if (simulator->channels[c].reader.kind != RATE_TIMED)
            continue;
        const Interval bound = bound_of(simulator, &simulator->channels[c], false);
        slack += bound.high - bound.low;
        doubt += 1000 * fmax(0, -bound.low);
        sure += bound.low;
        *unbounded = bound.high < 1e300 ? *unbounded : &simulator->channels[c];
        tree_set(simulator->tree, simulator->leaves + c, fmax(0, bound.high));
    }
    return !*unbounded &&
           simulator->window * (doubt + (has_many_timed_rates(simulator) && slack <= sure ? 0 : slack)) <= 1;
}

/* It tries twice the last window, then the same, and then ever shorter ones with narrower totals. */
bool thinning_open_window(Simulator *simulator)
{
    const Channel *const channels = simulator->channels, *const end = channels + simulator->channel_count;
    for (const Channel *channel = channels; channel < end; channel++)
        if (channel->reader.kind == RATE_TIMED && channel_evaluate(simulator, channel->reader.channel) < 0)
            return false;
    const double shortest = 4e-16 * simulator->time + 1e-200;
    simulator->window = fmax(2 * simulator->window, shortest);
    const Channel *unbounded = NULL;
    for (int failures = 0; !try_window(simulator, &unbounded); failures++, unbounded = NULL) {
        bool narrowed = false;
        for (const Channel *channel = channels; channel < end && (failures || simulator->window <= shortest);
             channel++)
            narrowed |= channel->reader.kind == RATE_TIMED && narrow_totals(simulator, channel);
        if (simulator->window > shortest)
            simulator->window /= 2;
        else if (!narrowed)
            break;
    }
    if (unbounded)
        return network_blame(simulator->network, simulator->moves[unbounded->first_move].reaction,
                             "has a rate that becomes infinite or undefined", simulator->time,
                             all_amounts(simulator), simulator->fault);
    for (const Channel *channel = channels; channel < end; channel++)
        if (channel->reader.kind == RATE_TIMED)
            weigh_in_window(simulator, channel);
    simulator->idle_trials_left = has_many_timed_rates(simulator) ? 16 * simulator->timed_count : 1;
    return true;
}

/* A doubtful bound closes the window at once. */
static double bound_in_window(Simulator *simulator, const Channel *channel)
{
    weigh_in_window(simulator, channel);
    const Interval bound = bound_of(simulator, channel, false);
    if (bound.low >= 0 && bound.high < 1e300)
        return bound.high;
    simulator->horizon = simulator->time;
    return 0;
}

/* A bound that keeps half of the trials or more, or -1 if the rate may be faulty. */
static double tight_bound(Simulator *simulator, const Channel *channel, bool for_weight)
{
    do {
        const Interval bound = bound_of(simulator, channel, for_weight);
        if (bound.low >= 0 && bound.high <= 2 * bound.low && bound.high < 1e200)
            return bound.high;
    } while (narrow_totals(simulator, channel));
    return -1;
}

double rate_bound_find(Simulator *simulator, int index)
{
    const Channel *channel = &simulator->channels[index];
    if (channel->reader.kind == RATE_TIMED)
        return bound_in_window(simulator, channel);
    const bool product = channel->reader.kind == RATE_BOUNDED_PRODUCT;
    const double bound = tight_bound(simulator, channel, product);
    simulator->weights[index] = bound;
    return bound < 0 ? channel_evaluate(simulator, index)
           : product ? channel_product(simulator, channel->reader)
                     : bound;
}

static void open_range(const Simulator *simulator, const Total *total)
{
    const double value = simulator->values[total->node], margin = fabs(value) < 1e300 ? fabs(value) / 4 : 0;
    simulator->bounds[total->node] = (Interval){value - margin, value + margin};
}

void thinning_open_totals(Simulator *simulator)
{
    for (size_t i = 0; i < simulator->total_count; i++) {
        total_evaluate(simulator, &simulator->totals[i]);
        open_range(simulator, &simulator->totals[i]);
    }
}

static bool in_range(const Simulator *simulator, const Total *total)
{
    const double value = simulator->values[total->node];
    return value >= simulator->bounds[total->node].low && value <= simulator->bounds[total->node].high;
}

static bool renew_readers(Simulator *simulator, const Total *total)
{
    const bool many = total->reader_count >= simulator->many_readers;
    for (size_t i = 0; i < total->reader_count; i++) {
        const size_t leaf = simulator->leaves + (size_t)total->readers[i];
        const double rate = rate_bound_find(simulator, total->readers[i]);
        if (rate < 0)
            return false;
        if (many)
            simulator->tree[leaf] = rate;
        else
            tree_set(simulator->tree, leaf, rate);
    }
    if (many)
        tree_sum(simulator->tree, simulator->leaves, simulator->channel_count);
    return true;
}

/* In three rounds, since one total may be part of another, and a rate may read several. A total that leaves
 * its range is computed afresh, so rounding cannot pile up, least of all near zero. */
bool thinning_follow_totals(Simulator *simulator, size_t move)
{
    const size_t first = simulator->first_shifts[move], end = simulator->first_shifts[move + 1];
    const Shift *shifts = simulator->shifts;
    for (size_t i = first; i < end; i++)
        simulator->values[simulator->totals[shifts[i].total].node] += shifts[i].by;
    for (size_t i = first; i < end; i++) {
        Total *total = &simulator->totals[shifts[i].total];
        if (!in_range(simulator, total))
            total_evaluate(simulator, total);
        total->moved = !in_range(simulator, total);
        if (total->moved)
            open_range(simulator, total);
    }
    for (size_t i = first; i < end; i++)
        if (simulator->totals[shifts[i].total].moved &&
            !renew_readers(simulator, &simulator->totals[shifts[i].total]))
            return false;
    return true;
}
