#include "common/report/html.h"

#include "common/text.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#ifndef WITHOUT_MARKDOWN
#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>
#endif

static void escape(FILE *out, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (strchr("<>&\"'", text[i]))
            fprintf(out, "&#%d;", text[i]);
        else
            fputc(text[i], out);
}

void html(FILE *out, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    for (const char *c = pattern; *c; c++) {
        if (*c != '%') {
            fputc(*c, out);
        } else if (*++c == 'd') {
            fprintf(out, "%d", va_arg(arguments, int));
        } else {
            const char *text = va_arg(arguments, const char *);
            escape(out, text, strlen(text));
        }
    }
    va_end(arguments);
}

#ifdef WITHOUT_MARKDOWN
/* Figures and verdicts do not wait for cmark-gfm: the prose is then shown as it was written. */
void html_linked_markdown(FILE *out, const char *markdown, int demote, const Linker *linker)
{
    (void)demote;
    (void)linker;
    html(out, "<p style=\"white-space: pre-wrap\">%s</p>\n", markdown);
}
#else
/* TeX goes into a span for report.js, with its punctuation hidden from the Markdown parser. */
static void write_equation(FILE *out, const char *start, const char *end, bool display)
{
    fprintf(out, "<span class=\"math%s\">", display ? " display" : "");
    for (const char *c = start; c < end; c++)
        if (ispunct((unsigned char)*c))
            fprintf(out, "&#%d;", *c);
        else
            fputc(*c == '\n' ? ' ' : *c, out);
    fputs("</span>", out);
}

static char *protect_equations(const char *markdown)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    for (const char *c = markdown; *c;) {
        const size_t fence = *c == '`' || *c == '$' ? strspn(c, (char[]){*c, '\0'}) : 0;
        const char *end = fence ? strchr(c + fence, *c) : NULL;
        while (end && strncmp(end, c, fence) != 0)
            end = strchr(end + 1, *c);
        const char *next = end ? end + fence : c + (*c == '\\' && c[1] ? 2 : 1);
        if (end && *c == '$')
            write_equation(out, c + fence, end, fence > 1);
        else
            fwrite(c, 1, (size_t)(next - c), out);
        c = next;
    }
    fclose(out);
    return text;
}

static void lead_link(cmark_node *node, const Linker *linker)
{
    const char *url = cmark_node_get_url(node);
    const bool outside = strstr(url, "://");
    if (outside && cmark_node_get_type(node) == CMARK_NODE_LINK)
        return;
    char *target = linker && !outside ? linker->link(linker->context, url) : NULL;
    if (target) {
        cmark_node_set_url(node, target);
    } else {
        while (cmark_node_first_child(node))
            cmark_node_insert_before(node, cmark_node_first_child(node));
        cmark_node_free(node);
    }
    free(target);
}

static void lead_name(cmark_node *code, const Linker *linker)
{
    char *target = linker->name(linker->context, cmark_node_get_literal(code));
    if (!target)
        return;
    cmark_node *link = cmark_node_new(CMARK_NODE_LINK);
    cmark_node_set_url(link, target);
    cmark_node_insert_before(code, link);
    cmark_node_append_child(link, code);
    free(target);
}

static void adapt(cmark_node *parent, int demote, const Linker *linker)
{
    for (cmark_node *node = cmark_node_first_child(parent), *next = NULL; node; node = next) {
        next = cmark_node_next(node);
        adapt(node, demote, linker);
        const cmark_node_type type = cmark_node_get_type(node);
        if (type == CMARK_NODE_HEADING)
            cmark_node_set_heading_level(node, cmark_node_get_heading_level(node) + demote);
        else if (type == CMARK_NODE_IMAGE || type == CMARK_NODE_LINK)
            lead_link(node, linker);
        else if (type == CMARK_NODE_CODE && linker && cmark_node_get_type(parent) != CMARK_NODE_LINK)
            lead_name(node, linker);
    }
}

/* A heading's words in lower case with hyphens, without its tags, entities and punctuation. */
static void write_id(FILE *out, const char *heading)
{
    for (const char *c = heading; *c && !text_starts_with(c, "</h"); c++) {
        const unsigned char letter = (unsigned char)*c;
        if (*c == '<' || *c == '&')
            c += strcspn(c, *c == '<' ? ">" : ";");
        else if (text_starts_with(c, "\u2019"))
            c += strlen("\u2019") - 1;
        else if (isalnum(letter) || letter > 127 || strchr(" -_", *c))
            fputc(*c == ' ' ? '-' : tolower(letter), out);
    }
}

/* Adds what cmark cannot: ids for headings, and a box in which a wide table scrolls. */
static void write_rendered(FILE *out, const char *rendered)
{
    for (const char *c = rendered; *c; c++) {
        if (text_starts_with(c, "<table>"))
            fputs("<div class=\"wide\">", out);
        if (*c == '>' && c >= rendered + 3 && text_starts_with(c - 3, "<h") &&
            isdigit((unsigned char)c[-1])) {
            fputs(" id=\"", out);
            write_id(out, c + 1);
            fputc('"', out);
        }
        fputc(*c, out);
        if (*c == '>' && c >= rendered + 7 && text_starts_with(c - 7, "</table>"))
            fputs("</div>", out);
    }
}

void html_linked_markdown(FILE *out, const char *markdown, int demote, const Linker *linker)
{
    const int settings = CMARK_OPT_UNSAFE | CMARK_OPT_SMART; /* UNSAFE lets the equations' spans through */
    cmark_gfm_core_extensions_ensure_registered();
    cmark_parser *parser = cmark_parser_new(settings);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    char *text = protect_equations(markdown);
    cmark_parser_feed(parser, text, strlen(text));
    cmark_node *document = cmark_parser_finish(parser);
    adapt(document, demote, linker);
    char *rendered = cmark_render_html(document, settings, cmark_parser_get_syntax_extensions(parser));
    write_rendered(out, rendered);
    free(rendered);
    cmark_node_free(document);
    cmark_parser_free(parser);
    free(text);
}
#endif

void html_source(FILE *out, const char *code, bool is_c)
{
    fputs("<pre><code>", out);
    for (const char *c = code, *next = NULL; *c; c = next) {
        const char *end = is_c && text_starts_with(c, "/*")                    ? strstr(c, "*/")
                          : !is_c && *c == '#' && (c == code || c[-1] == '\n') ? strchr(c, '\n')
                                                                               : NULL;
        next = end ? end + (is_c ? strlen("*/") : 0) : c + 1;
        fputs(end ? "<i>" : "", out);
        escape(out, c, (size_t)(next - c));
        fputs(end ? "</i>" : "", out);
    }
    fputs("</code></pre>\n", out);
}
