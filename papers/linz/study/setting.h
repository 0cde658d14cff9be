/* The paper's two scenarios, on the stand-in city or on the map that --map names. */
#ifndef THRONG_LINZ_SETTING_H
#define THRONG_LINZ_SETTING_H

#include "common/experiment.h"
#include "papers/linz/model/state/scenario.h"

enum { EXITS = 5, SMALL_CLOSES_AT = 150 /* section 8.2 */ };

typedef enum { SMALL_SCALE, CITY_SCALE } Scope;

typedef struct {
    Scope scope;
    const char *path; /* NULL for the stand-in */
    int people, iterations, sector_side;
    int exit_size, widening; /* cells */
    int closing_exit, closes_at;
    const int *exit_sectors;
    Rules rules; /* as asked; see rules_for */
    uint64_t seed;

    /* After setting_begin: */
    Raster streets; /* the connected part of the map, not yet widened */
    Cell exits[EXITS];

    Numbers scales; /* of the small stand-in's street widths, around each exit */
} Setting;

/* Asks for the scenario's parameters. */
Setting setting_ask(Experiment *run, Scope scope);

/* Replaces experiment_begin: also loads the map, places the exits and labels the results. */
void setting_begin(Experiment *run, Setting *setting);

/* Draws the streets and places the exits, as setting_begin does. Release any earlier streets first. */
void setting_lay_out(Setting *setting);

/* Replaces experiment_begin in a program that only reads the tables of another. */
void setting_begin_reading(Experiment *run, const Setting *setting);

/* The city's scenario with the rules and the map of a small one, and with its widening if the map is real.
 * Release its streets. */
Setting setting_of_whole_city(const Setting *small);

/* Writes the part "setting": the value of each option that decides a run. */
void setting_write(Experiment *run, const Setting *setting);

/* Ends the program unless `program` wrote the same setting. */
void setting_expect(Experiment *run, const Setting *setting, const char *program);

/* Replaces experiment_end. */
int setting_end(Experiment *run, Setting *setting);

/* The streets as people walk them. Release it with raster_free. */
Raster setting_map(const Setting *setting);

/* Fills `exits`, to which the result points. Only Strategies 6 to 8 have a closure. */
Scenario setting_scenario(const Setting *setting, int strategy, int replica, Exit exits[EXITS]);

#endif
