// SPDX-License-Identifier: GPL-2.0-only
/* The files in the connector's debugfs folder. ad723ctl reads their keys. */

#include <linux/cleanup.h>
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

static void ad723_show_timing(struct seq_file *s, const char *key,
			      const struct drm_display_mode *mode)
{
	if (mode)
		seq_printf(s, "%s=%d %u %u %u %u %u %u %u %u %#x\n", key, mode->clock,
			   mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal,
			   mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal,
			   mode->flags);
	else
		seq_printf(s, "%s=none\n", key);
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
	seq_printf(s, "effects=%s%s\n", caps->margins != AD723_MARGINS_HINT ? "margins" : "",
		   caps->scales ? ",scaling,flicker" : "");
	seq_printf(s, "interlace=%d\n", caps->interlace);
	seq_printf(s, "frame_modes=%s\n", frames[caps->frames]);
	seq_printf(s, "aspect=%s\n", state->settings.widescreen ? "16:9" : "4:3");

	ad723_show_timing(s, "raster", enabled ? raster : NULL);
	seq_printf(s, "pixel_hz=%u\n",
		   enabled ? ad723_caps_pixel_hz(caps, raster->clock * 1000) : 0);
	seq_printf(s, "cmdline_mode=%s\n", uses[out->modes.mode_use]);
	seq_printf(s, "cmdline_margins=%s\n", uses[out->modes.margins_use]);
	seq_printf(s, "skipped_timings=%u\n", out->modes.num_skipped);
	seq_printf(s, "sync=%s\n", wirings[caps->wiring]);
	seq_printf(s, "odd_lines=%d\n", caps->odd_lines);
	seq_printf(s, "lists_interlaced=%d\n", caps->lists_interlaced);
	seq_printf(s, "garbles_interlace=%d\n", caps->garbles_interlace);
	seq_printf(s, "clock_parent=%s\n", parent ?: "none");
}

static void ad723_show_list(struct seq_file *s, struct ad723_output *out)
{
	static const char * const margins[] = {
		[AD723_MARGINS_HINT] = "hint",
		[AD723_MARGINS_SCALED] = "scaled",
		[AD723_MARGINS_BORDERED] = "bordered",
	};
	struct ad723_list *list __free(kfree) =
		ad723_modes_collect(out, &ad723_current_state(out->bridge)->settings);
	const struct ad723_candidate *first = list ? list->first : NULL;
	struct drm_display_mode preferred = first ? first->mode : (struct drm_display_mode){};
	const struct ad723_caps *caps = &out->ctrl->caps;

	seq_printf(s, "margins=%s\n", margins[caps->margins]);
	seq_printf(s, "width_step=%u\n", caps->width_align ?: 1);
	seq_printf(s, "max_porch=%u\n", caps->max_porch);
	seq_printf(s, "min_khz=%u\n", caps->min_khz);
	seq_printf(s, "clock_permille=%u\n", caps->clock_permille);
	seq_printf(s, "counts_porches=%d\n", caps->counts_porches);

	if (first && first->converted && preferred.flags & DRM_MODE_FLAG_INTERLACE)
		ad723_convert_make_frame(caps->frames, &preferred);
	ad723_show_timing(s, "preferred", first ? &preferred : NULL);

	if (list && list->bordered)
		seq_printf(s, "bordered=%ux%u\n", list->bordered->mode.hdisplay,
			   list->bordered->mode.vdisplay);
	else
		seq_puts(s, "bordered=none\n");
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
	ad723_show_list(s, ad->output);

	drm_modeset_unlock(lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(ad723_state);

/*
 * Write a rate, and read what the controller's pixel clock would make of it. An
 * open file answers its own question, or else the last that anyone has asked.
 */
struct ad723_clock_query {
	struct ad723_output *output;
	bool asked;
	u32 hz;
};

static int ad723_pixel_clock_open(struct inode *inode, struct file *file)
{
	struct ad723_clock_query *query = kzalloc_obj(*query);

	if (!query)
		return -ENOMEM;

	query->output = inode->i_private;
	file->private_data = query;

	return 0;
}

static ssize_t ad723_pixel_clock_write(struct file *file, const char __user *buf, size_t count,
				       loff_t *pos)
{
	struct ad723_clock_query *query = file->private_data;

	if (kstrtou32_from_user(buf, count, 0, &query->hz))
		return -EINVAL;

	query->asked = true;
	WRITE_ONCE(query->output->asked_pixel_hz, query->hz);
	*pos = 0;

	return count;
}

static ssize_t ad723_pixel_clock_read(struct file *file, char __user *buf, size_t count,
				      loff_t *pos)
{
	struct ad723_clock_query *query = file->private_data;
	struct ad723_output *out = query->output;
	u32 hz = query->asked ? query->hz : READ_ONCE(out->asked_pixel_hz);
	char text[16];
	int length = scnprintf(text, sizeof(text), "%u\n",
			       ad723_caps_pixel_hz(&out->ctrl->caps, hz));

	return simple_read_from_buffer(buf, count, pos, text, length);
}

static int ad723_pixel_clock_release(struct inode *inode, struct file *file)
{
	kfree(file->private_data);

	return 0;
}

static const struct file_operations ad723_pixel_clock_fops = {
	.owner = THIS_MODULE,
	.open = ad723_pixel_clock_open,
	.write = ad723_pixel_clock_write,
	.read = ad723_pixel_clock_read,
	.llseek = default_llseek,
	.release = ad723_pixel_clock_release,
};

void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);

	debugfs_create_file("ad723", 0444, root, ad, &ad723_state_fops);
	debugfs_create_file("ad723_pixel_clock", 0644, root, ad->output, &ad723_pixel_clock_fops);
}
