/* The MPI ranks that share a city, and all communication between them. A team is either all ranks or a single
 * one, which never calls MPI. */
#ifndef THRONG_LINZ_TEAM_H
#define THRONG_LINZ_TEAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    int self, count;
} Team;

#define TEAM_OF_ONE ((Team){0, 1})
Team team_of_all_ranks(void);

/* Replaces each value by its sum over the team. Every rank calls it. */
void team_sum(Team team, int64_t *values, size_t count);

/* The same over those of the team that share this rank's memory. */
void team_sum_on_machine(Team team, double *values, int count);

/* Copies bytes from one rank to another. Both call it. */
void team_hand_over(Team team, int from, int to, void *bytes, size_t size);

typedef struct {
    char *letters;
    size_t count, room;
} Bag;

/* An exchange of messages ("letters") of one size, buffered by rank. The order in which they arrive depends
 * on the ranks, so no result may. */
typedef struct {
    Team team;
    size_t letter_size;
    Bag *outgoing; /* for each rank */
    Bag arrived;
} Post;

Post post_open(Team team, size_t letter_size);
void post_close(Post *post);

/* Room for a letter to a rank, which may be this one. */
void *post_write(Post *post, int rank);

/* Swaps letters with the ranks marked in `peers`, which all call it too. Returns the number that arrived. */
size_t post_deliver(Post *post, const bool *peers);

static inline void *post_letter(const Post *post, size_t number)
{
    return post->arrived.letters + number * post->letter_size;
}

#endif
