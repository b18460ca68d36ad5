/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef KMSTEST_H
#define KMSTEST_H

#include <err.h>
#include <stdbool.h>
#include <stdint.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

/* kms.c: one connector. Functions that return int give 0 or a negative errno. */
struct output {
	int fd;
	uint32_t connector;
	uint32_t crtc;
	unsigned int pipe;
	char name[32];
};

enum picture { PICTURE_NONE, PICTURE_BARS, PICTURE_LINES, PICTURE_WHITE };

void output_open(struct output *out, const char *name);
drmModeConnector *output_probe(const struct output *out);
bool output_connected(const struct output *out);
void output_force(const struct output *out, const char *how);
drmModeModeInfo output_mode(const struct output *out, const char *name);
uint32_t output_add_framebuffer(const struct output *out, uint32_t handle, int width, int height,
				uint32_t pitch, bool *bgr);
uint32_t output_framebuffer(const struct output *out, int width, int height, enum picture picture);
int output_set(const struct output *out, uint32_t fb, drmModeModeInfo *mode);
drmModePropertyRes *object_property(int fd, uint32_t object, const char *name, uint64_t *value);
drmModePropertyRes *output_property(const struct output *out, const char *name, uint64_t *value);
int output_set_property(const struct output *out, const char *name, const char *value);

/* atomic.c: that connector, its CRTC and its primary plane, through atomic commits */
enum property {
	PROP_TV_MODE, PROP_LEFT, PROP_RIGHT, PROP_TOP, PROP_BOTTOM, PROP_FLICKER, PROP_CRTC,
	PROP_ACTIVE, PROP_MODE,
	PROP_FB, PROP_PLANE_CRTC, PROP_SRC_W, PROP_SRC_H, PROP_CRTC_W, PROP_CRTC_H,
	PROPS
};

struct atomic {
	int fd;
	uint32_t connector, crtc, plane;
	uint32_t ids[PROPS];		/* 0 if there is no such property */
	drmModeAtomicReq *request;	/* what the next commit sets */
};

/* A mode, ready to be set. */
struct screen {
	drmModeModeInfo mode;
	uint32_t blob, fb;
};

extern const char * const property_names[PROPS];

void atomic_open(struct atomic *atomic, const struct output *out);
void atomic_make_screens(const struct output *out, struct screen *screens, unsigned int count);
uint64_t atomic_get(const struct atomic *atomic, enum property property);
void atomic_add(struct atomic *atomic, enum property property, uint64_t value);
void atomic_add_screen(struct atomic *atomic, const struct screen *screen, bool active);
int atomic_commit(struct atomic *atomic, uint32_t flags);

/* planes.c */
struct box {
	int x, y, width, height;
};

uint32_t plane_find(const struct output *out, uint64_t type);
int plane_show(const struct output *out, uint64_t type, uint32_t fb, struct box box);

/* leave.c */
int output_leave_up(const struct output *out, uint64_t fb);

/* timing.c */
int timing_list(const struct output *out);
int timing_steps(const struct output *out);

/* frame.c */
int frame_box(void);
int frame_levels(void);

/* board.c: the rest of the board */
#define CHIP_STATE	"/sys/kernel/debug/vboard/chip0/state"
#define CRTC_STATE	"/sys/kernel/debug/vboard-crtc/chip0/state"

/* One reading of a file of key=value lines */
struct keys {
	const char *path;
	char text[4096];
};

int64_t now_ns(void);
void sleep_us(long us);
void sleep_until(int64_t ns);
unsigned int pick(unsigned short state[3], unsigned int count);
int try_write_file(const char *path, const char *text);
void write_file(const char *path, const char *text);
void keys_read(struct keys *keys, const char *path);
const char *keys_text(const struct keys *keys, const char *key);
long long keys_number(const struct keys *keys, const char *key);
void tv(const char *command);
long long tv_number(const char *key);
long long crtc_number(const char *key);
void suspend_devices(void);
int uevent_open(void);
int uevent_next(int fd, int timeout_ms, bool properties);
int uevent_wait(int fd, int timeout_ms);
int log_cable(void);
int await_file(const char *path);

int fuzz(const struct output *out, unsigned int seed, unsigned int steps);
int modelines(const struct output *out, unsigned int seed, unsigned int count);
int race(const struct output *out, unsigned int seed, unsigned int plugs);
int bench(const struct output *out, unsigned int plugs);
int bench_wakeups(const char *key);

#endif
