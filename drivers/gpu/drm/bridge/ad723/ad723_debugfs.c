// SPDX-License-Identifier: GPL-2.0-only
/* The files in the connector's debugfs folder. ad723ctl reads their keys. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/gpio/consumer.h>
#include <linux/seq_file.h>
#include <linux/string_choices.h>

#include "ad723.h"

/* A board that cannot sense may still have TVDET, which is valid while the chip is awake. */
static int ad723_tvdet(struct ad723 *ad)
{
	if (ad->power.goal.interval_ms)
		return ad->sense.last_tvdet;
	if (ad->board.tvdet && ad723_power_settled(ad))
		return gpiod_get_value_cansleep(ad->board.tvdet);

	return -ENODATA;
}

static void ad723_show_power(struct seq_file *s, struct ad723 *ad)
{
	static const char * const phases[] = {
		[AD723_ASLEEP] = "asleep",
		[AD723_CLOCKED] = "clocked",
		[AD723_SETTLING] = "settling",
		[AD723_WATCHING] = "watching",
		[AD723_LINGERING] = "lingering",
	};
	struct ad723_board *board = &ad->board;
	struct ad723_power *power = &ad->power;
	struct ad723_sense *sense = &ad->sense;
	bool on = power->goal.on && (!power->fault || power->fault == AD723_FAULT_TVDET);
	int tvdet = ad723_tvdet(ad);
	const char *comma = "";
	unsigned int i;

	seq_printf(s, "chip=%s\n", board->chip->name);
	seq_printf(s, "output=%s\n", str_on_off(on));
	seq_printf(s, "standard=%s\n", on ? ad723_current_state(ad)->std->name : "none");

	seq_puts(s, "offered=");
	for_each_set_bit(i, &ad->source.offered, AD723_NUM_STANDARDS) {
		seq_printf(s, "%s%s", comma, ad723_standards[i].name);
		comma = ",";
	}

	seq_printf(s, "\nsensing=%s\n", !sense->possible ? "none" : power->irq ? "irq" : "polled");
	seq_printf(s, "ce=%d\n", !board->ce || power->phase >= AD723_SETTLING);
	seq_printf(s, "stnd=%d\n", ad->pins.std->stnd);
	seq_printf(s, "sa=%d\n", ad->pins.std->sa);
	seq_printf(s, "term=%d\n", board->term && READ_ONCE(ad->term.on));
	seq_printf(s, "clock_hz=%lu\n", ad->pins.clock_hz);
	seq_printf(s, "tvdet=%d\n", tvdet > 0);
	seq_printf(s, "checks=%lu\n", ad->check.count);
	seq_printf(s, "discards=%lu\n", ad->check.discards);
	seq_printf(s, "tv=%s\n", tvdet < 0 ? "unknown" : tvdet ? "present" : "absent");
	seq_printf(s, "device=%s\n", dev_name(ad->dev));
	seq_printf(s, "phase=%s\n",
		   phases[ad723_power_settled(ad) ? AD723_WATCHING : power->phase]);
	seq_printf(s, "interval_ms=%u\n", power->goal.interval_ms);
	seq_printf(s, "fault=%s\n", ad723_fault_name(power->fault));
	seq_printf(s, "error=%d\n", power->error);
	seq_printf(s, "failed_checks=%u\n", sense->failures);
	seq_printf(s, "check_error=%d\n", sense->error);
	seq_printf(s, "checked_ms=%lld\n",
		   sense->last_tvdet < 0 ? -1 : ktime_ms_delta(ktime_get(), sense->read_at));
}

static void ad723_show_picture(struct seq_file *s, struct ad723 *ad)
{
	static const char * const frames[] = {
		[AD723_FRAMES_NONE] = "none",
		[AD723_FRAMES_FRAME_RATE] = "frame-rate",
		[AD723_FRAMES_FIELD_RATE] = "field-rate",
	};
	static const char * const uses[] = {
		[AD723_CMDLINE_NONE] = "none",
		[AD723_CMDLINE_USED] = "used",
		[AD723_CMDLINE_IGNORED] = "ignored",
	};
	const struct ad723_state *state = ad723_current_state(ad);
	const struct drm_display_mode *raster = &state->raster;

	seq_printf(s, "controller=%s\n", ad->quirk->name);
	seq_printf(s, "effects=%s%s\n", ad->quirk->scales ? "margins" : "",
		   ad->source.scales ? ",scaling,flicker" : "");
	seq_printf(s, "interlace=%d\n", ad->source.interlace);
	seq_printf(s, "frame_modes=%s\n", frames[ad->source.frames]);
	seq_printf(s, "aspect=%s\n", state->settings.widescreen ? "16:9" : "4:3");

	if (ad->power.goal.on)
		seq_printf(s, "raster=%d %u %u %u %u %u %u %u %u %#x\npixel_hz=%u\n", raster->clock,
			   raster->hdisplay, raster->hsync_start, raster->hsync_end, raster->htotal,
			   raster->vdisplay, raster->vsync_start, raster->vsync_end, raster->vtotal,
			   raster->flags,
			   ad723_convert_pixel_hz(&ad->source, raster->clock * 1000));
	else
		seq_puts(s, "raster=none\npixel_hz=0\n");

	seq_printf(s, "cmdline_mode=%s\n", uses[ad->modes.mode_use]);
	seq_printf(s, "cmdline_margins=%s\n", uses[ad->modes.margins_use]);
	seq_printf(s, "skipped_timings=%u\n", ad->modes.num_skipped);
}

static int ad723_state_show(struct seq_file *s, void *data)
{
	struct ad723 *ad = s->private;
	struct drm_modeset_lock *lock = &ad->bridge.dev->mode_config.connection_mutex;
	int ret = drm_modeset_lock_single_interruptible(lock);

	if (ret)
		return ret;

	scoped_guard(mutex, &ad->power.lock) {
		ad723_show_power(s, ad);
		ad723_show_picture(s, ad);
	}

	drm_modeset_unlock(lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(ad723_state);

/* Write a rate, and read what the controller's pixel clock would make of it. */
static int ad723_pixel_clock_set(void *data, u64 hz)
{
	struct ad723 *ad = data;

	if (hz > U32_MAX)
		return -EINVAL;

	WRITE_ONCE(ad->asked_pixel_hz, hz);

	return 0;
}

static int ad723_pixel_clock_get(void *data, u64 *hz)
{
	struct ad723 *ad = data;

	*hz = ad723_convert_pixel_hz(&ad->source, READ_ONCE(ad->asked_pixel_hz));

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(ad723_pixel_clock_fops, ad723_pixel_clock_get, ad723_pixel_clock_set,
			 "%llu\n");

void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	debugfs_create_file("ad723", 0444, root, ad, &ad723_state_fops);
	debugfs_create_file_unsafe("ad723_pixel_clock", 0644, root, ad, &ad723_pixel_clock_fops);
}
