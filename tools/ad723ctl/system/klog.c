// SPDX-License-Identifier: GPL-2.0-only
/* What the kernel has logged about a device. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/util.h"
#include "system/klog.h"

/* What follows @word and then @end at the start of @text, or NULL. */
static const char *after(const char *text, const char *word, const char *end)
{
	size_t length = strlen(word);

	if (!text || strncmp(text, word, length) || strncmp(text + length, end, strlen(end)))
		return NULL;

	return text + length + strlen(end);
}

/*
 * A record is "PRIORITY,...;DRIVER DEVICE: TEXT\n", and then perhaps more lines.
 * Older kernels write "DRIVER: probe of DEVICE failed with error N" instead.
 */
static void keep(struct klog *log, char *record, const char *device)
{
	const char *text;

	record[strcspn(record, "\n")] = '\0';
	strsep(&record, ";");
	strsep(&record, " ");
	text = after(record, device, ": ");
	if (!text && after(after(record, "probe of", " "), device, " failed"))
		text = record;
	if (!text)
		return;

	if (log->count == KLOG_LINES)
		memmove(log->lines, log->lines + 1, --log->count * KLOG_LINE_SIZE);
	log->lines[log->count][0] = '\0';
	append(log->lines[log->count++], KLOG_LINE_SIZE, "%s", text);
}

/* Returns 0 or an errno. */
int klog_read(struct klog *log, const char *device)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[8192];
	ssize_t len;

	log->count = 0;
	if (fd < 0)
		return errno;

	/* As dmesg does, start after the last clearing. EPIPE means that some were overwritten. */
	lseek(fd, 0, SEEK_DATA);
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		record[len > 0 ? len : 0] = '\0';
		keep(log, record, device);
	}
	close(fd);

	return 0;
}

/* The last line that holds @words, or NULL. */
const char *klog_last(const struct klog *log, const char *words)
{
	for (size_t i = log->count; i--;)
		if (strstr(log->lines[i], words))
			return log->lines[i];

	return NULL;
}
