// SPDX-License-Identifier: GPL-2.0-only
/* What all taps share: the clock, the timer, the interrupts, the resets and the debugfs files. */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/debugfs.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/math64.h>
#include <linux/of_clk.h>
#include <linux/reset-controller.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>

#include "../crtc/frame_file.h"
#include "tap.h"

#define TAP_PARENTS	3
#define WATCH_US	1000
/* A raster may come back on a clock that is not ours, with CE still high: nothing would tell us. */
#define WATCH_GAP_MS	200

struct tap_parent {
	struct tap_core *core;
	unsigned long retuned_hz;	/* 0 while Linux knows the rate */
};

struct tap_core {
	struct tap tap;
	const struct tap_decoder *decoder;
	struct device_node *chip;
	struct clk_hw clock;
	struct tap_parent parents[TAP_PARENTS];
	u8 parent;
	unsigned long set_hz;		/* the rate that Linux believes the clock to have */
	u32 lowest_hz;
	struct clk *holder;
	bool held;
	struct irq_domain *irqs;
	struct reset_controller_dev resets;
	struct notifier_block sync_wanted;
	struct hrtimer timer;
	spinlock_t lock;	/* tap, the timer, and all below */
	u64 field_ns;
	ktime_t next_field, watch_until;
	unsigned long highest_pixel_hz;
	u32 highest_line_hz;
};

static struct dentry *tap_debugfs_root;

#define to_core(pointer, member) container_of(pointer, struct tap_core, member)

static u64 tap_field_ns(const struct vboard_sync *sync)
{
	u64 lines = sync->vactive + sync->vfront + sync->vsync + sync->vback;

	return mul_u64_u32_div(tap_htotal(sync) * lines, NSEC_PER_SEC, sync->pixel_hz) >>
	       sync->interlaced;
}

static bool tap_sends_sync(const struct tap *tap)
{
	return tap->running && (tap->sync.hsync || tap->sync.vsync);
}

static u32 tap_line_hz(const struct tap *tap)
{
	return tap_sends_sync(tap) ? tap->sync.pixel_hz / tap_htotal(&tap->sync) : 0;
}

/* Tells the chip if the raster has started, stopped or changed. */
static void tap_follow(struct tap_core *core, ktime_t now)
{
	struct tap *tap = &core->tap;
	struct vboard_sync sync = { };
	bool running;

	running = core->decoder->read_sync(tap, &sync) &&
		  sync.pixel_hz && sync.hactive && sync.vactive;
	if (running == tap->running && (!running || !memcmp(&sync, &tap->sync, sizeof(sync))))
		return;

	tap->running = running;
	tap->sync = sync;
	tap->fields = 0;
	core->watch_until = ktime_add_ms(now, WATCH_GAP_MS);
	if (running) {
		core->field_ns = tap_field_ns(&sync) ?: 1;
		core->next_field = ktime_add_ns(now, core->field_ns);
	}
	if (core->chip)
		vboard_chip_set_sync(core->chip, tap_sends_sync(tap) ? &sync : NULL);
}

void tap_look(struct tap *tap)
{
	struct tap_core *core = to_core(tap, tap);
	const struct tap_decoder *decoder = core->decoder;
	ktime_t now, next = KTIME_MAX;
	unsigned int poll_us;
	unsigned long flags;

	spin_lock_irqsave(&core->lock, flags);
	now = ktime_get();
	poll_us = decoder->poll ? decoder->poll(tap) : 0;
	tap_follow(core, now);
	core->highest_line_hz = max(core->highest_line_hz, tap_line_hz(tap));
	if (tap->clock_on)
		core->highest_pixel_hz = max(core->highest_pixel_hz, tap->clock_hz);

	if (tap->running && now >= core->next_field) {
		u64 begun = div64_u64(now - core->next_field, core->field_ns) + 1;

		tap->fields += begun;
		core->next_field += begun * core->field_ns;
		if (decoder->field)
			decoder->field(tap);
	}

	if (tap->running)
		next = core->next_field;
	else if (tap->clock_on || now < core->watch_until)
		next = ktime_add_us(now, WATCH_US);
	if (poll_us)
		next = min(next, ktime_add_us(now, poll_us));
	if (next != KTIME_MAX)
		hrtimer_start(&core->timer, next, HRTIMER_MODE_ABS);
	spin_unlock_irqrestore(&core->lock, flags);
}
EXPORT_SYMBOL_GPL(tap_look);

static enum hrtimer_restart tap_tick(struct hrtimer *timer)
{
	tap_look(&to_core(timer, timer)->tap);
	return HRTIMER_NORESTART;
}

static int tap_sync_wanted(struct notifier_block *block, unsigned long event, void *data)
{
	tap_look(&to_core(block, sync_wanted)->tap);
	return NOTIFY_OK;
}

void tap_interrupt(struct tap *tap, unsigned int line)
{
	generic_handle_domain_irq_safe(to_core(tap, tap)->irqs, line);
}
EXPORT_SYMBOL_GPL(tap_interrupt);

static int tap_irq_map(struct irq_domain *domain, unsigned int irq, irq_hw_number_t line)
{
	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
	return 0;
}

static const struct irq_domain_ops tap_irq_ops = {
	.map = tap_irq_map,
	.xlate = irq_domain_xlate_onecell,
};

/* Some drivers insist on a reset line. They go on to write every register that is decoded. */
static int tap_reset(struct reset_controller_dev *resets, unsigned long line)
{
	return 0;
}

static const struct reset_control_ops tap_reset_ops = {
	.reset = tap_reset,
	.assert = tap_reset,
	.deassert = tap_reset,
};

static void tap_clock_change(struct clk_hw *hw, bool on, unsigned long hz)
{
	struct tap_core *core = to_core(hw, clock);
	unsigned long retuned_hz = core->parents[core->parent].retuned_hz, real_hz = hz;

	/* The divider stays as Linux set it. */
	if (retuned_hz)
		real_hz = div_u64((u64)hz * retuned_hz,
				  clk_hw_get_rate(clk_hw_get_parent_by_index(hw, core->parent)));

	scoped_guard(spinlock_irqsave, &core->lock) {
		core->tap.clock_on = on;
		core->tap.clock_hz = real_hz;
		core->set_hz = hz;
	}
	tap_look(&core->tap);
}

static int tap_clock_prepare(struct clk_hw *hw)
{
	tap_clock_change(hw, true, to_core(hw, clock)->set_hz);
	return 0;
}

static void tap_clock_unprepare(struct clk_hw *hw)
{
	tap_clock_change(hw, false, to_core(hw, clock)->set_hz);
}

static int tap_clock_set_rate(struct clk_hw *hw, unsigned long hz, unsigned long parent_hz)
{
	tap_clock_change(hw, to_core(hw, clock)->tap.clock_on, hz);
	return 0;
}

static unsigned long tap_clock_recalc_rate(struct clk_hw *hw, unsigned long parent_hz)
{
	return to_core(hw, clock)->set_hz;
}

static int tap_clock_determine_rate(struct clk_hw *hw, struct clk_rate_request *request)
{
	struct tap_core *core = to_core(hw, clock);
	unsigned long wanted_hz = max_t(unsigned long, request->rate, core->lowest_hz);

	if (core->decoder->round_rate)
		request->rate = core->decoder->round_rate(&core->tap, wanted_hz);

	for (int i = 0; i < clk_hw_get_num_parents(hw); i++) {
		struct clk_hw *parent = clk_hw_get_parent_by_index(hw, i);
		unsigned long hz = core->decoder->divide(clk_hw_get_rate(parent), wanted_hz);

		if (!i || abs_diff(hz, wanted_hz) < abs_diff(request->rate, wanted_hz)) {
			request->rate = hz;
			request->best_parent_hw = parent;
			request->best_parent_rate = clk_hw_get_rate(parent);
		}
	}
	return 0;
}

static int tap_clock_set_parent(struct clk_hw *hw, u8 parent)
{
	to_core(hw, clock)->parent = parent;
	return 0;
}

static u8 tap_clock_get_parent(struct clk_hw *hw)
{
	return to_core(hw, clock)->parent;
}

static const struct clk_ops tap_clock_ops = {
	.prepare = tap_clock_prepare,
	.unprepare = tap_clock_unprepare,
	.recalc_rate = tap_clock_recalc_rate,
	.determine_rate = tap_clock_determine_rate,
	.set_rate = tap_clock_set_rate,
	.set_parent = tap_clock_set_parent,
	.get_parent = tap_clock_get_parent,
};

static int tap_retune(void *data, u64 hz)
{
	struct tap_parent *parent = data;
	struct tap_core *core = parent->core;

	parent->retuned_hz = hz;
	tap_clock_change(&core->clock, core->tap.clock_on, core->set_hz);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(tap_retune_fops, NULL, tap_retune, "%llu\n");

static int tap_hold(void *data, u64 hz)
{
	struct tap_core *core = data;
	int ret;

	if (core->held)
		clk_rate_exclusive_put(core->holder);

	ret = hz ? clk_set_rate_exclusive(core->holder, hz) : 0;
	core->held = hz && !ret;
	return ret;
}
DEFINE_DEBUGFS_ATTRIBUTE(tap_hold_fops, NULL, tap_hold, "%llu\n");

static int tap_add_clock_files(struct tap_core *core, const char *const *parents, int count)
{
	struct tap *tap = &core->tap;
	char name[32];

	core->holder = devm_clk_hw_get_clk(tap->dev, &core->clock, "holder");
	if (IS_ERR(core->holder))
		return PTR_ERR(core->holder);

	debugfs_create_file_unsafe("held_hz", 0200, tap->debugfs, core, &tap_hold_fops);
	for (int i = 0; i < count; i++) {
		core->parents[i].core = core;
		snprintf(name, sizeof(name), "%s_hz", parents[i]);
		debugfs_create_file_unsafe(name, 0200, tap->debugfs, &core->parents[i],
					   &tap_retune_fops);
	}
	return 0;
}

static int tap_add_clock(struct tap_core *core)
{
	struct device *dev = core->tap.dev;
	const char *parents[TAP_PARENTS];
	struct clk_init_data init = {
		.name = dev_name(dev),
		.ops = &tap_clock_ops,
		.flags = core->decoder->clock_flags,
	};
	int ret;

	if (core->decoder->divide) {
		init.parent_names = parents;
		init.num_parents = of_clk_parent_fill(dev->of_node, parents, TAP_PARENTS);
		if (!init.num_parents)
			return dev_err_probe(dev, -EINVAL, "clocks is missing\n");
	}

	core->clock.init = &init;
	ret = devm_clk_hw_register(dev, &core->clock);
	if (ret || !init.num_parents)
		return ret;

	return tap_add_clock_files(core, parents, init.num_parents);
}

void *tap_fetch(phys_addr_t address, size_t size)
{
	void *memory, *copy;

	memory = memremap(address, size, MEMREMAP_WB | MEMREMAP_WC);
	if (!memory)
		return ERR_PTR(-EFAULT);

	copy = kvmemdup(memory, size, GFP_KERNEL);
	memunmap(memory);
	return copy ?: ERR_PTR(-ENOMEM);
}
EXPORT_SYMBOL_GPL(tap_fetch);

void tap_unpack(u8 *rgb, const u8 *pixel, const struct tap_format *format)
{
	u32 word = 0;

	for (int i = 0; i < format->bytes; i++)
		word |= (u32)pixel[i] << 8 * i;

	for (int i = 0; i < 3; i++) {
		u8 level = word >> format->shift[i] << (8 - format->bits[i]);

		for (int bits = format->bits[i]; bits < 8; bits *= 2)
			level |= level >> bits;
		rgb[i] = level;
	}
}
EXPORT_SYMBOL_GPL(tap_unpack);

int tap_draw_buffer(const struct vboard_sync *sync, u8 *rgb, phys_addr_t address, size_t pitch,
		    const struct tap_format *format)
{
	u8 *buffer;

	if (!format->bytes)
		return -EOPNOTSUPP;

	buffer = tap_fetch(address, (sync->vactive - 1) * pitch + sync->hactive * format->bytes);
	if (IS_ERR(buffer))
		return PTR_ERR(buffer);

	for (u32 y = 0; y < sync->vactive; y++)
		for (u32 x = 0; x < sync->hactive; x++, rgb += 3)
			tap_unpack(rgb, buffer + y * pitch + x * format->bytes, format);

	kvfree(buffer);
	return 0;
}
EXPORT_SYMBOL_GPL(tap_draw_buffer);

static int tap_frame_open(struct inode *inode, struct file *file)
{
	struct tap_core *core = inode->i_private;
	struct vboard_frame *frame;
	struct vboard_sync sync;
	int ret;

	scoped_guard(spinlock_irqsave, &core->lock) {
		if (!core->tap.running)
			return -ENODATA;
		sync = core->tap.sync;
	}

	frame = vboard_frame_alloc(sync.hactive, sync.vactive);
	if (!frame)
		return -ENOMEM;

	ret = core->decoder->draw(&core->tap, &sync, frame->rgb);
	if (ret) {
		kvfree(frame);
		return ret;
	}

	return vboard_frame_attach(file, frame);
}

static const struct file_operations tap_frame_fops = {
	.owner = THIS_MODULE,
	.open = tap_frame_open,
	.read = vboard_frame_read,
	.llseek = default_llseek,
	.release = vboard_frame_release,
};

static int tap_state_show(struct seq_file *m, void *unused)
{
	struct tap_core *core = m->private;
	struct tap *tap = &core->tap;

	tap_look(tap);
	spin_lock_irq(&core->lock);
	seq_printf(m, "active=%d\n", tap->running);
	seq_printf(m, "hactive=%u\n", tap->running ? tap->sync.hactive : 0);
	seq_printf(m, "vactive=%u\n", tap->running ? tap->sync.vactive : 0);
	seq_printf(m, "fields=%u\n", tap->fields);
	seq_printf(m, "highest_pixel_hz=%lu\n", core->highest_pixel_hz);
	seq_printf(m, "highest_line_hz=%u\n", core->highest_line_hz);
	spin_unlock_irq(&core->lock);
	return 0;
}

static ssize_t tap_state_write(struct file *file, const char __user *text, size_t size, loff_t *pos)
{
	struct tap_core *core = file_inode(file)->i_private;

	scoped_guard(spinlock_irqsave, &core->lock) {
		core->highest_pixel_hz = 0;
		core->highest_line_hz = 0;
	}
	tap_look(&core->tap);
	return size;
}
DEFINE_SHOW_STORE_ATTRIBUTE(tap_state);

static void tap_release(void *data)
{
	struct tap_core *core = data;

	debugfs_remove_recursive(core->tap.debugfs);
	atomic_notifier_chain_unregister(&vboard_sync_wanted, &core->sync_wanted);
	hrtimer_cancel(&core->timer);
	if (core->irqs) {
		for (int line = 0; line < TAP_IRQS; line++)
			irq_dispose_mapping(irq_find_mapping(core->irqs, line));
		irq_domain_remove(core->irqs);
	}
	of_node_put(core->chip);
}

int tap_probe(struct platform_device *pdev)
{
	struct resource *window = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	struct device *dev = &pdev->dev;
	struct tap_core *core;
	struct tap *tap;
	u32 hz = 0;
	int ret;

	core = devm_kzalloc(dev, sizeof(*core), GFP_KERNEL);
	if (!core)
		return -ENOMEM;

	core->decoder = of_device_get_match_data(dev);
	tap = &core->tap;
	tap->dev = dev;
	tap->priv = devm_kzalloc(dev, core->decoder->priv_size, GFP_KERNEL);
	if (!tap->priv)
		return -ENOMEM;

	/* The region is the display driver's to request. */
	tap->regs = window ? devm_ioremap(dev, window->start, resource_size(window)) : NULL;
	if (!tap->regs)
		return dev_err_probe(dev, -EINVAL, "reg names no registers\n");

	spin_lock_init(&core->lock);
	hrtimer_setup(&core->timer, tap_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	ret = devm_add_action_or_reset(dev, tap_release, core);
	if (ret)
		return ret;

	core->chip = of_parse_phandle(dev->of_node, "vboard,chip", 0);
	if (!core->chip && !of_property_present(dev->of_node, "label"))
		return dev_err_probe(dev, -EINVAL, "vboard,chip is missing\n");

	tap->debugfs = debugfs_create_dir(vboard_chip_label(core->chip ?: dev->of_node),
					  tap_debugfs_root);

	core->irqs = irq_domain_create_linear(dev_fwnode(dev), TAP_IRQS, &tap_irq_ops, NULL);
	if (!core->irqs)
		return -ENOMEM;

	of_property_read_u32(dev->of_node, "vboard,lowest-hz", &core->lowest_hz);
	of_property_read_u32(dev->of_node, "clock-frequency", &hz);
	tap->clock_hz = hz;
	core->set_hz = hz;
	ret = core->decoder->init ? core->decoder->init(tap) : 0;
	if (ret)
		return ret;

	debugfs_create_file("frame", 0444, tap->debugfs, core, &tap_frame_fops);
	debugfs_create_file("state", 0644, tap->debugfs, core, &tap_state_fops);

	ret = tap_add_clock(core);
	if (ret)
		return ret;

	core->resets.ops = &tap_reset_ops;
	core->resets.of_node = dev->of_node;
	core->resets.nr_resets = TAP_RESETS;
	ret = devm_reset_controller_register(dev, &core->resets);
	if (ret)
		return ret;

	core->sync_wanted.notifier_call = tap_sync_wanted;
	atomic_notifier_chain_register(&vboard_sync_wanted, &core->sync_wanted);
	tap_look(tap);
	return devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, &core->clock);
}
EXPORT_SYMBOL_GPL(tap_probe);

static int __init tap_init(void)
{
	tap_debugfs_root = debugfs_create_dir(VBOARD_DEBUGFS_ROOT, NULL);
	return 0;
}
module_init(tap_init);

static void __exit tap_exit(void)
{
	debugfs_remove_recursive(tap_debugfs_root);
}
module_exit(tap_exit);

MODULE_DESCRIPTION("Virtual board: the wires from a display controller to the chip model");
MODULE_LICENSE("GPL");
