#include "builtin/chart.h"

#include "base/memory.h"

enum { USUAL_COLUMNS = 80, LEAST_COLUMNS = 20, MOST_COLUMNS = 240, LEAST_WIDTH = 8 };
enum { LEAST_ROWS = 10, MOST_ROWS = 20, LABEL_GAP = 3, BRAILLE = 0x2800 };

typedef struct {
    int across, down; /* dots in a character */
    const char *upright, *left_tick, *corner, *level, *bottom_tick, *zero;
    const char *marks; /* one for each curve */
} Style;

static const Style braille = {2, 4, "│", "┤", "└", "─", "┬", "·", "123456789"};
static const Style ascii = {1, 1, "|", "+", "+", "-", "+", ".", "*ox#@%&=~"};

typedef struct {
    uint8_t dots;
    char mark; /* shown in place of the dots */
} Cell;

/* Each tick of the upright axis lies on a row, which is `rows_per_step` from the next. */
typedef struct {
    Context *cx;
    const Chart *chart;
    const Style *style;
    Axis upright;
    int rows_per_step, margin, width, height;
    Cell *cells;
} Canvas;

typedef struct {
    int x, y;
} Dot;

int chart_columns(const Format *format)
{
    return format->columns ? MIN_OF(MAX_OF(format->columns, LEAST_COLUMNS), MOST_COLUMNS)
                           : USUAL_COLUMNS;
}

static int dot_across(const Canvas *canvas, double x)
{
    const Extent all = canvas->chart->x;
    const double share = MIN_OF(MAX_OF((x - all.low) / (all.high - all.low), 0), 1);
    return (int)(share * (canvas->width * canvas->style->across - 1) + 0.5);
}

/* A point beyond the top or the bottom gives a dot just outside. */
static Dot dot_of(const Canvas *canvas, const Point *point)
{
    const int down = canvas->style->down, centre = down / 2;
    const double steps = (double)canvas->upright.last - point->y / canvas->upright.step;
    const double y = steps * canvas->rows_per_step * down + centre + 0.5;
    return (Dot){dot_across(canvas, point->x), y < 0 ? -1 : (int)MIN_OF(y, canvas->height * down)};
}

static Cell *cell_of(const Canvas *canvas, Dot dot)
{
    const Style *style = canvas->style;
    return dot.y < 0 || dot.y >= canvas->height * style->down
               ? NULL
               : &canvas->cells[dot.y / style->down * canvas->width + dot.x / style->across];
}

static void set_dot(const Canvas *canvas, Dot dot, size_t curve)
{
    static const uint8_t bits[2][4] = {{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}};
    Cell *cell = cell_of(canvas, dot);
    if (cell && canvas->style == &ascii)
        cell->mark = ascii.marks[curve];
    else if (cell)
        cell->dots |= bits[dot.x % 2][dot.y % 4];
}

static int part_way(int from, int to, int step, int steps)
{
    return (2 * (from * (steps - step) + to * step) + 3 * steps) / (2 * steps) - 1;
}

static void draw_curve(const Canvas *canvas, size_t index)
{
    const Curve *curve = &canvas->chart->curves[index];
    Dot from = {0};
    for (const Point *point = curve->points; point < curve->points + curve->count; point++) {
        if (!point->defined)
            continue;
        const Dot to = dot_of(canvas, point);
        const int steps = point->joined ? MAX_OF(abs(to.x - from.x), abs(to.y - from.y)) : 0;
        for (int k = 1; k < steps; k++)
            set_dot(canvas,
                    (Dot){part_way(from.x, to.x, k, steps), part_way(from.y, to.y, k, steps)},
                    index);
        set_dot(canvas, to, index);
        from = to;
    }
}

static bool is_shared(const Canvas *canvas, size_t index, size_t at, const Cell *cell)
{
    for (size_t i = 0; i < canvas->chart->count; i++) {
        const Curve *other = &canvas->chart->curves[i];
        if (i != index && at < other->count && other->points[at].defined &&
            cell_of(canvas, dot_of(canvas, &other->points[at])) == cell)
            return true;
    }
    return false;
}

/* Dots look alike, so a curve carries its number, if possible where it runs alone. */
static void number_curve(const Canvas *canvas, size_t index)
{
    const Curve *curve = &canvas->chart->curves[index];
    const size_t start = curve->count * (2 * index + 1) / (2 * canvas->chart->count);
    for (size_t tried = 0; tried < 2 * curve->count; tried++) {
        const size_t at = (start + tried) % curve->count;
        const Point *point = &curve->points[at];
        Cell *cell = point->defined ? cell_of(canvas, dot_of(canvas, point)) : NULL;
        if (cell && !cell->mark && (tried >= curve->count || !is_shared(canvas, index, at, cell))) {
            cell->mark = braille.marks[index];
            return;
        }
    }
}

static void end_line(Buffer *out)
{
    while (out->bytes[out->length - 1] == ' ')
        out->length--;
    buffer_put(out, '\n');
}

static void write_row(const Canvas *canvas, Buffer *out, int row)
{
    const Axis *axis = &canvas->upright;
    const bool has_tick = row % canvas->rows_per_step == 0;
    const int64_t tick = axis->last - row / canvas->rows_per_step;
    buffer_printf(out, "%*s %s", canvas->margin,
                  has_tick ? axis_label(canvas->cx, axis, tick).text : "",
                  has_tick ? canvas->style->left_tick : canvas->style->upright);
    const bool is_zero = has_tick && tick == 0 && axis->first < 0 && axis->last > 0;
    for (int column = 0; column < canvas->width; column++) {
        const Cell cell = canvas->cells[row * canvas->width + column];
        if (cell.mark || cell.dots)
            text_encode(out, cell.mark ? (uint32_t)cell.mark : (uint32_t)BRAILLE + cell.dots);
        else
            buffer_add(out, is_zero && column % 2 ? canvas->style->zero : " ");
    }
    end_line(out);
}

static int widest_label(Context *cx, const Axis *axis)
{
    int widest = 0;
    for (int64_t tick = axis->first; tick <= axis->last; tick++) {
        const int length = axis_label(cx, axis, tick).length;
        widest = MAX_OF(widest, length);
    }
    return widest;
}

/* The shortest step that leaves room between labels, or else the longest that leaves two. */
static Axis choose_level_axis(const Canvas *canvas)
{
    const Extent all = canvas->chart->x;
    const double column = (all.high - all.low) / (canvas->width - 1);
    Axis axis = axis_within(all, canvas->chart->counts ? MAX_OF(column, 1) : column);
    while (axis.step / column < MAX_OF(widest_label(canvas->cx, &axis), 3) + LABEL_GAP) {
        const Axis longer = axis_within(all, axis.step * 1.5);
        if (longer.last <= longer.first)
            break;
        axis = longer;
    }
    return axis;
}

static void write_level_axis(const Canvas *canvas, Buffer *out)
{
    const Axis axis = choose_level_axis(canvas);
    const int left = canvas->margin + 2;
    Buffer labels = {0};
    buffer_printf(out, "%*s %s", canvas->margin, "", canvas->style->corner);
    int64_t tick = axis.first;
    for (int column = 0; column < canvas->width; column++) {
        const bool has_tick =
            tick <= axis.last &&
            dot_across(canvas, (double)tick * axis.step) / canvas->style->across <= column;
        buffer_add(out, has_tick ? canvas->style->bottom_tick : canvas->style->level);
        if (!has_tick)
            continue;
        const Label label = axis_label(canvas->cx, &axis, tick++);
        const int start = MIN_OF(column - label.length / 2, canvas->width - label.length) + left;
        if (start > (int)labels.length)
            buffer_printf(&labels, "%*s", start + label.length - (int)labels.length, label.text);
    }
    buffer_printf(out, "\n%s\n", buffer_text(&labels));
    buffer_free(&labels);
}

static void write_key(const Canvas *canvas, Buffer *out)
{
    for (size_t i = 0; i < canvas->chart->count; i++) {
        const char *name = canvas->chart->curves[i].name.text;
        buffer_printf(out, "%*s%c  ", canvas->margin + 2, "", canvas->style->marks[i]);
        for (int room = canvas->width - 3; *name && (room > 0 || (*name & 0xC0) == 0x80); name++) {
            room -= (*name & 0xC0) != 0x80;
            buffer_put(out, *name);
        }
        end_line(out);
    }
}

void chart_draw(Context *cx, Buffer *out, const Chart *chart, const Format *format)
{
    const int columns = chart_columns(format);
    const int rows = MIN_OF(MAX_OF(columns / 5, LEAST_ROWS), MOST_ROWS);
    Canvas canvas = {cx, chart, format->unicode ? &braille : &ascii,
                     .upright = axis_around(chart->y, rows / 2)};
    const int steps = (int)(canvas.upright.last - canvas.upright.first);
    canvas.rows_per_step = rows / steps;
    canvas.height = steps * canvas.rows_per_step + 1;
    canvas.margin = widest_label(cx, &canvas.upright);
    canvas.width = MAX_OF(columns - canvas.margin - 3, LEAST_WIDTH);
    canvas.cells = memory_zeroed((size_t)canvas.width * (size_t)canvas.height, sizeof(Cell));

    for (size_t i = 0; i < chart->count; i++)
        draw_curve(&canvas, i);
    for (size_t i = 0; format->unicode && chart->count > 1 && i < chart->count; i++)
        number_curve(&canvas, i);
    for (int row = 0; row < canvas.height; row++)
        write_row(&canvas, out, row);
    write_level_axis(&canvas, out);
    if (chart->count > 1)
        write_key(&canvas, out);
    free(canvas.cells);
}
