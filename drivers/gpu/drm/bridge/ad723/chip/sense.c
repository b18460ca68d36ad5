// SPDX-License-Identifier: GPL-2.0-only
/* From readings of TVDET to the answer whether there is a TV. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>

#include "chip_priv.h"

#define AD723_DEBOUNCE_MS	4
#define AD723_STEADY_READS	16
#define AD723_STEADY_STEP_US	400
#define AD723_FAILURES_TO_WARN	30
#define AD723_PROBE_PATIENCE_MS	320

/* The level of TVDET, or -EAGAIN if it does not hold still for some milliseconds. */
static int ad723_steady_tvdet(struct ad723_chip *chip)
{
	int first = 0;

	for (unsigned int i = 0; i < AD723_STEADY_READS; i++) {
		int level;

		usleep_range(AD723_STEADY_STEP_US, AD723_STEADY_STEP_US + 100);
		level = gpiod_get_value_cansleep(chip->pins.tvdet);
		if (level < 0)
			return level;
		if (!i)
			first = level;
		if (level != first)
			return -EAGAIN;
	}

	return first;
}

static void ad723_believe(struct ad723_chip *chip, enum ad723_tv tv)
{
	if (tv == chip->sense.tv)
		return;

	WRITE_ONCE(chip->sense.tv, tv);
	chip->tv_changed(chip->data);
}

/*
 * Takes a reading of TVDET, or the error in its place. A change is believed
 * only on a quiet line, since the chip moves TVDET once a second at most.
 * Returns 0, -EAGAIN if the line is noisy, or the error.
 */
int ad723_sense_update(struct ad723_chip *chip, int tvdet, bool awake)
{
	struct ad723_sense *sense = &chip->sense;
	bool present = sense->tv != AD723_TV_ABSENT;
	int ret = min(tvdet, 0);

	if (!ret && tvdet != present) {
		int steady = ad723_steady_tvdet(chip);

		/* Once CE has fallen the level means nothing, but noise still shows. */
		if (steady < 0)
			ret = steady;
		else if (steady != tvdet && awake)
			ret = -EAGAIN;
	}

	sense->error = ret == -EAGAIN ? -EIO : ret;
	if (!ret) {
		ad723_believe(chip, tvdet ? AD723_TV_PRESENT : AD723_TV_ABSENT);
		sense->failures = 0;
		sense->last_tvdet = tvdet;
		sense->read_at = ktime_get();
	} else if (++sense->failures == AD723_FAILURES_TO_WARN && ret == -ETIME) {
		dev_warn(chip->dev, "the check for a TV keeps failing: %pe\n", ERR_PTR(ret));
	}

	return ret;
}

void ad723_sense_forget(struct ad723_chip *chip)
{
	chip->sense.last_tvdet = -ENODATA;
	chip->sense.failures = 0;
	chip->sense.error = 0;
	ad723_believe(chip, AD723_TV_UNKNOWN);
}

/*
 * Finds out whether this board can time a load check, and whether there is a
 * TV, before DRM first asks. The clock must have been started.
 */
int ad723_sense_first(struct ad723_chip *chip)
{
	enum ad723_fault fault;
	int ret = -ETIME;

	/* Wait longer each time, so that a busy moment at boot does not cost the hotplug. */
	for (unsigned int ms = AD723_CLOCK_START_MS;
	     ret == -ETIME && ms < AD723_PROBE_PATIENCE_MS; ms *= 2) {
		fsleep(ms * USEC_PER_MSEC);
		ret = ad723_load_check(chip, &fault);
	}

	if (ret == -EWOULDBLOCK || ret == -ETIME) {
		dev_warn(chip->dev, "cannot sense a TV, as hsync-gpios %s: always connected\n",
			 ret == -ETIME ? "is too slow" : "can sleep");
		return 0;
	}

	if (ret < 0 && fault != AD723_FAULT_TVDET)
		return dev_err_probe(chip->dev, ret, "cannot borrow the sync pins\n");

	chip->sense.possible = true;
	ad723_sense_update(chip, ret, false);

	return 0;
}

/* The pause holds a storm to 1000 interrupts a second. */
static irqreturn_t ad723_tvdet_irq(int irq, void *work)
{
	disable_irq_nosync(irq);
	mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(AD723_DEBOUNCE_MS));
	fsleep(USEC_PER_MSEC);
	enable_irq(irq);

	return IRQ_HANDLED;
}

/*
 * Returns a disabled interrupt that queues @work, 0 if there is none, or an error.
 * From here on, setting TVDET's direction would end the interrupt on an Allwinner SoC.
 */
int ad723_sense_request_irq(struct ad723_chip *chip, struct delayed_work *work)
{
	int irq = gpiod_to_irq(chip->pins.tvdet);
	int ret = irq;

	if (irq > 0)
		ret = devm_request_threaded_irq(chip->dev, irq, NULL, ad723_tvdet_irq,
						IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING |
						IRQF_ONESHOT | IRQF_NO_AUTOEN,
						dev_name(chip->dev), work);
	if (!ret)
		return irq;
	if (ret == -EPROBE_DEFER)
		return dev_err_probe(chip->dev, ret, "no interrupt for tvdet-gpios\n");

	dev_info(chip->dev, "no interrupt for tvdet-gpios: polling it while on\n");

	return 0;
}
