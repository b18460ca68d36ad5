/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Found only if the kernel has no header of this name: Linux 6.2 to 6.4, and the
 * early releases of 6.1. It has just the classes that are in use.
 */
#ifndef AD723_CLEANUP_H
#define AD723_CLEANUP_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

#define __free(class)	__attribute__((__cleanup__(__free_##class)))

static inline void __free_kfree(void *variable)
{
	void *pointer = *(void **)variable;

	if (!IS_ERR(pointer))
		kfree(pointer);
}

static inline void __free_put_device(struct device **dev)
{
	put_device(*dev);
}

struct guard_held {
	void *lock;
	unsigned long flags;
};

static inline struct guard_held guard_take_mutex(struct mutex *lock)
{
	mutex_lock(lock);

	return (struct guard_held){ lock };
}

static inline void guard_drop_mutex(struct guard_held *held)
{
	mutex_unlock(held->lock);
}

static inline struct guard_held guard_take_spinlock_irqsave(spinlock_t *lock)
{
	struct guard_held held = { lock };

	spin_lock_irqsave(lock, held.flags);

	return held;
}

static inline void guard_drop_spinlock_irqsave(struct guard_held *held)
{
	spin_unlock_irqrestore(held->lock, held->flags);
}

#define guard_named(class, name) \
	struct guard_held name __attribute__((__cleanup__(guard_drop_##class))) = guard_take_##class

#define guard(class)	guard_named(class, __UNIQUE_ID(guard))

#define scoped_guard(class, lock) \
	for (guard_named(class, __held)(lock), *__once = &__held; __once; __once = NULL)

#endif
