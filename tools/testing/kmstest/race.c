// SPDX-License-Identifier: GPL-2.0-only
/* Modesets, probes and plugs from three threads at once, for a board with two CPUs. */

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

#include "kmstest.h"

#define UEVENT_TIMEOUT_MS 4000

struct run {
	const struct output *out;
	unsigned int seed;
	drmModeModeInfo modes[2];
	atomic_bool over;
	atomic_uint modesets, in_check, probes;
};

/* Spin until the chip sleeps and the clock runs for a check, or until that is overdue. */
static bool await_check(void)
{
	for (int64_t end_ns = now_ns() + 150000000; now_ns() < end_ns;)
		if (!tv_number("ce") && tv_number("clock_on"))
			return true;

	return false;
}

static void *modeset_thread(void *data)
{
	static const char * const tv_modes[] = { "NTSC", "PAL", "PAL-M", "PAL-N" };
	struct run *run = data;
	const struct output *out = run->out;
	unsigned short random[3] = { 1, run->seed, run->seed >> 16 };
	uint32_t fb = output_framebuffer(out, 720, 576, PICTURE_NONE);

	while (!run->over) {
		/* Land in a check, or while its result is reported, or while CE is still high. */
		if (pick(random, 4) && await_check())
			run->in_check++;
		sleep_us(pick(random, 25000));

		if (output_set(out, fb, &run->modes[pick(random, 2)]))
			errx(1, "seed %u: a modeset failed", run->seed);
		if (!pick(random, 4))
			output_set_property(out, "TV mode", tv_modes[pick(random, 4)]);
		if (pick(random, 2) ? output_set(out, 0, NULL) :
				      output_set_property(out, "DPMS", "Off"))
			errx(1, "seed %u: turning off failed", run->seed);
		run->modesets++;
	}

	return NULL;
}

static void *probe_thread(void *data)
{
	struct run *run = data;

	for (; !run->over; run->probes++) {
		output_connected(run->out);
		sleep_us(200);
	}

	return NULL;
}

/* The output must be off, with no TV, and the check interval at its shortest. */
int race(const struct output *out, unsigned int seed, unsigned int plugs)
{
	unsigned short random[3] = { 2, seed, seed >> 16 };
	struct run run = { .out = out, .seed = seed };
	pthread_t modesetter, prober;
	int uevents;

	output_force(out, "on");
	run.modes[0] = output_mode(out, "720x480i");
	run.modes[1] = output_mode(out, "720x576i");
	output_force(out, "detect");
	sleep_us(100000);
	uevents = uevent_open();

	if (pthread_create(&modesetter, NULL, modeset_thread, &run) ||
	    pthread_create(&prober, NULL, probe_thread, &run))
		errx(1, "no threads");

	for (unsigned int i = 1; i <= plugs; i++) {
		tv(i % 2 ? "plug composite" : "unplug");
		if (uevent_wait(uevents, UEVENT_TIMEOUT_MS) < 0)
			errx(1, "seed %u, plug %u: no uevent", seed, i);
		if (output_connected(out) != i % 2)
			errx(1, "seed %u, plug %u: wrong status after the uevent", seed, i);
		if (uevent_wait(uevents, 10 + pick(random, 40)) >= 0)
			errx(1, "seed %u, plug %u: a second uevent", seed, i);
	}

	run.over = true;
	pthread_join(modesetter, NULL);
	pthread_join(prober, NULL);

	if (!run.in_check)
		errx(1, "seed %u: no modeset met a check", seed);
	printf("seed %u: %u plugs, %u probes, %u modesets, %u of them aimed at a check\n",
	       seed, plugs, run.probes, run.modesets, run.in_check);

	return 0;
}
