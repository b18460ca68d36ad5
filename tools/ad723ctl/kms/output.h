/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "kms/fault.h"
#include "kms/scene.h"

#define OUTPUT_CAUSE_SIZE	FAULT_TEXT_SIZE
#define MAX_SETTINGS		(NUM_MARGINS + 2)

/* A connector whose card we are master of. */
struct output {
	int fd;
	const struct connector *connector;
	drmModeConnector *info;
};

/* @settings are properties of the connector. */
struct picture {
	const struct pattern *pattern;
	struct drm_display_mode mode;
	struct {
		const char *name;
		u64 value;
	} settings[MAX_SETTINGS];
	size_t num_settings;
};

int output_take(struct output *output, const struct connector *connector);
void output_release(struct output *output);
int output_set_active(const struct output *output, bool active);
void picture_add_setting(struct picture *picture, const char *name, u64 value);
bool output_light(const struct output *output, struct scene *scene, const struct picture *picture,
		  char cause[OUTPUT_CAUSE_SIZE]);

#endif
