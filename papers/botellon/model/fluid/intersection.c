#include "papers/botellon/model/fluid/intersection.h"

#include "common/memory.h"
#include "papers/botellon/model/ode/lu.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_ITERATIONS = 20 };

struct Intersection {
    Mixer *mixer;
    size_t members[INTERSECTION_MOST_CONTACTS];
    Sparse matrix; /* full: the derivative of each push by each share */
    Lu *lu;
    double vector[INTERSECTION_MOST_CONTACTS];
};

Intersection *intersection_new(Mixer *mixer)
{
    Intersection *intersection = NEW(Intersection, 1);
    size_t size = 0;
    for (size_t c = 0; c < mixer->contact_count; c++)
        if (mixer->contacts[c].intersects)
            intersection->members[size++] = c;
    intersection->mixer = mixer;
    intersection->matrix = (Sparse){size, NEW(int, size + 1), NEW(int, size *size), NEW(double, size *size)};
    for (size_t j = 0; j < size; j++) {
        intersection->matrix.starts[j + 1] = (int)((j + 1) * size);
        for (size_t i = 0; i < size; i++)
            intersection->matrix.rows[j * size + i] = (int)i;
    }
    intersection->lu = lu_new(&intersection->matrix);
    return intersection;
}

void intersection_free(Intersection *intersection)
{
    if (!intersection)
        return;
    lu_free(intersection->lu);
    free(intersection->matrix.starts);
    free(intersection->matrix.rows);
    free(intersection->matrix.values);
    free(intersection);
}

static Contact *member(const Intersection *intersection, size_t i)
{
    return &intersection->mixer->contacts[intersection->members[i]];
}

static double push_on(const Intersection *intersection, size_t i)
{
    return mixer_push(intersection->mixer, member(intersection, i), member(intersection, i)->share);
}

/* Leaves the pushes in the vector. They are linear in each share, so a difference is their derivative. */
static bool linearise(Intersection *intersection)
{
    const size_t size = intersection->matrix.size;
    for (size_t i = 0; i < size; i++)
        intersection->vector[i] = push_on(intersection, i);
    for (size_t j = 0; j < size; j++) {
        const double share = member(intersection, j)->share;
        member(intersection, j)->share = share + 1;
        for (size_t i = 0; i < size; i++)
            intersection->matrix.values[j * size + i] = push_on(intersection, i) - intersection->vector[i];
        member(intersection, j)->share = share;
    }
    return lu_factor(intersection->lu);
}

bool intersection_solve(Intersection *intersection)
{
    const size_t size = intersection->matrix.size;
    for (size_t i = 0; i < size; i++)
        member(intersection, i)->share = 0.5;
    bool holds = false;
    for (int iteration = 0; iteration < MOST_ITERATIONS && !holds && linearise(intersection); iteration++) {
        lu_solve(intersection->lu, intersection->vector);
        holds = true;
        for (size_t i = 0; i < size; i++) {
            member(intersection, i)->share -= intersection->vector[i];
            holds = holds && fabs(intersection->vector[i]) < 1e-9;
        }
    }
    for (size_t i = 0; i < size; i++)
        holds = holds && member(intersection, i)->share > 0 && member(intersection, i)->share < 1;
    for (size_t i = 0; i < size; i++) {
        member(intersection, i)->share = fmin(fmax(member(intersection, i)->share, 0), 1);
        member(intersection, i)->holds = holds;
    }
    return holds;
}

void intersection_centre(Intersection *intersection, double *amounts)
{
    const Mixer *mixer = intersection->mixer;
    for (size_t i = 0; i < intersection->matrix.size; i++)
        intersection->vector[i] = -contact_offset(member(intersection, i), mixer->thresholds);
    lu_solve(intersection->lu, intersection->vector);
    for (size_t m = 0; m < mixer->mixture_count; m++) {
        const size_t f = mixer->mixtures[m].flow;
        const double rate = mixer_rate(mixer, f);
        double extent = 0;
        for (size_t j = 0; j < intersection->matrix.size; j++) {
            const double share = member(intersection, j)->share;
            member(intersection, j)->share = share + 1;
            extent += intersection->vector[j] * (mixer_rate(mixer, f) - rate);
            member(intersection, j)->share = share;
        }
        const Flow *flow = &mixer->flows->items[f];
        for (size_t i = 0; i < flow->change_count; i++)
            amounts[flow->changes[i].species] += flow->changes[i].by * extent;
    }
}
