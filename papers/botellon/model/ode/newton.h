/* The linear systems of an implicit step: (I - factor J) x = b, where J is the Jacobian at some recent state.
 */
#ifndef THRONG_BOTELLON_NEWTON_H
#define THRONG_BOTELLON_NEWTON_H

#include "papers/botellon/model/ode/equation.h"

typedef struct Newton Newton;

Newton *newton_new(size_t size);
void newton_free(Newton *newton);

/* After the equations have changed. */
void newton_forget(Newton *newton);

/* Factorises as far as needed. `*fresh` says whether J is now that of this state, as it is with `renew`.
 * False if the matrix is singular or undefined. */
bool newton_prepare(Newton *newton, OdePath *path, double time, const double *state, double factor,
                    bool renew, bool *fresh);

/* Turns b into x. */
void newton_solve(const Newton *newton, double *vector);

#endif
