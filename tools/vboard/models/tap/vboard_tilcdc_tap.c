// SPDX-License-Identifier: GPL-2.0-only
/*
 * The AM335x's LCD controller and its 16 lowest data pins. They are wired as
 * Linux calls "straight", unless the node has "vboard,crossed".
 */

#include <linux/bitops.h>
#include <linux/math64.h>

#include "tap.h"

#define LCD_PID			0x00
#define   PID_AM335X		0x4f201000
#define LCD_CTRL		0x04
#define   CTRL_CLKDIV		GENMASK(15, 8)
#define LCD_RASTER		0x28
#define   RASTER_EN		BIT(0)
#define   RASTER_LOAD		GENMASK(21, 20)
#define     LOAD_PALETTE	1
#define   RASTER_24BIT		BIT(25)
#define   RASTER_UNPACKED	BIT(26)
#define LCD_TIMING0		0x2c
#define   TIMING0_PPL_HI	BIT(3)
#define   TIMING0_PPL		GENMASK(9, 4)
#define   TIMING0_HSW		GENMASK(15, 10)
#define   TIMING0_HFP		GENMASK(23, 16)
#define   TIMING0_HBP		GENMASK(31, 24)
#define LCD_TIMING1		0x30
#define   TIMING1_LPP		GENMASK(9, 0)
#define   TIMING1_VSW		GENMASK(15, 10)
#define   TIMING1_VFP		GENMASK(23, 16)
#define   TIMING1_VBP		GENMASK(31, 24)
#define LCD_TIMING2		0x34
#define   TIMING2_HFP_HI	GENMASK(1, 0)
#define   TIMING2_HBP_HI	GENMASK(5, 4)
#define   TIMING2_IVS		BIT(20)
#define   TIMING2_IHS		BIT(21)
#define   TIMING2_LPP_HI	BIT(26)
#define   TIMING2_HSW_HI	GENMASK(30, 27)
#define LCD_FB0_BASE		0x44
#define LCD_IRQSTATUS		0x5c
#define   IRQ_FRAME_DONE	BIT(0)
#define   IRQ_PALETTE_LOADED	BIT(6)
#define   IRQ_END_OF_FRAME	BIT(8)

#define CRYSTAL_HZ		24000000
#define DPLL_MAX_M		2047
#define DPLL_MAX_N		128
#define DPLL_MAX_M2		31

/* Linux allows the palette 50 ms, and never touches the gate of the clock. */
#define POLL_US			5000

struct tilcdc {
	bool starting;	/* the palette is loaded, and no look has found the raster since */
};

static int tilcdc_init(struct tap *tap)
{
	tap_write(tap, LCD_PID, PID_AM335X);
	return 0;
}

/* The display PLL: the crystal times M, over N and M2, and never too fast. */
static unsigned long tilcdc_round_rate(struct tap *tap, unsigned long hz)
{
	unsigned long best = 0;

	for (u32 m2 = 1; m2 <= DPLL_MAX_M2 && best != hz; m2++) {
		for (u32 n = 1; n <= DPLL_MAX_N && best != hz; n++) {
			u64 m = div_u64((u64)hz * n * m2, CRYSTAL_HZ);

			if (m >= 2 && m <= DPLL_MAX_M)
				best = max_t(unsigned long, best, div_u64(m * CRYSTAL_HZ, n * m2));
		}
	}
	return best;
}

static void tilcdc_interrupt(struct tap *tap, u32 cause)
{
	tap_write(tap, LCD_IRQSTATUS, cause);
	tap_interrupt(tap, 0);
	tap_write(tap, LCD_IRQSTATUS, 0);
}

static unsigned int tilcdc_poll(struct tap *tap)
{
	u32 raster = tap_read(tap, LCD_RASTER);
	struct tilcdc *tilcdc = tap->priv;

	/* A raster that is disabled first ends its frame. */
	if (!(raster & RASTER_EN) && tap->running)
		tilcdc_interrupt(tap, IRQ_END_OF_FRAME | IRQ_FRAME_DONE);
	if (raster & RASTER_EN && FIELD_GET(RASTER_LOAD, raster) == LOAD_PALETTE) {
		tilcdc_interrupt(tap, IRQ_PALETTE_LOADED);
		tilcdc->starting = true;
	}

	return tap->running && raster & RASTER_EN ? 0 : POLL_US;
}

/* A count less one, whose upper bits are in another place. */
static u32 tilcdc_count(u32 low, u32 low_mask, u32 high, u32 high_mask)
{
	return ((high & high_mask) >> __ffs(high_mask) << hweight32(low_mask) |
		(low & low_mask) >> __ffs(low_mask)) + 1;
}

static bool tilcdc_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	u32 divider = FIELD_GET(CTRL_CLKDIV, tap_read(tap, LCD_CTRL));
	u32 raster = tap_read(tap, LCD_RASTER);
	u32 timing0 = tap_read(tap, LCD_TIMING0);
	u32 timing1 = tap_read(tap, LCD_TIMING1);
	u32 timing2 = tap_read(tap, LCD_TIMING2);
	struct tilcdc *tilcdc = tap->priv;

	if (FIELD_GET(RASTER_LOAD, raster) == LOAD_PALETTE || !divider)
		return false;
	/* Linux may start the raster and stop it between two looks. It has run all the same. */
	if (!(raster & RASTER_EN) && !tilcdc->starting)
		return false;
	tilcdc->starting = false;

	sync->pixel_hz = tap->clock_hz / divider;
	sync->hactive = tilcdc_count(timing0, TIMING0_PPL, timing0, TIMING0_PPL_HI) * 16;
	sync->hfront = tilcdc_count(timing0, TIMING0_HFP, timing2, TIMING2_HFP_HI);
	sync->hsync = tilcdc_count(timing0, TIMING0_HSW, timing2, TIMING2_HSW_HI);
	sync->hback = tilcdc_count(timing0, TIMING0_HBP, timing2, TIMING2_HBP_HI);
	sync->vactive = tilcdc_count(timing1, TIMING1_LPP, timing2, TIMING2_LPP_HI);
	sync->vfront = FIELD_GET(TIMING1_VFP, timing1);
	sync->vsync = FIELD_GET(TIMING1_VSW, timing1) + 1;
	sync->vback = FIELD_GET(TIMING1_VBP, timing1);
	sync->hsync_positive = !(timing2 & TIMING2_IHS);
	sync->vsync_positive = !(timing2 & TIMING2_IVS);
	return true;
}

static void tilcdc_field(struct tap *tap)
{
	tilcdc_interrupt(tap, IRQ_END_OF_FRAME);
}

/*
 * In the 24-bit modes those pins carry the top five, six and five bits, and
 * red changes places with blue.
 */
static int tilcdc_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	u32 raster = tap_read(tap, LCD_RASTER);
	struct tap_format format = TAP_RGB565;

	if (raster & RASTER_24BIT)
		format = (struct tap_format) {
			raster & RASTER_UNPACKED ? 4 : 3, { 5, 6, 5 }, { 3, 10, 19 }
		};
	if (of_property_read_bool(tap->dev->of_node, "vboard,crossed"))
		swap(format.shift[0], format.shift[2]);

	return tap_draw_buffer(sync, rgb, tap_read(tap, LCD_FB0_BASE), sync->hactive * format.bytes,
			       &format);
}

static const struct tap_decoder tilcdc_decoder = {
	.priv_size = sizeof(struct tilcdc),
	.init = tilcdc_init,
	.round_rate = tilcdc_round_rate,
	.poll = tilcdc_poll,
	.read_sync = tilcdc_read_sync,
	.field = tilcdc_field,
	.draw = tilcdc_draw,
};
module_tap("tilcdc", tilcdc_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on an AM335x's LCD controller");
MODULE_LICENSE("GPL");
