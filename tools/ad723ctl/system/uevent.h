/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UEVENT_H
#define UEVENT_H

int uevent_listen(void);
void uevent_discard(int fd);

#endif
