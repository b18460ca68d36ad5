// SPDX-License-Identifier: GPL-2.0-only
/*
 * The second video port of an AM62's display subsystem, which is its parallel
 * output. The port has a fractional PLL of its own, so it gets any rate. Layers
 * are drawn if they are opaque RGB and not scaled.
 */

#include "tap.h"

#define DSS_SYSSTATUS		0x0020
#define   SYSSTATUS_RESET_DONE	GENMASK(2, 0)
#define DSS_VID_IRQSTATUS(n)	(0x0058 + 4 * (n))
#define DSS_VP_IRQENABLE(n)	(0x0070 + 4 * (n))
#define DSS_VP_IRQSTATUS(n)	(0x007c + 4 * (n))
#define   IRQ_FRAME_DONE	BIT(0)
#define   IRQ_VSYNC		BIT(1)
#define PORT			1

/* Pipeline 0 is "vid", which can scale, and 1 is "vidl1". */
#define PIPELINES		2
#define VID(n)			((n) ? 0x2000 : 0x6000)
#define VID_ATTRIBUTES(n)	(VID(n) + 0x020)
#define   VID_ENABLE		BIT(0)
#define   VID_FORMAT		GENMASK(6, 1)
#define     FORMAT_RGB565	0x03
#define     FORMAT_XRGB8888	0x27
#define     FORMATS		64
#define   VID_RESIZE		GENMASK(8, 7)
#define VID_ADDRESS(n)		(VID(n) + 0x028)
#define VID_FIFO_SIZE(n)	(VID(n) + 0x038)
#define   FIFO_SIZE		2560
#define VID_PICTURE_SIZE(n)	(VID(n) + 0x20c)
#define VID_ROW_INC(n)		(VID(n) + 0x21c)	/* the gap between lines, plus 1 */

#define OVR_LAYER(n)		(0x8020 + 4 * (n))
#define   LAYER_ENABLE		BIT(0)
#define   LAYER_PIPELINE	GENMASK(4, 1)
#define   LAYER_X		GENMASK(17, 6)
#define   LAYER_Y		GENMASK(30, 19)

#define VP_CONTROL		0xb004
#define   CONTROL_ENABLE	BIT(0)
#define   CONTROL_GO		BIT(5)
#define VP_POL_FREQ		0xb04c
#define   POL_VSYNC_LOW		BIT(12)
#define   POL_HSYNC_LOW		BIT(13)
#define VP_SIZE_SCREEN		0xb050
#define VP_TIMING_H		0xb054
#define VP_TIMING_V		0xb058
#define   TIMING_SYNC		GENMASK(7, 0)
#define   TIMING_FRONT		GENMASK(19, 8)
#define   TIMING_BACK		GENMASK(31, 20)

/* In both of the registers for a size, each less 1 */
#define SIZE_WIDTH		GENMASK(11, 0)
#define SIZE_HEIGHT		GENMASK(27, 16)

/* The registers of one layer and its pipeline, as the port last took them over. */
struct tidss_layer {
	u32 place, attributes, address, size, row_inc;
};

struct tidss {
	bool scanning;
	struct tidss_layer layers[PIPELINES];
};

static int tidss_init(struct tap *tap)
{
	tap_write(tap, DSS_SYSSTATUS, SYSSTATUS_RESET_DONE);
	for (int i = 0; i < PIPELINES; i++)
		tap_write(tap, VID_FIFO_SIZE(i), FIFO_SIZE);
	return 0;
}

static void tidss_latch(struct tap *tap)
{
	struct tidss *tidss = tap->priv;

	for (int i = 0; i < PIPELINES; i++) {
		u32 place = tap_read(tap, OVR_LAYER(i));
		u32 pipeline = FIELD_GET(LAYER_PIPELINE, place);

		tidss->layers[i] = (struct tidss_layer) {
			.place = place,
			.attributes = tap_read(tap, VID_ATTRIBUTES(pipeline)),
			.address = tap_read(tap, VID_ADDRESS(pipeline)),
			.size = tap_read(tap, VID_PICTURE_SIZE(pipeline)),
			.row_inc = tap_read(tap, VID_ROW_INC(pipeline)),
		};
	}
}

/* The port starts at once, but stops only at the end of a frame. */
static unsigned int tidss_poll(struct tap *tap)
{
	struct tidss *tidss = tap->priv;

	if (!tidss->scanning && tap_read(tap, VP_CONTROL) & CONTROL_ENABLE) {
		tidss->scanning = true;
		tidss_latch(tap);
	}
	return 0;
}

static bool tidss_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	u32 across = tap_read(tap, VP_TIMING_H), down = tap_read(tap, VP_TIMING_V);
	u32 size = tap_read(tap, VP_SIZE_SCREEN), polarity = tap_read(tap, VP_POL_FREQ);
	const struct tidss *tidss = tap->priv;

	sync->pixel_hz = tap->clock_hz;
	sync->hactive = FIELD_GET(SIZE_WIDTH, size) + 1;
	sync->hfront = FIELD_GET(TIMING_FRONT, across) + 1;
	sync->hsync = FIELD_GET(TIMING_SYNC, across) + 1;
	sync->hback = FIELD_GET(TIMING_BACK, across) + 1;
	sync->vactive = FIELD_GET(SIZE_HEIGHT, size) + 1;
	sync->vfront = FIELD_GET(TIMING_FRONT, down);
	sync->vsync = FIELD_GET(TIMING_SYNC, down) + 1;
	sync->vback = FIELD_GET(TIMING_BACK, down);
	sync->hsync_positive = !(polarity & POL_HSYNC_LOW);
	sync->vsync_positive = !(polarity & POL_VSYNC_LOW);

	return tap->clock_on && tidss->scanning;
}

static void tidss_field(struct tap *tap)
{
	u32 control = tap_read(tap, VP_CONTROL), events;
	struct tidss *tidss = tap->priv;

	if (control & CONTROL_GO) {
		tidss_latch(tap);
		tap_write(tap, VP_CONTROL, control & ~CONTROL_GO);
	}

	tidss->scanning = control & CONTROL_ENABLE;
	events = tidss->scanning ? IRQ_VSYNC : IRQ_FRAME_DONE;
	if (!(tap_read(tap, DSS_VP_IRQENABLE(PORT)) & events))
		return;

	/* These hold the ones that the driver wrote to clear them. */
	for (int i = 0; i < PIPELINES; i++) {
		tap_write(tap, DSS_VID_IRQSTATUS(i), 0);
		tap_write(tap, DSS_VP_IRQSTATUS(i), i == PORT ? events : 0);
	}
	tap_interrupt(tap, 0);
}

static int tidss_draw_layer(const struct tidss_layer *layer, const struct vboard_sync *sync,
			    u8 *rgb)
{
	static const struct tap_format formats[FORMATS] = {
		[FORMAT_RGB565] = TAP_RGB565,
		[FORMAT_XRGB8888] = TAP_XRGB8888,
	};
	const struct tap_format *format = &formats[FIELD_GET(VID_FORMAT, layer->attributes)];
	u32 left = FIELD_GET(LAYER_X, layer->place), top = FIELD_GET(LAYER_Y, layer->place);
	u32 height = FIELD_GET(SIZE_HEIGHT, layer->size) + 1;
	u32 width = FIELD_GET(SIZE_WIDTH, layer->size) + 1;
	size_t pitch = width * format->bytes + layer->row_inc - 1;
	struct vboard_sync line = { .hactive = width, .vactive = 1 };
	int ret = 0;

	if (layer->attributes & VID_RESIZE || left + width > sync->hactive ||
	    top + height > sync->vactive)
		return -EOPNOTSUPP;

	for (u32 y = 0; y < height && !ret; y++)
		ret = tap_draw_buffer(&line, rgb + 3 * ((top + y) * sync->hactive + left),
				      layer->address + y * pitch, pitch, format);
	return ret;
}

static int tidss_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	const struct tidss *tidss = tap->priv;
	int ret = 0;

	for (int i = 0; i < PIPELINES && !ret; i++) {
		struct tidss_layer layer = tidss->layers[i];

		if (layer.place & LAYER_ENABLE && layer.attributes & VID_ENABLE)
			ret = tidss_draw_layer(&layer, sync, rgb);
	}
	return ret;
}

static const struct tap_decoder tidss_decoder = {
	.priv_size = sizeof(struct tidss),
	.init = tidss_init,
	.poll = tidss_poll,
	.read_sync = tidss_read_sync,
	.field = tidss_field,
	.draw = tidss_draw,
};
module_tap("tidss", tidss_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on an AM62's display subsystem");
MODULE_LICENSE("GPL");
