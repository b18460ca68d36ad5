// SPDX-License-Identifier: GPL-2.0-only
/* Capture files: key=value lines, an empty line, then the frame's RGB. */

#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>
#include <strings.h>

#include "capture.h"
#include "file.h"
#include "util.h"

#define MAX_LINES	256
#define MAX_LINE_BYTES	256
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* A value is a number up to @max or, given @words, one of them. */
struct key {
	const char *name;
	size_t offset;
	int max;
	const char *words[4];
	bool optional;
};

#define KEY(member, ...) { #member, offsetof(struct capture, member), __VA_ARGS__ }

static const struct key keys[] = {
	KEY(chip, .max = CHIP_AD725, .words = { "ad722", "ad723", "ad724", "ad725" }),
	KEY(output, .max = OUTPUT_SVIDEO, .words = { "none", "composite", "svideo" }),
	KEY(output_on, .max = 1, .optional = true),
	KEY(ce, .max = 1),
	KEY(stnd, .max = 1),
	KEY(sa, .max = 1),
	KEY(fsc4_hz, .max = 100000000),
	KEY(pixel_hz, .max = 400000000),
	KEY(hactive, .max = 8192),
	KEY(hfront, .max = 4096),
	KEY(hsync, .max = 4096),
	KEY(hback, .max = 4096),
	KEY(vactive, .max = 4096),
	KEY(vfront, .max = 4096),
	KEY(vsync, .max = 4096),
	KEY(vback, .max = 4096),
	KEY(interlaced, .max = 1),
	KEY(hsync_positive, .max = 1),
	KEY(vsync_positive, .max = 1),
};

static char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';

	return text + strspn(text, " \t");
}

static int parse_value(const struct key *key, const char *text, const char *path, int line)
{
	char *end;
	long value;

	if (key->words[0]) {
		for (int i = 0; i <= key->max; i++)
			if (!strcasecmp(text, key->words[i]))
				return i;
		die("%s:%d: unknown %s '%s'", path, line, key->name, text);
	}

	value = strtol(text, &end, 10);
	if (end == text || *end || value < 0 || value > key->max)
		die("%s:%d: %s must be a whole number from 0 to %d, not '%s'",
		    path, line, key->name, key->max, text);

	return value;
}

static void read_header(struct capture *capture, FILE *file, const char *path)
{
	bool seen[ARRAY_SIZE(keys)] = {};

	for (int line = 1; ; line++) {
		char buffer[MAX_LINE_BYTES], *name = buffer, *value;

		if (!fgets(buffer, sizeof(buffer), file) || feof(file)) {
			if (ferror(file))
				die_errno("%s", path);
			die("%s: not a capture: no empty line ends the header", path);
		}
		if (line > MAX_LINES || !strchr(buffer, '\n'))
			die("%s:%d: not a capture: expected a short text header", path, line);

		if (line == 1 && !strncmp(name, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
			name += strlen(BYTE_ORDER_MARK);
		name = trim(name);
		if (!*name)
			break;

		value = strchr(name, '=');
		if (!value)
			die("%s:%d: not a capture: expected key=value", path, line);
		*value++ = '\0';
		name = trim(name);

		for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
			if (strcasecmp(name, keys[i].name))
				continue;
			if (seen[i])
				die("%s:%d: %s is given twice", path, line, name);
			seen[i] = true;
			*(int *)((char *)capture + keys[i].offset) =
				parse_value(&keys[i], trim(value), path, line);
		}
	}

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (!seen[i] && !keys[i].optional)
			die("%s: the header lacks %s", path, keys[i].name);
}

void capture_load(struct capture *capture, const char *path)
{
	FILE *file = file_open(path);
	size_t size, got;

	*capture = (struct capture){ .output_on = 1 };
	read_header(capture, file, path);

	size = (size_t)capture->hactive * capture->vactive * 3;
	capture->rgb = zalloc(size, 1);
	got = fread(capture->rgb, 1, size, file);
	if (ferror(file))
		die_errno("%s", path);
	if (got < size)
		die("%s: truncated: %zu of %zu bytes of RGB", path, got, size);

	/* An editor may have added a line ending. */
	for (int extra = 0, c; (c = getc(file)) != EOF; extra++)
		if (extra == 2 || (c != '\r' && c != '\n'))
			die("%s: holds more RGB than %dx%d pixels",
			    path, capture->hactive, capture->vactive);
	fclose(file);
}
