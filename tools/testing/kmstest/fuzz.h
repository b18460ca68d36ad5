/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the random test share. */
#ifndef FUZZ_H
#define FUZZ_H

#include "kmstest.h"

/* The short spelling, or checkpatch asks that __printf() be defined as itself. */
#define __printf(text, first) __attribute((format(printf, text, first)))

#define HISTORY		12
#define HINTS		(PROP_FLICKER - PROP_LEFT + 1)

/* What the commits so far have asked for */
struct setting {
	bool lit;		/* the connector has a CRTC */
	bool active;
	bool own_plane;		/* which shows one of our screens */
	drmModeModeInfo mode;
	unsigned int tv_mode;	/* in tv_modes[] */
	unsigned int hint[HINTS];
};

struct tv_mode {
	const char *name;
	const char *at_60, *at_50, *between;	/* what the chip then sends */
};

extern const struct tv_mode tv_modes[5];

/* What the steps allow for behind one controller driver. Most need none of it. */
struct controller {
	const char *driver;
	bool is_model;
	/* A race in Linux, behind any bridge: leave a non-blocking commit alone for this long. */
	int64_t hazard_ns;
	bool spares_modesets;
	int64_t late_flip_ns;	/* how long a flip may outlast its blocking commit */
	unsigned int max_margin_rows;
	bool borders;		/* margins make a bordered mode */
};

struct run {
	const struct output *out;
	struct atomic atomic;
	unsigned short random[3];
	unsigned int seed, step;
	char history[HISTORY][80];

	struct screen *screens, vga;
	unsigned int num_screens;
	uint64_t tv_mode_values[ARRAY_SIZE(tv_modes)];
	char *debugfs, *sysfs;	/* the driver's file, and the encoder's folder */
	int uevents, tty;
	struct controller controller;
	int64_t safe_ns;	/* when its hazard has passed */

	/* The reference */
	struct setting set;
	bool cable, told;
	const char *force;
	const char *fault;	/* the resource that fails now */
	int64_t repaired_ns;	/* by when the last fault must be over */
	int64_t idle_ns;	/* by when the last commit must have ended */
	int64_t acted_ns;	/* when the last commit or step returned */
	unsigned int spare_pairs, plugs_seen;
	bool is_child;			/* and so cannot count what it does */
	unsigned int new_margins;	/* each of which may change the list, with a uevent */
};

/* fuzz_check.c: compares the board with the reference */
__printf(2, 3) void note(struct run *run, const char *format, ...);
void expect(const struct run *run, const char *what, long long got, long long wanted);
bool forced(const struct run *run);
void end_fault(struct run *run);
void adopt_setting(struct run *run);
void check_output(const struct run *run);
void settle(struct run *run);

/* fuzz_commit.c: the steps that commit */
void step_modeset(struct run *run);
void step_off(struct run *run);
void step_dpms(struct run *run);
void step_tv_mode(struct run *run);
void step_hint(struct run *run);
void step_sysfs(struct run *run);
void step_atomic_modeset(struct run *run);
void step_atomic_active(struct run *run);
void step_atomic_property(struct run *run);
void step_flip(struct run *run);
void step_test_only(struct run *run);
void step_refused(struct run *run);
void step_lease(struct run *run);
void step_killed_client(struct run *run);
void step_vt_switch(struct run *run);

#endif
