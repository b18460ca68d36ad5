// SPDX-License-Identifier: GPL-2.0-only
/* Waiting that a signal ends without ending the process, which has a display to put back. */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/signalfd.h>
#include <time.h>

#include "base/util.h"
#include "output/message.h"
#include "system/wait.h"

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* From here on a signal is kept for waiter_wait(). Returns 0 or an exit status. */
int waiter_init(struct waiter *waiter)
{
	static const int stoppers[] = { SIGINT, SIGTERM, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM };
	struct sigaction hangup;
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(stoppers); i++)
		sigaddset(&set, stoppers[i]);
	/* Unless under nohup. */
	if (!sigaction(SIGHUP, NULL, &hangup) && hangup.sa_handler != SIG_IGN)
		sigaddset(&set, SIGHUP);
	sigprocmask(SIG_BLOCK, &set, NULL);

	/* A closed pipe, or reading the terminal from the background, is then a mere error. */
	signal(SIGPIPE, SIG_IGN);
	signal(SIGTTIN, SIG_IGN);

	waiter->deadline_ms = -1;
	waiter->signal_fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (waiter->signal_fd < 0)
		return fail(EXIT_REFUSED, "cannot wait for signals: %s", strerror(errno));

	return 0;
}

/* A signal is never taken, so once it has come every wait ends at once. */
bool waiter_signalled(const struct waiter *waiter)
{
	struct pollfd signals = { .fd = waiter->signal_fd, .events = POLLIN };

	return poll(&signals, 1, 0) > 0;
}

/* True once @fd, which may be -1, can be read; false when it is time to stop. */
bool waiter_wait(const struct waiter *waiter, int fd)
{
	struct pollfd fds[] = {
		{ .fd = waiter->signal_fd, .events = POLLIN },
		{ .fd = fd, .events = POLLIN },
	};
	int ready;

	do {
		long long left_ms = waiter->deadline_ms - now_ms();

		if (waiter->deadline_ms >= 0 && left_ms <= 0)
			return false;
		ready = poll(fds, ARRAY_SIZE(fds), waiter->deadline_ms < 0 ? -1 : left_ms);
	} while (ready < 0 && errno == EINTR);

	return ready > 0 && !fds[0].revents;
}
