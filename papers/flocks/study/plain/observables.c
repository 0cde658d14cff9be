#include "papers/flocks/study/plain/observables.h"

#include "papers/flocks/model/measures.h"

#include <stdlib.h>

enum { NEAREST = 6 };

static double distance(const Flock *flock, size_t i, size_t j)
{
    return length(minus(flock->position[i], flock->position[j]));
}

static Groups plain_groups(const Flock *flock, double link)
{
    size_t *label = NEW(size_t, flock->count), *members = NEW(size_t, flock->count);
    for (size_t i = 0; i < flock->count; i++) {
        label[i] = i;
        for (size_t j = 0; j < i; j++) {
            const size_t joined = label[j];
            for (size_t k = 0; k < i && distance(flock, i, j) < link; k++)
                label[k] = label[k] == joined ? i : label[k];
        }
    }
    Groups groups = {0, 0};
    for (size_t i = 0; i < flock->count; i++) {
        groups.count += members[label[i]]++ == 0;
        groups.largest_share = fmax(groups.largest_share, (double)members[label[i]] / (double)flock->count);
    }
    free(label);
    free(members);
    return groups;
}

static bool is_among_nearest(const Flock *flock, size_t i, size_t j)
{
    int nearer = 0; /* the particle itself is one */
    for (size_t k = 0; k < flock->count && nearer <= NEAREST; k++)
        nearer += distance(flock, i, k) < distance(flock, i, j);
    return nearer <= NEAREST;
}

int plain_measures_differing(Flock *flock, double range)
{
    const double n = (double)flock->count;
    double squares = 0, nearest = 0, pairs = 0, cosines = 0, unlike = 0, unlike_near = 0;
    Vector course = NO_VECTOR, spin = NO_VECTOR;
    for (size_t i = 0; i < flock->count; i++) {
        const Vector heading = unit(flock->velocity[i]);
        Vector outwards = NO_VECTOR;
        double least = INFINITY;
        for (size_t j = 0; j < flock->count; j++) {
            const double d = distance(flock, i, j);
            const bool near = j != i && d < range, differs = flock->kind[i] != flock->kind[j];
            outwards = plus(outwards, minus(flock->position[i], flock->position[j]));
            squares += d * d;
            least = j == i ? least : fmin(least, d);
            pairs += near;
            cosines += near ? dot(heading, unit(flock->velocity[j])) : 0;
            unlike += differs;
            unlike_near += differs && is_among_nearest(flock, i, j);
        }
        nearest += least;
        course = plus(course, heading);
        spin = plus(spin, cross(unit(outwards), heading));
    }
    const Groups groups = groups_of(flock, range), plain = plain_groups(flock, range);
    const Company company = company_of(flock, range);
    const double both[][2] = {
        {polarisation(flock->velocity, flock->count), length(course) / n},
        {angular_momentum(flock), length(spin) / n},
        {radius_of(flock), sqrt(squares / 2) / n},
        {nearest_distance(flock, range), nearest / n},
        {company.companions, pairs / n},
        {company.agreement, cosines / fmax(pairs, 1)},
        {groups.count, plain.count},
        {groups.largest_share, plain.largest_share},
        {mixing(flock, -1, NEAREST, range), unlike_near / NEAREST / (unlike / (n - 1))}};
    int differing = 0;
    for (size_t k = 0; k < COUNT_OF(both); k++)
        differing += !(fabs(both[k][0] - both[k][1]) < 1e-9);
    return differing;
}
