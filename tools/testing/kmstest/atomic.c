// SPDX-License-Identifier: GPL-2.0-only
/* One connector, its CRTC and its primary plane, through atomic commits. */

#include <sys/param.h>

#include "kmstest.h"

const char * const property_names[PROPS] = {
	"TV mode", "left margin", "right margin", "top margin", "bottom margin",
	"flicker reduction", "CRTC_ID",
	"ACTIVE", "MODE_ID",
	"FB_ID", "CRTC_ID", "SRC_W", "SRC_H", "CRTC_W", "CRTC_H",
};

static uint32_t object_of(const struct atomic *atomic, enum property property)
{
	if (property < PROP_ACTIVE)
		return atomic->connector;

	return property < PROP_FB ? atomic->crtc : atomic->plane;
}

void atomic_open(struct atomic *atomic, const struct output *out)
{
	if (drmSetClientCap(out->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		err(1, "asking for atomic commits");

	*atomic = (struct atomic){
		.fd = out->fd, .connector = out->connector, .crtc = out->crtc,
		.plane = plane_find(out, DRM_PLANE_TYPE_PRIMARY), .request = drmModeAtomicAlloc(),
	};

	for (enum property i = 0; i < PROPS; i++) {
		drmModePropertyRes *prop;
		uint64_t value;

		prop = object_property(out->fd, object_of(atomic, i), property_names[i], &value);
		atomic->ids[i] = prop ? prop->prop_id : 0;
		drmModeFreeProperty(prop);
	}
}

/* Completes @screens, given their modes. They share one buffer, as contiguous memory is scarce. */
void atomic_make_screens(const struct output *out, struct screen *screens, unsigned int count)
{
	uint32_t width = 0, height = 0, handle, pitch;
	uint64_t size;
	bool bgr;

	for (unsigned int i = 0; i < count; i++) {
		width = MAX(width, screens[i].mode.hdisplay);
		height = MAX(height, screens[i].mode.vdisplay);
	}
	if (drmModeCreateDumbBuffer(out->fd, width, height, 32, 0, &handle, &pitch, &size))
		err(1, "buffer of %ux%u", width, height);

	for (struct screen *screen = screens; screen < screens + count; screen++) {
		const drmModeModeInfo *mode = &screen->mode;

		/* tilcdc and mxsfb take no pitch but the mode's. */
		screen->fb = output_add_framebuffer(out, handle, mode->hdisplay, mode->vdisplay,
						    4 * mode->hdisplay, &bgr);
		if (drmModeCreatePropertyBlob(out->fd, mode, sizeof(*mode), &screen->blob))
			err(1, "a blob for %s", mode->name);
	}
}

uint64_t atomic_get(const struct atomic *atomic, enum property property)
{
	drmModeObjectProperties *all;

	all = drmModeObjectGetProperties(atomic->fd, object_of(atomic, property),
					 DRM_MODE_OBJECT_ANY);
	for (uint32_t i = 0; all && i < all->count_props; i++) {
		uint64_t value = all->prop_values[i];

		if (all->props[i] == atomic->ids[property]) {
			drmModeFreeObjectProperties(all);
			return value;
		}
	}

	errx(1, "cannot read the property \"%s\"", property_names[property]);
}

void atomic_add(struct atomic *atomic, enum property property, uint64_t value)
{
	if (drmModeAtomicAddProperty(atomic->request, object_of(atomic, property),
				     atomic->ids[property], value) < 0)
		errx(1, "cannot set the property \"%s\"", property_names[property]);
}

/* A NULL @screen turns the output off. */
void atomic_add_screen(struct atomic *atomic, const struct screen *screen, bool active)
{
	uint32_t crtc = screen ? atomic->crtc : 0;

	atomic_add(atomic, PROP_CRTC, crtc);
	atomic_add(atomic, PROP_ACTIVE, screen && active);
	atomic_add(atomic, PROP_MODE, screen ? screen->blob : 0);
	atomic_add(atomic, PROP_FB, screen ? screen->fb : 0);
	atomic_add(atomic, PROP_PLANE_CRTC, crtc);
	if (!screen)
		return;

	atomic_add(atomic, PROP_SRC_W, screen->mode.hdisplay << 16);
	atomic_add(atomic, PROP_SRC_H, screen->mode.vdisplay << 16);
	atomic_add(atomic, PROP_CRTC_W, screen->mode.hdisplay);
	atomic_add(atomic, PROP_CRTC_H, screen->mode.vdisplay);
}

/* Whatever the result, the next request starts empty. */
int atomic_commit(struct atomic *atomic, uint32_t flags)
{
	int ret = drmModeAtomicCommit(atomic->fd, atomic->request, flags, NULL);

	drmModeAtomicSetCursor(atomic->request, 0);

	return ret;
}
