/* The meaning and unit of the tables' columns, from a columns.csv. common/README.md describes that file. */
#ifndef THRONG_REPORT_COLUMNS_H
#define THRONG_REPORT_COLUMNS_H

#include "common/csv.h"

/* The rows for the tables that are no paper's own: the claims, the readings and each run's values. */
#define FRAME_COLUMNS "common/report/columns.csv"

typedef struct {
    char *meaning; /* to be freed; NULL if no row describes the column */
    const char *unit;
} Column;

/* `columns` may be NULL. `table` is NAME or NAME.PART. The column "" stands for the file as a whole. */
Column column_find(const Csv *columns, const char *table, const char *column);

#endif
