// SPDX-License-Identifier: GPL-2.0-only
/* Makes a capture from a modeline and a test pattern. */

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "file.h"
#include "picture.h"

#define MAX_SIZE 8192

static void draw(uint8_t *rgb, const char *pattern, int x, int y, int width, double pixel_hz)
{
	if (!strcmp(pattern, "bars"))
		bar_rgb(x * NUM_BARS / width, rgb);
	else if (!strcmp(pattern, "lines"))
		memset(rgb, y % 2 ? 0 : 255, 3);
	else if (!strcmp(pattern, "white"))
		memset(rgb, 255, 3);
	else if (!strcmp(pattern, "black"))
		memset(rgb, 0, 3);
	else if (!strcmp(pattern, "edge"))	/* grey, with a blue stripe down the left */
		memcpy(rgb, x < width / NUM_BARS ? "\x00\x00\xbf" : "\x80\x80\x80", 3);
	else if (!strncmp(pattern, "sine:", 5))
		memset(rgb, 128 + 127.5 * sin(2 * M_PI * number(pattern + 5) * x / pixel_hz), 3);
	else
		die("unknown pattern '%s'", pattern);
}

/* The last of the @words that sets @key wins. */
static void put_key(FILE *file, char **words, const char *key, const char *value)
{
	size_t length = strlen(key);

	for (; *words; words++)
		if (!strncmp(*words, key, length) && (*words)[length] == '=')
			value = *words + length + 1;

	fprintf(file, "%s=%s\n", key, value);
}

static void put_flag(FILE *file, char **words, const char *key, const char *flag)
{
	bool given = false;

	for (char **word = words; *word; word++)
		given |= !strcasecmp(*word, flag);

	put_key(file, words, key, given ? "1" : "0");
}

/* Writes the four numbers of one axis, and returns its active size. */
static int put_axis(FILE *file, char axis, char **numbers)
{
	static const char * const parts[] = { "active", "front", "sync", "back" };
	int before = 0;

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		int edge = number(numbers[i]);

		if (edge < before || edge > MAX_SIZE)
			die("%s is out of order or beyond %d", numbers[i], MAX_SIZE);
		fprintf(file, "%c%s=%d\n", axis, parts[i], edge - before);
		before = edge;
	}

	return number(numbers[0]);
}

int run_capture(char **args)
{
	static const char * const defaults[][2] = {
		{ "chip", "ad723" }, { "ce", "1" }, { "stnd", "1" }, { "sa", "0" }, { "term", "1" },
		{ "fsc4_hz", "14318180" }, { "output", "composite" },
	};
	double pixel_hz = 1e6 * number(args[2]);
	char **words = args + 11, *data;
	int width, height;
	uint8_t *rows;
	size_t size;
	FILE *file = open_memstream(&data, &size);

	if (!file)
		die("out of memory");

	for (size_t i = 0; i < ARRAY_SIZE(defaults); i++)
		put_key(file, words, defaults[i][0], defaults[i][1]);
	put_flag(file, words, "interlaced", "interlace");
	put_flag(file, words, "hsync_positive", "+hsync");
	put_flag(file, words, "vsync_positive", "+vsync");
	fprintf(file, "pixel_hz=%.0f\n", pixel_hz);
	width = put_axis(file, 'h', args + 3);
	height = put_axis(file, 'v', args + 7);
	fputc('\n', file);

	/* Every pattern repeats after two rows. */
	rows = zalloc(2 * width, 3);
	for (int i = 0; i < 2 * width; i++)
		draw(rows + 3 * i, args[1], i % width, i / width, width, pixel_hz);
	for (int y = 0; y < height; y++)
		fwrite(rows + y % 2 * 3 * width, 3, width, file);
	fclose(file);

	file_save(args[0], data, size);
	free(rows);
	free(data);

	return EXIT_SUCCESS;
}
