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

/*
 * Returns false if that has to be tried again later. Otherwise, follow this with a
 * hotplug event. The console has no framebuffer until a display is connected.
 */
bool ad723_console_renew(const struct ad723_controller *ctrl, struct ad723_console *console)
{
	struct drm_device *drm = ctrl->encoder->dev;
	struct drm_fb_helper *old, *new;

	/* While we hold this, the device cannot unregister its clients and miss the new one. */
	guard(mutex)(&drm->clientlist_mutex);

	old = ad723_console_find(ctrl);
	if (old && ad723_is_open(old))
		return false;

	if (old) {
		console->client_funcs = old->client.funcs;
		console->helper_funcs = old->funcs;
		console->bpp = old->preferred_bpp;
		list_del(&old->client.list);
		console->client_funcs->unregister(&old->client);
	}
	if (!console->client_funcs || !drm->registered)
		return true;

	/* A program can open /dev/fbN after our test. The old helper then lasts until its close. */
	if (READ_ONCE(drm->fb_helper))
		return false;

	new = kzalloc_obj(*new);
	if (!new || drm_client_init(drm, &new->client, "fbdev", console->client_funcs)) {
		kfree(new);
		return false;
	}

	/* The client's own hooks free it from now on. */
	ad723_fb_helper_prepare(drm, new, console->bpp, console->helper_funcs);
	list_add(&new->client.list, &drm->clientlist);
	console->client_funcs = NULL;

	return true;
}
