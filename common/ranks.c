#include "common/ranks.h"

#include "common/program.h"

#include <limits.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TAG_PARCEL = 7201 }; /* the sweeps and Linz have other tags on the same communicator */

static int self = 0, count = 1;

/* After a failure the others may wait in a collective call; leaving at once makes the launcher end them. */
static void finish(void)
{
    if (!program_has_failed())
        MPI_Finalize();
}

/* The first of two variables that is set, or 0. Open MPI's launcher sets the one, and MPICH's the other. */
static long told_by_launcher(const char *one, const char *other)
{
    const char *text = getenv(one) ? getenv(one) : getenv(other);
    return text ? strtol(text, NULL, 10) : 0;
}

/* Under the launcher of another MPI every process takes itself for the only one, and would do all the work.
 */
static void refuse_foreign_launcher(void)
{
    const long launched = told_by_launcher("OMPI_COMM_WORLD_SIZE", "PMI_SIZE");
    if (count > 1 || launched <= 1)
        return;
    char library[MPI_MAX_LIBRARY_VERSION_STRING] = "";
    int length = 0;
    MPI_Get_library_version(library, &length);
    MPI_Finalize();
    if (told_by_launcher("OMPI_COMM_WORLD_RANK", "PMI_RANK") > 0)
        sleep(1); /* or the launcher might end the first before it has spoken */
    else
        fprintf(
            stderr,
            "%s: it was started as %ld processes by the launcher of another MPI, so they cannot find each "
            "other. Use the mpirun of the MPI that it was built with: %.*s\n",
            program_name(), launched, (int)strcspn(library, ",\n"), library);
    program_fail(2); /* bad usage; fault.h is built on this file, so its names are out of reach */
}

void ranks_start(void)
{
    static bool started = false;
    if (started || !(getenv("OMPI_COMM_WORLD_SIZE") || getenv("PMIX_RANK") || getenv("PMI_RANK")))
        return;
    started = true;
    int granted = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &granted);
    MPI_Comm_rank(MPI_COMM_WORLD, &self);
    MPI_Comm_size(MPI_COMM_WORLD, &count);
    refuse_foreign_launcher();
    atexit(finish);
}

int ranks_count(void)
{
    return count;
}

int ranks_self(void)
{
    return self;
}

bool ranks_is_first(void)
{
    return self == 0;
}

void ranks_share(void *bytes, size_t size)
{
    ranks_share_from(0, bytes, size);
}

void ranks_share_from(int rank, void *bytes, size_t size)
{
    const size_t piece = (size_t)1 << 30; /* MPI counts in int */
    for (size_t done = 0; count > 1 && done < size; done += piece)
        MPI_Bcast((char *)bytes + done, (int)(size - done < piece ? size - done : piece), MPI_BYTE, rank,
                  MPI_COMM_WORLD);
}

void ranks_collect(const void *own, size_t size, void *all)
{
    if (count > 1)
        MPI_Allgather(own, (int)size, MPI_BYTE, all, (int)size, MPI_BYTE, MPI_COMM_WORLD);
    else
        memcpy(all, own, size);
}

void ranks_add_up(double *values, size_t value_count)
{
    if (count > 1)
        MPI_Allreduce(MPI_IN_PLACE, values, (int)value_count, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
}

bool ranks_any(bool is_so)
{
    int any = is_so;
    if (count > 1)
        MPI_Allreduce(MPI_IN_PLACE, &any, 1, MPI_INT, MPI_LOR, MPI_COMM_WORLD);
    return any;
}

/* memory.h and fault.h are built on this file, so it has their checks in small. */
static _Noreturn void give_up(const char *cause)
{
    fprintf(stderr, "%s: %s\n", program_name(), cause);
    program_fail(1);
}

static void *room_for(size_t size)
{
    void *bytes = malloc(size + 1);
    if (!bytes)
        give_up("there is not enough memory for a message between ranks");
    return bytes;
}

static int size_of(Parcel parcel)
{
    if (parcel.size > INT_MAX)
        give_up("a message between ranks would have over 2 GiB");
    return (int)parcel.size;
}

static Parcel receive(int from)
{
    MPI_Status status;
    int size = 0;
    MPI_Probe(from, TAG_PARCEL, MPI_COMM_WORLD, &status);
    MPI_Get_count(&status, MPI_BYTE, &size);
    const Parcel parcel = {room_for((size_t)size), (size_t)size};
    MPI_Recv(parcel.bytes, size, MPI_BYTE, from, TAG_PARCEL, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return parcel;
}

void ranks_pass(Parcel *parcel, int from, int to)
{
    if (from != to && self == from) {
        MPI_Send(parcel->bytes, size_of(*parcel), MPI_BYTE, to, TAG_PARCEL, MPI_COMM_WORLD);
        free(parcel->bytes);
        *parcel = (Parcel){0};
    } else if (from != to && self == to) {
        *parcel = receive(from);
    }
}

void ranks_swap(const bool *sends, const Parcel *out, const bool *receives, Parcel *in)
{
    MPI_Request *requests = room_for((size_t)count * sizeof(MPI_Request));
    int posted = 0;
    for (int rank = 0; rank < count; rank++)
        if (sends[rank])
            MPI_Isend(out[rank].bytes, size_of(out[rank]), MPI_BYTE, rank, TAG_PARCEL, MPI_COMM_WORLD,
                      &requests[posted++]);
    for (int rank = 0; rank < count; rank++)
        in[rank] = receives[rank] ? receive(rank) : (Parcel){0};
    while (posted > 0)
        MPI_Wait(&requests[--posted], MPI_STATUS_IGNORE);
    free(requests);
}

double ranks_total(double value)
{
    ranks_add_up(&value, 1);
    return value;
}
