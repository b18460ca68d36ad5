// SPDX-License-Identifier: GPL-2.0-only
/* The random test's commits: legacy ones, atomic ones, and those of other clients. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/kd.h>
#include <linux/vt.h>

#include "fuzz.h"

#define MODESET		DRM_MODE_ATOMIC_ALLOW_MODESET
#define NONBLOCK	DRM_MODE_ATOMIC_NONBLOCK
#define TEST_ONLY	DRM_MODE_ATOMIC_TEST_ONLY

/* The longest that a commit may take: a few fields each to stop and to start */
#define COMMIT_NS	250000000

static uint32_t maybe(struct run *run, uint32_t flag)
{
	return pick(run->random, 2) ? flag : 0;
}

static struct screen *pick_screen(struct run *run)
{
	struct screen *screen = &run->screens[pick(run->random, run->num_screens)];

	note(run, " %s@%u", screen->mode.name, screen->mode.vrefresh);

	return screen;
}

/* A NULL @screen is off. */
static void show(struct setting *set, const struct screen *screen, bool active)
{
	set->lit = screen;
	set->own_plane = screen;
	set->active = screen && active;
	if (screen)
		set->mode = screen->mode;
}

void step_modeset(struct run *run)
{
	struct screen *screen = pick_screen(run);

	expect(run, "the modeset", output_set(run->out, screen->fb, &screen->mode), 0);
	show(&run->set, screen, true);
}

void step_off(struct run *run)
{
	expect(run, "the modeset", output_set(run->out, 0, NULL), 0);
	show(&run->set, NULL, false);
}

void step_dpms(struct run *run)
{
	const char *value = run->set.active ? "Off" : "On";

	if (!run->set.own_plane)
		return;

	/* Linux compares it with a copy that only the end of a commit updates. */
	sleep_until(run->idle_ns);
	note(run, " %s", value);
	expect(run, "DPMS", output_set_property(run->out, "DPMS", value), 0);
	run->set.active = !run->set.active;
}

/* These two choose a new value for @set, and return it as its property takes it. */
static uint64_t pick_tv_mode(struct run *run, struct setting *set)
{
	set->tv_mode = pick(run->random, ARRAY_SIZE(tv_modes));
	note(run, " %s", tv_modes[set->tv_mode].name);

	return run->tv_mode_values[set->tv_mode];
}

static uint64_t pick_hint(struct run *run, struct setting *set, enum property property)
{
	bool rows = property == PROP_TOP || property == PROP_BOTTOM;
	unsigned int most = rows ? run->controller.max_margin_rows ?: 100 : 100;

	if (run->controller.borders && property != PROP_FLICKER) {
		/* A border takes the console's framebuffer away, so it must not be on screen. */
		if (run->is_child || (run->set.lit && !run->set.own_plane))
			return set->hint[property - PROP_LEFT];
		run->new_margins++;
	}

	set->hint[property - PROP_LEFT] = pick(run->random, most + 1);
	note(run, " %s %u", property_names[property], set->hint[property - PROP_LEFT]);

	return set->hint[property - PROP_LEFT];
}

static void put(struct run *run, enum property property, uint64_t value)
{
	expect(run, "setting the property",
	       drmModeConnectorSetProperty(run->out->fd, run->out->connector,
					   run->atomic.ids[property], value), 0);
}

void step_tv_mode(struct run *run)
{
	put(run, PROP_TV_MODE, pick_tv_mode(run, &run->set));
}

void step_hint(struct run *run)
{
	enum property property = PROP_LEFT + pick(run->random, HINTS);

	put(run, property, pick_hint(run, &run->set, property));
}

void step_sysfs(struct run *run)
{
	unsigned int *hint = run->set.hint, which = pick(run->random, 3);
	char path[128], text[32];

	if (which == 0) {
		pick_tv_mode(run, &run->set);
		snprintf(path, sizeof(path), "%s/tv_mode", run->sysfs);
		snprintf(text, sizeof(text), "%s", tv_modes[run->set.tv_mode].name);
	} else if (which == 1) {
		pick_hint(run, &run->set, PROP_LEFT + pick(run->random, 4));
		snprintf(path, sizeof(path), "%s/margins", run->sysfs);
		snprintf(text, sizeof(text), "%u %u %u %u", hint[0], hint[1], hint[2], hint[3]);
	} else {
		snprintf(path, sizeof(path), "%s/flicker_reduction", run->sysfs);
		snprintf(text, sizeof(text), "%d", (int)pick_hint(run, &run->set, PROP_FLICKER));
	}

	expect(run, "the write", try_write_file(path, text), 0);
}

/* Commits the request, which makes @set true. Only a commit under way may stand in its way. */
static void commit(struct run *run, const struct setting *set, uint32_t flags)
{
	const struct controller *controller = &run->controller;
	int64_t flipped_ns = run->acted_ns + controller->late_flip_ns;
	bool may_be_busy = flags & NONBLOCK && now_ns() < MAX(run->idle_ns, flipped_ns);
	int ret = atomic_commit(&run->atomic, flags);

	note(run, "%s%s", flags & NONBLOCK ? " non-blocking" : "", ret == -EBUSY ? " busy" : "");
	if (ret == -EBUSY && may_be_busy)
		return;

	expect(run, "the result", ret, 0);
	if (flags & TEST_ONLY)
		return;

	run->set = *set;
	run->acted_ns = now_ns();
	if (flags & NONBLOCK)
		run->idle_ns = now_ns() + COMMIT_NS;
	if (flags & NONBLOCK && (flags & MODESET || !controller->spares_modesets))
		run->safe_ns = now_ns() + controller->hazard_ns;
}

/* Requests a mode or none, perhaps inactive, perhaps with a TV mode and a hint. */
static struct setting add_anything(struct run *run)
{
	struct screen *screen = pick(run->random, 5) ? pick_screen(run) : NULL;
	enum property hint = PROP_LEFT + pick(run->random, HINTS);
	struct setting set = run->set;

	show(&set, screen, pick(run->random, 5));
	note(run, "%s", set.active ? "" : " off");
	atomic_add_screen(&run->atomic, screen, set.active);
	if (!pick(run->random, 3))
		atomic_add(&run->atomic, PROP_TV_MODE, pick_tv_mode(run, &set));
	if (!pick(run->random, 4))
		atomic_add(&run->atomic, hint, pick_hint(run, &set, hint));

	return set;
}

void step_atomic_modeset(struct run *run)
{
	struct setting set = add_anything(run);

	commit(run, &set, MODESET | maybe(run, NONBLOCK));
}

void step_atomic_active(struct run *run)
{
	struct setting set = run->set;

	if (!set.own_plane)
		return;

	set.active = !set.active;
	note(run, " %d", set.active);
	atomic_add(&run->atomic, PROP_ACTIVE, set.active);
	commit(run, &set, MODESET | maybe(run, NONBLOCK));
}

/* A hint needs no modeset. */
void step_atomic_property(struct run *run)
{
	enum property property = pick(run->random, PROP_FLICKER + 1);
	bool hint = property != PROP_TV_MODE;
	struct setting set = run->set;
	uint32_t flags = maybe(run, NONBLOCK);

	flags |= hint ? maybe(run, MODESET) : MODESET;
	atomic_add(&run->atomic, property,
		   hint ? pick_hint(run, &set, property) : pick_tv_mode(run, &set));
	commit(run, &set, flags);
}

void step_flip(struct run *run)
{
	if (!run->set.own_plane || !run->set.active)
		return;

	atomic_add(&run->atomic, PROP_FB, atomic_get(&run->atomic, PROP_FB));
	commit(run, &run->set, maybe(run, NONBLOCK));
}

void step_test_only(struct run *run)
{
	struct setting set = add_anything(run);

	commit(run, &set, MODESET | TEST_ONLY);
}

/* The driver refuses 31 kHz. The core refuses a modeset without the flag, after our check. */
void step_refused(struct run *run)
{
	bool vga = run->set.active || pick(run->random, 2);
	struct setting ignored;

	atomic_add_screen(&run->atomic, vga ? &run->vga : pick_screen(run), true);
	atomic_add(&run->atomic, PROP_TV_MODE, pick_tv_mode(run, &ignored));
	expect(run, "the commit",
	       atomic_commit(&run->atomic, (vga ? MODESET : 0) | maybe(run, NONBLOCK)), -EINVAL);
}

void step_lease(struct run *run)
{
	struct atomic *atomic = &run->atomic;
	uint32_t objects[] = { atomic->connector, atomic->crtc, atomic->plane }, lessee;
	int fd = drmModeCreateLease(atomic->fd, objects, ARRAY_SIZE(objects), O_CLOEXEC, &lessee);

	if (fd < 0 || drmSetClientCap(fd, DRM_CLIENT_CAP_ATOMIC, 1))
		err(1, "lease");

	atomic->fd = fd;
	step_atomic_modeset(run);
	if (pick(run->random, 2)) {
		expect(run, "revoking the lease", drmModeRevokeLease(run->out->fd, lessee), 0);
		atomic_add_screen(atomic, NULL, false);
		expect(run, "the commit after that", atomic_commit(atomic, MODESET), -ENOENT);
	}
	atomic->fd = run->out->fd;
	close(fd);
}

static void drop_master(struct run *run)
{
	expect(run, "dropping master", drmDropMaster(run->out->fd), 0);
}

static void take_master(struct run *run)
{
	expect(run, "becoming master", drmSetMaster(run->out->fd), 0);
	adopt_setting(run);
	run->idle_ns = now_ns() + COMMIT_NS;
}

/* Has a file and a framebuffer of its own, which the kernel must take off the screen. */
static void doomed_client(struct run *run)
{
	struct screen screen = *pick_screen(run);
	struct output out;

	output_open(&out, run->out->name);
	if (drmSetClientCap(out.fd, DRM_CLIENT_CAP_ATOMIC, 1))
		err(1, "asking for atomic commits");
	atomic_make_screens(&out, &screen, 1);

	run->is_child = true;
	run->atomic.fd = out.fd;
	run->screens = &screen;
	run->num_screens = 1;
	for (;;) {
		struct setting set = add_anything(run);

		/* Nothing could keep the kernel's own commit, at the kill, clear of a hazard. */
		commit(run, &set, MODESET | (run->controller.hazard_ns ? 0 : maybe(run, NONBLOCK)));
		sleep_us(pick(run->random, 40000));
	}
}

void step_killed_client(struct run *run)
{
	pid_t client;
	int status;

	drop_master(run);
	client = fork();
	if (client < 0)
		err(1, "fork");
	if (!client)
		doomed_client(run);

	sleep_us(pick(run->random, 200000));
	kill(client, SIGKILL);
	waitpid(client, &status, 0);
	expect(run, "the client's wait status", status, SIGKILL);
	take_master(run);
}

/* To a text console, which sets its own mode if the board has a framebuffer device, and back. */
void step_vt_switch(struct run *run)
{
	int vt = 2 + pick(run->random, 2);

	drop_master(run);
	if (ioctl(run->tty, KDSETMODE, KD_TEXT) ||
	    ioctl(run->tty, VT_ACTIVATE, vt) || ioctl(run->tty, VT_WAITACTIVE, vt))
		err(1, "switching to VT %d", vt);

	sleep_us(pick(run->random, 200000));
	if (ioctl(run->tty, KDSETMODE, KD_GRAPHICS) ||
	    ioctl(run->tty, VT_ACTIVATE, 1) || ioctl(run->tty, VT_WAITACTIVE, 1))
		err(1, "switching back from VT %d", vt);
	take_master(run);
}
