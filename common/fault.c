#include "common/fault.h"

#include "common/program.h"
#include "common/ranks.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

bool fault_set(Fault *fault, const char *pattern, ...)
{
    Fault filled; /* the old text may be one of the arguments */
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(filled.text, sizeof filled.text, pattern, arguments);
    va_end(arguments);
    *fault = filled;
    return false;
}

static void say(const char *pattern, va_list arguments)
{
    char text[4096];
    vsnprintf(text, sizeof text, pattern, arguments);
    /* Messages quote users' files, whose control characters must not reach a terminal. */
    for (char *c = text; *c; c++)
        if ((unsigned char)*c < ' ' && *c != '\n' && *c != '\t')
            *c = '?';
    fprintf(stderr, "%s: %s\n", program_name(), text);
}

/* Usually every rank meets the same fault. The others wait for the first to report it and end the job,
 * and speak only if that does not happen. */
static void say_last(const char *pattern, va_list arguments)
{
    if (!ranks_is_first())
        sleep(3);
    say(pattern, arguments);
}

void fail_input(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    say_last(pattern, arguments);
    va_end(arguments);
    program_fail(EXIT_BAD_INPUT);
}

void fail_run(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    say_last(pattern, arguments);
    va_end(arguments);
    program_fail(EXIT_RUN_FAILED);
}

void notify(const char *pattern, ...)
{
    if (!ranks_is_first())
        return;
    va_list arguments;
    va_start(arguments, pattern);
    say(pattern, arguments);
    va_end(arguments);
}
