// SPDX-License-Identifier: GPL-2.0-only
/* A Raspberry Pi's config.txt, with what it includes, and the cmdline.txt that it chooses. */

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "formats/stray.h"
#include "formats/text.h"
#include "system/boot_files.h"
#include "system/devicetree.h"
#include "system/file.h"

#define MAX_FILE_BYTES	(256 * 1024)

/* This ends a file that includes itself. */
#define MAX_INCLUDES	16

/* A filter replaces the last one of its kind, and filters of different kinds must all hold. */
struct filters {
	enum applies model, other;
};

/* Where the firmware's partition is mounted. */
const char *boot_folder(void)
{
	return access("/boot/firmware/config.txt", F_OK) ? "/boot" : "/boot/firmware";
}

static void follow_filter(struct filters *filters, const char *line)
{
	static const struct {
		const char *filter, *compatible;
	} models[] = {
		{ "[pi0]", "raspberrypi,model-zero*" },
		{ "[pi0w]", "raspberrypi,model-zero*-w" },
		{ "[pi02]", "raspberrypi,model-zero-2-w" },
		{ "[pi1]", "brcm,bcm2835" },
		{ "[pi2]", "raspberrypi,2-*" },
		{ "[pi3]", "raspberrypi,3-*" },
		{ "[pi3+]", "raspberrypi,3-*-plus" },
		{ "[pi4]", "brcm,bcm2711" },
		{ "[pi400]", "raspberrypi,400" },
		{ "[cm4]", "raspberrypi,4-compute-module" },
		{ "[pi5]", "brcm,bcm2712" },
		{ "[pi500]", "raspberrypi,500" },
		{ "[cm5]", "raspberrypi,5-compute-module" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(models); i++) {
		if (strcasecmp(line, models[i].filter))
			continue;
		filters->model = dt_is_compatible("", models[i].compatible) ? APPLIES : APPLIES_NOT;
		return;
	}

	if (!strcasecmp(line, "[all]"))
		*filters = (struct filters){ APPLIES, APPLIES };
	else if (!strcasecmp(line, "[none]"))
		filters->other = APPLIES_NOT;
	else if (!strncasecmp(line, "[cm", strlen("[cm")))
		filters->model = APPLIES_MAYBE;
	else if (filters->other == APPLIES)
		filters->other = APPLIES_MAYBE;
}

/* Puts the lines of the file @name into @file, from index @at on. */
static bool insert_file(struct boot_file *file, size_t at, const char *name)
{
	struct boot_line line = { .applies = APPLIES };
	char *data = xcalloc(MAX_FILE_BYTES, 1), *text, *rest, *next;
	int len;

	append(line.path, sizeof(line.path), "%s/%s", boot_folder(), name);
	len = file_read(data, MAX_FILE_BYTES, "%s", line.path);
	text = len < 0 ? NULL : text_decode(data, len);
	free(data);
	if (!text)
		return false;

	for (rest = text; (next = boot_next_line(&rest, &line.number)); at++) {
		file->lines = grow(file->lines, file->count, sizeof(line));
		memmove(file->lines + at + 1, file->lines + at,
			(file->count++ - at) * sizeof(line));
		line.text = xstrdup(next);
		file->lines[at] = line;
	}
	free(text);

	return true;
}

/* False if this is no Pi, or its config.txt cannot be read. @config is then empty. */
bool boot_config_read(struct boot_file *config)
{
	struct filters filters = { APPLIES, APPLIES };
	unsigned int includes = 0;

	*config = (struct boot_file){};
	if (!dt_is_compatible("", "raspberrypi,*") || !insert_file(config, 0, "config.txt"))
		return false;

	for (size_t i = 0; i < config->count; i++) {
		const char *text = config->lines[i].text, *name = text + strcspn(text, " ");
		enum applies applies;

		if (*text == '[')
			follow_filter(&filters, text);
		applies = filters.model < filters.other ? filters.model : filters.other;
		config->lines[i].applies = applies;

		if (applies != APPLIES_NOT && !strncasecmp(text, "include ", strlen("include ")) &&
		    includes++ < MAX_INCLUDES)
			insert_file(config, i + 1, name + strspn(name, " "));
	}

	return true;
}

/* The last line that sets @key and may apply, or NULL. */
const struct boot_line *boot_config_find(const struct boot_file *config, const char *key)
{
	for (size_t i = config->count; i--;)
		if (config->lines[i].applies != APPLIES_NOT &&
		    boot_value(config->lines[i].text, key))
			return &config->lines[i];

	return NULL;
}

/* False if there is no telling which file the firmware reads, or if that is missing or empty. */
bool boot_cmdline_read(struct boot_file *cmdline, const struct boot_file *config)
{
	const struct boot_line *prefix = boot_config_find(config, "os_prefix");
	const struct boot_line *named = boot_config_find(config, "cmdline");
	char name[BOOT_PATH_SIZE] = "";

	*cmdline = (struct boot_file){};
	if ((prefix && prefix->applies != APPLIES) || (named && named->applies != APPLIES))
		return false;

	append(name, sizeof(name), "%s%s", prefix ? boot_value(prefix->text, "os_prefix") : "",
	       named ? boot_value(named->text, "cmdline") : "cmdline.txt");

	return insert_file(cmdline, 0, name) && cmdline->count;
}

void boot_file_free(struct boot_file *file)
{
	for (size_t i = 0; i < file->count; i++)
		free(file->lines[i].text);
	free(file->lines);
}
