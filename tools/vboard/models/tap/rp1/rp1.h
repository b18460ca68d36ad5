/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A Raspberry Pi 5's RP1 chip. Its DPI block (dpi.c) can make neither the VSYNC
 * of an interlaced raster nor composite sync. Programs in its PIO block (pio.c)
 * do, which Linux loads through RP1's firmware (firmware.c). So the raster is
 * not read from registers, but measured on the pins (scope.c).
 */
#ifndef RP1_H
#define RP1_H

#include <linux/mailbox_controller.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../tap.h"

/* Within the tap's registers */
#define RP1_DPI			0x0000
#define RP1_VIDEO_CONFIG	0x1000
#define RP1_MESSAGE		0x2000

/* GPIO1 to 3, as DPI drives them */
#define RP1_PIN_DE		BIT(1)
#define RP1_PIN_VSYNC		BIT(2)
#define RP1_PIN_HSYNC		BIT(3)

#define PIO_HZ			200000000
#define PIO_MACHINES		4
#define PIO_WORDS		32
#define PIO_FIFO_WORDS		8

/* A state machine's configuration registers */
struct pio_config {
	u32 divider, exec, shift, pins;
};

struct pio_machine {
	struct pio_config config;
	u32 x, y, isr, osr;
	u32 fifo[PIO_FIFO_WORDS];
	u8 fifo_level;
	u8 osr_used;		/* bits shifted out */
	u8 pc;
	u64 next_cycle;
};

struct pio {
	u16 program[PIO_WORDS];
	struct pio_machine machines[PIO_MACHINES];
	unsigned long enabled, stalled;		/* a bit for each machine */
	u32 irqs;
	u32 taken, outputs, levels;		/* a bit for each pin */
	u32 inputs;				/* the pins, as the machines last saw them */
	u32 steps;
};

void pio_reset_machine(struct pio *pio, unsigned int index, const struct pio_config *config, u8 pc);
void pio_execute(struct pio *pio, unsigned int index, u16 instruction);
u64 pio_run(struct pio *pio, u32 dpi_pins, u64 now, u64 end);
u32 pio_pins(const struct pio *pio, u32 dpi_pins);

struct rp1_firmware {
	struct tap *tap;
	struct mbox_controller mailbox;
	struct mbox_chan channel;
	struct work_struct answer;
	spinlock_t lock;	/* all below */
	struct pio pio;		/* as Linux set it up: only copies of it run */
	u32 used_words, claimed_machines;
	unsigned int messages;
};

int rp1_firmware_init(struct rp1_firmware *firmware, struct tap *tap);

/* What DPI sends. A line and a field each begin with their sync, and count from there. */
struct rp1_timing {
	u32 pixel_hz;
	u32 hsync, hstart, hactive, hfront;
	u32 vsync, vstart, vactive;
	u32 vfront[2];		/* after even and odd fields */
	u32 inverted_pins;
};

int rp1_measure(const struct rp1_timing *timing, struct pio *pio, bool composite,
		struct vboard_sync *sync);

#endif
