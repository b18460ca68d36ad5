// SPDX-License-Identifier: GPL-2.0-only
/* From what the board drives to what the chip sees, and its power states. */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "chip.h"

#define CONTROL_PINS	(BIT(PIN_STND) | BIT(PIN_SA) | BIT(PIN_CE) | BIT(PIN_TERM) | \
			 BIT(PIN_SELECT))

void chip_init(struct chip *chip, u64 now_ns)
{
	if (!chip->part.ad723) {
		chip->strapped |= BIT(PIN_SA) | BIT(PIN_TERM);
		chip->strapped_high &= ~(BIT(PIN_SA) | BIT(PIN_TERM));
	}
	/* The others take 4FSC, as if it were high. */
	if (!chip->part.has_select) {
		chip->strapped |= BIT(PIN_SELECT);
		chip->strapped_high |= BIT(PIN_SELECT);
	}
	chip->drive.mux_input = VBOARD_NO_INPUT;
	chip->now_ns = now_ns;
	chip->ce_rose_ns = now_ns;
	chip->pins = chip->strapped_high;
	tvdet_init(chip);
}

/* Plays all that has fallen due, each event at its own time. */
void chip_advance(struct chip *chip, u64 now_ns)
{
	u64 due_ns;

	while ((due_ns = tvdet_next_ns(chip, true)) <= now_ns) {
		chip->now_ns = max(chip->now_ns, due_ns);
		tvdet_step(chip);
		rules_judge(chip);
		output_judge(chip);
	}
	/* Another CPU may have come first with a later timestamp. */
	chip->now_ns = max(chip->now_ns, now_ns);
}

static void ce_changed(struct chip *chip)
{
	if (!chip_pin(chip, PIN_CE)) {
		chip->ce_high_ns += chip->now_ns - chip->ce_rose_ns;
		return;
	}

	chip->ce_rose_ns = chip->now_ns;
	chip->ce_rises++;
	if (!chip_powered(chip) || chip->now_ns < chip->drive.supplies_ready_ns)
		breach(chip, BREACH_CE_BEFORE_SUPPLY);
	if (!chip_clock_runs(chip))
		breach(chip, BREACH_CE_BEFORE_CLOCK);
}

/*
 * The chip was enabled or disabled, or its raster came, went or changed. Only CE
 * puts it to sleep, but without sync its input clamp drifts: after a gap as long
 * as that takes to settle, it is as if just powered up.
 */
static void restart(struct chip *chip, bool was_enabled, bool sync_ran)
{
	bool drifted = !sync_ran && chip->now_ns - chip->tvdet.raster_ns > SETTLE_NS;

	chip->gpio_edges = 0;
	chip->in_gap = chip->enabled && was_enabled && sync_ran && !chip->sync_runs;
	if (chip->phase == PHASE_CHECK && !chip->enabled)
		check_end(chip);

	if (chip->enabled && chip_awake(chip) && !drifted)
		tvdet_follow_raster(chip);
	else if (chip->enabled && chip->sync_runs)
		tvdet_enter(chip, chip->part.ad723 ? PHASE_WAKING : PHASE_FOLLOW);
	else if (chip->enabled && !was_enabled && chip->part.ad723 && !chip_strapped(chip, PIN_CE))
		tvdet_enter(chip, PHASE_CHECK);
	else
		tvdet_enter(chip, PHASE_HELD);
}

static void gpio_edge(struct chip *chip, bool rising)
{
	if (chip->phase == PHASE_CHECK)
		check_edge(chip);

	if (rising && ++chip->gpio_edges == WAKE_EDGES) {
		breach(chip, BREACH_WOKEN_BY_GPIO);
		tvdet_enter(chip, PHASE_NOISE);
	}
}

void chip_apply(struct chip *chip)
{
	struct drive *drive = &chip->drive;
	bool was_enabled = chip->enabled, sync_ran = chip->sync_runs;
	u32 old_pins = chip->pins, old_hz = chip->fsc4_hz;
	u32 high = drive->gpio_high, changed;

	/* A controller that has stopped leaves its sync pins low. */
	if (!drive->mux_gpio)
		high &= ~SYNC_PINS;
	high &= ~(BIT(PIN_TVDET) | BIT(PIN_OSCILLATOR));
	chip->pins = (high & ~chip->strapped) | chip->strapped_high;
	chip->fsc4_hz = drive->clock_on ? drive->clock_hz : 0;
	if (!chip_pin(chip, PIN_SELECT))
		chip->fsc4_hz *= 4;
	chip->enabled = chip_pin(chip, PIN_CE) && chip_powered(chip);
	chip->sync_runs = drive->raster_on && !drive->mux_gpio;

	changed = chip->pins ^ old_pins;
	if (changed & CONTROL_PINS)
		chip->pin_changes += hweight32(changed & CONTROL_PINS);

	if (changed & BIT(PIN_CE)) {
		ce_changed(chip);
	} else if (chip_strapped(chip, PIN_CE) ? chip->enabled && chip->sync_runs :
						 chip_pin(chip, PIN_CE)) {
		if (changed & BIT(PIN_STND))
			breach(chip, BREACH_STND_CHANGED);
		if (changed & BIT(PIN_SA))
			breach(chip, BREACH_SA_CHANGED);
		if (changed & BIT(PIN_SELECT))
			breach(chip, BREACH_SELECT_CHANGED);
		if (chip->fsc4_hz != old_hz)
			breach(chip, BREACH_CLOCK_CHANGED);
	}

	if (chip->enabled != was_enabled || chip->sync_runs != sync_ran ||
	    (chip->sync_runs && drive->raster_new))
		restart(chip, was_enabled, sync_ran);
	else if (chip->enabled && chip->part.ad723 &&
		 chip_csync(chip->pins) != chip_csync(old_pins))
		gpio_edge(chip, chip_csync(chip->pins));
	drive->raster_new = false;

	rules_judge(chip);
	output_judge(chip);
}

/*
 * Stands for chip_advance() and chip_apply() when a GPIO drives a sync pin, if
 * that is one of a check's four edges and so can touch nothing but the check.
 */
bool chip_pulse(struct chip *chip, enum pin pin, bool level, u64 now_ns)
{
	if (chip->phase != PHASE_CHECK || chip->check.step >= CHECK_SENSING ||
	    !chip->drive.mux_gpio || chip_strapped(chip, pin) || level == chip_pin(chip, pin))
		return false;

	chip->now_ns = max(chip->now_ns, now_ns);
	chip->drive.gpio_high ^= BIT(pin);
	chip->pins ^= BIT(pin);
	chip->gpio_edges += chip_csync(chip->pins);
	check_edge(chip);
	return true;
}
