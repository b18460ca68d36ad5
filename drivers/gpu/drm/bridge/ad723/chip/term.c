// SPDX-License-Identifier: GPL-2.0-only
/* TERM stands in for a monitor on the same RGB lines, which terminates them itself. */

#include <linux/gpio/consumer.h>

#include <drm/drm_edid.h>

#include "chip_priv.h"

#define AD723_DDC_POLL_MS	1000

static void ad723_term_work(struct work_struct *work)
{
	struct ad723_chip *chip = container_of(to_delayed_work(work), struct ad723_chip, term.work);

	WRITE_ONCE(chip->term.on, !drm_probe_ddc(chip->pins.ddc));
	gpiod_set_value_cansleep(chip->pins.term, chip->term.on);
	queue_delayed_work(system_freezable_wq, &chip->term.work,
			   msecs_to_jiffies(AD723_DDC_POLL_MS));
}

/* The monitor matters only while the output is @on. */
void ad723_term_follow(struct ad723_chip *chip, bool on)
{
	if (on && chip->pins.ddc)
		queue_delayed_work(system_freezable_wq, &chip->term.work, 0);
	else
		cancel_delayed_work_sync(&chip->term.work);
}

void ad723_term_init(struct ad723_chip *chip)
{
	INIT_DELAYED_WORK(&chip->term.work, ad723_term_work);
	chip->term.on = !chip->pins.ddc || !drm_probe_ddc(chip->pins.ddc);
}
