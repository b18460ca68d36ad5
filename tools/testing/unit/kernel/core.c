// SPDX-License-Identifier: GPL-2.0-only
/* Linux's time, work items, locks and devices, for one thread on a simulated clock. */

#include <kunit/test.h>

#define CLOCK_READ_NS	100

struct devres {
	void (*action)(void *data);
	void *data;
	struct devres *earlier;
};

static ktime_t now;
static LIST_HEAD(queued);

/* Reading the clock takes time, so that a busy wait ends. */
ktime_t ktime_get(void)
{
	return now += CLOCK_READ_NS;
}

void fsleep(unsigned long us)
{
	now += us * NSEC_PER_USEC;
}

void list_add(struct list_head *node, struct list_head *head)
{
	*node = (struct list_head){ head->next, head };
	head->next->prev = node;
	head->next = node;
}

void list_del(struct list_head *node)
{
	node->prev->next = node->next;
	node->next->prev = node->prev;
}

void queue_delayed_work(void *queue, struct delayed_work *work, unsigned long delay)
{
	if (work->pending)
		return;

	work->pending = true;
	work->due = ktime_add_ms(now, delay);
	list_add(&work->node, &queued);
}

void cancel_delayed_work(struct delayed_work *work)
{
	if (work->pending)
		list_del(&work->node);
	work->pending = false;
}

void mod_delayed_work(void *queue, struct delayed_work *work, unsigned long delay)
{
	cancel_delayed_work(work);
	queue_delayed_work(queue, work, delay);
}

/* The work that is due first, unless that is after @end. */
static struct delayed_work *next_work(ktime_t end)
{
	struct delayed_work *work, *first = NULL;

	list_for_each_entry(work, &queued, node)
		if (work->due <= (first ? first->due : end))
			first = work;

	return first;
}

/* Lets time pass, and runs each work item when it is due. */
void kernel_run_ms(unsigned int ms)
{
	ktime_t end = ktime_add_ms(now, ms);
	struct delayed_work *work;

	while ((work = next_work(end))) {
		now = max(now, work->due);
		cancel_delayed_work(work);
		work->work.func(&work->work);
	}

	now = max(now, end);
}

bool kernel_is_idle(void)
{
	return !next_work(KTIME_MAX);
}

struct mutex *mutex_lock(struct mutex *lock)
{
	KUNIT_ASSERT_FALSE(NULL, lock->held);
	lock->held = true;

	return lock;
}

void mutex_unlock(struct mutex *lock)
{
	lockdep_assert_held(lock);
	lock->held = false;
}

void end_guard(struct mutex **lock)
{
	mutex_unlock(*lock);
}

void lockdep_assert_held(const struct mutex *lock)
{
	KUNIT_ASSERT_TRUE(NULL, lock->held);
}

void dev_info(struct device *dev, const char *fmt, ...)
{
	dev->log_lines++;
}

int devm_add_action(struct device *dev, void (*action)(void *data), void *data)
{
	struct devres *entry = malloc(sizeof(*entry));

	KUNIT_ASSERT_NOT_NULL(NULL, entry);
	*entry = (struct devres){ action, data, dev->devres };
	dev->devres = entry;

	return 0;
}

void kernel_unbind(struct device *dev)
{
	while (dev->devres) {
		struct devres *entry = dev->devres;

		dev->devres = entry->earlier;
		entry->action(entry->data);
		free(entry);
	}
}
