#include "common/report/site/site.h"

#include "common/embed.h"
#include "common/memory.h"
#include "common/output.h"
#include "common/report/html.h"
#include "common/text.h"
#include "common/version.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

EMBED_TEXT(site_style, "common/report/site/style.css");
EMBED_TEXT(site_script, "common/report/site/script.js");

static FILE *open_address(const Site *site, const char *address)
{
    char *path = string_format("%s/%s", site->folder, address), *last = strrchr(path, '/');
    *last = '\0';
    output_make_folder(path);
    *last = '/';
    FILE *out = output_open(path);
    free(path);
    return out;
}

void site_copy(const Site *site, const char *path, const char *address)
{
    FILE *in = fopen(path, "rb");
    if (!in)
        fail_input("%s: %s", path, strerror(errno));
    FILE *out = open_address(site, address);
    char block[1 << 14];
    for (size_t size = 0; (size = fread(block, 1, sizeof block, in)) > 0;)
        fwrite(block, 1, size, out);
    if (ferror(in))
        fail_run("%s: %s", path, strerror(errno));
    fclose(in);
    output_close(out);
}

void site_write_assets(const Site *site)
{
    const char *const assets[][2] = {{"report.css", site_style}, {"report.js", site_script}};
    for (size_t i = 0; i < COUNT_OF(assets); i++) {
        FILE *out = open_address(site, assets[i][0]);
        fputs(assets[i][1], out);
        output_close(out);
    }
}

Sheet *sheet_open(const Site *site, const Paper *paper, char *address)
{
    Sheet *sheet = NEW(Sheet, 1);
    *sheet = (Sheet){.site = site,
                     .paper = paper,
                     .up = strchr(address, '/') ? "../" : "",
                     .data = site->published ? "data/" : "../data/",
                     .address = address};
    sheet->out = text_stream(&sheet->body, &sheet->size);
    return sheet;
}

static void write_head(FILE *out, const Sheet *sheet, const char *title)
{
    const char *up = sheet->up;
    html(out,
         "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
         "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>%s · "
         "Throng</title>\n"
         "<link rel=\"icon\" href=\"data:,\">\n<link rel=\"stylesheet\" href=\"%sreport.css\">\n",
         title, up);
    char *katex = string_format("%s/katex/katex.min.js", sheet->site->folder);
    if (strstr(sheet->body, "class=\"math") && access(katex, F_OK) == 0)
        html(out,
             "<link rel=\"stylesheet\" href=\"%skatex/katex.min.css\">\n"
             "<script defer src=\"%skatex/katex.min.js\"></script>\n",
             up, up);
    free(katex);
    html(out, "<script defer src=\"%sreport.js\"></script>\n", up);
}

static void write_navigation(FILE *out, const Sheet *sheet)
{
    const char *up = sheet->up;
    html(out, "<nav class=\"top\" aria-label=\"Site\"><a class=\"home\" href=\"%sindex.html\">Throng</a>\n",
         up);
    if (sheet->paper)
        html(out, "<a class=\"here\" href=\"index.html\">%s</a>\n", sheet->paper->title);
    html(out, "<a class=\"apart\" href=\"%sclaims.html\">All claims</a>\n", up);
    if (access("REPRODUCE.md", F_OK) == 0)
        html(out, "<a href=\"%sreproduce.html\">Reproduce</a>\n", up);
    html(out, "</nav>\n");
}

static void write_footer(FILE *out, const Sheet *sheet)
{
    const Suite *suite = sheet->site->suite;
    html(out, "<footer><nav aria-label=\"Sources\">\n");
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        html(out, "<a href=\"%s%s/index.html\">%s</a>\n", sheet->up, paper->name, paper->title);
    html(out, "</nav><p>Made by Throng %s at the %s.</p></footer>\n", THRONG_VERSION,
         suite->paper_scale ? "published scale"
                            : "quick scale, with fewer and shorter runs than the published scale");
}

void sheet_close(Sheet *sheet, const char *title)
{
    fclose(sheet->out);
    FILE *out = open_address(sheet->site, sheet->address);
    write_head(out, sheet, title);
    write_navigation(out, sheet);
    fprintf(out, "<main>\n%s</main>\n", sheet->body);
    write_footer(out, sheet);
    fputs("</html>\n", out);
    output_close(out);
    free(sheet->body);
    free(sheet->address);
    free(sheet);
}
