// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power machine, driven only through chip/chip.h. It needs a simulated
 * clock, so unlike the suites in the driver's tests/ it runs only on the host.
 */

#include <kunit/test.h>

#include "chip/chip.h"
#include "board.h"

#define SETTLED_MS	1200	/* after an enable at 59.94 Hz */
#define RANDOM_STEPS	20000

static struct device dev;
static struct ad723_chip *chip;
static unsigned int changes;

static void count_change(void *data)
{
	changes++;
}

static void probe(struct kunit *test)
{
	static const struct ad723_variant variant = { .name = "ad723" };
	static struct ad723_board description = {
		.variant = &variant,
		.standards = BIT(AD723_NUM_STANDARDS) - 1,
		.default_std = &ad723_standards[AD723_NTSC],
	};

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++)
		description.tunings[i] = (struct ad723_tuning){ ad723_standards[i].fsc4_hz, 1 };

	dev.pins = pinctrl_get(&dev);
	chip = devm_ad723_chip_create(&dev, &description, count_change, NULL);
	KUNIT_ASSERT_FALSE(test, IS_ERR(chip));

	/* As the bridge does, which can outlive the unbind */
	ad723_chip_get(chip);
	changes = 0;
	dev.log_lines = 0;
}

static int init(struct kunit *test)
{
	board.has_irq = true;
	board.tv = true;
	probe(test);

	return 0;
}

static void expect_off(struct kunit *test)
{
	KUNIT_EXPECT_FALSE(test, board.ce);
	KUNIT_EXPECT_FALSE(test, board.clock_on);
	KUNIT_EXPECT_FALSE(test, board.rate_held);
	KUNIT_EXPECT_FALSE(test, board.mux_held);
}

/* Whatever state a case ends in, the unbind leaves nothing on or queued. */
static void unbind(struct kunit *test)
{
	kernel_unbind(&dev);
	expect_off(test);
	KUNIT_EXPECT_TRUE(test, kernel_is_idle());
	ad723_chip_put(chip);
}

static void enable(enum ad723_standard_id id)
{
	const struct ad723_standard *std = &ad723_standards[id];

	ad723_chip_set_signal(chip, std, std->family == AD723_525_60 ? 59940 : 50000);
	ad723_chip_enable(chip);
}

static void enable_and_settle(void)
{
	enable(AD723_NTSC);
	kernel_run_ms(SETTLED_MS);
}

static enum ad723_phase phase_after(unsigned int ms)
{
	kernel_run_ms(ms);

	return ad723_chip_status(chip).phase;
}

static bool has_tv_after(unsigned int ms)
{
	kernel_run_ms(ms);

	return ad723_chip_has_tv(chip);
}

static void set_interval(const char *ms)
{
	param_check_interval_ms->set(ms, NULL);
}

static void probe_checks_once_and_sleeps(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, ad723_chip_status(chip).can_sense);
	KUNIT_EXPECT_TRUE(test, has_tv_after(900));
	KUNIT_EXPECT_EQ(test, board.checks, 1);
	expect_off(test);
}

static void standby_checks_within_each_interval(struct kunit *test)
{
	for (unsigned int i = 1; i <= 20; i++) {
		kernel_run_ms(47 * i);
		board_set_tv(!board.tv);
		KUNIT_EXPECT_EQ(test, has_tv_after(1000), board.tv);
		KUNIT_EXPECT_EQ(test, changes, i);
	}

	board.checks = 0;
	kernel_run_ms(100000);
	KUNIT_EXPECT_GE(test, board.checks, 100);
	KUNIT_EXPECT_LE(test, board.checks, 103);
	KUNIT_EXPECT_EQ(test, board.wakes, 0);
}

static void enable_goes_through_each_phase(struct kunit *test)
{
	enable(AD723_NTSC);
	KUNIT_EXPECT_EQ(test, phase_after(4), AD723_CLOCKED);
	KUNIT_EXPECT_FALSE(test, board.ce);
	KUNIT_EXPECT_EQ(test, phase_after(2), AD723_SETTLING);
	KUNIT_EXPECT_TRUE(test, board.ce);

	/* 100 ms and 65 fields from the rise of CE */
	KUNIT_EXPECT_EQ(test, phase_after(1180), AD723_SETTLING);
	KUNIT_EXPECT_EQ(test, phase_after(10), AD723_WATCHING);
	KUNIT_EXPECT_EQ(test, changes, 0);
	KUNIT_EXPECT_TRUE(test, kernel_is_idle());
}

static void settling_is_longer_at_50_hz(struct kunit *test)
{
	enable(AD723_PAL);
	KUNIT_EXPECT_EQ(test, phase_after(1400), AD723_SETTLING);
	KUNIT_EXPECT_EQ(test, phase_after(10), AD723_WATCHING);
}

static void interrupt_reports_an_unplug(struct kunit *test)
{
	enable_and_settle();
	board_set_tv(false);
	KUNIT_EXPECT_FALSE(test, has_tv_after(20));
	KUNIT_EXPECT_EQ(test, changes, 1);
	KUNIT_EXPECT_TRUE(test, board.ce);
}

static void short_bounce_is_ignored(struct kunit *test)
{
	enable_and_settle();
	board_set_tv(false);
	kernel_run_ms(1);
	board_set_tv(true);
	KUNIT_EXPECT_TRUE(test, has_tv_after(2000));
	KUNIT_EXPECT_EQ(test, changes, 0);
}

static void without_an_interrupt_tvdet_is_polled(struct kunit *test)
{
	unbind(test);
	board.has_irq = false;
	probe(test);

	enable_and_settle();
	board_set_tv(false);
	KUNIT_EXPECT_FALSE(test, has_tv_after(1000));
}

static void disable_lingers_and_then_sleeps(struct kunit *test)
{
	enable_and_settle();
	ad723_chip_disable(chip);
	KUNIT_EXPECT_EQ(test, phase_after(70), AD723_LINGERING);
	KUNIT_EXPECT_TRUE(test, board.ce);
	KUNIT_EXPECT_EQ(test, phase_after(30), AD723_ASLEEP);
	expect_off(test);
}

static void new_mode_keeps_the_chip_awake(struct kunit *test)
{
	enable_and_settle();
	ad723_chip_disable(chip);
	kernel_run_ms(20);
	enable(AD723_NTSC_J);
	KUNIT_EXPECT_EQ(test, phase_after(2), AD723_WATCHING);
	KUNIT_EXPECT_EQ(test, board.wakes, 1);
}

static void new_mode_does_not_cut_settling_short(struct kunit *test)
{
	enable(AD723_NTSC);
	kernel_run_ms(600);
	ad723_chip_disable(chip);
	kernel_run_ms(20);
	enable(AD723_NTSC);

	/* 590 ms were left, and the field that was cut short does not count. */
	KUNIT_EXPECT_EQ(test, phase_after(605), AD723_SETTLING);
	KUNIT_EXPECT_EQ(test, phase_after(20), AD723_WATCHING);
	KUNIT_EXPECT_EQ(test, changes, 0);
}

static void rasters_of_an_instant_do_not_keep_it_awake(struct kunit *test)
{
	enable_and_settle();
	ad723_chip_disable(chip);
	for (unsigned int i = 0; i < 3; i++) {
		kernel_run_ms(25);
		enable(AD723_NTSC);
		ad723_chip_disable(chip);
	}

	kernel_run_ms(15);
	KUNIT_EXPECT_FALSE(test, board.ce);
}

static void new_standard_sleeps_before_the_sync_starts(struct kunit *test)
{
	enable_and_settle();
	ad723_chip_disable(chip);
	ad723_chip_set_signal(chip, &ad723_standards[AD723_PAL_N], 50000);
	KUNIT_EXPECT_FALSE(test, board.ce);

	ad723_chip_enable(chip);
	kernel_run_ms(10);
	KUNIT_EXPECT_TRUE(test, board.ce && board.sa && board.stnd);
	KUNIT_EXPECT_EQ(test, board.clock_hz, 14328225);
}

static void claimed_sync_pins_are_left_alone(struct kunit *test)
{
	ad723_chip_claim_sync(chip);
	board_set_tv(false);
	board.accesses = 0;
	KUNIT_EXPECT_TRUE(test, has_tv_after(5000));
	KUNIT_EXPECT_EQ(test, board.accesses, 0);

	ad723_chip_release_sync(chip);
	KUNIT_EXPECT_FALSE(test, has_tv_after(100));
}

static void failed_clock_is_retried_and_logged_once(struct kunit *test)
{
	board.clock_error = -EIO;
	board.clock_starts = 0;
	enable(AD723_NTSC);

	/* At 0, 20, 60, 140, 300, 620 and 1260 ms, and then once a second */
	KUNIT_EXPECT_EQ(test, phase_after(10000), AD723_ASLEEP);
	KUNIT_EXPECT_EQ(test, board.clock_starts, 15);
	KUNIT_EXPECT_EQ(test, dev.log_lines, 1);
	KUNIT_EXPECT_EQ(test, ad723_chip_status(chip).fault, AD723_FAULT_CLOCK);
	KUNIT_EXPECT_EQ(test, ad723_chip_status(chip).error, -EIO);
	expect_off(test);

	board.clock_error = 0;
	KUNIT_EXPECT_EQ(test, phase_after(1010), AD723_SETTLING);
	KUNIT_EXPECT_EQ(test, ad723_chip_status(chip).fault, AD723_FAULT_NONE);
}

static void busy_multiplexer_is_waited_for(struct kunit *test)
{
	board.mux_error = -EBUSY;
	enable_and_settle();
	KUNIT_EXPECT_EQ(test, ad723_chip_status(chip).fault, AD723_FAULT_MULTIPLEXER);
	expect_off(test);

	board.mux_error = 0;
	KUNIT_EXPECT_EQ(test, phase_after(1010), AD723_SETTLING);
}

static void interval_of_0_reports_a_tv_and_stops_checking(struct kunit *test)
{
	board_set_tv(false);
	KUNIT_EXPECT_FALSE(test, has_tv_after(1000));

	set_interval("0");
	KUNIT_EXPECT_TRUE(test, has_tv_after(0));
	KUNIT_EXPECT_TRUE(test, kernel_is_idle());

	set_interval("200");
	KUNIT_EXPECT_FALSE(test, has_tv_after(20));
}

static void system_sleep_leaves_the_hardware_alone(struct kunit *test)
{
	enable_and_settle();
	ad723_chip_halt(chip);
	expect_off(test);

	board.accesses = 0;
	ad723_chip_disable(chip);
	board_set_tv(false);
	kernel_run_ms(5000);
	KUNIT_EXPECT_EQ(test, board.accesses, 0);

	ad723_chip_resume(chip);
	KUNIT_EXPECT_TRUE(test, board.mux_held);
	ad723_chip_resume_done(chip);
	KUNIT_EXPECT_FALSE(test, has_tv_after(20));
	expect_off(test);
}

static void after_the_unbind_calls_do_nothing(struct kunit *test)
{
	enable_and_settle();
	kernel_unbind(&dev);

	board.accesses = 0;
	changes = 0;
	ad723_chip_disable(chip);
	enable(AD723_PAL);
	board_set_tv(false);
	KUNIT_EXPECT_EQ(test, phase_after(5000), AD723_ASLEEP);
	KUNIT_EXPECT_EQ(test, board.accesses, 0);
	KUNIT_EXPECT_EQ(test, changes, 0);
}

static void random_step(struct rnd_state *rnd, bool *on)
{
	u32 bits = prandom_u32_state(rnd) >> 8, choice = bits >> 4;

	switch (bits % 16) {
	case 0 ... 4:
		if (*on)
			ad723_chip_disable(chip);
		else
			enable(choice % AD723_NUM_STANDARDS);
		*on = !*on;
		break;
	case 5:
		board_set_tv(!board.tv);
		break;
	case 6:
		board.clock_error = choice % 4 ? 0 : -EIO;
		break;
	case 7:
		board.mux_error = choice % 4 ? 0 : -EBUSY;
		break;
	case 8:
		set_interval(choice % 4 ? "1000" : "0");
		break;
	case 9:
		ad723_chip_halt(chip);
		ad723_chip_resume(chip);
		ad723_chip_resume_done(chip);
		break;
	default:
		kernel_run_ms(choice % 2048 >> choice / 2048 % 10);
	}
}

/* The board checks every call on the way. Whenever the faults end, the chip must reach its goal. */
static void any_order_of_calls_ends_well(struct kunit *test)
{
	struct rnd_state rnd;
	bool on = false;

	prandom_seed_state(&rnd, 723);

	for (unsigned int i = 1; i <= RANDOM_STEPS; i++) {
		random_step(&rnd, &on);
		if (i % 20)
			continue;

		board.clock_error = 0;
		board.mux_error = 0;
		set_interval("1000");
		KUNIT_ASSERT_EQ_MSG(test, has_tv_after(3000), board.tv, "step %u", i);
		KUNIT_ASSERT_EQ_MSG(test, board.ce, on, "step %u", i);
		KUNIT_ASSERT_EQ_MSG(test, board.mux_held, on, "step %u", i);
	}
}

static struct kunit_case power_cases[] = {
	KUNIT_CASE(probe_checks_once_and_sleeps),
	KUNIT_CASE(standby_checks_within_each_interval),
	KUNIT_CASE(enable_goes_through_each_phase),
	KUNIT_CASE(settling_is_longer_at_50_hz),
	KUNIT_CASE(interrupt_reports_an_unplug),
	KUNIT_CASE(short_bounce_is_ignored),
	KUNIT_CASE(without_an_interrupt_tvdet_is_polled),
	KUNIT_CASE(disable_lingers_and_then_sleeps),
	KUNIT_CASE(new_mode_keeps_the_chip_awake),
	KUNIT_CASE(new_mode_does_not_cut_settling_short),
	KUNIT_CASE(rasters_of_an_instant_do_not_keep_it_awake),
	KUNIT_CASE(new_standard_sleeps_before_the_sync_starts),
	KUNIT_CASE(claimed_sync_pins_are_left_alone),
	KUNIT_CASE(failed_clock_is_retried_and_logged_once),
	KUNIT_CASE(busy_multiplexer_is_waited_for),
	KUNIT_CASE(interval_of_0_reports_a_tv_and_stops_checking),
	KUNIT_CASE(system_sleep_leaves_the_hardware_alone),
	KUNIT_CASE(after_the_unbind_calls_do_nothing),
	KUNIT_CASE(any_order_of_calls_ends_well),
	{ }
};

static struct kunit_suite power_suite = {
	.name = "ad723_power",
	.init = init,
	.exit = unbind,
	.test_cases = power_cases,
};

kunit_test_suite(power_suite);
