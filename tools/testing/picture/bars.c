// SPDX-License-Identifier: GPL-2.0-only
/*
 * Judges colour bars as a vectorscope would. Luma is in percent of the white
 * bar, and chroma in percent of the bar's own, or of white for a bar with none.
 */

#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#include "capture.h"
#include "picture.h"

#define MAX_HUE_DEGREES		5
#define MAX_LEVEL_PERCENT	5

/* Each field is judged apart, in this many bands, so that no mean hides a fault. */
#define BANDS		4
#define EDGE_ROWS	4
#define MIN_COLUMNS	8

/* What a 16-bit bus may do to a level. */
#define BUS_ERROR	8

static const char * const names[NUM_BARS] = {
	"white", "yellow", "cyan", "green", "magenta", "red", "blue", "black",
};

/* The screens, as the manual gives them. */
static const struct screen {
	int width, height, top_half_lines;
	double left_us, width_us;
} screens[] = {
	{ 640, 480, 38, 9.4, 52.66 },
	{ 768, 576, 44, 10.5, 51.95 },
};

struct worst {
	double error;
	int bar;
};

struct verdict {
	struct worst hue, luma, chroma;
};

void bar_rgb(int bar, uint8_t *rgb)
{
	rgb[0] = bar & 2 ? 0 : BAR_LEVEL;
	rgb[1] = bar & 4 ? 0 : BAR_LEVEL;
	rgb[2] = bar & 1 ? 0 : BAR_LEVEL;
}

static struct colour ideal_colour(int bar)
{
	uint8_t rgb[3];

	bar_rgb(bar, rgb);

	return colour_of(rgb[0], rgb[1], rgb[2]);
}

static bool is_grey(int bar)
{
	return bar == 0 || bar == NUM_BARS - 1;
}

static double hue_between(struct colour a, struct colour b)
{
	return remainder(a.hue_degrees - b.hue_degrees, 360);
}

static void note(struct worst *worst, int bar, double error)
{
	if (fabs(error) > worst->error)
		*worst = (struct worst){ fabs(error), bar };
}

static void judge(struct verdict *verdict, const struct image *image, int bar, struct area area,
		  struct colour wanted, double white)
{
	int rows = area.bottom - area.top;

	if (area.right - area.left < MIN_COLUMNS || rows < 2 * BANDS)
		errx(EXIT_FAILURE, "the %s bar is off the screen", names[bar]);

	for (int i = 0; i < 2 * BANDS; i++) {
		struct area band = { area.left, area.top + i / 2 * rows / BANDS + i % 2,
				     area.right, area.top + (i / 2 + 1) * rows / BANDS };
		struct colour got = mean_colour(image, band, 2);

		note(&verdict->luma, bar, 100 * (got.luma - wanted.luma) / white);
		note(&verdict->chroma, bar,
		     100 * (got.chroma - wanted.chroma) / (is_grey(bar) ? white : wanted.chroma));
		if (!is_grey(bar))
			note(&verdict->hue, bar, hue_between(got, wanted));
	}
}

static int report(const struct verdict *verdict)
{
	printf("hue %.1f degrees (%s), luma %.1f %% (%s), chroma %.1f %% (%s)\n",
	       verdict->hue.error, names[verdict->hue.bar],
	       verdict->luma.error, names[verdict->luma.bar],
	       verdict->chroma.error, names[verdict->chroma.bar]);

	return verdict->hue.error > MAX_HUE_DEGREES || verdict->luma.error > MAX_LEVEL_PERCENT ||
	       verdict->chroma.error > MAX_LEVEL_PERCENT;
}

/* The middle half of a bar, of bars that start at @left and are @width wide in all. */
static struct area bar_area(const struct image *image, int bar, double left, double width,
			    int top, int bottom)
{
	return (struct area){
		clamp(lround(left + (bar + 0.25) * width / NUM_BARS), 0, image->width),
		clamp(top, 0, image->height),
		clamp(lround(left + (bar + 0.75) * width / NUM_BARS), 0, image->width),
		clamp(bottom, 0, image->height),
	};
}

/* The bar as it reached the chip. Anything but bars is refused: black would match black. */
static struct colour sent_colour(const struct capture *capture, int bar)
{
	struct image frame = { capture->hactive, capture->vactive, capture->rgb };
	struct area area = bar_area(&frame, bar, 0, frame.width, EDGE_ROWS,
				    frame.height - EDGE_ROWS);
	struct colour sent = mean_colour(&frame, area, 1), ideal = ideal_colour(bar);

	if (fabs(sent.luma - ideal.luma) > BUS_ERROR ||
	    fabs(sent.chroma - ideal.chroma) > BUS_ERROR ||
	    (!is_grey(bar) && fabs(hue_between(sent, ideal)) > MAX_HUE_DEGREES))
		errx(EXIT_FAILURE, "the capture has no 75 %% %s bar in its place", names[bar]);

	return sent;
}

static const struct screen *find_screen(const struct image *image)
{
	for (size_t i = 0; i < ARRAY_SIZE(screens); i++)
		if (screens[i].width == image->width && screens[i].height == image->height)
			return &screens[i];

	die("%dx%d is not the size of a screen", image->width, image->height);
}

int run_bars(char **args)
{
	struct image image = png_load(args[1]);
	const struct screen *screen = find_screen(&image);
	double columns_per_us = screen->width / screen->width_us, pixel_us, left, width, white;
	struct verdict verdict = {};
	struct capture capture;
	int top, bottom;

	capture_load(&capture, args[0]);
	if (!capture.pixel_hz)
		errx(EXIT_FAILURE, "the capture has no pixel clock");

	pixel_us = 1e6 / capture.pixel_hz;
	left = ((capture.hsync + capture.hback) * pixel_us - screen->left_us) * columns_per_us;
	width = capture.hactive * pixel_us * columns_per_us;
	top = capture.vsync + capture.vback;
	top = (capture.interlaced ? top - 1 : 2 * top) - screen->top_half_lines;
	bottom = top + capture.vactive * (capture.interlaced ? 1 : 2);
	white = sent_colour(&capture, 0).luma;

	for (int bar = 0; bar < NUM_BARS; bar++)
		judge(&verdict, &image, bar,
		      bar_area(&image, bar, left, width, top + EDGE_ROWS, bottom - EDGE_ROWS),
		      sent_colour(&capture, bar), white);

	free(capture.rgb);
	free(image.rgb);

	return report(&verdict);
}

/* hacktv's bars fill the line and have a 100 % white. Its name and a grey scale are left out. */
int run_hacktv(char **args)
{
	struct image image = png_load(args[0]);
	int height = find_screen(&image)->height;
	struct verdict verdict = {};

	for (int bar = 0; bar < NUM_BARS; bar++)
		judge(&verdict, &image, bar,
		      bar_area(&image, bar, 0, image.width, height / 4, height * 2 / 3),
		      bar ? ideal_colour(bar) : colour_of(255, 255, 255), 255);
	free(image.rgb);

	return report(&verdict);
}
