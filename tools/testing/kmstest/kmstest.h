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
uint32_t output_framebuffer(const struct output *out, int width, int height, enum picture picture);
int output_set(const struct output *out, uint32_t fb, drmModeModeInfo *mode);
drmModePropertyRes *output_property(const struct output *out, const char *name, uint64_t *value);
int output_set_property(const struct output *out, const char *name, const char *value);

/* board.c: the rest of the board */
int64_t now_ns(void);
void sleep_us(long us);
unsigned int pick(unsigned short state[3], unsigned int count);
void write_file(const char *path, const char *text);
const char *read_key(const char *path, const char *key);
void tv(const char *command);
const char *tv_state(const char *key);
long long tv_number(const char *key);
long long crtc_number(const char *key);
void suspend_devices(void);
int uevent_open(void);
int uevent_wait(int fd, int timeout_ms);

int fuzz(const struct output *out, unsigned int seed, unsigned int steps);
int race(const struct output *out, unsigned int seed, unsigned int plugs);
int bench(const struct output *out, unsigned int plugs);

#endif
