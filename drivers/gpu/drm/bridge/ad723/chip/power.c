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

#include "chip_priv.h"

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
static void ad723_enter(struct ad723_chip *chip, enum ad723_phase phase, unsigned int ms)
{
	struct ad723_power *power = &chip->power;

	if (power->irq && power->phase == AD723_WATCHING && phase != AD723_WATCHING)
		disable_irq(power->irq);
	if (power->irq && power->phase != AD723_WATCHING && phase == AD723_WATCHING)
		enable_irq(power->irq);
	if (power->phase != AD723_ASLEEP && phase == AD723_ASLEEP)
		ad723_pins_release(chip, power->phase != AD723_CLOCKED);

	atomic_add((phase == AD723_LINGERING) - (power->phase == AD723_LINGERING),
		   &ad723_lingering);
	power->phase = phase;
	power->due = ktime_add_ms(ktime_get(), ms);
}

static void ad723_log_fault(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	const struct ad723_standard *std = power->goal.std;
	const char *part = ad723_fault_name(power->fault);
	void *error = ERR_PTR(power->error);

	if (!power->goal.on || power->fault == AD723_FAULT_TVDET)
		dev_err(chip->dev, "cannot check for a TV, or set the pins: %pe (%s)\n", error,
			part);
	else if (power->fault == AD723_FAULT_MULTIPLEXER)
		dev_err(chip->dev, "cannot send %s: the video multiplexer %s\n", std->name,
			power->error == -EBUSY ? "is busy" : "does not switch");
	else if (power->fault == AD723_FAULT_CLOCK_RATE)
		dev_err(chip->dev, "cannot send %s: %pe (it needs %u Hz, the 4FSC clock gives %lu Hz)\n",
			std->name, error, std->fsc4_hz, chip->pins.clock_hz);
	else
		dev_err(chip->dev, "cannot send %s: %pe (%s)\n", std->name, error, part);
}

/* Notes a failure, and returns the pause before the next try. */
static unsigned int ad723_fail(struct ad723_chip *chip, enum ad723_fault fault, int error)
{
	struct ad723_power *power = &chip->power;

	power->fault = fault;
	power->error = error;
	power->retry_ms = clamp(2 * power->retry_ms, AD723_RETRY_MIN_MS, AD723_RETRY_MAX_MS);

	/* A handover from another encoder is not worth a line in the log. */
	if (!power->logged && (error != -EBUSY || !atomic_read(&ad723_lingering))) {
		ad723_log_fault(chip);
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
static void ad723_settle(struct ad723_chip *chip, unsigned int fields)
{
	u32 millihz = chip->power.goal.field_millihz;
	/* A check made while the chip settles may be wrong, and stands until the next. */
	unsigned int most_ms = AD723_SETTLE_MS +
			       DIV_ROUND_UP((AD723_CHECK_FIELDS + 1) * 1000000, millihz);

	/* At least a moment, so that the work and not the commit reads TVDET. */
	ad723_enter(chip, AD723_SETTLING,
		    clamp(DIV_ROUND_UP_ULL(fields * 1000000ULL, millihz), 1, most_ms));
}

/* A chip that has slept is dark for 65 fields, so wait for a new mode first. */
static void ad723_linger(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	u32 ms = power->phase == AD723_SETTLING ? ad723_ms_until(power->due) : 0;

	power->unsettled_fields = DIV_ROUND_UP(ms * power->goal.field_millihz, 1000000);
	if (ad723_has_come(ktime_add_ms(power->on_since, AD723_MIN_SYNC_MS)))
		power->linger_until = ktime_add_ms(ktime_get(), AD723_LINGER_MS);

	ad723_enter(chip, AD723_LINGERING, ad723_ms_until(power->linger_until));
}

/* Whether what has been prepared, or is running, is of any use for the goal. */
static bool ad723_suits_goal(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	bool alike = ad723_standard_alike(chip->pins.std, power->goal.std);

	if (power->goal.halted)
		return false;
	if (power->phase == AD723_CLOCKED)
		return power->goal.on ? chip->pins.for_picture && alike :
					!chip->pins.for_picture && power->goal.interval_ms;

	return alike && !(power->phase == AD723_LINGERING && ad723_has_come(power->due));
}

/* Leaves a phase that the goal has ended. */
static void ad723_follow_goal(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	struct ad723_goal *goal = &power->goal;

	if (power->phase != AD723_ASLEEP && !ad723_suits_goal(chip)) {
		ad723_enter(chip, AD723_ASLEEP, 0);
	} else if (power->phase == AD723_LINGERING) {
		/* The chip goes on counting fields, but the change of mode has cut one short. */
		if (goal->on)
			ad723_settle(chip,
				     power->unsettled_fields ? power->unsettled_fields + 1 : 0);
	} else if (power->phase >= AD723_SETTLING && !goal->on) {
		ad723_linger(chip);
	}

	if (goal->halted ||
	    (!goal->on && power->phase != AD723_LINGERING && ad723_has_come(power->mux_until)))
		ad723_pins_hold_mux(chip, false);
}

/* From ASLEEP to CLOCKED, for a picture or for a load check, if either is wanted. */
static void ad723_start(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	struct ad723_goal *goal = &power->goal;
	bool check = goal->interval_ms && !atomic_read(&chip->load_check.claims);
	enum ad723_fault fault;
	int ret = 0;

	if (goal->on)
		ret = ad723_pins_prepare_picture(chip, goal->std, &fault);
	else if (check)
		ret = ad723_pins_prepare_check(chip, &fault);
	else if (chip->pins.needs_restoring)
		ret = ad723_pins_set(chip, &fault);

	if (ret) {
		if (!goal->on && check)
			ad723_sense_update(chip, ret, false);
		ad723_enter(chip, AD723_ASLEEP, ad723_fail(chip, fault, ret));
	} else if (goal->on || check) {
		ad723_enter(chip, AD723_CLOCKED,
			    !goal->on && chip->pins.clock_ready ? 0 : AD723_CLOCK_START_MS);
	} else if (goal->interval_ms) {
		/* The CRTC is starting or stopping, and has the sync pins. */
		ad723_enter(chip, AD723_ASLEEP, AD723_LINGER_MS);
	} else {
		ad723_clear_fault(power);
		power->due = KTIME_MAX;
	}
}

/* From CLOCKED to SETTLING. */
static void ad723_wake(struct ad723_chip *chip)
{
	int ret = gpiod_direction_output(chip->pins.ce, 1);

	ad723_settle(chip, UINT_MAX);
	if (ret) {
		ad723_enter(chip, AD723_ASLEEP, ad723_fail(chip, AD723_FAULT_GPIO, ret));
		ad723_pins_hold_mux(chip, false);
	} else {
		ad723_clear_fault(&chip->power);
	}
}

/*
 * The sleep between two load checks. A check needs two timers, this one and the one that
 * waits for the clock. Either can fire late, so this is shorter than the interval.
 */
static unsigned int ad723_standby_ms(struct ad723_chip *chip)
{
	return max((int)chip->power.goal.interval_ms - 4 * AD723_CLOCK_START_MS, 0);
}

/* From CLOCKED, through a load check, to ASLEEP. */
static void ad723_check(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	enum ad723_fault fault;
	int ret = ad723_load_check(chip, &fault);

	ad723_enter(chip, AD723_ASLEEP, ad723_standby_ms(chip));
	if (ret == -EINPROGRESS)
		return;

	if (ret >= 0)
		fault = AD723_FAULT_TVDET;
	ret = ad723_sense_update(chip, ret, false);

	/* Noise and stretched pulses are no fault of a part, and can wait for the next check. */
	if (!ret || ret == -EAGAIN || ret == -ETIME)
		ad723_clear_fault(power);
	else
		ad723_enter(chip, AD723_ASLEEP,
			    min(ad723_fail(chip, fault, ret), power->goal.interval_ms));
}

/* Reads TVDET, and stays in WATCHING. */
static void ad723_watch(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	int ret;

	/* The interrupt comes first, so that no edge falls between it and the reading. */
	ad723_enter(chip, AD723_WATCHING, power->goal.interval_ms);

	ret = ad723_sense_update(chip, gpiod_get_value_cansleep(chip->pins.tvdet), true);
	if (ret && ret != -EAGAIN) {
		ad723_enter(chip, AD723_WATCHING, ad723_fail(chip, AD723_FAULT_TVDET, ret));
		return;
	}

	ad723_clear_fault(power);
	if (power->irq && !ret)
		power->due = KTIME_MAX;
}

static void ad723_schedule(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	ktime_t next = power->due;

	if (power->goal.halted || (power->phase == AD723_SETTLING && !power->goal.interval_ms))
		next = KTIME_MAX;
	else if (chip->pins.holds_mux && !power->goal.on && power->phase != AD723_LINGERING)
		next = min(next, power->mux_until);

	/* In WATCHING, the interrupt may have queued the work for an earlier time. */
	if (power->phase != AD723_WATCHING || !power->irq)
		cancel_delayed_work(&power->work);
	if (next != KTIME_MAX)
		queue_delayed_work(system_freezable_wq, &power->work,
				   msecs_to_jiffies(ad723_ms_until(next)));
}

/* Takes every step that is due. It does no harm to call this early. */
static void ad723_power_step(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;

	lockdep_assert_held(&power->lock);

	if (power->unbound)
		return;

	ad723_follow_goal(chip);

	if (power->phase == AD723_ASLEEP && !power->goal.halted && ad723_has_come(power->due))
		ad723_start(chip);

	if (power->phase == AD723_CLOCKED && ad723_has_come(power->due)) {
		if (power->goal.on)
			ad723_wake(chip);
		else
			ad723_check(chip);
	}

	if (power->goal.interval_ms && ad723_power_settled(chip))
		ad723_watch(chip);

	ad723_term_follow(chip, ad723_wants_picture(power));
	ad723_schedule(chip);
}

static void ad723_power_work(struct work_struct *work)
{
	struct ad723_chip *chip = container_of(work, struct ad723_chip, power.work.work);

	guard(mutex)(&chip->power.lock);
	ad723_power_step(chip);
}

/* After a change of the goal, a chip that sleeps does not wait for its next check or try. */
static void ad723_power_step_now(struct ad723_chip *chip)
{
	if (chip->power.phase == AD723_ASLEEP)
		chip->power.due = ktime_get();

	ad723_power_step(chip);
}

/* Whether the chip is awake and TVDET can be trusted. Needs the lock. */
bool ad723_power_settled(struct ad723_chip *chip)
{
	return chip->power.phase == AD723_WATCHING ||
	       (chip->power.phase == AD723_SETTLING && ad723_has_come(chip->power.due));
}

/*
 * Tells of the signal that the controller is about to send, before its sync
 * starts. A chip that lingers in another standard goes to sleep first.
 */
void ad723_chip_set_signal(struct ad723_chip *chip, const struct ad723_standard *std,
			   u32 field_millihz)
{
	guard(mutex)(&chip->power.lock);

	chip->power.goal.std = std;
	chip->power.goal.field_millihz = field_millihz;
	ad723_power_step(chip);
}

static void ad723_power_switch(struct ad723_chip *chip, bool on)
{
	struct ad723_power *power = &chip->power;

	guard(mutex)(&power->lock);

	if (on == power->goal.on)
		return;

	power->goal.on = on;
	if (on)
		power->on_since = ktime_get();
	power->mux_until = ktime_add_ms(ktime_get(), AD723_LINGER_MS);
	ad723_clear_fault(power);
	ad723_power_step_now(chip);
}

/* Turns the output on, in the signal last set. The controller's sync must be running. */
void ad723_chip_enable(struct ad723_chip *chip)
{
	ad723_power_switch(chip, true);
}

void ad723_chip_disable(struct ad723_chip *chip)
{
	ad723_power_switch(chip, false);
}

/* Sets the time between load checks, or with 0 stops sensing. A wait for the next check ends. */
void ad723_power_set_interval(struct ad723_chip *chip, unsigned int ms)
{
	bool just_probed;

	guard(mutex)(&chip->power.lock);

	just_probed = !chip->power.goal.interval_ms && chip->sense.last_tvdet >= 0;
	chip->power.goal.interval_ms = ms;
	if (!ms)
		ad723_sense_forget(chip);
	if (chip->power.phase == AD723_WATCHING)
		ad723_enter(chip, AD723_SETTLING, 0);
	else if (chip->power.phase == AD723_ASLEEP)
		ad723_enter(chip, AD723_ASLEEP, just_probed ? ad723_standby_ms(chip) : 0);

	ad723_power_step(chip);
}

/* Powers down, and leaves the hardware alone until ad723_chip_resume(). */
void ad723_chip_halt(struct ad723_chip *chip)
{
	guard(mutex)(&chip->power.lock);

	chip->power.had_mux = chip->pins.holds_mux;
	chip->power.goal.halted = true;
	ad723_power_step(chip);
}

/*
 * The controller resumes after us, and enables its outputs in an order of its
 * own. So the encoder that had the multiplexer takes it back first.
 */
void ad723_chip_resume(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;

	guard(mutex)(&power->lock);

	ad723_pins_forget(chip);
	ad723_pins_hold_mux(chip, power->had_mux);
	power->mux_until = KTIME_MAX;
	power->goal.halted = false;
}

/* Every device has resumed. The cable may have changed in the meantime. */
void ad723_chip_resume_done(struct ad723_chip *chip)
{
	guard(mutex)(&chip->power.lock);

	chip->power.mux_until = ktime_get();
	ad723_power_step_now(chip);
}

/* A halted chip has its interrupt off and queues no work, so the cancel is final. */
static void ad723_power_fini(void *data)
{
	struct ad723_chip *chip = data;

	ad723_chip_halt(chip);
	scoped_guard(mutex, &chip->power.lock)
		chip->power.unbound = true;
	cancel_delayed_work_sync(&chip->power.work);
}

/* Probe fails on a fault that would later be retried, since it is most likely in the wiring. */
static int ad723_first_check(struct ad723_chip *chip)
{
	enum ad723_fault fault;
	int ret;

	if (chip->can_check_load)
		ret = ad723_pins_prepare_check(chip, &fault);
	else
		ret = ad723_pins_set(chip, &fault);
	if (ret)
		return dev_err_probe(chip->dev, ret, "cannot set the pins and start the clock\n");
	if (!chip->can_check_load)
		return 0;

	ad723_enter(chip, AD723_CLOCKED, 0);
	ret = ad723_sense_first(chip);
	ad723_enter(chip, AD723_ASLEEP, 0);

	return ret;
}

/* Makes the first check for a TV, and leaves the chip asleep. */
int ad723_power_init(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	int ret;

	mutex_init(&power->lock);
	INIT_DELAYED_WORK(&power->work, ad723_power_work);
	power->goal.std = chip->board->default_std;

	ret = ad723_first_check(chip);
	if (ret)
		return ret;

	if (chip->sense.possible) {
		ret = ad723_sense_request_irq(chip, &power->work);
		if (ret < 0)
			return ret;
		power->irq = ret;
	}

	return devm_add_action_or_reset(chip->dev, ad723_power_fini, chip);
}
