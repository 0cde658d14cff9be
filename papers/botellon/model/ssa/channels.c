/* Sorts a network's reactions into channels, and works out which rates each of them changes. */
#include "papers/botellon/model/ssa/channels.h"

#include "common/memory.h"
#include "papers/botellon/model/ssa/totals.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_COUPLINGS = 50000000 };

static void group_moves(Simulator *simulator)
{
    const Network *network = simulator->network;
    int *channel_of = NEW(int, network->formulas.count); /* plus one */
    Move *unsorted = NEW(Move, network->reaction_count);
    for (size_t r = 0; r < network->reaction_count; r++) {
        const Reaction *reaction = &network->reactions[r];
        Move *move = &unsorted[r];
        const int formula = formula_without_factor(&network->formulas, reaction->propensity, &move->share);
        if (!channel_of[formula]) {
            simulator->channels[simulator->channel_count++].formula = formula;
            channel_of[formula] = (int)simulator->channel_count;
        }
        move->reaction = (uint32_t)r;
        move->channel = (uint32_t)channel_of[formula] - 1;
        for (size_t i = 0; i < CHANGES_IN_MOVE; i++)
            move->change[i] =
                i < reaction->change_count ? reaction->changes[i] : (Change){(int)network->species_count, 0};
        move->more_changes = reaction->change_count > 2 ? (uint32_t)reaction->change_count - 2 : 0;
        simulator->channels[move->channel].scale += move->share;
        simulator->channels[move->channel].move_count++;
    }
    for (uint32_t c = 0, placed = 0; c < simulator->channel_count; c++) {
        simulator->channels[c].first_move = placed;
        simulator->first_moves[c + 1] = placed += simulator->channels[c].move_count;
        simulator->channels[c].move_count = 0;
    }
    for (Move *move = unsorted; move < unsorted + network->reaction_count; move++) {
        Channel *channel = &simulator->channels[move->channel];
        move->share /= channel->scale;
        simulator->moves[channel->first_move + channel->move_count++] = *move;
    }
    free(unsorted);
    free(channel_of);
}

/* By node. `seen` is as for program_for, but true for a total, so that programs stop there. */
typedef struct {
    int *total_of;        /* plus one */
    bool *seen, *varying; /* whether it reads a species other than through a total */
} Marks;

static void mark_nodes(const Formulas *formulas, Marks marks)
{
    for (size_t i = 0; i < formulas->count; i++) {
        const Node *node = &formulas->nodes[i];
        marks.seen[i] = marks.total_of[i];
        marks.varying[i] = !marks.total_of[i] &&
                           (node->op < OP_ADD ? node->op == OP_SPECIES
                                              : marks.varying[node->left] || marks.varying[node->right]);
    }
}

static void note_total(Simulator *simulator, int index, int total_plus_one)
{
    if (!total_plus_one)
        return;
    Channel *channel = &simulator->channels[index];
    Total *total = &simulator->totals[total_plus_one - 1];
    if (total->reader_count && total->readers[total->reader_count - 1] == index)
        return;
    APPEND(total->readers, total->reader_count, index);
    APPEND(channel->totals, channel->total_count, total_plus_one - 1);
}

/* Returns whether it reads a part of the state that is no count. */
static bool list_inputs(Simulator *simulator, int index, const int *total_of)
{
    Channel *channel = &simulator->channels[index];
    bool reads_real = false;
    note_total(simulator, index, total_of[channel->formula]);
    for (size_t i = 0; i < channel->program.count; i++) {
        const Node *node = &simulator->network->formulas.nodes[channel->program.nodes[i]];
        if (node->op >= OP_ADD) {
            note_total(simulator, index, total_of[node->left]);
            note_total(simulator, index, total_of[node->right]);
        } else if (node->op == OP_SPECIES && (size_t)node->number < simulator->counted) {
            APPEND(channel->inputs, channel->input_count, (int)node->number);
        } else {
            reads_real |= node->op == OP_SPECIES;
        }
    }
    return reads_real;
}

static Reader reader_for(const Simulator *simulator, int index, bool reads_real)
{
    const Channel *channel = &simulator->channels[index];
    const Factors factors = channel->factors;
    const int one = (int)simulator->network->species_count;
    const bool timed = simulator->network->formulas.nodes[channel->formula].reads_time;
    if (timed || (factors.count >= 0 && !factors.pair))
        return (Reader){index,
                        timed                  ? RATE_TIMED
                        : channel->total_count ? RATE_BOUNDED_PRODUCT
                                               : RATE_PRODUCT,
                        factors.count > 0 ? factors.species[0] : one,
                        factors.count > 1 ? factors.species[1] : one};
    if (channel->total_count)
        return (Reader){index, RATE_BOUNDED_FORMULA};
    return channel->input_count == 1 && !reads_real ? (Reader){index, RATE_MEMO, channel->inputs[0]}
                                                    : (Reader){index, RATE_FORMULA};
}

static void describe_channel(Simulator *simulator, int index, Marks marks)
{
    const Formulas *formulas = &simulator->network->formulas;
    Channel *channel = &simulator->channels[index];
    channel->program = program_for(formulas, &channel->formula, 1, marks.seen);
    channel->factors = factors_of(formulas, channel->formula, marks.varying, simulator->counted);
    channel->reader = reader_for(simulator, index, list_inputs(simulator, index, marks.total_of));
    simulator->weights[index] =
        channel->reader.kind == RATE_PRODUCT ? channel->scale * channel->factors.weight : -1;
    simulator->timed_count += channel->reader.kind == RATE_TIMED;
    for (uint32_t i = 0; i < channel->move_count; i++)
        simulator->trial_weights[i] = simulator->moves[channel->first_move + i].share;
    alias_build(simulator->move_choice + channel->first_move, simulator->trial_weights, channel->move_count,
                channel->first_move, simulator->scratch);
}

/* Most squares of a city have one law, and sharing its memos keeps a large city in the cache. Each rate is
 * built again with its species replaced by the first, so that equal functions become the same node. */
static void find_shapes(Simulator *simulator)
{
    const Formulas *formulas = &simulator->network->formulas;
    Formulas alike = {0};
    int *copy = NEW(int, formulas->count);
    for (size_t i = 0; i < formulas->count; i++) {
        const Node *node = &formulas->nodes[i];
        if (node->op >= OP_ADD)
            copy[i] = formula_apply(&alike, node->op, copy[node->left], copy[node->right]);
        else if (node->op == OP_NUMBER)
            copy[i] = formula_number(&alike, node->number);
        else
            copy[i] = node->op == OP_TIME ? formula_time(&alike) : formula_species(&alike, 0);
    }
    int *shape_of = NEW(int, alike.count + 2 * simulator->channel_count); /* plus one */
    for (size_t c = 0; c < simulator->channel_count; c++) {
        Channel *channel = &simulator->channels[c];
        if (channel->reader.kind != RATE_MEMO)
            continue;
        const int rate = formula_apply(&alike, OP_MULTIPLY, formula_number(&alike, channel->scale),
                                       copy[channel->formula]);
        if (!shape_of[rate])
            shape_of[rate] = (int)++simulator->shape_count;
        channel->reader.second = shape_of[rate] - 1;
    }
    free(shape_of);
    free(copy);
    formulas_free(&alike);
}

typedef struct {
    int *channels;
    size_t count;
} ReadBy;

/* From what the formulas read, not from the roles: a rate may use a species that takes no part. */
static size_t list_readers(Simulator *simulator, Move *move, const ReadBy *read_by, uint32_t *listed_for)
{
    const Reaction *reaction = &simulator->network->reactions[move->reaction];
    size_t looked_at = 0;
    move->first_reader = (uint32_t)simulator->reader_count;
    for (size_t i = 0; i < reaction->change_count; i++) {
        const ReadBy *readers = &read_by[reaction->changes[i].species];
        for (size_t j = 0; j < readers->count; j++, looked_at++)
            if (listed_for[readers->channels[j]] != move->reaction + 1) {
                listed_for[readers->channels[j]] = move->reaction + 1;
                APPEND(simulator->readers, simulator->reader_count,
                       simulator->channels[readers->channels[j]].reader);
            }
    }
    move->reader_count = (uint32_t)simulator->reader_count - move->first_reader;
    return looked_at;
}

bool channels_build(Simulator *simulator, Fault *fault)
{
    const Network *network = simulator->network;
    group_moves(simulator);
    const size_t nodes = network->formulas.count;
    const Marks marks = {NEW(int, nodes), NEW(bool, nodes), NEW(bool, nodes)};
    ReadBy *read_by = NEW(ReadBy, network->species_count);
    size_t couplings = totals_find(simulator, marks.total_of, MOST_COUPLINGS) ? 0 : MOST_COUPLINGS + 1;
    mark_nodes(&network->formulas, marks);
    bool memos = false;
    for (size_t c = 0; c < simulator->channel_count && couplings <= MOST_COUPLINGS; c++) {
        Channel *channel = &simulator->channels[c];
        describe_channel(simulator, (int)c, marks);
        memos |= channel->reader.kind == RATE_MEMO;
        for (size_t i = 0; i < channel->input_count; i++)
            APPEND(read_by[channel->inputs[i]].channels, read_by[channel->inputs[i]].count, (int)c);
        couplings += channel->program.count;
    }
    if (memos && couplings <= MOST_COUPLINGS)
        find_shapes(simulator);
    uint32_t *listed_for = NEW(uint32_t, simulator->channel_count);
    for (size_t m = 0; m < network->reaction_count && couplings <= MOST_COUPLINGS; m++)
        couplings += list_readers(simulator, &simulator->moves[m], read_by, listed_for);
    for (size_t i = 0; i < network->species_count; i++)
        free(read_by[i].channels);
    free(listed_for);
    free(read_by);
    free(marks.varying);
    free(marks.seen);
    free(marks.total_of);
    return couplings <= MOST_COUPLINGS ||
           fault_set(fault, "the rates depend on each other in over %d ways, the limit for a simulation",
                     MOST_COUPLINGS);
}

double channel_evaluate(Simulator *simulator, int index)
{
    const Channel *channel = &simulator->channels[index];
    copy_counts(simulator, channel->inputs, channel->input_count);
    program_run(&simulator->network->formulas, channel->program, simulator->amounts, simulator->time,
                simulator->values);
    const double rate = channel->scale * simulator->values[channel->formula];
    if (rate >= 0 && rate < 1e300) /* so that no sum of rates overflows */
        return rate;
    const Move *move = &simulator->moves[channel->first_move];
    network_blame_rate(simulator->network, move->reaction, rate * move->share, simulator->time,
                       all_amounts(simulator), simulator->fault);
    return -1;
}
