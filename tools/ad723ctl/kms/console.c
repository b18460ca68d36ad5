// SPDX-License-Identifier: GPL-2.0-only
/* The text console, through the framebuffer device of a card. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include <linux/kd.h>

#include "kms/console.h"
#include "kms/server.h"
#include "kms/sysfs.h"
#include "output/message.h"

/* Returns 0, or -1 with errno set. */
static int framebuffer_ioctl(int number, unsigned long request, void *arg)
{
	char path[32];
	int fd, ret;

	snprintf(path, sizeof(path), "/dev/fb%d", number);
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		return -1;
	ret = ioctl(fd, request, arg);
	close(fd);

	return ret;
}

/* N of the /dev/fbN that has the first text console; -1 for none, or if there is no telling. */
int console_framebuffer(int any_framebuffer)
{
	struct fb_con2fbmap map = { .console = 1 };

	if (framebuffer_ioctl(any_framebuffer, FBIOGET_CON2FBMAP, &map))
		return -1;

	return map.framebuffer;
}

void console_init(struct console *console, const struct connector *connector,
		  const struct timing *size)
{
	*console = (struct console){
		.connector = connector,
		.size = size,
		.framebuffer = sysfs_card_framebuffer(connector->minor),
	};
	video_mode_name(console->name, size);
}

static bool fits(const struct console *console)
{
	const struct drm_display_mode *size = &console->size->mode;

	return size->hdisplay <= console->before.xres_virtual &&
	       size->vdisplay <= console->before.yres_virtual;
}

static int too_large(const struct console *console)
{
	char why[128];

	snprintf(why, sizeof(why), "%s does not fit the console's framebuffer of %ux%u",
		 console->name, console->before.xres_virtual, console->before.yres_virtual);

	return video_advise(console->connector, console->size, why);
}

/*
 * The kernel makes the console's framebuffer once, and never enlarges it. But the driver
 * replaces it behind a controller that has bordered modes, which is then @may_grow.
 */
int console_check(struct console *console, bool may_grow)
{
	if (console->framebuffer < 0)
		return video_advise(console->connector, console->size,
				    "this card has no console now");
	if (framebuffer_ioctl(console->framebuffer, FBIOGET_VSCREENINFO, &console->before))
		return fail(EXIT_REFUSED, "cannot read /dev/fb%d: %s", console->framebuffer,
			    strerror(errno));

	return may_grow || fits(console) ? 0 : too_large(console);
}

/* Cuts @screen to what the card's other outputs show. Returns whether any is on. */
static bool fit_other_outputs(struct fb_var_screeninfo *screen, int fd, u32 ours)
{
	drmModeRes *res = drmModeGetResources(fd);
	struct drm_display_mode mode;
	bool any = false;

	for (int i = 0; res && i < res->count_connectors; i++) {
		if (res->connectors[i] == ours || !connector_mode(fd, res->connectors[i], &mode))
			continue;
		any = true;
		if (screen->xres > mode.hdisplay)
			screen->xres = mode.hdisplay;
		if (screen->yres > mode.vdisplay)
			screen->yres = mode.vdisplay;
	}
	drmModeFreeResources(res);

	return any;
}

/* The kernel resizes every virtual terminal but one that a server or a boot splash has taken. */
static void resize_graphics_terminal(const struct fb_var_screeninfo *from,
				     const struct fb_var_screeninfo *to)
{
	int fd = open("/dev/tty0", O_RDWR | O_NOCTTY | O_CLOEXEC), mode;
	struct winsize text;

	if (fd < 0)
		return;

	if (!ioctl(fd, KDGETMODE, &mode) && mode == KD_GRAPHICS && !ioctl(fd, TIOCGWINSZ, &text)) {
		text.ws_col = text.ws_col * to->xres / from->xres;
		text.ws_row = text.ws_row * to->yres / from->yres;
		ioctl(fd, TIOCSWINSZ, &text);
	}
	close(fd);
}

/* Returns 0, or -1 with errno set. */
static int resize(const struct console *console, struct fb_var_screeninfo screen)
{
	struct fb_var_screeninfo old;

	screen.xoffset = 0;
	screen.yoffset = 0;
	screen.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_ALL;
	if (framebuffer_ioctl(console->framebuffer, FBIOGET_VSCREENINFO, &old) ||
	    framebuffer_ioctl(console->framebuffer, FBIOPUT_VSCREENINFO, &screen))
		return -1;

	if (console_framebuffer(console->framebuffer) == console->framebuffer)
		resize_graphics_terminal(&old, &screen);

	return 0;
}

static bool has_new_framebuffer(const struct console *console)
{
	struct fb_var_screeninfo now;

	return !framebuffer_ioctl(sysfs_card_framebuffer(console->connector->minor),
				  FBIOGET_VSCREENINFO, &now) &&
	       (now.xres_virtual != console->before.xres_virtual ||
		now.yres_virtual != console->before.yres_virtual);
}

/* Whether @mode is @size, or what the driver prefers for it: its bordered mode, or one field. */
static bool stands_for(const struct drm_display_mode *mode, const struct drm_display_mode *size,
		       const drmModeConnector *info)
{
	const drmModeModeInfo *preferred = info->modes;

	if (mode->hdisplay == size->hdisplay && mode->vdisplay == size->vdisplay)
		return true;

	return info->count_modes && preferred->type & DRM_MODE_TYPE_PREFERRED &&
	       mode->hdisplay == preferred->hdisplay && mode->vdisplay == preferred->vdisplay &&
	       mode->hdisplay <= size->hdisplay && mode->vdisplay <= size->vdisplay;
}

/*
 * Once the driver has the mode. In an old framebuffer, the kernel changes the console's
 * output but not its rows and columns, which would leave the prompt outside the picture.
 */
int console_follow(struct console *console)
{
	const struct drm_display_mode *size = &console->size->mode;
	const struct connector *connector = console->connector;
	bool shown = connector->connected && !server_is_running(connector), shared, followed;
	struct fb_var_screeninfo screen = console->before;
	struct drm_display_mode mode = {};
	drmModeConnector *info;
	int fd;

	if (has_new_framebuffer(console))
		return 0;

	fd = connector_open_to_read(connector, &info);
	if (fd < 0)
		return connector_cannot_open(connector);
	connector_mode(fd, connector->id, &mode);
	followed = stands_for(&mode, size, info);
	screen.xres = MIN(followed ? mode.hdisplay : size->hdisplay, screen.xres_virtual);
	screen.yres = MIN(followed ? mode.vdisplay : size->vdisplay, screen.yres_virtual);
	shared = fit_other_outputs(&screen, fd, connector->id);
	drmModeFreeConnector(info);
	close(fd);

	if (shown && !followed && !fits(console))
		return too_large(console);
	if (shown && !followed)
		return fail(EXIT_REFUSED,
			    "the console did not change to %s; the margins may leave no picture in it, or another output may share the TV's CRTC",
			    console->name);

	/* A TV that is not there is no reason to shrink the console on another screen. */
	if (shared && !connector->connected)
		return 0;
	if (resize(console, screen))
		return fail(EXIT_REFUSED, "cannot resize the console to %ux%u: %s", screen.xres,
			    screen.yres, strerror(errno));
	console->resized = true;

	return 0;
}

void console_undo(const struct console *console)
{
	if (console->resized && resize(console, console->before))
		note("cannot give the console its old size: %s", strerror(errno));
}
