################################################################################
#
# ad723ctl
#
################################################################################

AD723CTL_SITE = $(abspath $(BR2_EXTERNAL_AD723_PATH)/../../..)
AD723CTL_SITE_METHOD = local
AD723CTL_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
AD723CTL_LICENSE = GPL-2.0
AD723CTL_LICENSE_FILES = COPYING
AD723CTL_DEPENDENCIES = host-pkgconf libdrm

AD723CTL_MAKE_OPTS = -C $(@D)/tools/ad723ctl O=$(@D)/build PREFIX=/usr

define AD723CTL_BUILD_CMDS
	$(TARGET_CONFIGURE_OPTS) $(MAKE) $(AD723CTL_MAKE_OPTS)
endef

define AD723CTL_INSTALL_TARGET_CMDS
	$(TARGET_CONFIGURE_OPTS) $(MAKE) $(AD723CTL_MAKE_OPTS) DESTDIR=$(TARGET_DIR) install
endef

$(eval $(generic-package))
