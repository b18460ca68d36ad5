// SPDX-License-Identifier: GPL-2.0-only
/* The module parameter check_interval_ms. */

#include <linux/cleanup.h>
#include <linux/moduleparam.h>

#include "compat.h"

#define AD723_INTERVAL_MIN_MS	50
#define AD723_INTERVAL_MAX_MS	3600000

static unsigned int check_interval_ms = AD723_INTERVAL_MS;
static LIST_HEAD(ad723_encoders);
static DEFINE_MUTEX(ad723_encoders_lock);	/* guards both */

/* Takes effect at once: a wait for the next look ends. */
static void ad723_interval_apply(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	guard(mutex)(&power->lock);

	ad723_power_stop(ad);

	/* What was sensed before the checks stopped is stale, and DRM was told "connected". */
	if (!ad->sense.interval_ms)
		WRITE_ONCE(ad->sense.present, true);
	if (!check_interval_ms)
		ad->sense.last_tvdet = -ENODATA;

	WRITE_ONCE(ad->sense.interval_ms, check_interval_ms);
	queue_work(system_freezable_wq, &ad->sense.hpd_work);

	ad723_power_start(ad);
	if (check_interval_ms && power->phase == AD723_ASLEEP && !power->halted)
		mod_delayed_work(system_freezable_wq, &power->work, 0);
}

static int ad723_interval_set(const char *text, const struct kernel_param *kp)
{
	struct ad723_compat *compat;
	unsigned int ms;

	if (kstrtouint(text, 0, &ms) ||
	    (ms && (ms < AD723_INTERVAL_MIN_MS || ms > AD723_INTERVAL_MAX_MS))) {
		pr_err("ad723: check_interval_ms must be 0, or %u to %u\n",
		       AD723_INTERVAL_MIN_MS, AD723_INTERVAL_MAX_MS);
		return -EINVAL;
	}

	guard(mutex)(&ad723_encoders_lock);

	check_interval_ms = ms;
	list_for_each_entry(compat, &ad723_encoders, interval_node)
		ad723_interval_apply(&compat->ad);

	return 0;
}

static const struct kernel_param_ops ad723_interval_ops = {
	.set = ad723_interval_set,
	.get = param_get_uint,
};
module_param_cb(check_interval_ms, &ad723_interval_ops, &check_interval_ms, 0644);
MODULE_PARM_DESC(check_interval_ms,
		 "Time between looks for a TV while off; 0 reports one always (default: 1000)");

static void ad723_interval_remove(void *node)
{
	guard(mutex)(&ad723_encoders_lock);
	list_del(node);
}

int ad723_interval_add(struct ad723_compat *compat)
{
	if (!compat->ad.sense.possible)
		return 0;

	scoped_guard(mutex, &ad723_encoders_lock) {
		list_add(&compat->interval_node, &ad723_encoders);
		if (check_interval_ms != AD723_INTERVAL_MS)
			ad723_interval_apply(&compat->ad);
	}

	return devm_add_action_or_reset(compat->ad.dev, ad723_interval_remove,
					&compat->interval_node);
}
