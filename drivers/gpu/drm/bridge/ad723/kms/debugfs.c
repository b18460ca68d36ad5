// SPDX-License-Identifier: GPL-2.0-only
/* The files in the connector's debugfs folder. ad723ctl reads their keys. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/string_choices.h>

#include "kms_priv.h"

static void ad723_show_chip(struct seq_file *s, struct ad723_bridge *ad,
			    const struct ad723_chip_status *chip)
{
	static const char * const phases[] = {
		[AD723_ASLEEP] = "asleep",
		[AD723_CLOCKED] = "clocked",
		[AD723_SETTLING] = "settling",
		[AD723_WATCHING] = "watching",
		[AD723_LINGERING] = "lingering",
	};
	bool on = chip->enabled && (!chip->fault || chip->fault == AD723_FAULT_TVDET);
	int raster_error = READ_ONCE(ad->output->raster_error);
	int tvdet = chip->tvdet;
	const char *comma = "";
	unsigned int i;

	seq_printf(s, "chip=%s\n", ad->board->variant->name);
	seq_printf(s, "output=%s\n", str_on_off(on));
	seq_printf(s, "standard=%s\n", on ? ad723_current_state(ad)->std->name : "none");

	seq_puts(s, "offered=");
	for_each_set_bit(i, &ad->board->standards, AD723_NUM_STANDARDS) {
		seq_printf(s, "%s%s", comma, ad723_standards[i].name);
		comma = ",";
	}

	seq_printf(s, "\nsensing=%s\n",
		   !chip->can_sense ? "none" : chip->has_irq ? "irq" : "polled");
	seq_printf(s, "ce=%d\n", chip->ce);
	seq_printf(s, "stnd=%d\n", chip->stnd);
	seq_printf(s, "sa=%d\n", chip->sa);
	seq_printf(s, "term=%d\n", chip->term);
	seq_printf(s, "clock_hz=%lu\n", chip->clock_hz);
	seq_printf(s, "tvdet=%d\n", tvdet > 0);
	seq_printf(s, "checks=%lu\n", chip->checks);
	seq_printf(s, "discards=%lu\n", chip->discards);
	seq_printf(s, "tv=%s\n", tvdet < 0 ? "unknown" : tvdet ? "present" : "absent");
	seq_printf(s, "device=%s\n", dev_name(ad->dev));
	seq_printf(s, "phase=%s\n", phases[chip->phase]);
	seq_printf(s, "interval_ms=%u\n", chip->interval_ms);
	seq_printf(s, "fault=%s\n", raster_error ? "pixel-clock" : ad723_fault_name(chip->fault));
	seq_printf(s, "error=%d\n", raster_error ?: chip->error);
	seq_printf(s, "failed_checks=%u\n", chip->failed_checks);
	seq_printf(s, "check_error=%d\n", chip->check_error);
	seq_printf(s, "checked_ms=%lld\n", chip->read_ms);
}

static void ad723_show_picture(struct seq_file *s, struct ad723_output *out, bool enabled)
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
	static const char * const wirings[] = {
		[AD723_SYNC_SEPARATE] = "separate",
		[AD723_SYNC_COMPOSITE_NEGATIVE] = "composite-negative",
		[AD723_SYNC_COMPOSITE_POSITIVE] = "composite-positive",
	};
	const struct ad723_state *state = ad723_current_state(out->bridge);
	const struct drm_display_mode *raster = &state->raster;
	const struct ad723_caps *caps = &out->ctrl->caps;
	const char *parent = enabled ? ad723_controller_clock_parent(out->ctrl) : NULL;

	seq_printf(s, "controller=%s\n", out->ctrl->info->name);
	seq_printf(s, "effects=%s%s\n", out->ctrl->info->scales ? "margins" : "",
		   caps->scales ? ",scaling,flicker" : "");
	seq_printf(s, "interlace=%d\n", caps->interlace);
	seq_printf(s, "frame_modes=%s\n", frames[caps->frames]);
	seq_printf(s, "aspect=%s\n", state->settings.widescreen ? "16:9" : "4:3");

	if (enabled)
		seq_printf(s, "raster=%d %u %u %u %u %u %u %u %u %#x\npixel_hz=%u\n", raster->clock,
			   raster->hdisplay, raster->hsync_start, raster->hsync_end, raster->htotal,
			   raster->vdisplay, raster->vsync_start, raster->vsync_end, raster->vtotal,
			   raster->flags, ad723_caps_pixel_hz(caps, raster->clock * 1000));
	else
		seq_puts(s, "raster=none\npixel_hz=0\n");

	seq_printf(s, "cmdline_mode=%s\n", uses[out->modes.mode_use]);
	seq_printf(s, "cmdline_margins=%s\n", uses[out->modes.margins_use]);
	seq_printf(s, "skipped_timings=%u\n", out->modes.num_skipped);
	seq_printf(s, "sync=%s\n", wirings[caps->wiring]);
	seq_printf(s, "odd_lines=%d\n", caps->odd_lines);
	seq_printf(s, "lists_interlaced=%d\n", caps->lists_interlaced);
	seq_printf(s, "garbles_interlace=%d\n", caps->garbles_interlace);
	seq_printf(s, "clock_parent=%s\n", parent ?: "none");
}

static int ad723_state_show(struct seq_file *s, void *data)
{
	struct ad723_bridge *ad = s->private;
	struct drm_modeset_lock *lock = &ad->base.dev->mode_config.connection_mutex;
	struct ad723_chip_status chip;
	int ret;

	ret = drm_modeset_lock_single_interruptible(lock);
	if (ret)
		return ret;

	chip = ad723_chip_status(ad->chip);
	ad723_show_chip(s, ad, &chip);
	ad723_show_picture(s, ad->output, chip.enabled);

	drm_modeset_unlock(lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(ad723_state);

/* Write a rate, and read what the controller's pixel clock would make of it. */
static int ad723_pixel_clock_set(void *data, u64 hz)
{
	struct ad723_output *out = data;

	if (hz > U32_MAX)
		return -EINVAL;

	WRITE_ONCE(out->asked_pixel_hz, hz);

	return 0;
}

static int ad723_pixel_clock_get(void *data, u64 *hz)
{
	struct ad723_output *out = data;

	*hz = ad723_caps_pixel_hz(&out->ctrl->caps, READ_ONCE(out->asked_pixel_hz));

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(ad723_pixel_clock_fops, ad723_pixel_clock_get, ad723_pixel_clock_set,
			 "%llu\n");

void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);

	debugfs_create_file("ad723", 0444, root, ad, &ad723_state_fops);
	debugfs_create_file_unsafe("ad723_pixel_clock", 0644, root, ad->output,
				   &ad723_pixel_clock_fops);
}
