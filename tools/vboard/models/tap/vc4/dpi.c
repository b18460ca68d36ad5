// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Raspberry Pi's DPI block and its clock. The node's "clocks" are the crystal
 * and the PLLs. The chip has six bits of each colour, wired as on a VGA666, unless:
 *
 *   vboard,padded-bus      each colour begins at a multiple of eight pins
 *   vboard,composite-sync  its HSYNC is on the pin for data enable
 */
#include <linux/clk-provider.h>
#include <linux/math64.h>

#include "vc4.h"

#define DPI_C			(VC4_DPI + 0x00)
#define   DPI_ENABLE		BIT(0)
#define   DPI_DE_DISABLE	BIT(1)
#define   DPI_VSYNC_DISABLE	BIT(2)
#define   DPI_HSYNC_DISABLE	BIT(3)
#define   DPI_DE_INVERT		BIT(7)
#define   DPI_VSYNC_INVERT	BIT(8)
#define   DPI_HSYNC_INVERT	BIT(9)
#define   DPI_FORMAT_AND_ORDER	GENMASK(15, 11)
#define     DPI_RGB666_PACKED	4
#define     DPI_RGB666_PADDED	5
#define   DPI_DE_IS_NOT_SYNC	BIT(16)
#define DPI_ID			(VC4_DPI + 0x04)
#define   DPI_ID_VALUE		0x00647069

/* The clock's divider has four whole bits and eight of fraction. */
#define DIVIDER_ONE		0x100
#define DIVIDER_MAX		0xfff

struct dpi_wiring {
	u32 format;
	bool composite;
};

static const struct vc4_pipe dpi_pipe = { .valve = VC4_PV0, .channel = 0 };

static int dpi_init(struct tap *tap)
{
	struct device_node *node = tap->dev->of_node;
	struct dpi_wiring *wiring = tap->priv;

	wiring->format = of_property_read_bool(node, "vboard,padded-bus") ? DPI_RGB666_PADDED :
									    DPI_RGB666_PACKED;
	wiring->composite = of_property_read_bool(node, "vboard,composite-sync");

	tap_write(tap, DPI_ID, DPI_ID_VALUE);
	vc4_hvs_init(tap);
	return 0;
}

/* Linux rounds the divider down. */
static unsigned long dpi_divide(unsigned long parent_hz, unsigned long hz)
{
	u64 scaled_hz = mul_u32_u32(parent_hz, DIVIDER_ONE);

	return div_u64(scaled_hz, clamp(div_u64(scaled_hz, hz ?: 1), DIVIDER_ONE, DIVIDER_MAX));
}

/* To the chip, data enable is a composite sync that lasts for all of each blanking. */
static void dpi_data_enable(struct vboard_sync *sync, bool inverted)
{
	sync->hsync += sync->hfront + sync->hback;
	sync->vsync += sync->vfront + sync->vback;
	sync->hfront = 0;
	sync->hback = 0;
	sync->vfront = 0;
	sync->vback = 0;
	sync->hsync_positive = inverted;
}

static bool dpi_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	const struct dpi_wiring *wiring = tap->priv;
	bool running = vc4_valve_read_sync(tap, &dpi_pipe, sync);
	u32 control = tap_read(tap, DPI_C);
	bool no_hsync, no_vsync;

	if (wiring->composite) {
		no_hsync = control & DPI_DE_DISABLE;
		no_vsync = no_hsync;
		sync->composite = !no_hsync;
		sync->hsync_positive = !(control & DPI_DE_INVERT);
		if (control & DPI_DE_IS_NOT_SYNC)
			dpi_data_enable(sync, control & DPI_DE_INVERT);
		sync->vsync_positive = sync->hsync_positive;
	} else {
		no_hsync = control & DPI_HSYNC_DISABLE;
		no_vsync = control & DPI_VSYNC_DISABLE;
		sync->hsync_positive = !(control & DPI_HSYNC_INVERT);
		sync->vsync_positive = !(control & DPI_VSYNC_INVERT);
	}

	if (no_hsync) {
		sync->hfront += sync->hsync;
		sync->hsync = 0;
	}
	if (no_vsync) {
		sync->vfront += sync->vsync;
		sync->vsync = 0;
	}

	return running && control & DPI_ENABLE;
}

static void dpi_field(struct tap *tap)
{
	vc4_valve_field(tap, &dpi_pipe);
}

static int dpi_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	const struct dpi_wiring *wiring = tap->priv;
	int ret;

	if (FIELD_GET(DPI_FORMAT_AND_ORDER, tap_read(tap, DPI_C)) != wiring->format)
		return -EOPNOTSUPP;

	ret = vc4_valve_draw(tap, &dpi_pipe, sync, rgb);
	if (ret)
		return ret;

	/* Six bits reach the pins, and all ones is full scale. */
	for (size_t i = 0; i < 3 * sync->hactive * sync->vactive; i++)
		rgb[i] = (rgb[i] & 0xfc) | rgb[i] >> 6;
	return 0;
}

static const struct tap_decoder vc4_dpi_decoder = {
	.priv_size = sizeof(struct dpi_wiring),
	/* As in clk-bcm2835.c. While the clock runs, clk_round_rate() gives only that rate. */
	.clock_flags = CLK_SET_RATE_GATE | CLK_SET_PARENT_GATE,
	.init = dpi_init,
	.divide = dpi_divide,
	.read_sync = dpi_read_sync,
	.field = dpi_field,
	.draw = dpi_draw,
};

module_taps(TAP_MATCH("vc4", vc4_dpi_decoder), TAP_MATCH("vc4-hdmi", vc4_hdmi_decoder));

MODULE_DESCRIPTION("Virtual board: the taps on a Raspberry Pi's DPI and HDMI");
MODULE_LICENSE("GPL");
