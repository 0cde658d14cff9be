/* One run after another under either set of rules, as throng-city drives and reports them. */
#ifndef THRONG_LINZ_ENGINE_H
#define THRONG_LINZ_ENGINE_H

#include "papers/linz/model/census.h"
#include "papers/linz/tool/city/config.h"

/* Why people are inside when a run ends. */
typedef struct {
    int64_t cut_off; /* no street ever led from them to an exit */
    int64_t shut_in; /* all exits that they can reach have closed */
    int64_t indoors; /* their time to set off has not come */
    int64_t on_the_way;
} Remaining;

/* The run of which more than its outcome is reported. */
enum { SHOWN_RUN = 0 };

typedef struct Engine Engine;

/* Every rank of the team makes each call. */
struct Engine {
    const Config *config;
    Team team; /* the ranks that share one run */

    /* The current run. */
    int iteration;
    int64_t inside;
    const int64_t *saved; /* by each exit */
    bool over;            /* all who can leave have left */
    double share_done;    /* an estimate, for the progress line */

    void (*begin)(Engine *engine, int run);
    void (*step)(Engine *engine);
    Remaining (*end)(Engine *engine);
    void (*keep)(Engine *engine, Keeper *keeper); /* loads into a run that has just begun */
    void (*release)(Engine *engine);

    /* Adds this rank's people to a tally. */
    void (*count)(const Engine *engine, Tally *tally);

    /* Everybody, by number. Free it. */
    Whereabouts *(*everybody)(const Engine *engine);

    /* Sets each block to the most seconds for which people queued for one of its cells. NULL if the rules
     * know no queues. */
    void (*queues)(const Engine *engine, Tally *tally);
};

/* Both end the program if the memory would not suffice. Under the paper's rules all ranks share each run;
 * under the planning rules each takes whole runs. */
Engine *engine_of_paper(const Config *config);
Engine *engine_of_planning(const Config *config);

#endif
