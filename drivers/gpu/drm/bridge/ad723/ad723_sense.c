// SPDX-License-Identifier: GPL-2.0-only
/* From readings of TVDET to a status that DRM can be told. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include "ad723.h"

#define AD723_STEADY_READS	16
#define AD723_STEADY_STEP_US	400
#define AD723_FAILURES_TO_WARN	30
#define AD723_PROBE_PATIENCE_MS	320

/*
 * The framebuffer console answers a hotplug event with a modeset, in the same
 * call. So this holds no lock of ours, and no modeset waits for it.
 */
static void ad723_hpd_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(work, struct ad723, sense.hpd_work);
	bool present = READ_ONCE(ad->sense.present);

	drm_bridge_hpd_notify(&ad->bridge,
			      present ? connector_status_connected : connector_status_disconnected);
}

/* The level of TVDET, if it holds still for some milliseconds. */
static int ad723_steady_tvdet(struct ad723 *ad)
{
	int first = 0;

	for (unsigned int i = 0; i < AD723_STEADY_READS; i++) {
		int level;

		usleep_range(AD723_STEADY_STEP_US, AD723_STEADY_STEP_US + 100);
		level = gpiod_get_value_cansleep(ad->board.tvdet);
		if (!i)
			first = level;
		if (level < 0 || level != first)
			return -EIO;
	}

	return first;
}

/* Believe a change only on a quiet line. The chip moves TVDET once a second at most. */
void ad723_sense_update(struct ad723 *ad, int tvdet, bool awake)
{
	struct ad723_sense *sense = &ad->sense;
	int steady;

	if (tvdet < 0) {
		if (tvdet != -EINPROGRESS && ++sense->failures == AD723_FAILURES_TO_WARN)
			dev_warn(ad->dev, "looking for a TV keeps failing: %pe\n", ERR_PTR(tvdet));
		return;
	}

	sense->failures = 0;
	sense->last_tvdet = tvdet;
	if (tvdet == READ_ONCE(sense->present))
		return;

	/* Once CE has fallen the level means nothing, but noise still shows. */
	steady = ad723_steady_tvdet(ad);
	if (steady >= 0 && (steady == tvdet || !awake)) {
		WRITE_ONCE(sense->present, tvdet);
		queue_work(system_freezable_wq, &sense->hpd_work);
	}
}

/*
 * Learn the status before DRM first asks, and whether this board can time a
 * check. The clock must have been started.
 */
int ad723_sense_first(struct ad723 *ad)
{
	int ret = -ETIME;

	/* Wait longer each time: the bustle of a boot must not cost the board its hotplug. */
	for (unsigned int ms = AD723_CLOCK_START_MS;
	     ret == -ETIME && ms < AD723_PROBE_PATIENCE_MS; ms *= 2) {
		fsleep(ms * USEC_PER_MSEC);
		ret = ad723_check_load(ad);
	}

	if (ret == -EWOULDBLOCK || ret == -ETIME) {
		dev_warn(ad->dev, "cannot sense a TV, as hsync-gpios %s: always connected\n",
			 ret == -ETIME ? "is too slow" : "can sleep");
		return 0;
	}

	if (ret < 0)
		return dev_err_probe(ad->dev, ret, "cannot borrow the sync pins\n");

	ad->sense.possible = true;
	ad->sense.interval_ms = AD723_INTERVAL_MS;
	ad723_sense_update(ad, ret, false);

	return 0;
}

static void ad723_sense_fini(void *hpd_work)
{
	disable_work_sync(hpd_work);
}

int ad723_sense_init(struct ad723 *ad)
{
	/* An output that is dark for want of a TV must be able to see one come. */
	ad->sense.present = true;
	ad->sense.last_tvdet = -ENODATA;
	INIT_WORK(&ad->sense.hpd_work, ad723_hpd_work);
	disable_work(&ad->sense.hpd_work);
	ad723_check_init(ad);

	return devm_add_action(ad->dev, ad723_sense_fini, &ad->sense.hpd_work);
}
