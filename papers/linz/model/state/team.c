/* Messages go through common/ranks.h. Sums and hand-overs call MPI directly, because they need all 64 bits of
 * an integer and no second copy of a sector. MPI's default error handler ends the job on any failed call. */
#include "papers/linz/model/state/team.h"

#include "common/memory.h"
#include "common/ranks.h"

#include <gsl/gsl_minmax.h>
#include <mpi.h>
#include <stdlib.h>
#include <string.h>

enum { TAG_HAND_OVER = 7101, LARGEST_PIECE = 1 << 26 };

Team team_of_all_ranks(void)
{
    return (Team){ranks_self(), ranks_count()};
}

void team_sum(Team team, int64_t *values, size_t count)
{
    for (size_t done = 0; team.count > 1 && done < count; done += LARGEST_PIECE)
        MPI_Allreduce(MPI_IN_PLACE, values + done, (int)GSL_MIN(count - done, (size_t)LARGEST_PIECE),
                      MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
}

void team_sum_on_machine(Team team, double *values, int count)
{
    if (team.count == 1)
        return;
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Allreduce(MPI_IN_PLACE, values, count, MPI_DOUBLE, MPI_SUM, machine);
    MPI_Comm_free(&machine);
}

void team_hand_over(Team team, int from, int to, void *bytes, size_t size)
{
    for (size_t done = 0; done < size; done += LARGEST_PIECE) {
        char *piece = (char *)bytes + done;
        const int length = (int)GSL_MIN(size - done, (size_t)LARGEST_PIECE);
        if (team.self == from)
            MPI_Send(piece, length, MPI_BYTE, to, TAG_HAND_OVER, MPI_COMM_WORLD);
        else
            MPI_Recv(piece, length, MPI_BYTE, from, TAG_HAND_OVER, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    }
}

Post post_open(Team team, size_t letter_size)
{
    return (Post){.team = team, .letter_size = letter_size, .outgoing = NEW(Bag, (size_t)team.count)};
}

void post_close(Post *post)
{
    for (int rank = 0; rank < post->team.count; rank++)
        free(post->outgoing[rank].letters);
    free(post->outgoing);
    free(post->arrived.letters);
}

static void *bag_extend(Bag *bag, size_t letters, size_t letter_size)
{
    if (bag->count + letters >= bag->room) {
        bag->room = 2 * (bag->count + letters) + 16;
        bag->letters = reallocate(bag->letters, bag->room, letter_size);
    }
    bag->count += letters;
    return bag->letters + (bag->count - letters) * letter_size;
}

void *post_write(Post *post, int rank)
{
    return bag_extend(&post->outgoing[rank], 1, post->letter_size);
}

static void swap_with_peers(Post *post, const bool *peers)
{
    const int ranks = post->team.count;
    Parcel *out = NEW(Parcel, 2 * (size_t)ranks), *in = out + ranks;
    for (int rank = 0; rank < ranks; rank++)
        out[rank] = (Parcel){post->outgoing[rank].letters, post->outgoing[rank].count * post->letter_size};
    ranks_swap(peers, out, peers, in);
    for (const Parcel *parcel = in; parcel < in + ranks; parcel++) {
        if (parcel->size > 0)
            memcpy(bag_extend(&post->arrived, parcel->size / post->letter_size, post->letter_size),
                   parcel->bytes, parcel->size);
        free(parcel->bytes);
    }
    free(out);
}

size_t post_deliver(Post *post, const bool *peers)
{
    const Bag spare = post->arrived;
    post->arrived = post->outgoing[post->team.self];
    post->outgoing[post->team.self] = spare;
    if (post->team.count > 1)
        swap_with_peers(post, peers);
    for (int rank = 0; rank < post->team.count; rank++)
        post->outgoing[rank].count = 0;
    return post->arrived.count;
}
