// SPDX-License-Identifier: GPL-2.0-only
/*
 * Channel 0 of the Allwinner A13's timing controller, and its display backend.
 * It draws only the primary plane, alone and filling the screen.
 */

#include <linux/minmax.h>

#include "tap.h"

#define TCON_GCTL		0x00
#define   GCTL_EN		BIT(31)
#define TCON_GINT0		0x04
#define   GINT0_VBLANK		BIT(15)
#define   GINT0_VBLANK_EN	BIT(31)
#define TCON0_CTL		0x40
#define   CTL_EN		BIT(31)
#define TCON0_DCLK		0x44
#define   DCLK_DIVIDER		GENMASK(6, 0)
#define   DCLK_EN		BIT(31)
#define TCON0_SIZE		0x48		/* width - 1, height - 1 */
#define TCON0_LINE		0x4c		/* total - 1, sync and back porch - 1 */
#define TCON0_FRAME		0x50		/* total * 2, sync and back porch - 1 */
#define TCON0_SYNC		0x54		/* pixels - 1, lines - 1 */
#define TCON0_IO_POL		0x88
#define   IO_POL_VSYNC_HIGH	BIT(24)
#define   IO_POL_HSYNC_HIGH	BIT(25)

#define BACKEND			0x10000
#define BE_MODCTL		(BACKEND + 0x800)
#define   MODCTL_LAYER0		BIT(8)
#define   MODCTL_OTHER_LAYERS	GENMASK(11, 9)
#define BE_LAYER_SIZE		(BACKEND + 0x810)	/* height - 1, width - 1 */
#define BE_LAYER_PLACE		(BACKEND + 0x820)
#define BE_LAYER_PITCH		(BACKEND + 0x840)	/* in bits */
#define BE_LAYER_ADDRESS	(BACKEND + 0x850)	/* in bits */
#define BE_ADDRESS_HIGH		(BACKEND + 0x860)
#define   ADDRESS_HIGH_LAYER0	GENMASK(3, 0)
#define BE_REGBUFFCTL		(BACKEND + 0x870)
#define   REGBUFFCTL_LOAD	BIT(0)
#define BE_LAYER_ATTRIBUTES0	(BACKEND + 0x890)
#define   ATTRIBUTES0_YUV	BIT(2)
#define BE_LAYER_ATTRIBUTES1	(BACKEND + 0x8a0)
#define   ATTRIBUTES1_FORMAT	GENMASK(11, 8)

#define PLL_STEP_HZ		3000000UL
#define PLL_MIN_STEPS		9UL
#define PLL_MAX_STEPS		127UL

/* Linux allows REGBUFFCTL_LOAD 50 ms to clear, even with the output off. */
#define POLL_US			20000

/* By ATTRIBUTES1_FORMAT. */
static const struct tap_format sun4i_formats[16] = {
	[5] = TAP_RGB565,
	[9] = TAP_XRGB8888,
	[11] = { 3, { 8, 8, 8 }, { 16, 8, 0 } },
};

static unsigned long sun4i_pll_rate(unsigned long hz, unsigned long step_hz)
{
	return clamp(hz / step_hz, PLL_MIN_STEPS, PLL_MAX_STEPS) * step_hz;
}

/* The video PLL or its double, whichever comes nearer from below. */
static unsigned long sun4i_round_rate(struct tap *tap, unsigned long hz)
{
	unsigned long single = sun4i_pll_rate(hz, PLL_STEP_HZ);
	unsigned long twice = sun4i_pll_rate(hz, 2 * PLL_STEP_HZ);

	return twice <= hz ? max(single, twice) : single;
}

static unsigned int sun4i_poll(struct tap *tap)
{
	u32 control = tap_read(tap, BE_REGBUFFCTL);

	if (control & REGBUFFCTL_LOAD)
		tap_write(tap, BE_REGBUFFCTL, control & ~REGBUFFCTL_LOAD);
	return tap->running ? 0 : POLL_US;
}

static bool sun4i_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	u32 dclk = tap_read(tap, TCON0_DCLK), polarity = tap_read(tap, TCON0_IO_POL);
	u32 size = tap_read(tap, TCON0_SIZE), widths = tap_read(tap, TCON0_SYNC);
	u32 line = tap_read(tap, TCON0_LINE), frame = tap_read(tap, TCON0_FRAME);
	u32 hwait = lower_16_bits(line) + 1, vwait = lower_16_bits(frame) + 1;

	sync->pixel_hz = tap->clock_hz / (FIELD_GET(DCLK_DIVIDER, dclk) ?: 1);
	sync->hactive = upper_16_bits(size) + 1;
	sync->hfront = upper_16_bits(line) + 1 - hwait - sync->hactive;
	sync->hsync = upper_16_bits(widths) + 1;
	sync->hback = hwait - sync->hsync;
	sync->vactive = lower_16_bits(size) + 1;
	sync->vfront = upper_16_bits(frame) / 2 - vwait - sync->vactive;
	sync->vsync = lower_16_bits(widths) + 1;
	sync->vback = vwait - sync->vsync;
	sync->hsync_positive = polarity & IO_POL_HSYNC_HIGH;
	sync->vsync_positive = polarity & IO_POL_VSYNC_HIGH;

	return tap->clock_on && dclk & DCLK_EN &&
	       tap_read(tap, TCON_GCTL) & GCTL_EN && tap_read(tap, TCON0_CTL) & CTL_EN;
}

/* The driver clears the flag by writing 0, which works on memory too. */
static void sun4i_field(struct tap *tap)
{
	u32 interrupts = tap_read(tap, TCON_GINT0);

	if (!(interrupts & GINT0_VBLANK_EN))
		return;

	tap_write(tap, TCON_GINT0, interrupts | GINT0_VBLANK);
	tap_interrupt(tap, 0);
}

static int sun4i_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	u32 format = FIELD_GET(ATTRIBUTES1_FORMAT, tap_read(tap, BE_LAYER_ATTRIBUTES1));
	u32 high = FIELD_GET(ADDRESS_HIGH_LAYER0, tap_read(tap, BE_ADDRESS_HIGH));
	u32 layers = tap_read(tap, BE_MODCTL) & (MODCTL_LAYER0 | MODCTL_OTHER_LAYERS);

	if (!layers)
		return 0;

	if (layers != MODCTL_LAYER0 || tap_read(tap, BE_LAYER_ATTRIBUTES0) & ATTRIBUTES0_YUV ||
	    tap_read(tap, BE_LAYER_PLACE) ||
	    tap_read(tap, BE_LAYER_SIZE) != ((sync->vactive - 1) << 16 | (sync->hactive - 1)))
		return -EOPNOTSUPP;

	return tap_draw_buffer(sync, rgb, high << 29 | tap_read(tap, BE_LAYER_ADDRESS) / 8,
			       tap_read(tap, BE_LAYER_PITCH) / 8, &sun4i_formats[format]);
}

static const struct tap_decoder sun4i_decoder = {
	.round_rate = sun4i_round_rate,
	.poll = sun4i_poll,
	.read_sync = sun4i_read_sync,
	.field = sun4i_field,
	.draw = sun4i_draw,
};
module_tap("sun4i", sun4i_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on an Allwinner A13's display engine");
MODULE_LICENSE("GPL");
