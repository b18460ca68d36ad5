/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_DRM_CONNECTOR_H
#define SHIM_DRM_CONNECTOR_H

/* These values never reach the kernel: "TV mode" is set and read by name. */
enum drm_connector_tv_mode {
	DRM_MODE_TV_MODE_NTSC,
	DRM_MODE_TV_MODE_NTSC_443,
	DRM_MODE_TV_MODE_NTSC_J,
	DRM_MODE_TV_MODE_PAL,
	DRM_MODE_TV_MODE_PAL_M,
	DRM_MODE_TV_MODE_PAL_N,
	DRM_MODE_TV_MODE_SECAM,
	DRM_MODE_TV_MODE_MONOCHROME,
	DRM_MODE_TV_MODE_MAX,
};

struct drm_connector_tv_margins {
	unsigned int bottom, left, right, top;
};

#endif
