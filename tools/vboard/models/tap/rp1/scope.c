// SPDX-License-Identifier: GPL-2.0-only
/* Plays a few fields of DPI's signals through PIO, and measures the sync that reaches the chip. */

#include <linux/math64.h>

#include "rp1.h"

/* PIO's programs get one frame to lock on. Three vertical syncs then span the next. */
#define FIRST_FIELD	2
#define FIELDS		6

#define FRACTION_BITS	24

/* Every time is in cycles of PIO's clock. */
struct scope {
	const struct rp1_timing *timing;
	struct pio *pio;
	bool composite;
	u32 hpin, vpin;		/* where the chip takes each sync from */
	u32 htotal;
	u64 pixel_cycles;	/* with FRACTION_BITS */
	u64 now;
	u32 pins, idle_pins;
	u64 lead, trail;	/* of the last pulse on @hpin */
	s32 hsync, hback;
	struct scope_field {
		u64 picture_start, picture_end;
		u64 vsync_start, vsync_end;	/* the first after the middle of the picture */
	} fields[FIELDS], *field;
};

static u64 to_cycles(const struct scope *scope, u32 line, u32 x)
{
	return (line * scope->htotal + x) * scope->pixel_cycles >> FRACTION_BITS;
}

static s32 to_pixels(const struct scope *scope, u64 from, u64 to)
{
	u64 cycles = to > from ? to - from : 0;

	return DIV64_U64_ROUND_CLOSEST(cycles << FRACTION_BITS, scope->pixel_cycles);
}

static u32 to_half_lines(const struct scope *scope, u64 from, u64 to)
{
	return DIV_ROUND_CLOSEST(2 * to_pixels(scope, from, to), scope->htotal);
}

static void see_vsync(struct scope *scope, bool active, u64 when)
{
	struct scope_field *field = scope->field;

	if (field && active && !field->vsync_start)
		field->vsync_start = when;
	if (field && !active && field->vsync_start && !field->vsync_end)
		field->vsync_end = when;
}

static void see_pins(struct scope *scope, u32 pins)
{
	u32 changed = pins ^ scope->pins, active = pins ^ scope->idle_pins;

	scope->pins = pins;
	if (changed & scope->vpin)
		see_vsync(scope, active & scope->vpin, scope->now);

	if (changed & active & scope->hpin) {
		scope->lead = scope->now;
	} else if (changed & scope->hpin) {
		scope->trail = scope->now;
		/* In composite sync, the vertical sync is the run of broad pulses. */
		if (scope->composite)
			see_vsync(scope, scope->trail - scope->lead > to_cycles(scope, 1, 0) / 4,
				  scope->lead);
	}
}

/* DPI holds @signals active until pixel @x of @line. */
static void hold(struct scope *scope, u32 signals, u32 line, u32 x)
{
	u32 dpi_pins = signals ^ scope->timing->inverted_pins;
	u64 end = to_cycles(scope, line, x);

	while (scope->now < end) {
		see_pins(scope, pio_pins(scope->pio, dpi_pins));
		scope->now = pio_run(scope->pio, dpi_pins, scope->now, end);
	}
}

/* In the middle of the picture, no sync is active, and the last pulse was a plain line's. */
static void see_middle(struct scope *scope, struct scope_field *field, u32 line)
{
	const struct rp1_timing *timing = scope->timing;
	s32 blanking = timing->hstart + timing->hfront;
	u64 picture_start = to_cycles(scope, line, timing->hstart);

	scope->idle_pins = scope->pins;
	scope->field = field;
	scope->hsync = min(to_pixels(scope, scope->lead, scope->trail), blanking);
	scope->hback = min(to_pixels(scope, scope->trail, picture_start), blanking - scope->hsync);
}

/* Returns the line at which the next field begins. */
static u32 play_field(struct scope *scope, unsigned int number, u32 line)
{
	const struct rp1_timing *t = scope->timing;
	struct scope_field *field = &scope->fields[number];
	u32 vend = t->vstart + t->vactive;

	field->picture_start = to_cycles(scope, line + t->vstart, 0);
	field->picture_end = to_cycles(scope, line + vend, 0);

	for (u32 y = 0; y < vend + t->vfront[number % 2]; y++, line++) {
		u32 vsync = y < t->vsync ? RP1_PIN_VSYNC : 0;
		u32 de = y >= t->vstart && y < vend ? RP1_PIN_DE : 0;

		hold(scope, vsync | RP1_PIN_HSYNC, line, t->hsync);
		hold(scope, vsync, line, t->hstart);
		if (y == t->vstart + t->vactive / 2) {
			hold(scope, vsync | de, line, t->hstart + t->hactive / 2);
			see_middle(scope, field, line);
		}
		hold(scope, vsync | de, line, t->hstart + t->hactive);
		hold(scope, vsync, line, scope->htotal);
	}
	return line;
}

/* The fields interlace if their vertical syncs come evenly, at an odd number of half lines. */
static void read_vertical(const struct scope *scope, struct vboard_sync *sync)
{
	const struct scope_field *f = &scope->fields[FIRST_FIELD];
	const struct rp1_timing *t = scope->timing;
	u32 total = 2 * (t->vstart + t->vactive) + t->vfront[0] + t->vfront[1];
	u32 front = max(to_half_lines(scope, f[0].picture_end, f[0].vsync_start),
			to_half_lines(scope, f[1].picture_end, f[1].vsync_start));
	u32 width = min(to_half_lines(scope, f[0].vsync_start, f[0].vsync_end),
			to_half_lines(scope, f[1].vsync_start, f[1].vsync_end));
	u32 unit, blanking;

	sync->interlaced = total % 2 &&
			   to_half_lines(scope, f[0].vsync_start, f[1].vsync_start) == total &&
			   to_half_lines(scope, f[1].vsync_start, f[2].vsync_start) == total;
	unit = sync->interlaced ? 1 : 2;

	sync->vactive = 2 * t->vactive / unit;
	blanking = total / unit - sync->vactive;
	sync->vsync = min(width / unit, blanking);
	sync->vfront = min(front / unit, blanking - sync->vsync);
	sync->vback = blanking - sync->vsync - sync->vfront;
}

/*
 * Fills in @sync, and uses @pio up. Returns 0 if a TV would draw the even fields
 * above the odd ones, since they follow their vertical sync sooner, or else 1.
 */
int rp1_measure(const struct rp1_timing *timing, struct pio *pio, bool composite,
		struct vboard_sync *sync)
{
	struct scope scope = {
		.timing = timing,
		.pio = pio,
		.composite = composite,
		.hpin = composite ? RP1_PIN_DE : RP1_PIN_HSYNC,
		.vpin = composite ? 0 : RP1_PIN_VSYNC,
		.htotal = timing->hstart + timing->hactive + timing->hfront,
		.pixel_cycles = div_u64((u64)PIO_HZ << FRACTION_BITS, timing->pixel_hz),
	};
	const struct scope_field *f = &scope.fields[FIRST_FIELD];

	for (u32 number = 0, line = 0; number < FIELDS; number++)
		line = play_field(&scope, number, line);

	sync->pixel_hz = timing->pixel_hz;
	sync->hactive = timing->hactive;
	sync->hsync = scope.hsync;
	sync->hback = scope.hback;
	sync->hfront = scope.htotal - sync->hactive - sync->hsync - sync->hback;
	sync->hsync_positive = !(scope.idle_pins & scope.hpin);
	sync->vsync_positive = !(scope.idle_pins & (scope.vpin ?: scope.hpin));
	sync->composite = composite && pio->taken & scope.hpin;
	read_vertical(&scope, sync);

	return f[1].picture_start - f[0].vsync_start < f[2].picture_start - f[1].vsync_start;
}
