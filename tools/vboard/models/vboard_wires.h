/* SPDX-License-Identifier: GPL-2.0-only */
/* The wires from a display controller, and from a video multiplexer, to the chip model. */
#ifndef VBOARD_WIRES_H
#define VBOARD_WIRES_H

#include <linux/notifier.h>
#include <linux/types.h>

struct device_node;

/*
 * A running raster. Horizontal figures are in pixels; vertical ones are in
 * lines of a whole frame, so an interlaced raster counts both of its fields.
 */
struct vboard_sync {
	u32 pixel_hz;
	u32 hactive, hfront, hsync, hback;
	u32 vactive, vfront, vsync, vback;
	bool interlaced;
	bool hsync_positive;
	bool vsync_positive;
	bool composite;		/* HSYNC carries both syncs */
};

/*
 * Start or change the sync that reaches the model at @chip, or stop it with a
 * NULL @sync. Does not sleep. The model ignores a node that it is not bound to.
 */
void vboard_chip_set_sync(struct device_node *chip, const struct vboard_sync *sync);

#define VBOARD_NO_INPUT	(-1)

/* Which input of a multiplexer now reaches the model at @chip. Does not sleep either. */
void vboard_chip_set_mux_input(struct device_node *chip, int input);

/*
 * For a controller that learns late of its own starts and stops: called before
 * CE, the pin mux or a supply changes, and before the state is read.
 */
extern struct atomic_notifier_head vboard_sync_wanted;

#endif
