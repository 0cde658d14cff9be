/* The live figure of a page: the paper's model, running in the browser. See common/live/live.h. */
#ifndef THRONG_REPORT_LIVE_H
#define THRONG_REPORT_LIVE_H

#include "common/report/site/site.h"

/* Whether the page has run, and has a live figure or its still in figures/live/. */
bool live_exists(const Page *page);

/* Writes the live figure with its caption, style and scripts, or its still with what is missing; nothing if
 * the page has none. */
void live_write(const Sheet *sheet, const Page *page);

#endif
