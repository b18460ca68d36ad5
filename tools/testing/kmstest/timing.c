// SPDX-License-Identifier: GPL-2.0-only
/* The rates that programs are told: those of the modes, and the count of vblanks. */

#include <stdio.h>
#include <sys/param.h>

#include "kmstest.h"

#define VBLANKS 30

static unsigned int centihertz(const drmModeModeInfo *mode)
{
	unsigned int fields = mode->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1;

	return 1e5 * fields * mode->clock / mode->htotal / mode->vtotal + 0.5;
}

/* Prints NAME CENTIHERTZ KHZ ASPECT for each mode. */
int timing_list(const struct output *out)
{
	drmModeConnector *conn;

	if (drmSetClientCap(out->fd, DRM_CLIENT_CAP_ASPECT_RATIO, 1))
		err(1, "asking for aspect ratios");

	conn = output_probe(out);
	for (drmModeModeInfo *mode = conn->modes; mode < conn->modes + conn->count_modes; mode++) {
		uint32_t aspect = mode->flags & DRM_MODE_FLAG_PIC_AR_MASK;

		printf("%s %u %u %s\n", mode->name, centihertz(mode), mode->clock,
		       aspect == DRM_MODE_FLAG_PIC_AR_4_3 ? "4:3" :
		       aspect == DRM_MODE_FLAG_PIC_AR_16_9 ? "16:9" : "none");
	}

	return 0;
}

/* Prints the least and the most by which the count grows from one vblank to the next. */
int timing_steps(const struct output *out)
{
	unsigned int least = -1, most = 0, last = 0;

	/* The first wait only switches the interrupt on. */
	for (int i = -1; i <= VBLANKS; i++) {
		drmVBlank vblank = {
			.request.type = DRM_VBLANK_RELATIVE |
					out->pipe << DRM_VBLANK_HIGH_CRTC_SHIFT,
			.request.sequence = 1,
		};

		if (drmWaitVBlank(out->fd, &vblank))
			err(1, "waiting for a vblank");
		if (i > 0) {
			least = MIN(least, vblank.reply.sequence - last);
			most = MAX(most, vblank.reply.sequence - last);
		}
		last = vblank.reply.sequence;
	}
	printf("%u %u\n", least, most);

	return 0;
}
