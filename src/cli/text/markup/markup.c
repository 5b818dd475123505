#include "cli/text/markup/tags.h"

#include <expat.h>
#include <stdio.h>
#include <string.h>

/* Markup needs no outermost tag, but XML does. It also leaves no place for a DTD, and so for
 * entities that expand without end. */
static const char opening[] = "<_>", closing[] = "</_>";

typedef struct open_tag {
    markup_run style;
    size_t offset;
    char name[8]; /* every tag that is known fits */
} open_tag;

typedef struct reader {
    const cli_bytes *source;
    XML_Parser parser;
    markup_styler styler;
    open_tag tags[MARKUP_MAX_DEPTH + 1];
    int depth; /* of `tags`, the first of which is the one that was added */
    bool has_failed;
    size_t failed_at, ignored_at;
    bool is_in_run; /* no tag has come since the last text */
} reader;

static size_t current_offset(const reader *r)
{
    XML_Index index = XML_GetCurrentByteIndex(r->parser) - (XML_Index)strlen(opening);
    return index < 0 ? 0 : (size_t)index;
}

static void stop_unless(reader *r, bool is_well)
{
    if (is_well)
        return;
    r->has_failed = true;
    r->failed_at = current_offset(r);
    XML_StopParser(r->parser, XML_FALSE);
}

static bool open_element(reader *r, const char *name, const char **attributes)
{
    if (r->depth > MARKUP_MAX_DEPTH)
        return cli_fail(r->styler.error, "tags nest deeper than the limit of %d", MARKUP_MAX_DEPTH);
    if (r->depth > 0) {
        r->styler.style = r->tags[r->depth - 1].style;
        if (!r->styler.ignored)
            r->ignored_at = current_offset(r);
        if (!markup_apply_tag(&r->styler, name, attributes))
            return false;
    }
    open_tag *tag = &r->tags[r->depth++];
    *tag = (open_tag){r->styler.style, .offset = current_offset(r)};
    snprintf(tag->name, sizeof tag->name, "%s", name);
    r->is_in_run = false;
    return true;
}

static void on_start(void *user, const char *name, const char **attributes)
{
    reader *r = user;
    stop_unless(r, r->has_failed || open_element(r, name, attributes));
}

static void on_end(void *user, const char *name)
{
    (void)name;
    reader *r = user;
    r->depth -= !r->has_failed;
    r->is_in_run = false;
}

static bool add_text(reader *r, const char *text, size_t length)
{
    markup_document *document = r->styler.document;
    if (r->depth > 1 && !r->is_in_run) {
        markup_run run = r->tags[r->depth - 1].style;
        run.run.start = document->text.length;
        if (document->runs.count == BURIN_MAX_TEXT_RUNS)
            return cli_fail(r->styler.error, "more styled runs than the limit of %d",
                            BURIN_MAX_TEXT_RUNS);
        if (!array_push(&document->runs, run))
            return cli_out_of_memory(r->styler.error);
        r->is_in_run = true;
    }
    memcpy(document->text.data + document->text.length, text, length);
    document->text.length += length;
    if (r->is_in_run)
        document->runs.items[document->runs.count - 1].run.end = document->text.length;
    return true;
}

static void on_text(void *user, const char *text, int length)
{
    reader *r = user;
    stop_unless(r, r->has_failed || add_text(r, text, (size_t)length));
}

/* Says what expat has refused, and returns where it is. */
static size_t explain_syntax(const reader *r, cli_error *error)
{
    size_t offset = current_offset(r);
    const open_tag *inner = &r->tags[r->depth > 0 ? r->depth - 1 : 0];
    enum XML_Error code = XML_GetErrorCode(r->parser);
    if (code == XML_ERROR_TAG_MISMATCH && offset >= r->source->length) {
        cli_set_error(error, false, "<%s> is never closed", inner->name);
        return inner->offset;
    }
    if (code == XML_ERROR_TAG_MISMATCH && r->depth > 1)
        cli_set_error(error, false, "expected </%s>", inner->name);
    else if (code == XML_ERROR_TAG_MISMATCH)
        cli_set_error(error, false, "this closes no tag");
    else if (code == XML_ERROR_UNDEFINED_ENTITY)
        cli_set_error(error, false,
                      "no such entity; there are &amp; &lt; &gt; &quot; &apos; and numbers such "
                      "as &#160;");
    else if (code == XML_ERROR_INVALID_TOKEN || code == XML_ERROR_UNCLOSED_TOKEN)
        cli_set_error(
            error, false,
            "not well-formed; write &amp; for & and &lt; for <, and put values in quotes");
    else
        cli_set_error(error, false, "%s", XML_ErrorString(code));
    /* A mismatch is reported at the name, which follows "</". */
    return code == XML_ERROR_TAG_MISMATCH ? offset - 2 : offset;
}

typedef struct place {
    char text[80];
} place;

/* Columns count characters. */
static place place_of(const cli_bytes *source, size_t offset)
{
    size_t line = 1, column = 1;
    for (size_t i = 0; i < offset && i < source->length; i++) {
        line += source->data[i] == '\n';
        column = source->data[i] == '\n' ? 1 : column + ((source->data[i] & 0xc0) != 0x80);
    }
    place found;
    snprintf(found.text, sizeof found.text, "--markup: line %zu, column %zu", line, column);
    return found;
}

static bool parse(reader *r, cli_error *error)
{
    XML_SetUserData(r->parser, r);
    XML_SetElementHandler(r->parser, on_start, on_end);
    XML_SetCharacterDataHandler(r->parser, on_text);
    if (XML_Parse(r->parser, opening, (int)strlen(opening), false) &&
        XML_Parse(r->parser, r->source->data, (int)r->source->length, false) &&
        XML_Parse(r->parser, closing, (int)strlen(closing), true))
        return !r->styler.ignored ||
               cli_warn(error, "%s: %s has no effect in Burin",
                        place_of(r->source, r->ignored_at).text, r->styler.ignored);
    size_t offset = r->has_failed ? r->failed_at : explain_syntax(r, r->styler.error);
    return cli_fail(error, "%s: %s", place_of(r->source, offset).text, r->styler.error->message);
}

bool markup_read(const cli_bytes *source, const markup_base *base, markup_document *document,
                 cli_error *error)
{
    cli_error cause = {0};
    reader r = {source, XML_ParserCreate("UTF-8"),
                .styler = {base, document, &cause, .style = {.run = BURIN_TEXT_RUN_INIT}}};
    r.styler.style.run.font_size = base->font_size;
    r.styler.style.run.color = base->color;
    /* No entity is shorter than its character. */
    document->text = (cli_bytes){calloc(source->length + 1, 1), 0};
    bool done = r.parser && document->text.data ? parse(&r, error) : cli_out_of_memory(error);
    XML_ParserFree(r.parser);
    return done;
}

void markup_release(markup_document *document)
{
    for (size_t i = 0; i < document->blocks.count; i++)
        free(document->blocks.items[i]);
    free(document->blocks.items);
    free(document->runs.items);
    free(document->text.data);
}
