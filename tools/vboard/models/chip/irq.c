// SPDX-License-Identifier: GPL-2.0-only
/* TVDET's interrupt. An edge is latched while masked, and delivered on unmasking. */

#include <linux/delay.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>

#include "board.h"

static void set_unmasked(struct irq_data *data, bool unmasked)
{
	struct bank *bank = irq_data_get_irq_chip_data(data);

	board_lock(bank->board);
	bank->irq_unmasked = unmasked;
	board_unlock(bank->board);
}

static void bank_irq_mask(struct irq_data *data)
{
	set_unmasked(data, false);
}

static void bank_irq_unmask(struct irq_data *data)
{
	set_unmasked(data, true);
}

/* board_timer() has cleared the latch already. */
static void bank_irq_ack(struct irq_data *data)
{
}

static int bank_irq_retrigger(struct irq_data *data)
{
	struct bank *bank = irq_data_get_irq_chip_data(data);

	board_lock(bank->board);
	bank->irq_latched = true;
	board_unlock(bank->board);
	return 1;
}

static void set_edges(struct bank *bank, u32 edges)
{
	board_lock(bank->board);
	bank->board->chip.tvdet.edges &= bank->irq_edges | ~edges;
	bank->irq_edges = edges;
	bank->irq_latched = false;
	board_unlock(bank->board);
}

static int bank_irq_set_type(struct irq_data *data, unsigned int type)
{
	if (type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;

	set_edges(irq_data_get_irq_chip_data(data),
		  (type & IRQ_TYPE_EDGE_RISING ? EDGE_RISING : 0) |
		  (type & IRQ_TYPE_EDGE_FALLING ? EDGE_FALLING : 0));
	return 0;
}

static int bank_irq_request(struct irq_data *data)
{
	struct bank *bank = irq_data_get_irq_chip_data(data);

	return board_fails(bank->board, FAIL_IRQ, FAILURE_ERROR);
}

static void bank_irq_release(struct irq_data *data)
{
	set_edges(irq_data_get_irq_chip_data(data), 0);
}

static const struct irq_chip bank_irq_chip = {
	.name = "vboard",
	.irq_ack = bank_irq_ack,
	.irq_mask = bank_irq_mask,
	.irq_unmask = bank_irq_unmask,
	.irq_retrigger = bank_irq_retrigger,
	.irq_set_type = bank_irq_set_type,
	.irq_request_resources = bank_irq_request,
	.irq_release_resources = bank_irq_release,
	.flags = IRQCHIP_SKIP_SET_WAKE,
};

static void bank_irq_thread(struct work_struct *work)
{
	struct bank *bank = container_of(work, struct bank, irq_work);

	/* An expander must be asked which of its lines it was. */
	usleep_range(EXPANDER_ACCESS_US, EXPANDER_ACCESS_US + 10);
	handle_nested_irq(bank->irq);
}

int bank_to_irq(struct gpio_chip *gpio, unsigned int line)
{
	struct bank *bank = container_of(gpio, struct bank, gpio);

	if (line != PIN_TVDET)
		return -ENXIO;

	return board_fails(bank->board, FAIL_IRQ, FAILURE_DEFER) ?: bank->irq;
}

static int bank_irq_map(struct irq_domain *domain, unsigned int irq, irq_hw_number_t hwirq)
{
	struct bank *bank = domain->host_data;

	irq_set_chip_data(irq, bank);
	irq_set_chip_and_handler(irq, &bank_irq_chip, handle_edge_irq);
	irq_set_nested_thread(irq, bank->gpio.can_sleep);
	irq_set_noprobe(irq);
	return 0;
}

static const struct irq_domain_ops bank_domain_ops = {
	.map = bank_irq_map,
};

static void bank_remove_irq(void *data)
{
	struct bank *bank = data;

	cancel_work_sync(&bank->irq_work);
	irq_dispose_mapping(bank->irq);
	irq_domain_remove(bank->domain);
}

int bank_add_irq(struct bank *bank)
{
	INIT_WORK(&bank->irq_work, bank_irq_thread);
	bank->domain = irq_domain_create_linear(bank->gpio.fwnode, 1, &bank_domain_ops, bank);
	if (!bank->domain)
		return -ENOMEM;

	bank->irq = irq_create_mapping(bank->domain, 0);
	return devm_add_action_or_reset(bank->board->dev, bank_remove_irq, bank) ?:
	       bank->irq ? 0 : -ENOMEM;
}
