// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives the console a framebuffer of a new size.
 *
 * The core makes that framebuffer once, and later only changes the mode. But a
 * larger mode then does not fit, and a controller that has no register for the
 * pitch, such as mxsfb or tilcdc, shows a narrower one skewed. So we replace the
 * console's client with a new one of the same kind, which has no framebuffer
 * yet. The next hotplug event makes one, as it does for the first display.
 */

#include <linux/cleanup.h>
#include <linux/fb.h>

#include <drm/drm_client.h>
#include <drm/drm_device.h>
#include <drm/drm_fb_helper.h>

#include "quirks.h"

/* The core's own console, if it has a framebuffer. Needs the clientlist_mutex. */
static struct drm_fb_helper *ad723_console_find(const struct ad723_controller *ctrl)
{
	struct drm_device *drm = ctrl->encoder->dev;
	struct drm_client_dev *client;

	if (ctrl->info->own_console)
		return NULL;

	list_for_each_entry(client, &drm->clientlist, list)
		if (drm->fb_helper && client == &drm->fb_helper->client &&
		    !strcmp(client->name, "fbdev") && drm->fb_helper->ad723_fb_info)
			return drm->fb_helper;

	return NULL;
}

static bool ad723_is_open(struct drm_fb_helper *console)
{
	return refcount_read(&console->ad723_fb_info->count) > 1;
}

/* Whether a program has /dev/fbN open, which keeps the framebuffer as it is. */
bool ad723_console_is_open(const struct ad723_controller *ctrl)
{
	struct drm_fb_helper *console;

	guard(mutex)(&ctrl->encoder->dev->clientlist_mutex);
	console = ad723_console_find(ctrl);

	return console && ad723_is_open(console);
}

/* Follow this with a hotplug event. If it cannot be done, the console stays as it is. */
void ad723_console_renew(const struct ad723_controller *ctrl)
{
	struct drm_fb_helper *new __free(kfree) = kzalloc_obj(*new);
	struct drm_device *drm = ctrl->encoder->dev;
	struct drm_fb_helper *old;

	/* While we hold this, the device cannot unregister its clients and miss the new one. */
	guard(mutex)(&drm->clientlist_mutex);

	old = ad723_console_find(ctrl);
	if (!new || !old || ad723_is_open(old) ||
	    drm_client_init(drm, &new->client, "fbdev", old->client.funcs))
		return;

	ad723_fb_helper_prepare(drm, new, old->preferred_bpp, old->funcs);
	list_replace(&old->client.list, &new->client.list);
	old->client.funcs->unregister(&old->client);

	/* The client's own hooks free it from now on. */
	new = NULL;
}
