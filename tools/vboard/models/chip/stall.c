// SPDX-License-Identifier: GPL-2.0-only
/* Some other device's interrupt, whose handler keeps the CPU. */

#include <linux/minmax.h>

#include "board.h"

/* Under the board's lock */
static void stall_after(struct stall *stall, u32 ns)
{
	hrtimer_start(&stall->timer, ns_to_ktime(ns), HRTIMER_MODE_REL_HARD);
}

static enum hrtimer_restart stall_handler(struct hrtimer *timer)
{
	struct stall *stall = container_of(timer, struct stall, timer);
	struct board *board = container_of(stall, struct board, stall);
	u64 now_ns = ktime_get_ns();

	raw_spin_lock(&board->lock);
	stall->late_ns = max(stall->late_ns, now_ns - hrtimer_get_expires(timer));
	while (ktime_get_ns() < now_ns + stall->busy_ns)
		cpu_relax();

	if (stall->gap_ns)
		stall_after(stall, prandom_u32_state(&stall->random) % (2 * stall->gap_ns));
	raw_spin_unlock(&board->lock);

	return HRTIMER_NORESTART;
}

/* Under the board's lock, as is the next. One interrupt, @at_ns after each rise of CE. */
void stall_at(struct stall *stall, u32 at_ns, u32 busy_ns)
{
	stall->at_ns = at_ns;
	stall->gap_ns = 0;
	stall->busy_ns = busy_ns;
}

/* Interrupts at random, with @gap_ns between them on average. */
void stall_often(struct stall *stall, u32 gap_ns, u32 busy_ns)
{
	stall->at_ns = 0;
	stall->gap_ns = gap_ns;
	stall->busy_ns = busy_ns;
	if (gap_ns)
		stall_after(stall, gap_ns);
}

void stall_ce_rose(struct stall *stall)
{
	if (stall->at_ns)
		stall_after(stall, stall->at_ns);
}

static void stall_cancel(void *timer)
{
	hrtimer_cancel(timer);
}

int board_add_stall(struct board *board)
{
	struct stall *stall = &board->stall;

	prandom_seed_state(&stall->random, 723);
	hrtimer_setup(&stall->timer, stall_handler, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);

	return devm_add_action(board->dev, stall_cancel, &stall->timer);
}
