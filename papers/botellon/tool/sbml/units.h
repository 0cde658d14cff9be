/* The unit in which a model declares a species' amount. */
#ifndef THRONG_BOTELLON_UNITS_H
#define THRONG_BOTELLON_UNITS_H

#include "papers/botellon/tool/sbml/document.h"

/* A warning, to be freed, if that unit is no number of things; otherwise NULL. Level 2's silent default of
 * moles does not count, since models of counts commonly leave their units out. */
char *units_warning(const Sbml *sbml, const Species_t *species);

#endif
