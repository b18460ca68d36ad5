// SPDX-License-Identifier: GPL-2.0-only
/* Remarks and failures, on standard error. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "output/json.h"
#include "output/message.h"

bool json_output;

/* File names and arguments are any bytes, and a terminal obeys some. */
void put_escaped(FILE *stream, const char *text)
{
	const unsigned char *at = (const unsigned char *)text;

	for (size_t left = strlen(text), len; left; at += len, left -= len) {
		u32 code;

		len = utf8_get(at, left, &code);
		if (len && !is_control(code)) {
			fwrite(at, 1, len, stream);
		} else {
			fprintf(stream, "\\x%02x", *at);
			len = 1;
		}
	}
}

void note(const char *fmt, ...)
{
	char message[4096];
	va_list args;

	va_start(args, fmt);
	vsnprintf(message, sizeof(message), fmt, args);
	va_end(args);

	fflush(stdout);
	fputs("ad723ctl: ", stderr);
	put_escaped(stderr, message);
	fputc('\n', stderr);
}

/* Says why the command cannot go on, and returns @status. */
int fail(int status, const char *fmt, ...)
{
	char message[1024];
	va_list args;

	va_start(args, fmt);
	vsnprintf(message, sizeof(message), fmt, args);
	va_end(args);

	note("%s", message);
	if (json_output) {
		json_open(NULL, '{');
		json_string("error", message);
		json_close('}');
	}

	return status;
}
