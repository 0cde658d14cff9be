#include "papers/flocks/tool/settings.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SETTINGS = 1000000 };

static Axis read_axis(const char *text, const Settings *settings, const Options *options)
{
    const Model *model = settings->base.model;
    Axis axis = {0};
    char *copy = string_copy(text), *list = copy;
    const char *name = strsep(&list, "=");
    if (!list || !numbers_parse(list, &axis.values))
        fail_input("--sweep is '%s'; it must be NAME=LIST, such as noise=0,0.1,0.5:2:0.5", text);
    axis.parameter = parameter_named(model, name);
    if (!axis.parameter || axis.parameter->choices)
        fail_input("--sweep: %s has no numeric parameter '%s'; see --help", model->name, name);
    if (option_given(options, name))
        fail_input("%s is both given and swept", name);
    for (size_t a = 0; a < settings->axis_count; a++)
        if (settings->axes[a].parameter == axis.parameter)
            fail_input("%s is swept twice; give all its values in one list", name);
    free(copy);
    return axis;
}

Settings settings_read(Setup base, const char *const *sweeps, const Options *options)
{
    Settings settings = {.base = base, .count = 1};
    for (; *sweeps; sweeps++) {
        const Axis axis = read_axis(*sweeps, &settings, options);
        APPEND(settings.axes, settings.axis_count, axis);
        if (axis.values.count > MOST_SETTINGS / settings.count)
            fail_input("the sweeps make over %d settings", MOST_SETTINGS);
        settings.count *= axis.values.count;
    }
    for (size_t row = 0; row < settings.count; row++) {
        const Setup setup = settings_setup(&settings, row);
        setup_check(&setup);
    }
    return settings;
}

void settings_free(Settings settings)
{
    for (size_t a = 0; a < settings.axis_count; a++)
        free(settings.axes[a].values.values);
    free(settings.axes);
}

double settings_value(const Settings *settings, size_t row, size_t axis)
{
    for (size_t later = axis + 1; later < settings->axis_count; later++)
        row /= settings->axes[later].values.count;
    return settings->axes[axis].values.values[row % settings->axes[axis].values.count];
}

Setup settings_setup(const Settings *settings, size_t row)
{
    Setup setup = settings->base;
    for (size_t a = 0; a < settings->axis_count; a++)
        setup_set(&setup, settings->axes[a].parameter, settings_value(settings, row, a));
    return setup;
}

char *settings_describe(const Settings *settings, size_t row, size_t axes)
{
    char *text = string_copy("");
    for (size_t a = 0; a < axes; a++) {
        char *longer = string_format("%s%s%s = %.10g", text, a ? ", " : "", settings->axes[a].parameter->name,
                                     settings_value(settings, row, a));
        free(text);
        text = longer;
    }
    return text;
}
