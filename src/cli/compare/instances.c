#include "cli/compare/instances.h"

#include "cli/font/tag.h"

#include <stdio.h>
#include <string.h>

#define MAX_INSTANCES 1000

const listed_instance *find_listed(const instance_list *list, const instance_name *name)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i].name.text, name->text) == 0)
            return &list->items[i];
    }
    return NULL;
}

static double coordinate(const listed_instance *instance, const burin_font *font, int index)
{
    const burin_font_axis *axis = burin_font_axis_at(font, index);
    if (instance->named)
        return instance->named->variations[index].value;
    return axis->tag == instance->extreme.tag ? instance->extreme.value : axis->value;
}

static bool is_same_point(const listed_instance *a, const listed_instance *b,
                          const burin_font *font)
{
    for (int i = 0; burin_font_axis_at(font, i); i++) {
        if (coordinate(a, font, i) != coordinate(b, font, i))
            return false;
    }
    return true;
}

static bool add_instance(instance_list *list, const burin_font *font, listed_instance added,
                         const char *name, cli_error *error)
{
    if (list->count == MAX_INSTANCES)
        return cli_fail(error, "--instances: the font has more than the limit of %d",
                        MAX_INSTANCES);
    added.name = name_instance(name);
    /* A font may give two instances one name, or none. */
    for (size_t number = list->count; !added.name.text[0] || find_listed(list, &added.name);
         number++)
        snprintf(added.name.text, sizeof added.name.text, "instance %zu", number);
    for (size_t i = 0; !added.named && i < list->count; i++)
        added.is_repeat |= is_same_point(&added, &list->items[i], font);
    return array_push(list, added) || cli_out_of_memory(error);
}

bool list_instances(instance_list *list, const burin_font *font, bool takes_all, cli_error *error)
{
    listed_instance added = {0};
    if (!takes_all || !burin_font_axis_at(font, 0))
        return array_push(list, added) || cli_out_of_memory(error);
    bool done = true;
    for (int i = 0; done && (added.named = burin_font_instance_at(font, i)); i++)
        done = add_instance(list, font, added, added.named->name, error);
    done = done && add_instance(list, font, added, "default", error);
    const burin_font_axis *axis;
    for (int i = 0; done && (axis = burin_font_axis_at(font, i / 2)); i++) {
        char name[16];
        cli_tag tag = cli_tag_name(axis->tag);
        snprintf(name, sizeof name, "%s %s", tag.text, i % 2 ? "maximum" : "minimum");
        added.extreme = (burin_variation){axis->tag, i % 2 ? axis->maximum : axis->minimum};
        done = add_instance(list, font, added, name, error);
    }
    return done;
}

burin_status open_listed(const listed_instance *instance, const burin_font *font,
                         burin_font **opened)
{
    if (instance->named)
        return burin_font_vary(font, instance->named->variations,
                               (size_t)burin_font_describe(font)->axis_count, opened);
    return burin_font_vary(font, &instance->extreme, instance->extreme.tag != 0, opened);
}
