/* The state of a run under the planning rules, for a checkpoint. */
#ifndef THRONG_LINZ_EGRESS_KEEP_H
#define THRONG_LINZ_EGRESS_KEEP_H

#include "common/keeper.h"
#include "papers/linz/model/planning/egress.h"

/* Between two seconds. It loads only into a run that has just been opened in the same way. */
void egress_keep(Egress *egress, Keeper *keeper);

#endif
