# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The broken drivers that tools/testing/mutants tries:
#   mutant NAME FILE SED_SCRIPT TEST CHECK [BOARD]
# CHECK is a pattern for the start of the name of the check that must fail, in the
# test's first run, or its first on BOARD.

# Power and sensing
mutant "STND swapped" chip/pins.c 's/pins->std->stnd)/!&/' \
	hotplug "480i is NTSC"
mutant "half pulse widened" chip/load_check.c 's/\(HALF_NS\t*\)2300/\13500/; s/\(HALF_MAX_NS\t*\)2750/\14000/' \
	hotplug "off: plugging composite"
mutant "no settling wait" chip/power.c 's/, 1, most_ms))/, 1, 1 + 0 * most_ms))/' \
	hotplug "TVDET's noise at power-up"
mutant "settling without the 64 fields" chip/power.c 's/(AD723_CHECK_FIELDS + 1) \* 1000000/1000000/' \
	hotplug "no phantom TV"
mutant "CE left high" chip/load_check.c '/gpiod_set_value(pins->ce, 0)/d' \
	hotplug "CE is high for"
mutant "no wait for the clock" chip/power.c 's/? 0 : AD723_CLOCK_START_MS/? 0 : 0/' \
	hotplug "chip0 saw no violation"
mutant "stretched checks believed" chip/load_check.c 's/tvdet = -ETIME;/tvdet |= 0;/' \
	check "no delay in the GPIO"
mutant "a stall taken for the clock's pace" chip/load_check.c 's/next - now, NSEC_PER_USEC/next - now, NSEC_PER_SEC/' \
	stall "a stall of .* does not bring the reading forward"
mutant "a cut field counted" chip/power.c 's/unsettled_fields + 1/unsettled_fields \/ 2/' \
	switch "fields that a change cuts short"
mutant "noise believed" chip/sense.c 's/if (level != first)/if (false)/' \
	noise "off: a storm"
mutant "sync pins borrowed under the CRTC" kms/state.c 's/crtc_state->active && !state->claims_sync/false/' \
	borrow "no check while the CRTC starts"
mutant "TVDET's direction set at resume" chip/power.c \
	's/ad723_pins_forget(chip);/& gpiod_direction_input(chip->pins.tvdet);/' \
	suspend "on: TVDET's interrupt works"
mutant "a check tried only once" chip/load_check.c 's/\(CHECK_TRIES\t*\)10/\11/' \
	check "the chip found the stretched checks malformed"
mutant "a check tried a hundred times" chip/load_check.c 's/\(CHECK_TRIES\t*\)10/\1100/' \
	stall "the chip saw the long lines"
mutant "power: no lingering" chip/power.c 's/\(LINGER_MS\t*\)80/\11/' \
	unit "ad723_power: new_mode_keeps_the_chip_awake"
mutant "power: retries do not slow down" chip/power.c 's/clamp(2 \* power/clamp(power/' \
	unit "ad723_power: failed_clock_is_retried"

# Hotplug
mutant "hotplug: no uevent" kms/hotplug.c 's/drm_kms_helper_connector_hotplug_event(connector)/(void)0/' \
	hotplug "off: plugging composite gives one uevent"
mutant "hotplug: a forced status overwritten" kms/hotplug.c 's/listener && listener->force/false/' \
	hotplug "forced off: the cable changes nothing"

# Lifetime
mutant "lifetime: the controller stays bound without the encoder" kms/lifetime.c \
	's/!device_link_add(.*))/false)/' \
	rebind "encoder_first: .* rounds"
mutant "lifetime: the module can leave while it is in use" kms/bridge.c '/module_\(get\|put\)(THIS_MODULE)/d' \
	rebind "reload: .* rounds"
mutant "lifetime: the chip stays awake after the unbind" chip/power.c '/^\tad723_chip_halt(chip);/d' \
	unit "ad723_power: after_the_unbind"

# sysfs
mutant "sysfs: a value beyond the range accepted" tv/spelling.c 's/text, AD723_FLICKER_MAX/text, 101/' \
	settings "flicker_reduction refuses"
mutant "sysfs: settings lost with the connector" kms/settings.c 's/sysfs->written |= which/sysfs->written = 0/' \
	settings "settings wait for the next connector"

# Scaling and averaging
mutant "scaling: no border for the CRT" tv/view.c 's/\(VISIBLE_PERCENT\t*\)90/\1100/' \
	vc4-scaling "800x600@60 keeps its shape"
mutant "scaling: a wide TV taken for a narrow one" tv/view.c 's/raster, view->widescreen/raster, false/' \
	unit "ad723_convert: .*800x600 on 16:9"
mutant "averaging: never done" tv/view.c 's/view->average &&/false \&\&/' \
	vc4-flicker "50 sends 720x480 as 240p"
mutant "averaging: the top margin not halved" tv/view.c '/margins->top \/= 2;/d' \
	vc4-flicker "a filtered 800x600 stays in the middle"

# The list of modes
mutant "modes: no polarity listed" kms/modes.c '/ad723_timing_complete_sync(mode,/d' \
	modes "every mode names its polarity"
mutant "modes: no progressive mode preferred" tv/prefer.c 's/progressive ? !have_fallback : //' \
	modes "prefers 480i, and 240p"
mutant "modes: a frame rate in video= ignored" tv/cmdline.c '/request.refresh \*= 2;/d' \
	cmdline-sizes "720x576@25i: the console"
mutant "modes: tv_mode= ignored for a scaled size" tv/cmdline.c 's/return ad723_built_in_is_scaled(mode) &&/return false \&\&/' \
	unit "ad723_cmdline: .*800x600 follows tv_mode="

# Conversion
mutant "conversion: no frames at 30 Hz" tv/convert.c \
	's/return caps->frames != AD723_FRAMES_NONE;/return false;/' \
	own-modes "720x576 is 576i"
mutant "conversion: any 31 kHz mode taken" tv/convert.c 's/&& ad723_convert_is_listed(caps, raster)//' \
	vc4-modes ".*CTA's 480p"

# The timing rules
mutant "timing: a short sync accepted" tv/timing.c 's/rates.sync_ns < AD723_SYNC_MIN_NS || //' \
	modes "a 3 us sync: refused"
mutant "timing: mixed polarities accepted" tv/timing.c 's/return !sync ||/return true ||/' \
	modes "-hsync \+vsync: refused"

# The connector
mutant "connector: margins swapped" kms/properties.c \
	's/(margins.left)/(margins.right)/;t;s/(margins.right)/(margins.left)/' \
	standards "the left margin reaches the controller"
mutant "connector: the controller's gets no properties" kms/adopt.c 's/encoder->dev->registered/true/' \
	standards "TV mode lists what the chip can make" bridge-connector

# The quirks
mutant "quirk: vc4 gets the mode's sync" controllers/vc4.c 's/drm_mode_copy(&crtc->mode, .*/(void)crtc;/' \
	vc4-pll "vc4 sends the raster's sync"
mutant "quirk: vc4 may take HDMI's PLL" controllers/vc4_clock.c 's/!strstarts(parent, "pllh") && //' \
	vc4-pll "every listed mode takes the crystal"
mutant "quirk: vc4 counts vblanks by two" controllers/vc4_vblank.c 's/halved_twice, true/halved_twice, false/' \
	vc4-modes ".* counts each vblank once"
mutant "quirk: mxsfb trusted to interlace" controllers/table.c '/"mxsfb-drm"/s/true/false/' \
	no-interlace "only the progressive modes are listed"
