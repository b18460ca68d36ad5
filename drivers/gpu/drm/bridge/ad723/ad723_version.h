/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_VERSION_H
#define AD723_VERSION_H

/* The release, for the module, ad723ctl and the packages. */
#define AD723_VERSION "0.3"

#endif
