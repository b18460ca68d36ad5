// SPDX-License-Identifier: GPL-2.0-only
/* Whether the text console is on the TV, and all of it. */

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/kd.h>

#include "doctor/doctor.h"
#include "kms/console.h"
#include "kms/debugfs.h"
#include "kms/sysfs.h"
#include "system/file.h"
#include "system/raspberry.h"

/* The console takes one card. With no display server, a TV on another card stays black. */
bool examine_console(struct doctor *doctor)
{
	int ours = sysfs_card_framebuffer(doctor->connector->minor), used;
	char name[32];

	if (ours < 0 || debugfs_master(doctor->connector))
		return true;
	used = console_framebuffer(ours);
	doctor->shows_console = used == ours;
	if (used < 0 || used == ours)
		return true;

	file_read_line(name, sizeof(name), "/sys/class/graphics/fb%d/name", used);
	found(doctor->findings, RESULT_WRONG, "console",
	      "no display server holds %s, and the console is on fb%d (%s), not on the TV's fb%d",
	      doctor->connector->node, used, name, ours);
	if (raspberry_is_pi5())
		return found_fix(doctor->findings,
				 "Start a display server. Or, to have the console on the TV, put dtparam=drm_fb0_rp1_dpi in config.txt before any dtoverlay line, and reboot.");

	return found_fix(doctor->findings,
			 "Start a display server. Or, to have the console on the TV, add fbcon=map:%d to the kernel's command line, and reboot.",
			 ours);
}

/* The pixels that the text covers. False if the terminal in front shows no text. */
static bool text_size(u32 *width, u32 *height)
{
	struct console_font_op font = {
		.op = KD_FONT_OP_GET, .width = UINT_MAX, .height = UINT_MAX, .charcount = UINT_MAX,
	};
	int fd = open("/dev/tty0", O_RDONLY | O_NOCTTY | O_CLOEXEC);
	struct winsize text;
	char turns[4];
	bool known, on_its_side;

	if (fd < 0)
		return false;
	known = !ioctl(fd, TIOCGWINSZ, &text) && !ioctl(fd, KDFONTOP, &font);
	close(fd);
	if (!known)
		return false;

	file_read_line(turns, sizeof(turns), "/sys/class/graphics/fbcon/rotate");
	on_its_side = atoi(turns) % 2;
	*(on_its_side ? height : width) = text.ws_col * font.width;
	*(on_its_side ? width : height) = text.ws_row * font.height;

	return true;
}

/* The kernel sizes the console for the screens that it finds at boot, and keeps that size. */
bool examine_console_size(struct doctor *doctor)
{
	const struct connector *connector = doctor->connector;
	struct drm_display_mode mode;
	u32 width, height;

	if (!doctor->shows_console || doctor->fd < 0 || !text_size(&width, &height) ||
	    !connector_mode(doctor->fd, connector->id, &mode) ||
	    (width <= mode.hdisplay && height <= mode.vdisplay))
		return true;

	found(doctor->findings, RESULT_WRONG, "console",
	      "the console is %ux%u, which is larger than the TV's mode of %ux%u, so %s may be off the screen",
	      width, height, mode.hdisplay, mode.vdisplay,
	      height > mode.vdisplay ? "the prompt" : "the end of a line");

	return found_fix(doctor->findings,
			 "Run sudo ad723ctl set --mode %ux%u%s, which shrinks the console on every screen. Add --save to do so at each boot.",
			 mode.hdisplay, mode.vdisplay, is_interlaced(&mode) ? "i" : "");
}
