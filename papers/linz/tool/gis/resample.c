/* Every cell that holds some street starts as walkable. Then cells are taken away, the emptiest first, until
 * the area is the source's. A cell stays if a street runs through it that would otherwise break. */
#include "papers/linz/tool/gis/resample.h"

#include "common/memory.h"

#include <gdal_alg.h>
#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>

enum { MOST_SAMPLES = 64, RANKS_OF_COVER = 256, AROUND = 8, WHOLE = 1 << AROUND, ROUNDS = 2 };

/* A fuller cell is never taken away, so wide streets do not pay for the thin ones. */
static const double FULLEST = 0.7;

/* Clockwise from the north, so the even ones are the sides. */
static const Cell STEPS[AROUND] = {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}};

/* A cell of the canvas among those of the source: its top left corner, and its two sides. */
typedef struct {
    Point corner, across, down;
} Footprint;

/* A square of points in a cell, with a bit for each that is walkable. */
typedef struct {
    uint64_t rows[MOST_SAMPLES];
} Samples;

typedef struct {
    const Raster *source;
    void *transformer;
    int samples; /* a side */
    Raster result;
    uint16_t *shut; /* for each cell, its openness with the bits turned over, so that a full one has 0 */
    Cell *doubtful[RANKS_OF_COVER];
    size_t counts[RANKS_OF_COVER];
    double area;
} Resampling;

static Footprint footprint_of(Point corner, Point right, Point below)
{
    return (Footprint){
        corner, {right.x - corner.x, right.y - corner.y}, {below.x - corner.x, below.y - corner.y}};
}

static bool walkable_in(const Raster *source, const Footprint *cell, double across, double down)
{
    const double x = cell->corner.x + across * cell->across.x + down * cell->down.x;
    const double y = cell->corner.y + across * cell->across.y + down * cell->down.y;
    return x >= 0 && y >= 0 && x < source->width && y < source->height && raster_at(source, (int)x, (int)y);
}

/* Returns the share that is walkable. The square is a little askew, so that a straight edge meets the points
 * one at a time. */
static double take_samples(const Resampling *work, const Footprint *cell, Samples *samples)
{
    const int side = work->samples;
    const double step = 1.0 / side;
    int found = 0;
    for (int row = 0; row < side; row++) {
        samples->rows[row] = 0;
        for (int column = 0; column < side; column++)
            samples->rows[row] |=
                (uint64_t)walkable_in(work->source, cell, (column + (row + 0.5) * step) * step,
                                      (row + 1 - (column + 0.5) * step) * step)
                << column;
        found += __builtin_popcountll(samples->rows[row]);
    }
    return (double)found / (side * side);
}

/* Moves a connected piece of the samples into `piece`; false if there are none left. */
static bool take_piece(Samples *samples, int side, Samples *piece)
{
    int first = 0;
    while (first < side && !samples->rows[first])
        first++;
    for (int row = 0; row < side; row++)
        piece->rows[row] = row == first ? samples->rows[row] & -samples->rows[row] : 0;
    for (bool grown = first < side; grown;) {
        grown = false;
        for (int row = first; row < side; row++) {
            const uint64_t near = piece->rows[row] | (row > 0 ? piece->rows[row - 1] : 0) |
                                  (row + 1 < side ? piece->rows[row + 1] : 0);
            const uint64_t more = (near | near << 1 | near >> 1) & samples->rows[row];
            piece->rows[row] |= more;
            samples->rows[row] &= ~more;
            grown |= more != 0;
        }
    }
    return first < side;
}

/* A bit for each of STEPS that leads out of the piece. A corner is a quarter of the cell wide, since a street
 * that passes near it may slip between the samples of the cells beside it. */
static unsigned borders_of(const Samples *piece, int side)
{
    const int corner = side / 4;
    unsigned borders = 0;
    for (int i = 0; i < AROUND; i++) {
        const int depth = i % 2 ? corner : 1, x = STEPS[i].x, y = STEPS[i].y;
        const uint64_t columns =
            x == 0 ? UINT64_MAX : ((UINT64_C(1) << depth) - 1) << (x < 0 ? 0 : side - depth);
        for (int row = y > 0 ? side - depth : 0; row < (y < 0 ? depth : side); row++)
            borders |= (unsigned)((piece->rows[row] & columns) != 0) << i;
    }
    return borders;
}

/* Its borders, and WHOLE if it is one piece. */
static unsigned openness(Samples *samples, int side)
{
    const unsigned borders = borders_of(samples, side);
    Samples piece;
    take_piece(samples, side, &piece);
    return take_piece(samples, side, &piece) ? borders : borders | WHOLE;
}

/* The source's cells under `length` cells of a row, from this one on. */
static Box box_under(const Footprint *cell, int length)
{
    const Point a = {length * cell->across.x, length * cell->across.y}, d = cell->down;
    const Point c = cell->corner;
    return extent_cells(
        (Extent){c.x + GSL_MIN(a.x, 0) + GSL_MIN(d.x, 0), c.y + GSL_MIN(a.y, 0) + GSL_MIN(d.y, 0),
                 c.x + GSL_MAX(a.x, 0) + GSL_MAX(d.x, 0), c.y + GSL_MAX(a.y, 0) + GSL_MAX(d.y, 0)},
        0);
}

/* Halves a part of a row until the source under it is all of a kind, or it is one cell. */
static void measure(Resampling *work, Footprint cell, int x, int y, int length)
{
    const Box under = box_under(&cell, length);
    const int64_t walkable = raster_count(work->source, under);
    if (walkable == (int64_t)under.width * under.height) {
        raster_fill(&work->result, y, x, x + length, true);
        work->area += length;
    } else if (walkable > 0 && length > 1) {
        const int half = length / 2;
        measure(work, cell, x, y, half);
        cell.corner = (Point){cell.corner.x + half * cell.across.x, cell.corner.y + half * cell.across.y};
        measure(work, cell, x + half, y, length - half);
    } else if (walkable > 0) {
        Samples samples;
        const double cover = take_samples(work, &cell, &samples);
        /* The middle decides between equals, which keeps a straight edge straight. */
        const int rank =
            2 * (int)(cover * (RANKS_OF_COVER - 2) / 2) + walkable_in(work->source, &cell, 0.501, 0.501);
        work->area += cover;
        work->shut[(size_t)y * (size_t)work->result.width + (size_t)x] =
            (uint16_t)~openness(&samples, work->samples);
        if (cover > 0)
            raster_set(&work->result, x, y);
        if (cover > 0 && cover <= FULLEST)
            APPEND(work->doubtful[rank], work->counts[rank], (Cell){x, y});
    }
}

/* Of the first of `length` cells in a row, which is short enough to be straight in the source. */
static Footprint locate(const Resampling *work, int x, int y, int length)
{
    double xs[] = {x, x + length, x}, ys[] = {y, y, y + 1}, zs[3] = {0};
    int done[3] = {0};
    GDALGenImgProjTransform(work->transformer, true, 3, xs, ys, zs, done);
    if (!done[0] || !done[1] || !done[2])
        return (Footprint){{-1, -1}};
    const Point corner = {xs[0], ys[0]};
    return footprint_of(corner, point_between(corner, (Point){xs[1], ys[1]}, 1.0 / length),
                        (Point){xs[2], ys[2]});
}

static unsigned open_borders(const Resampling *work, int x, int y)
{
    return raster_at(&work->result, x, y)
               ? ~(unsigned)work->shut[(size_t)y * (size_t)work->result.width + (size_t)x]
               : 0;
}

/* Splits the neighbours into which the cell's streets lead into groups whose own streets hang together
 * without it. Returns their number. */
static int groups_around(const Resampling *work, Cell cell, unsigned groups[AROUND])
{
    unsigned open[AROUND];
    bool linked[AROUND]; /* to the one before */
    int first = 0, count = 0;
    for (int i = 0; i < AROUND; i++)
        open[i] = open_borders(work, cell.x + STEPS[i].x, cell.y + STEPS[i].y);
    for (int i = 0; i < AROUND; i++) {
        const int onwards = (i + 2) / 2 * 2 % AROUND, back = (onwards + AROUND / 2) % AROUND;
        const unsigned before = open[(i + AROUND - 1) % AROUND];
        linked[i] = (before >> onwards & open[i] >> back & 1) && (before & open[i] & WHOLE);
        first = linked[i] ? first : i;
    }
    const unsigned own = open_borders(work, cell.x, cell.y);
    unsigned group = 0;
    for (int turn = 0; turn < AROUND; turn++) {
        const int i = (first + turn) % AROUND;
        group |= open[i] ? 1u << i : 0;
        if (turn + 1 == AROUND || !linked[(i + 1) % AROUND]) {
            groups[count] = group;
            count += (group & own) != 0;
            group = 0;
        }
    }
    return count;
}

/* Whether a street in the cell joins two groups, or leads straight on from its only neighbour. */
static bool is_needed(const Resampling *work, Cell cell)
{
    unsigned groups[AROUND];
    int count = groups_around(work, cell, groups);
    const unsigned sides = count == 1 && groups[0] & 0x55 ? groups[0] & 0x55 : count == 1 ? groups[0] : 0;
    if (__builtin_popcount(sides) == 1)
        groups[count++] = (sides << AROUND / 2 | sides >> AROUND / 2) & 0xff;
    if (count < 2)
        return false;
    const Footprint footprint = locate(work, cell.x, cell.y, 1);
    Samples samples, piece;
    take_samples(work, &footprint, &samples);
    while (take_piece(&samples, work->samples, &piece)) {
        const unsigned borders = borders_of(&piece, work->samples);
        int met = 0;
        for (int i = 0; i < count; i++)
            met += (groups[i] & borders) != 0;
        if (met > 1)
            return true;
    }
    return false;
}

Raster resample(const Raster *source, const Location *location, const Canvas *canvas, double ratio,
                double *area)
{
    Resampling work = {source, location_transformer(location, canvas),
                       (int)fmin(fmax(ceil(3 * ratio), 6), MOST_SAMPLES),
                       raster_new(canvas->columns, canvas->rows),
                       NEW(uint16_t, (size_t)canvas->columns * (size_t)canvas->rows)};
    const int straight = location->point_count ? 8 : (int)fmin(fmax(256 / canvas->cell, 1), 256);
    for (int y = 0; y < canvas->rows; y++)
        for (int x = 0; x < canvas->columns; x += straight) {
            const int length = GSL_MIN(straight, canvas->columns - x);
            measure(&work, locate(&work, x, y, length), x, y, length);
        }
    int64_t surplus =
        raster_count(&work.result, raster_box(&work.result)) - (int64_t)fmax(round(work.area), 1);
    for (int round = 0; round < ROUNDS; round++)
        for (int rank = 0; rank < RANKS_OF_COVER; rank++)
            for (size_t i = 0; surplus > 0 && i < work.counts[rank]; i++) {
                const Cell cell = work.doubtful[rank][i];
                if (raster_at(&work.result, cell.x, cell.y) && !is_needed(&work, cell)) {
                    raster_fill(&work.result, cell.y, cell.x, cell.x + 1, false);
                    surplus--;
                }
            }
    for (int rank = 0; rank < RANKS_OF_COVER; rank++)
        free(work.doubtful[rank]);
    free(work.shut);
    GDALDestroyGenImgProjTransformer(work.transformer);
    *area = work.area;
    return work.result;
}
