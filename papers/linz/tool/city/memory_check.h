/* Refuses a run that would not fit in memory, since the system would kill it without a message. */
#ifndef THRONG_LINZ_MEMORY_CHECK_H
#define THRONG_LINZ_MEMORY_CHECK_H

/* Every rank calls it with the bytes that it will need. Ranks on one machine share its memory. `advice` says
 * what would help. */
void memory_require(const char *path, double bytes, const char *advice);

#endif
