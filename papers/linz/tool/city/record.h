/* What throng-city shows of SHOWN_RUN: the table of totals, the pictures, and who is left where. Every
 * rank of the run's team makes each call. */
#ifndef THRONG_LINZ_RECORD_H
#define THRONG_LINZ_RECORD_H

#include "papers/linz/tool/city/engine.h"

typedef struct Record Record;

/* Opens the files, so that a fault shows before the run. It prints nothing yet. */
Record *record_open(const Config *config);

/* Call it at the start and after every iteration. */
void record_observe(Record *record, const Engine *engine, bool last);

/* Loading prints the rows again. */
void record_keep(Record *record, const Engine *engine, Keeper *keeper);
void record_close(Record *record, const Engine *engine);

#endif
