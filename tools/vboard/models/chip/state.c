// SPDX-License-Identifier: GPL-2.0-only
/* The debugfs file "state": key=value lines, all from one instant. */

#include <linux/seq_file.h>
#include <linux/slab.h>

#include "board.h"

const char *const load_names[LOADS] = { "none", "composite", "svideo", "ac-coupled", "both" };

static void show(struct seq_file *file, const char *key, u64 value)
{
	seq_printf(file, "%s=%llu\n", key, value);
}

static void show_pins(struct seq_file *file, const struct chip *chip)
{
	seq_printf(file, "chip=%s\n", chip->part.name);
	show(file, "ce", chip_pin(chip, PIN_CE));
	show(file, "stnd", chip_pin(chip, PIN_STND));
	show(file, "sa", chip_pin(chip, PIN_SA));
	show(file, "select", chip_pin(chip, PIN_SELECT));
	show(file, "term", chip_pin(chip, PIN_TERM));
	show(file, "tvdet", chip->tvdet.level);
	show(file, "fsc4_hz", chip->fsc4_hz);
	show(file, "clock_hz", chip->drive.clock_hz);
	show(file, "clock_on", chip->drive.clock_on);
	show(file, "supplies", hweight32(chip->drive.supplies_on));
	seq_printf(file, "mux=%s\n", chip->drive.mux_gpio ? "gpio" : "display");
	if (chip->drive.mux_input == VBOARD_NO_INPUT)
		seq_puts(file, "mux_input=none\n");
	else
		show(file, "mux_input", chip->drive.mux_input);
	seq_printf(file, "output=%s\n", load_names[output_plugged(chip)]);
	show(file, "monitor", chip->drive.monitor);
	show(file, "awake", chip_awake(chip));
	show(file, "output_on", output_on(chip));
	show(file, "picture", output_picture(chip));
}

static void show_raster(struct seq_file *file, const struct chip *chip)
{
	static const struct raster stopped;
	const struct raster *raster = chip->sync_runs ? &chip->drive.raster : &stopped;
	const struct vboard_sync *sync = &raster->sync;

	seq_printf(file, "standard=%s\n", raster_standard(chip));
	show(file, "interlaced", sync->interlaced);
	show(file, "lines", raster->lines);
	show(file, "line_hz", raster->line_hz);
	show(file, "field_millihz", raster->field_millihz);
	show(file, "clamp_tint", raster_clamp_tint(chip));
	show(file, "pixel_hz", sync->pixel_hz);
	show(file, "hactive", sync->hactive);
	show(file, "hfront", sync->hfront);
	show(file, "hsync", sync->hsync);
	show(file, "hback", sync->hback);
	show(file, "vactive", sync->vactive);
	show(file, "vfront", sync->vfront);
	show(file, "vsync", sync->vsync);
	show(file, "vback", sync->vback);
	show(file, "hsync_positive", sync->hsync_positive);
	show(file, "vsync_positive",
	     chip_strapped(chip, PIN_VSYNC) ? !chip_pin(chip, PIN_VSYNC) : sync->vsync_positive);
	show(file, "composite_sync", sync->composite);
}

static void show_history(struct seq_file *file, const struct chip *chip)
{
	u64 ce_now_ns = chip_pin(chip, PIN_CE) ? chip->now_ns - chip->ce_rose_ns : 0;
	const struct check *check = &chip->check;

	show(file, "now_ns", chip->now_ns);
	show(file, "ce_high_ns", chip->ce_high_ns + ce_now_ns);
	show(file, "dark_ns", chip->output.dark_ns);
	show(file, "no_sync_ns", chip->output.no_sync_ns);
	show(file, "ce_rises", chip->ce_rises);
	show(file, "pin_changes", chip->pin_changes);
	show(file, "retunes", chip->retunes);
	show(file, "mux_switches", chip->mux_switches);
	show(file, "tvdet_edge_ns", chip->tvdet.edge_ns);
	show(file, "checks", check->good);
	show(file, "interrupted", check->interrupted);
	show(file, "malformed", check->malformed);
	seq_printf(file, "malformed_why=%s\n", check->malformed ? check->flaw : "none");
	show(file, "check_ce_ns", check->ce_ns);
	show(file, "check_lead_ns", check->lead_ns);
	show(file, "check_full_ns", check->full_ns);
	show(file, "check_half_ns", check->half_ns);
	show(file, "check_line_ns", check->line_ns);
	show(file, "check_read_ns", check->read_ns);
}

static void show_breaches(struct seq_file *file, const struct rules *rules)
{
	u64 total = 0;

	for (int i = 0; i < BREACHES; i++)
		total += rules->count[i];
	show(file, "violations", total);

	for (int i = 0; i < BREACHES; i++)
		if (rules->count[i])
			seq_printf(file, "violation_%s=%u\n", breach_names[i], rules->count[i]);
}

static int state_show(struct seq_file *file, void *unused)
{
	struct chip *copy __free(kfree) = kmalloc(sizeof(*copy), GFP_KERNEL);
	struct board *board = file->private;
	u32 irqs, failed_calls, ddc_transfers;
	struct chip *chip;
	u64 late_ns;

	if (!copy)
		return -ENOMEM;

	board_refresh_sync();

	/* Printing under the lock would stretch a pulse on the other CPU. */
	chip = board_lock(board);
	rules_judge(chip);
	rules_count_overdue(chip);
	output_judge(chip);
	*copy = *chip;
	irqs = board->irqs;
	failed_calls = board->failed_calls;
	ddc_transfers = board->ddc_transfers;
	late_ns = board->stall.late_ns;
	board_unlock(board);

	show_pins(file, copy);
	show_raster(file, copy);
	show_history(file, copy);
	show(file, "irqs", irqs);
	show(file, "failed_calls", failed_calls);
	show(file, "ddc_transfers", ddc_transfers);
	show(file, "stall_late_ns", late_ns);
	show_breaches(file, &copy->rules);
	return 0;
}

static int state_open(struct inode *inode, struct file *file)
{
	return single_open(file, state_show, inode->i_private);
}

const struct file_operations board_state_fops = {
	.owner = THIS_MODULE,
	.open = state_open,
	.read = seq_read,
	.llseek = seq_lseek,
	.release = single_release,
};
