// SPDX-License-Identifier: GPL-2.0-only
/*
 * dt-merge BASE OUT OVERLAY [NAME[=VALUE]...]: apply an overlay with parameters.
 *
 * A stand-in for Raspberry Pi's dtmerge, which Debian 12 lacks. It knows the part
 * of the __overrides__ language that our overlays use, and refuses the rest.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define TREE_BYTES (1024 * 1024)
#define WORD_BYTES 256

static void *base, *overlay;

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));

	return result;
}

static void *copy_of(const void *tree)
{
	void *copy = malloc(TREE_BYTES);

	if (!copy)
		err(1, "malloc");
	must(fdt_open_into(tree, copy, TREE_BYTES), "copy");

	return copy;
}

static void *load(const char *name)
{
	static uint64_t blob[TREE_BYTES / 8];
	FILE *file = fopen(name, "rb");

	if (!file)
		err(1, "%s", name);
	must(fdt_check_full(blob, fread(blob, 1, sizeof(blob), file)), name);
	fclose(file);

	return copy_of(blob);
}

/* libfdt resolves an overlay's phandles in place as it applies it, and then erases its magic. */
static void resolve_phandles(void)
{
	void *scratch = copy_of(base);

	must(fdt_overlay_apply(scratch, overlay), "the overlay");
	fdt_set_magic(overlay, FDT_MAGIC);
	free(scratch);
}

static uint32_t number(const char *text)
{
	static const char * const words[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	char *end;
	uint32_t value = strtoul(text, &end, 0);

	if (!*end)
		return value;
	for (unsigned int i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(text, words[i]))
			return i % 2;
	errx(1, "invalid value '%s'", text);
}

/* @table is the rest of "{key,key=value,key='a,b',=default}". */
static void look_up(const char *table, char *value)
{
	char key[WORD_BYTES], result[WORD_BYTES];
	int length;

	while (*table != '}') {
		length = strcspn(table, "=,}");
		snprintf(key, sizeof(key), "%.*s", length, table);
		memcpy(result, key, WORD_BYTES);
		table += length;
		if (sscanf(table, "='%255[^']'%n", result, &length) == 1 ||
		    sscanf(table, "=%255[^,}]%n", result, &length) == 1)
			table += length;
		if (!*result || (*table != ',' && *table != '}') || (!*key && *table != '}'))
			errx(1, "unsupported look-up, at '%s'", table);
		if (!*key || !strcmp(key, value)) {
			memcpy(value, result, WORD_BYTES);
			return;
		}
		table += *table == ',';
	}
	errx(1, "no match for '%s'", value);
}

static void switch_fragments(const char *list)
{
	char sign, path[WORD_BYTES];
	unsigned int n;
	int length;

	for (; *list; list += length) {
		if (sscanf(list, "%c%u%n", &sign, &n, &length) != 2 || !strchr("+-", sign))
			errx(1, "unsupported switch '%s'", list);
		snprintf(path, sizeof(path), "/fragment@%u", n);
		must(fdt_set_name(overlay,
				  fdt_first_subnode(overlay, fdt_path_offset(overlay, path)),
				  sign == '+' ? "__overlay__" : "__dormant__"), path);
	}
}

static int set_cell(int node, const char *name, unsigned int offset, uint32_t value)
{
	char bytes[WORD_BYTES] = {};
	int length, end = offset + 4;
	const void *old = fdt_getprop(overlay, node, name, &length);

	if (length > WORD_BYTES || offset > WORD_BYTES - 4)
		return -FDT_ERR_NOSPACE;
	if (old)
		memcpy(bytes, old, length);
	fdt32_st(bytes + offset, value);

	return fdt_setprop(overlay, node, name, bytes, length > end ? length : end);
}

/* Applies the target at @data, and returns the next. */
static const char *apply_target(const char *data, const char *given)
{
	uint32_t phandle = fdt32_ld((const fdt32_t *)data);
	const char *spec = data + 4, *next = spec + strlen(spec) + 1;
	const char *type = spec + strcspn(spec, ".;:#?![{="), *literal = strpbrk(spec, "={");
	char name[WORD_BYTES], value[WORD_BYTES];
	int node;

	if (!phandle) {
		switch_fragments(spec);
		return next;
	}

	node = must(fdt_node_offset_by_phandle(overlay, phandle), spec);
	snprintf(name, sizeof(name), "%.*s", (int)(type - spec), spec);
	snprintf(value, sizeof(value), "%s", literal && *literal == '=' ? literal + 1 : given);
	if (literal && *literal == '{') {
		look_up(literal + 1, value);
	} else if (literal && !*value) {
		snprintf(value, sizeof(value), "%u", fdt32_ld((const fdt32_t *)next));
		next += 4;
	}

	if (*type == ':')
		must(set_cell(node, name, atoi(type + 1), number(value)), spec);
	else if (*type == '?' && number(value))
		must(fdt_setprop_empty(overlay, node, name), spec);
	else if (*type == '?')
		fdt_delprop(overlay, node, name);
	else if (*type && type != literal)
		errx(1, "unsupported target '%s'", spec);
	else if (!strcmp(name, "name"))
		must(fdt_set_name(overlay, node, value), spec);
	else
		must(fdt_setprop_string(overlay, node, name, value), spec);

	return next;
}

static void apply_parameter(char *text)
{
	const char *name = strsep(&text, "="), *data, *end;
	void *before = copy_of(overlay);
	int length;

	data = fdt_getprop(before, fdt_path_offset(before, "/__overrides__"), name, &length);
	if (!data)
		errx(1, "unknown param '%s'", name);
	for (end = data + length; data < end;)
		data = apply_target(data, text ?: "true");
	free(before);
}

/* The kernel's command line is the one property that grows. */
static int set_property(void *tree, int node, const char *name, const void *value, int length)
{
	int old_length;
	char *old = fdt_getprop_w(tree, node, name, &old_length);

	if (strcmp(name, "bootargs") || !old || old_length < 2)
		return fdt_setprop(tree, node, name, value, length);
	old[old_length - 1] = ' ';

	return fdt_appendprop(tree, node, name, value, length);
}

/* A fragment's target keeps its own phandle. */
static void merge(void *to, int target, const void *from, int node, bool top)
{
	const char *name;
	int offset, length;

	fdt_for_each_property_offset(offset, from, node) {
		const void *value = fdt_getprop_by_offset(from, offset, &name, &length);

		if (!top || strcmp(name, "phandle"))
			must(set_property(to, target, name, value, length), name);
	}

	fdt_for_each_subnode(offset, from, node) {
		int child;

		name = fdt_get_name(from, offset, NULL);
		child = fdt_subnode_offset(to, target, name);
		if (child < 0)
			child = must(fdt_add_subnode(to, target, name), name);
		merge(to, child, from, offset, false);
	}
}

/* Merges the fragments whose targets are in @to: the base, or the overlay itself. */
static void merge_fragments(void *to, uint32_t last_of_base)
{
	void *from = copy_of(overlay);
	int fragment;

	fdt_for_each_subnode(fragment, from, 0) {
		const char *name = fdt_get_name(from, fragment, NULL);
		const char *path = fdt_getprop(from, fragment, "target-path", NULL);
		const fdt32_t *cell = fdt_getprop(from, fragment, "target", NULL);
		int content = fdt_subnode_offset(from, fragment, "__overlay__");
		uint32_t phandle = cell ? fdt32_ld(cell) : 0;
		void *owner = phandle > last_of_base ? overlay : base;
		int target;

		if (content < 0 || owner != to)
			continue;
		target = path ? fdt_path_offset(to, path) : fdt_node_offset_by_phandle(to, phandle);
		merge(to, must(target, name), from, content, true);
	}
	free(from);
}

int main(int argc, char **argv)
{
	uint32_t last_of_base;
	FILE *file;

	if (argc < 4)
		errx(2, "usage: dt-merge BASE OUT OVERLAY [NAME[=VALUE]...]");

	base = load(argv[1]);
	overlay = load(argv[3]);
	must(fdt_find_max_phandle(base, &last_of_base), argv[1]);
	resolve_phandles();
	for (int i = 4; i < argc; i++)
		apply_parameter(argv[i]);
	merge_fragments(overlay, last_of_base);
	merge_fragments(base, last_of_base);
	must(fdt_pack(base), "pack");

	file = fopen(argv[2], "wb");
	if (!file || !fwrite(base, fdt_totalsize(base), 1, file) || fclose(file))
		err(1, "%s", argv[2]);

	return 0;
}
