// SPDX-License-Identifier: GPL-2.0-only
/* Why the chip does not do what the driver wants. A commit cannot report that, but debugfs does. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/util.h"
#include "kms/fault.h"
#include "kms/offer.h"
#include "system/wait.h"

/* Longer than the driver's longest pause between two tries. */
#define WAKE_MS		1200
#define WAKE_STEP_US	20000

static const struct fault {
	const char *name, *cause, *fix;
} faults[] = {
	{ "multiplexer", "the video multiplexer cannot be switched to it",
	  "Turn off the other TV output that shares the multiplexer." },
	{ "clock-rate", "the 4FSC clock cannot be set to the right rate",
	  "Choose a standard that the clock can make, or turn off the other output that shares the clock."
	},
	{ "clock", "the 4FSC clock does not start",
	  "Check the clock's chip and its bus, and see what its driver says in dmesg." },
	{ "pixel-clock",
	  "the display controller's pixel clock is not at the mode's rate, and its sync could harm the TV",
	  "Another driver holds that clock or has changed its PLL; dmesg gives the rate. Stop that driver, and turn the output off and on."
	},
	{ "gpio", "a GPIO of the encoder cannot be set",
	  "Check the GPIO controller, such as an expander and its bus, and see dmesg." },
	{ "pinmux", "the sync pins cannot be switched between the display controller and GPIO",
	  "Look for another node, overlay or program that claims the pins of hsync-gpios and vsync-gpios."
	},
	{ "tvdet", "TVDET cannot be read",
	  "Check the GPIO controller of tvdet-gpios, and see dmesg." },
	{ "", "the driver reports a fault", "See dmesg." },
};

static const struct fault *find_fault(const struct driver_state *state)
{
	const struct fault *fault = faults;

	while (fault->name[0] && strcmp(state->fault, fault->name))
		fault++;

	return fault;
}

bool driver_has_fault(const struct driver_state *state)
{
	return state->fault[0];
}

/* The driver has left the chip off, although the output is on. */
static bool holds_back_sync(const struct driver_state *state)
{
	return !strcmp(state->fault, "pixel-clock");
}

static bool is_waking(const struct driver_state *state)
{
	return state->has_raster && state->phase == PHASE_OTHER;
}

/* Reads @state until the chip is awake. True if the output is on, and a fault keeps it asleep. */
bool driver_stays_off(struct driver_state *state, const struct connector *connector)
{
	long long end_ms = now_ms() + WAKE_MS;

	while (!driver_state_read(state, connector) && is_waking(state)) {
		if (now_ms() > end_ms && driver_has_fault(state))
			return true;
		if (now_ms() > end_ms + WAKE_MS)
			break;
		usleep(WAKE_STEP_US);
	}

	return holds_back_sync(state);
}

/* The standard that the driver is trying to send, or NULL. */
static const struct ad723_standard *wanted_standard(const struct driver_state *state)
{
	const struct ad723_standard *preference;
	struct settings settings;

	if (!state->has_raster || settings_read(&settings, state->device))
		return NULL;
	preference = standard_by_name(settings.values[SETTING_TV_MODE]);
	if (!preference)
		return NULL;

	return ad723_standard_pick(state->offered, preference->tv_mode,
				   ad723_timing_rates(&state->raster).field_millihz);
}

void driver_explain_fault(char buf[FAULT_TEXT_SIZE], const struct driver_state *state)
{
	const struct ad723_standard *wanted = is_waking(state) ? wanted_standard(state) : NULL;
	int err = -state->error;

	buf[0] = '\0';
	if (holds_back_sync(state)) {
		append(buf, FAULT_TEXT_SIZE, "the encoder stays off, as %s",
		       find_fault(state)->cause);
		return;
	}

	if (wanted)
		append(buf, FAULT_TEXT_SIZE, "the encoder stays off: cannot send %s", wanted->name);
	else
		append(buf, FAULT_TEXT_SIZE, "the driver cannot check for a TV");
	append(buf, FAULT_TEXT_SIZE, ", as %s", find_fault(state)->cause);

	if (wanted && err != EBUSY && !strcmp(state->fault, "clock-rate"))
		append(buf, FAULT_TEXT_SIZE, ": it needs %u Hz, and the clock gives %ld Hz",
		       wanted->fsc4_hz, state->clock_hz);
	else
		append(buf, FAULT_TEXT_SIZE, ": %s", strerror(err));
}

/* Whole sentences. */
const char *driver_fault_fix(const struct driver_state *state)
{
	return find_fault(state)->fix;
}
