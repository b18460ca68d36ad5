/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "commands/options.h"

/* Each returns the exit status. */
int cmd_check(struct options *opts);
int cmd_doctor(struct options *opts);
int cmd_fit(struct options *opts);
int cmd_selftest(struct options *opts);
int cmd_set(struct options *opts);
int cmd_show(struct options *opts);
int cmd_status(struct options *opts);
int cmd_watch(struct options *opts);

#endif
