/* The settings that --sweep asks for: every combination of the values of some parameters. */
#ifndef THRONG_FLOCKS_SETTINGS_H
#define THRONG_FLOCKS_SETTINGS_H

#include "papers/flocks/study/catalogue.h"

typedef struct {
    const Parameter *parameter;
    Numbers values;
} Axis;

/* The rows run through the last axis fastest. Without an axis there is one row, the base. */
typedef struct {
    Setup base;
    Axis *axes;
    size_t axis_count, count;
} Settings;

/* `sweeps` holds each NAME=LIST, and ends in NULL. Ends the program if any row could not be run. */
Settings settings_read(Setup base, const char *const *sweeps, const Options *options);
void settings_free(Settings settings);

double settings_value(const Settings *settings, size_t row, size_t axis);
Setup settings_setup(const Settings *settings, size_t row);

/* The values on the first `axes` axes, such as "noise = 2, particles = 40". Free it. */
char *settings_describe(const Settings *settings, size_t row, size_t axes);

#endif
