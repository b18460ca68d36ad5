// SPDX-License-Identifier: GPL-2.0-only
/* The load check's pulses, from a trace buffer of our own that disturbs nobody else's. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "selftest/selftest.h"

#define EVENT "ad723_check: "

/* In the tracepoint's order. */
static const char * const spans[] = { "full", "line", "half", "irqs_off" };

struct tally {
	unsigned long count;
	struct {
		unsigned int min_ns, max_ns;
	} spans[ARRAY_SIZE(spans)];
};

/* A busy machine spoils many checks, and that does no harm while some get through. */
static bool too_many_discards(unsigned long checks, unsigned long discards)
{
	return checks - discards < (checks + 9) / 10;
}

static const char *instance(const char *file)
{
	static char path[128];

	snprintf(path, sizeof(path), "/sys/kernel/%stracing/instances/ad723ctl-%d%s",
		 access("/sys/kernel/tracing/instances", F_OK) ? "debug/" : "", getpid(), file);

	return path;
}

bool pulses_start(struct selftest *test)
{
	FILE *enable = mkdir(instance(""), 0700) ? NULL :
		       fopen(instance("/events/ad723/ad723_check/enable"), "we");

	if (enable) {
		fputc('1', enable);
		if (!fclose(enable))
			return true;
	}

	found(&test->report, RESULT_UNKNOWN, "pulses", "cannot use the tracepoint: %s",
	      strerror(errno));
	rmdir(instance(""));

	return false;
}

static void count_line(struct tally *kept, struct tally *discarded, const char *line,
		       const char *device)
{
	const char *event = strstr(line, EVENT);
	unsigned int ns[ARRAY_SIZE(spans)];
	struct tally *tally;
	char name[64];
	int result;

	if (!event ||
	    sscanf(event, EVENT "%63s full_ns=%u line_ns=%u half_ns=%u irqs_off_ns=%u result=%d",
		   name, &ns[0], &ns[1], &ns[2], &ns[3], &result) != 6 ||
	    (device && strcmp(name, device)))
		return;

	tally = result < 0 ? discarded : kept;
	for (size_t i = 0; i < ARRAY_SIZE(spans); i++) {
		if (!tally->count || ns[i] < tally->spans[i].min_ns)
			tally->spans[i].min_ns = ns[i];
		if (ns[i] > tally->spans[i].max_ns)
			tally->spans[i].max_ns = ns[i];
	}
	tally->count++;
}

static void report_spans(struct findings *report, enum result result, const char *step,
			 const struct tally *tally, unsigned long checks)
{
	char text[256] = "", key[32];

	for (size_t i = 0; i < ARRAY_SIZE(spans); i++)
		append(text, sizeof(text), "%s %s %.2f to %.2f us", i ? "," : "", spans[i],
		       tally->spans[i].min_ns / 1000.0, tally->spans[i].max_ns / 1000.0);
	found(report, result, step, "%lu of %lu checks:%s", tally->count, checks, text);

	found_figure(report, "count", tally->count);
	for (size_t i = 0; i < ARRAY_SIZE(spans); i++) {
		snprintf(key, sizeof(key), "%s_min_ns", spans[i]);
		found_figure(report, key, tally->spans[i].min_ns);
		snprintf(key, sizeof(key), "%s_max_ns", spans[i]);
		found_figure(report, key, tally->spans[i].max_ns);
	}
}

void pulses_finish(struct selftest *test)
{
	FILE *trace = fopen(instance("/trace"), "re");
	struct tally kept = {}, discarded = {};
	struct findings *report = &test->report;
	unsigned long checks;
	char line[512];

	while (trace && fgets(line, sizeof(line), trace))
		count_line(&kept, &discarded, line, test->state.device);
	if (trace)
		fclose(trace);
	rmdir(instance(""));

	checks = kept.count + discarded.count;
	if (kept.count)
		report_spans(report, RESULT_OK, "pulses", &kept, checks);
	if (discarded.count && !too_many_discards(checks, discarded.count)) {
		report_spans(report, RESULT_FACT, "discards", &discarded, checks);
	} else if (discarded.count) {
		report_spans(report, RESULT_WRONG, "discards", &discarded, checks);
		found_fix(report,
			  "They should be 4.7, 64 and 2.3 us. Put hsync-gpios on a fast GPIO of the SoC, and look for a storm in /proc/interrupts.");
	} else if (!checks && !test->stopped) {
		found(report, RESULT_WRONG, "pulses", "the driver made no load check");
		found_fix(report,
			  "Look for another node or program that claims the 4FSC clock, hsync-gpios or vsync-gpios.");
	}
}
