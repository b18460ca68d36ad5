// SPDX-License-Identifier: GPL-2.0-only
/* The detailed timings of a binary EDID, as the kernel reads them. */

#include <stdio.h>
#include <string.h>

#include "formats/edid.h"

#define BLOCK_BYTES		128
#define DESCRIPTOR_BYTES	18
#define FIRST_DESCRIPTOR	54
#define EXTENSION_COUNT		126
#define CTA_TAG			0x02

static const unsigned char header[] = { 0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00 };

bool is_edid(const void *data, size_t len)
{
	return len >= sizeof(header) && !memcmp(data, header, sizeof(header));
}

static bool checksum_is_right(const unsigned char *block)
{
	unsigned char sum = 0;

	for (size_t i = 0; i < BLOCK_BYTES; i++)
		sum += block[i];

	return !sum;
}

/* An EDID counts the lines of a field. The kernel converts that only for CTA-861's sizes. */
static bool kernel_doubles(const struct drm_display_mode *mode)
{
	u16 width = mode->hdisplay, height = mode->vdisplay;

	if (width == 720 || width == 1440 || width == 2880)
		return height == 240 || height == 288;

	return width == 1920 && height == 540;
}

static void decode(struct timing *timing, const unsigned char *d)
{
	struct drm_display_mode *mode = &timing->mode;

	mode->clock = 10 * (d[0] | d[1] << 8);
	mode->hdisplay = d[2] | d[4] >> 4 << 8;
	mode->htotal = mode->hdisplay + (d[3] | (d[4] & 15) << 8);
	mode->vdisplay = d[5] | d[7] >> 4 << 8;
	mode->vtotal = mode->vdisplay + (d[6] | (d[7] & 15) << 8);
	mode->hsync_start = mode->hdisplay + (d[8] | d[11] >> 6 << 8);
	mode->hsync_end = mode->hsync_start + (d[9] | (d[11] >> 4 & 3) << 8);
	mode->vsync_start = mode->vdisplay + (d[10] >> 4 | (d[11] >> 2 & 3) << 4);
	mode->vsync_end = mode->vsync_start + ((d[10] & 15) | (d[11] & 3) << 4);
	mode->flags = (d[17] & 0x02 ? DRM_MODE_FLAG_PHSYNC : DRM_MODE_FLAG_NHSYNC) |
		      (d[17] & 0x04 ? DRM_MODE_FLAG_PVSYNC : DRM_MODE_FLAG_NVSYNC) |
		      (d[17] & 0x80 ? DRM_MODE_FLAG_INTERLACE : 0);

	if (mode->hsync_end > mode->htotal)
		mode->hsync_end = mode->htotal;
	if (mode->vsync_end > mode->vtotal)
		mode->vsync_end = mode->vtotal;

	if (is_interlaced(mode) && kernel_doubles(mode)) {
		mode->vdisplay *= 2;
		mode->vsync_start *= 2;
		mode->vsync_end *= 2;
		mode->vtotal = 2 * mode->vtotal + 1;
	} else if (is_interlaced(mode)) {
		snprintf(timing->warning, sizeof(timing->warning),
			 "at this size the kernel reads an EDID's lines as a frame's, not a field's");
	}
}

/* A descriptor without a clock is no timing. */
static void add_timings(struct parsed *parsed, const char *file, const unsigned char *block,
			size_t at)
{
	for (; at + DESCRIPTOR_BYTES < BLOCK_BYTES; at += DESCRIPTOR_BYTES) {
		struct timing timing = { .file = file };

		if (block[at] || block[at + 1]) {
			decode(&timing, block + at);
			parsed_add_timing(parsed, &timing);
		}
	}
}

void edid_parse(struct parsed *parsed, const char *file, const void *data, size_t len)
{
	const unsigned char *base = data;
	size_t before = parsed->num_timings;
	size_t wanted = BLOCK_BYTES * (1 + (len >= BLOCK_BYTES ? base[EXTENSION_COUNT] : 0));
	char cause[96];

	if (len != wanted) {
		snprintf(cause, sizeof(cause), "is an EDID of %zu bytes, but should have %zu", len,
			 wanted);
		parsed_add_problem(parsed, file, 0, cause);
		return;
	}
	if (!checksum_is_right(base)) {
		parsed_add_problem(parsed, file, 0, "is an EDID with a wrong checksum");
		return;
	}

	add_timings(parsed, file, base, FIRST_DESCRIPTOR);
	for (const unsigned char *block = base + BLOCK_BYTES; block < base + len;
	     block += BLOCK_BYTES)
		if (block[0] == CTA_TAG && block[2] >= 4)
			add_timings(parsed, file, block, block[2]);

	if (parsed->num_timings == before)
		parsed_add_problem(parsed, file, 0, "is an EDID with no detailed timing");
}
