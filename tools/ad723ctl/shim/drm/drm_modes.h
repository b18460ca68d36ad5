/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_DRM_MODES_H
#define SHIM_DRM_MODES_H

#include <linux/types.h>

#include <drm_mode.h>

/* Each field is as wide as the kernel's. The clock is in kHz. */
struct drm_display_mode {
	int clock;
	u16 hdisplay, hsync_start, hsync_end, htotal, hskew;
	u16 vdisplay, vsync_start, vsync_end, vtotal, vscan;
	u32 flags;
	__u8 type;
};

#endif
