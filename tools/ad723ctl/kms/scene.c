// SPDX-License-Identifier: GPL-2.0-only
/* Puts a picture up in one atomic commit, and takes it down in another. */

#include <drm_fourcc.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <xf86drm.h>

#include <linux/bits.h>

#include "base/util.h"
#include "kms/connector.h"
#include "kms/scene.h"

/* From Linux 6.8: give up a framebuffer without taking it off the screen. */
#define IOCTL_MODE_CLOSEFB DRM_IOWR(0xd0, u32[2])

static int set(struct scene *scene, u32 object, const char *name, u64 value)
{
	struct property property = property_get(scene->fd, object, name);

	if (!property.info)
		return -ENOENT;

	scene->changes = grow(scene->changes, scene->count, sizeof(*scene->changes));
	scene->changes[scene->count++] = (struct change){
		.object = object,
		.property = property.info->prop_id,
		.before = property.value,
		.after = value,
	};
	property_put(&property);

	return 0;
}

static struct change *last_change(struct scene *scene)
{
	return &scene->changes[scene->count - 1];
}

int scene_add_setting(struct scene *scene, u32 connector_id, const char *name, u64 value)
{
	int err = set(scene, connector_id, name, value);

	if (!err)
		last_change(scene)->setting = true;

	return err;
}

/* The connector's own CRTC, else an idle one, else one to borrow. Its index, or -1. */
static int choose_crtc(int fd, const drmModeRes *res, const drmModeConnector *connector)
{
	u32 current = connector_crtc(fd, connector->connector_id);
	u32 possible = drmModeConnectorGetPossibleCrtcs(fd, connector);
	int idle = -1, busy = -1;

	for (int i = res->count_crtcs - 1; i >= 0; i--) {
		u64 mode_id;

		if (res->crtcs[i] == current)
			return i;
		if (!(possible & BIT(i)))
			continue;
		property_read(fd, res->crtcs[i], "MODE_ID", &mode_id);
		if (mode_id)
			busy = i;
		else
			idle = i;
	}

	return idle >= 0 ? idle : busy;
}

static int set_connectors(struct scene *scene, const drmModeRes *res, u32 ours, u32 crtc)
{
	int err = set(scene, ours, "CRTC_ID", crtc);

	for (int i = 0; i < res->count_connectors && !err; i++) {
		u32 other = res->connectors[i];

		if (other != ours && connector_crtc(scene->fd, other) == crtc)
			err = set(scene, other, "CRTC_ID", 0);
	}

	return err;
}

static int set_crtc(struct scene *scene, u32 crtc, const struct drm_display_mode *mode)
{
	drmModeModeInfo info = mode_to_kms(mode);
	drmModePropertyBlobRes *old;
	int err;

	err = drmModeCreatePropertyBlob(scene->fd, &info, sizeof(info), &scene->blobs[0]) ?:
	      set(scene, crtc, "ACTIVE", 1) ?: set(scene, crtc, "MODE_ID", scene->blobs[0]);
	if (err || !last_change(scene)->before)
		return err;

	/* The old mode's blob is freed with the state that ours replaces. */
	old = drmModeGetPropertyBlob(scene->fd, last_change(scene)->before);
	if (!old)
		return -errno;
	err = drmModeCreatePropertyBlob(scene->fd, old->data, old->length, &scene->blobs[1]);
	last_change(scene)->before = scene->blobs[1];
	drmModeFreePropertyBlob(old);

	return err;
}

static bool has_format(const drmModePlane *plane, u32 format)
{
	for (u32 i = 0; i < plane->count_formats; i++)
		if (plane->formats[i] == format)
			return true;

	return false;
}

/* A new buffer is black. */
static int create_buffer(int fd, struct buffer *buffer)
{
	u32 handles[4] = {}, pitches[4] = {}, offsets[4] = {};
	struct canvas *canvas = &buffer->canvas;
	uint64_t size;

	if (drmModeCreateDumbBuffer(fd, canvas->width, canvas->height, 32, 0, handles, pitches,
				    &size))
		return -errno;
	buffer->handle = handles[0];
	canvas->stride = pitches[0] / sizeof(*canvas->pixels);

	return drmModeAddFB2(fd, canvas->width, canvas->height,
			     canvas->bgr ? DRM_FORMAT_XBGR8888 : DRM_FORMAT_XRGB8888,
			     handles, pitches, offsets, &buffer->fb, 0);
}

/* Whether there is such a framebuffer. Asking gives the master handles, which are of no use. */
static bool measure_framebuffer(int fd, u32 id, u32 *width, u32 *height)
{
	drmModeFB2 *fb = drmModeGetFB2(fd, id);

	if (!fb)
		return false;
	*width = fb->width;
	*height = fb->height;
	for (size_t i = 0; i < ARRAY_SIZE(fb->handles) && fb->handles[i]; i++)
		drmCloseBufferHandle(fd, fb->handles[i]);
	drmModeFreeFB2(fb);

	return true;
}

/* scene_restore() counts on the order of these two. */
static int set_plane(struct scene *scene, u32 plane, u32 fb, u32 crtc)
{
	int err = set(scene, plane, "FB_ID", fb);
	struct change *change = err ? NULL : last_change(scene);

	if (change && change->before)
		measure_framebuffer(scene->fd, change->before, &change->width, &change->height);

	return err ?: set(scene, plane, "CRTC_ID", crtc);
}

static int set_primary(struct scene *scene, const drmModePlane *info, u32 crtc)
{
	u64 width = scene->picture.canvas.width, height = scene->picture.canvas.height;
	u32 plane = info->plane_id;
	const struct {
		const char *name;
		u64 value;
	} values[] = {
		{ "SRC_X", 0 }, { "SRC_Y", 0 }, { "SRC_W", width << 16 }, { "SRC_H", height << 16 },
		{ "CRTC_X", 0 }, { "CRTC_Y", 0 }, { "CRTC_W", width }, { "CRTC_H", height },
	};
	int err;

	/* Which of the two tilcdc has depends on how the board is wired. */
	scene->picture.canvas.bgr = !has_format(info, DRM_FORMAT_XRGB8888);
	scene->primary = plane;

	err = create_buffer(scene->fd, &scene->picture) ?:
	      set_plane(scene, plane, scene->picture.fb, crtc);
	for (size_t i = 0; i < ARRAY_SIZE(values) && !err; i++)
		err = set(scene, plane, values[i].name, values[i].value);

	/* A console may be turned on its side. Not every plane can turn. */
	set(scene, plane, "rotation", DRM_MODE_ROTATE_0);

	return err;
}

/* One primary plane gets the picture, and whatever else is on the CRTC makes way. */
static int set_planes(struct scene *scene, u32 crtc, int crtc_index)
{
	drmModePlaneRes *planes = drmModeGetPlaneResources(scene->fd);
	int err = planes ? 0 : -errno;

	for (u32 i = 0; !err && i < planes->count_planes; i++) {
		u32 id = planes->planes[i];
		drmModePlane *plane = drmModeGetPlane(scene->fd, id);
		u64 type;

		property_read(scene->fd, id, "type", &type);
		if (!plane) {
			err = -errno;
		} else if (!scene->primary && type == DRM_PLANE_TYPE_PRIMARY &&
			   plane->possible_crtcs & BIT(crtc_index) &&
			   (!plane->crtc_id || plane->crtc_id == crtc)) {
			err = set_primary(scene, plane, crtc);
		} else if (plane->crtc_id == crtc) {
			err = set_plane(scene, id, 0, 0);
		}
		drmModeFreePlane(plane);
	}
	drmModeFreePlaneResources(planes);

	return err ?: scene->primary ? 0 : -ENODEV;
}

/* Changes nothing yet. Needs scene_release() even if it fails. */
int scene_init(struct scene *scene, int fd, const drmModeConnector *connector,
	       const struct drm_display_mode *mode)
{
	drmModeRes *res = drmModeGetResources(fd);
	int index = res ? choose_crtc(fd, res, connector) : -1;
	int err = -ENODEV;

	*scene = (struct scene){
		.fd = fd,
		.picture.canvas = { .width = mode->hdisplay, .height = mode->vdisplay },
	};
	if (index >= 0)
		err = set_connectors(scene, res, connector->connector_id, res->crtcs[index]) ?:
		      set_crtc(scene, res->crtcs[index], mode) ?:
		      set_planes(scene, res->crtcs[index], index);
	drmModeFreeResources(res);

	return err;
}

enum step { STEP_TEST, STEP_SHOW, STEP_RESTORE, STEP_RESTORE_SETTINGS };

static int commit(const struct scene *scene, enum step step)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	u32 flags = DRM_MODE_ATOMIC_ALLOW_MODESET;
	int ret = request ? 0 : -ENOMEM;

	for (size_t i = 0; i < scene->count && ret >= 0; i++) {
		const struct change *change = &scene->changes[i];

		if (step != STEP_RESTORE_SETTINGS || change->setting)
			ret = drmModeAtomicAddProperty(request, change->object, change->property,
						       step >= STEP_RESTORE ? change->before :
									      change->after);
	}
	if (step == STEP_TEST)
		flags |= DRM_MODE_ATOMIC_TEST_ONLY;
	if (ret >= 0)
		ret = drmModeAtomicCommit(scene->fd, request, flags, NULL);
	drmModeAtomicFree(request);

	return ret;
}

int scene_test(const struct scene *scene)
{
	return commit(scene, STEP_TEST);
}

int scene_show(const struct scene *scene, const struct pattern *pattern)
{
	struct canvas canvas = scene->picture.canvas;
	size_t size = (size_t)canvas.stride * canvas.height * sizeof(*canvas.pixels);
	uint64_t offset;

	if (drmModeMapDumbBuffer(scene->fd, scene->picture.handle, &offset))
		return -errno;
	canvas.pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, scene->fd, offset);
	if (canvas.pixels == MAP_FAILED)
		return -errno;
	pattern->draw(&canvas);
	munmap(canvas.pixels, size);

	return commit(scene, STEP_SHOW);
}

/* Turns the connector's CRTC off, or on again, and keeps its picture. */
int connector_set_active(int fd, u32 connector_id, bool active)
{
	struct scene step = { .fd = fd };
	int err = set(&step, connector_crtc(fd, connector_id), "ACTIVE", active) ?:
		  commit(&step, STEP_SHOW);

	scene_release(&step);

	return err;
}

/*
 * A framebuffer goes when its owner does, or, if the owner left it up, as soon
 * as ours replaces it. Black then stands in on the primary plane, which many a
 * CRTC cannot run without. Any other plane stays off.
 */
static void restore_plane(struct scene *scene, struct change *fb, struct change *crtc)
{
	if (measure_framebuffer(scene->fd, fb->before, &fb->width, &fb->height))
		return;

	scene->black.canvas = scene->picture.canvas;
	scene->black.canvas.width = fb->width;
	scene->black.canvas.height = fb->height;
	if (fb->object == scene->primary && !create_buffer(scene->fd, &scene->black)) {
		fb->before = scene->black.fb;
	} else {
		fb->before = 0;
		crtc->before = 0;
	}
}

/* If the picture cannot go back, the TV's settings still do. */
int scene_restore(struct scene *scene)
{
	int err;

	for (size_t i = 0; i < scene->count; i++)
		if (scene->changes[i].width)
			restore_plane(scene, &scene->changes[i], &scene->changes[i + 1]);

	err = commit(scene, STEP_RESTORE);
	if (err)
		commit(scene, STEP_RESTORE_SETTINGS);

	return err;
}

void scene_release(struct scene *scene)
{
	u32 close_black[2] = { scene->black.fb };

	if (scene->picture.fb)
		drmModeRmFB(scene->fd, scene->picture.fb);
	if (scene->picture.handle)
		drmModeDestroyDumbBuffer(scene->fd, scene->picture.handle);
	if (scene->black.fb)
		drmIoctl(scene->fd, IOCTL_MODE_CLOSEFB, close_black);
	if (scene->black.handle)
		drmModeDestroyDumbBuffer(scene->fd, scene->black.handle);
	for (size_t i = 0; i < ARRAY_SIZE(scene->blobs); i++)
		if (scene->blobs[i])
			drmModeDestroyPropertyBlob(scene->fd, scene->blobs[i]);
	free(scene->changes);
}
