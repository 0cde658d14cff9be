/* SBML Levels 2 and 3, through libSBML: text -> Sbml -> Network. Faults read "name:line: cause". */
#ifndef THRONG_BOTELLON_SBML_H
#define THRONG_BOTELLON_SBML_H

#include "papers/botellon/model/language/biopepa.h"

enum { SBML_MOST_BYTES = 128 << 20 };

typedef struct Sbml Sbml;

/* `name` stands in messages. NULL on a fault. */
Sbml *sbml_parse(const char *text, const char *name, Fault *fault);
void sbml_free(Sbml *sbml);

/* `source` is an Sbml. A setting gives a parameter's value, a compartment's size or a species' amount at the
 * start; a local parameter is named REACTION.PARAMETER. NULL on a fault. */
Network *sbml_compile(const void *source, const Setting *settings, size_t count, Fault *fault);

#endif
