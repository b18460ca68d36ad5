/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CONNECTOR_H
#define CONNECTOR_H

#include "kms/kms.h"
#include "system/settings.h"

#define TV_MODE_PROPERTY	"TV mode"
#define FLICKER_PROPERTY	"flicker reduction"

#define MAX_CONNECTORS		16

/* Left, right, top, bottom. */
#define NUM_MARGINS		4

extern const char * const margin_properties[NUM_MARGINS];
extern const char * const margin_sides[NUM_MARGINS];

static inline struct drm_connector_tv_margins margins_of(const u32 margins[NUM_MARGINS])
{
	return (struct drm_connector_tv_margins){
		.left = margins[0], .right = margins[1], .top = margins[2], .bottom = margins[3],
	};
}

/**
 * struct connector - a TV connector
 * @minor: of its card
 * @id: its DRM object
 * @name: such as Composite-1
 * @node: the card's device node
 * @ours: how surely the ad723 driver is behind it
 * @connected: when it was found
 */
struct connector {
	unsigned int minor;
	u32 id;
	char name[32];
	char node[64];
	unsigned int ours;
	bool connected;
};

/* The likeliest first. */
struct connectors {
	struct connector list[MAX_CONNECTORS];
	size_t count;
};

int connectors_find(struct connectors *found, const char *device, const char *name);
int connectors_find_to_use(struct connectors *found, const char *device, const char *name);
int connectors_peek(struct connectors *found, const char *device, const char *name);
void connectors_beside(struct connectors *others, const struct connector *connector);
bool connector_encoder(const struct connector *connector, char device[DEVICE_SIZE]);
int connector_cannot_open(const struct connector *connector);
int connector_open_to_read(const struct connector *connector, drmModeConnector **info);
u32 connector_crtc(int fd, u32 connector_id);
bool connector_mode(int fd, u32 connector_id, struct drm_display_mode *mode);

#endif
