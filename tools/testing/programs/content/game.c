// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libretro core that shows a white disc. Its content is a file that holds
 * "WIDTH HEIGHT HZ". When the file changes, so does the game's video mode.
 */

#include <libretro.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "disc.h"

#define WIDTH_MAX	720
#define HEIGHT_MAX	576

static retro_environment_t environment;
static retro_video_refresh_t show;
static retro_input_poll_t poll_input;
static char *content;
static uint16_t pixels[HEIGHT_MAX][WIDTH_MAX];
static struct retro_system_av_info av = {
	.geometry = { .max_width = WIDTH_MAX, .max_height = HEIGHT_MAX, .aspect_ratio = 4.0 / 3 },
	.timing.sample_rate = 48000,
};

/* Returns whether the file names a new mode. One that is half written does not. */
static bool read_mode(void)
{
	FILE *file = fopen(content, "r");
	unsigned int width, height;
	bool whole;
	double hz;
	char end;

	if (!file)
		return false;

	whole = fscanf(file, "%u %u %lf%c", &width, &height, &hz, &end) == 4;
	fclose(file);
	if (!whole || width > WIDTH_MAX || height > HEIGHT_MAX)
		return false;
	if (width == av.geometry.base_width && height == av.geometry.base_height &&
	    hz == av.timing.fps)
		return false;

	av.geometry.base_width = width;
	av.geometry.base_height = height;
	av.timing.fps = hz;

	memset(pixels, 0, sizeof(pixels));
	for (unsigned int row = 0; row < height; row++) {
		struct span span = disc_span(row, width, height);

		memset(&pixels[row][span.left], 0xff, span.width * sizeof(**pixels));
	}

	return true;
}

bool retro_load_game(const struct retro_game_info *game)
{
	enum retro_pixel_format format = RETRO_PIXEL_FORMAT_RGB565;

	content = game ? strdup(game->path) : NULL;

	return content && read_mode() && environment(RETRO_ENVIRONMENT_SET_PIXEL_FORMAT, &format);
}

void retro_unload_game(void)
{
	free(content);
}

void retro_run(void)
{
	double old_hz = av.timing.fps;

	poll_input();
	if (read_mode()) {
		if (av.timing.fps == old_hz)
			environment(RETRO_ENVIRONMENT_SET_GEOMETRY, &av.geometry);
		else
			environment(RETRO_ENVIRONMENT_SET_SYSTEM_AV_INFO, &av);
	}
	show(pixels, av.geometry.base_width, av.geometry.base_height, sizeof(*pixels));
}

void retro_get_system_info(struct retro_system_info *info)
{
	*info = (struct retro_system_info){
		.library_name = "disc", .library_version = "1", .need_fullpath = true,
	};
}

void retro_get_system_av_info(struct retro_system_av_info *info)
{
	*info = av;
}

void retro_set_environment(retro_environment_t callback)
{
	environment = callback;
}

void retro_set_video_refresh(retro_video_refresh_t callback)
{
	show = callback;
}

void retro_set_input_poll(retro_input_poll_t callback)
{
	poll_input = callback;
}

/* RetroArch refuses a core that lacks any of these. The game has no sound, input or state. */
unsigned int retro_api_version(void) { return RETRO_API_VERSION; }
unsigned int retro_get_region(void) { return RETRO_REGION_NTSC; }
void retro_init(void) {}
void retro_deinit(void) {}
void retro_reset(void) {}
void retro_set_audio_sample(retro_audio_sample_t callback) {}
void retro_set_audio_sample_batch(retro_audio_sample_batch_t callback) {}
void retro_set_input_state(retro_input_state_t callback) {}
void retro_set_controller_port_device(unsigned int port, unsigned int device) {}
void retro_cheat_reset(void) {}
void retro_cheat_set(unsigned int index, bool enabled, const char *code) {}
size_t retro_serialize_size(void) { return 0; }
bool retro_serialize(void *data, size_t size) { return false; }
bool retro_unserialize(const void *data, size_t size) { return false; }
void *retro_get_memory_data(unsigned int id) { return NULL; }
size_t retro_get_memory_size(unsigned int id) { return 0; }

bool retro_load_game_special(unsigned int type, const struct retro_game_info *info, size_t count)
{
	return false;
}
