#include "papers/linz/tool/city/memory_check.h"

#include "common/fault.h"
#include "papers/linz/model/state/team.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

/* A file that does not start with a number sets no limit. */
static double limit_in(const char *path)
{
    char line[32] = "";
    FILE *file = fopen(path, "r");
    if (!file)
        return INFINITY;
    const double bytes = fgets(line, sizeof line, file) ? strtod(line, NULL) : 0;
    fclose(file);
    return bytes > 0 ? bytes : INFINITY;
}

/* POSIX does not ask a system to tell. A container on Linux may have less than its machine. */
static double memory_of_machine(void)
{
    double bytes =
        fmin(limit_in("/sys/fs/cgroup/memory.max"), limit_in("/sys/fs/cgroup/memory/memory.limit_in_bytes"));
#ifdef _SC_PHYS_PAGES
    const long pages = sysconf(_SC_PHYS_PAGES);
    if (pages > 0)
        bytes = fmin(bytes, (double)pages * (double)sysconf(_SC_PAGESIZE));
#endif
    return bytes;
}

static double limit_of_process(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY ? (double)limit.rlim_cur
                                                                               : INFINITY;
}

/* A limit also covers the libraries, and what has been read. */
static bool can_allocate(double bytes)
{
    void *volatile block = bytes < (double)SIZE_MAX / 2 ? malloc((size_t)bytes + 1) : NULL;
    const bool granted = block != NULL;
    free(block);
    return granted;
}

void memory_require(const char *path, double bytes, const char *advice)
{
    const double mib = 1 << 20;
    double here[] = {bytes, bytes > 0};
    team_sum_on_machine(team_of_all_ranks(), here, 2);
    const double present = memory_of_machine();
    if (here[0] > present)
        fail_input(
            "%s: out of memory: the run needs about %.0f MiB for %.0f rank%s on a machine with %.0f MiB; %s",
            path, here[0] / mib, here[1], here[1] == 1 ? "" : "s", present / mib, advice);
    const double allowed = fmin(limit_of_process(RLIMIT_AS), limit_of_process(RLIMIT_DATA));
    if (isfinite(allowed) && !can_allocate(bytes))
        fail_input("%s: out of memory: the run needs about %.0f MiB more, and ulimit allows %.0f MiB in all; "
                   "raise that, or %s",
                   path, bytes / mib, allowed / mib, advice);
}
