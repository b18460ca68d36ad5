// SPDX-License-Identifier: GPL-2.0-only
/* Whether a picture goes to the chip, and at the right rate. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>

#include "doctor/doctor.h"
#include "formats/outcome.h"
#include "kms/fault.h"
#include "kms/offer.h"
#include "kms/server.h"
#include "kms/sysfs.h"
#include "kms/vblank.h"
#include "system/raspberry.h"
#include "timing/verdict.h"

/* Two rates that differ by less than one part in this many are the same to the measurement. */
#define RATE_PRECISION 500

bool examine_client(struct doctor *doctor)
{
	const struct connector *connector = doctor->connector;
	struct server server;

	if (doctor->lit)
		return found(doctor->findings, RESULT_OK, "client", "%s is on", connector->name);

	server_find(&server, connector);
	found(doctor->findings, RESULT_WRONG, "client",
	      "no program has enabled %s, or it is blanked", connector->name);
	if (server.text[0])
		return found_fix(doctor->findings,
				 "Turn it on in the program that holds the card%s. Under Xorg: xrandr --output %s --auto. If a timing of your own is refused, ad723ctl check says why.",
				 server.text, connector->name);

	return found_fix(doctor->findings,
			 "Start a display server, or press a key to wake the console. ad723ctl show turns it on, or says why no mode works.");
}

/* This comes before the cable, since a chip that does not run may be wrong about that. */
bool examine_fault(struct doctor *doctor)
{
	char cause[FAULT_TEXT_SIZE];

	if (doctor->unseen || !driver_stays_off(&doctor->state, doctor->connector))
		return true;

	driver_explain_fault(cause, &doctor->state);
	found(doctor->findings, RESULT_WRONG, "encoder", "%s", cause);

	return found_fix(doctor->findings, "%s The driver then continues by itself.",
			 driver_fault_fix(&doctor->state));
}

bool examine_encoder(struct doctor *doctor)
{
	const struct ad723_standard *sent = doctor->state.standard;

	if (doctor->unseen)
		return cannot_see(doctor, "encoder", "whether the encoder came on");
	if (!sent)
		return found(doctor->findings, RESULT_UNKNOWN, "encoder",
			     "the encoder went off while doctor ran");

	return found(doctor->findings, RESULT_OK, "encoder", "sends %s%s", sent->name,
		     offer_footnote(BIT(sent - ad723_standards)));
}

static bool is_near(u32 millihz, u32 wanted_millihz)
{
	return llabs((long long)millihz - wanted_millihz) <= wanted_millihz / RATE_PRECISION;
}

/* Judges @raster by the driver's rules, at the pixel clock that gives the measured rate. */
static bool judge_rate(struct doctor *doctor, const struct drm_display_mode *raster, u32 millihz)
{
	u32 wanted_millihz = ad723_timing_rates(raster).field_millihz;
	struct drm_display_mode real = *raster;
	enum ad723_timing_status verdict;

	if (is_interlaced(raster) && is_near(2 * millihz, wanted_millihz))
		return found(doctor->findings, RESULT_UNKNOWN, "rate",
			     "measured %.2f vblanks a second, half the field rate: the display controller either counts frames, or cannot interlace and needs adi,no-interlace",
			     millihz / 1e3);

	real.clock = div_nearest((u64)raster->clock * millihz, wanted_millihz);
	real.flags &= ~AD723_SYNC_FLAGS;
	ad723_timing_complete_sync(&real, AD723_SYNC_SEPARATE);
	verdict = ad723_timing_check(&real, AD723_SYNC_SEPARATE);

	if (is_near(millihz, wanted_millihz) || verdict == AD723_TIMING_OK)
		return found(doctor->findings, RESULT_OK, "rate",
			     "measured %.2f fields a second, which is a line rate of %.3f kHz",
			     millihz / 1e3, ad723_timing_rates(&real).line_hz / 1e3);

	found(doctor->findings, RESULT_WRONG, "rate",
	      "measured %.2f fields a second, not %.2f, which is a line rate of %.3f kHz: %s",
	      millihz / 1e3, wanted_millihz / 1e3, ad723_timing_rates(&real).line_hz / 1e3,
	      ad723_timing_cause(verdict));

	return found_fix(doctor->findings,
			 "The display controller makes a pixel clock of %.3f MHz instead of %.3f. Choose another mode, or make one for that clock with ad723ctl fit --clock %.3f.",
			 real.clock / 1e3, raster->clock / 1e3, real.clock / 1e3);
}

static bool examine_rate(struct doctor *doctor, const struct drm_display_mode *raster)
{
	u32 millihz, crtc = connector_crtc(doctor->fd, doctor->connector->id);
	int err = vblank_measure(doctor->fd, crtc, &millihz);
	bool go_on;

	if (err == -EBUSY) {
		found(doctor->findings, RESULT_WRONG, "rate",
		      "the display controller is on, but no vblank comes");
		return found_fix(doctor->findings,
				 "Its pixel clock or its interrupt has stopped. See what it says in dmesg.");
	}
	if (err)
		return found(doctor->findings, RESULT_UNKNOWN, "rate",
			     "cannot count the display controller's vblanks: %s", strerror(-err));

	go_on = judge_rate(doctor, raster, millihz);
	found_figure(doctor->findings, "vblank_millihz", millihz);

	return go_on;
}

static bool examine_sync(struct doctor *doctor, const struct drm_display_mode *raster)
{
	struct drm_display_mode mode;
	char controller[64];

	if (connector_mode(doctor->fd, doctor->connector->id, &mode) &&
	    raster->flags & ~mode.flags & DRM_MODE_FLAG_CSYNC &&
	    !raspberry_examine_csync(doctor->findings))
		return false;

	sysfs_card_device(controller, sizeof(controller), doctor->connector->minor);

	return !(raster->flags & (DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_CSYNC)) ||
	       raspberry_examine_pio(doctor->findings, controller);
}

bool examine_raster(struct doctor *doctor)
{
	const struct connector *connector = doctor->connector;
	const struct drm_display_mode *raster = &doctor->state.raster;

	if (doctor->state.clock_parent[0])
		found(doctor->findings, RESULT_FACT, "pixel-clock", "its parent is the clock %s",
		      doctor->state.clock_parent);
	if (doctor->fd < 0)
		return found(doctor->findings, RESULT_UNKNOWN, "rate",
			     "cannot open %s to count its vblanks: %s", connector->node,
			     strerror(doctor->open_errno));
	if (doctor->unseen)
		return cannot_see(doctor, "rate", "which field rate the chip should get");
	if (!doctor->state.has_raster)
		return found(doctor->findings, RESULT_UNKNOWN, "rate",
			     "the output went off before its vblanks were counted");

	return examine_rate(doctor, raster) && examine_sync(doctor, raster);
}

bool examine_interlace(struct doctor *doctor)
{
	if (doctor->state.known && !doctor->state.interlace)
		return raspberry_examine_interlace(doctor->findings, doctor->device);
	if (!doctor->state.garbles_interlace)
		return true;
	if (!is_interlaced(&doctor->state.raster))
		return found(doctor->findings, RESULT_FACT, "interlace",
			     GARBLED_WARNING "; the mode in use is progressive");

	found(doctor->findings, RESULT_WRONG, "interlace", GARBLED_WARNING);

	return found_fix(doctor->findings,
			 "Choose a progressive mode, such as 720x240 or 720x288. Or build the kernel with patches/12-imx-interlaced-scan.patch and 13-imx-parallel-interlace.patch from the driver's source.");
}
