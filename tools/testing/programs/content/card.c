// SPDX-License-Identifier: GPL-2.0-only
/*
 * card: a test card of a white frame around a yellow disc, in square pixels. It is drawn on
 * /dev/fb0, or written as a picture or a clip for another program to show.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#define WIDTH		640
#define HEIGHT		480
#define CLIP_FRAMES	10

struct colour {
	uint32_t xrgb8888;
	uint16_t rgb565;
	uint8_t yuv[3];
};

/* The frame is 1/36 of the height thick, and the disc is half of the height across. */
static struct colour colour_at(int x, int y, int width, int height)
{
	int edge = height / 36, dx = 2 * x + 1 - width, dy = 2 * y + 1 - height;

	if (x < edge || x >= width - edge || y < edge || y >= height - edge)
		return (struct colour){ 0xffffff, 0xffff, { 235, 128, 128 } };
	if (4 * (dx * dx + dy * dy) < height * height)
		return (struct colour){ 0xffff00, 0xffe0, { 210, 16, 146 } };

	return (struct colour){ 0, 0, { 16, 128, 128 } };
}

/* Like LVGL, this keeps the mode that it finds, and takes the format from the depth alone. */
static void draw_on_fbdev(void)
{
	int fd = open("/dev/fb0", O_RDWR);
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	uint8_t *memory;

	if (fd < 0 || ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK) ||
	    ioctl(fd, FBIOGET_FSCREENINFO, &fix) || ioctl(fd, FBIOGET_VSCREENINFO, &var))
		err(1, "/dev/fb0");
	if (var.bits_per_pixel != 16 && var.bits_per_pixel != 32)
		errx(1, "/dev/fb0 has %u bits a pixel, not 16 or 32", var.bits_per_pixel);

	memory = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (memory == MAP_FAILED)
		err(1, "cannot map /dev/fb0");

	for (unsigned int y = 0; y < var.yres; y++) {
		void *row = memory + (y + var.yoffset) * fix.line_length;

		for (unsigned int x = 0; x < var.xres; x++) {
			struct colour colour = colour_at(x, y, var.xres, var.yres);

			if (var.bits_per_pixel == 16)
				((uint16_t *)row)[x + var.xoffset] = colour.rgb565;
			else
				((uint32_t *)row)[x + var.xoffset] = colour.xrgb8888;
		}
	}
}

static void write_bmp(void)
{
	enum { HEADER = 54, INFO = 40, ONE_PLANE_OF_24_BITS = 24 << 16 | 1 };
	const uint32_t header[(HEADER - 2) / 4] = {
		HEADER + 3 * WIDTH * HEIGHT, 0, HEADER, INFO, WIDTH, HEIGHT, ONE_PLANE_OF_24_BITS,
	};

	fputs("BM", stdout);
	fwrite(header, sizeof(header), 1, stdout);
	for (int y = HEIGHT - 1; y >= 0; y--) {
		for (int x = 0; x < WIDTH; x++) {
			struct colour colour = colour_at(x, y, WIDTH, HEIGHT);

			fwrite(&colour.xrgb8888, 3, 1, stdout);
		}
	}
}

static void write_y4m(void)
{
	static uint8_t frame[WIDTH * HEIGHT * 3 / 2];
	uint8_t *next = frame;

	for (int plane = 0, step = 1; plane < 3; plane++, step = 2)
		for (int y = 0; y < HEIGHT; y += step)
			for (int x = 0; x < WIDTH; x += step)
				*next++ = colour_at(x, y, WIDTH, HEIGHT).yuv[plane];

	printf("YUV4MPEG2 W%d H%d F5:1 A1:1 Ip C420mpeg2\n", WIDTH, HEIGHT);
	for (int i = 0; i < CLIP_FRAMES; i++) {
		puts("FRAME");
		fwrite(frame, sizeof(frame), 1, stdout);
	}
}

int main(int argc, char **argv)
{
	const char *kind = argc == 2 ? argv[1] : "";

	if (!strcmp(kind, "fbdev"))
		draw_on_fbdev();
	else if (!strcmp(kind, "bmp"))
		write_bmp();
	else if (!strcmp(kind, "y4m"))
		write_y4m();
	else
		errx(2, "usage: card fbdev, or card bmp|y4m >FILE");

	if (fflush(stdout) || ferror(stdout))
		err(1, "cannot write the card");

	return 0;
}
