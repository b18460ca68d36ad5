/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FILE_H
#define FILE_H

#include <glob.h>

#include "base/util.h"

__printf(3, 4) int file_read(char *buf, size_t size, const char *path_fmt, ...);
__printf(3, 4) bool file_read_line(char *buf, size_t size, const char *path_fmt, ...);
__printf(2, 3) size_t file_glob(glob_t *paths, const char *pattern_fmt, ...);
__printf(3, 4) bool file_link_name(char *buf, size_t size, const char *path_fmt, ...);

#endif
