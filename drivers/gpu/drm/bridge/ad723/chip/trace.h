/* SPDX-License-Identifier: GPL-2.0-only */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM ad723

#if !defined(AD723_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define AD723_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

/*
 * One power-down load check, and its longest stretch with interrupts off. The
 * result is TVDET, or negative if discarded.
 */
TRACE_EVENT(ad723_check,
	    TP_PROTO(struct device *dev, u32 full_ns, u32 line_ns, u32 half_ns,
		     u32 irqs_off_ns, int result),
	    TP_ARGS(dev, full_ns, line_ns, half_ns, irqs_off_ns, result),
	    TP_STRUCT__entry(__string(dev, dev_name(dev))
			     __field(u32, full_ns)
			     __field(u32, line_ns)
			     __field(u32, half_ns)
			     __field(u32, irqs_off_ns)
			     __field(int, result)),
	    TP_fast_assign(ad723_assign_str(dev, dev_name(dev));
			   __entry->full_ns = full_ns;
			   __entry->line_ns = line_ns;
			   __entry->half_ns = half_ns;
			   __entry->irqs_off_ns = irqs_off_ns;
			   __entry->result = result;),
	    TP_printk("%s full_ns=%u line_ns=%u half_ns=%u irqs_off_ns=%u result=%d",
		      __get_str(dev), __entry->full_ns, __entry->line_ns,
		      __entry->half_ns, __entry->irqs_off_ns, __entry->result));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
