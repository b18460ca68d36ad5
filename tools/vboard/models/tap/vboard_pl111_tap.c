// SPDX-License-Identifier: GPL-2.0-only
/*
 * The emulator's PL111, whose registers are only read.
 *
 * The emulator times the PL111's vblank interrupt itself: 60 Hz in every mode,
 * and as few as 30 reach an idle guest. The chip's sync does not depend on it.
 */
#include "tap.h"

#define LCD_TIMING0		0x00
#define   TIMING0_PPL		GENMASK(7, 2)
#define   TIMING0_HSW		GENMASK(15, 8)
#define   TIMING0_HFP		GENMASK(23, 16)
#define   TIMING0_HBP		GENMASK(31, 24)
#define LCD_TIMING1		0x04
#define   TIMING1_LPP		GENMASK(9, 0)
#define   TIMING1_VSW		GENMASK(15, 10)
#define   TIMING1_VFP		GENMASK(23, 16)
#define   TIMING1_VBP		GENMASK(31, 24)
#define LCD_TIMING2		0x08
#define   TIMING2_PCD_LO	GENMASK(4, 0)
#define   TIMING2_IVS		BIT(11)
#define   TIMING2_IHS		BIT(12)
#define   TIMING2_BCD		BIT(26)
#define   TIMING2_PCD_HI	GENMASK(31, 27)
#define LCD_UPBASE		0x10
#define LCD_CONTROL		0x18
#define   CONTROL_EN		BIT(0)		/* runs the sync */
#define   CONTROL_BPP		GENMASK(3, 1)
#define   CONTROL_BGR		BIT(8)
#define   CONTROL_PWR		BIT(11)		/* lets the pixels out */

/* By CONTROL_BPP. The gaps are the palette formats, which Linux does not use. */
static const struct tap_format pl111_formats[8] = {
	[4] = { 2, { 5, 5, 5 }, { 0, 5, 10 } },
	[5] = { 4, { 8, 8, 8 }, { 0, 8, 16 } },
	[6] = { 2, { 5, 6, 5 }, { 0, 5, 11 } },
	[7] = { 2, { 4, 4, 4 }, { 0, 4, 8 } },
};

static u32 pl111_divider(u32 timing2)
{
	if (timing2 & TIMING2_BCD)
		return 1;

	return (FIELD_GET(TIMING2_PCD_HI, timing2) << 5 | FIELD_GET(TIMING2_PCD_LO, timing2)) + 2;
}

static bool pl111_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	u32 timing0 = tap_read(tap, LCD_TIMING0);
	u32 timing1 = tap_read(tap, LCD_TIMING1);
	u32 timing2 = tap_read(tap, LCD_TIMING2);

	sync->pixel_hz = tap->clock_hz / pl111_divider(timing2);
	sync->hactive = (FIELD_GET(TIMING0_PPL, timing0) + 1) * 16;
	sync->hfront = FIELD_GET(TIMING0_HFP, timing0) + 1;
	sync->hsync = FIELD_GET(TIMING0_HSW, timing0) + 1;
	sync->hback = FIELD_GET(TIMING0_HBP, timing0) + 1;
	sync->vactive = FIELD_GET(TIMING1_LPP, timing1) + 1;
	sync->vfront = FIELD_GET(TIMING1_VFP, timing1);
	sync->vsync = FIELD_GET(TIMING1_VSW, timing1) + 1;
	sync->vback = FIELD_GET(TIMING1_VBP, timing1);
	sync->hsync_positive = !(timing2 & TIMING2_IHS);
	sync->vsync_positive = !(timing2 & TIMING2_IVS);

	return tap->clock_on && tap_read(tap, LCD_CONTROL) & CONTROL_EN;
}

static int pl111_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	u32 control = tap_read(tap, LCD_CONTROL);
	struct tap_format format = pl111_formats[FIELD_GET(CONTROL_BPP, control)];

	if (!(control & CONTROL_PWR))
		return 0;

	if (control & CONTROL_BGR)
		swap(format.shift[0], format.shift[2]);

	return tap_draw_buffer(sync, rgb, tap_read(tap, LCD_UPBASE), sync->hactive * format.bytes,
			       &format);
}

static const struct tap_decoder pl111_decoder = {
	.read_sync = pl111_read_sync,
	.draw = pl111_draw,
};
module_tap("pl111", pl111_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on a PL111");
MODULE_LICENSE("GPL");
