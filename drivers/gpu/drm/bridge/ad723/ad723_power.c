// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the chip sleeps and wakes. Callers set a goal, and ad723_power_step()
 * moves the chip towards it. It does not sleep through a phase or a pause
 * after a fault, but queues a work for the time at which that ends.
 *
 *	output off:	ASLEEP -> CLOCKED -> load check -> ASLEEP ...
 *	output on:	ASLEEP -> CLOCKED -> SETTLING -> WATCHING
 *	off again:	WATCHING -> LINGERING -> ASLEEP
 *	new mode:	WATCHING -> LINGERING -> SETTLING -> WATCHING
 */

#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>

#include "ad723.h"

#define AD723_SETTLE_MS		100	/* TVDET is invalid after power-up */
#define AD723_CHECK_FIELDS	64	/* between the checks of a chip that is awake */
#define AD723_LINGER_MS		80
#define AD723_MIN_SYNC_MS	2	/* a shorter raster does not end a gap in the sync */
#define AD723_RETRY_MIN_MS	20
#define AD723_RETRY_MAX_MS	1000

/* How many encoders are LINGERING, and so about to free a shared clock or multiplexer */
static atomic_t ad723_lingering;

const char *ad723_fault_name(enum ad723_fault fault)
{
	static const char * const names[] = {
		[AD723_FAULT_NONE] = "none",
		[AD723_FAULT_MULTIPLEXER] = "multiplexer",
		[AD723_FAULT_CLOCK_RATE] = "clock-rate",
		[AD723_FAULT_CLOCK] = "clock",
		[AD723_FAULT_GPIO] = "gpio",
		[AD723_FAULT_PINMUX] = "pinmux",
		[AD723_FAULT_TVDET] = "tvdet",
	};

	return names[fault];
}

static bool ad723_wants_picture(const struct ad723_power *power)
{
	return power->goal.on && !power->goal.halted;
}

static bool ad723_has_come(ktime_t time)
{
	return !ktime_before(ktime_get(), time);
}

static unsigned int ad723_ms_until(ktime_t time)
{
	return DIV_ROUND_UP_ULL(max(ktime_us_delta(time, ktime_get()), 0), USEC_PER_MSEC);
}

/* The only writer of the phase. The new one lasts for @ms. */
static void ad723_enter(struct ad723 *ad, enum ad723_phase phase, unsigned int ms)
{
	struct ad723_power *power = &ad->power;

	if (power->irq && power->phase == AD723_WATCHING && phase != AD723_WATCHING)
		disable_irq(power->irq);
	if (power->irq && power->phase != AD723_WATCHING && phase == AD723_WATCHING)
		enable_irq(power->irq);
	if (power->phase != AD723_ASLEEP && phase == AD723_ASLEEP)
		ad723_pins_release(ad, power->phase != AD723_CLOCKED);

	atomic_add((phase == AD723_LINGERING) - (power->phase == AD723_LINGERING),
		   &ad723_lingering);
	power->phase = phase;
	power->due = ktime_add_ms(ktime_get(), ms);
}

static void ad723_log_fault(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	const struct ad723_standard *std = power->goal.std;
	const char *part = ad723_fault_name(power->fault);
	void *error = ERR_PTR(power->error);

	if (!power->goal.on || power->fault == AD723_FAULT_TVDET)
		dev_err(ad->dev, "cannot check for a TV, or set the pins: %pe (%s)\n", error, part);
	else if (power->fault == AD723_FAULT_MULTIPLEXER)
		dev_err(ad->dev, "cannot send %s: the video multiplexer %s\n", std->name,
			power->error == -EBUSY ? "is busy" : "does not switch");
	else if (power->fault == AD723_FAULT_CLOCK_RATE)
		dev_err(ad->dev, "cannot send %s: %pe (it needs %u Hz, the 4FSC clock gives %lu Hz)\n",
			std->name, error, std->fsc4_hz, ad->pins.clock_hz);
	else
		dev_err(ad->dev, "cannot send %s: %pe (%s)\n", std->name, error, part);
}

/* Notes a failure, and returns the pause before the next try. */
static unsigned int ad723_fail(struct ad723 *ad, enum ad723_fault fault, int error)
{
	struct ad723_power *power = &ad->power;

	power->fault = fault;
	power->error = error;
	power->retry_ms = clamp(2 * power->retry_ms, AD723_RETRY_MIN_MS, AD723_RETRY_MAX_MS);

	/* A handover from another encoder is not worth a line in the log. */
	if (!power->logged && (error != -EBUSY || !atomic_read(&ad723_lingering))) {
		ad723_log_fault(ad);
		power->logged = true;
	}

	return power->retry_ms;
}

static void ad723_clear_fault(struct ad723_power *power)
{
	power->fault = AD723_FAULT_NONE;
	power->error = 0;
	power->retry_ms = 0;
	power->logged = false;
}

/* Starts the wait until TVDET can be trusted, which is @fields more fields. */
static void ad723_settle(struct ad723 *ad, unsigned int fields)
{
	u32 millihz = ad->power.goal.field_millihz;
	/* A check made while the chip settles may be wrong, and stands until the next. */
	unsigned int most_ms = AD723_SETTLE_MS +
			       DIV_ROUND_UP((AD723_CHECK_FIELDS + 1) * 1000000, millihz);

	/* At least a moment, so that the work and not the commit reads TVDET. */
	ad723_enter(ad, AD723_SETTLING,
		    clamp(DIV_ROUND_UP_ULL(fields * 1000000ULL, millihz), 1, most_ms));
}

/* A chip that has slept is dark for 65 fields, so wait for a new mode first. */
static void ad723_linger(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	u32 ms = power->phase == AD723_SETTLING ? ad723_ms_until(power->due) : 0;

	power->unsettled_fields = DIV_ROUND_UP(ms * power->goal.field_millihz, 1000000);
	if (ad723_has_come(ktime_add_ms(power->on_since, AD723_MIN_SYNC_MS)))
		power->linger_until = ktime_add_ms(ktime_get(), AD723_LINGER_MS);

	ad723_enter(ad, AD723_LINGERING, ad723_ms_until(power->linger_until));
}

/* Whether what has been prepared, or is running, is of any use for the goal. */
static bool ad723_suits_goal(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	bool alike = ad723_standard_alike(ad->pins.std, power->goal.std);

	if (power->goal.halted)
		return false;
	if (power->phase == AD723_CLOCKED)
		return power->goal.on ? ad->pins.for_picture && alike :
					!ad->pins.for_picture && power->goal.interval_ms;

	return alike && !(power->phase == AD723_LINGERING && ad723_has_come(power->due));
}

/* Leaves a phase that the goal has ended. */
static void ad723_follow_goal(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	struct ad723_goal *goal = &power->goal;

	if (power->phase != AD723_ASLEEP && !ad723_suits_goal(ad)) {
		ad723_enter(ad, AD723_ASLEEP, 0);
	} else if (power->phase == AD723_LINGERING) {
		/* The chip goes on counting fields, but the change of mode has cut one short. */
		if (goal->on)
			ad723_settle(ad, power->unsettled_fields ? power->unsettled_fields + 1 : 0);
	} else if (power->phase >= AD723_SETTLING && !goal->on) {
		ad723_linger(ad);
	}

	if (goal->halted ||
	    (!goal->on && power->phase != AD723_LINGERING && ad723_has_come(power->mux_until)))
		ad723_pins_hold_mux(ad, false);
}

/* From ASLEEP to CLOCKED, for a picture or for a load check, if either is wanted. */
static void ad723_start(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	struct ad723_goal *goal = &power->goal;
	bool check = goal->interval_ms && !atomic_read(&ad->check.claims);
	enum ad723_fault fault;
	int ret = 0;

	if (goal->on || check)
		ret = ad723_pins_prepare(ad, goal->on ? goal->std : NULL, &fault);
	else if (ad->pins.in_doubt)
		ret = ad723_pins_set(ad, &fault);

	if (ret) {
		if (!goal->on && check)
			ad723_sense_update(ad, ret, false);
		ad723_enter(ad, AD723_ASLEEP, ad723_fail(ad, fault, ret));
	} else if (goal->on || check) {
		ad723_enter(ad, AD723_CLOCKED,
			    !goal->on && ad->pins.clock_ready ? 0 : AD723_CLOCK_START_MS);
	} else if (goal->interval_ms) {
		/* The CRTC is starting or stopping, and has the sync pins. */
		ad723_enter(ad, AD723_ASLEEP, AD723_LINGER_MS);
	} else {
		ad723_clear_fault(power);
		power->due = KTIME_MAX;
	}
}

/* From CLOCKED to SETTLING. */
static void ad723_wake(struct ad723 *ad)
{
	int ret = gpiod_direction_output(ad->board.ce, 1);

	ad723_settle(ad, UINT_MAX);
	if (ret) {
		ad723_enter(ad, AD723_ASLEEP, ad723_fail(ad, AD723_FAULT_GPIO, ret));
		ad723_pins_hold_mux(ad, false);
	} else {
		ad723_clear_fault(&ad->power);
	}
}

/* The sleep between two load checks. Timers run late, and the one for the clock does too. */
static unsigned int ad723_standby_ms(struct ad723 *ad)
{
	return max((int)ad->power.goal.interval_ms - 4 * AD723_CLOCK_START_MS, 0);
}

/* From CLOCKED, through a load check, to ASLEEP. */
static void ad723_check(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	enum ad723_fault fault;
	int ret = ad723_load_check(ad, &fault);

	ad723_enter(ad, AD723_ASLEEP, ad723_standby_ms(ad));
	if (ret == -EINPROGRESS)
		return;

	if (ret >= 0)
		fault = AD723_FAULT_TVDET;
	ret = ad723_sense_update(ad, ret, false);

	/* Noise and stretched pulses are no fault of a part, and can wait for the next check. */
	if (!ret || ret == -EAGAIN || ret == -ETIME)
		ad723_clear_fault(power);
	else
		ad723_enter(ad, AD723_ASLEEP,
			    min(ad723_fail(ad, fault, ret), power->goal.interval_ms));
}

/* Reads TVDET, and stays in WATCHING. */
static void ad723_watch(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	int ret;

	/* The interrupt comes first, so that no edge falls between it and the reading. */
	ad723_enter(ad, AD723_WATCHING, power->goal.interval_ms);

	ret = ad723_sense_update(ad, gpiod_get_value_cansleep(ad->board.tvdet), true);
	if (ret && ret != -EAGAIN) {
		ad723_enter(ad, AD723_WATCHING, ad723_fail(ad, AD723_FAULT_TVDET, ret));
		return;
	}

	ad723_clear_fault(power);
	if (power->irq && !ret)
		power->due = KTIME_MAX;
}

static void ad723_schedule(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	ktime_t next = power->due;

	if (power->goal.halted || (power->phase == AD723_SETTLING && !power->goal.interval_ms))
		next = KTIME_MAX;
	else if (ad->pins.holds_mux && !power->goal.on && power->phase != AD723_LINGERING)
		next = min(next, power->mux_until);

	/* In WATCHING, the interrupt may have queued the work for an earlier time. */
	if (power->phase != AD723_WATCHING || !power->irq)
		cancel_delayed_work(&power->work);
	if (next != KTIME_MAX)
		queue_delayed_work(system_freezable_wq, &power->work,
				   msecs_to_jiffies(ad723_ms_until(next)));
}

/* Takes every step that is due. It does no harm to call this early. */
static void ad723_power_step(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	lockdep_assert_held(&power->lock);

	ad723_follow_goal(ad);

	if (power->phase == AD723_ASLEEP && !power->goal.halted && ad723_has_come(power->due))
		ad723_start(ad);

	if (power->phase == AD723_CLOCKED && ad723_has_come(power->due)) {
		if (power->goal.on)
			ad723_wake(ad);
		else
			ad723_check(ad);
	}

	if (power->goal.interval_ms && ad723_power_settled(ad))
		ad723_watch(ad);

	ad723_term_follow(ad, ad723_wants_picture(power));
	ad723_schedule(ad);
}

static void ad723_power_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(to_delayed_work(work), struct ad723, power.work);

	guard(mutex)(&ad->power.lock);
	ad723_power_step(ad);
}

/* After a change of the goal, a chip that sleeps does not wait for its next check or try. */
static void ad723_power_step_now(struct ad723 *ad)
{
	if (ad->power.phase == AD723_ASLEEP)
		ad->power.due = ktime_get();

	ad723_power_step(ad);
}

/* Whether the chip is awake and TVDET can be trusted. Needs the lock. */
bool ad723_power_settled(struct ad723 *ad)
{
	return ad->power.phase == AD723_WATCHING ||
	       (ad->power.phase == AD723_SETTLING && ad723_has_come(ad->power.due));
}

/*
 * Turns the output @on, with the controller's sync running, or off. @state gives
 * the standard and the field rate; if it is NULL, they stay. With the output off,
 * it tells of a raster that is about to start, and a chip that lingers in
 * another standard goes to sleep first.
 */
void ad723_power_set(struct ad723 *ad, bool on, const struct ad723_state *state)
{
	struct ad723_power *power = &ad->power;

	guard(mutex)(&power->lock);

	if (state) {
		power->goal.std = state->std;
		power->goal.field_millihz = state->field_millihz;
	}

	if (on == power->goal.on) {
		ad723_power_step(ad);
		return;
	}

	power->goal.on = on;
	if (on)
		power->on_since = ktime_get();
	power->mux_until = ktime_add_ms(ktime_get(), AD723_LINGER_MS);
	ad723_clear_fault(power);
	ad723_power_step_now(ad);
}

/* Sets the time between load checks, or with 0 stops sensing. A wait for the next check ends. */
void ad723_power_set_interval(struct ad723 *ad, unsigned int ms)
{
	bool just_probed;

	guard(mutex)(&ad->power.lock);

	just_probed = !ad->power.goal.interval_ms && ad->sense.last_tvdet >= 0;
	ad->power.goal.interval_ms = ms;
	if (!ms)
		ad723_sense_forget(ad);
	if (ad->power.phase == AD723_WATCHING)
		ad723_enter(ad, AD723_SETTLING, 0);
	else if (ad->power.phase == AD723_ASLEEP)
		ad723_enter(ad, AD723_ASLEEP, just_probed ? ad723_standby_ms(ad) : 0);

	ad723_power_step(ad);
}

/* Powers down, and leaves the hardware alone until ad723_power_resume(). */
void ad723_power_halt(struct ad723 *ad)
{
	guard(mutex)(&ad->power.lock);

	ad->power.had_mux = ad->pins.holds_mux;
	ad->power.goal.halted = true;
	ad723_power_step(ad);
}

/*
 * The controller resumes after us, and enables its outputs in an order of its
 * own. So the encoder that had the multiplexer takes it back first.
 */
void ad723_power_resume(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	guard(mutex)(&power->lock);

	ad723_pins_forget(ad);
	ad723_pins_hold_mux(ad, power->had_mux);
	power->mux_until = KTIME_MAX;
	power->goal.halted = false;
}

/* Every device has resumed. The cable may have changed in the meantime. */
void ad723_power_resume_done(struct ad723 *ad)
{
	guard(mutex)(&ad->power.lock);

	ad->power.mux_until = ktime_get();
	ad723_power_step_now(ad);
}

static void ad723_power_fini(void *data)
{
	struct ad723 *ad = data;

	ad723_power_halt(ad);
	disable_delayed_work_sync(&ad->power.work);
}

/* Probe fails on a fault that would later be retried, since it is most likely in the wiring. */
static int ad723_first_check(struct ad723 *ad)
{
	enum ad723_fault fault;
	int ret;

	ret = ad->board.lends_sync_pins ? ad723_pins_prepare(ad, NULL, &fault) :
					  ad723_pins_set(ad, &fault);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot set the pins and start the clock\n");
	if (!ad->board.lends_sync_pins)
		return 0;

	ad723_enter(ad, AD723_CLOCKED, 0);
	ret = ad723_sense_first(ad);
	ad723_enter(ad, AD723_ASLEEP, 0);

	return ret;
}

int ad723_power_init(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	int ret;

	mutex_init(&power->lock);
	INIT_DELAYED_WORK(&power->work, ad723_power_work);
	power->goal.std = ad->board.default_std;
	ad723_load_check_init(ad);
	ad723_sense_forget(ad);
	ad723_term_init(ad);

	ret = ad723_pins_init(ad) ?: ad723_first_check(ad);
	if (ret)
		return ret;

	ret = ad->sense.possible ? ad723_sense_request_irq(ad, &power->work) : 0;
	if (ret < 0)
		return ret;
	power->irq = ret;

	return devm_add_action_or_reset(ad->dev, ad723_power_fini, ad);
}
