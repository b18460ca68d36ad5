// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for the person and for the chip. Questions go to standard error, past the report. */

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "selftest/selftest.h"

/* Nobody presses a key more exactly. */
#define POLL_MS 50

/* The chip's own finding, which no forced status hides. */
static void read_cable(struct selftest *test)
{
	struct driver_state state;

	driver_state_read(&state, test->output.connector);
	test->changes += state.noisy && state.failed_checks != test->failed_checks;
	test->failed_checks = state.failed_checks;
	if (state.tv == TV_UNKNOWN || state.tv == test->tv)
		return;

	test->changes += test->tv != TV_UNKNOWN;
	test->changed_ms = now_ms();
	test->tv = state.tv;
}

/* Whether @fd, which may be -1, can be read. */
static bool tick(struct selftest *test, int fd)
{
	test->waiter.deadline_ms = now_ms() + POLL_MS;
	if (waiter_wait(&test->waiter, fd))
		return true;

	test->stopped |= waiter_signalled(&test->waiter);
	read_cable(test);

	return false;
}

/* Ends early once the chip says @tv. */
bool watch_until(struct selftest *test, enum tv tv, long long ms)
{
	long long end_ms = now_ms() + ms;

	while (!test->stopped && now_ms() < end_ms && (tv == TV_UNKNOWN || test->tv != tv))
		tick(test, -1);

	return !test->stopped;
}

bool watch_for(struct selftest *test, long long ms)
{
	return watch_until(test, TV_UNKNOWN, ms);
}

/* A line's one letter or digit; a space if it has none, and '?' if it has more. */
static char read_answer(struct selftest *test)
{
	char answer = ' ', byte = 0;

	while (byte != '\n' && !test->stopped) {
		if (!tick(test, STDIN_FILENO))
			continue;
		if (read(STDIN_FILENO, &byte, 1) != 1)
			test->stopped = true;
		else if (isalnum((unsigned char)byte))
			answer = answer == ' ' ? tolower(byte) : '?';
	}

	return answer;
}

/* Returns one of @choices. With none, any line will do. */
char ask(struct selftest *test, const char *choices, const char *fmt, ...)
{
	va_list args;
	char answer;

	if (test->stopped)
		return 0;

	/* A key pressed during a wait is no answer. */
	tcflush(STDIN_FILENO, TCIFLUSH);
	va_start(args, fmt);
	vfprintf(stderr, fmt, args);
	va_end(args);
	fputc('\n', stderr);

	for (;;) {
		answer = read_answer(test);
		if (test->stopped)
			return 0;
		if (!*choices || strchr(choices, answer))
			return answer;
		fprintf(stderr, "Type one of %s, and press Enter.\n", choices);
	}
}
