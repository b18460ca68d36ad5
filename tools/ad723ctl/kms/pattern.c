// SPDX-License-Identifier: GPL-2.0-only
/* The test pictures. */

#include <byteswap.h>
#include <endian.h>
#include <strings.h>

#include "base/util.h"
#include "kms/pattern.h"

#define BLACK	0x000000
#define GREY	0x808080
#define WHITE	0xffffff
#define GREEN	0x00bf00
#define YELLOW	0xbfbf00

#define ACTION_SAFE_PERCENT	90
#define TITLE_SAFE_PERCENT	80

/* Of 4:3 cells. */
#define GRID_COLUMNS	16
#define GRID_ROWS	12

static void fill(const struct canvas *canvas, int left, int top, int right, int bottom, u32 rgb)
{
	u32 pixel = htole32(canvas->bgr ? bswap_32(rgb) >> 8 : rgb);

	for (int y = top < 0 ? 0 : top; y < bottom && y < (int)canvas->height; y++)
		for (int x = left < 0 ? 0 : left; x < right && x < (int)canvas->width; x++)
			canvas->pixels[(size_t)y * canvas->stride + x] = pixel;
}

static void draw_bars(const struct canvas *canvas)
{
	/* At 75 %: white, yellow, cyan, green, magenta, red, blue, black. */
	static const u32 bars[] = {
		0xbfbfbf, 0xbfbf00, 0x00bfbf, 0x00bf00, 0xbf00bf, 0xbf0000, 0x0000bf, 0x000000,
	};
	u32 count = ARRAY_SIZE(bars);

	for (u32 i = 0; i < count; i++)
		fill(canvas, i * canvas->width / count, 0, (i + 1) * canvas->width / count,
		     canvas->height, bars[i]);
}

/* The outline of the middle @percent of the picture, drawn inwards. */
static void outline(const struct canvas *canvas, u32 percent, int wide, int high, u32 rgb)
{
	int left = canvas->width * (100 - percent) / 200, right = canvas->width - left;
	int top = canvas->height * (100 - percent) / 200, bottom = canvas->height - top;

	fill(canvas, left, top, right, top + high, rgb);
	fill(canvas, left, bottom - high, right, bottom, rgb);
	fill(canvas, left, top, left + wide, bottom, rgb);
	fill(canvas, right - wide, top, right, bottom, rgb);
}

/* Rules are two lines high, so that both fields carry them and they stand still. */
static void draw_grid(const struct canvas *canvas)
{
	int width = canvas->width, height = canvas->height;
	int half = width / 720 ?: 1;

	fill(canvas, 0, 0, width, height, BLACK);
	for (int i = 1; i < GRID_COLUMNS; i++) {
		int x = i * width / GRID_COLUMNS;

		fill(canvas, x - half, 0, x + half, height, 2 * i == GRID_COLUMNS ? WHITE : GREY);
	}
	for (int i = 1; i < GRID_ROWS; i++) {
		int y = i * height / GRID_ROWS;

		fill(canvas, 0, y - 1, width, y + 1, 2 * i == GRID_ROWS ? WHITE : GREY);
	}

	/* Wider, since colour has a quarter of the bandwidth. */
	outline(canvas, TITLE_SAFE_PERCENT, 6 * half, 4, YELLOW);
	outline(canvas, ACTION_SAFE_PERCENT, 6 * half, 4, GREEN);
	outline(canvas, 100, 2 * half, 2, WHITE);
}

/* One field white and one black, in a steady border of their mean to compare with. */
static void draw_flicker(const struct canvas *canvas)
{
	int left = canvas->width * (100 - ACTION_SAFE_PERCENT) / 200;
	int top = canvas->height * (100 - ACTION_SAFE_PERCENT) / 200;

	fill(canvas, 0, 0, canvas->width, canvas->height, GREY);
	for (int y = top; y < (int)canvas->height - top; y++)
		fill(canvas, left, y, canvas->width - left, y + 1, y & 1 ? BLACK : WHITE);
}

const struct pattern *pattern_by_name(const char *name)
{
	static const struct pattern patterns[] = {
		{ "bars", draw_bars }, { "grid", draw_grid }, { "flicker", draw_flicker },
	};

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!strcasecmp(name, patterns[i].name))
			return &patterns[i];

	return NULL;
}
