#include "papers/linz/tool/geojson_text.h"

#include "common/memory.h"
#include "common/text.h"

#include <string.h>

/* Whether the text starts with the member "type": "Feature". */
static bool is_feature_type(const char *text)
{
    if (!text_starts_with(text, "\"type\""))
        return false;
    text += strlen("\"type\"");
    return text_starts_with(text + strspn(text, ": \t\n"), "\"Feature\"");
}

/* A scan and no parse, since our JSON library would refuse what GDAL forgives, such as a trailing comma. */
bool geojson_check_features(const char *text, const char *name, Fault *fault)
{
    long depth = 0, line = 1;
    bool quoted = false, listing = false, typed = false;
    for (const char *at = text; *at; at++) {
        if (!quoted && depth == 1 && *at == '"')
            listing = text_starts_with(at, "\"features\"");
        if (!quoted && listing && depth == 3 && *at == '}' && !typed)
            return fault_set(fault, "%s:%ld: the feature that ends here lacks \"type\": \"Feature\"", name,
                             line);
        typed = depth >= 3 && (typed || (!quoted && depth == 3 && is_feature_type(at)));
        depth += quoted ? 0 : (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
        line += *at == '\n';
        quoted ^= *at == '"';
        at += *at == '\\' && at[1];
    }
    return true;
}

char *geojson_as_strict(const char *text)
{
    char *copy = string_copy(text);
    bool quoted = false;
    for (char *at = copy; *at; at++) {
        const size_t length = quoted                             ? 0
                              : text_starts_with(at, "NaN")      ? 3
                              : text_starts_with(at, "Infinity") ? 8
                                                                 : 0;
        if (length > 0)
            *(char *)memset(at, ' ', length) = '0';
        quoted ^= *at == '"';
        at += *at == '\\' && at[1];
    }
    return copy;
}
