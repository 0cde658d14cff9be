#include "papers/botellon/model/language/names.h"

#include "common/digest.h"
#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

/* Names that differ only in their last byte, as X10 to X19 do, get neighbouring slots and so share cache
 * lines. */
static uint32_t hash_of(const char *start, size_t length)
{
    const uint64_t digest = digest_bytes(DIGEST_START, start, length - (length > 0));
    return (uint32_t)(digest ^ digest >> 32) + (length > 0 ? (unsigned char)start[length - 1] : 0);
}

/* The name's slot or a free one. Without a name, a free one. */
static NameSlot *slot_for(const Names *names, uint32_t hash, const char *start, size_t length)
{
    for (size_t i = hash;; i++) {
        NameSlot *slot = &names->slots[i & (names->slot_count - 1)];
        if (!slot->number)
            return slot;
        if (start && slot->hash == hash && strncmp(names->text[slot->number - 1], start, length) == 0 &&
            !names->text[slot->number - 1][length])
            return slot;
    }
}

static void grow(Names *names)
{
    const Names old = *names;
    names->slot_count = old.slot_count ? 2 * old.slot_count : 64;
    names->slots = NEW(NameSlot, names->slot_count);
    for (size_t i = 0; i < old.slot_count; i++)
        if (old.slots[i].number)
            *slot_for(names, old.slots[i].hash, NULL, 0) = old.slots[i];
    free(old.slots);
}

int names_add(Names *names, const char *start, size_t length)
{
    if (2 * names->count >= names->slot_count)
        grow(names);
    const uint32_t hash = hash_of(start, length);
    NameSlot *slot = slot_for(names, hash, start, length);
    if (!slot->number) {
        APPEND(names->text, names->count, memcpy(NEW(char, length + 1), start, length));
        *slot = (NameSlot){hash, (int)names->count};
    }
    return slot->number - 1;
}

int names_find(const Names *names, const char *text)
{
    const size_t length = strlen(text);
    return names->slots ? slot_for(names, hash_of(text, length), text, length)->number - 1 : NO_NAME;
}

void names_free(Names *names)
{
    for (size_t i = 0; i < names->count; i++)
        free((char *)names->text[i]);
    free(names->text);
    free(names->slots);
}
