#include "common/report/seeds.h"

#include "common/memory.h"
#include "common/output.h"
#include "common/table.h"

#include <math.h>
#include <stdlib.h>

static const double MOST_SCATTER = 2; /* in stated errors */

typedef struct {
    Suite *suites;
    size_t count;
    Table *table;
    int claims, faults;
} Seeds;

static void compare_claim(Seeds *seeds, size_t paper, size_t page, size_t index)
{
    const Page *first = &seeds->suites[0].papers[paper].pages[page];
    double *values = NEW(double, seeds->count), variance = 0;
    int others = 0;
    for (size_t i = 0; i < seeds->count; i++) {
        const Page *own = &seeds->suites[i].papers[paper].pages[page];
        const Claim *claim = &own->claims[index];
        values[i] = claim->measured.value;
        variance += claim->measured.error * claim->measured.error / (double)seeds->count;
        if (claim->found != claim->recorded) {
            printf("FAULT %s %s: %s with seed %s, but recorded as %s\n", own->goal, claim->id,
                   verdict_name(claim->found), page_fact(own, "seed"), verdict_name(claim->recorded));
            others++;
        }
    }
    const Estimate mean = estimate_mean(values, 1, seeds->count);
    const double scatter = mean.error * sqrt((double)seeds->count), stated = sqrt(variance);
    const bool covered = scatter <= MOST_SCATTER * stated + 1e-12 * fabs(mean.value) + 1e-12;
    if (!covered)
        printf("FAULT %s %s: it scatters between seeds with a standard deviation of %.3g, over twice its "
               "standard error of %.3g\n",
               first->goal, first->claims[index].id, scatter, stated);
    table_text(seeds->table, first->paper);
    table_text(seeds->table, first->name);
    table_text(seeds->table, first->claims[index].id);
    TABLE_ROW(seeds->table, (double)seeds->count, mean.value, scatter, stated, others);
    seeds->claims++;
    seeds->faults += others + !covered;
    free(values);
}

static void compare_page(Seeds *seeds, size_t paper, size_t page)
{
    for (size_t i = 0; i < seeds->count; i++)
        if (!seeds->suites[i].papers[paper].pages[page].values)
            return;
    for (size_t i = 0; i < seeds->suites[0].papers[paper].pages[page].claim_count; i++)
        compare_claim(seeds, paper, page, i);
}

bool seeds_check(const Suite *suite, const char *const *roots)
{
    static Seeds seeds; /* like the suite, never freed */
    for (; *roots; roots++) {
        Suite own = {.root = *roots, .paper_scale = suite->paper_scale, .figures = suite->figures};
        for (size_t i = 0; i < suite->paper_count; i++)
            suite_add_paper(&own, suite->papers[i].name);
        APPEND(seeds.suites, seeds.count, own);
    }
    if (seeds.count < 2)
        fail_input("a comparison needs at least two seeds");
    char *path = string_format("%s/data/seeds.csv", suite->root);
    seeds.table = table_open(output_open(path),
                             "paper,experiment,claim,seeds,mean,scatter,stated_error,other_verdicts");
    for (size_t paper = 0; paper < suite->paper_count; paper++)
        for (size_t page = 0; page < suite->papers[paper].page_count; page++)
            compare_page(&seeds, paper, page);
    table_close(seeds.table);
    printf("%d claims over %zu seeds: %d faults. The table is %s\n", seeds.claims, seeds.count, seeds.faults,
           path);
    free(path);
    return seeds.claims > 0 && seeds.faults == 0;
}
