// SPDX-License-Identifier: GPL-2.0-only
/* The file "ad723" in the connector's debugfs folder. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/string_choices.h>

#include "ad723.h"

/* The works keep running, so two lines may be from different moments. */
static int ad723_state_show(struct seq_file *s, void *data)
{
	struct ad723 *ad = s->private;
	struct ad723_board *board = &ad->board;
	struct ad723_power *power = &ad->power;
	const char *comma = "";
	unsigned int i;
	int tvdet;

	guard(mutex)(&power->lock);

	tvdet = ad->sense.interval_ms ? ad->sense.last_tvdet : ad723_power_peek(ad);

	seq_printf(s, "chip=%s\n", board->chip->name);
	seq_printf(s, "output=%s\n", str_on_off(power->on));
	seq_printf(s, "standard=%s\n", power->on ? power->std->name : "none");

	seq_puts(s, "offered=");
	for_each_set_bit(i, &board->offered, AD723_NUM_STANDARDS) {
		seq_printf(s, "%s%s", comma, ad723_standards[i].name);
		comma = ",";
	}

	seq_printf(s, "\nsensing=%s\n", !ad->sense.possible ? "none" :
					power->irq ? "irq" : "polled");
	seq_printf(s, "ce=%d\n", !board->ce || power->phase >= AD723_SETTLING);
	seq_printf(s, "stnd=%d\n", power->std->stnd);
	seq_printf(s, "sa=%d\n", power->std->sa);
	seq_printf(s, "term=%d\n", board->term && ad->term.on);
	seq_printf(s, "clock_hz=%lu\n", power->clock_hz);
	seq_printf(s, "tvdet=%d\n", tvdet > 0);
	seq_printf(s, "checks=%lu\n", ad->check.count);
	seq_printf(s, "discards=%lu\n", ad->check.discards);
	seq_printf(s, "tv=%s\n", tvdet < 0 ? "unknown" : tvdet ? "present" : "absent");
	seq_printf(s, "device=%s\n", dev_name(ad->dev));

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(ad723_state);

void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	debugfs_create_file("ad723", 0444, root, bridge_to_ad723(bridge), &ad723_state_fops);
}
