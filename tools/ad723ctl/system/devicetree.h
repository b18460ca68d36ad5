/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEVICETREE_H
#define DEVICETREE_H

#include <linux/types.h>

#define DT_ROOT		"/sys/firmware/devicetree/base"
#define DT_PATH_SIZE	256
#define MAX_ENCODERS	32

/* @path starts below DT_ROOT. @sysfs is the folder of its device, or empty. */
struct node {
	char path[DT_PATH_SIZE];
	char sysfs[DT_PATH_SIZE];
};

bool dt_is_compatible(const char *path, const char *pattern);
bool dt_find_compatible(struct node *node, const char *pattern);
size_t dt_find_encoders(struct node nodes[MAX_ENCODERS]);
bool dt_find_source(struct node *source, const struct node *encoder);
bool dt_is_enabled(const struct node *node);

#endif
