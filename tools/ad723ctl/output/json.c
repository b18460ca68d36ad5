// SPDX-License-Identifier: GPL-2.0-only
/* A JSON writer. */

#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "output/json.h"

static unsigned int depth;
static bool needs_comma;

/* File names and arguments are any bytes, and JSON must be UTF-8. */
static void put_string(const char *string)
{
	const unsigned char *at = (const unsigned char *)string;
	size_t left = strlen(string);

	putchar('"');
	while (left) {
		u32 code;
		size_t len = utf8_get(at, left, &code);

		if (!len || is_control(code))
			printf("\\u%04x", len ? code : *at);
		else if (code == '"' || code == '\\')
			printf("\\%c", *at);
		else
			fwrite(at, 1, len, stdout);
		at += len ?: 1;
		left -= len ?: 1;
	}
	putchar('"');
}

static void put_key(const char *key)
{
	if (needs_comma)
		fputs(", ", stdout);
	needs_comma = true;
	if (key) {
		put_string(key);
		fputs(": ", stdout);
	}
}

void json_open(const char *key, char bracket)
{
	put_key(key);
	putchar(bracket);
	needs_comma = false;
	depth++;
}

void json_close(char bracket)
{
	putchar(bracket);
	needs_comma = --depth;
	if (!depth)
		putchar('\n');
}

void json_null(const char *key)
{
	put_key(key);
	fputs("null", stdout);
}

void json_string(const char *key, const char *value)
{
	if (!value) {
		json_null(key);
		return;
	}
	put_key(key);
	put_string(value);
}

void json_int(const char *key, long long value)
{
	put_key(key);
	printf("%lld", value);
}

void json_bool(const char *key, bool value)
{
	put_key(key);
	fputs(value ? "true" : "false", stdout);
}
