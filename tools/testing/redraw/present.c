// SPDX-License-Identifier: GPL-2.0-only
/*
 * An X client that shows a new picture as often as the Present extension lets
 * it without tearing. For each it prints the microseconds since the last one.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <xcb/present.h>

#define SIDE 250

static long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static void await_completion(xcb_connection_t *x)
{
	xcb_generic_event_t *event = xcb_wait_for_event(x);

	if (!event)
		errx(1, "the X server has gone");
	if (!event->response_type)
		errx(1, "X error %d", ((xcb_generic_error_t *)event)->error_code);
	free(event);
}

int main(void)
{
	xcb_connection_t *x = xcb_connect(NULL, NULL);
	xcb_window_t window;
	xcb_pixmap_t pixmap;
	xcb_screen_t *screen;
	long long last_us;

	if (xcb_connection_has_error(x))
		errx(1, "no X server");

	screen = xcb_setup_roots_iterator(xcb_get_setup(x)).data;
	window = xcb_generate_id(x);
	pixmap = xcb_generate_id(x);
	xcb_create_window(x, screen->root_depth, window, screen->root, 0, 0, SIDE, SIDE, 0,
			  XCB_WINDOW_CLASS_INPUT_OUTPUT, screen->root_visual, 0, NULL);
	xcb_create_pixmap(x, screen->root_depth, pixmap, window, SIDE, SIDE);
	xcb_map_window(x, window);
	xcb_present_select_input(x, xcb_generate_id(x), window,
				 XCB_PRESENT_EVENT_MASK_COMPLETE_NOTIFY);

	setlinebuf(stdout);
	for (last_us = now_us();;) {
		long long shown_us;

		/* With no target and no options, that is at the next vblank. */
		xcb_present_pixmap(x, window, pixmap, 0, XCB_NONE, XCB_NONE, 0, 0, XCB_NONE,
				   XCB_NONE, XCB_NONE, XCB_PRESENT_OPTION_NONE, 0, 0, 0, 0, NULL);
		xcb_flush(x);
		await_completion(x);

		shown_us = now_us();
		printf("p2p %lld us\n", shown_us - last_us);
		last_us = shown_us;
	}
}
