#include "papers/botellon/tool/model_file.h"

#include "common/output.h"
#include "common/text.h"
#include "papers/botellon/model/network/equations.h"
#include "papers/botellon/study/matrix.h"
#include "papers/botellon/tool/sbml/sbml.h"
#include "papers/botellon/tool/sbml/screen.h"
#include "papers/botellon/tool/sbml/write.h"

#include <stdlib.h>
#include <string.h>

struct ModelFile {
    Model *model; /* one of these two is NULL */
    Sbml *sbml;
    Settings settings;
    Network *network;
};

const char *const *ask_for_settings(Options *options)
{
    return option_each(
        options, "set", "NAME=VALUE",
        "change a parameter, or the initial amount of a species (in SBML, by its id); may be repeated");
}

bool ask_for_variables(Options *options)
{
    return option_flag(options, "variables",
                       "add a column for each named formula of species or time; for SBML, for each parameter "
                       "and compartment");
}

Show ask_what_to_show(Options *options)
{
    return (Show)option_choice(
        options, "show", "results|matrix|odes|sbml",
        "print the results, the stoichiometry matrix, the fluid equations, or the model as SBML");
}

FluidPlan ask_for_fluid(Options *options)
{
    FluidPlan plan = {0};
    plan.solver = (Solver)option_choice(
        options, "solver", "auto|dormand-prince|stiff",
        "fluid, lna: auto starts with Dormand-Prince, and turns to BDF if the model is stiff");
    plan.tolerance = option_real(options, "tolerance", FLUID_TOLERANCE, 1e-14, 0.1,
                                 "fluid, lna: the absolute and relative error allowed in a time step");
    plan.most_steps = option_real(options, "max-steps", ODE_MOST_STEPS, 1, 1e12,
                                  "fluid, lna: stop a solution that needs more time steps");
    return plan;
}

/* The content tells the language, whatever the file's name. */
static void parse(ModelFile *file, const char *path)
{
    Fault fault;
    char *text = text_read(path, SBML_MOST_BYTES, &fault);
    if (!text)
        fail_input("%s", fault.text);
    if (sbml_is_meant(text))
        file->sbml = sbml_parse(text, path, &fault);
    else if (strlen(text) <= BIOPEPA_MOST_BYTES)
        file->model = biopepa_parse(text, path, &fault);
    else
        fault_set(&fault, "%s: larger than the limit of %d MiB for Bio-PEPA", path, BIOPEPA_MOST_BYTES >> 20);
    free(text);
    if (!file->sbml && !file->model)
        fail_input("%s", fault.text);
}

ModelFile *model_file_open(const char *path, Problem *problem)
{
    ModelFile *file = NEW(ModelFile, 1);
    parse(file, path);
    file->settings = problem->settings;
    problem->model = file->model;
    problem->source = file->sbml;
    problem->compile = file->sbml ? sbml_compile : NULL;
    file->network = problem_compile(problem);
    if (network_shown_count(file->network, false) == 0)
        problem->grid.variables = true; /* a model without species has nothing else to show */
    for (size_t i = 0; i < file->network->warning_count; i++)
        notify("%s", file->network->warnings[i]);
    return file;
}

void model_file_free(ModelFile *file)
{
    network_free(file->network);
    biopepa_free(file->model);
    sbml_free(file->sbml);
    free(file);
}

const Network *model_file_network(const ModelFile *file)
{
    return file->network;
}

static void show_sbml(const ModelFile *file)
{
    if (file->sbml)
        fail_input("--show sbml writes a Bio-PEPA model as SBML, and this model is SBML already");
    Fault fault;
    const Outline outline = biopepa_outline(file->model, file->settings.items, file->settings.count, &fault);
    if (!outline.network)
        fail_input("%s", fault.text);
    FILE *out = output_open(NULL);
    if (sbml_write(out, &outline))
        notify("warning: SBML has one law for all methods, so other simulators will take mass action in X^n "
               "also for counts, where this tool takes X (X - 1) ...");
    output_close(out);
    outline_free(outline);
}

void model_file_show(const ModelFile *file, Show show)
{
    if (show == SHOW_SBML) {
        show_sbml(file);
        return;
    }
    FILE *out = output_open(NULL);
    if (show == SHOW_MATRIX) {
        matrix_write(table_open(out, NULL), file->network);
        return;
    }
    char *text = network_equations(file->network);
    fputs(text, out);
    output_close(out);
    free(text);
}
