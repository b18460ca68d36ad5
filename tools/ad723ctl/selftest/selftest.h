/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_H
#define SELFTEST_H

#include "kms/output.h"
#include "kms/state.h"
#include "system/findings.h"
#include "system/wait.h"

/**
 * struct selftest - a run of the guided test
 * @output: the connector under test
 * @state: the driver's, at the start
 * @report: what has been found
 * @waiter: takes the signals
 * @stopped: by a signal, or for want of answers; no step then asks or waits
 * @tv: the last reading that was not TV_UNKNOWN
 * @changes: how often that has changed, or the driver has seen noise
 * @changed_ms: when @tv last changed
 * @failed_checks: the driver's count of bad readings, when last read
 */
struct selftest {
	struct output output;
	struct driver_state state;
	struct findings report;
	struct waiter waiter;
	bool stopped;
	enum tv tv;
	unsigned int changes;
	long long changed_ms;
	long failed_checks;
};

/* dialogue.c. Each keeps reading the cable, and returns 0 or false once the test is stopped. */
bool watch_for(struct selftest *test, long long ms);
bool watch_until(struct selftest *test, enum tv tv, long long ms);
__printf(3, 4) char ask(struct selftest *test, const char *choices, const char *fmt, ...);

/* cable.c */
void test_cable_off(struct selftest *test, u32 quiet_ms);
void test_cable_on(struct selftest *test);

/* pictures.c */
void test_pictures(struct selftest *test);

/* pulses.c */
bool pulses_start(struct selftest *test);
void pulses_finish(struct selftest *test);

#endif
