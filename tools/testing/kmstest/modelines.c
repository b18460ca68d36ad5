// SPDX-License-Identifier: GPL-2.0-only
/* Random modelines near the limits, with any flags. Those that pass must be legal on the wire. */

#include <stdio.h>

#include "kmstest.h"

static const int widths[] = { 320, 640, 720 }, heights[] = { 120, 240, 480 };

static unsigned int between(unsigned short random[3], unsigned int low, unsigned int high)
{
	return low + pick(random, high - low + 1);
}

/* Most modes get none of the rare flags, or too few would be accepted. */
static uint32_t odd_flags(unsigned short random[3])
{
	static const uint32_t rare[] = {
		DRM_MODE_FLAG_PHSYNC, DRM_MODE_FLAG_NHSYNC, DRM_MODE_FLAG_PVSYNC,
		DRM_MODE_FLAG_NVSYNC, DRM_MODE_FLAG_INTERLACE, DRM_MODE_FLAG_DBLSCAN,
		DRM_MODE_FLAG_CSYNC, DRM_MODE_FLAG_PCSYNC, DRM_MODE_FLAG_NCSYNC,
		DRM_MODE_FLAG_HSKEW, DRM_MODE_FLAG_DBLCLK, DRM_MODE_FLAG_CLKDIV2,
		DRM_MODE_FLAG_3D_FRAME_PACKING, DRM_MODE_FLAG_3D_TOP_AND_BOTTOM,
	};

	return pick(random, 4) ? 0 : rare[pick(random, ARRAY_SIZE(rare))];
}

static drmModeModeInfo random_mode(unsigned short random[3], int width, int height)
{
	static const uint32_t polarities[] = {
		0, DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC,
		DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC,
	};
	/* Half of the line rates are within 1 % of a limit, where rounding matters. */
	unsigned int line_hz = pick(random, 2) ? between(random, 15200, 16200) :
			       pick(random, 2) ? between(random, 15300, 15450) :
						 between(random, 15950, 16100);
	drmModeModeInfo mode = { .name = "random", .hdisplay = width, .vdisplay = height };
	unsigned int lines = between(random, 245, 335);

	mode.htotal = width * between(random, 118, 140) / 100;
	mode.clock = mode.htotal * line_hz / 1000;
	mode.hsync_start = width + mode.clock * between(random, 0, 2500) / 1000000;
	mode.hsync_end = mode.hsync_start + mode.clock * between(random, 3200, 5500) / 1000000;
	mode.hskew = pick(random, 8) ? 0 : pick(random, 64);
	mode.flags = polarities[pick(random, ARRAY_SIZE(polarities))] ^ odd_flags(random);

	/* A tall picture is interlaced or a frame, and a flat one often repeats its lines. */
	if (height == 480) {
		lines = 2 * lines + pick(random, 2);
		mode.flags ^= pick(random, 4) ? DRM_MODE_FLAG_INTERLACE : 0;
	} else if (height == 120 && pick(random, 2)) {
		lines /= 2;
		mode.vscan = 2 * pick(random, 2);
		mode.flags |= mode.vscan ? 0 : DRM_MODE_FLAG_DBLSCAN;
	}

	mode.vtotal = lines;
	mode.vsync_start = height + pick(random, 5);
	mode.vsync_end = mode.vsync_start + between(random, 1, 6);

	return mode;
}

/* The first rule of the data sheet or of a TV that the raster breaks, or NULL. */
static const char *flaw(void)
{
	struct keys chip;
	long long htotal, line_hz, millihz;

	keys_read(&chip, CHIP_STATE);
	if (keys_number(&chip, "violations"))
		return "a violation of the data sheet";
	if (!keys_number(&chip, "pixel_hz") || !keys_number(&chip, "vsync"))
		return "no sync";

	htotal = keys_number(&chip, "hactive") + keys_number(&chip, "hfront") +
		 keys_number(&chip, "hsync") + keys_number(&chip, "hback");
	line_hz = keys_number(&chip, "pixel_hz") / htotal;
	millihz = keys_number(&chip, "field_millihz");

	/* The driver knows the pixel clock only to the kilohertz. */
	if (line_hz < 15299 || line_hz > 16101)
		return "a wrong line rate";

	return millihz < 46995 || millihz > 64005 ? "a wrong field rate" : NULL;
}

/* The framebuffers of one width share their memory, as the PL111 has only 8 MB. */
static void make_framebuffers(const struct output *out, int width, uint32_t fbs[])
{
	uint32_t handle, pitch;
	uint64_t size;
	bool bgr;

	if (drmModeCreateDumbBuffer(out->fd, width, heights[ARRAY_SIZE(heights) - 1], 32, 0,
				    &handle, &pitch, &size))
		err(1, "buffer %d pixels wide", width);

	for (unsigned int h = 0; h < ARRAY_SIZE(heights); h++)
		fbs[h] = output_add_framebuffer(out, handle, width, heights[h], pitch, &bgr);
}

/* Prints how many were accepted. */
int modelines(const struct output *out, unsigned int seed, unsigned int count)
{
	unsigned short random[3] = { 3, seed, seed >> 16 };
	uint32_t fbs[ARRAY_SIZE(widths)][ARRAY_SIZE(heights)] = {};
	unsigned int accepted = 0;

	for (unsigned int i = 0; i < count; i++) {
		unsigned int w = pick(random, ARRAY_SIZE(widths));
		unsigned int h = pick(random, ARRAY_SIZE(heights));
		drmModeModeInfo m = random_mode(random, widths[w], heights[h]);
		const char *why;

		if (!fbs[w][h])
			make_framebuffers(out, widths[w], fbs[w]);
		if (output_set(out, fbs[w][h], &m))
			continue;

		accepted++;
		sleep_us(70000);
		why = flaw();
		if (why)
			errx(1,
			     "seed %u, mode %u: %s from %u %u %u %u %u %u %u %u %u flags %#x vscan %u",
			     seed, i, why, m.clock, m.hdisplay, m.hsync_start, m.hsync_end,
			     m.htotal, m.vdisplay, m.vsync_start, m.vsync_end, m.vtotal, m.flags,
			     m.vscan);
	}

	printf("%u\n", accepted);

	return 0;
}
