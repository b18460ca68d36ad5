/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The debugfs file vboard-crtc/<chip>/frame, which every display controller of
 * the virtual board offers: the picture on the chip's RGB pins when the file
 * was opened, top line first, three bytes a pixel.
 */
#ifndef FRAME_FILE_H
#define FRAME_FILE_H

#include <linux/fs.h>
#include <linux/of.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#define VBOARD_DEBUGFS_ROOT "vboard-crtc"

struct vboard_frame {
	size_t size;
	u8 rgb[];
};

static inline const char *vboard_chip_label(const struct device_node *chip)
{
	const char *label = chip->name;

	of_property_read_string(chip, "label", &label);
	return label;
}

/* The new frame is black. Free it with kvfree(). */
static inline struct vboard_frame *vboard_frame_alloc(u32 width, u32 height)
{
	size_t size = array3_size(width, height, 3);
	struct vboard_frame *frame;

	frame = kvzalloc(struct_size(frame, rgb, size), GFP_KERNEL);
	if (frame)
		frame->size = size;
	return frame;
}

/* Ends an open(): @file takes over @frame, unless that is an error pointer. */
static inline int vboard_frame_attach(struct file *file, struct vboard_frame *frame)
{
	if (IS_ERR(frame))
		return PTR_ERR(frame);

	file->private_data = frame;
	return 0;
}

static inline ssize_t vboard_frame_read(struct file *file, char __user *buf, size_t count,
					loff_t *pos)
{
	const struct vboard_frame *frame = file->private_data;

	return simple_read_from_buffer(buf, count, pos, frame->rgb, frame->size);
}

static inline int vboard_frame_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

#endif
