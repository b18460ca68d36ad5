// SPDX-License-Identifier: GPL-2.0-only
/* TVDET's interrupt, which is enabled only in the phase WATCHING. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>

#include "ad723.h"

#define AD723_DEBOUNCE_MS	4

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
 * Returns an interrupt that queues @work, 0 if there is none, or an error.
 * From here on, setting TVDET's direction would end it on an Allwinner SoC.
 */
int ad723_irq_request(struct ad723 *ad, struct delayed_work *work)
{
	int irq = gpiod_to_irq(ad->board.tvdet);
	int ret = irq;

	if (irq > 0)
		ret = devm_request_threaded_irq(ad->dev, irq, NULL, ad723_tvdet_irq,
						IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING |
						IRQF_ONESHOT | IRQF_NO_AUTOEN,
						dev_name(ad->dev), work);
	if (!ret)
		return irq;
	if (ret == -EPROBE_DEFER)
		return dev_err_probe(ad->dev, ret, "no interrupt for tvdet-gpios\n");

	dev_info(ad->dev, "no interrupt for tvdet-gpios: polling it while on\n");

	return 0;
}
