/* Judges the runs at hand against data/published/, for the Makefile. */
#include "common/memory.h"
#include "common/options.h"
#include "common/report/reproduce.h"
#include "common/report/seeds.h"
#include "common/report/site/weave.h"
#include "common/report/summary.h"

#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
    static Suite suite; /* needed until the end, and never freed */
    Options *options = options_open(argc, argv);
    suite.root = option_text(options, "out", "FOLDER", ".", "the folder that holds data/ and figures/");
    suite.paper_scale = option_choice(options, "scale", "quick|paper", "the scale of those results") == 1;
    suite.figures = option_text(options, "figures", "LIST", NULL, "judge only these programs, as PAPER/NAME");
    const bool weaves =
        option_flag(options, "weave", "write the pages in figures/, with data/claims.csv and readings.csv");
    const char *site = option_text(options, "publish", "FOLDER", NULL,
                                   "write pages and plain data beside a copy of the pictures in FOLDER");
    const bool controls =
        option_flag(options, "controls", "write data/controls.csv; fail if a claim holds under its control");
    const bool check =
        option_flag(options, "check", "print the tallies; fail on a missing or changed verdict");
    const char *goal = option_text(options, "list", "GOAL", NULL, "print the claims of a paper or a figure");
    const char *manual =
        option_text(options, "reproduce", "FILE", NULL, "update the table of figures in FILE");
    const char *const *papers = option_each(options, "paper", "NAME", "a paper to include; may be repeated");
    const char *const *seeds =
        option_each(options, "seed-out", "FOLDER", "compare the results of several seeds; may be repeated");
    options_close(options, "Usage: report [OPTION]...", "report --check --paper botellon");

    if (goal) {
        char *paper = string_format("%.*s", (int)strcspn(goal, "/"), goal);
        suite_add_paper(&suite, paper);
        free(paper);
    }
    while (*papers)
        suite_add_paper(&suite, *papers++);
    if (weaves) {
        summary_write_claims(&suite);
        summary_write_sets(&suite, SET_READING);
        char *figures = string_format("%s/figures", suite.root);
        weave(&suite, figures, false);
        free(figures);
    }
    if (site)
        weave(&suite, site, true);
    if (controls)
        summary_write_sets(&suite, SET_CONTROL);
    if (manual)
        reproduce_update(&suite, manual);
    const bool sound = (!goal || summary_list(&suite, goal)) && (!check || summary_check(&suite)) &&
                       (!controls || summary_check_controls(&suite)) &&
                       (!*seeds || seeds_check(&suite, seeds));
    options_free(options);
    return sound ? EXIT_SUCCESS : EXIT_RUN_FAILED;
}
