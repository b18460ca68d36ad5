// SPDX-License-Identifier: GPL-2.0-only
/* Measurements on a PNG of the television's screen. */

#include <math.h>
#include <png.h>
#include <stdbool.h>
#include <stdio.h>

#include "picture.h"

/* Above the glow that colour leaves beyond an edge, and below a 75 % blue. */
#define LIT_LUMA	32
#define LIT_PRIMARY	100
/* Half way up the edge of a white or yellow shape. */
#define BRIGHT_LUMA	120

struct image png_load(const char *path)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct image image;

	if (!png_image_begin_read_from_file(&png, path))
		die("%s: %s", path, png.message);

	png.format = PNG_FORMAT_RGB;
	image = (struct image){ png.width, png.height, zalloc(png.height, 3 * png.width) };
	if (!png_image_finish_read(&png, NULL, image.rgb, 0, NULL))
		die("%s: %s", path, png.message);

	return image;
}

static double luma_of(double red, double green, double blue)
{
	return 0.299 * red + 0.587 * green + 0.114 * blue;
}

struct colour colour_of(double red, double green, double blue)
{
	double luma = luma_of(red, green, blue);
	double u = 0.493 * (blue - luma), v = 0.877 * (red - luma);

	return (struct colour){ luma, hypot(u, v), fmod(atan2(v, u) * 180 / M_PI + 360, 360) };
}

static const uint8_t *pixel_at(const struct image *image, int x, int y)
{
	return image->rgb + 3 * ((size_t)y * image->width + x);
}

struct colour mean_colour(const struct image *image, struct area area, int row_step)
{
	double sum[3] = {}, count = 0;

	if (area.left < 0 || area.left >= area.right || area.right > image->width ||
	    area.top < 0 || area.top >= area.bottom || area.bottom > image->height)
		die("the area %d %d %d %d is not within %dx%d",
		    area.left, area.top, area.right, area.bottom, image->width, image->height);

	for (int y = area.top; y < area.bottom; y += row_step)
		for (int x = area.left; x < area.right; x++, count++)
			for (int c = 0; c < 3; c++)
				sum[c] += pixel_at(image, x, y)[c];

	return colour_of(sum[0] / count, sum[1] / count, sum[2] / count);
}

int run_colour(char **args)
{
	struct image image = png_load(args[0]);
	struct area area = { number(args[1]), number(args[2]), number(args[3]), number(args[4]) };
	struct colour mean = mean_colour(&image, area, 1);
	double most = 0;

	for (int y = area.top; y < area.bottom; y++) {
		for (int x = area.left; x < area.right; x++) {
			const uint8_t *p = pixel_at(&image, x, y);

			most = fmax(most, colour_of(p[0], p[1], p[2]).chroma);
		}
	}

	printf("%.0f %.0f %.0f %.0f\n", mean.luma, mean.chroma, mean.hue_degrees, most);
	free(image.rgb);

	return EXIT_SUCCESS;
}

int run_box(char **args)
{
	struct image image = png_load(args[0]);
	int left = image.width, right = -1, top = -1, bottom = -1;

	for (int y = 0; y < image.height; y++) {
		for (int x = 0; x < image.width; x++) {
			const uint8_t *p = pixel_at(&image, x, y);

			if (luma_of(p[0], p[1], p[2]) < LIT_LUMA &&
			    p[0] < LIT_PRIMARY && p[2] < LIT_PRIMARY)
				continue;

			left = x < left ? x : left;
			right = x > right ? x : right;
			top = top < 0 ? y : top;
			bottom = y;
		}
	}
	free(image.rgb);

	if (top < 0)
		errx(EXIT_FAILURE, "%s is all black", args[0]);
	printf("%d %d %d %d\n", left, top, right, bottom);

	return EXIT_SUCCESS;
}

/* Prints the first pixel of each bright stretch, and the pixel after its last. */
static void print_stretches(const uint8_t *pixel, int count, size_t stride)
{
	bool was_bright = false;

	for (int i = 0; i < count; i++, pixel += stride) {
		bool bright = luma_of(pixel[0], pixel[1], pixel[2]) >= BRIGHT_LUMA;

		if (bright != was_bright)
			printf("%d ", i);
		was_bright = bright;
	}
	if (was_bright)
		printf("%d ", count);
	printf("of %d\n", count);
}

int run_cross(char **args)
{
	struct image image = png_load(args[0]);

	print_stretches(pixel_at(&image, 0, image.height / 2), image.width, 3);
	print_stretches(pixel_at(&image, image.width / 2, 0), image.height, 3 * image.width);
	free(image.rgb);

	return EXIT_SUCCESS;
}

int run_flicker(char **args)
{
	struct image image = png_load(args[0]);
	double sum = 0, count = 0;

	for (int y = 0; y + 1 < image.height; y += 2) {
		for (int x = 0; x < image.width; x++, count++) {
			const uint8_t *a = pixel_at(&image, x, y), *b = pixel_at(&image, x, y + 1);

			sum += fabs(luma_of(a[0] - b[0], a[1] - b[1], a[2] - b[2]));
		}
	}
	if (!count)
		die("%s has only one row", args[0]);

	printf("%.0f\n", sum / count);
	free(image.rgb);

	return EXIT_SUCCESS;
}
