// SPDX-License-Identifier: GPL-2.0-only
/*
 * RP1's DPI block. Its PLL makes any pixel clock. The chip has six bits of each
 * colour, wired as on a VGA666, unless:
 *
 *   vboard,padded-bus      each colour begins at a multiple of eight pins
 *   vboard,composite-sync  its HSYNC is on GPIO1
 *
 * The block knows nothing of interlace. In an interrupt in the middle of each
 * field, Linux changes the front porch and the next field's address.
 */
#include <linux/slab.h>

#include "rp1.h"

#define DPI_CONTROL		(RP1_DPI + 0x00)
#define   CONTROL_ARMED		BIT(0)
#define   CONTROL_REPEAT	BIT(1)
#define   CONTROL_DE_LOW	BIT(12)
#define   CONTROL_HSYNC_LOW	BIT(13)
#define   CONTROL_VSYNC_LOW	BIT(14)
#define   CONTROL_HAS_HSTART	BIT(17)
#define   CONTROL_HAS_HFRONT	BIT(18)
#define   CONTROL_HAS_VSTART	BIT(19)
#define   CONTROL_HAS_VFRONT	BIT(20)
#define   CONTROL_HAS_HSYNC	BIT(21)
#define   CONTROL_HAS_VSYNC	BIT(22)
#define DPI_IRQ_ENABLE		(RP1_DPI + 0x04)
#define DPI_IRQ_STATUS		(RP1_DPI + 0x08)
#define   IRQ_ADDRESS_TAKEN	BIT(0)
#define   IRQ_DRAINED		BIT(3)
#define   IRQ_LINE_REACHED	BIT(6)
#define DPI_ADDRESS		(RP1_DPI + 0x10)
#define DPI_PITCH		(RP1_DPI + 0x14)
/* Each of these four has a count of lines and one of pixels, less one. */
#define DPI_PICTURE		(RP1_DPI + 0x18)
#define DPI_SYNC		(RP1_DPI + 0x1c)
#define DPI_START		(RP1_DPI + 0x20)
#define DPI_FRONT		(RP1_DPI + 0x24)
#define   COUNT_LINES		GENMASK(11, 0)
#define   COUNT_PIXELS		GENMASK(27, 16)
/* Each of these four has fields for red, green and blue. */
#define DPI_TOP_BITS		(RP1_DPI + 0x28)	/* in memory, then on the bus */
#define DPI_INPUT_MASKS		(RP1_DPI + 0x2c)
#define DPI_OUTPUT_MASKS	(RP1_DPI + 0x30)
#define DPI_SIZES		(RP1_DPI + 0x34)
#define   SIZES_BYTES		GENMASK(17, 16)		/* less one */
#define DPI_BUSY		(RP1_DPI + 0x3c)

#define VIDEO_IRQ_ENABLE	(RP1_VIDEO_CONFIG + 0x18)
#define   VIDEO_IRQ_DPI	BIT(1)

#define COLOUR_BITS		10

struct dpi {
	struct rp1_firmware firmware;
	bool padded, composite;
	bool scanning;
	unsigned int parity;	/* of the field that is being sent */
	struct dpi_field {
		u32 address, pitch, front;
	} fields[2];

	/* The last measurement, and what it was made of */
	struct rp1_timing timing;
	unsigned int messages;
	struct pio pio;
	struct vboard_sync sync;
	unsigned int upper_parity;
};

static int dpi_init(struct tap *tap)
{
	struct dpi *dpi = tap->priv;

	dpi->padded = of_property_read_bool(tap->dev->of_node, "vboard,padded-bus");
	dpi->composite = of_property_read_bool(tap->dev->of_node, "vboard,composite-sync");
	return rp1_firmware_init(&dpi->firmware, tap);
}

static void dpi_interrupt(struct tap *tap, u32 cause)
{
	if (!(tap_read(tap, DPI_IRQ_ENABLE) & cause) ||
	    !(tap_read(tap, VIDEO_IRQ_ENABLE) & VIDEO_IRQ_DPI))
		return;

	tap_write(tap, DPI_IRQ_STATUS, cause);
	tap_interrupt(tap, 0);
	tap_write(tap, DPI_IRQ_STATUS, 0);
}

static void dpi_next_field(struct tap *tap)
{
	struct dpi *dpi = tap->priv;

	dpi_interrupt(tap, IRQ_LINE_REACHED);
	dpi->fields[dpi->parity].front = tap_read(tap, DPI_FRONT);
	dpi->parity ^= 1;
	dpi->fields[dpi->parity].address = tap_read(tap, DPI_ADDRESS);
	dpi->fields[dpi->parity].pitch = tap_read(tap, DPI_PITCH);
}

/* An address starts the armed block. The first frame passes at once, to show both fields. */
static unsigned int dpi_poll(struct tap *tap)
{
	struct dpi *dpi = tap->priv;

	if (dpi->scanning || !tap->clock_on || !(tap_read(tap, DPI_CONTROL) & CONTROL_ARMED) ||
	    !tap_read(tap, DPI_ADDRESS))
		return 0;

	dpi->scanning = true;
	dpi->parity = 0;
	tap_write(tap, DPI_BUSY, 1);
	dpi_next_field(tap);
	dpi_next_field(tap);
	return 0;
}

static void dpi_field(struct tap *tap)
{
	struct dpi *dpi = tap->priv;

	if (tap_read(tap, DPI_CONTROL) & CONTROL_REPEAT) {
		dpi_next_field(tap);
		dpi_interrupt(tap, IRQ_ADDRESS_TAKEN);
		return;
	}

	dpi->scanning = false;
	tap_write(tap, DPI_BUSY, 0);
	/* Linux never reads it back, and so its next write can be seen. */
	tap_write(tap, DPI_ADDRESS, 0);
	dpi_interrupt(tap, IRQ_DRAINED);
}

static u32 lines(u32 counts, bool enabled)
{
	return enabled ? FIELD_GET(COUNT_LINES, counts) + 1 : 0;
}

static u32 pixels(u32 counts, bool enabled)
{
	return enabled ? FIELD_GET(COUNT_PIXELS, counts) + 1 : 0;
}

static struct rp1_timing dpi_timing(struct tap *tap)
{
	const struct dpi *dpi = tap->priv;
	u32 control = tap_read(tap, DPI_CONTROL);

	return (struct rp1_timing) {
		.pixel_hz = tap->clock_hz,
		.hsync = pixels(tap_read(tap, DPI_SYNC), control & CONTROL_HAS_HSYNC),
		.hstart = pixels(tap_read(tap, DPI_START), control & CONTROL_HAS_HSTART),
		.hactive = pixels(tap_read(tap, DPI_PICTURE), true),
		.hfront = pixels(tap_read(tap, DPI_FRONT), control & CONTROL_HAS_HFRONT),
		.vsync = lines(tap_read(tap, DPI_SYNC), control & CONTROL_HAS_VSYNC),
		.vstart = lines(tap_read(tap, DPI_START), control & CONTROL_HAS_VSTART),
		.vactive = lines(tap_read(tap, DPI_PICTURE), true),
		.vfront = { lines(dpi->fields[0].front, control & CONTROL_HAS_VFRONT),
			    lines(dpi->fields[1].front, control & CONTROL_HAS_VFRONT) },
		.inverted_pins = (control & CONTROL_DE_LOW ? RP1_PIN_DE : 0) |
				 (control & CONTROL_HSYNC_LOW ? RP1_PIN_HSYNC : 0) |
				 (control & CONTROL_VSYNC_LOW ? RP1_PIN_VSYNC : 0),
	};
}

static bool dpi_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	struct rp1_timing timing = dpi_timing(tap);
	struct dpi *dpi = tap->priv;

	if (!dpi->scanning || !tap->clock_on || !tap->clock_hz)
		return false;

	spin_lock(&dpi->firmware.lock);
	if (dpi->messages != dpi->firmware.messages ||
	    memcmp(&timing, &dpi->timing, sizeof(timing))) {
		dpi->messages = dpi->firmware.messages;
		dpi->timing = timing;
		dpi->pio = dpi->firmware.pio;
		dpi->upper_parity = rp1_measure(&timing, &dpi->pio, dpi->composite, &dpi->sync);
	}
	spin_unlock(&dpi->firmware.lock);

	*sync = dpi->sync;
	return true;
}

/* How one colour gets from a pixel in memory to the block's bus of 30 bits */
struct dpi_colour {
	u32 input_top, input_mask, repeat_after, output_mask, output_top;
};

static u32 dpi_field_of(struct tap *tap, u32 offset, unsigned int bits, unsigned int index)
{
	return tap_read(tap, offset) >> bits * index & (BIT(bits) - 1);
}

static struct dpi_colour dpi_colour(struct tap *tap, unsigned int index)
{
	return (struct dpi_colour) {
		.input_top = dpi_field_of(tap, DPI_TOP_BITS, 5, index),
		.input_mask = dpi_field_of(tap, DPI_INPUT_MASKS, COLOUR_BITS, index),
		.repeat_after = dpi_field_of(tap, DPI_SIZES, 4, index),
		.output_mask = dpi_field_of(tap, DPI_OUTPUT_MASKS, COLOUR_BITS, index),
		.output_top = dpi_field_of(tap, DPI_TOP_BITS, 5, 3 + index),
	};
}

/* The 24 data pins. Of each ten bits of the bus, the lowest two have no pin. */
static u32 dpi_data_pins(const struct dpi_colour *colours, u32 pixel)
{
	u32 bus = 0;

	for (const struct dpi_colour *c = colours; c < colours + 3; c++) {
		u32 level = pixel << (31 - c->input_top) >> (32 - COLOUR_BITS) & c->input_mask;

		level = (level | level >> c->repeat_after) & c->output_mask;
		bus |= level << (32 - COLOUR_BITS) >> (31 - c->output_top);
	}
	return (bus >> 22 & 0xff) << 16 | (bus >> 12 & 0xff) << 8 | (bus >> 2 & 0xff);
}

/* Paints every @step-th line from the first in @rgb. */
static int dpi_draw_field(struct tap *tap, const struct vboard_sync *sync, u8 *rgb,
			  unsigned int step, struct dpi_field field)
{
	static const struct tap_format packed = { 3, { 6, 6, 6 }, { 12, 6, 0 } };
	static const struct tap_format padded = { 3, { 6, 6, 6 }, { 16, 8, 0 } };
	const struct dpi_colour colours[] = {
		dpi_colour(tap, 0), dpi_colour(tap, 1), dpi_colour(tap, 2)
	};
	u32 bytes = FIELD_GET(SIZES_BYTES, tap_read(tap, DPI_SIZES)) + 1;
	const struct dpi *dpi = tap->priv;
	u32 height = sync->vactive / step;
	u8 *buffer;

	buffer = tap_fetch(field.address, (height - 1) * field.pitch + sync->hactive * bytes);
	if (IS_ERR(buffer))
		return PTR_ERR(buffer);

	for (u32 y = 0; y < height; y++) {
		for (u32 x = 0; x < sync->hactive; x++) {
			const u8 *source = buffer + y * field.pitch + x * bytes;
			u32 pixel = 0;
			__le32 pins;

			for (u32 i = 0; i < bytes; i++)
				pixel |= (u32)source[i] << 8 * i;
			pins = cpu_to_le32(dpi_data_pins(colours, pixel));
			tap_unpack(rgb + 3 * (y * step * sync->hactive + x), (u8 *)&pins,
				   dpi->padded ? &padded : &packed);
		}
	}

	kvfree(buffer);
	return 0;
}

static int dpi_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	const struct dpi *dpi = tap->priv;
	struct dpi_field upper = dpi->fields[dpi->upper_parity];
	struct dpi_field lower = dpi->fields[!dpi->upper_parity];

	if (!sync->interlaced)
		return dpi_draw_field(tap, sync, rgb, 1, dpi->fields[dpi->parity]);

	return dpi_draw_field(tap, sync, rgb, 2, upper) ?:
	       dpi_draw_field(tap, sync, rgb + 3 * sync->hactive, 2, lower);
}

static const struct tap_decoder rp1_decoder = {
	.priv_size = sizeof(struct dpi),
	.init = dpi_init,
	.poll = dpi_poll,
	.read_sync = dpi_read_sync,
	.field = dpi_field,
	.draw = dpi_draw,
};
module_tap("rp1", rp1_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on a Raspberry Pi 5's DPI and PIO");
MODULE_LICENSE("GPL");
