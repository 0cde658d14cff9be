/* Cells that wait for a visit, the one of least rank first: a binary heap. */
#ifndef THRONG_LINZ_VISIT_QUEUE_H
#define THRONG_LINZ_VISIT_QUEUE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t rank;
    uint32_t turn;
} QueuedVisit;

/* It starts as {0}. Free `items`. */
typedef struct {
    QueuedVisit *items;
    size_t count, room;
} VisitQueue;

void visit_queue_push(VisitQueue *queue, QueuedVisit added);

/* It must not be empty. */
QueuedVisit visit_queue_pop(VisitQueue *queue);

#endif
