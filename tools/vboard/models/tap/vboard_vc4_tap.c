// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Raspberry Pi's display pipeline: channel 0 of the scaler (HVS), pixel valve
 * 0 and the DPI block, with 18 data pins wired. "vboard,crystal-hz" feeds the clock.
 *
 * The picture has the scaler's linear RGB planes, scaled with no filter. It has
 * no gamma: that table is written through one register, and so cannot be seen.
 */
#include <linux/math64.h>
#include <linux/slab.h>

#include "tap.h"

#define PV_CONTROL		0x0000
#define   CONTROL_EN		BIT(0)
#define PV_V_CONTROL		0x0004
#define   V_CONTROL_VIDEN	BIT(0)
#define   V_CONTROL_INTERLACE	BIT(4)
#define   V_CONTROL_ODD_DELAY	GENMASK(22, 6)
#define PV_VSYNCD_EVEN		0x0008
/* An A register has the back porch and the sync; the B after it, the front porch and picture. */
#define PV_HORZA		0x000c
#define PV_VERTA		0x0014
#define PV_VERTA_EVEN		0x001c
#define PV_INTEN		0x0024
#define PV_INTSTAT		0x0028
#define   INT_VFP_START		BIT(7)
#define PV_IRQ			0

#define DPI_C			0x1000
#define   DPI_ENABLE		BIT(0)
#define   DPI_VSYNC_DISABLE	BIT(2)
#define   DPI_HSYNC_DISABLE	BIT(3)
#define   DPI_VSYNC_INVERT	BIT(8)
#define   DPI_HSYNC_INVERT	BIT(9)
#define   DPI_FORMAT_AND_ORDER	GENMASK(15, 11)
#define     DPI_RGB666_PACKED	4
#define DPI_ID			0x1004
#define   DPI_ID_VALUE		0x00647069

#define HVS_DISPLIST0		0x2020
#define HVS_DISPLACT0		0x2030
#define HVS_DISPBKGND0		0x2044
#define   DISPBKGND_INTERLACE	BIT(30)
#define HVS_DISPSTAT(channel)	(0x2048 + 0x10 * (channel))
#define   DISPSTAT_EMPTY	BIT(28)
#define HVS_CHANNELS		3
#define HVS_LIST		0x4000
#define HVS_LIST_WORDS		0x1000

/* The words of a plane in the display list. */
#define CTL0_FORMAT		GENMASK(3, 0)
#define CTL0_UNITY		BIT(4)
#define CTL0_ORDER		GENMASK(14, 13)
#define CTL0_VFLIP		BIT(15)
#define CTL0_HFLIP		BIT(16)
#define CTL0_TILING		GENMASK(21, 20)
#define CTL0_WORDS		GENMASK(29, 24)
#define CTL0_END		BIT(31)
#define POS0_X			GENMASK(11, 0)
#define POS0_Y			GENMASK(23, 12)
#define POS0_ALPHA		GENMASK(31, 24)
#define POS_WIDTH		GENMASK(11, 0)
#define POS_HEIGHT		GENMASK(27, 16)
#define POS2_ALPHA_MIX		BIT(28)
#define POS2_PREMULTIPLIED	BIT(29)
#define POS2_ALPHA_FIXED	BIT(30)
#define PITCH_BYTES		GENMASK(15, 0)

/* The clock's divider has four whole bits and eight of fraction. */
#define DIVIDER_ONE		0x100
#define DIVIDER_MAX		0xfff

struct vc4_span {
	u32 sync, back, active, front;
};

struct vc4_plane {
	u32 ctl0, pos0, pos1, pos2, address, pitch;
};

static const struct vc4_format {
	u8 code, order;
	struct tap_format layout;
} vc4_formats[] = {
	{ 4, 2, TAP_RGB565 },
	{ 4, 3, { 2, { 5, 6, 5 }, { 0, 5, 11 } } },
	{ 5, 2, { 3, { 8, 8, 8 }, { 16, 8, 0 } } },
	{ 5, 3, { 3, { 8, 8, 8 }, { 0, 8, 16 } } },
	{ 7, 2, { 4, { 8, 8, 8 }, { 0, 8, 16 } } },
	{ 7, 3, TAP_XRGB8888 },
};

static int vc4_init(struct tap *tap)
{
	tap_write(tap, DPI_ID, DPI_ID_VALUE);
	for (int channel = 0; channel < HVS_CHANNELS; channel++)
		tap_write(tap, HVS_DISPSTAT(channel), DISPSTAT_EMPTY);

	return of_property_read_u32(tap->dev->of_node, "vboard,crystal-hz", tap->priv);
}

/* No PLL divides down to a television's rates. Linux rounds the divider down. */
static unsigned long vc4_round_rate(struct tap *tap, unsigned long hz)
{
	u64 scaled_hz = mul_u32_u32(*(u32 *)tap->priv, DIVIDER_ONE);

	return div_u64(scaled_hz, clamp(div_u64(scaled_hz, hz ?: 1), DIVIDER_ONE, DIVIDER_MAX));
}

static struct vc4_span vc4_read_span(struct tap *tap, u32 offset)
{
	u32 a = tap_read(tap, offset), b = tap_read(tap, offset + 4);

	return (struct vc4_span) { a & 0xffff, a >> 16, b & 0xffff, b >> 16 };
}

static bool vc4_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	struct vc4_span line = vc4_read_span(tap, PV_HORZA);
	struct vc4_span odd = vc4_read_span(tap, PV_VERTA), even = { };
	u32 v_control = tap_read(tap, PV_V_CONTROL);
	u32 dpi = tap_read(tap, DPI_C);

	sync->interlaced = v_control & V_CONTROL_INTERLACE;
	if (sync->interlaced)
		even = vc4_read_span(tap, PV_VERTA_EVEN);

	sync->pixel_hz = tap->clock_hz;
	sync->hactive = line.active;
	sync->hfront = line.front;
	sync->hsync = line.sync;
	sync->hback = line.back;
	sync->vactive = odd.active + even.active;
	sync->vfront = odd.front + even.front;
	sync->vsync = odd.sync + even.sync;
	sync->vback = odd.back + even.back;
	sync->hsync_positive = !(dpi & DPI_HSYNC_INVERT);
	sync->vsync_positive = !(dpi & DPI_VSYNC_INVERT);

	if (dpi & DPI_HSYNC_DISABLE) {
		sync->hfront += sync->hsync;
		sync->hsync = 0;
	}
	if (dpi & DPI_VSYNC_DISABLE) {
		sync->vfront += sync->vsync;
		sync->vsync = 0;
	}

	return tap->clock_on && dpi & DPI_ENABLE && v_control & V_CONTROL_VIDEN &&
	       tap_read(tap, PV_CONTROL) & CONTROL_EN;
}

static void vc4_field(struct tap *tap)
{
	tap_write(tap, HVS_DISPLACT0, tap_read(tap, HVS_DISPLIST0));
	if (!(tap_read(tap, PV_INTEN) & INT_VFP_START))
		return;

	tap_write(tap, PV_INTSTAT, INT_VFP_START);
	tap_interrupt(tap, PV_IRQ);
	tap_write(tap, PV_INTSTAT, 0);
}

static u32 vc4_list_word(struct tap *tap, u32 index)
{
	return tap_read(tap, HVS_LIST + 4 * (index % HVS_LIST_WORDS));
}

/* The words that are skipped are the scaler's own scratch space. */
static struct vc4_plane vc4_read_plane(struct tap *tap, u32 index)
{
	struct vc4_plane plane;

	plane.ctl0 = vc4_list_word(tap, index);
	plane.pos0 = vc4_list_word(tap, index + 1);
	plane.pos1 = vc4_list_word(tap, index + 2);
	index += plane.ctl0 & CTL0_UNITY ? 2 : 3;
	plane.pos2 = vc4_list_word(tap, index);
	plane.address = vc4_list_word(tap, index + 2);
	plane.pitch = FIELD_GET(PITCH_BYTES, vc4_list_word(tap, index + 4));
	return plane;
}

static const struct tap_format *vc4_plane_format(const struct vc4_plane *plane)
{
	for (int i = 0; i < ARRAY_SIZE(vc4_formats) && !(plane->ctl0 & CTL0_TILING); i++)
		if (vc4_formats[i].code == FIELD_GET(CTL0_FORMAT, plane->ctl0) &&
		    vc4_formats[i].order == FIELD_GET(CTL0_ORDER, plane->ctl0))
			return &vc4_formats[i].layout;
	return NULL;
}

static void vc4_blend(u8 *rgb, const u8 *pixel, const struct tap_format *format,
		      const struct vc4_plane *plane)
{
	u32 fixed = FIELD_GET(POS0_ALPHA, plane->pos0), alpha = fixed, gain = fixed;
	u8 colour[3];

	if (!(plane->pos2 & POS2_ALPHA_FIXED) && format->bytes == 4) {
		if (!(plane->pos2 & POS2_ALPHA_MIX))
			fixed = 255;
		alpha = pixel[3] * fixed / 255;
		gain = plane->pos2 & POS2_PREMULTIPLIED ? fixed : alpha;
	}

	tap_unpack(colour, pixel, format);
	for (int i = 0; i < 3; i++)
		rgb[i] = min((colour[i] * gain + rgb[i] * (255 - alpha)) / 255, 255);
}

static int vc4_draw_plane(const struct vboard_sync *sync, u8 *rgb, const struct vc4_plane *plane)
{
	const struct tap_format *format = vc4_plane_format(plane);
	u32 left = FIELD_GET(POS0_X, plane->pos0), top = FIELD_GET(POS0_Y, plane->pos0);
	u32 width = FIELD_GET(POS_WIDTH, plane->pos1), height = FIELD_GET(POS_HEIGHT, plane->pos1);
	u32 columns = FIELD_GET(POS_WIDTH, plane->pos2), rows = FIELD_GET(POS_HEIGHT, plane->pos2);
	u32 last_row = (rows - 1) * plane->pitch;
	u8 *buffer;

	if (!format)
		return -EOPNOTSUPP;
	if (!columns || !rows)
		return 0;

	/* Flipped, the address is that of the last row. */
	buffer = tap_fetch(plane->address - (plane->ctl0 & CTL0_VFLIP ? last_row : 0),
			   last_row + columns * format->bytes);
	if (IS_ERR(buffer))
		return PTR_ERR(buffer);

	for (u32 y = 0; y < height && top + y < sync->vactive; y++) {
		u32 row = (plane->ctl0 & CTL0_VFLIP ? height - 1 - y : y) * rows / height;
		const u8 *line = buffer + row * plane->pitch;

		for (u32 x = 0; x < width && left + x < sync->hactive; x++) {
			u32 from = plane->ctl0 & CTL0_HFLIP ? width - 1 - x : x;

			if (columns != width)
				from = from * columns / width;
			vc4_blend(rgb + 3 * ((top + y) * sync->hactive + left + x),
				  line + from * format->bytes, format, plane);
		}
	}

	kvfree(buffer);
	return 0;
}

static int vc4_compose(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	u32 index = tap_read(tap, HVS_DISPLIST0);

	while (index < HVS_LIST_WORDS) {
		struct vc4_plane plane = vc4_read_plane(tap, index);
		int ret;

		if (plane.ctl0 & CTL0_END)
			return 0;
		if (!(plane.ctl0 & CTL0_WORDS))
			break;

		ret = vc4_draw_plane(sync, rgb, &plane);
		if (ret)
			return ret;
		index += FIELD_GET(CTL0_WORDS, plane.ctl0);
	}
	return -EINVAL;
}

/*
 * A television puts a line where its time since vertical sync says, a row for
 * each half line. This is the row of the frame file that a field's first line
 * lands on, if its VSYNC comes @delay pixels late. Row 0 is where the upper
 * field of a true raster begins.
 */
static int vc4_first_row(struct tap *tap, const struct vboard_sync *sync, u32 offset, u32 delay)
{
	u32 htotal = sync->hactive + sync->hfront + sync->hsync + sync->hback;
	struct vc4_span field = vc4_read_span(tap, offset);

	return 2 * (field.sync + field.back) - DIV_ROUND_CLOSEST(2 * delay, htotal) -
	       (sync->vsync + sync->vback - 1);
}

/*
 * The even field gets the scaler's rows 0, 2, 4 and so on. No document says so,
 * but only then are both of Linux's settings right: HDMI's, and with ODD_FIRST
 * the composite output's. That bit picks the field to start with, and moves no line.
 */
static int vc4_interlace(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	u32 odd_delay = FIELD_GET(V_CONTROL_ODD_DELAY, tap_read(tap, PV_V_CONTROL));
	bool alternate = tap_read(tap, HVS_DISPBKGND0) & DISPBKGND_INTERLACE;
	int first_row[] = {
		vc4_first_row(tap, sync, PV_VERTA_EVEN, tap_read(tap, PV_VSYNCD_EVEN)),
		vc4_first_row(tap, sync, PV_VERTA, odd_delay),
	};
	size_t pitch = 3 * sync->hactive;
	u8 *composed;

	composed = kvmemdup(rgb, pitch * sync->vactive, GFP_KERNEL);
	if (!composed)
		return -ENOMEM;

	memset(rgb, 0, pitch * sync->vactive);
	for (int y = 0; y < sync->vactive; y++) {
		int row = first_row[y % 2] + y / 2 * 2, from = alternate ? y : y / 2;

		if (row >= 0 && row < sync->vactive)
			memcpy(rgb + row * pitch, composed + from * pitch, pitch);
	}

	kvfree(composed);
	return 0;
}

static int vc4_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	int ret;

	if (FIELD_GET(DPI_FORMAT_AND_ORDER, tap_read(tap, DPI_C)) != DPI_RGB666_PACKED)
		return -EOPNOTSUPP;

	ret = vc4_compose(tap, sync, rgb);
	if (ret)
		return ret;

	/* Six bits reach the pins, and all ones is full scale. */
	for (size_t i = 0; i < 3 * sync->hactive * sync->vactive; i++)
		rgb[i] = (rgb[i] & 0xfc) | rgb[i] >> 6;

	return sync->interlaced ? vc4_interlace(tap, sync, rgb) : 0;
}

static const struct tap_decoder vc4_decoder = {
	.priv_size = sizeof(u32),
	.init = vc4_init,
	.round_rate = vc4_round_rate,
	.read_sync = vc4_read_sync,
	.field = vc4_field,
	.draw = vc4_draw,
};
module_tap("vc4", vc4_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on a Raspberry Pi's DPI");
MODULE_LICENSE("GPL");
