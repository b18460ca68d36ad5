/* SPDX-License-Identifier: GPL-2.0-only */
/* The figures of the forms that give a timing by its porches. */
#ifndef PORCHES_H
#define PORCHES_H

#include <linux/types.h>

#define OVERLAY_NAME "vc4-kms-dpi-generic"

enum figure {
	CLOCK_HZ,
	H_ACTIVE, H_FRONT, H_SYNC, H_BACK,
	V_ACTIVE, V_FRONT, V_SYNC, V_BACK,
	NUM_FIGURES
};

/* Each one's name in a device tree, and its name and default in Raspberry Pi's overlay. */
static const struct {
	const char *property, *parameter;
	u32 preset;
} figure_names[NUM_FIGURES] = {
	[CLOCK_HZ] = { "clock-frequency", "clock-frequency", 29500000 },
	[H_ACTIVE] = { "hactive", "hactive", 800 },
	[H_FRONT] = { "hfront-porch", "hfp", 24 },
	[H_SYNC] = { "hsync-len", "hsync", 72 },
	[H_BACK] = { "hback-porch", "hbp", 96 },
	[V_ACTIVE] = { "vactive", "vactive", 480 },
	[V_FRONT] = { "vfront-porch", "vfp", 3 },
	[V_SYNC] = { "vsync-len", "vsync", 10 },
	[V_BACK] = { "vback-porch", "vbp", 7 },
};

#endif
