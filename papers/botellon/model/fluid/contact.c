#include "papers/botellon/model/fluid/contact.h"

#include "common/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* The number by which one gradient is a multiple of the other, or 0 if it is none. */
static double multiple_of(const Normal *one, const Normal *other)
{
    if (one->count != other->count)
        return 0;
    double largest = fabs(other->by_time), multiple = largest > 0 ? one->by_time / other->by_time : 0;
    for (size_t i = 0; i < other->count; i++)
        if (fabs(other->by_species[i].weight) > largest) {
            largest = fabs(other->by_species[i].weight);
            multiple = one->by_species[i].weight / other->by_species[i].weight;
        }
    const double slack = 1e-7 * fabs(multiple) * largest;
    bool parallel = fabs(one->by_time - multiple * other->by_time) <= slack;
    for (size_t i = 0; i < one->count; i++)
        parallel = parallel && one->by_species[i].species == other->by_species[i].species &&
                   fabs(one->by_species[i].weight - multiple * other->by_species[i].weight) <= slack;
    return parallel ? multiple : 0;
}

static void add_member(Contact *contact, const Thresholds *thresholds, Threshold *threshold, double level,
                       bool same_way)
{
    const Member member = {threshold,
                           {threshold_beside(thresholds, threshold, level, !same_way),
                            threshold_beside(thresholds, threshold, level, same_way)}};
    APPEND(contact->members, contact->member_count, member);
    threshold->sliding = true;
}

/* Those whose arguments are, here, a multiple of the first member's but for rounding. */
static void gather_members(Contact *contact, const Thresholds *thresholds, const double *amounts)
{
    const Threshold *first = contact->members->threshold;
    const double offset = threshold_argument(thresholds, first) - contact->level;
    double rounding = fabs(contact->level) + fabs(contact->normal.by_time * first->crossed_at);
    for (size_t i = 0; i < contact->normal.count; i++)
        rounding +=
            fabs(contact->normal.by_species[i].weight * amounts[contact->normal.by_species[i].species]);
    rounding = 64 * DBL_EPSILON * rounding + 1e-6 * fabs(offset);
    for (Threshold *other = thresholds->items; other < thresholds->items + thresholds->count; other++) {
        if (other->sliding || other->species.low != first->species.low ||
            other->species.high != first->species.high)
            continue;
        const Program program = threshold_program(thresholds, other);
        threshold_normal(thresholds, other, program, &contact->steering);
        free(program.nodes);
        const double multiple = multiple_of(&contact->steering, &contact->normal),
                     level = threshold_nearest_level(thresholds, other);
        if (multiple != 0 && other->in_law &&
            fabs((threshold_argument(thresholds, other) - level) / multiple - offset) <= rounding)
            add_member(contact, thresholds, other, level, multiple > 0);
    }
}

static bool is_member(const Contact *contact, int node)
{
    for (size_t i = 0; i < contact->member_count; i++)
        if (contact->members[i].threshold->node == node)
            return true;
    return false;
}

/* Finds the flows that move the argument, and returns whether one of them reads the contact. */
static bool acts_directly(Contact *contact, const Flows *flows)
{
    Program roots = {0};
    bool direct = false;
    for (size_t i = 0; i < contact->normal.count; i++) {
        const Balance *balance = &flows->balances[contact->normal.by_species[i].species];
        for (size_t j = 0; j < balance->count; j++) {
            APPEND(roots.nodes, roots.count, flows->items[balance->terms[j].flow].formula);
            direct |= is_member(contact, roots.nodes[roots.count - 1]);
        }
    }
    contact->inflows = program_for(&flows->formulas, roots.nodes, roots.count, flows->held);
    free(roots.nodes);
    for (size_t i = 0; i < contact->inflows.count; i++) {
        const Node *node = &flows->formulas.nodes[contact->inflows.nodes[i]];
        direct |= is_member(contact, node->left) || is_member(contact, node->right);
    }
    return direct;
}

Contact contact_new(Threshold *crossed, const Thresholds *thresholds, const double *amounts)
{
    const Flows *flows = thresholds->flows;
    Contact contact = {.program = threshold_program(thresholds, crossed),
                       .level = crossed->level,
                       .reach = 100 * crossed->noise};
    add_member(&contact, thresholds, crossed, contact.level, true);
    contact.above = flows->values[crossed->node] == contact.members->values[true];
    contact.share = contact.above;
    threshold_normal(thresholds, crossed, contact.program, &contact.normal);
    gather_members(&contact, thresholds, amounts);
    contact_show_side(&contact, contact.above, flows->values);
    if (crossed->shallow_crossings >= SPIRAL_CROSSINGS && !acts_directly(&contact, flows)) {
        contact.lag = 4 * crossed->last_span;
        contact.reach += 100 * crossed->last_depth;
    }
    return contact;
}

void contact_free(const Contact *contact)
{
    free(contact->members);
    free(contact->program.nodes);
    free(contact->inflows.nodes);
    free(contact->steering.by_species);
    free(contact->normal.by_species);
}

void contact_show_side(const Contact *contact, bool above, double *values)
{
    for (size_t i = 0; i < contact->member_count; i++)
        values[contact->members[i].threshold->node] = contact->members[i].values[above];
}

double contact_offset(const Contact *contact, const Thresholds *thresholds)
{
    return threshold_argument(thresholds, contact->members->threshold) - contact->level;
}

/* With a lag L the offset g follows g'' + 2 g' / L + g / L^2 = 0. The surface's own curvature is left out of
 * g'', which moves the state off it by a multiple of L^2. */
void contact_steer(Contact *contact, const Thresholds *thresholds)
{
    const Flows *flows = thresholds->flows;
    threshold_normal(thresholds, contact->members->threshold, contact->program,
                     contact->lag > 0 ? &contact->normal : &contact->steering);
    if (contact->lag == 0)
        return;
    double speed = contact->normal.by_time;
    for (size_t i = 0; i < contact->normal.count; i++) {
        const Weight weight = contact->normal.by_species[i];
        for (size_t j = 0; j < flows->balances[weight.species].count; j++) {
            const BalanceTerm term = flows->balances[weight.species].terms[j];
            speed += weight.weight * term.by * flows->rates[term.flow];
            thresholds->adjoints[flows->items[term.flow].formula] += weight.weight * term.by;
        }
    }
    threshold_normal(thresholds, NULL, contact->inflows, &contact->steering);
    contact->steering.by_time +=
        (2 * speed + contact_offset(contact, thresholds) / contact->lag) / contact->lag;
}

bool contact_is_far(const Contact *contact, const Thresholds *thresholds)
{
    return !(fabs(contact_offset(contact, thresholds)) <= contact->reach);
}

void contact_release(const Contact *contact, const Thresholds *thresholds)
{
    const bool far = contact->intersects || contact_is_far(contact, thresholds),
               above = contact->lag > 0 ? contact->above : contact->share > 0;
    for (size_t i = 0; i < contact->member_count; i++) {
        Threshold *threshold = contact->members[i].threshold;
        threshold->sliding = false;
        threshold_hold(thresholds, threshold,
                       far ? threshold_unheld(thresholds, threshold) : contact->members[i].values[above]);
    }
}
