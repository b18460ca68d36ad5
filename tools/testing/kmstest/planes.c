// SPDX-License-Identifier: GPL-2.0-only
/* Finding a CRTC's planes, and showing the ones above the primary. */

#include "kmstest.h"

/* The first plane of that DRM_PLANE_TYPE that the output's CRTC can use. */
uint32_t plane_find(const struct output *out, uint64_t type)
{
	drmModePlaneRes *planes;
	uint32_t found = 0;

	if (drmSetClientCap(out->fd, DRM_CLIENT_CAP_UNIVERSAL_PLANES, 1))
		err(1, "asking for every plane");

	planes = drmModeGetPlaneResources(out->fd);
	for (uint32_t i = 0; planes && i < planes->count_planes && !found; i++) {
		drmModePlane *plane = drmModeGetPlane(out->fd, planes->planes[i]);
		uint64_t value = DRM_PLANE_TYPE_OVERLAY;

		drmModeFreeProperty(object_property(out->fd, planes->planes[i], "type", &value));
		if (plane && plane->possible_crtcs & 1 << out->pipe && value == type)
			found = plane->plane_id;
		drmModeFreePlane(plane);
	}
	drmModeFreePlaneResources(planes);

	if (!found)
		errx(1, "%s has no plane of that type", out->name);

	return found;
}

/* Shows all of @fb, which has the size of @box, there. An @fb of 0 hides the plane. */
int plane_show(const struct output *out, uint64_t type, uint32_t fb, struct box box)
{
	return drmModeSetPlane(out->fd, plane_find(out, type), out->crtc, fb, 0,
			       box.x, box.y, box.width, box.height,
			       0, 0, box.width << 16, box.height << 16);
}
