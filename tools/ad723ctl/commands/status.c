// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl status: the TV connector as it is now. It changes nothing. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <linux/bits.h>

#include "commands/commands.h"
#include "formats/format.h"
#include "kms/kms.h"
#include "kms/offer.h"
#include "kms/sysfs.h"
#include "output/json.h"
#include "output/message.h"
#include "timing/frame.h"

/* Without @opened, what only the card can tell is unknown. */
struct status {
	struct connectors found;
	char connection[SYSFS_VALUE_SIZE];
	char modes[SYSFS_MODES_SIZE];
	bool opened;
	bool lit;
	struct drm_display_mode mode;
	const struct ad723_standard *standard;
	unsigned long offered;
	char tv_mode[SETTING_SIZE], aspect[SETTING_SIZE];
	bool has_margins, has_flicker;
	u64 margins[NUM_MARGINS], flicker;
	struct driver_state driver;
	int driver_errno;
};

/* Returns 0 or an exit status. */
static int read_card(struct status *status)
{
	const struct connector *connector = status->found.list;
	struct property tv_mode;
	drmModeConnector *info;
	int fd = connector_open_to_read(connector, &info);

	if (fd < 0)
		return connector_cannot_open(connector);

	status->opened = true;
	status->lit = connector_mode(fd, connector->id, &status->mode);
	if (status->lit)
		status->standard = offer_sent(fd, connector, &status->mode);
	status->offered = offer_standards(fd, connector);
	tv_mode = property_get(fd, connector->id, TV_MODE_PROPERTY);
	append(status->tv_mode, sizeof(status->tv_mode), "%s", property_enum_name(&tv_mode) ?: "");
	property_put(&tv_mode);
	for (size_t i = 0; i < NUM_MARGINS; i++)
		status->has_margins = property_read(fd, connector->id, margin_properties[i],
						    &status->margins[i]);
	status->has_flicker = property_read(fd, connector->id, FLICKER_PROPERTY, &status->flicker);

	drmModeFreeConnector(info);
	close(fd);

	return 0;
}

/* The driver's own files have the same values as the properties, and need no card. */
static void read_settings(struct status *status)
{
	char device[DEVICE_SIZE];
	struct settings settings;
	u32 margins[NUM_MARGINS];

	if (!connector_encoder(status->found.list, device) || settings_read(&settings, device))
		return;

	memcpy(status->tv_mode, settings.values[SETTING_TV_MODE], SETTING_SIZE);
	memcpy(status->aspect, settings.values[SETTING_ASPECT], SETTING_SIZE);
	settings_margins(&settings, margins);
	for (size_t i = 0; i < NUM_MARGINS; i++)
		status->margins[i] = margins[i];
	status->flicker = settings_flicker(&settings);
	status->has_margins = true;
	status->has_flicker = true;
}

/* Returns 0 or an exit status. */
static int read_status(struct status *status)
{
	const struct connector *connector = status->found.list;

	if (!sysfs_card_would_wake(connector->minor) && read_card(status))
		return EXIT_REFUSED;

	read_settings(status);
	sysfs_connector_read(status->connection, connector, "status");
	sysfs_connector_modes(status->modes, connector);
	status->driver_errno = driver_state_read(&status->driver, connector);
	status->offered = status->offered ?: status->driver.offered;

	return 0;
}

static void label(const char *name)
{
	printf("%-10s ", name);
}

static void print_hints(const struct status *status)
{
	const char *absent = status->opened ? "no such property" : "unknown";

	label("TV mode:");
	puts(status->tv_mode[0] ? status->tv_mode : absent);

	label("margins:");
	for (size_t i = 0; status->has_margins && i < NUM_MARGINS; i++)
		printf("%s%s %llu", i ? ", " : "", margin_sides[i], status->margins[i]);
	puts(status->has_margins ? "" : absent);

	label("flicker:");
	if (status->has_flicker)
		printf("%llu %%\n", status->flicker);
	else
		puts(absent);

	label("aspect:");
	puts(status->aspect[0] ? status->aspect : "unknown");
}

static void print_raster(const struct status *status)
{
	char size[TIMING_NAME_SIZE], text[TIMING_TEXT_SIZE];

	if (!status->driver.has_raster)
		return;

	format_size(size, &status->driver.raster);
	format_rates(text, &status->driver.raster, false);
	label("raster:");
	printf("%s, %s\n", size, text);
}

/* Gives the name of the mode that the margins make. False if they make none. */
static bool name_bordered(char name[TIMING_NAME_SIZE], const struct status *status)
{
	format_size(name, &status->driver.bordered);

	return status->driver.bordered.hdisplay;
}

static void print_bordered(const struct status *status)
{
	char name[TIMING_NAME_SIZE], whole[TIMING_NAME_SIZE];

	if (!name_bordered(name, status))
		return;

	format_size(whole, &status->driver.preferred);
	label("bordered:");
	printf("%s, which is %s less the margins\n", name, whole);
}

static void print_driver(const struct status *status)
{
	label("driver:");
	if (status->driver_errno == ENOENT)
		puts("no debugfs file: debugfs is not mounted, or this is not an ad723 connector");
	else if (status->driver_errno)
		printf("cannot read debugfs: %s\n", strerror(status->driver_errno));

	for (size_t i = 0; i < status->driver.num_lines; i++) {
		if (i)
			label("");
		printf("%s=%s\n", status->driver.lines[i].key, status->driver.lines[i].value);
	}
}

static void print_text(const struct status *status)
{
	const struct connector *list = status->found.list;
	char size[TIMING_NAME_SIZE], text[TIMING_TEXT_SIZE];

	label("connector:");
	printf("%s on %s\n", list->name, list->node);
	label("status:");
	puts(status->connection);
	label("tv:");
	puts(tv_names[status->driver.tv]);

	label("mode:");
	format_size(size, &status->mode);
	format_rates(text, &status->mode, is_converted(&status->mode));
	if (status->lit)
		printf("%s, %s\n", size, text);
	else
		puts("off");
	print_raster(status);

	label("standard:");
	puts(status->standard ? status->standard->name : status->lit ? "unknown" : "none");
	label("offered:");
	offer_describe(text, status->offered);
	puts(status->offered ? text : "unknown");
	if (status->offered & BIT(AD723_PAL_60)) {
		label("PAL-60:");
		puts(PAL_60_RECIPE);
	}

	label("modes:");
	puts(status->modes[0] ? status->modes : "none listed");
	print_bordered(status);

	print_hints(status);
	print_driver(status);

	for (size_t i = 1; i < status->found.count; i++) {
		label("also:");
		printf("%s on %s\n", list[i].name, list[i].node);
	}
}

static void print_driver_json(const struct status *status)
{
	if (status->driver_errno) {
		json_null("driver");
		return;
	}

	json_open("driver", '{');
	for (size_t i = 0; i < status->driver.num_lines; i++) {
		const char *value = status->driver.lines[i].value;
		char *end;
		long long number = strtoll(value, &end, 10);

		if (*end)
			json_string(status->driver.lines[i].key, value);
		else
			json_int(status->driver.lines[i].key, number);
	}
	json_close('}');
}

static void print_hints_json(const struct status *status)
{
	json_string("tv_mode", status->tv_mode[0] ? status->tv_mode : NULL);
	if (status->has_margins) {
		json_open("margins", '{');
		for (size_t i = 0; i < NUM_MARGINS; i++)
			json_int(margin_sides[i], status->margins[i]);
		json_close('}');
	} else {
		json_null("margins");
	}
	if (status->has_flicker)
		json_int("flicker", status->flicker);
	else
		json_null("flicker");
	json_string("aspect", status->aspect[0] ? status->aspect : NULL);
}

static void print_modes_json(const struct status *status)
{
	char names[SYSFS_MODES_SIZE], *rest = memcpy(names, status->modes, sizeof(names));
	char bordered[TIMING_NAME_SIZE];

	json_open("modes", '[');
	while (rest && *rest)
		json_string(NULL, strsep(&rest, " "));
	json_close(']');
	json_string("bordered_mode", name_bordered(bordered, status) ? bordered : NULL);
}

static void print_json(const struct status *status)
{
	const struct connector *list = status->found.list;

	json_open(NULL, '{');
	json_string("connector", list->name);
	json_string("device", list->node);
	json_string("status", status->connection);
	json_string("tv", tv_names[status->driver.tv]);
	if (status->lit)
		format_json(&status->mode, is_converted(&status->mode));
	else
		json_null("mode");
	json_string("standard", status->standard ? status->standard->name : NULL);

	json_open("offered", '[');
	for (size_t id = 0; id < AD723_NUM_STANDARDS; id++)
		if (status->offered & BIT(id))
			json_string(NULL, ad723_standards[id].name);
	json_close(']');
	json_string("pal_60", status->offered & BIT(AD723_PAL_60) ? PAL_60_RECIPE : NULL);

	print_modes_json(status);
	print_hints_json(status);
	print_driver_json(status);

	json_open("also", '[');
	for (size_t i = 1; i < status->found.count; i++) {
		json_open(NULL, '{');
		json_string("connector", list[i].name);
		json_string("device", list[i].node);
		json_close('}');
	}
	json_close(']');
	json_close('}');
}

int cmd_status(struct options *opts)
{
	struct status status = {};
	int ret;

	if (opts->num_operands)
		return fail(EXIT_BAD_INPUT, "status takes no \"%s\"", opts->operands[0]);
	ret = connectors_find(&status.found, opts->device, opts->connector) ?: read_status(&status);
	if (ret)
		return ret;

	if (json_output)
		print_json(&status);
	else
		print_text(&status);

	return 0;
}
