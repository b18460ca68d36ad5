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
bool dt_find_output(struct node *output, const struct node *encoder);
bool dt_find_remote(struct node *remote, const struct node *endpoint);
bool dt_find_rival(struct node *rival, const struct node *output);
struct node dt_owner(const struct node *endpoint);
bool dt_is_active_low(const struct node *node, const char *property);
bool dt_is_enabled(const struct node *node);

#endif
