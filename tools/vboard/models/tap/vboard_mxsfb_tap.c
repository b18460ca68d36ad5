// SPDX-License-Identifier: GPL-2.0-only
/*
 * The i.MX28's LCDIF.
 *
 * Linux starts it and masks its interrupt through set and clear addresses,
 * where each write hides the last. So the raster follows VDCTRL4_SYNC_ON, which
 * is written plainly and at the same time, and every frame interrupts.
 */

#include <linux/math.h>
#include <linux/math64.h>

#include "tap.h"

#define LCDIF_CTRL		0x00
#define   CTRL_WORD_LENGTH	GENMASK(9, 8)
#define LCDIF_CTRL1		0x10
#define   CTRL1_FRAME_DONE	BIT(9)
#define LCDIF_COUNT		0x30
#define   COUNT_LINES		GENMASK(31, 16)
#define LCDIF_CUR_BUF		0x40
#define LCDIF_NEXT_BUF		0x50
#define LCDIF_VDCTRL0		0x70
#define   VDCTRL0_VSYNC_WIDTH	GENMASK(17, 0)
#define   VDCTRL0_HSYNC_HIGH	BIT(26)
#define   VDCTRL0_VSYNC_HIGH	BIT(27)
#define LCDIF_VSYNC_PERIOD	0x80
#define LCDIF_VDCTRL2		0x90
#define   VDCTRL2_HSYNC_PERIOD	GENMASK(17, 0)
#define   VDCTRL2_HSYNC_WIDTH	GENMASK(31, 18)
#define LCDIF_VDCTRL3		0xa0
#define   VDCTRL3_VWAIT		GENMASK(15, 0)
#define   VDCTRL3_HWAIT		GENMASK(27, 16)
#define LCDIF_VDCTRL4		0xb0
#define   VDCTRL4_PIXELS	GENMASK(17, 0)
#define   VDCTRL4_SYNC_ON	BIT(18)

#define PLL_HZ			480000000ULL
#define FRACTION_MIN		18
#define FRACTION_MAX		35

/* By CTRL_WORD_LENGTH. Linux uses no other. */
static const struct tap_format mxsfb_formats[4] = {
	[0] = TAP_RGB565,
	[3] = TAP_XRGB8888,
};

/* The PLL times 18/18 to 18/35, over a whole number, and never too fast. */
static unsigned long mxsfb_round_rate(struct tap *tap, unsigned long hz)
{
	unsigned long best = 0;

	for (u32 fraction = FRACTION_MIN; hz && fraction <= FRACTION_MAX; fraction++) {
		unsigned long source_hz = div_u64(PLL_HZ * FRACTION_MIN, fraction);

		best = max(best, source_hz / DIV_ROUND_UP(source_hz, hz));
	}
	return best;
}

static bool mxsfb_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	u32 vdctrl0 = tap_read(tap, LCDIF_VDCTRL0);
	u32 vdctrl2 = tap_read(tap, LCDIF_VDCTRL2);
	u32 vdctrl3 = tap_read(tap, LCDIF_VDCTRL3);
	u32 vdctrl4 = tap_read(tap, LCDIF_VDCTRL4);
	u32 hwait = FIELD_GET(VDCTRL3_HWAIT, vdctrl3);
	u32 vwait = FIELD_GET(VDCTRL3_VWAIT, vdctrl3);

	sync->pixel_hz = tap->clock_hz;
	sync->hactive = FIELD_GET(VDCTRL4_PIXELS, vdctrl4);
	sync->hfront = FIELD_GET(VDCTRL2_HSYNC_PERIOD, vdctrl2) - hwait - sync->hactive;
	sync->hsync = FIELD_GET(VDCTRL2_HSYNC_WIDTH, vdctrl2);
	sync->hback = hwait - sync->hsync;
	sync->vactive = FIELD_GET(COUNT_LINES, tap_read(tap, LCDIF_COUNT));
	sync->vfront = tap_read(tap, LCDIF_VSYNC_PERIOD) - vwait - sync->vactive;
	sync->vsync = FIELD_GET(VDCTRL0_VSYNC_WIDTH, vdctrl0);
	sync->vback = vwait - sync->vsync;
	sync->hsync_positive = vdctrl0 & VDCTRL0_HSYNC_HIGH;
	sync->vsync_positive = vdctrl0 & VDCTRL0_VSYNC_HIGH;

	return tap->clock_on && vdctrl4 & VDCTRL4_SYNC_ON;
}

static void mxsfb_field(struct tap *tap)
{
	u32 ctrl1 = tap_read(tap, LCDIF_CTRL1);

	tap_write(tap, LCDIF_CUR_BUF, tap_read(tap, LCDIF_NEXT_BUF));
	tap_write(tap, LCDIF_CTRL1, ctrl1 | CTRL1_FRAME_DONE);
	tap_interrupt(tap, 0);
	tap_write(tap, LCDIF_CTRL1, ctrl1);
}

static int mxsfb_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	u32 word_length = FIELD_GET(CTRL_WORD_LENGTH, tap_read(tap, LCDIF_CTRL));
	const struct tap_format *format = &mxsfb_formats[word_length];

	return tap_draw_buffer(sync, rgb, tap_read(tap, LCDIF_CUR_BUF),
			       sync->hactive * format->bytes, format);
}

static const struct tap_decoder mxsfb_decoder = {
	.round_rate = mxsfb_round_rate,
	.read_sync = mxsfb_read_sync,
	.field = mxsfb_field,
	.draw = mxsfb_draw,
};
module_tap("mxsfb", mxsfb_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on an i.MX28's LCDIF");
MODULE_LICENSE("GPL");
