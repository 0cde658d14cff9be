#include "papers/botellon/model/ode/newton.h"

#include "common/memory.h"
#include "papers/botellon/model/ode/lu.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct Newton {
    size_t size;
    const Sparse *jacobian; /* the equations' own, or `differenced`, or NULL */
    Sparse differenced, matrix;
    Lu *lu;
    double factor; /* of the present factorisation, or 0 */
    bool outdated;
    double *long_vector; /* with room for the intermediate quantities */
};

Newton *newton_new(size_t size)
{
    Newton *newton = NEW(Newton, 1);
    newton->size = size;
    newton->differenced = (Sparse){size, NEW(int, size + 1)};
    newton->outdated = true;
    return newton;
}

void newton_free(Newton *newton)
{
    lu_free(newton->lu);
    free(newton->differenced.starts);
    free(newton->differenced.rows);
    free(newton->differenced.values);
    free(newton->matrix.values);
    free(newton->long_vector);
    free(newton);
}

void newton_forget(Newton *newton)
{
    newton->outdated = true;
}

/* The Jacobian only speeds up Newton's method, so the error of differences does not enter the result. */
static bool take_differences(Sparse *jacobian, OdePath *path, double time, const double *state)
{
    const size_t size = jacobian->size;
    double *base = NEW(double, 3 * size), *moved = base + size, *changed = moved + size;
    memcpy(moved, state, size * sizeof(double));
    bool defined = ode_slope(path, time, state, base);
    size_t row_count = 0, value_count = 0;
    for (size_t j = 0; j < size && defined; j++) {
        moved[j] += 1e-8 * fabs(state[j]) + ode_absolute(path, j);
        defined = ode_slope(path, time, moved, changed);
        for (size_t i = 0; i < size; i++)
            if (i == j || changed[i] != base[i]) {
                APPEND(jacobian->rows, row_count, (int)i);
                APPEND(jacobian->values, value_count, (changed[i] - base[i]) / (moved[j] - state[j]));
            }
        jacobian->starts[j + 1] = (int)row_count;
        moved[j] = state[j];
    }
    free(base);
    return defined;
}

static bool renew_jacobian(Newton *newton, OdePath *path, double time, const double *state)
{
    const Ode *ode = path->ode;
    const Sparse *given = ode->jacobian ? ode->jacobian(ode->context, time, state) : NULL;
    if (given && given == newton->jacobian)
        return true;
    newton->jacobian = NULL;
    if (!given && !take_differences(&newton->differenced, path, time, state))
        return false;
    const Sparse *jacobian = newton->jacobian = given ? given : &newton->differenced;
    free(newton->matrix.values);
    free(newton->long_vector);
    lu_free(newton->lu);
    newton->matrix = (Sparse){jacobian->size, jacobian->starts, jacobian->rows,
                              NEW(double, (size_t)jacobian->starts[jacobian->size])};
    newton->long_vector = NEW(double, jacobian->size);
    newton->lu = lu_new(&newton->matrix);
    return true;
}

bool newton_prepare(Newton *newton, OdePath *path, double time, const double *state, double factor,
                    bool renew, bool *fresh)
{
    /* A given Jacobian costs less than the factorisation that a new factor needs anyway. */
    *fresh =
        renew || newton->outdated || (factor != newton->factor && newton->jacobian != &newton->differenced);
    if (!*fresh && factor == newton->factor)
        return true;
    newton->outdated = *fresh && !renew_jacobian(newton, path, time, state);
    if (newton->outdated)
        return false;
    const Sparse *jacobian = newton->jacobian;
    for (size_t j = 0; j < jacobian->size; j++)
        for (int at = jacobian->starts[j]; at < jacobian->starts[j + 1]; at++) {
            const size_t i = (size_t)jacobian->rows[at];
            newton->matrix.values[at] = (i == j) - (i < newton->size ? factor : 1) * jacobian->values[at];
        }
    newton->factor = lu_factor(newton->lu) ? factor : 0;
    return newton->factor != 0;
}

void newton_solve(const Newton *newton, double *vector)
{
    memcpy(newton->long_vector, vector, newton->size * sizeof(double));
    memset(newton->long_vector + newton->size, 0, (newton->matrix.size - newton->size) * sizeof(double));
    lu_solve(newton->lu, newton->long_vector);
    memcpy(vector, newton->long_vector, newton->size * sizeof(double));
}
