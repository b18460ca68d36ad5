/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A Raspberry Pi's display pipeline. Each output is a tap of its own, and both
 * have all the registers in their "reg".
 *
 *   scaler (HVS) channel 0 -> pixel valve 0 -> DPI -> the chip
 *   scaler (HVS) channel 1 -> pixel valve 2 -> HDMI
 */
#ifndef TAP_VC4_H
#define TAP_VC4_H

#include "../tap.h"

#define VC4_PV0		0x0000
#define VC4_PV2		0x0200
#define VC4_HDMI	0x0800
#define VC4_DPI		0x1000
#define VC4_HVS		0x2000

/* A pixel valve, and the scaler's channel that feeds it. */
struct vc4_pipe {
	u32 valve;
	unsigned int channel;
};

bool vc4_valve_read_sync(struct tap *tap, const struct vc4_pipe *pipe, struct vboard_sync *sync);
void vc4_valve_field(struct tap *tap, const struct vc4_pipe *pipe);
int vc4_valve_draw(struct tap *tap, const struct vc4_pipe *pipe, const struct vboard_sync *sync,
		   u8 *rgb);

void vc4_hvs_init(struct tap *tap);
void vc4_hvs_latch(struct tap *tap, unsigned int channel);
bool vc4_hvs_interlaces(struct tap *tap, unsigned int channel);
int vc4_hvs_compose(struct tap *tap, unsigned int channel, const struct vboard_sync *sync, u8 *rgb);

/* Red, green, blue and alpha. */
#define VC4_PIXEL_BYTES		4
#define VC4_KERNEL_SIZE		32

/* How one direction of a plane is scaled. Positions are in 65536ths of a source pixel. */
struct vc4_scaling {
	enum vc4_filter { VC4_UNSCALED, VC4_INTERPOLATE, VC4_AVERAGE } filter;
	u32 from, to;			/* pixels */
	s32 start, step;
	s16 kernel[VC4_KERNEL_SIZE];	/* to interpolate with */
};

u8 *vc4_scale(u8 *pixels, const struct vc4_scaling *across, const struct vc4_scaling *down);

extern const struct tap_decoder vc4_hdmi_decoder;

#endif
