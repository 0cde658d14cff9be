#include "papers/linz/tool/geojson.h"

#include "common/json.h"

static void write_point(FILE *stream, const Georeference *georeference, const char *const *fields,
                        const GeoJsonPoint *point)
{
    const double column = point->cell.x + 0.5, row = point->cell.y + 0.5;
    double x = 0, y = 0;
    if (!georeference_place(georeference, column, row, &y, &x)) {
        double t[6];
        georeference_transform(georeference, (Box){0}, t);
        x = t[0] + t[1] * column;
        y = t[3] + t[5] * row;
    }
    fprintf(stream,
            "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[%.7f,%.7f]},"
            "\"properties\":{\"column\":%d,\"row\":%d",
            x, y, point->cell.x, point->cell.y);
    if (point->name)
        json_put_text(stream, ",\"name\":", point->name);
    for (size_t i = 0; fields[i]; i++) {
        json_put_text(stream, ",", fields[i]);
        json_put_number(stream, ":", point->numbers[i]);
    }
    fputs("}}", stream);
}

void geojson_write_points(FILE *stream, const Georeference *georeference, const char *const *fields,
                          const GeoJsonPoint *points, size_t count)
{
    fprintf(stream, "{\"type\":\"FeatureCollection\",%s\"features\":[",
            georeference->from_openstreetmap ? "\"attribution\":\"" OPENSTREETMAP_CREDIT "\"," : "");
    for (size_t i = 0; i < count; i++) {
        fputs(i ? ",\n" : "\n", stream);
        write_point(stream, georeference, fields, &points[i]);
    }
    fputs("\n]}\n", stream);
}
