/* Reading and compiling a chain of species, with twice as many reactions, from Bio-PEPA and from SBML. The
 * baseline for SBML is libSBML's reading alone. */
#include "bench/botellon/cases/chain.h"
#include "bench/harness.h"
#include "common/text.h"
#include "papers/botellon/tool/sbml/document.h"
#include "papers/botellon/tool/sbml/write.h"

#include <math.h>
#include <stdlib.h>

enum { SIZES = 3, READERS = 3 };

typedef struct {
    int species;
    char *biopepa, *sbml;
} Texts;

static void check(Network *network, const Texts *texts, const Fault *fault)
{
    if (!network || network->species_count != (size_t)texts->species)
        fail_run("%s", network ? "species were lost" : fault->text);
    network_free(network);
}

static double from_biopepa(void *context)
{
    const Texts *texts = context;
    Fault fault;
    Model *model = biopepa_parse(texts->biopepa, "chain", &fault);
    check(model ? biopepa_compile(model, NULL, 0, &fault) : NULL, texts, &fault);
    biopepa_free(model);
    return texts->species;
}

static double from_sbml(void *context)
{
    const Texts *texts = context;
    Fault fault;
    Sbml *sbml = sbml_parse(texts->sbml, "chain", &fault);
    check(sbml ? sbml_compile(sbml, NULL, 0, &fault) : NULL, texts, &fault);
    sbml_free(sbml);
    return texts->species;
}

static double by_libsbml(void *context)
{
    const Texts *texts = context;
    SBMLDocument_free(readSBMLFromString(texts->sbml));
    return texts->species;
}

static Texts texts_of(int species)
{
    Texts texts = {species, chain_text(species)};
    Fault fault;
    size_t size = 0;
    Model *model = biopepa_parse(texts.biopepa, "chain", &fault);
    const Outline outline = model ? biopepa_outline(model, NULL, 0, &fault) : (Outline){0};
    FILE *out = text_stream(&texts.sbml, &size);
    if (!outline.network)
        fail_run("%s", fault.text);
    sbml_write(out, &outline);
    fclose(out);
    outline_free(outline);
    biopepa_free(model);
    return texts;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    const int most =
        option_int(experiment_options(run), "species", 20000, 200, 100000, "in the largest model");
    experiment_begin(run);
    const Contender readers[READERS] = {
        {"Bio-PEPA", from_biopepa}, {"SBML", from_sbml}, {"libSBML alone", by_libsbml}};
    Texts texts[SIZES] = {texts_of(most / 100), texts_of(most / 10), texts_of(most)};
    Contender race[READERS * SIZES];
    for (int i = 0; i < READERS * SIZES; i++)
        race[i] = (Contender){string_format("%s, %d", readers[i / SIZES].name, texts[i % SIZES].species),
                              readers[i / SIZES].run, &texts[i % SIZES]};
    bench_race(race, SIZES, 21, "species");
    bench_race(race + SIZES, COUNT_OF(race) - SIZES, 3, "species");

    Table *table = experiment_table(run, "", "species,biopepa_us,sbml_us,libsbml_us");
    for (int i = 0; i < SIZES; i++) {
        TABLE_ROW(table, texts[i].species, 1e6 * race[i].median, 1e6 * race[SIZES + i].median,
                  1e6 * race[2 * SIZES + i].median);
        free(texts[i].biopepa);
        free(texts[i].sbml);
    }
    table_close(table);
    for (size_t reader = 0; reader < 2; reader++) {
        const Contender *sizes = &race[reader * SIZES];
        bench_at_most(run, reader ? "sbml-ten-times-the-size" : "biopepa-ten-times-the-size",
                      10 * fmax(sizes[1].median / sizes[0].median, sizes[2].median / sizes[1].median), 12);
    }
    for (size_t i = 0; i < COUNT_OF(race); i++)
        free((char *)race[i].name);
    return experiment_end(run);
}
