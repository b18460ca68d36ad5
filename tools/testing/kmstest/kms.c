// SPDX-License-Identifier: GPL-2.0-only
/* One connector, through libdrm. */

#include <byteswap.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include <drm_fourcc.h>

#include "kmstest.h"

/* The connector called @name, or with NULL the first. */
void output_open(struct output *out, const char *name)
{
	drmModeRes *res;
	glob_t cards;

	if (glob("/dev/dri/card*", 0, NULL, &cards))
		errx(1, "no DRM device");

	out->fd = open(cards.gl_pathv[0], O_RDWR | O_CLOEXEC);
	res = out->fd < 0 ? NULL : drmModeGetResources(out->fd);
	if (!res)
		err(1, "%s", cards.gl_pathv[0]);

	for (int i = 0; i < res->count_connectors; i++) {
		drmModeConnector *conn = drmModeGetConnectorCurrent(out->fd, res->connectors[i]);

		/* Linux lists a card's connectors, here and in sysfs, before they answer. */
		if (!conn)
			err(1, "%s is still being registered: connector %u", cards.gl_pathv[0],
			    res->connectors[i]);

		snprintf(out->name, sizeof(out->name), "%s-%u",
			 drmModeGetConnectorTypeName(conn->connector_type),
			 conn->connector_type_id);
		if (name && strcmp(name, out->name))
			continue;

		out->connector = conn->connector_id;
		out->pipe = ffs(drmModeConnectorGetPossibleCrtcs(out->fd, conn)) - 1;
		out->crtc = out->pipe < (unsigned int)res->count_crtcs ? res->crtcs[out->pipe] : 0;
		return;
	}

	errx(1, "no connector %s", name ?: "at all");
}

drmModeConnector *output_probe(const struct output *out)
{
	drmModeConnector *conn = drmModeGetConnector(out->fd, out->connector);

	if (!conn)
		err(1, "probing %s", out->name);
	if (conn->connection == DRM_MODE_UNKNOWNCONNECTION)
		errx(1, "the status of %s is unknown", out->name);

	return conn;
}

bool output_connected(const struct output *out)
{
	drmModeConnector *conn = output_probe(out);
	bool connected = conn->connection == DRM_MODE_CONNECTED;

	drmModeFreeConnector(conn);

	return connected;
}

/* @how is on, off or detect. */
void output_force(const struct output *out, const char *how)
{
	char path[80];

	snprintf(path, sizeof(path), "/sys/class/drm/card0-%s/status", out->name);
	write_file(path, how);
}

/* The first mode of that name. It may end in @HZ. */
drmModeModeInfo output_mode(const struct output *out, const char *name)
{
	drmModeConnector *conn = output_probe(out);

	for (int i = 0; i < conn->count_modes; i++) {
		const drmModeModeInfo *mode = &conn->modes[i];
		char with_rate[DRM_DISPLAY_MODE_LEN + 16];

		snprintf(with_rate, sizeof(with_rate), "%s@%u", mode->name, mode->vrefresh);
		if (!strcmp(mode->name, name) || !strcmp(with_rate, name))
			return *mode;
	}

	errx(1, "%s lists no mode %s", out->name, name);
}

static uint32_t pixel(enum picture picture, int x, int y, int width)
{
	static const uint32_t bars[] = {
		0xbfbfbf, 0xbfbf00, 0x00bfbf, 0x00bf00, 0xbf00bf, 0xbf0000, 0x0000bf, 0,
	};

	if (picture == PICTURE_BARS)
		return bars[x * 8 / width];

	return picture == PICTURE_LINES && y % 2 ? 0 : 0xffffff;
}

/* tilcdc has only one of the two orders of red and blue, by its wiring. @bgr says which. */
uint32_t output_add_framebuffer(const struct output *out, uint32_t handle, int width, int height,
				uint32_t pitch, bool *bgr)
{
	uint32_t handles[4] = { handle }, pitches[4] = { pitch }, offsets[4] = {}, fb;

	*bgr = drmModeAddFB(out->fd, width, height, 24, 32, pitch, handle, &fb);
	if (*bgr && drmModeAddFB2(out->fd, width, height, DRM_FORMAT_XBGR8888, handles, pitches,
				  offsets, &fb, 0))
		err(1, "framebuffer of %dx%d", width, height);

	return fb;
}

uint32_t output_framebuffer(const struct output *out, int width, int height, enum picture picture)
{
	uint32_t handle, pitch, fb;
	uint64_t size, offset;
	bool bgr;
	char *map;

	if (drmModeCreateDumbBuffer(out->fd, width, height, 32, 0, &handle, &pitch, &size) ||
	    drmModeMapDumbBuffer(out->fd, handle, &offset))
		err(1, "buffer of %dx%d", width, height);

	fb = output_add_framebuffer(out, handle, width, height, pitch, &bgr);
	if (picture == PICTURE_NONE)
		return fb;

	map = mmap64(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, out->fd, offset);
	if (map == MAP_FAILED)
		err(1, "mapping the framebuffer");

	for (int y = 0; y < 2; y++) {
		for (int x = 0; x < width; x++) {
			uint32_t rgb = pixel(picture, x, y, width);

			((uint32_t *)(map + y * pitch))[x] = bgr ? bswap_32(rgb) >> 8 : rgb;
		}
	}
	for (int y = 2; y < height; y++)
		memcpy(map + y * pitch, map + y % 2 * pitch, pitch);

	munmap(map, size);

	return fb;
}

/* A NULL @mode turns the output off. */
int output_set(const struct output *out, uint32_t fb, drmModeModeInfo *mode)
{
	uint32_t connector = out->connector;

	if (!mode)
		return drmModeSetCrtc(out->fd, out->crtc, 0, 0, 0, NULL, 0, NULL);

	return drmModeSetCrtc(out->fd, out->crtc, fb, 0, 0, &connector, 1, mode);
}

drmModePropertyRes *object_property(int fd, uint32_t object, const char *name, uint64_t *value)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(fd, object, DRM_MODE_OBJECT_ANY);

	for (uint32_t i = 0; all && i < all->count_props; i++) {
		drmModePropertyRes *prop = drmModeGetProperty(fd, all->props[i]);

		if (!prop)
			err(1, "property %u of object %u", all->props[i], object);

		if (!strcmp(prop->name, name)) {
			*value = all->prop_values[i];
			drmModeFreeObjectProperties(all);
			return prop;
		}
		drmModeFreeProperty(prop);
	}
	drmModeFreeObjectProperties(all);

	return NULL;
}

drmModePropertyRes *output_property(const struct output *out, const char *name, uint64_t *value)
{
	return object_property(out->fd, out->connector, name, value);
}

/* @value is a name from the property's list, or a number. */
int output_set_property(const struct output *out, const char *name, const char *value)
{
	uint64_t number;
	drmModePropertyRes *prop = output_property(out, name, &number);
	char *end;
	int ret;

	if (!prop)
		return -ENOENT;

	number = strtoull(value, &end, 10);
	ret = *end ? -EINVAL : 0;

	for (int i = 0; i < prop->count_enums; i++) {
		if (!strcmp(prop->enums[i].name, value)) {
			number = prop->enums[i].value;
			ret = 0;
		}
	}

	if (!ret)
		ret = drmModeConnectorSetProperty(out->fd, out->connector, prop->prop_id, number);
	drmModeFreeProperty(prop);

	return ret;
}
