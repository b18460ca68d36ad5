// SPDX-License-Identifier: GPL-2.0-only
/*
 * dt-claims DTB: list what the enabled nodes of a device tree lay claim to.
 *
 *	mux NODE CONTROLLER:PIN STATE FUNCTION
 *	gpio NODE CONTROLLER:PIN PROPERTY
 *	link ENDPOINT REMOTE-ENDPOINT
 *
 * Pins have the numbers that Linux's pin controllers give them, so that a GPIO
 * can be matched with the pad that it comes out on.
 */

#include <err.h>
#include <fnmatch.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>

#define PATH_BYTES 256

/* 1 MiB, aligned as libfdt wants it */
static uint64_t fdt[1 << 17];

struct cells {
	const fdt32_t *cell;
	int count;
};

static struct cells cells_of(int node, const char *name)
{
	int bytes;
	const fdt32_t *cell = fdt_getprop(fdt, node, name, &bytes);

	return (struct cells){ cell, cell ? bytes / 4 : 0 };
}

static unsigned int at(struct cells cells, int i)
{
	if (i >= cells.count)
		errx(1, "a property is too short");

	return fdt32_to_cpu(cells.cell[i]);
}

static int node_at(struct cells cells, int i)
{
	return fdt_node_offset_by_phandle(fdt, at(cells, i));
}

static void print_path(int node)
{
	char path[PATH_BYTES];

	printf(" %s", fdt_get_path(fdt, node, path, sizeof(path)) ? "nowhere" : path);
}

static void print_claim(const char *kind, int node, int controller, unsigned int pin)
{
	printf("%s", kind);
	print_path(node);
	print_path(controller);
	printf(":%u", pin);
}

static void print_mux(int node, int group, unsigned int pin, const char *state,
		      unsigned int function)
{
	print_claim("mux", node, fdt_parent_offset(fdt, group), pin);
	printf(" %s %u\n", state, function);
}

/* A group that sets no function, only a pull for instance, claims nothing. */
static void list_group(int node, int group, const char *state)
{
	const char *name, *function = fdt_getprop(fdt, group, "function", NULL);
	struct cells pins, fsel = cells_of(group, "brcm,function");
	unsigned int pin;
	int i;

	pins = cells_of(group, "brcm,pins");
	for (i = 0; fsel.count && i < pins.count; i++)
		print_mux(node, group, at(pins, i), state, at(fsel, fsel.count > 1 ? i : 0));

	pins = cells_of(group, "pinctrl-single,pins");
	for (i = 0; i < pins.count; i += 3)
		print_mux(node, group, at(pins, i) / 4, state, at(pins, i + 2));

	pins = cells_of(group, "fsl,pins");
	for (i = 0; i < pins.count; i += 6)
		print_mux(node, group, at(pins, i) / 4, state, at(pins, i + 3));

	for (i = 0; function && (name = fdt_stringlist_get(fdt, group, "pins", i, NULL)); i++) {
		if (sscanf(name, "gpio%u", &pin) != 1)
			continue;
		print_claim("mux", node, fdt_parent_offset(fdt, group), pin);
		printf(" %s %s\n", state, function);
	}
}

static void list_states(int node)
{
	const char *state;
	char name[32];

	for (int i = 0; (state = fdt_stringlist_get(fdt, node, "pinctrl-names", i, NULL)); i++) {
		struct cells groups;

		snprintf(name, sizeof(name), "pinctrl-%d", i);
		groups = cells_of(node, name);
		for (int j = 0; j < groups.count; j++)
			list_group(node, node_at(groups, j), state);
	}
}

static void print_gpio(int node, const char *name, int chip, unsigned int line)
{
	struct cells ranges = cells_of(chip, "gpio-ranges");

	for (int i = 0; i < ranges.count; i += 4) {
		if (line >= at(ranges, i + 1) && line < at(ranges, i + 1) + at(ranges, i + 3)) {
			chip = node_at(ranges, i);
			line += at(ranges, i + 2) - at(ranges, i + 1);
			break;
		}
	}
	print_claim("gpio", node, chip, line);
	printf(" %s\n", name);
}

static void list_gpios(int node, const char *name)
{
	struct cells gpios = cells_of(node, name);

	for (int i = 0; i < gpios.count; i++) {
		int chip = node_at(gpios, i);

		/* A zero phandle is a hole in the list. */
		if (chip < 0)
			continue;
		print_gpio(node, name, chip, at(gpios, i + 1));
		i += at(cells_of(chip, "#gpio-cells"), 0);
	}
}

static bool names_gpios(int node, const char *name)
{
	if (fdt_getprop(fdt, node, "gpio-hog", NULL))
		return false;

	return !strcmp(name, "gpio") || !strcmp(name, "gpios") ||
	       (!fnmatch("*-gpios", name, 0) && fnmatch("*nr-gpios", name, 0));
}

static void list_node(int node)
{
	const char *name, *status = fdt_getprop(fdt, node, "status", NULL);
	struct cells remote = cells_of(node, "remote-endpoint");
	int offset;

	/* __symbols__ and its like hold no devices. */
	if ((status && strcmp(status, "okay")) || *fdt_get_name(fdt, node, NULL) == '_')
		return;

	list_states(node);

	fdt_for_each_property_offset(offset, fdt, node) {
		fdt_getprop_by_offset(fdt, offset, &name, NULL);
		if (names_gpios(node, name))
			list_gpios(node, name);
	}

	if (remote.count) {
		printf("link");
		print_path(node);
		print_path(node_at(remote, 0));
		printf("\n");
	}

	fdt_for_each_subnode(offset, fdt, node)
		list_node(offset);
}

int main(int argc, char **argv)
{
	FILE *file;

	if (argc != 2)
		errx(2, "usage: dt-claims DTB");

	file = fopen(argv[1], "rb");
	if (!file)
		err(1, "%s", argv[1]);
	if (fdt_check_full(fdt, fread(fdt, 1, sizeof(fdt), file)))
		errx(1, "%s is not a device tree blob of under 1 MiB", argv[1]);
	fclose(file);

	list_node(0);

	return 0;
}
