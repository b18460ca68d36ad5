/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef JSON_H
#define JSON_H

#include <stdbool.h>

/* One value a line on standard output. @key is NULL at the top and inside an array. */
void json_open(const char *key, char bracket);
void json_close(char bracket);
void json_string(const char *key, const char *value);
void json_int(const char *key, long long value);
void json_bool(const char *key, bool value);
void json_null(const char *key);

#endif
