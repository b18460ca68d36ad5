// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip's pins and clock through time. One delayed work takes it through
 * the phases, so that no modeset waits for the chip:
 *
 *	output off:  ASLEEP -> CLOCKED -> load check -> ASLEEP ...
 *	output on:   CLOCKED -> SETTLING -> WATCHING
 */

#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/moduleparam.h>
#include <linux/pinctrl/consumer.h>

#include <drm/drm_edid.h>

#include "ad723.h"

#define AD723_CLOCK_START_MS	5	/* for a gated crystal oscillator */
#define AD723_SETTLE_MS		100	/* TVDET is invalid after power-up */
#define AD723_CHECK_FIELDS	64	/* between the checks of a chip that is awake */
#define AD723_DEBOUNCE_MS	4
#define AD723_STEADY_READS	16
#define AD723_STEADY_STEP_US	400
#define AD723_DDC_POLL_MS	1000
#define AD723_FAILURES_TO_WARN	30
#define AD723_PROBE_PATIENCE_MS	320
#define AD723_INTERVAL_MIN_MS	50
#define AD723_INTERVAL_MAX_MS	3600000

static unsigned int check_interval_ms = 1000;
static BLOCKING_NOTIFIER_HEAD(ad723_interval_notifier);

static void ad723_queue(struct delayed_work *work, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(ms));
}

/* Sets directions too, as a pin may have lost its state in system sleep. */
static int ad723_set_pins(struct ad723 *ad)
{
	int ret;

	ret = gpiod_direction_output(ad->ce, 0) ?:
	      gpiod_direction_output(ad->stnd, ad->std->stnd) ?:
	      gpiod_direction_output(ad->sa, ad->std->sa) ?:
	      gpiod_direction_output(ad->term, ad->terminate);
	if (ret || !ad->pinctrl)
		return ret;

	return pinctrl_select_state(ad->pinctrl, ad->pins_default);
}

/* From ASLEEP to CLOCKED: all that must be settled before CE rises. */
static int ad723_prepare(struct ad723 *ad)
{
	int ret;

	ret = ad723_set_pins(ad);
	if (ret)
		return ret;

	if (!ad723_standard_clock_fits(ad->std, clk_get_rate(ad->clk)))
		ret = clk_set_rate(ad->clk, ad->std->fsc4_hz);

	ad->clock_hz = clk_get_rate(ad->clk);
	if (!ad723_standard_clock_fits(ad->std, ad->clock_hz))
		return ret ?: -ERANGE;

	ret = clk_prepare_enable(ad->clk);
	if (ret)
		return ret;

	ad->phase = AD723_CLOCKED;

	return 0;
}

/* From any phase to ASLEEP. */
static void ad723_sleep(struct ad723 *ad)
{
	if (ad->phase == AD723_WATCHING && ad->irq)
		disable_irq(ad->irq);
	if (ad->phase >= AD723_SETTLING)
		gpiod_set_value_cansleep(ad->ce, 0);
	if (ad->phase >= AD723_CLOCKED)
		clk_disable_unprepare(ad->clk);

	ad->phase = AD723_ASLEEP;
}

/* Queue the step that ends the present phase, if it needs one. */
static void ad723_schedule(struct ad723 *ad)
{
	unsigned int interval_ms = READ_ONCE(check_interval_ms);

	if (ad->phase == AD723_CLOCKED)
		ad723_queue(&ad->power_work, AD723_CLOCK_START_MS);
	else if (!ad->can_sense)
		return;
	else if (ad->phase == AD723_SETTLING)
		ad723_queue(&ad->power_work, ad->settle_ms);
	else if (!interval_ms)
		ad723_hotplug_sensed(ad, true);
	else if (ad->phase == AD723_ASLEEP)
		/* Timers run late, the one for the clock too. */
		ad723_queue(&ad->power_work, interval_ms - 4 * AD723_CLOCK_START_MS);
	else if (!ad->irq)
		ad723_queue(&ad->power_work, interval_ms);
}

/* The level of TVDET, if it holds still for some milliseconds. */
static int ad723_steady_tvdet(struct ad723 *ad)
{
	int first = 0;

	for (unsigned int i = 0; i < AD723_STEADY_READS; i++) {
		int level;

		usleep_range(AD723_STEADY_STEP_US, AD723_STEADY_STEP_US + 100);
		level = gpiod_get_value_cansleep(ad->tvdet);
		if (!i)
			first = level;
		if (level < 0 || level != first)
			return -EIO;
	}

	return first;
}

/* Believe a change only on a quiet line. The chip moves TVDET once a second at most. */
static void ad723_sense(struct ad723 *ad, int tvdet)
{
	int steady;

	if (tvdet < 0) {
		if (++ad->failures == AD723_FAILURES_TO_WARN)
			dev_warn(ad->dev, "looking for a TV keeps failing: %pe\n", ERR_PTR(tvdet));
		return;
	}

	ad->failures = 0;
	ad->last_tvdet = tvdet;
	if (tvdet == ad->sensed)
		return;

	/* Once CE has fallen the level means nothing, but noise still shows. */
	steady = ad723_steady_tvdet(ad);
	if (steady >= 0 && (steady == tvdet || ad->phase == AD723_ASLEEP))
		ad723_hotplug_sensed(ad, tvdet);
}

static void ad723_wake(struct ad723 *ad)
{
	int ret = gpiod_direction_output(ad->ce, 1);

	ad->phase = AD723_SETTLING;
	if (ret) {
		dev_err(ad->dev, "cannot raise CE: %pe\n", ERR_PTR(ret));
		ad->on = false;
		ad723_sleep(ad);
	}
}

static void ad723_power_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(to_delayed_work(work), struct ad723, power_work);
	bool sensing = READ_ONCE(check_interval_ms);
	int tvdet, ret;

	switch (ad->phase) {
	case AD723_ASLEEP:
		ret = sensing ? ad723_prepare(ad) : 0;
		if (ret)
			ad723_sense(ad, ret);
		break;
	case AD723_CLOCKED:
		if (ad->on) {
			ad723_wake(ad);
			break;
		}

		tvdet = ad723_load_check(ad);
		ad723_sleep(ad);
		ad723_sense(ad, tvdet);
		break;
	case AD723_SETTLING:
		ad->phase = AD723_WATCHING;
		if (ad->irq)
			enable_irq(ad->irq);
		fallthrough;
	case AD723_WATCHING:
		if (sensing)
			ad723_sense(ad, gpiod_get_value_cansleep(ad->tvdet));
		break;
	}

	ad723_schedule(ad);
}

/* Enabled only while WATCHING. The pause holds a storm to 1000 interrupts a second. */
static irqreturn_t ad723_tvdet_irq(int irq, void *data)
{
	struct ad723 *ad = data;

	disable_irq_nosync(irq);
	ad723_queue(&ad->power_work, AD723_DEBOUNCE_MS);
	fsleep(USEC_PER_MSEC);
	enable_irq(irq);

	return IRQ_HANDLED;
}

/* A monitor on the same RGB lines terminates them itself. */
static void ad723_term_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(to_delayed_work(work), struct ad723, term_work);

	WRITE_ONCE(ad->terminate, !drm_probe_ddc(ad->ddc));
	gpiod_set_value_cansleep(ad->term, ad->terminate);
	ad723_queue(&ad->term_work, AD723_DDC_POLL_MS);
}

static void ad723_stop(struct ad723 *ad)
{
	lockdep_assert_held(&ad->lock);

	/* Disabled, because the work and the interrupt start each other. */
	disable_delayed_work_sync(&ad->power_work);
	cancel_delayed_work_sync(&ad->term_work);
	ad723_sleep(ad);
	enable_delayed_work(&ad->power_work);
}

/* From ASLEEP to whatever @ad->on asks for. An output that fails stays off. */
static void ad723_start(struct ad723 *ad)
{
	int ret = ad->on ? ad723_prepare(ad) : 0;

	if (ret) {
		dev_err(ad->dev, "cannot send %s: %pe (it needs %u Hz, the 4FSC clock gives %lu Hz)\n",
			ad->std->name, ERR_PTR(ret), ad->std->fsc4_hz, clk_get_rate(ad->clk));
		ad->on = false;
		ad->std = ad->default_std;
	}

	if (ad->on && ad->ddc)
		ad723_queue(&ad->term_work, 0);

	ad723_schedule(ad);
}

/* The controller's sync must be running, at @field_millihz. */
void ad723_power_on(struct ad723 *ad, const struct ad723_standard *std, u32 field_millihz)
{
	guard(mutex)(&ad->lock);

	ad723_stop(ad);
	ad->on = true;
	ad->std = std;

	/* A check made while the chip settles may be wrong, and stands until the next. */
	ad->settle_ms = AD723_SETTLE_MS +
			DIV_ROUND_UP((AD723_CHECK_FIELDS + 1) * 1000000, field_millihz);

	if (!ad->halted)
		ad723_start(ad);
}

void ad723_power_off(struct ad723 *ad)
{
	guard(mutex)(&ad->lock);

	ad723_stop(ad);
	ad->on = false;

	if (!ad->halted)
		ad723_start(ad);
}

/* Power down, and leave the hardware alone until ad723_power_resume(). */
void ad723_power_halt(struct ad723 *ad)
{
	guard(mutex)(&ad->lock);

	ad723_stop(ad);
	ad->halted = true;
}

/* The cable may have changed while we were not looking. */
static void ad723_sense_now(struct ad723 *ad)
{
	if (ad->can_sense && !ad->halted) {
		disable_delayed_work_sync(&ad->power_work);
		enable_delayed_work(&ad->power_work);

		if (ad->phase == AD723_ASLEEP || ad->phase == AD723_WATCHING)
			ad723_queue(&ad->power_work, 0);
		else
			ad723_schedule(ad);
	}
}

void ad723_power_resume(struct ad723 *ad)
{
	guard(mutex)(&ad->lock);

	/* pinctrl skips a state that it believes is selected. */
	if (ad->pinctrl)
		pinctrl_select_state(ad->pinctrl, ad->pins_gpio);

	gpiod_direction_input(ad->tvdet);
	ad723_set_pins(ad);

	ad->halted = false;
	ad723_start(ad);
	ad723_sense_now(ad);
}

static int ad723_interval_changed(struct notifier_block *nb, unsigned long event, void *data)
{
	struct ad723 *ad = container_of(nb, struct ad723, interval_nb);

	guard(mutex)(&ad->lock);
	ad723_sense_now(ad);

	return NOTIFY_OK;
}

static int ad723_interval_set(const char *text, const struct kernel_param *kp)
{
	unsigned int ms;

	if (kstrtouint(text, 0, &ms) ||
	    (ms && (ms < AD723_INTERVAL_MIN_MS || ms > AD723_INTERVAL_MAX_MS))) {
		pr_err("ad723: check_interval_ms must be 0, or %u to %u\n",
		       AD723_INTERVAL_MIN_MS, AD723_INTERVAL_MAX_MS);
		return -EINVAL;
	}

	WRITE_ONCE(check_interval_ms, ms);
	blocking_notifier_call_chain(&ad723_interval_notifier, 0, NULL);

	return 0;
}

static const struct kernel_param_ops ad723_interval_ops = {
	.set = ad723_interval_set,
	.get = param_get_uint,
};
module_param_cb(check_interval_ms, &ad723_interval_ops, &check_interval_ms, 0644);
MODULE_PARM_DESC(check_interval_ms,
		 "Time between looks for a TV while off; 0 reports one always (default: 1000)");

/* Know the status before DRM first asks, and learn whether this board can time a check. */
static int ad723_first_check(struct ad723 *ad)
{
	int ret;

	ret = ad723_prepare(ad);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot set the pins and start the clock\n");

	/* Wait longer each time: the bustle of a boot must not cost the board its hotplug. */
	for (unsigned int ms = AD723_CLOCK_START_MS; ms < AD723_PROBE_PATIENCE_MS; ms *= 2) {
		fsleep(ms * USEC_PER_MSEC);
		ret = ad723_load_check(ad);
		if (ret != -ETIME)
			break;
	}
	ad723_sleep(ad);

	if (ret == -EWOULDBLOCK || ret == -ETIME) {
		dev_warn(ad->dev, "cannot sense a TV, as hsync-gpios %s: always connected\n",
			 ret == -ETIME ? "is too slow" : "can sleep");
		ad->can_sense = false;
		return 0;
	}

	if (ret < 0)
		return dev_err_probe(ad->dev, ret, "cannot borrow the sync pins\n");

	ad723_sense(ad, ret);

	return 0;
}

static int ad723_request_irq(struct ad723 *ad)
{
	int irq = gpiod_to_irq(ad->tvdet);
	int ret = irq;

	if (irq > 0)
		ret = devm_request_threaded_irq(ad->dev, irq, NULL, ad723_tvdet_irq,
						IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING |
						IRQF_ONESHOT | IRQF_NO_AUTOEN,
						dev_name(ad->dev), ad);
	if (ret == -EPROBE_DEFER)
		return dev_err_probe(ad->dev, ret, "no interrupt for tvdet-gpios\n");

	if (ret)
		dev_info(ad->dev, "no interrupt for tvdet-gpios: polling it while on\n");
	else
		ad->irq = irq;

	return 0;
}

/* The supplies go next, and no input may be above them. */
static void ad723_lower_pins(void *data)
{
	struct ad723 *ad = data;

	gpiod_set_value_cansleep(ad->stnd, 0);
	gpiod_set_value_cansleep(ad->sa, 0);
	gpiod_set_value_cansleep(ad->term, 0);
}

static void ad723_power_fini(void *data)
{
	struct ad723 *ad = data;

	blocking_notifier_chain_unregister(&ad723_interval_notifier, &ad->interval_nb);
	ad723_power_halt(ad);
}

int ad723_power_init(struct ad723 *ad)
{
	int ret;

	mutex_init(&ad->lock);
	INIT_DELAYED_WORK(&ad->power_work, ad723_power_work);
	INIT_DELAYED_WORK(&ad->term_work, ad723_term_work);
	ad->interval_nb.notifier_call = ad723_interval_changed;
	ad->std = ad->default_std;
	ad->clock_hz = clk_get_rate(ad->clk);
	ad->terminate = !ad->ddc || !drm_probe_ddc(ad->ddc);

	ret = devm_add_action(ad->dev, ad723_lower_pins, ad);
	if (ret)
		return ret;

	ret = ad723_set_pins(ad);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot set the pins\n");

	if (ad->can_sense) {
		ret = ad723_first_check(ad);
		if (ret)
			return ret;
	}

	if (ad->can_sense) {
		ret = ad723_request_irq(ad);
		if (ret)
			return ret;
	}

	ad723_schedule(ad);
	blocking_notifier_chain_register(&ad723_interval_notifier, &ad->interval_nb);

	return devm_add_action_or_reset(ad->dev, ad723_power_fini, ad);
}
