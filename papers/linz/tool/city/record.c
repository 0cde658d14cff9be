#include "papers/linz/tool/city/record.h"

#include "common/memory.h"
#include "common/output.h"
#include "common/table.h"
#include "papers/linz/model/state/kept_list.h"
#include "papers/linz/tool/city/pictures.h"

#include <stdlib.h>

struct Record {
    Table *totals, *positions;
    Pictures *pictures;
    int32_t *rows; /* of the totals: the last, or with a checkpoint all */
    size_t count;
};

Record *record_open(const Config *config)
{
    Record *record = NEW(Record, 1);
    if (config->positions)
        record->positions = table_open(output_open(config->positions), "person,column,row,assisted,exit");
    record->pictures = pictures_open(config);
    return record;
}

static Table *open_totals(int exits)
{
    Table *table = table_open(output_open(NULL), NULL);
    table_text(table, "iteration");
    table_text(table, "inside");
    for (int exit = 0; exit < exits; exit++) {
        char name[24];
        snprintf(name, sizeof name, "exit_%d", exit);
        table_text(table, name);
    }
    table_end_row(table);
    return table;
}

static size_t row_length(const Engine *engine)
{
    return 2 + (size_t)engine->config->scenario.exit_count;
}

/* Prints the rows that are held, from this number of the list on. */
static void print_from(Record *record, const Engine *engine, size_t first)
{
    for (size_t i = first; i < record->count; i++) {
        if (!record->totals)
            record->totals = open_totals(engine->config->scenario.exit_count);
        table_number(record->totals, record->rows[i]);
        if ((i + 1) % row_length(engine) == 0)
            table_end_row(record->totals);
    }
}

void record_observe(Record *record, const Engine *engine, bool last)
{
    if (last || engine->iteration % engine->config->row_period == 0) {
        const size_t first = record->count = engine->config->checkpoint ? record->count : 0;
        APPEND(record->rows, record->count, engine->iteration);
        APPEND(record->rows, record->count, (int32_t)engine->inside);
        for (int exit = 0; exit < engine->config->scenario.exit_count; exit++)
            APPEND(record->rows, record->count, (int32_t)engine->saved[exit]);
        print_from(record, engine, first);
    }
    pictures_observe(record->pictures, engine);
}

void record_keep(Record *record, const Engine *engine, Keeper *keeper)
{
    KEEP_LIST(keeper, record->rows, record->count);
    pictures_keep(record->pictures, engine, keeper);
    if (keeper->loading)
        print_from(record, engine, 0);
}

static void write_positions(Table *table, const Engine *engine)
{
    Whereabouts *all = engine->everybody(engine);
    for (int id = 0; id < engine->config->scenario.people; id++)
        if (all[id].inside)
            TABLE_ROW(table, id, (double)all[id].x, (double)all[id].y, (double)all[id].assisted,
                      (double)all[id].exit);
    free(all);
    table_close(table);
}

void record_close(Record *record, const Engine *engine)
{
    table_close(record->totals);
    if (record->positions)
        write_positions(record->positions, engine);
    pictures_close(record->pictures, engine);
    free(record->rows);
    free(record);
}
