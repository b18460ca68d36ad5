// SPDX-License-Identifier: GPL-2.0-only
/* What goes wrong only on a Raspberry Pi. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "formats/stray.h"
#include "system/boot_files.h"
#include "system/file.h"
#include "system/klog.h"
#include "system/raspberry.h"

#define FORCE_CSYNC "/sys/module/drm_rp1_dpi/parameters/force_csync"

bool raspberry_is_pi5(void)
{
	return dt_is_compatible("", "brcm,bcm2712");
}

/* Whether the Pi's own composite output is enabled. */
bool raspberry_has_composite(void)
{
	struct node encoder;

	return dt_find_compatible(&encoder, "brcm,bcm2*-vec") && dt_is_enabled(&encoder);
}

static bool is_installed(const char *overlay)
{
	char path[128];

	snprintf(path, sizeof(path), "%s/overlays/%s.dtbo", boot_folder(), overlay);

	return !access(path, F_OK);
}

/* In any section, whichever model that is for. */
static bool config_names(const struct boot_file *config, const char *overlay)
{
	for (size_t i = 0; i < config->count; i++) {
		const char *value = boot_value(config->lines[i].text, "dtoverlay");

		if (value && strcspn(value, ",: ") == strlen(overlay) &&
		    !strncmp(value, overlay, strlen(overlay)))
			return true;
	}

	return false;
}

/* On a Pi, adds to the last finding why the tree has no encoder, and returns true. */
bool raspberry_explain_no_overlay(struct findings *findings)
{
	const char *right = raspberry_is_pi5() ? "ad723-rpi5" : "ad723-rpi";
	const char *wrong = raspberry_is_pi5() ? "ad723-rpi" : "ad723-rpi5";
	struct boot_file config;

	if (!boot_config_read(&config))
		return false;

	if (!config_names(&config, right) && config_names(&config, wrong))
		found_fix(findings,
			  "%s/config.txt has the overlay %s, which is for another model. Change it to dtoverlay=%s, and reboot.",
			  boot_folder(), wrong, right);
	else if (!config_names(&config, right))
		found_fix(findings,
			  "Add dtoverlay=%s to %s/config.txt, with your board's parameters, and reboot.",
			  right, boot_folder());
	else if (!is_installed(right))
		found_fix(findings,
			  "Install %s/overlays/%s.dtbo, which config.txt names, and reboot.",
			  boot_folder(), right);
	else
		found_fix(findings,
			  "Reboot if you have just added dtoverlay=%s. Otherwise the firmware did not apply it: check that the line is under [all], and run sudo vclog --msg to see if a parameter was refused.",
			  right);
	boot_file_free(&config);

	return true;
}

/* vc4's DPI block takes its picture from pixel valve 0, which has a node of its own. */
bool raspberry_examine_dpi(struct findings *findings, const struct node *source)
{
	struct node valve;

	if (!dt_is_compatible(source->path, "brcm,bcm2*-dpi") ||
	    !dt_find_compatible(&valve, "brcm,bcm2*-pixelvalve0") || dt_is_enabled(&valve))
		return true;

	found(findings, RESULT_WRONG, "controller",
	      "%s, which feeds the DPI output, is disabled in the device tree", valve.path);
	if (raspberry_has_composite())
		return found_fix(findings,
				 "A Pi 4 turns it off for its own composite output. Remove \",composite\" from dtoverlay=vc4-kms-v3d in config.txt, and reboot.");

	return found_fix(findings,
			 "Put dtoverlay=vc4-kms-v3d in config.txt, before the encoder's overlay, and reboot.");
}

/* For a board with composite sync, in a mode that does not ask for it. */
bool raspberry_examine_csync(struct findings *findings)
{
	char forced[4];

	if (!raspberry_is_pi5() ||
	    (file_read_line(forced, sizeof(forced), FORCE_CSYNC) && *forced == 'Y'))
		return true;

	found(findings, RESULT_WRONG, "sync",
	      "the mode does not ask for composite sync, so a Pi 5 makes none");

	return found_fix(findings,
			 "Add \"composite -csync\" to the modeline, or drm_rp1_dpi.force_csync=1 to cmdline.txt.");
}

/*
 * A Pi 5 makes interlaced and composite sync with its PIO block. rp1-dpi goes on
 * without it if the block is not to be had, and says so only in the log.
 * @device is the display controller, and is sending such a sync.
 */
bool raspberry_examine_pio(struct findings *findings, const char *device)
{
	const char *line;
	struct klog log;

	if (!raspberry_is_pi5())
		return true;

	klog_read(&log, device);
	line = klog_last(&log, "PIO");
	if (!line)
		return found(findings, RESULT_UNKNOWN, "sync",
			     "cannot see in the kernel's log whether the PIO block makes the sync");
	if (strstr(line, "Using PIO"))
		return found(findings, RESULT_OK, "sync", "the PIO block makes the sync");

	found(findings, RESULT_WRONG, "sync",
	      "the PIO block does not make the sync, so the picture jumps or rolls: %s", line);

	return found_fix(findings,
			 "Another program or overlay may be using the PIO block. Once it is free, setting the mode again fixes it: restart the display server, or on the console run ad723ctl show --mode 720x240 --seconds 0.");
}

/* For an output that cannot interlace. @device is the encoder. */
bool raspberry_examine_interlace(struct findings *findings, const char *device)
{
	struct klog log;

	if (klog_read(&log, device) || !klog_last(&log, "rp1-pio has not started"))
		return true;

	found(findings, RESULT_WRONG, "interlace",
	      "only progressive modes are listed, as the driver rp1-pio did not start in time");

	return found_fix(findings,
			 "See in dmesg why it did not: old firmware needs sudo rpi-eeprom-update -a. Then reboot.");
}

/*
 * Whether a 32-bit kernel for this Pi is installed, with its headers. A Pi 4 needs
 * one of its own, which Raspberry Pi OS 13 no longer has. A Pi 5 has none.
 */
bool raspberry_has_32_bit_kernel(void)
{
	const char *flavour = dt_is_compatible("", "brcm,bcm2837") ? "v7" :
			      dt_is_compatible("", "brcm,bcm2711") ? "v7l" : NULL;
	glob_t headers = {};
	bool has = flavour && file_glob(&headers, "/lib/modules/*-%s/build", flavour);

	globfree(&headers);

	return has;
}
