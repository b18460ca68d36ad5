// SPDX-License-Identifier: GPL-2.0-only
/* What every part of the board uses: its lock, its timer and its failures. */

#include <linux/irqdomain.h>
#include <linux/kernel_stat.h>
#include <linux/of.h>

#include "board.h"

struct atomic_notifier_head vboard_sync_wanted = ATOMIC_NOTIFIER_INIT(vboard_sync_wanted);
EXPORT_SYMBOL_GPL(vboard_sync_wanted);

/* Call this, unlocked, before a change that a rule judges by whether a raster runs. */
void board_refresh_sync(void)
{
	atomic_notifier_call_chain(&vboard_sync_wanted, 0, NULL);
}

/*
 * Brings the chip up to the present. Whatever the caller changes before
 * board_unlock() happens at that one instant.
 */
struct chip *board_lock(struct board *board) __acquires(&board->lock)
{
	u64 now_ns = ktime_get_ns();
	unsigned long flags;

	raw_spin_lock_irqsave(&board->lock, flags);
	board->irq_flags = flags;
	chip_advance(&board->chip, now_ns);
	return &board->chip;
}

/* Latches TVDET's edges. The timer runs only to move that pin or to interrupt. */
static void board_schedule(struct board *board)
{
	struct bank *fast = &board->banks[BANK_FAST], *expander = &board->banks[BANK_EXPANDER];
	struct chip *chip = &board->chip;
	u64 next_ns;

	fast->irq_latched |= !!(chip->tvdet.edges & fast->irq_edges);
	expander->irq_latched |= !!(chip->tvdet.edges & expander->irq_edges);
	chip->tvdet.edges = 0;

	if ((fast->irq_latched && fast->irq_unmasked) ||
	    (expander->irq_latched && expander->irq_unmasked))
		next_ns = min(board->timer_ns, chip->now_ns);
	else
		next_ns = tvdet_next_ns(chip, fast->irq_unmasked || expander->irq_unmasked);

	if (next_ns == board->timer_ns)
		return;

	board->timer_ns = next_ns;
	if (next_ns == NEVER)
		hrtimer_try_to_cancel(&board->timer);
	else
		hrtimer_start(&board->timer, ns_to_ktime(next_ns), HRTIMER_MODE_ABS_HARD);
}

void board_unlock(struct board *board) __releases(&board->lock)
{
	unsigned long flags = board->irq_flags;
	u32 ce_rises = board->chip.ce_rises;

	chip_apply(&board->chip);
	if (board->chip.ce_rises != ce_rises)
		stall_ce_rose(&board->stall);
	board_schedule(board);
	raw_spin_unlock_irqrestore(&board->lock, flags);
}

/*
 * A short cut for the fast GPIOs while they pulse a sync pin in a check, since
 * the time that a write takes blurs a 2.3 us pulse, or delays it if the write
 * makes no edge. False if it does not apply.
 * Starting the timer takes too long as well: tvdet_next_ns() has seen to that.
 */
bool board_pulse(struct board *board, enum pin pin, bool level)
{
	struct bank *fast = &board->banks[BANK_FAST], *expander = &board->banks[BANK_EXPANDER];
	u64 now_ns = ktime_get_ns();
	unsigned long flags;
	bool done;

	raw_spin_lock_irqsave(&board->lock, flags);
	board->chip.drive.cpu_irqs = kstat_cpu_irqs_sum(smp_processor_id());
	done = (fast->output & ~expander->output & BIT(pin)) &&
	       (level == !!(fast->value & BIT(pin)) ||
		chip_pulse(&board->chip, pin, level, now_ns));
	if (done)
		fast->value = (fast->value & ~BIT(pin)) | level << pin;
	raw_spin_unlock_irqrestore(&board->lock, flags);
	return done;
}

/* Under the board's lock: whether an interrupt is to be delivered now. */
static bool bank_take_irq(struct bank *bank)
{
	bool due = bank->irq_latched || (bank->board->chip.tvdet.edges & bank->irq_edges);

	if (!due || !bank->irq_unmasked)
		return false;

	bank->board->chip.tvdet.edges &= ~bank->irq_edges;
	bank->irq_latched = false;
	bank->board->irqs++;
	return true;
}

enum hrtimer_restart board_timer(struct hrtimer *timer)
{
	struct board *board = container_of(timer, struct board, timer);
	struct bank *fast = &board->banks[BANK_FAST], *expander = &board->banks[BANK_EXPANDER];
	bool fast_irq, expander_irq;

	board_lock(board);
	board->timer_ns = NEVER;
	fast_irq = bank_take_irq(fast);
	expander_irq = bank_take_irq(expander);
	board_unlock(board);

	if (fast_irq)
		generic_handle_domain_irq(fast->domain, 0);
	if (expander_irq)
		queue_work(system_highpri_wq, &expander->irq_work);

	return HRTIMER_NORESTART;
}

/* The error for one call to a resource, if it is set to fail in one of the ways @how. */
int board_fails(struct board *board, enum resource_kind kind, enum failure how)
{
	int ret = 0;

	if (!(READ_ONCE(board->fails[kind].how) & how))
		return 0;

	board_lock(board);
	if (board->fails[kind].skip) {
		board->fails[kind].skip--;
	} else if (board->fails[kind].how & how) {
		ret = board->fails[kind].how == FAILURE_DEFER ? -EPROBE_DEFER : -EIO;
		board->failed_calls++;
		if (board->fails[kind].once)
			board->fails[kind].how = FAILURE_OFF;
	}
	board_unlock(board);
	return ret;
}

static void put_node(void *node)
{
	of_node_put(node);
}

/* A child node, held for as long as the device is bound. */
struct device_node *board_child(struct board *board, const char *name)
{
	struct device_node *node = of_get_child_by_name(board->dev->of_node, name);

	if (!node)
		return ERR_PTR(dev_err_probe(board->dev, -EINVAL, "no node \"%s\"\n", name));
	if (devm_add_action_or_reset(board->dev, put_node, node))
		return ERR_PTR(-ENOMEM);
	return node;
}
