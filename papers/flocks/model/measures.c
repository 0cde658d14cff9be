#include "papers/flocks/model/measures.h"

#include <stdlib.h>

double polarisation(const Vector *vectors, size_t count)
{
    Vector sum = NO_VECTOR;
    for (size_t i = 0; i < count; i++)
        sum = plus(sum, unit(vectors[i]));
    return length(sum) / (double)count;
}

Vector centre_of(const Flock *flock)
{
    Vector sum = NO_VECTOR;
    for (size_t i = 0; i < flock->count; i++)
        sum = plus(sum, flock->position[i]);
    return times(1 / (double)flock->count, sum);
}

double radius_of(const Flock *flock)
{
    const Vector centre = centre_of(flock);
    double sum = 0;
    for (size_t i = 0; i < flock->count; i++) {
        const Vector offset = minus(flock->position[i], centre);
        sum += dot(offset, offset);
    }
    return sqrt(sum / (double)flock->count);
}

double angular_momentum(const Flock *flock)
{
    const Vector centre = centre_of(flock);
    Vector sum = NO_VECTOR;
    for (size_t i = 0; i < flock->count; i++)
        sum = plus(sum, cross(unit(minus(flock->position[i], centre)), unit(flock->velocity[i])));
    return length(sum) / (double)flock->count;
}

double nearest_distance(Flock *flock, double guess)
{
    flock_sort(flock, guess);
    double sum = 0;
    for (size_t i = 0; i < flock->count; i++) {
        const Neighbours nearest = cells_nearest(flock->cells, i, 1);
        sum += nearest.count ? sqrt(nearest.items[0].squared) : 0;
    }
    return sum / (double)flock->count;
}

Company company_of(Flock *flock, double range)
{
    flock_sort(flock, range);
    double pairs = 0, cosines = 0;
    for (size_t i = 0; i < flock->count; i++) {
        const Neighbours near = cells_around(flock->cells, i, range);
        Vector theirs = NO_VECTOR;
        for (const Neighbour *n = near.items; n < near.items + near.count; n++)
            theirs = plus(theirs, unit(flock->velocity[n->index]));
        cosines += dot(unit(flock->velocity[i]), theirs);
        pairs += (double)near.count;
    }
    return (Company){pairs / (double)flock->count, pairs > 0 ? cosines / pairs : 0};
}

Groups groups_of(Flock *flock, double link)
{
    flock_sort(flock, link);
    bool *reached = NEW(bool, flock->count);
    size_t *members = NEW(size_t, flock->count);
    Groups groups = {0, 0};
    for (size_t seed = 0, left = flock->count; left > 0; seed++) {
        if (reached[seed])
            continue;
        reached[seed] = true;
        members[0] = seed;
        size_t size = 1;
        for (size_t next = 0; next < size && size < left; next++) {
            const Neighbours near = cells_around(flock->cells, members[next], link);
            for (const Neighbour *n = near.items; n < near.items + near.count; n++)
                if (!reached[n->index]) {
                    reached[n->index] = true;
                    members[size++] = (size_t)n->index;
                }
        }
        left -= size;
        groups.count++;
        groups.largest_share = fmax(groups.largest_share, (double)size / (double)flock->count);
    }
    free(reached);
    free(members);
    return groups;
}

double mixing(Flock *flock, int kind, size_t nearest, double guess)
{
    int last_kind = 0;
    for (size_t i = 0; i < flock->count; i++)
        last_kind = flock->kind[i] > last_kind ? flock->kind[i] : last_kind;
    size_t *of_kind = NEW(size_t, (size_t)last_kind + 1);
    for (size_t i = 0; i < flock->count; i++)
        of_kind[flock->kind[i]]++;

    flock_sort(flock, guess);
    double unlike = 0, by_chance = 0;
    for (size_t i = 0; i < flock->count; i++) {
        if (kind >= 0 && flock->kind[i] != kind)
            continue;
        const Neighbours near = cells_nearest(flock->cells, i, nearest);
        for (const Neighbour *n = near.items; n < near.items + near.count; n++) {
            unlike += flock->kind[n->index] != flock->kind[i];
            by_chance += (double)(flock->count - of_kind[flock->kind[i]]) / (double)(flock->count - 1);
        }
    }
    free(of_kind);
    return by_chance > 0 ? unlike / by_chance : 1;
}
