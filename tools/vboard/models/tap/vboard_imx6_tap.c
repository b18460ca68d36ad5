// SPDX-License-Identifier: GPL-2.0-only
/*
 * Display interface 0 of the i.MX6's IPU, and the DMA channel of its primary
 * plane, which is the only one drawn. The tap is the interface's own clock,
 * whose fractional PLL makes any rate. The node's "clocks" is the IPU's, which
 * Linux prefers whenever a division of it comes within 1 %.
 */

#include <linux/clk.h>
#include <linux/math64.h>

#include "tap.h"

#define IPU			0x200000
#define IPU_CONF		(IPU + 0x000)
#define   CONF_DI0_EN		BIT(6)
#define IPU_INT_CTRL		(IPU + 0x03c)
#define IPU_MEM_RST		(IPU + 0x0dc)
#define   MEM_RST_BUSY		BIT(31)
#define IPU_INT_STAT(n)		(IPU + 0x200 + 4 * (n))
#define   INT_REGISTERS		15
#define IPU_CUR_BUF		(IPU + 0x23c)
#define IPU_BUF_READY(n)	(IPU + 0x268 + 8 * (n))
#define IDMAC_ENABLE		(IPU + 0x8004)
/* Bits of IDMAC_ENABLE, and of the interrupt and buffer registers. */
#define   PRIMARY		23
#define   OVERLAY		27

#define DI			0x240000
#define DI_GENERAL		(DI + 0x00)
#define   GENERAL_PIN2_HIGH	BIT(1)
#define   GENERAL_PIN3_HIGH	BIT(2)
#define   GENERAL_OWN_CLOCK	BIT(20)
#define DI_CLKGEN		(DI + 0x04)
#define   CLKGEN_SIXTEENTHS	GENMASK(11, 0)
/* The counters, from 1, that make the waveforms. */
#define DI_GEN0(n)		(DI + 0x08 + 4 * (n))
#define   GEN0_OFFSET		GENMASK(14, 3)
#define   GEN0_PERIOD		GENMASK(30, 19)
#define DI_GEN1(n)		(DI + 0x2c + 4 * (n))
#define   GEN1_FALL		GENMASK(24, 16)		/* in half steps */
#define DI_REPEATS(n)		(DI + 0x148 + 4 * (((n) - 1) / 2))
#define   HSYNC_COUNTER		2
#define   VSYNC_COUNTER		3

#define DC_CHANNEL5_CONF	0x25805c
#define   DC_FIELD_MODE		BIT(9)

/* A channel's parameters: two long words, with fields that may begin at any bit. */
#define CPMEM			(0x300000 + 64 * PRIMARY)
#define PARAM(word, bit, bits)	(((word) * 256 + (bit)) << 16 | (bits))
#define   PARAM_DEPTH		PARAM(0, 107, 3)
#define   PARAM_INTERLACED	PARAM(0, 113, 1)
#define   PARAM_ADDRESS(n)	PARAM(1, 29 * (n), 29)		/* in eights of bytes */
#define   PARAM_FIELD_OFFSET	PARAM(1, 58, 20)		/* likewise */
#define   PARAM_LAYOUT		PARAM(1, 85, 4)
#define     LAYOUT_RGB		7
#define   PARAM_PITCH		PARAM(1, 102, 14)
#define   PARAM_WIDTH(n)	PARAM(1, 116 + 3 * (n), 3)
#define   PARAM_OFFSET(n)	PARAM(1, 128 + 5 * (n), 5)	/* from the top bit */

/* Linux spins for up to a second until the memories are reset. */
#define POLL_US			20000

struct imx6 {
	unsigned long ipu_hz;
};

static int imx6_init(struct tap *tap)
{
	struct clk *clock = devm_clk_get(tap->dev, NULL);
	struct imx6 *imx6 = tap->priv;

	if (IS_ERR(clock))
		return dev_err_probe(tap->dev, PTR_ERR(clock), "the IPU's clock is missing\n");

	imx6->ipu_hz = clk_get_rate(clock);
	return 0;
}

static unsigned int imx6_poll(struct tap *tap)
{
	if (tap_read(tap, IPU_MEM_RST) & MEM_RST_BUSY)
		tap_write(tap, IPU_MEM_RST, 0);
	return tap->running ? 0 : POLL_US;
}

static u32 imx6_period(struct tap *tap, int counter)
{
	return FIELD_GET(GEN0_PERIOD, tap_read(tap, DI_GEN0(counter))) + 1;
}

static u32 imx6_offset(struct tap *tap, int counter)
{
	return FIELD_GET(GEN0_OFFSET, tap_read(tap, DI_GEN0(counter)));
}

static u32 imx6_pulse(struct tap *tap, int counter)
{
	return FIELD_GET(GEN1_FALL, tap_read(tap, DI_GEN1(counter))) / 2;
}

static u32 imx6_repeats(struct tap *tap, int counter)
{
	u32 pair = tap_read(tap, DI_REPEATS(counter));

	return counter % 2 ? lower_16_bits(pair) : upper_16_bits(pair);
}

/*
 * The counters are a small program, read here as Linux lays it out. When it is
 * interlaced, VSYNC counts half lines, a counter for the field comes before
 * those for the lines and pixels, and one field starts half a line late.
 */
static bool imx6_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	u32 sixteenths = FIELD_GET(CLKGEN_SIXTEENTHS, tap_read(tap, DI_CLKGEN));
	bool interlaced = tap_read(tap, DC_CHANNEL5_CONF) & DC_FIELD_MODE;
	u32 general = tap_read(tap, DI_GENERAL);
	int lines = 4 + interlaced, pixels = lines + 1;
	const struct imx6 *imx6 = tap->priv;
	u64 source_hz = imx6->ipu_hz;
	u32 hwait, vwait;

	if (!(tap_read(tap, IPU_CONF) & CONF_DI0_EN) || !sixteenths)
		return false;

	if (general & GENERAL_OWN_CLOCK)
		source_hz = tap->clock_on ? tap->clock_hz : 0;
	hwait = imx6_offset(tap, pixels);
	vwait = (imx6_offset(tap, lines) << interlaced) + interlaced;

	sync->pixel_hz = div_u64(source_hz * 16, sixteenths);
	sync->hactive = imx6_repeats(tap, pixels);
	sync->hfront = imx6_period(tap, HSYNC_COUNTER) - hwait - sync->hactive;
	sync->hsync = imx6_pulse(tap, HSYNC_COUNTER);
	sync->hback = hwait - sync->hsync;
	sync->vactive = imx6_repeats(tap, lines) << interlaced;
	sync->vfront = imx6_period(tap, VSYNC_COUNTER) - vwait - sync->vactive;
	sync->vsync = imx6_pulse(tap, VSYNC_COUNTER);
	sync->vback = vwait - sync->vsync;
	sync->interlaced = interlaced;
	sync->hsync_positive = general & GENERAL_PIN2_HIGH;
	sync->vsync_positive = general & GENERAL_PIN3_HIGH;
	return true;
}

static void imx6_field(struct tap *tap)
{
	bool next = !(tap_read(tap, IPU_CUR_BUF) & BIT(PRIMARY));

	if (tap_read(tap, IPU_BUF_READY(next)) & BIT(PRIMARY)) {
		tap_write(tap, IPU_BUF_READY(next), 0);
		tap_write(tap, IPU_CUR_BUF, next ? BIT(PRIMARY) : 0);
	}

	if (!(tap_read(tap, IPU_INT_CTRL) & BIT(PRIMARY)))
		return;

	/* These hold the ones that the driver wrote to clear them. */
	for (int i = 0; i < INT_REGISTERS; i++)
		tap_write(tap, IPU_INT_STAT(i), i ? 0 : BIT(PRIMARY));
	tap_interrupt(tap, 0);
}

static u32 imx6_param(struct tap *tap, u32 param)
{
	u32 first = upper_16_bits(param), bits = lower_16_bits(param);
	u32 offset = CPMEM + first / 32 * 4;
	u64 words = (u64)tap_read(tap, offset + 4) << 32 | tap_read(tap, offset);

	return words >> first % 32 & GENMASK(bits - 1, 0);
}

static struct tap_format imx6_format(struct tap *tap)
{
	static const u8 bytes[8] = { [0] = 4, [1] = 3, [3] = 2 };
	struct tap_format format = { bytes[imx6_param(tap, PARAM_DEPTH)] };

	for (int i = 0; i < 3; i++) {
		format.bits[i] = imx6_param(tap, PARAM_WIDTH(i)) + 1;
		format.shift[i] = 8 * format.bytes - imx6_param(tap, PARAM_OFFSET(i)) -
				  format.bits[i];
	}
	return format;
}

/*
 * The channel knows nothing of the sync. Unless it is told to interlace too, it
 * reads on through the buffer, and the second field gets the lower half.
 */
static int imx6_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	bool buffer = tap_read(tap, IPU_CUR_BUF) & BIT(PRIMARY);
	phys_addr_t address = imx6_param(tap, PARAM_ADDRESS(buffer)) * 8;
	u32 channels = tap_read(tap, IDMAC_ENABLE) & (BIT(PRIMARY) | BIT(OVERLAY));
	size_t pitch = imx6_param(tap, PARAM_PITCH) + 1;
	struct tap_format format = imx6_format(tap);
	struct vboard_sync line = { .hactive = sync->hactive, .vactive = 1 };
	size_t second_field = sync->vactive / 2 * pitch;
	int ret = 0;

	if (!channels)
		return 0;

	if (channels != BIT(PRIMARY) || imx6_param(tap, PARAM_LAYOUT) != LAYOUT_RGB)
		return -EOPNOTSUPP;

	if (!sync->interlaced)
		return tap_draw_buffer(sync, rgb, address, pitch, &format);

	if (imx6_param(tap, PARAM_INTERLACED))
		second_field = imx6_param(tap, PARAM_FIELD_OFFSET) * 8;
	for (u32 y = 0; y < sync->vactive && !ret; y++)
		ret = tap_draw_buffer(&line, rgb + y * sync->hactive * 3,
				      address + y % 2 * second_field + y / 2 * pitch, pitch,
				      &format);
	return ret;
}

static const struct tap_decoder imx6_decoder = {
	.priv_size = sizeof(struct imx6),
	.init = imx6_init,
	.poll = imx6_poll,
	.read_sync = imx6_read_sync,
	.field = imx6_field,
	.draw = imx6_draw,
};
module_tap("imx6", imx6_decoder);

MODULE_DESCRIPTION("Virtual board: the tap on an i.MX6's IPU");
MODULE_LICENSE("GPL");
