#include "common/program.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static const char *started_as = NULL;
static bool failed = false;

static void check_streams(void)
{
    errno = 0;
    const bool lost = fflush(stdout) != 0 || ferror(stdout);
    if (lost && !failed)
        fprintf(stderr, "%s: standard output: cannot write it%s%s\n", program_name(), errno ? ": " : "",
                errno ? strerror(errno) : "");
    if ((lost || ferror(stderr)) && !failed)
        _exit(EXIT_FAILURE);
}

void program_start(const char *path)
{
    if (started_as)
        return;
    started_as = path;
    /* Opened the wrong way round, so that using the stream still fails. */
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
            _exit(EXIT_FAILURE);
    atexit(check_streams);
}

void program_fail(int status)
{
    failed = true;
    exit(status);
}

bool program_has_failed(void)
{
    return failed;
}

const char *program_path(void)
{
    return started_as ? started_as : "throng";
}

const char *program_name(void)
{
    const char *slash = strrchr(program_path(), '/');
    return slash ? slash + 1 : program_path();
}

double program_peak_mib(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return (double)usage.ru_maxrss / (1 << 20); /* bytes there, and KiB elsewhere */
#else
    return (double)usage.ru_maxrss / (1 << 10);
#endif
}
