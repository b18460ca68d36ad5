/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef WAIT_H
#define WAIT_H

#include <stdbool.h>

/* Ends a wait at a signal, or at a deadline if that is not negative. */
struct waiter {
	int signal_fd;
	long long deadline_ms;
};

long long now_ms(void);
int waiter_init(struct waiter *waiter);
bool waiter_wait(const struct waiter *waiter, int fd);
bool waiter_signalled(const struct waiter *waiter);

#endif
