#include "papers/linz/tool/georeference.h"

#include "common/memory.h"
#include "common/options.h"
#include "common/text.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_poly.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The text is a list of numbers: the format's version, the cell's size, whether to credit OpenStreetMap and,
 * for a map on the earth, west, south, east, north and a column and row for each point of the lattice. */
enum {
    FORMAT_VERSION = 1,
    PLAIN_NUMBERS = 3,
    FIRST_POINT = 7,
    ALL_NUMBERS = FIRST_POINT + 2 * LATTICE * LATTICE
};

static double interpolate(const double values[LATTICE], double at)
{
    double nodes[LATTICE], differences[LATTICE];
    for (int i = 0; i < LATTICE; i++)
        nodes[i] = i / (LATTICE - 1.0);
    if (gsl_poly_dd_init(differences, nodes, values, LATTICE) != GSL_SUCCESS)
        fail_run("cannot interpolate the map's table of places");
    return gsl_poly_dd_eval(differences, nodes, LATTICE, at);
}

static double coordinate(const double table[LATTICE][LATTICE], double eastward, double northward)
{
    double along_meridian[LATTICE];
    for (int i = 0; i < LATTICE; i++)
        along_meridian[i] = interpolate(table[i], eastward);
    return fmax(fmin(interpolate(along_meridian, northward), 1e9), -1e9);
}

bool georeference_locate(const Georeference *georeference, double latitude, double longitude, Cell *cell)
{
    const Extent *box = &georeference->degrees;
    const double eastward = fmod(longitude - box->west + 720, 360) / (box->east - box->west);
    const double northward = (latitude - box->south) / (box->north - box->south);
    if (!(eastward >= 0 && eastward <= 1 && northward >= 0 && northward <= 1))
        return false;
    *cell = (Cell){(int)floor(coordinate(georeference->column, eastward, northward)),
                   (int)floor(coordinate(georeference->row, eastward, northward))};
    return true;
}

/* A point of the lattice's unit square, and how the column and row change there. */
typedef struct {
    double eastward, northward;
    double column_east, column_north, row_east, row_north;
} Tangent;

/* Newton's method. The table is so nearly linear that a few steps reach the last digit. */
static Tangent tangent_at(const Georeference *g, double column, double row)
{
    const double h = 1e-3;
    Tangent t = {0.5, 0.5};
    for (int step = 0; step < 5; step++) {
        const double e = t.eastward, n = t.northward;
        t.column_east = (coordinate(g->column, e + h, n) - coordinate(g->column, e - h, n)) / (2 * h);
        t.column_north = (coordinate(g->column, e, n + h) - coordinate(g->column, e, n - h)) / (2 * h);
        t.row_east = (coordinate(g->row, e + h, n) - coordinate(g->row, e - h, n)) / (2 * h);
        t.row_north = (coordinate(g->row, e, n + h) - coordinate(g->row, e, n - h)) / (2 * h);
        const double across = column - coordinate(g->column, e, n), down = row - coordinate(g->row, e, n);
        const double determinant = t.column_east * t.row_north - t.column_north * t.row_east;
        t.eastward += (across * t.row_north - down * t.column_north) / determinant;
        t.northward += (down * t.column_east - across * t.row_east) / determinant;
    }
    return t;
}

bool georeference_place(const Georeference *georeference, double column, double row, double *latitude,
                        double *longitude)
{
    if (!georeference->on_earth)
        return false;
    const Extent *box = &georeference->degrees;
    const Tangent t = tangent_at(georeference, column, row);
    *latitude = box->south + t.northward * (box->north - box->south);
    *longitude = remainder(box->west + t.eastward * (box->east - box->west), 360);
    return isfinite(*latitude) && isfinite(*longitude);
}

char *georeference_describe(const Georeference *georeference, double column, double row)
{
    double latitude = 0, longitude = 0;
    return georeference_place(georeference, column, row, &latitude, &longitude)
               ? string_format("%.5f,%.5f", latitude, longitude)
               : string_format("cell %.0f,%.0f", floor(column), floor(row));
}

Placing georeference_transform(const Georeference *georeference, Box map, double transform[6])
{
    Placing placing = georeference->placing.known ? georeference->placing : (Placing){0};
    const double cell = georeference->cell_metres > 0 ? georeference->cell_metres : 1;
    const double column = map.width / 2.0, row = map.height / 2.0;
    memcpy(transform, (double[]){placing.left, cell, 0, placing.top, 0, -cell}, 6 * sizeof *transform);
    if (placing.known ||
        !georeference_place(georeference, column, row, &placing.latitude, &placing.longitude))
        return placing;

    /* The metres along the unit square's sides, from the radii of curvature of WGS 84. */
    const double equator = 6378137, squared_eccentricity = 0.00669437999014, radian = M_PI / 180;
    const double w = 1 - squared_eccentricity * pow(sin(placing.latitude * radian), 2);
    const Extent *box = &georeference->degrees;
    const double east = equator / sqrt(w) * cos(placing.latitude * radian) * (box->east - box->west) * radian;
    const double north =
        equator * (1 - squared_eccentricity) / pow(w, 1.5) * (box->north - box->south) * radian;
    const Tangent t = tangent_at(georeference, column, row);
    const double determinant = t.column_east * t.row_north - t.column_north * t.row_east;
    transform[1] = east * t.row_north / determinant;
    transform[2] = -east * t.column_north / determinant;
    transform[4] = -north * t.row_east / determinant;
    transform[5] = north * t.column_east / determinant;
    if (fmax(fabs(transform[2]) * row, fabs(transform[4]) * column) < cell / 100)
        transform[2] = transform[4] = 0; /* north is up, but for rounding */
    transform[0] = -transform[1] * column - transform[2] * row;
    transform[3] = -transform[4] * column - transform[5] * row;
    return placing;
}

static void append_pair(char **text, const char *pattern, double first, double second)
{
    char *longer = string_format(pattern, *text, first, second);
    free(*text);
    *text = longer;
}

char *georeference_format(const Georeference *georeference)
{
    char *text = string_format("%d,%.10g,%d", FORMAT_VERSION, georeference->cell_metres,
                               georeference->from_openstreetmap);
    if (!georeference->on_earth)
        return text;
    append_pair(&text, "%s,%.10f,%.10f", georeference->degrees.west, georeference->degrees.south);
    append_pair(&text, "%s,%.10f,%.10f", georeference->degrees.east, georeference->degrees.north);
    for (int i = 0; i < LATTICE; i++)
        for (int j = 0; j < LATTICE; j++)
            append_pair(&text, "%s,%.4f,%.4f", georeference->column[i][j], georeference->row[i][j]);
    return text;
}

static bool is_sound(Numbers numbers)
{
    const double *value = numbers.values;
    if (numbers.count != PLAIN_NUMBERS && numbers.count != ALL_NUMBERS)
        return false;
    return value[0] == FORMAT_VERSION && value[1] >= 0 &&
           (numbers.count == PLAIN_NUMBERS || (value[1] > 0 && value[3] < value[5] && value[4] < value[6]));
}

bool georeference_parse(const char *text, Georeference *georeference, Fault *fault)
{
    if (strtol(text, NULL, 10) > FORMAT_VERSION)
        return fault_set(fault, "it was made by a later version of throng-map");
    Numbers numbers = {0};
    const bool whole = !strchr(text, ':') && numbers_parse(text, &numbers) && is_sound(numbers);
    const double *value = numbers.values;
    if (whole)
        *georeference = (Georeference){value[1], value[2] != 0, .on_earth = numbers.count == ALL_NUMBERS};
    if (whole && georeference->on_earth) {
        georeference->degrees = (Extent){value[3], value[4], value[5], value[6]};
        for (int point = 0; point < LATTICE * LATTICE; point++) {
            georeference->column[point / LATTICE][point % LATTICE] = value[FIRST_POINT + 2 * point];
            georeference->row[point / LATTICE][point % LATTICE] = value[FIRST_POINT + 2 * point + 1];
        }
    }
    free(numbers.values);
    return whole || fault_set(fault, "the projection that throng-map stored in it is damaged");
}

char *placing_format(const Placing *placing)
{
    return string_format("%.17g,%.17g,%d,%.17g,%.17g", placing->left, placing->top, placing->epsg,
                         placing->latitude, placing->longitude);
}

bool placing_parse(const char *text, Placing *placing, Fault *fault)
{
    Numbers numbers = {0};
    const bool whole = !strchr(text, ':') && numbers_parse(text, &numbers) && numbers.count == 5 &&
                       numbers.values[2] >= 0 && numbers.values[2] <= LARGEST_GEOTIFF_CODE;
    const double *value = numbers.values;
    if (whole)
        *placing = (Placing){true, value[0], value[1], (int)value[2], value[3], value[4]};
    free(numbers.values);
    return whole || fault_set(fault, "the corner that throng-map stored in it is damaged");
}
