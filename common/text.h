/* The one place where text files are read, so that every reader takes files as people save them. */
#ifndef THRONG_TEXT_H
#define THRONG_TEXT_H

#include "common/fault.h"

#include <stddef.h>
#include <stdio.h>

/* Returns the file as UTF-8 with "\n" line ends, to be freed, or NULL with a fault that names the file.
 * It takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark; bytes that are no UTF-8 are read as
 * Windows-1252, which includes Latin-1. CRLF and CR become "\n", no-break spaces become spaces, and
 * zero-width spaces and a DOS end-of-file mark go. A file of over `limit` bytes is refused unread. */
char *text_read(const char *path, size_t limit, Fault *fault);

/* The same for bytes in memory; `name` stands in messages. */
char *text_decode(const char *bytes, size_t size, const char *name, Fault *fault);

/* Cuts the next line off `*rest` in place; NULL at the end. */
char *text_next_line(char **rest);

/* Drops the white space at both ends, in place. */
char *text_trim(char *text);

/* Reads all of `text` as one finite decimal number. With `decimal_comma`, "0,5" is read as "0.5" is. */
bool text_to_number(const char *text, bool decimal_comma, double *number);

/* A name in lower case, without accents or a full stop at its end, to spot two spellings of it. Free it. */
char *text_fold(const char *name);

/* The fewest letters to add, drop, change or swap with a neighbour, to turn one word into the other. */
size_t text_distance(const char *one, const char *other);

bool text_starts_with(const char *text, const char *start);
bool text_ends_with(const char *text, const char *end);

/* As strstr, but upper and lower case ASCII letters are alike. */
const char *text_find_in_any_case(const char *text, const char *part);

/* A stream into memory, which cannot be NULL. After fclose, `*text` holds what was written; free it. */
FILE *text_stream(char **text, size_t *size);

/* Whether `word` is one of `words`, which have spaces between. */
bool text_has_word(const char *words, const char *word);

#endif
