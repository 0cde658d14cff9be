/* An exact rejection method for large counts, where one event hardly changes any rate.
 *
 * While every count stays in a range about its present value, every rate stays between two bounds. Trials
 * then come at the constant sum of the upper bounds, from one alias table. A trial that falls below its
 * reaction's lower bound is an event for certain, and only the few between the bounds need the rate itself.
 * When a count leaves its range, the table is made anew. */
#include "papers/botellon/model/ssa/rejection.h"

#include "papers/botellon/model/ssa/channels.h"
#include "papers/botellon/model/ssa/totals.h"

#include <math.h>

/* Returns the rate of trials, or 0 where the bounds are too loose or leave room for a faulty rate. */
static double prepare(Simulator *simulator)
{
    const Network *network = simulator->network;
    for (size_t i = 0; i < simulator->counted; i++) {
        Level *level = &simulator->levels[i];
        const double count = (double)level->count;
        const int64_t margin = (int64_t)fmin(count / 8, 2 * sqrt(count));
        level->low = level->count - margin;
        level->span = 2 * (uint64_t)margin;
        simulator->ranges[i] = (Interval){(double)level->low, (double)(level->count + margin)};
    }
    program_bound(&network->formulas, simulator->all_channels, simulator->ranges, (Interval){0, 0},
                  simulator->bounds);
    double certain = 0, all = 0, *weights = simulator->trial_weights;
    for (size_t m = 0; m < network->reaction_count; m++) {
        const Channel *channel = &simulator->channels[simulator->moves[m].channel];
        const Interval bound = simulator->bounds[channel->formula];
        const double scale = channel->scale * simulator->moves[m].share;
        if (!(bound.low >= 0))
            return 0;
        weights[2 * m] = scale * bound.low;
        weights[2 * m + 1] = scale * (bound.high - bound.low);
        certain += weights[2 * m];
        all += weights[2 * m] + weights[2 * m + 1];
    }
    if (!(all > 1e-200 && all < 1e200 && certain > all / 2))
        return 0;
    alias_build(simulator->trial_choice, weights, 2 * network->reaction_count, 0, simulator->scratch);
    return all;
}

static bool doubtful_trial_fires(Simulator *simulator, const Move *move, double uniform)
{
    const Channel *channel = &simulator->channels[move->channel];
    const Interval bound = simulator->bounds[channel->formula];
    for (size_t i = 0; i < channel->total_count; i++)
        total_evaluate(simulator, &simulator->totals[channel->totals[i]]);
    return channel->scale * (bound.low + uniform * (bound.high - bound.low)) <
           channel_rate(simulator, channel->reader);
}

static inline bool out_of_range(const Level *level)
{
    return (uint64_t)(level->count - level->low) > level->span;
}

static bool more_changes_leave_range(Simulator *simulator, const Move *move)
{
    apply_more_changes(simulator, move);
    const Change *more = simulator->network->reactions[move->reaction].changes + 2;
    bool left = false;
    for (uint32_t i = 0; i < move->more_changes; i++)
        left |= out_of_range(&simulator->levels[more[i].species]);
    return left;
}

/* The waiting times of the trials add up to -log(product of uniforms) / rate. The logarithm is taken only
 * when the product nears underflow, or the value that it has at the grid's next time. */
#define SMALLEST_PRODUCT 1e-250

static double next_alarm(const Simulator *simulator, double origin, double rate)
{
    return fmax(SMALLEST_PRODUCT, exp(1e-3 - rate * (simulator->next_record - origin)));
}

/* Runs until a count leaves its range. */
static RunState run_in_range(Simulator *simulator, double rate, int64_t *trials_left)
{
    const AliasColumn *choice = simulator->trial_choice;
    const size_t outcomes = 2 * simulator->network->reaction_count;
    const Move *moves = simulator->moves, *move = moves;
    Level *levels = simulator->levels;
    Random random = simulator->random;
    double origin = simulator->time, product = 1, alarm = next_alarm(simulator, origin, rate);
    int64_t trials = *trials_left, idle = 0;
    bool left = false, finished = false;
    for (; !left && trials > 0; trials--) {
        product *= open_uniform(&random);
        if (__builtin_expect(product < alarm, 0)) {
            const double now = origin - log(product) / rate;
            if ((finished = record_before(simulator, now)))
                break;
            if (product < SMALLEST_PRODUCT) {
                origin = now;
                product = 1;
            }
            alarm = next_alarm(simulator, origin, rate);
        }
        const uint32_t outcome = alias_choose(choice, outcomes, random_bits(&random));
        move = &moves[outcome / 2];
        if (__builtin_expect(outcome % 2, 0) &&
            !doubtful_trial_fires(simulator, move, random_uniform(&random))) {
            idle++;
            continue;
        }
        Level *first = &levels[move->change[0].species], *second = &levels[move->change[1].species];
        first->count += move->change[0].by;
        second->count += move->change[1].by;
        left = out_of_range(first) || out_of_range(second);
        if (__builtin_expect(move->more_changes, 0))
            left |= more_changes_leave_range(simulator, move);
    }
    simulator->random = random;
    simulator->time = origin - log(product) / rate;
    simulator->events += (double)(*trials_left - trials - idle);
    *trials_left = trials;
    return finished ? RUN_FINISHED : check_counts(simulator, move->reaction) ? RUN_GOES_ON : RUN_FAILED;
}

RunState rejection_run(Simulator *simulator, int64_t trials, bool *paid_off)
{
    /* A new table costs about as much as this many events save. The method goes on while it is in credit. */
    const double cost = (double)(simulator->all_channels.count + simulator->network->reaction_count + 8);
    RunState state = RUN_GOES_ON;
    *paid_off = false;
    for (double credit = 0; state == RUN_GOES_ON && trials > 0 && credit >= 0;) {
        const double rate = prepare(simulator), before = simulator->events;
        if (rate == 0)
            break;
        state = run_in_range(simulator, rate, &trials);
        credit = fmin(credit + simulator->events - before - cost, 8 * cost);
        *paid_off |= credit >= 8 * cost;
    }
    return state;
}
