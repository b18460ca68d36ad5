/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A tap puts the chip model behind one of Linux's own display drivers, which
 * knows nothing of it. It is the controller's pixel clock and its interrupt
 * controller, and it derives the sync and the picture from the registers.
 *
 * Its node in the device tree has:
 *
 *   reg              all the controller's registers: RAM, unless QEMU has the device
 *   vboard,chip      the chip model; or "label", for an output that has none
 *   #clock-cells     0
 *   clock-frequency  the clock's rate until it is set; optional
 *   vboard,lowest-hz its slowest rate, if the decoder has @round_rate; optional
 *   clocks           the clock's parents, if the decoder has @divide
 *   interrupt-controller, #interrupt-cells = <1>    if the decoder interrupts
 *   #reset-cells     1, if the driver wants a reset line
 *
 * Accesses to the registers cannot be trapped, so the tap looks at them: when
 * its clock starts, stops or changes, at each field, every millisecond while
 * the clock runs without a raster, and whenever the decoder or the chip asks.
 *
 * Beside "frame", debugfs has the file "state". Its highest_pixel_hz and
 * highest_line_hz are taken as the clock starts or changes, so they miss nothing
 * that the clock did. Any write to the file starts them again.
 *
 * A clock with parents has two more files, which take a rate in Hz:
 *
 *   PARENT_hz  retunes that parent without telling Linux, as a Pi's firmware does
 *   held_hz    another driver sets the clock and keeps it at that rate; 0 lets go
 */
#ifndef TAP_H
#define TAP_H

#include <linux/bitfield.h>
#include <linux/io.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "../vboard_wires.h"

#define TAP_IRQS	4
#define TAP_RESETS	2

/* A decoder reads these, and writes only through @regs and @priv. */
struct tap {
	struct device *dev;
	void __iomem *regs;
	void *priv;
	struct dentry *debugfs;
	unsigned long clock_hz;		/* on the wire, which Linux may not know */
	bool clock_on;
	bool running;
	struct vboard_sync sync;	/* while running */
	unsigned int fields;		/* begun since the raster started */
};

/*
 * What a controller adds. Only @read_sync and @draw are required. A look calls
 * @poll, @read_sync and, if one is due, @field, with the tap locked and
 * interrupts off. The other hooks may sleep.
 */
struct tap_decoder {
	size_t priv_size;
	unsigned long clock_flags;

	/* Gives the registers their values after a reset. */
	int (*init)(struct tap *tap);

	/* The rate that the SoC makes when it is asked for @hz. */
	unsigned long (*round_rate)(struct tap *tap, unsigned long hz);

	/* Instead, the rate that it makes from one parent. The nearest parent is chosen. */
	unsigned long (*divide)(unsigned long parent_hz, unsigned long hz);

	/*
	 * Does what the hardware does by itself, such as ending a reset. Returns
	 * within how many microseconds to look again, or 0 if there is no need.
	 */
	unsigned int (*poll)(struct tap *tap);

	/*
	 * Fills in @sync, which is zeroed. Returns false if no raster runs. If
	 * it runs with both sync pins quiet, both syncs have a width of 0.
	 */
	bool (*read_sync)(struct tap *tap, struct vboard_sync *sync);

	/* A field's picture has ended: latches registers, and interrupts. */
	void (*field)(struct tap *tap);

	/* Paints @rgb, which is black: hactive by vactive pixels of three bytes. */
	int (*draw)(struct tap *tap, const struct vboard_sync *sync, u8 *rgb);
};

static inline u32 tap_read(const struct tap *tap, u32 offset)
{
	return readl(tap->regs + offset);
}

static inline void tap_write(const struct tap *tap, u32 offset, u32 value)
{
	writel(value, tap->regs + offset);
}

static inline u32 tap_htotal(const struct vboard_sync *sync)
{
	return sync->hactive + sync->hfront + sync->hsync + sync->hback;
}

/* Looks at the registers now. Not for the hooks that a look calls. */
void tap_look(struct tap *tap);

/*
 * From @poll or @field: runs the handler of interrupt @line to its end. So a
 * status bit that is cleared by writing 1 is set before, and cleared after.
 */
void tap_interrupt(struct tap *tap, unsigned int line);

/* From @draw: a copy of what the controller would fetch, or an error pointer. kvfree() it. */
void *tap_fetch(phys_addr_t address, size_t size);

/* A packed pixel: the bits of red, green and blue, and where each begins. */
struct tap_format {
	u8 bytes;
	u8 bits[3];
	u8 shift[3];
};

#define TAP_XRGB8888	{ 4, { 8, 8, 8 }, { 16, 8, 0 } }
#define TAP_RGB565	{ 2, { 5, 6, 5 }, { 11, 5, 0 } }

void tap_unpack(u8 *rgb, const u8 *pixel, const struct tap_format *format);

/* All of @draw, for one buffer that fills the screen. */
int tap_draw_buffer(const struct vboard_sync *sync, u8 *rgb, phys_addr_t address, size_t pitch,
		    const struct tap_format *format);

int tap_probe(struct platform_device *pdev);

#define TAP_MATCH(name, decoder) { .compatible = "vboard," name "-tap", .data = &(decoder) }

/* Ends the file vboard_NAME_tap.c, which then drives "vboard,NAME-tap". */
#define module_tap(soc, decoder) module_taps(TAP_MATCH(soc, decoder))

#define module_taps(...)							\
	static const struct of_device_id tap_of_match[] = { __VA_ARGS__, { } };	\
	MODULE_DEVICE_TABLE(of, tap_of_match);					\
	static struct platform_driver tap_driver = {				\
		.probe = tap_probe,						\
		.driver = {							\
			.name = KBUILD_MODNAME,					\
			.of_match_table = tap_of_match,				\
			.suppress_bind_attrs = true,				\
		},								\
	};									\
	module_platform_driver(tap_driver)

#endif
