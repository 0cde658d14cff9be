#include "papers/pedestrians/tool/commands.h"

#include "common/memory.h"
#include "common/output.h"
#include "common/table.h"
#include "papers/pedestrians/tool/trajectory.h"
#include "papers/pedestrians/tool/wkt.h"

#include <limits.h>
#include <stdlib.h>

static const char USAGE[] =
    "Usage: throng-escape measure TRAJECTORY [--line WKT] [--area WKT] [OPTION]...\n"
    "Measures the flow across a line, and the density and speed in an area, in a file of 'id frame x y'.\n"
    "Prints people, crossings, flow (1/s), density (1/m^2) and speed (m/s).\n" EXAMPLE_PLACE;
static const char EXAMPLE[] = "throng-escape room.wkt --exit 'LINESTRING (15 7, 15 8)' --people 200 --speed "
                              "1.5 --trajectory paths.txt\n"
                              "  throng-escape measure paths.txt --line 'LINESTRING (14.5 0, 14.5 15)' \\\n"
                              "    --area 'POLYGON ((12 6, 14 6, 14 9, 12 9, 12 6))' --from 200 --to 800";

static Passage measure_line(const Tracks *tracks, const char *text)
{
    Fault fault;
    GEOSGeometry *geometry = wkt_from_option("--line", text, 1, &fault);
    if (!geometry)
        fail_input("%s", fault.text);
    const Segments segments = geometry_segments(geometry);
    if (segments.count != 1)
        fail_input("--line must be a LINESTRING of two points");
    const Passage passage = tracks_passage(tracks, segments.items[0]);
    if (isnan(passage.flow))
        notify("only %zu people cross the line, too few for a flow. The line must be in metres, and the "
               "paths must go on beyond it. Those of throng-escape end just before the exit",
               passage.crossings);
    free(segments.items);
    GEOSGeom_destroy(geometry);
    return passage;
}

static Occupancy measure_area(const Tracks *tracks, const char *text, int from, int to)
{
    int first = INT_MAX, last = INT_MIN;
    for (const Sample *sample = tracks->samples; sample < tracks->samples + tracks->count; sample++) {
        first = sample->frame < first ? sample->frame : first;
        last = sample->frame > last ? sample->frame : last;
    }
    if (from > to || from > last || to < first)
        fail_input("--from and --to leave no frame: the file has frames %d to %d", first, last);
    Fault fault;
    const Segments edges = wkt_outline("--area", text, 1, &fault);
    if (edges.count == 0)
        fail_input("%s", fault.text);
    const Occupancy occupancy = tracks_occupancy(tracks, (Area){edges.items, edges.count},
                                                 from > first ? from : first, to < last ? to : last);
    if (occupancy.density == 0)
        notify("nobody is in the area in those frames. The area must be in metres");
    free(edges.items);
    return occupancy;
}

int measure_command(Options *options)
{
    const char *line =
        option_text(options, "line", "WKT", NULL,
                    "a line of two points, m. The flow is that between the crossings at 10% and 90% of all");
    const char *area = option_text(options, "area", "WKT", NULL, "a polygon, m, for the density and speed");
    const int from =
        option_int(options, "from", 0, -INT_MAX, INT_MAX, "the first frame that counts for the area");
    const int to = option_int(options, "to", 0, -INT_MAX, INT_MAX, "the last, if it is not the file's last");
    const double frame_rate = option_real(options, "fps", 0, LEAST_FRAME_RATE, MOST_FRAME_RATE,
                                          "frames per second; 0 takes the rate that the file states");
    const int unit = option_choice(options, "unit", "stated|" UNITS, "of the file's coordinates");
    const char *path = option_operand(options, "TRAJECTORY");
    options_close(options, USAGE, EXAMPLE);
    if (!line && !area)
        fail_input("there is nothing to measure: give --line, --area or both");

    Fault fault;
    const Tracks tracks = trajectory_read(path, frame_rate, unit ? UNIT_SCALES[unit - 1] : 0, &fault);
    if (tracks.count == 0)
        fail_input("%s", fault.text);
    const Passage passage = line ? measure_line(&tracks, line) : (Passage){0, NAN};
    const Occupancy occupancy =
        area ? measure_area(&tracks, area, option_given(options, "from") ? from : INT_MIN,
                            option_given(options, "to") ? to : INT_MAX)
             : (Occupancy){NAN, NAN};
    Table *table = table_open(output_open(NULL), "people,crossings,flow,density,speed");
    TABLE_ROW(table, (double)tracks_people(&tracks), line ? (double)passage.crossings : NAN, passage.flow,
              occupancy.density, occupancy.speed);
    table_close(table);
    free(tracks.samples);
    return 0;
}
