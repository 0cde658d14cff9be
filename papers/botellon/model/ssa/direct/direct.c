/* Gillespie's direct method (1977) on a tree of sums: an event costs the logarithm of the number of channels.
 */
#include "papers/botellon/model/ssa/direct/direct.h"

#include "papers/botellon/model/ssa/direct/prefetch.h"
#include "papers/botellon/model/ssa/direct/thinning.h"
#include "papers/botellon/model/ssa/direct/tree.h"
#include "papers/botellon/model/ssa/direct/triggers.h"

#include <math.h>

static bool refresh_all(Simulator *simulator)
{
    thinning_open_totals(simulator);
    for (size_t c = 0; c < simulator->channel_count; c++) {
        const Reader reader = simulator->channels[c].reader;
        const double rate = reader.kind == RATE_TIMED            ? 0
                            : reader.kind < RATE_BOUNDED_PRODUCT ? channel_rate(simulator, reader)
                                                                 : rate_bound_find(simulator, reader.channel);
        if (rate < 0)
            return false;
        simulator->tree[simulator->leaves + c] = rate;
    }
    tree_sum(simulator->tree, simulator->leaves, simulator->channel_count);
    return !simulator->timed_count || thinning_open_window(simulator);
}

static bool settle(Simulator *simulator, Random *random)
{
    bool fired = false;
    return triggers_settle(simulator, random, &fired) && (!fired || refresh_all(simulator));
}

INLINE bool renew_rates(Simulator *simulator, const Move *move, bool general)
{
    double *tree = simulator->tree;
    const bool many = move->reader_count >= simulator->many_readers;
    for (uint32_t i = 0; i < move->reader_count; i++) {
        const Reader reader = simulator->readers[move->first_reader + i];
        const double rate = general ? rate_bound_of(simulator, reader) : channel_rate(simulator, reader);
        if (rate < 0)
            return false;
        if (many)
            tree[simulator->leaves + (size_t)reader.channel] = rate;
        else
            tree_set(tree, simulator->leaves + (size_t)reader.channel, rate);
    }
    if (many)
        tree_sum(tree, simulator->leaves, simulator->channel_count);
    return true;
}

INLINE bool fire(Simulator *simulator, size_t index, Random *random, bool general)
{
    const Move *move = &simulator->moves[index];
    Level *levels = simulator->levels;
    int64_t joined = levels[move->change[0].species].count += move->change[0].by;
    joined |= levels[move->change[1].species].count += move->change[1].by;
    if (move->more_changes)
        joined |= apply_more_changes(simulator, move);
    if (RARELY(joined < 0))
        return check_counts(simulator, move->reaction);
    simulator->events++;

    /* Events come first, since they may undo a state in which some rate is faulty. */
    bool fired = false;
    if (general && simulator->triggers && triggers_notice(simulator, move) &&
        !triggers_settle(simulator, random, &fired))
        return false;
    if (fired)
        return refresh_all(simulator);
    if (general && simulator->total_count && !thinning_follow_totals(simulator, index))
        return false;
    return renew_rates(simulator, move, general);
}

INLINE size_t choose_move(const Simulator *simulator, size_t channel, uint64_t bits)
{
    if (simulator->channel_count == simulator->network->reaction_count)
        return channel;
    const uint32_t first = simulator->first_moves[channel];
    return alias_choose(simulator->move_choice + first, simulator->first_moves[channel + 1] - first, bits);
}

/* Tries an event at the present time. */
INLINE bool try_event(Simulator *simulator, Random *random, bool general)
{
    const double *tree = simulator->tree;
    size_t leaf = 0;
    do { /* again only if rounding carried the choice past the last channel with a rate */
        double target = random_uniform(random) * tree[1];
        leaf = tree_descend(tree, 1, simulator->leaves, &target);
    } while (tree[leaf] == 0);
    const size_t channel = leaf - simulator->leaves;
    const RateKind kind = general ? simulator->channels[channel].reader.kind : RATE_FORMULA;
    if (kind >= RATE_BOUNDED_PRODUCT) {
        const double rate = channel_evaluate(simulator, (int)channel);
        if (random_uniform(random) * tree[leaf] >= rate)
            return rate >= 0 && (kind != RATE_TIMED || --simulator->idle_trials_left > 0 ||
                                 thinning_open_window(simulator));
    }
    return fire(simulator, choose_move(simulator, channel, random_bits(random)), random, general);
}

/* Inlined twice, so that a model without time, totals or events pays nothing for them. */
INLINE RunState run(Simulator *simulator, Random *random, int64_t trials, bool general)
{
    const bool large = !general && simulator->channel_count >= PREFETCH_FEWEST_CHANNELS;
    Prefetch ahead = large ? prefetch_new(simulator, *random) : (Prefetch){0};
    for (; trials > 0; trials--) {
        if (large)
            prefetch_ahead(simulator, &ahead);
        const double total = simulator->tree[1];
        double due = total > 0 ? simulator->time - log(open_uniform(random)) / total : INFINITY;
        const bool window_over = general && simulator->timed_count && due > simulator->horizon;
        due = window_over ? simulator->horizon : due;
        const bool triggered = general && simulator->triggers && triggers_next(simulator, due) <= due;
        simulator->time = triggered ? simulator->next_trigger : due;
        if (simulator->time > simulator->next_record && record_before(simulator, simulator->time))
            return RUN_FINISHED;
        if (!(triggered     ? settle(simulator, random)
              : window_over ? thinning_open_window(simulator)
                            : try_event(simulator, random, general)))
            return RUN_FAILED;
    }
    return RUN_GOES_ON;
}

RunState direct_run(Simulator *simulator, int64_t trials)
{
    bool fired = false;
    if ((simulator->triggers && !triggers_settle(simulator, &simulator->random, &fired)) ||
        !refresh_all(simulator))
        return RUN_FAILED;
    if (simulator->timed_count || simulator->total_count || simulator->triggers)
        return run(simulator, &simulator->random, trials, true);
    Random random = simulator->random;
    const RunState state = run(simulator, &random, trials, false);
    simulator->random = random;
    return state;
}
