/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef WAIT_H
#define WAIT_H

#include "commands/options.h"

/* Ends a command at a signal or after --seconds. */
struct waiter {
	int signal_fd;
	long long deadline_ms;
};

int waiter_init(struct waiter *waiter);
void waiter_start_clock(struct waiter *waiter, const struct options *opts);
bool waiter_wait(const struct waiter *waiter, int fd);

#endif
