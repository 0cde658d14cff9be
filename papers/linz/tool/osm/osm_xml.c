#include "papers/linz/tool/osm/osm.h"

#include "common/memory.h"
#include "common/text.h"

#include <errno.h>
#include <expat.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { PIECE = 1 << 20 };

typedef struct {
    XML_Parser parser;
    OsmVisit *visit;
    void *context;
    Fault complaint; /* ours, as against expat's */
    int depth;
    bool in_object, in_member, in_remark;
    OsmObject object;
    OsmTag *tags;
    OsmMember *members, *outline; /* Overpass can put the nodes of a relation's way inside the member */
    size_t outline_count;
    char remark[256];
} Reading;

static const char *attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(*attributes, name) == 0)
            return attributes[1];
    return NULL;
}

static bool attribute_is(const char **attributes, const char *name, const char *value)
{
    const char *found = attribute(attributes, name);
    return found && strcmp(found, value) == 0;
}

static void complain(Reading *reading, const char *pattern, const char *first, const char *second)
{
    if (!reading->complaint.text[0])
        fault_set(&reading->complaint, pattern, first, second);
    XML_StopParser(reading->parser, XML_FALSE);
}

/* 0 if it is not there. */
static int64_t whole_number(Reading *reading, const char **attributes, const char *name)
{
    const char *text = attribute(attributes, name);
    char *end = NULL;
    errno = 0;
    const int64_t number = text ? strtoll(text, &end, 10) : 0;
    if (text && (end == text || *end || errno))
        complain(reading, "%s=\"%.40s\" is no whole number of 64 bits", name, text);
    return number;
}

static int32_t angle(Reading *reading, const char **attributes, const char *name, double most)
{
    const char *text = attribute(attributes, name);
    double degrees = 0;
    if (!text)
        return OSM_NOWHERE;
    if (text_to_number(text, true, &degrees) && fabs(degrees) <= most)
        return (int32_t)lround(degrees * OSM_UNITS_A_DEGREE);
    complain(reading, "%s=\"%.40s\" is no place on the earth", name, text);
    return OSM_NOWHERE;
}

static OsmPlace place_of(Reading *reading, const char **attributes)
{
    const int32_t longitude = angle(reading, attributes, "lon", 180);
    return (OsmPlace){longitude,
                      longitude == OSM_NOWHERE ? OSM_NOWHERE : angle(reading, attributes, "lat", 90)};
}

static void start_object(Reading *reading, const char *element, const char **attributes)
{
    static const char *const KINDS[] = {"node", "way", "relation"};
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++)
        if (strcmp(element, KINDS[kind]) == 0) {
            reading->in_object = true;
            reading->object = (OsmObject){(OsmKind)kind, whole_number(reading, attributes, "id"),
                                          (int32_t)(whole_number(reading, attributes, "version") & INT32_MAX),
                                          attribute_is(attributes, "action", "delete") ||
                                              attribute_is(attributes, "visible", "false"),
                                          place_of(reading, attributes)};
        }
    reading->in_remark = strcmp(element, "remark") == 0;
}

static void start_part(Reading *reading, const char *element, const char **attributes)
{
    OsmObject *object = &reading->object;
    if (strcmp(element, "tag") == 0) {
        const char *key = attribute(attributes, "k"), *value = attribute(attributes, "v");
        if (key && value)
            APPEND(reading->tags, object->tag_count, (OsmTag){string_copy(key), string_copy(value)});
    } else if (strcmp(element, "nd") == 0) {
        const OsmMember node = {whole_number(reading, attributes, "ref"), place_of(reading, attributes)};
        if (object->kind == OSM_WAY)
            APPEND(reading->members, object->member_count, node);
        else if (reading->in_member)
            APPEND(reading->outline, reading->outline_count, node);
    } else if (strcmp(element, "member") == 0 && object->kind == OSM_RELATION &&
               attribute_is(attributes, "type", "way")) {
        reading->in_member = true;
        APPEND(reading->members, object->member_count,
               (OsmMember){whole_number(reading, attributes, "ref"),
                           {0, OSM_NOWHERE},
                           attribute_is(attributes, "role", "inner")});
    }
}

static void on_start(void *data, const char *element, const char **attributes)
{
    Reading *reading = data;
    if (++reading->depth == 1 && strcmp(element, "osm") != 0)
        complain(reading, "<%.40s> is no whole map%s", element,
                 strcmp(element, "osmChange") == 0 ? ", but a list of changes to one" : "");
    else if (reading->depth == 2)
        start_object(reading, element, attributes);
    else if (reading->in_object)
        start_part(reading, element, attributes);
}

static void forget_object(Reading *reading)
{
    osm_free_texts(reading->tags, reading->object.tag_count);
    reading->object = (OsmObject){0};
    reading->in_object = false;
}

static void on_end(void *data, const char *element)
{
    (void)element;
    Reading *reading = data;
    OsmObject *object = &reading->object;
    reading->depth--;
    if (reading->depth == 2 && reading->in_member) {
        if (reading->outline_count > 0)
            reading->visit(&(OsmObject){OSM_WAY, reading->members[object->member_count - 1].id,
                                        .members = reading->outline, .member_count = reading->outline_count},
                           reading->context);
        reading->outline_count = 0;
        reading->in_member = false;
    } else if (reading->depth == 1 && reading->in_object) {
        object->tags = reading->tags;
        object->members = reading->members;
        reading->visit(object, reading->context);
        forget_object(reading);
    } else if (reading->in_remark && strstr(reading->remark, "runtime error")) {
        complain(reading, "the server did not send the whole map: %s%s", text_trim(reading->remark), "");
    }
    reading->in_remark = false;
}

static void on_text(void *data, const char *text, int length)
{
    Reading *reading = data;
    const size_t used = reading->in_remark ? strlen(reading->remark) : 0;
    if (reading->in_remark)
        snprintf(reading->remark + used, sizeof reading->remark - used, "%.*s", length, text);
}

static const char *root_of(const char *text)
{
    const char *at = text;
    while ((at = strchr(at, '<')) && !text_starts_with(at, "<osm"))
        if (!(at = text_starts_with(at, "<!--") ? strstr(at, "-->") : at + 1))
            break;
    return at;
}

bool osm_read_xml(const char *text, const char *name, OsmVisit *visit, void *context, Fault *fault)
{
    const char *root = root_of(text);
    if (!root)
        return fault_set(fault, "%s: has no element <osm>", name);
    Reading reading = {XML_ParserCreate("UTF-8"), visit, context};
    if (!reading.parser)
        fail_run("out of memory for the XML parser");
    XML_SetUserData(reading.parser, &reading);
    XML_SetElementHandler(reading.parser, on_start, on_end);
    XML_SetCharacterDataHandler(reading.parser, on_text);
    bool read = true;
    for (const char *at = root; read && *at;) {
        const size_t length = strnlen(at, PIECE);
        read = XML_Parse(reading.parser, at, (int)length, !at[length]) == XML_STATUS_OK;
        at += length;
    }
    const enum XML_Error error = XML_GetErrorCode(reading.parser);
    unsigned long line = XML_GetCurrentLineNumber(reading.parser);
    for (; text < root; text++)
        line += *text == '\n';
    if (error == XML_ERROR_NO_MEMORY)
        fail_run("out of memory for the XML parser");
    if (reading.complaint.text[0])
        read = fault_set(fault, "%s:%lu: %s", name, line, reading.complaint.text);
    else if (!read)
        fault_set(fault, "%s:%lu: damaged or cut short: %s", name, line, XML_ErrorString(error));
    forget_object(&reading);
    XML_ParserFree(reading.parser);
    free(reading.tags);
    free(reading.members);
    free(reading.outline);
    return read;
}
