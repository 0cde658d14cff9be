/* Writes JSON values to a stream. Each function first writes `before`, such as a comma and a key, as it is.
 */
#ifndef THRONG_JSON_H
#define THRONG_JSON_H

#include <stdbool.h>
#include <stdio.h>

/* UTF-8 in quotes. NULL is written as the empty string. */
void json_put_text(FILE *out, const char *before, const char *text);

/* To nine digits, which is all that a float has. A number that is not finite is written as null. */
void json_put_number(FILE *out, const char *before, double number);

void json_put_flag(FILE *out, const char *before, bool flag);

#endif
