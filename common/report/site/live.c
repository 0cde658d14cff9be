#include "common/report/site/live.h"

#include "common/memory.h"
#include "common/report/html.h"
#include "common/report/site/prose.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Frees the path. */
static bool is_there(char *path)
{
    const bool found = access(path, F_OK) == 0;
    free(path);
    return found;
}

static char *source_of(const Page *page)
{
    return string_format("papers/%s/live/%s.c", page->paper, page->name);
}

static bool was_made(const Page *page, const char *extension)
{
    return is_there(
        string_format("%s/figures/live/%s/%s.%s", page->root, page->paper, page->name, extension));
}

bool live_exists(const Page *page)
{
    return page->values && was_made(page, "svg") && is_there(source_of(page));
}

static void write_what_is_missing(FILE *out, const Page *page)
{
    Fault fault;
    char *path = string_format("%s/figures/live/missing.txt", page->root),
         *missing = text_read(path, 1024, &fault);
    html(out, "<p class=\"live-notice\">This is a still picture. To run here, the model must be compiled to "
              "WebAssembly");
    if (missing && !text_starts_with(missing, "nothing"))
        html(out, ", and these packages were missing: <code>%s</code>", text_trim(missing));
    html(out, ". Run <code>make setup %s</code> to install them and compile it.</p>\n", page->goal);
    free(missing);
    free(path);
}

void live_write(const Sheet *sheet, const Page *page)
{
    FILE *out = sheet->out;
    const char *way_up = sheet->up;
    if (!live_exists(page))
        return;
    const bool runs = was_made(page, "wasm.js");
    char *source = source_of(page), *code = suite_read_source(source);
    char *stem = string_format("%slive/%s/%s", way_up, page->paper, page->name);
    if (!text_starts_with(code, "/** # "))
        fail_input("%s:1: the file must open with '/** # ' and its title", source);
    const char *heading = code + strlen("/** # ");
    char *title = string_format("%.*s", (int)strcspn(heading, "\n"), heading);

    html(out,
         "<section class=\"live\" id=\"live\">\n<link rel=\"stylesheet\" "
         "href=\"%slive/live.css\">\n<h2>%s</h2>\n"
         "<figure>\n<div class=\"live-holder\"><img src=\"%s.svg\" alt=\"A still of the live figure: %s\">\n",
         way_up, title, stem, title);
    if (runs)
        html(out, "<noscript><p class=\"live-notice\">This is a still picture: the model needs JavaScript to "
                  "run.</p></noscript>\n");
    else
        write_what_is_missing(out, page);
    html(out, "</div>\n<figcaption>");
    prose_write_comment(sheet, page, code + strcspn(code, "\n"));
    if (page->variant || page->other_input)
        html(out, "<p class=\"live-notice\">The curves are from this run, which had other options or input. "
                  "The live model keeps the defaults, so its results need not lie on these curves.</p>\n");
    if (runs)
        html(out,
             "<p>What runs here is the C code in <code>papers/%s/model/</code> that made the figure, "
             "compiled to WebAssembly.</p>\n",
             page->paper);
    html(out, "</figcaption>\n</figure>\n");
    if (runs)
        html(out,
             "<script defer src=\"%slive/live.js\"></script>\n<script defer src=\"%s.js\"></script>\n"
             "<script defer src=\"%s.wasm.js\"></script>\n",
             way_up, stem, stem);
    html(out, "</section>\n");
    free(title);
    free(stem);
    free(code);
    free(source);
}
