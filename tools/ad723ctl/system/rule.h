/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RULE_H
#define RULE_H

#include <stdio.h>

#include "system/settings.h"

/**
 * struct rule - the udev rules that give an encoder its settings
 * @device: the encoder, or NULL for every encoder
 * @connector: its connector, or NULL for the one that ad723ctl would choose
 * @controller: the device that has the connector's card, or NULL for any
 * @program: the path of ad723ctl, which udev runs to set a console mode
 * @settings: those that are empty are left out
 */
struct rule {
	const char *device, *connector, *controller, *program;
	const struct settings *settings;
};

void rule_print(FILE *file, const struct rule *rule);
int rule_read(struct settings *settings, unsigned int *broken_line, const char *path);

#endif
