/* `throng-biopepa compare`: may I use the equations for my model, and what do I save? */
#ifndef THRONG_BOTELLON_COMPARE_COMMAND_H
#define THRONG_BOTELLON_COMPARE_COMMAND_H

#include "common/options.h"

/* False if no method could serve as the reference. */
bool compare_command(Options *options);

#endif
