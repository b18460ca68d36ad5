// SPDX-License-Identifier: GPL-2.0-only
/* The module parameter check_interval_ms. */

#include <linux/cleanup.h>
#include <linux/moduleparam.h>

#include "chip_priv.h"

#define AD723_INTERVAL_MS	1000
#define AD723_INTERVAL_MIN_MS	50
#define AD723_INTERVAL_MAX_MS	3600000

static unsigned int check_interval_ms = AD723_INTERVAL_MS;
static LIST_HEAD(ad723_encoders);
static DEFINE_MUTEX(ad723_encoders_lock);	/* guards both */

static int ad723_interval_set(const char *text, const struct kernel_param *kp)
{
	struct ad723_chip *chip;
	unsigned int ms;

	if (kstrtouint(text, 0, &ms) ||
	    (ms && (ms < AD723_INTERVAL_MIN_MS || ms > AD723_INTERVAL_MAX_MS))) {
		pr_err("ad723: check_interval_ms must be 0, or %u to %u\n",
		       AD723_INTERVAL_MIN_MS, AD723_INTERVAL_MAX_MS);
		return -EINVAL;
	}

	guard(mutex)(&ad723_encoders_lock);

	check_interval_ms = ms;
	list_for_each_entry(chip, &ad723_encoders, interval_node)
		ad723_power_set_interval(chip, ms);

	return 0;
}

static const struct kernel_param_ops ad723_interval_ops = {
	.set = ad723_interval_set,
	.get = param_get_uint,
};
module_param_cb(check_interval_ms, &ad723_interval_ops, &check_interval_ms, 0644);
MODULE_PARM_DESC(check_interval_ms,
		 "Time between checks for a TV while off; 0 always reports a TV (default: 1000)");

static void ad723_interval_remove(void *node)
{
	guard(mutex)(&ad723_encoders_lock);
	list_del(node);
}

/* Starts the sensing, on a board that can sense. */
int ad723_interval_add(struct ad723_chip *chip)
{
	if (!chip->sense.possible)
		return 0;

	scoped_guard(mutex, &ad723_encoders_lock) {
		list_add(&chip->interval_node, &ad723_encoders);
		ad723_power_set_interval(chip, check_interval_ms);
	}

	return devm_add_action_or_reset(chip->dev, ad723_interval_remove, &chip->interval_node);
}
