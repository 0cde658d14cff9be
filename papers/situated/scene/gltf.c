#include "papers/situated/scene/gltf.h"

#include "common/memory.h"
#include "common/text.h"
#include "common/version.h"

#include <jansson.h>
#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "glTF's numbers are written straight from memory");

/* Numbers that the specification fixes. */
enum {
    GLB_MAGIC = 0x46546c67,
    CHUNK_JSON = 0x4e4f534a,
    CHUNK_BINARY = 0x004e4942,
    FLOAT = 5126,
    VERTICES = 34962
};

typedef struct {
    FILE *binary;
    json_t *views, *accessors;
} Writer;

static json_t *json_floats(const float *values, int count)
{
    json_t *array = json_array();
    for (int i = 0; i < count; i++)
        json_array_append_new(array, json_real(values[i]));
    return array;
}

static void state_bounds(json_t *accessor, const float *values, size_t count, int width)
{
    float least[4], most[4];
    for (int k = 0; k < width; k++) {
        least[k] = most[k] = values[k];
        for (size_t i = 1; i < count; i++) {
            least[k] = fminf(least[k], values[i * width + k]);
            most[k] = fmaxf(most[k], values[i * width + k]);
        }
    }
    json_object_set_new(accessor, "min", json_floats(least, width));
    json_object_set_new(accessor, "max", json_floats(most, width));
}

/* Stores `count` items of 1, 3 or 4 floats. Vertices and times must state their bounds. */
static int add_accessor(const Writer *writer, const float *values, size_t count, int width, bool vertices)
{
    const size_t bytes = count * (size_t)width * sizeof(float);
    const int index = (int)json_array_size(writer->accessors);
    json_t *view = json_pack("{si sI sI}", "buffer", 0, "byteOffset", (json_int_t)ftell(writer->binary),
                             "byteLength", (json_int_t)bytes);
    json_t *accessor = json_pack("{si si sI ss}", "bufferView", index, "componentType", FLOAT, "count",
                                 (json_int_t)count, "type",
                                 width == 1   ? "SCALAR"
                                 : width == 3 ? "VEC3"
                                              : "VEC4");
    if (vertices)
        json_object_set_new(view, "target", json_integer(VERTICES));
    if (vertices || width == 1)
        state_bounds(accessor, values, count, width);
    json_array_append_new(writer->views, view);
    json_array_append_new(writer->accessors, accessor);
    fwrite(values, 1, bytes, writer->binary);
    return index;
}

/* glTF's vertex colours are linear light, not sRGB. */
static double linear_light(uint32_t colour, int shift)
{
    const double value = (colour >> shift & 255) / 255.0;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static void store(float *to, Vector vector)
{
    memcpy(to, (const float[]){(float)vector.x, (float)vector.y, (float)vector.z}, 3 * sizeof(float));
}

static json_t *json_mesh(const Writer *writer, const Mesh *mesh)
{
    const size_t count = 3 * mesh->count;
    float *positions = NEW(float, 9 * count), *normals = positions + 3 * count,
          *colours = normals + 3 * count;
    for (size_t i = 0; i < count; i++) {
        const Triangle *triangle = &mesh->triangles[i / 3];
        const uint32_t rgb = triangle->colour;
        store(positions + 3 * i, triangle->corners[i % 3]);
        store(normals + 3 * i, vector_unit(triangle_normal(triangle)));
        store(colours + 3 * i, (Vector){linear_light(rgb, 16), linear_light(rgb, 8), linear_light(rgb, 0)});
    }
    const int position = add_accessor(writer, positions, count, 3, true);
    const int normal = add_accessor(writer, normals, count, 3, true);
    const int colour = add_accessor(writer, colours, count, 3, true);
    free(positions);
    return json_pack("{s[{s{si si si} si}]}", "primitives", "attributes", "POSITION", position, "NORMAL",
                     normal, "COLOR_0", colour, "material", 0);
}

static json_t *json_node(const Scene *scene, const Part *part)
{
    /* A name from the command line may be no UTF-8, and is then left out. */
    json_t *node = json_pack("{so* s[fff]}", "name", json_string(part->name), "translation", part->offset.x,
                             part->offset.y, part->offset.z);
    if (part->mesh != NONE)
        json_object_set_new(node, "mesh", json_integer(part->mesh));
    /* A viewer that does not play the animation shows step 0. */
    if (part->curves[ROTATION] != NONE)
        json_object_set_new(node, "rotation", json_floats(scene->curves[part->curves[ROTATION]].values, 4));
    if (part->curves[SCALE] != NONE)
        json_object_set_new(node, "scale", json_floats(scene->curves[part->curves[SCALE]].values, 3));
    return node;
}

static void add_nodes(json_t *document, const Scene *scene)
{
    json_t *nodes = json_array(), *roots = json_array();
    for (int i = 0; i < scene->part_count; i++) {
        json_array_append_new(nodes, json_node(scene, &scene->parts[i]));
        json_t *parent =
            scene->parts[i].parent == NONE ? NULL : json_array_get(nodes, (size_t)scene->parts[i].parent);
        if (parent && !json_object_get(parent, "children"))
            json_object_set_new(parent, "children", json_array());
        json_array_append_new(parent ? json_object_get(parent, "children") : roots, json_integer(i));
    }
    json_object_set_new(document, "nodes", nodes);
    json_object_set_new(document, "scenes", json_pack("[{so}]", "nodes", roots));
}

static json_t *json_animation(const Writer *writer, const Scene *scene)
{
    static const char *const paths[] = {"translation", "rotation", "scale"};
    static const char *const interpolations[] = {"CUBICSPLINE", "LINEAR", "STEP"};
    const size_t keys = (size_t)scene->steps + 1;
    float *times = NEW(float, keys);
    for (size_t step = 0; step < keys; step++)
        times[step] = (float)((double)step * scene->step_seconds);
    const int input = add_accessor(writer, times, keys, 1, false);
    free(times);

    json_t *samplers = json_array(), *channels = json_array();
    for (const SceneCurve *curve = scene->curves; curve < scene->curves + scene->curve_count; curve++) {
        const int width = curve->property == ROTATION ? 4 : 3;
        const int output = add_accessor(writer, curve->values,
                                        keys * PROPERTY_FLOATS[curve->property] / width, width, false);
        json_array_append_new(samplers, json_pack("{si si ss}", "input", input, "output", output,
                                                  "interpolation", interpolations[curve->property]));
    }
    for (int i = 0; i < scene->part_count; i++)
        for (int property = 0; property < PROPERTIES; property++)
            if (scene->parts[i].curves[property] != NONE)
                json_array_append_new(channels,
                                      json_pack("{si s{si ss}}", "sampler", scene->parts[i].curves[property],
                                                "target", "node", i, "path", paths[property]));
    return json_pack("[{ss so so}]", "name", "run", "samplers", samplers, "channels", channels);
}

static void write_container(FILE *out, const char *json, const char *binary, size_t binary_size)
{
    const size_t length = strlen(json), padded = (length + 3) / 4 * 4;
    const uint32_t opening[] = {GLB_MAGIC, 2, (uint32_t)(28 + padded + binary_size), (uint32_t)padded,
                                CHUNK_JSON};
    const uint32_t middle[] = {(uint32_t)binary_size, CHUNK_BINARY};
    if (28 + padded + binary_size > UINT32_MAX)
        fail_run("the scene is larger than the 4 GiB that a .glb file can hold");
    fwrite(opening, sizeof opening, 1, out);
    fprintf(out, "%s%*s", json, (int)(padded - length), "");
    fwrite(middle, sizeof middle, 1, out);
    fwrite(binary, 1, binary_size, out);
}

void gltf_write(FILE *out, const Scene *scene)
{
    char *binary = NULL;
    size_t binary_size = 0;
    const Writer writer = {text_stream(&binary, &binary_size), json_array(), json_array()};
    json_t *meshes = json_array();
    for (int i = 0; i < scene->mesh_count; i++)
        json_array_append_new(meshes, json_mesh(&writer, &scene->meshes[i]));
    json_t *document = json_pack(
        "{s{ss ss} si s[{s{sf sf}}] so so so}", "asset", "version", "2.0", "generator",
        "Throng " THRONG_VERSION, "scene", 0, "materials", "pbrMetallicRoughness", "metallicFactor", 0.0,
        "roughnessFactor", 0.9, "meshes", meshes, "bufferViews", writer.views, "accessors", writer.accessors);
    add_nodes(document, scene);
    if (scene->curve_count > 0)
        json_object_set_new(document, "animations", json_animation(&writer, scene));
    const bool stored = !ferror(writer.binary);
    fclose(writer.binary);
    json_object_set_new(document, "buffers", json_pack("[{sI}]", "byteLength", (json_int_t)binary_size));

    char *json = json_dumps(document, JSON_COMPACT);
    if (!json || !stored)
        fail_run("out of memory for the scene");
    write_container(out, json, binary, binary_size);
    free(json);
    free(binary);
    json_decref(document);
}
