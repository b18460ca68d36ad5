// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wires from the emulator's PL111 to the chip model, "vboard,pl111-tap".
 *
 * The tap is the pixel clock of the PL111 named by "vboard,controller". From
 * that clock and from the registers, which it only reads, it derives the sync
 * and the picture for "vboard,chip". Linux's PL111 driver knows nothing of it.
 *
 * The emulator times the PL111's vblank interrupt itself: 60 Hz in every mode,
 * and as few as 30 reach an idle guest. The chip's sync does not depend on it.
 */
#include <linux/bitfield.h>
#include <linux/clk-provider.h>
#include <linux/debugfs.h>
#include <linux/io.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_address.h>
#include <linux/platform_device.h>

#include "../vboard_wires.h"
#include "crtc_compat.h"
#include "frame_file.h"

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

#define TAP_WATCH_MS		1

struct tap {
	struct clk_hw clock;
	unsigned long clock_hz;
	void __iomem *regs;
	struct device_node *chip;
	struct hrtimer watch;
	struct dentry *debugfs;
};

/* Red comes first, in the lowest bits, unless CONTROL_BGR is set. */
struct tap_format {
	u8 bytes;
	u8 bits[3];
};

/* By CONTROL_BPP. The gaps are the palette formats, which Linux does not use. */
static const struct tap_format tap_formats[8] = {
	[4] = { 2, { 5, 5, 5 } },
	[5] = { 4, { 8, 8, 8 } },
	[6] = { 2, { 5, 6, 5 } },
	[7] = { 2, { 4, 4, 4 } },
};

static struct tap *clock_to_tap(struct clk_hw *hw)
{
	return container_of(hw, struct tap, clock);
}

static u32 tap_divider(u32 timing2)
{
	if (timing2 & TIMING2_BCD)
		return 1;

	return (FIELD_GET(TIMING2_PCD_HI, timing2) << 5 | FIELD_GET(TIMING2_PCD_LO, timing2)) + 2;
}

static struct vboard_sync tap_read_sync(const struct tap *tap)
{
	u32 timing0 = readl(tap->regs + LCD_TIMING0);
	u32 timing1 = readl(tap->regs + LCD_TIMING1);
	u32 timing2 = readl(tap->regs + LCD_TIMING2);

	return (struct vboard_sync) {
		.pixel_hz = tap->clock_hz / tap_divider(timing2),
		.hactive = (FIELD_GET(TIMING0_PPL, timing0) + 1) * 16,
		.hfront = FIELD_GET(TIMING0_HFP, timing0) + 1,
		.hsync = FIELD_GET(TIMING0_HSW, timing0) + 1,
		.hback = FIELD_GET(TIMING0_HBP, timing0) + 1,
		.vactive = FIELD_GET(TIMING1_LPP, timing1) + 1,
		.vfront = FIELD_GET(TIMING1_VFP, timing1),
		.vsync = FIELD_GET(TIMING1_VSW, timing1) + 1,
		.vback = FIELD_GET(TIMING1_VBP, timing1),
		.hsync_positive = !(timing2 & TIMING2_IHS),
		.vsync_positive = !(timing2 & TIMING2_IVS),
	};
}

/*
 * Register writes cannot be trapped. But the driver starts the clock, writes
 * the timing and then sets CONTROL_EN, and it stops the clock as soon as it has
 * cleared that bit. So the registers need watching only until the bit is set.
 */
static enum hrtimer_restart tap_watch(struct hrtimer *timer)
{
	struct tap *tap = container_of(timer, struct tap, watch);
	struct vboard_sync sync;

	if (!(readl(tap->regs + LCD_CONTROL) & CONTROL_EN)) {
		hrtimer_forward_now(timer, ms_to_ktime(TAP_WATCH_MS));
		return HRTIMER_RESTART;
	}

	sync = tap_read_sync(tap);
	vboard_chip_set_sync(tap->chip, &sync);
	return HRTIMER_NORESTART;
}

static int tap_clock_prepare(struct clk_hw *hw)
{
	hrtimer_start(&clock_to_tap(hw)->watch, ms_to_ktime(TAP_WATCH_MS), HRTIMER_MODE_REL);
	return 0;
}

static void tap_clock_unprepare(struct clk_hw *hw)
{
	struct tap *tap = clock_to_tap(hw);

	hrtimer_cancel(&tap->watch);
	vboard_chip_set_sync(tap->chip, NULL);
}

static unsigned long tap_clock_recalc_rate(struct clk_hw *hw, unsigned long parent_hz)
{
	return clock_to_tap(hw)->clock_hz;
}

/* Any rate can be had. */
static int tap_clock_determine_rate(struct clk_hw *hw, struct clk_rate_request *request)
{
	return 0;
}

static int tap_clock_set_rate(struct clk_hw *hw, unsigned long hz, unsigned long parent_hz)
{
	clock_to_tap(hw)->clock_hz = hz;
	return 0;
}

static const struct clk_ops tap_clock_ops = {
	.prepare = tap_clock_prepare,
	.unprepare = tap_clock_unprepare,
	.recalc_rate = tap_clock_recalc_rate,
	.determine_rate = tap_clock_determine_rate,
	.set_rate = tap_clock_set_rate,
};

static void tap_unpack(u8 *rgb, u32 pixel, const struct tap_format *format, bool bgr)
{
	for (int i = 0; i < 3; i++) {
		u8 level = pixel << (8 - format->bits[i]);

		rgb[bgr ? 2 - i : i] = level | level >> format->bits[i];
		pixel >>= format->bits[i];
	}
}

static int tap_draw(const struct tap *tap, struct vboard_frame *frame, u32 control)
{
	const struct tap_format *format = &tap_formats[FIELD_GET(CONTROL_BPP, control)];
	size_t pixels = frame->size / 3;
	void *vram;

	if (!format->bytes)
		return -EOPNOTSUPP;

	vram = memremap(readl(tap->regs + LCD_UPBASE), pixels * format->bytes, MEMREMAP_WC);
	if (!vram)
		return -ENOMEM;

	for (size_t i = 0; i < pixels; i++)
		tap_unpack(&frame->rgb[3 * i],
			   format->bytes == 4 ? ((u32 *)vram)[i] : ((u16 *)vram)[i],
			   format, control & CONTROL_BGR);

	memunmap(vram);
	return 0;
}

static int tap_frame_open(struct inode *inode, struct file *file)
{
	const struct tap *tap = inode->i_private;
	u32 control = readl(tap->regs + LCD_CONTROL);
	struct vboard_sync sync = tap_read_sync(tap);
	struct vboard_frame *frame;
	int ret;

	if (!(control & CONTROL_EN))
		return -ENODATA;

	frame = vboard_frame_alloc(sync.hactive, sync.vactive);
	if (!frame)
		return -ENOMEM;

	ret = control & CONTROL_PWR ? tap_draw(tap, frame, control) : 0;
	if (ret) {
		kvfree(frame);
		return ret;
	}

	return vboard_frame_attach(file, frame);
}

static const struct file_operations tap_frame_fops = {
	.owner = THIS_MODULE,
	.open = tap_frame_open,
	.read = vboard_frame_read,
	.llseek = default_llseek,
	.release = vboard_frame_release,
};

static void tap_release(void *data)
{
	struct tap *tap = data;

	debugfs_remove_recursive(tap->debugfs);
	hrtimer_cancel(&tap->watch);
	if (tap->regs)
		iounmap(tap->regs);
	of_node_put(tap->chip);
}

static int tap_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *controller;
	struct dentry *dir;
	struct tap *tap;
	int ret;

	tap = devm_kzalloc(dev, sizeof(*tap), GFP_KERNEL);
	if (!tap)
		return -ENOMEM;

	hrtimer_setup(&tap->watch, tap_watch, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	ret = devm_add_action_or_reset(dev, tap_release, tap);
	if (ret)
		return ret;

	tap->chip = of_parse_phandle(dev->of_node, "vboard,chip", 0);
	if (!tap->chip)
		return dev_err_probe(dev, -EINVAL, "vboard,chip is missing\n");

	/* The region is the PL111 driver's to request. */
	controller = of_parse_phandle(dev->of_node, "vboard,controller", 0);
	tap->regs = controller ? of_iomap(controller, 0) : NULL;
	of_node_put(controller);
	if (!tap->regs)
		return dev_err_probe(dev, -EINVAL, "vboard,controller names no registers\n");

	tap->debugfs = debugfs_create_dir(VBOARD_DEBUGFS_ROOT, NULL);
	dir = debugfs_create_dir(vboard_chip_label(tap->chip), tap->debugfs);
	debugfs_create_file("frame", 0444, dir, tap, &tap_frame_fops);

	/* A new rate under a running raster would go unnoticed, so it is refused. */
	tap->clock.init = CLK_HW_INIT_NO_PARENT(dev_name(dev), &tap_clock_ops, CLK_SET_RATE_GATE);
	ret = devm_clk_hw_register(dev, &tap->clock);
	if (ret)
		return ret;

	return devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, &tap->clock);
}

static const struct of_device_id tap_of_match[] = {
	{ .compatible = "vboard,pl111-tap" },
	{ }
};
MODULE_DEVICE_TABLE(of, tap_of_match);

static struct platform_driver tap_driver = {
	.probe = tap_probe,
	.driver = {
		.name = "vboard-pl111-tap",
		.of_match_table = tap_of_match,
		.suppress_bind_attrs = true,
	},
};
module_platform_driver(tap_driver);

MODULE_DESCRIPTION("Virtual board: the wires from a PL111 to the chip model");
MODULE_LICENSE("GPL");
