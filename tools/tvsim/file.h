/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_FILE_H
#define TVSIM_FILE_H

#include <stdio.h>

FILE *file_open(const char *path);
void file_save(const char *path, const void *data, size_t size);

#endif
