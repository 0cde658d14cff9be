#include "papers/linz/tool/map_file.h"
#include "tests/papers/linz/fixtures.h"
#include "tests/support/support.h"

#include <png.h>
#include <unistd.h>

#define ESRI_HEADER "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 2.5\nNODATA_value -9999\n"
#define MOVING_AI_HEADER "type octile\nheight 2\nwidth 3\nmap\n"

static void assert_reads_as(const char *path, Legend legend, const char *rows)
{
    MapFile map;
    Fault fault;
    cr_assert(map_read(path, legend, &map, &fault), "%s", fault.text);
    Raster expected = drawn(rows);
    cr_assert(map.raster.width == expected.width && map.raster.height == expected.height);
    cr_assert_arr_eq(map.raster.bits, expected.bits,
                     expected.row_words * (size_t)expected.height * sizeof(uint64_t));
    raster_free(&expected);
    raster_free(&map.raster);
}

static void assert_fault(const char *path, const char *cause)
{
    MapFile map;
    Fault fault;
    cr_assert_not(map_read(path, (Legend){0}, &map, &fault));
    ASSERT_CONTAINS(fault.text, cause);
    ASSERT_CONTAINS(fault.text, path);
}

Test(map_file, text_grids_as_people_save_them)
{
    const char *const files[] = {
        ESRI_HEADER "1 0 4\n-9999 0.5 0\n",
        ESRI_HEADER "1 0\n4 nan\n\n0.5 0",
        ESRI_HEADER "1,0,4\n-9999,0.5,0\n",
        "\xef\xbb\xbfNCOLS\t3\r\nNROWS\t2\r\nCELLSIZE\t2,5\r\n\r\n1\t0\t4\r\n0\t0,5\t0\r\n",
        "\"ncols\";3\n\"\";\"\"\n\"nrows\";2\n1;0;4\n0;1;0\n",
        "ncols;3;\nnrows;2;\n1;0;4\n0;0,5;0\n",
        "ncols 3\nnrows 2\n1 0 4\n-9999 1 0\n",
        MOVING_AI_HEADER ".@G\nTSW\n",
        "type octile\r\nheight 2\r\nwidth 3\r\nmap\r\n.@.\r\n@.@",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        assert_reads_as(scratch_file("grid", files[i]), (Legend){0}, ".#.\n#.#\n");
    assert_reads_as(scratch_file("grid", files[0]), (Legend){true, 1, true}, "#.#\n#..\n");
}

Test(map_file, bad_grids_name_the_cause)
{
    const char *const cases[][2] = {
        {ESRI_HEADER "1 0 4\n1 1", "cut short after 1 of 2 rows"},
        {ESRI_HEADER "1 0 4\n1 1 1 1\n", ":8: more values"},
        {ESRI_HEADER "1 0 4\n1 x 1\n", ":8: 'x' is not a number"},
        {"ncols 3\n1 1 1\n", "whole numbers for ncols and nrows"},
        {"ncols three\n", ":1: ncols needs a number"},
        {"ncols 60000\nnrows 60000\n", "at most 1000 million"},
        {MOVING_AI_HEADER "...\n..", ":6: cut short"},
        {MOVING_AI_HEADER "...\n.x.\n", ":6: character 2"},
        {"", "is empty"},
        {"<osm/>", "not a PNG"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_fault(scratch_file("grid", cases[i][0]), cases[i][1]);
}

Test(map_file, a_grid_of_counts_is_read_whole_or_refused)
{
    GridValues grid;
    Fault fault;
    char saved[] = "ncols;3\nnrows;2\nxllcenter;10\nyllcenter;20\ndx;2\ndy;4\n1,5;-9999;1300\n0;nan;7\n";
    cr_assert(map_parse_values(saved, "grid", &grid, &fault), "%s", fault.text);
    cr_assert_arr_eq(keep(grid.values), ((double[]){1.5, 0, 1300, 0, 0, 7}), 6 * sizeof(double));
    cr_assert(grid.placed && grid.left == 9 && grid.top == 26 && grid.cell_height == 4);

    const char *const cases[][2] = {{ESRI_HEADER "1 0 4\n1 1", "cut short"},
                                    {"ncols 30000\nnrows 30000\n1 1\n", "cut short"},
                                    {ESRI_HEADER "1 0 4\n1 1 1 1", ":8: more values"},
                                    {ESRI_HEADER "1 0 4\n1 n/a 1", ":8: 'n/a' is not a number"},
                                    {ESRI_HEADER "1 0 4\n1 1,300 1", ":8: '1,300' is not a number"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_not(map_parse_values(keep(string_copy(cases[i][0])), "grid", &grid, &fault));
        ASSERT_CONTAINS(fault.text, cases[i][1]);
    }
}

static const char *png_of(int colour, int depth, int interlace, const uint8_t *rows, size_t row_bytes)
{
    const char *path = scratch("picture.png");
    FILE *file = fopen(path, "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_IHDR(png, info, 3, 2, depth, colour, interlace, 0, 0);
    if (colour == PNG_COLOR_TYPE_PALETTE)
        png_set_PLTE(png, info, (png_color[]){{0, 200, 0}, {0, 0, 0}}, 2);
    png_write_info(png, info);
    png_write_image(png, (png_bytep[]){(png_bytep)rows, (png_bytep)rows + row_bytes});
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    fclose(file);
    return path;
}

Test(map_file, png_of_every_kind)
{
    const char *cells = ".#.\n#.#\n";
    for (int interlace = 0; interlace <= 1; interlace++) {
        assert_reads_as(png_of(PNG_COLOR_TYPE_GRAY, 1, interlace, (uint8_t[]){0xbf, 0x5f}, 1), (Legend){0},
                        cells);
        assert_reads_as(
            png_of(PNG_COLOR_TYPE_GRAY, 16, interlace, (uint8_t[]){0, 1, 0, 0, 1, 0, 0, 0, 9, 9, 0, 0}, 6),
            (Legend){0}, cells);
        assert_reads_as(png_of(PNG_COLOR_TYPE_PALETTE, 8, interlace, (uint8_t[]){0, 1, 0, 1, 0, 1}, 3),
                        (Legend){0}, cells);
        assert_reads_as(
            png_of(PNG_COLOR_TYPE_GA, 8, interlace, (uint8_t[]){1, 9, 9, 0, 1, 9, 0, 9, 1, 9, 0, 9}, 6),
            (Legend){0}, cells);
        assert_reads_as(
            png_of(PNG_COLOR_TYPE_RGB, 8, interlace, (uint8_t[18]){0, 0, 1, [6] = 1, [13] = 1}, 9),
            (Legend){0}, cells);
    }
}

Test(map_file, a_written_map_keeps_its_cells_and_place_and_is_refused_when_cut)
{
    Georeference written = {1.25, true, true, .degrees = {179.9, -17, 180.1, -16.8}};
    for (int i = 0; i < LATTICE; i++)
        for (int j = 0; j < LATTICE; j++) {
            written.column[i][j] = 10 * j + 0.5;
            written.row[i][j] = 40.5 - 10 * i;
        }
    Raster cells = tangle(128, 50, 1);
    const char *path = scratch("map.png");
    FILE *file = fopen(path, "wb");
    map_write_png(file, &cells, &written);
    const long size = ftell(file);
    fclose(file);

    MapFile map;
    Fault fault;
    Cell cell;
    cr_assert(map_read(path, (Legend){0}, &map, &fault), "%s", fault.text);
    cr_assert_arr_eq(map.raster.bits, cells.bits, cells.row_words * 50 * sizeof(uint64_t));
    cr_assert(georeference_locate(&map.georeference, -16.83, -179.94, &cell) && cell.x == 32 && cell.y == 6);
    cr_assert_not(georeference_locate(&map.georeference, -16.83, 179.8, &cell));
    for (long left = size - 1; left > 4; left = left * 2 / 3) {
        cr_assert_eq(truncate(path, left), 0);
        assert_fault(path, "cut short");
    }
    raster_free(&map.raster);
    raster_free(&cells);
}

Test(map_file, the_stored_projection_has_a_version)
{
    Georeference read;
    Fault fault;
    cr_assert(georeference_parse("1,2.5,0", &read, &fault) && read.cell_metres == 2.5 && !read.on_earth);
    cr_assert_not(georeference_parse("2,anything", &read, &fault));
    ASSERT_CONTAINS(fault.text, "later version");
    cr_assert_not(georeference_parse("1,2.5,0,7", &read, &fault));
    cr_assert_not(georeference_parse("1,-2.5,0", &read, &fault));
}
