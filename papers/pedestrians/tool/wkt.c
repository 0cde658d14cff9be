#include "papers/pedestrians/tool/wkt.h"

#include "common/memory.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { DEEPEST = 12 };

/* Told from the text, since only some versions of GEOS read curves. */
static bool is_curved(const char *text)
{
    static const char *const words[] = {"CIRCULAR", "CURVE", "MULTISURFACE"};
    for (; *text; text++)
        for (size_t i = 0; *text >= 'A' && i < COUNT_OF(words); i++)
            if (strncasecmp(text, words[i], strlen(words[i])) == 0)
                return true;
    return false;
}

static const char *advice_for(const char *text)
{
    if (strstr(geometry_complaint(), "closed linestring"))
        return ". Repeat a ring's first point at its end";
    const size_t word = strcspn(text, "( \t\n");
    return word < strlen("POINT") || strstr(geometry_complaint(), "Unknown type")
               ? ". Geometry must be WKT or GeoJSON; export other formats, such as DXF or SVG, to one of them"
               : "";
}

static GEOSGeometry *parse_one(const char *text, const char *place, Intake *intake, Fault *fault)
{
    if (is_curved(text)) {
        fault_set(fault,
                  "%s: curved geometry is not supported. Turn its arcs into straight pieces first, as "
                  "'Segmentize' in QGIS and 'ogr2ogr -nlt CONVERT_TO_LINEAR' do",
                  place);
        return NULL;
    }
    GEOSGeometry *geometry = GEOSGeomFromWKT(text);
    if (!geometry)
        fault_set(fault, "%s: this is not %s: %s%s", place,
                  intake->is_json ? "a valid geometry" : "valid WKT", geometry_complaint(), advice_for(text));
    GEOSGeometry *tidy = geometry ? geometry_tidied(geometry, place, intake, fault) : NULL;
    geometry_free(geometry);
    return tidy;
}

static void blank_comments(char *text)
{
    for (char *mark = text; (mark = strchr(mark, '#'));)
        memset(mark, ' ', strcspn(mark, "\n"));
}

static const char *skip_to_geometry(const char *text)
{
    static const char between[] = " \t\n,;\"'";
    text += strspn(text, between);
    if (strncasecmp(text, "SRID=", 5) == 0)
        text += strcspn(text, ";");
    return text + strspn(text, between);
}

/* GEOS reads one geometry and would drop what follows it without a word, so we find the end ourselves. Adds
 * its points to `points`. Returns 0 after a fault. */
static size_t geometry_length(const char *text, const char *place, size_t *points, Fault *fault)
{
    int depth = 0;
    ++*points;
    for (const char *c = text; *c; c++) {
        depth += (*c == '(') - (*c == ')');
        *points += *c == ',';
        if (depth > DEEPEST)
            return fault_set(fault, "%s: brackets are nested more than %d deep", place, DEEPEST);
        if (*points > MOST_POINTS)
            return fault_set(fault, "%s: there are more than %d points in all", place, MOST_POINTS);
        if (depth == 0 && strncasecmp(c, "EMPTY", 5) == 0)
            return (size_t)(c - text) + 5;
        if (*c == ')' && depth <= 0)
            return (size_t)(c - text) + 1;
    }
    if (depth > 0)
        return fault_set(fault, "%s: this is not valid WKT: a closing bracket is missing", place);
    return strlen(text);
}

GEOSGeometry *wkt_parse(char *text, const char *name, bool is_file, Intake *intake, Fault *fault)
{
    geometry_start();
    blank_comments(text);
    Parts parts = {0};
    int line = 1;
    bool sound = *skip_to_geometry(text) || fault_set(fault, "%s: there is no geometry in it", name);
    for (const char *at = skip_to_geometry(text), *counted = text; sound && *at; at = skip_to_geometry(at)) {
        for (; counted < at; counted++)
            line += *counted == '\n';
        char *place = is_file ? string_format("%s:%d", name, line) : string_copy(name);
        const size_t size = geometry_length(at, place, &intake->points, fault);
        char *one = string_format("%.*s", (int)size, at);
        GEOSGeometry *part = size ? parse_one(one, place, intake, fault) : NULL;
        sound = part != NULL;
        if (part && !GEOSisEmpty(part))
            parts_add(&parts, part);
        else
            geometry_free(part);
        at += size;
        free(one);
        free(place);
    }
    GEOSGeometry *all = parts_collect(&parts, GEOS_GEOMETRYCOLLECTION);
    if (sound)
        return geometry_checked(all, name, fault);
    geometry_free(all);
    return NULL;
}

char *wkt_text_of(const char *option, const char *value, bool *is_file, Fault *fault)
{
    *is_file = !option || access(value, F_OK) == 0;
    if (*is_file)
        return text_read(value, 16 << 20, fault);
    if (strpbrk(value, "({"))
        return string_copy(value);
    fault_set(fault, "%s: '%s' is neither a file nor WKT such as 'LINESTRING (15 7, 15 8)'", option, value);
    return NULL;
}

GEOSGeometry *wkt_from_option(const char *option, const char *value, double scale, Fault *fault)
{
    bool is_file = false;
    char *text = wkt_text_of(option, value, &is_file, fault);
    GEOSGeometry *all =
        text ? wkt_parse(text, is_file ? value : option, is_file, &(Intake){.scale = scale}, fault) : NULL;
    free(text);
    return all;
}

Segments wkt_outline(const char *option, const char *value, double scale, Fault *fault)
{
    GEOSGeometry *parts = wkt_from_option(option, value, scale, fault), *area = NULL;
    if (parts && GEOSGetNumCoordinates(parts) > MOST_OUTLINE_EDGES)
        fault_set(fault, "%s: it has more than %d points", option, MOST_OUTLINE_EDGES);
    else if (parts)
        area = geometry_area(parts, option, fault);
    const Segments outline = area ? geometry_segments(area) : (Segments){0};
    if (area && outline.count == 0)
        fault_set(fault, "%s: it encloses nothing", option);
    geometry_free(area);
    geometry_free(parts);
    return outline;
}
