/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef KLOG_H
#define KLOG_H

#include <linux/types.h>

#define KLOG_LINES	16
#define KLOG_LINE_SIZE	256

/* One device's last lines, the oldest first, without the prefix that names it. */
struct klog {
	char lines[KLOG_LINES][KLOG_LINE_SIZE];
	size_t count;
};

int klog_read(struct klog *log, const char *device);
const char *klog_last(const struct klog *log, const char *words);

#endif
