// SPDX-License-Identifier: GPL-2.0-only
/* The driver's figures on the guest's clock, as lines of KEY MEDIAN WORST. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "kmstest.h"

#define TRACING		"/sys/kernel/tracing/"
#define WAKEUP_WINDOW_S	50

struct series {
	double *values;
	size_t count;
};

static void add(struct series *series, double value)
{
	series->values = reallocarray(series->values, series->count + 1, sizeof(value));
	if (!series->values)
		err(1, "samples");
	series->values[series->count++] = value;
}

static int compare(const void *a, const void *b)
{
	double difference = *(const double *)a - *(const double *)b;

	return (difference > 0) - (difference < 0);
}

static void report(const char *key, struct series *series)
{
	if (!series->count)
		errx(1, "no sample of %s", key);

	qsort(series->values, series->count, sizeof(double), compare);
	printf("%s %.1f %.1f\n", key, series->values[series->count / 2],
	       series->values[series->count - 1]);
}

/* Empty the trace and count the @marks in it. The nanoseconds after each go to @series. */
static unsigned int take_trace(const char * const *marks, struct series *series)
{
	FILE *trace = fdopen(open(TRACING "trace_pipe", O_RDONLY | O_NONBLOCK), "r");
	unsigned int count = 0;
	char line[256];

	if (!trace)
		err(1, "trace_pipe");

	while (fgets(line, sizeof(line), trace)) {
		for (const char * const *mark = marks; *mark; mark++) {
			const char *found = strstr(line, *mark);

			if (found && series)
				add(series, atof(found + strlen(*mark)) / 1000);
			count += !!found;
		}
	}
	fclose(trace);

	return count;
}

/* Returns when the uevent came. */
static int64_t move_cable(int uevents, bool in)
{
	tv(in ? "plug composite" : "unplug");
	if (uevent_wait(uevents, 30000) < 0)
		errx(1, "no uevent");

	return now_ns();
}

static void bench_off(int uevents, unsigned short random[3], unsigned int plugs)
{
	static const char * const marks[] = { "irqs_off_ns=", NULL };
	struct series plug_ms = {}, ce_us = {}, irqs_us = {};

	write_file(TRACING "set_event", "ad723:ad723_check");

	for (unsigned int i = 1; i <= 2 * plugs; i++) {
		int64_t start_ns;

		/* Over a whole period of DRM's poll, for the baseline's sake */
		sleep_us(pick(random, 10240000));
		start_ns = now_ns();
		add(&plug_ms, (move_cable(uevents, i % 2) - start_ns) / 1e6);
		add(&ce_us, tv_number("check_ce_ns") / 1e3);
		take_trace(marks, &irqs_us);
	}

	write_file(TRACING "set_event", "\n");
	report("plug_off_ms", &plug_ms);
	report("ce_high_us", &ce_us);
	report("irqs_off_us", &irqs_us);
}

static void bench_on(int uevents, unsigned short random[3], unsigned int plugs)
{
	struct series edge_ms = {};

	for (unsigned int i = 1; i <= 2 * plugs; i++) {
		int64_t uevent_ns;

		sleep_us(pick(random, 10240000));
		uevent_ns = move_cable(uevents, !(i % 2));
		add(&edge_ms, (uevent_ns - tv_number("tvdet_edge_ns")) / 1e6);
	}

	report("edge_on_ms", &edge_ms);
}

/* Every timer of the driver, and DRM's poll, ends in a work item. */
int bench_wakeups(const char *key)
{
	static const char * const marks[] = { "function ad723", "function output_poll", NULL };
	struct series per_s = {};

	write_file(TRACING "set_event", "workqueue:workqueue_execute_start");

	for (int i = 0; i < 5; i++) {
		sleep_us(WAKEUP_WINDOW_S * 1000000);
		add(&per_s, (double)take_trace(marks, NULL) / WAKEUP_WINDOW_S);
	}

	write_file(TRACING "set_event", "\n");
	report(key, &per_s);

	return 0;
}

/* The ioctl that makes the kernel ask the driver, and with a TV also list the modes again. */
static double query_us(const struct output *out)
{
	struct drm_mode_get_connector query = { .connector_id = out->connector };
	int64_t start_ns = now_ns();

	if (drmIoctl(out->fd, DRM_IOCTL_MODE_GETCONNECTOR, &query))
		err(1, "probing");

	return (now_ns() - start_ns) / 1e3;
}

/* Without a TV, at any phase of the load check */
static void bench_detect(const struct output *out, unsigned short random[3], unsigned int count)
{
	struct series detect_us = {};

	while (count--) {
		sleep_us(pick(random, 1024000));
		add(&detect_us, query_us(out));
	}

	report("detect_us", &detect_us);
}

static void set_mode(const struct output *out, uint32_t fb, drmModeModeInfo *mode)
{
	if (output_set(out, fb, mode))
		errx(1, "a modeset failed");
}

static void bench_modesets(const struct output *out, unsigned short random[3], unsigned int count)
{
	drmModeModeInfo modes[] = { output_mode(out, "720x480i"), output_mode(out, "720x576i") };
	uint32_t fb = output_framebuffer(out, 720, 576, PICTURE_NONE);
	struct series enable_us = {}, probe_us = {};

	for (unsigned int i = 0; i < 2 * count; i++) {
		bool from_off = i % 2;

		if (from_off)
			set_mode(out, 0, NULL);
		sleep_us(pick(random, 2048000));
		add(&probe_us, query_us(out));

		set_mode(out, fb, &modes[from_off]);
		add(&enable_us, (crtc_number("bridge_enable_ns") +
				 crtc_number("bridge_disable_ns")) / 1e3);
	}

	report("probe_us", &probe_us);
	report("enable_us", &enable_us);
}

/* Between 480i and 240p, as an emulator does. The output must be on, with a TV. */
static void bench_switches(const struct output *out, int uevents, unsigned short random[3],
			   unsigned int count)
{
	drmModeModeInfo modes[] = { output_mode(out, "720x480i"), output_mode(out, "720x240") };
	uint32_t fb = output_framebuffer(out, 720, 480, PICTURE_NONE);
	struct series dark_ms = {}, unplug_ms = {}, sleep_ms = {};
	unsigned int turn = 0;

	while (count--) {
		long long before_ns;

		set_mode(out, fb, &modes[turn++ % 2]);
		sleep_us(2000000 + pick(random, 1024000));
		before_ns = tv_number("dark_ns");
		set_mode(out, fb, &modes[turn++ % 2]);
		sleep_us(2000000);
		add(&dark_ms, (tv_number("dark_ns") - before_ns) / 1e6);

		before_ns = now_ns();
		tv("unplug");
		for (int wait_ms = pick(random, 1000); uevent_wait(uevents, wait_ms) < 0;
		     wait_ms = 1000) {
			if (now_ns() - before_ns > 30e9)
				errx(1, "no uevent");
			set_mode(out, fb, &modes[turn++ % 2]);
		}
		add(&unplug_ms, (now_ns() - before_ns) / 1e6);
		move_cable(uevents, true);

		before_ns = now_ns();
		set_mode(out, 0, NULL);
		while (tv_number("awake"))
			sleep_us(500);
		add(&sleep_ms, (now_ns() - before_ns) / 1e6);
	}

	report("switch_dark_ms", &dark_ms);
	report("switch_unplug_ms", &unplug_ms);
	report("sleep_ms", &sleep_ms);
}

/* The output must be off, with no TV. */
int bench(const struct output *out, unsigned int plugs)
{
	unsigned short random[3] = { 723 };
	int uevents;

	output_connected(out);
	sleep_us(11000000);
	uevents = uevent_open();

	bench_off(uevents, random, plugs);
	bench_wakeups("wakeups_off_per_s");
	bench_detect(out, random, 2 * plugs);
	move_cable(uevents, true);
	bench_modesets(out, random, plugs);
	sleep_us(3000000);
	bench_on(uevents, random, plugs);
	bench_wakeups("wakeups_on_per_s");
	bench_switches(out, uevents, random, plugs / 4);

	return tv_number("violations") != 0;
}
