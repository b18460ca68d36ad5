/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "kms/debugfs.h"
#include "kms/state.h"
#include "system/findings.h"

/**
 * struct doctor - the examination of one connector
 * @connector: that one
 * @findings: what the steps have found
 * @standard: the one that --standard asks about, or NULL
 * @mode: the size that --mode asks about, or NULL
 * @cmdline: the kernel's command line
 * @state: the driver's debugfs file
 * @unseen: why there is no @state; otherwise NULL
 * @device: the encoder
 * @settings: those in force, if @has_settings
 * @has_settings: @device and @settings could be read
 * @force: as debugfs_force() gives it
 * @lit: a CRTC feeds the connector
 * @senses: the driver reports plugs and unplugs
 * @shows_console: the console is known to be on this card, and no display server
 * @fd: the card, or -1. It is opened only if @lit, when that changes nothing.
 * @open_errno: why it did not open
 * @info: the connector, if the card is open
 */
struct doctor {
	const struct connector *connector;
	struct findings *findings;
	const struct ad723_standard *standard;
	const struct timing *mode;
	char cmdline[4096];
	struct driver_state state;
	const char *unseen;
	char device[DEVICE_SIZE];
	struct settings settings;
	bool has_settings;
	const char *force;
	bool lit, senses, shows_console;
	int fd, open_errno;
	drmModeConnector *info;
};

/* The steps. Each returns whether to go on. */
bool examine_checks(struct doctor *doctor);
bool examine_forced(struct doctor *doctor);
bool examine_tv(struct doctor *doctor);

bool examine_fault(struct doctor *doctor);
bool examine_client(struct doctor *doctor);
bool examine_encoder(struct doctor *doctor);
bool examine_raster(struct doctor *doctor);
bool examine_interlace(struct doctor *doctor);

bool examine_console(struct doctor *doctor);
bool examine_console_size(struct doctor *doctor);

bool examine_firmware_video(struct doctor *doctor);
bool examine_stray_lines(struct doctor *doctor);

bool examine_options(struct doctor *doctor);
bool examine_command_line(struct doctor *doctor);
bool examine_board_modes(struct doctor *doctor);

bool examine_margins(struct doctor *doctor);
bool examine_saved(struct doctor *doctor);
bool examine_scaler(struct doctor *doctor);

static inline bool has_margins(const struct settings *settings)
{
	u32 margins[NUM_MARGINS];

	settings_margins(settings, margins);

	return margins[0] || margins[1] || margins[2] || margins[3];
}

static inline bool cannot_see(struct doctor *doctor, const char *step, const char *what)
{
	return found(doctor->findings, RESULT_UNKNOWN, step, "cannot see %s %s", doctor->unseen,
		     what);
}

#endif
