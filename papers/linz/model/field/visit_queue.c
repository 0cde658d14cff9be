#include "papers/linz/model/field/visit_queue.h"

#include "common/memory.h"

void visit_queue_push(VisitQueue *queue, QueuedVisit added)
{
    if (queue->count == queue->room)
        queue->items = reallocate(queue->items, queue->room = 2 * queue->room + 64, sizeof added);
    size_t at = queue->count++;
    for (; at > 0 && queue->items[(at - 1) / 2].rank > added.rank; at = (at - 1) / 2)
        queue->items[at] = queue->items[(at - 1) / 2];
    queue->items[at] = added;
}

QueuedVisit visit_queue_pop(VisitQueue *queue)
{
    QueuedVisit *const items = queue->items;
    const QueuedVisit first = items[0], last = items[--queue->count];
    size_t at = 0;
    for (size_t child = 1; child < queue->count; at = child, child = 2 * at + 1) {
        child += items[child + 1].rank < items[child].rank;
        if (last.rank <= items[child].rank)
            break;
        items[at] = items[child];
    }
    items[at] = last;
    return first;
}
