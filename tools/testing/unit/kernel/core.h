/* SPDX-License-Identifier: GPL-2.0-only */
/* Linux's time, work items, locks and devices, for one thread on a simulated clock. */
#ifndef UNIT_CORE_H
#define UNIT_CORE_H

/* What the tests call */
struct device;

void kernel_run_ms(unsigned int ms);
bool kernel_is_idle(void);
void kernel_unbind(struct device *dev);

/* Time. A jiffy is a millisecond. */
typedef s64 ktime_t;

#define KTIME_MAX	LLONG_MAX
#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define USEC_PER_MSEC	1000L

#define ktime_add_ms(time, ms)		((time) + (s64)(ms) * NSEC_PER_MSEC)
#define ktime_before(a, b)		((a) < (b))
#define ktime_us_delta(later, earlier)	(((later) - (earlier)) / NSEC_PER_USEC)
#define ktime_ms_delta(later, earlier)	(((later) - (earlier)) / NSEC_PER_MSEC)
#define msecs_to_jiffies(ms)		(ms)
#define usleep_range(least, most)	fsleep(least)

ktime_t ktime_get(void);
void fsleep(unsigned long us);

/* Lists, counters and memory */
struct list_head {
	struct list_head *next, *prev;
};

#define LIST_HEAD(name)	struct list_head name = { &(name), &(name) }
#define list_for_each_entry(item, head, member)					\
	for (struct list_head *node_ = (head)->next;				\
	     node_ != (head) && ((item) = container_of(node_, typeof(*(item)), member)); \
	     node_ = node_->next)

void list_add(struct list_head *node, struct list_head *head);
void list_del(struct list_head *node);

typedef int atomic_t;

#define atomic_read(counter)	(*(counter))
#define atomic_add(n, counter)	(*(counter) += (n))
#define atomic_inc(counter)	atomic_add(1, counter)
#define atomic_dec(counter)	atomic_add(-1, counter)

struct kref {
	int count;
};

#define kref_init(ref)		((ref)->count = 1)
#define kref_get(ref)		((ref)->count++)
#define kref_put(ref, release)	(--(ref)->count ? (void)0 : release(ref))
#define kzalloc_obj(object)	calloc(1, sizeof(object))
#define kfree			free

/* Work items */
struct work_struct {
	void (*func)(struct work_struct *work);
};

struct delayed_work {
	struct work_struct work;
	struct list_head node;
	ktime_t due;
	bool pending;
};

#define system_freezable_wq		NULL
#define INIT_DELAYED_WORK(dwork, fn)	(*(dwork) = (struct delayed_work){ { fn } })
#define to_delayed_work(item)		container_of(item, struct delayed_work, work)
#define cancel_delayed_work_sync	cancel_delayed_work

void queue_delayed_work(void *queue, struct delayed_work *work, unsigned long delay);
void mod_delayed_work(void *queue, struct delayed_work *work, unsigned long delay);
void cancel_delayed_work(struct delayed_work *work);

/* Locks. With one thread, to wait for a lock is to hang, so that fails the test. */
struct mutex {
	bool held;
};

typedef struct mutex spinlock_t;

#define DEFINE_MUTEX(name)	struct mutex name
#define mutex_init(lock)	((lock)->held = false)
#define spin_lock_init		mutex_init
#define spin_lock_irq		mutex_lock
#define spin_unlock_irq		mutex_unlock
#define local_bh_disable()
#define local_bh_enable()

#define GUARDED(name, lock)	__attribute((cleanup(end_guard))) *name = mutex_lock(lock)
#define guard(kind)		struct kind GUARD
#define GUARD(lock)		GUARDED(guard_, lock)
#define scoped_guard(kind, lock) \
	for (struct kind *once_ = (lock), GUARDED(scope_, once_); once_; once_ = NULL)

struct mutex *mutex_lock(struct mutex *lock);
void mutex_unlock(struct mutex *lock);
void end_guard(struct mutex **lock);
void lockdep_assert_held(const struct mutex *lock);

/* Devices, the log, tracing and module parameters */
struct device {
	struct device_node *of_node;
	struct pinctrl *pins;
	struct devres *devres;
	unsigned int log_lines;
};

#define dev_name(dev)			"encoder"
#define dev_err				dev_info
#define dev_warn			dev_info
#define dev_err_probe(dev, error, ...)	(dev_info(dev, __VA_ARGS__), (error))
#define pr_err(...)			printf("# " __VA_ARGS__)
#define devm_add_action_or_reset	devm_add_action

void dev_info(struct device *dev, const char *fmt, ...);
int devm_add_action(struct device *dev, void (*action)(void *data), void *data);

#define TP_PROTO(...)			(__VA_ARGS__)
#define TRACE_EVENT(name, proto, ...)	static inline void trace_##name proto {}

struct kernel_param;

struct kernel_param_ops {
	int (*set)(const char *text, const struct kernel_param *param);
	int (*get)(char *text, const struct kernel_param *param);
};

extern const struct kernel_param_ops *param_check_interval_ms;

#define param_get_uint				NULL
#define module_param_cb(name, ops, arg, mode)	const struct kernel_param_ops *param_##name = ops

#endif
