/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETTINGS_H
#define SETTINGS_H

#include <linux/types.h>

#define ENCODERS_FOLDER	"/sys/bus/platform/drivers/ad723"
#define DEVICE_SIZE	96
#define SETTING_SIZE	48

/* In the order of writing: those that may cost the picture for a moment come last. */
enum setting_id {
	SETTING_ASPECT,
	SETTING_FLICKER,
	SETTING_MARGINS,
	SETTING_TV_MODE,
	SETTING_MODE,
	NUM_SETTINGS
};

extern const char * const setting_files[NUM_SETTINGS];

/* An encoder's sysfs files, as text. */
struct settings {
	char values[NUM_SETTINGS][SETTING_SIZE];
};

void settings_lock(void);
bool settings_any_device(void);
bool settings_only_device(char device[DEVICE_SIZE]);
int settings_read(struct settings *settings, const char *device);
int settings_change(struct settings *now, const struct settings *wanted, unsigned long which,
		    const char *device, enum setting_id *refused);
void settings_margins(const struct settings *settings, u32 margins[4]);
u32 settings_flicker(const struct settings *settings);

#endif
