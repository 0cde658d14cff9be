#include "papers/botellon/model/fluid/sliding.h"

#include "common/memory.h"
#include "papers/botellon/model/fluid/intersection.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_SWEEPS = 500 };

struct Sliding {
    Mixer *mixer;
    Intersection *intersection; /* or NULL */
};

Sliding *sliding_new(Thresholds *thresholds)
{
    return duplicate(&(Sliding){mixer_new(thresholds)}, 1, sizeof(Sliding));
}

void sliding_free(Sliding *sliding)
{
    if (!sliding)
        return;
    intersection_free(sliding->intersection);
    mixer_free(sliding->mixer);
    free(sliding);
}

bool sliding_now(const Sliding *sliding)
{
    return sliding && sliding->mixer->contact_count > 0;
}

/* The push is linear in each share, so Gauss and Seidel's method solves for one at a time. */
static void solve_shares(const Sliding *sliding)
{
    const Mixer *mixer = sliding->mixer;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        if (sliding->intersection)
            intersection_solve(sliding->intersection);
        double moved = 0;
        for (Contact *contact = mixer->contacts; contact < mixer->contacts + mixer->contact_count;
             contact++) {
            if (contact->intersects)
                continue;
            const double before = contact->share, below = mixer_push(mixer, contact, 0),
                         above = mixer_push(mixer, contact, 1);
            contact->holds = below > 0 && above < 0;
            contact->share = contact->holds ? below / (below - above)
                             : below > 0    ? 1
                             : above < 0    ? 0
                                            : contact->above;
            moved = fmax(moved, fabs(contact->share - before));
        }
        if (moved < 1e-15 || mixer->contact_count == 1)
            return;
    }
}

void sliding_mix(Sliding *sliding, double time, const double *amounts)
{
    const Mixer *mixer = sliding->mixer;
    mixer_prepare(mixer, time, amounts);
    solve_shares(sliding);
    for (size_t m = 0; m < mixer->mixture_count; m++)
        mixer->flows->rates[mixer->mixtures[m].flow] = mixer_rate(mixer, mixer->mixtures[m].flow);
}

static bool is_left(const Mixer *mixer, const Contact *contact)
{
    return contact_is_far(contact, mixer->thresholds) ||
           (!contact->holds && (contact->lag == 0 || !contact->has_held));
}

bool sliding_ends(Sliding *sliding, double time, const double *amounts)
{
    Fault unused;
    if (!sliding_now(sliding) || !flows_evaluate(sliding->mixer->flows, time, amounts, &unused))
        return false;
    sliding_mix(sliding, time, amounts);
    for (size_t c = 0; c < sliding->mixer->contact_count; c++)
        if (is_left(sliding->mixer, &sliding->mixer->contacts[c]))
            return true;
    return false;
}

static void renew_intersection(Sliding *sliding)
{
    intersection_free(sliding->intersection);
    sliding->intersection = NULL;
    for (size_t c = 0; c < sliding->mixer->contact_count && !sliding->intersection; c++)
        if (sliding->mixer->contacts[c].intersects)
            sliding->intersection = intersection_new(sliding->mixer);
}

/* Those that the state is far from, as after an event, or with `solved` all that it leaves. Returns whether
 * any. */
static bool release(Sliding *sliding, bool solved)
{
    Mixer *mixer = sliding->mixer;
    const size_t before = mixer->contact_count;
    size_t kept = 0;
    for (size_t c = 0; c < before; c++) {
        Contact *contact = &mixer->contacts[c];
        if (solved ? is_left(mixer, contact) : contact_is_far(contact, mixer->thresholds)) {
            contact_release(contact, mixer->thresholds);
            contact_free(contact);
        } else {
            contact->has_held |= solved;
            mixer->contacts[kept++] = *contact;
        }
    }
    mixer->contact_count = kept;
    if (kept < before)
        renew_intersection(sliding);
    return kept < before;
}

static Contact *touch(Mixer *mixer, Threshold *threshold, const double *amounts)
{
    const Contact contact = contact_new(threshold, mixer->thresholds, amounts);
    APPEND(mixer->contacts, mixer->contact_count, contact);
    return &mixer->contacts[mixer->contact_count - 1];
}

/* Adds a contact for each threshold about which the state circles, and marks all that may form an
 * intersection. */
static size_t mark_intersection(Mixer *mixer, double time, const double *amounts)
{
    const Thresholds *thresholds = mixer->thresholds;
    for (Threshold *threshold = thresholds->items; threshold < thresholds->items + thresholds->count;
         threshold++) {
        if (!threshold->sliding && threshold->close_crossings >= 2 &&
            time - threshold->crossed_at < 10 * threshold->last_span) {
            Contact *contact = touch(mixer, threshold, amounts);
            contact->lag = 0;
            contact->reach += 100 * threshold->last_depth;
        }
        threshold->close_crossings = 0;
    }
    size_t count = 0;
    for (size_t c = 0; c < mixer->contact_count; c++) {
        mixer->contacts[c].intersects = mixer->contacts[c].lag == 0 && count < INTERSECTION_MOST_CONTACTS;
        count += mixer->contacts[c].intersects;
    }
    return count;
}

/* If they do not hold the state, all is put back as it was. */
static void try_intersection(Sliding *sliding, double time, double *amounts)
{
    Mixer *mixer = sliding->mixer;
    const size_t before = mixer->contact_count;
    Contact *former = before ? duplicate(mixer->contacts, before, sizeof(Contact)) : NULL;
    Fault undefined;
    bool holds = mark_intersection(mixer, time, amounts) > 1 && mixer_plan(mixer) &&
                 flows_evaluate(mixer->flows, time, amounts, &undefined);
    if (holds) {
        renew_intersection(sliding);
        mixer_prepare(mixer, time, amounts);
        holds = intersection_solve(sliding->intersection);
    }
    if (holds) {
        intersection_centre(sliding->intersection, amounts);
        thresholds_stay(mixer->thresholds, time, amounts);
    } else {
        for (; mixer->contact_count > before; mixer->contact_count--) {
            Contact *contact = &mixer->contacts[mixer->contact_count - 1];
            contact->intersects = false;
            contact->share = contact->above;
            contact_release(contact, mixer->thresholds);
            contact_free(contact);
        }
        for (size_t c = 0; c < before; c++)
            mixer->contacts[c].intersects = former[c].intersects;
        renew_intersection(sliding);
    }
    free(former);
}

bool sliding_settle(Sliding *sliding, double time, double *amounts, Fault *fault)
{
    Mixer *mixer = sliding->mixer;
    Thresholds *thresholds = mixer->thresholds;
    for (bool again = true; again;) {
        again = release(sliding, false);
        for (Threshold *threshold = thresholds->items; threshold < thresholds->items + thresholds->count;
             threshold++) {
            if (threshold->just_crossed && threshold->close_crossings >= SPIRAL_CROSSINGS)
                try_intersection(sliding, time, amounts);
            if (threshold->just_crossed && !threshold->sliding)
                touch(mixer, threshold, amounts);
            threshold->just_crossed = false;
        }
        again |= release(sliding, false);
        if (!mixer_plan(mixer))
            return fault_set(
                fault,
                "at time %.6g one rate slides along more than %d thresholds at once, which is the limit",
                time, MOST_IN_ONE_RATE);
        if (!again && mixer->contact_count > 0) {
            if (!flows_evaluate(mixer->flows, time, amounts, fault))
                return false;
            sliding_mix(sliding, time, amounts);
            again = release(sliding, true);
        }
        if (again)
            thresholds_settle(thresholds, time, amounts);
    }
    return true;
}
