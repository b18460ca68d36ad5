// SPDX-License-Identifier: GPL-2.0-only
/* The rate at which a CRTC really runs. */

#include <errno.h>
#include <stdlib.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "base/util.h"
#include "kms/vblank.h"

/* Even, since the two fields of a frame may differ by a line. */
#define SPANS 30

static int crtc_index(int fd, u32 crtc_id)
{
	drmModeRes *res = drmModeGetResources(fd);
	int index = res ? res->count_crtcs - 1 : -1;

	while (index >= 0 && res->crtcs[index] != crtc_id)
		index--;
	drmModeFreeResources(res);

	return index;
}

static int wait_for_next(int fd, int index, u64 *time_us)
{
	drmVBlank vblank = {
		.request.type = DRM_VBLANK_RELATIVE | index << DRM_VBLANK_HIGH_CRTC_SHIFT,
		.request.sequence = 1,
	};

	if (drmWaitVBlank(fd, &vblank))
		return -errno;
	*time_us = vblank.reply.tval_sec * 1000000ULL + vblank.reply.tval_usec;

	return 0;
}

static int compare_spans(const void *a, const void *b)
{
	u64 left = *(const u64 *)a, right = *(const u64 *)b;

	return (left > right) - (left < right);
}

/*
 * The kernel's counter will not do: on vc4 it is worked out from the mode, and
 * can step by two. So this times the vblanks themselves. A busy machine misses
 * some, which makes a span a multiple of the usual one.
 *
 * Returns 0 or a negative errno, which is -EBUSY if no vblank came.
 */
int vblank_measure(int fd, u32 crtc_id, u32 *millihz)
{
	u64 spans_us[SPANS], last_us = 0, time_us = 0, total_us = 0, usual_us, count = 0;
	int index = crtc_index(fd, crtc_id);
	int err = index < 0 ? -ENODEV : 0;

	/* The first may be the one that switched the interrupt on. */
	for (int i = -2; i < SPANS && !err; i++) {
		err = wait_for_next(fd, index, &time_us);
		if (i >= 0)
			spans_us[i] = time_us - last_us;
		last_us = time_us;
	}
	if (err)
		return err;

	qsort(spans_us, SPANS, sizeof(*spans_us), compare_spans);
	usual_us = spans_us[SPANS / 4];
	if (!usual_us)
		return -ENODATA;
	for (size_t i = 0; i < SPANS; i++) {
		count += div_nearest(spans_us[i], usual_us);
		total_us += spans_us[i];
	}
	*millihz = div_nearest(count * 1000000000, total_us);

	return 0;
}
