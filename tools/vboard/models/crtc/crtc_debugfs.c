// SPDX-License-Identifier: GPL-2.0-only
/* What tests can see of an output: the files "state" and "frame". */
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "crtc.h"
#include "frame_file.h"

static int vboard_state_show(struct seq_file *m, void *unused)
{
	struct vboard_output *out = m->private;
	const struct vboard_scanout *scanout = &out->scanout;
	const struct vboard_settings *settings = &scanout->settings;

	guard(mutex)(&out->lock);
	seq_printf(m, "active=%d\n", scanout->active);
	seq_printf(m, "modesets=%u\n", scanout->modesets);
	seq_printf(m, "commits=%u\n", scanout->commits);
	seq_printf(m, "margin_left=%u\n", settings->margins.left);
	seq_printf(m, "margin_right=%u\n", settings->margins.right);
	seq_printf(m, "margin_top=%u\n", settings->margins.top);
	seq_printf(m, "margin_bottom=%u\n", settings->margins.bottom);
	seq_printf(m, "flicker=%u\n", settings->flicker_percent);
	seq_printf(m, "bus_format=0x%04x\n", settings->bus_format);
	seq_printf(m, "info_bus_format=0x%04x\n", settings->info_bus_format);
	seq_printf(m, "bridge_enable_ns=%lld\n", scanout->bridge_enable_ns);
	seq_printf(m, "bridge_disable_ns=%lld\n", scanout->bridge_disable_ns);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(vboard_state);

static int vboard_frame_open(struct inode *inode, struct file *file)
{
	struct vboard_output *out = inode->i_private;

	guard(mutex)(&out->lock);
	return vboard_frame_attach(file, vboard_render(&out->scanout));
}

static const struct file_operations vboard_frame_fops = {
	.owner = THIS_MODULE,
	.open = vboard_frame_open,
	.read = vboard_frame_read,
	.llseek = default_llseek,
	.release = vboard_frame_release,
};

void vboard_debugfs_add(struct vboard_output *out, struct dentry *root)
{
	struct dentry *dir = debugfs_create_dir(vboard_chip_label(out->chip), root);

	debugfs_create_file("state", 0444, dir, out, &vboard_state_fops);
	debugfs_create_file("frame", 0444, dir, out, &vboard_frame_fops);
}
