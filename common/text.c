#include "common/text.h"

#include "common/memory.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <locale.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* A wide encoding shows by its mark or, without one, by the zero halves of its ASCII characters. */
static const char *wide_encoding(const unsigned char *bytes, size_t size)
{
    if (size >= 4 && memcmp(bytes, "\xff\xfe\0\0", 4) == 0)
        return "UTF-32LE";
    if (size >= 4 && memcmp(bytes, "\0\0\xfe\xff", 4) == 0)
        return "UTF-32BE";
    if (size >= 2 && memcmp(bytes, "\xff\xfe", 2) == 0)
        return "UTF-16LE";
    if (size >= 2 && memcmp(bytes, "\xfe\xff", 2) == 0)
        return "UTF-16BE";
    const size_t sample = size < 256 ? size : 256;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[0] == 0 && zeros[1] > sample / 4)
        return "UTF-16LE";
    return zeros[1] == 0 && zeros[0] > sample / 4 ? "UTF-16BE" : NULL;
}

/* Converts as much as is valid, and says whether that was all. */
static bool convert(const char *from, const char *to, const char **in, size_t *in_left, char **out,
                    size_t *out_left)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return false;
    iconv(converter, (char **)in, in_left, out, out_left);
    iconv_close(converter);
    return *in_left == 0;
}

/* The length of the well-formed UTF-8 character at `c`, or 0. */
static size_t utf8_length(const unsigned char *c, size_t left)
{
    if (c[0] < 0x80)
        return 1;
    const size_t length = c[0] >= 0xf0 ? 4 : c[0] >= 0xe0 ? 3 : 2;
    if (c[0] < 0xc2 || c[0] > 0xf4 || length > left)
        return 0;
    for (size_t i = 1; i < length; i++)
        if ((c[i] & 0xc0) != 0x80)
            return 0;
    const bool overlong = (c[0] == 0xe0 && c[1] < 0xa0) || (c[0] == 0xf0 && c[1] < 0x90);
    const bool no_character = (c[0] == 0xed && c[1] >= 0xa0) || (c[0] == 0xf4 && c[1] >= 0x90);
    return overlong || no_character ? 0 : length;
}

/* Decided for each character, since a file edited on two systems holds both kinds. */
static char *copy_narrow(const char *in, size_t left, char *out)
{
    while (left > 0) {
        size_t length = utf8_length((const unsigned char *)in, left);
        if (length == 1) {
            *out++ = *in;
        } else if (length > 1) {
            out = (char *)memcpy(out, in, length) + length;
        } else {
            const char *byte = in;
            size_t one = 1, room = 3;
            if (!convert("CP1252", "UTF-8", &byte, &one, &out, &room))
                *out++ = '?';
            length = 1;
        }
        in += length;
        left -= length;
    }
    return out;
}

static void normalise(char *text)
{
    char *out = text;
    for (const char *in = text; *in;) {
        if ((signed char)*in >= ' ') {
            *out++ = *in++;
        } else if (*in == '\r') {
            *out++ = '\n';
            in += text_starts_with(in, "\r\r\n") ? 3 : in[1] == '\n' ? 2 : 1;
        } else if (text_starts_with(in, "\u00a0")) {
            *out++ = ' ';
            in += 2;
        } else if (text_starts_with(in, "\ufeff") || text_starts_with(in, "\u200b")) {
            in += 3;
        } else if (strcmp(in, "\x1a") == 0) {
            break;
        } else {
            *out++ = *in;
            in++;
        }
    }
    *out = '\0';
}

char *text_decode(const char *bytes, size_t size, const char *name, Fault *fault)
{
    size_t room = 3 * size;
    char *text = allocate(room + 1, 1), *end = text;
    const char *wide = wide_encoding((const unsigned char *)bytes, size);
    bool whole = true;
    if (wide)
        whole = convert(wide, "UTF-8", &bytes, &size, &end, &room);
    else
        end = copy_narrow(bytes, size, text);

    if (!whole) {
        fault_set(fault, "%s: starts as %s text but is damaged or cut short", name, wide);
    } else if (strlen(text) != (size_t)(end - text)) {
        fault_set(fault, "%s: holds zero bytes, so it is not a text file; save it as plain text", name);
    } else {
        normalise(text);
        return reallocate(text, strlen(text) + 1, 1);
    }
    free(text);
    return NULL;
}

/* Reads one byte past the limit at most, since a pipe does not tell its size. */
static char *read_bytes(FILE *file, size_t limit, size_t *size)
{
    char *bytes = NULL;
    for (size_t room = 1 << 16;; room *= 2) {
        const size_t wanted = room > limit ? limit + 1 : room;
        bytes = reallocate(bytes, wanted, 1);
        *size += fread(bytes + *size, 1, wanted - *size, file);
        if (*size < wanted || *size > limit)
            return bytes;
    }
}

char *text_read(const char *path, size_t limit, Fault *fault)
{
    FILE *file = fopen(path, "rbe");
    if (!file) {
        fault_set(fault, "%s: cannot open it: %s", path, strerror(errno));
        return NULL;
    }
    struct stat status;
    const bool too_large = fstat(fileno(file), &status) == 0 && (size_t)status.st_size > limit;
    size_t size = 0;
    char *bytes = too_large ? NULL : read_bytes(file, limit, &size), *text = NULL;
    if (too_large || size > limit)
        fault_set(fault, "%s: larger than the limit of %g MiB", path, (double)limit / (1 << 20));
    else if (ferror(file))
        fault_set(fault, "%s: cannot read it: %s", path, strerror(errno));
    else
        text = text_decode(bytes, size, path, fault);
    fclose(file);
    free(bytes);
    return text;
}

char *text_next_line(char **rest)
{
    return *rest && **rest ? strsep(rest, "\n") : NULL;
}

char *text_trim(char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1]))
        length--;
    text[length] = '\0';
    return text;
}

bool text_to_number(const char *text, bool decimal_comma, double *number)
{
    char plain[128];
    const char *minus = "\u2212";
    const bool typeset = text_starts_with(text, minus);
    const int length =
        snprintf(plain, sizeof plain, "%s%s", typeset ? "-" : "", text + (typeset ? strlen(minus) : 0));
    char *comma = strchr(plain, ',');
    if (comma && decimal_comma)
        *comma = '.';
    if (length <= 0 || strspn(plain, "0123456789+-.eE") != (size_t)length)
        return false;
    char *end = NULL;
    *number = strtod(plain, &end);
    return *end == '\0' && isfinite(*number);
}

char *text_fold(const char *name)
{
    size_t left = strlen(name), room = 4 * left;
    char *folded = allocate(room + 1, 1), *end = folded;
    const char *in = name;
    locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL), before = uselocale(unicode);
    /* Only this locale knows how to drop accents. A script without a Latin form comes out as question marks.
     */
    if (!convert("UTF-8", "ASCII//TRANSLIT", &in, &left, &end, &room) || strchr(folded, '?'))
        end = stpcpy(folded, name);
    uselocale(before);
    if (unicode)
        freelocale(unicode);
    if (end > folded && end[-1] == '.')
        end[-1] = '\0';
    for (char *c = folded; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    return folded;
}

size_t text_distance(const char *one, const char *other)
{
    const size_t height = strlen(one) + 1, width = strlen(other) + 1;
    size_t *rows = NEW(size_t, 3 * width), distance = 0;
    for (size_t i = 0; i < height; i++) {
        size_t *row = rows + i % 3 * width;
        const size_t *above = rows + (i + 2) % 3 * width, *second_above = rows + (i + 1) % 3 * width;
        distance = row[0] = i;
        for (size_t j = 1; j < width; j++) {
            distance = i == 0 ? j : above[j - 1] + (one[i - 1] != other[j - 1]);
            if (i > 0 && above[j] < distance)
                distance = above[j] + 1;
            if (row[j - 1] < distance)
                distance = row[j - 1] + 1;
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1] &&
                second_above[j - 2] < distance)
                distance = second_above[j - 2] + 1;
            row[j] = distance;
        }
    }
    free(rows);
    return distance;
}

bool text_starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool text_ends_with(const char *text, const char *end)
{
    const size_t length = strlen(text), tail = strlen(end);
    return length >= tail && strcmp(text + length - tail, end) == 0;
}

const char *text_find_in_any_case(const char *text, const char *part)
{
    for (const size_t length = strlen(part); *text; text++)
        if (strncasecmp(text, part, length) == 0)
            return text;
    return NULL;
}

FILE *text_stream(char **text, size_t *size)
{
    FILE *stream = open_memstream(text, size);
    if (!stream)
        fail_run("out of memory");
    return stream;
}

bool text_has_word(const char *words, const char *word)
{
    for (size_t length = 0; *(words += strspn(words, " ")); words += length) {
        length = strcspn(words, " ");
        if (length == strlen(word) && strncmp(words, word, length) == 0)
            return true;
    }
    return false;
}
