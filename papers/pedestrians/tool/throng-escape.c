/* Evacuates a floor plan, or measures a trajectory file. ../ESCAPE.md is the reference. */
#include "papers/pedestrians/tool/commands.h"

#include <string.h>

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    const char *first = option_subcommand(options);
    const int status =
        first && strcmp(first, "measure") == 0 ? measure_command(options) : evacuate_command(options, first);
    options_free(options);
    return status;
}
