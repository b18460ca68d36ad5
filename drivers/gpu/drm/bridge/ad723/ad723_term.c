// SPDX-License-Identifier: GPL-2.0-only
/* TERM stands in for a monitor on the same RGB lines, which terminates them itself. */

#include <linux/gpio/consumer.h>

#include <drm/drm_edid.h>

#include "ad723.h"

#define AD723_DDC_POLL_MS	1000

static void ad723_term_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(to_delayed_work(work), struct ad723, term.work);

	WRITE_ONCE(ad->term.on, !drm_probe_ddc(ad->board.ddc));
	gpiod_set_value_cansleep(ad->board.term, ad->term.on);
	queue_delayed_work(system_freezable_wq, &ad->term.work,
			   msecs_to_jiffies(AD723_DDC_POLL_MS));
}

/* The monitor matters only while the output is @on. */
void ad723_term_follow(struct ad723 *ad, bool on)
{
	if (on && ad->board.ddc)
		queue_delayed_work(system_freezable_wq, &ad->term.work, 0);
	else
		cancel_delayed_work_sync(&ad->term.work);
}

void ad723_term_init(struct ad723 *ad)
{
	INIT_DELAYED_WORK(&ad->term.work, ad723_term_work);
	ad->term.on = !ad->board.ddc || !drm_probe_ddc(ad->board.ddc);
}
