// SPDX-License-Identifier: GPL-2.0-only
/*
 * sdl-disc [WIDTH HEIGHT HZ]: fills the screen, in that mode or else in the desktop's, and
 * draws a white disc at every vblank until it is told to quit. Prints the desktop's mode.
 */

#include <SDL.h>
#include <err.h>
#include <stdbool.h>

#include "disc.h"

static void check(bool good)
{
	if (!good)
		errx(1, "%s", SDL_GetError());
}

static void draw(SDL_Renderer *renderer)
{
	int width, height;

	check(!SDL_GetRendererOutputSize(renderer, &width, &height));
	SDL_SetRenderDrawColor(renderer, 0, 0, 0, SDL_ALPHA_OPAQUE);
	SDL_RenderClear(renderer);
	SDL_SetRenderDrawColor(renderer, 255, 255, 255, SDL_ALPHA_OPAQUE);
	for (int row = 0; row < height; row++) {
		struct span span = disc_span(row, width, height);
		SDL_Rect line = { span.left, row, span.width, 1 };

		if (span.width)
			SDL_RenderFillRect(renderer, &line);
	}
	SDL_RenderPresent(renderer);
}

int main(int argc, char **argv)
{
	Uint32 flags = SDL_WINDOW_FULLSCREEN_DESKTOP;
	SDL_Renderer *renderer;
	SDL_DisplayMode mode;
	SDL_Window *window;

	if (argc != 1 && argc != 4)
		errx(2, "usage: sdl-disc [WIDTH HEIGHT HZ]");

	check(!SDL_Init(SDL_INIT_VIDEO));
	check(!SDL_GetDesktopDisplayMode(0, &mode));
	printf("desktop %dx%d@%d\n", mode.w, mode.h, mode.refresh_rate);
	fflush(stdout);

	if (argc == 4) {
		mode = (SDL_DisplayMode){
			.w = atoi(argv[1]), .h = atoi(argv[2]), .refresh_rate = atoi(argv[3]),
		};
		flags = 0;
	}
	window = SDL_CreateWindow("disc", 0, 0, mode.w, mode.h, flags);
	check(window);
	if (!flags) {
		check(!SDL_SetWindowDisplayMode(window, &mode));
		check(!SDL_SetWindowFullscreen(window, SDL_WINDOW_FULLSCREEN));
	}
	renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_PRESENTVSYNC);
	check(renderer);
	SDL_ShowCursor(SDL_DISABLE);

	while (!SDL_QuitRequested())
		draw(renderer);

	SDL_DestroyRenderer(renderer);
	SDL_DestroyWindow(window);
	SDL_Quit();

	return 0;
}
