/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs between kernels. Kbuild looks for each feature in the headers. */
#ifndef VBOARD_COMPAT_H
#define VBOARD_COMPAT_H

#include <linux/cleanup.h>
#include <linux/hrtimer.h>
#include <linux/math.h>
#include <linux/of_device.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#ifndef abs_diff
#define abs_diff(a, b)		((a) > (b) ? (a) - (b) : (b) - (a))
#endif

#ifndef DEFINE_SHOW_STORE_ATTRIBUTE
#define DEFINE_SHOW_STORE_ATTRIBUTE(name)				\
static int name##_open(struct inode *inode, struct file *file)		\
{									\
	return single_open(file, name##_show, inode->i_private);	\
}									\
									\
static const struct file_operations name##_fops = {			\
	.owner = THIS_MODULE,						\
	.open = name##_open,						\
	.read = seq_read,						\
	.write = name##_write,						\
	.llseek = seq_lseek,						\
	.release = single_release,					\
}
#endif

#ifndef HAVE_PROPERTY_PRESENT
#define of_property_present	of_property_read_bool
#endif

#ifndef HAVE_KVMEMDUP
static inline void *kvmemdup(const void *from, size_t size, gfp_t gfp)
{
	void *copy = kvmalloc(size, gfp);

	return copy ? memcpy(copy, from, size) : NULL;
}
#endif

/* Defines NAME_hook(), which calls NAME() and has the type of a platform driver's remove hook. */
#ifdef HAVE_INT_REMOVE
#define DEFINE_REMOVE_HOOK(name) \
	static int name##_hook(struct platform_device *pdev) { name(pdev); return 0; }
#else
#define DEFINE_REMOVE_HOOK(name) \
	static void name##_hook(struct platform_device *pdev) { name(pdev); }
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *timer),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifdef HAVE_VOID_GPIO_SET
#define GPIO_SET_CAN_FAIL	false
#define GPIO_SET_RESULT		void
#define GPIO_SET_DONE
#define GPIO_SET_FAILED
#else
#define GPIO_SET_CAN_FAIL	true
#define GPIO_SET_RESULT		int
#define GPIO_SET_DONE		0
#define GPIO_SET_FAILED		(-EIO)
#endif

#endif
