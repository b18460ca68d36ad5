/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PICTURE_H
#define PICTURE_H

#include "image.h"
#include "util.h"

#define NUM_BARS	8
#define BAR_LEVEL	191

/* In pixels; without its right column and its bottom row. */
struct area {
	int left, top, right, bottom;
};

/* Luma and the size of the chroma vector on the scale of RGB, 0 to 255. */
struct colour {
	double luma, chroma, hue_degrees;
};

double number(const char *text);
void bar_rgb(int bar, uint8_t *rgb);
struct image png_load(const char *path);
struct colour colour_of(double red, double green, double blue);
struct colour mean_colour(const struct image *image, struct area area, int row_step);

/* The commands. Each gets its arguments, ended by NULL, and returns the exit status. */
int run_bars(char **args);
int run_hacktv(char **args);
int run_box(char **args);
int run_cross(char **args);
int run_flicker(char **args);
int run_colour(char **args);
int run_capture(char **args);
int run_scope(char **args);
int run_pulses(char **args);
int run_spoil(char **args);

#endif
