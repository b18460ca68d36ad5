################################################################################
#
# ad723
#
################################################################################

AD723_SITE = $(abspath $(BR2_EXTERNAL_AD723_PATH)/../../..)
AD723_SITE_METHOD = local
AD723_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
AD723_LICENSE = GPL-2.0
AD723_LICENSE_FILES = COPYING
AD723_MODULE_SUBDIRS = drivers/gpu/drm/bridge/ad723
AD723_MODULE_MAKE_OPTS = CONFIG_DRM_AD723=m

# The display controller's driver selects DRM_KMS_HELPER.
define AD723_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_COMMON_CLK)
	$(call KCONFIG_ENABLE_OPT,CONFIG_DRM)
	$(call KCONFIG_ENABLE_OPT,CONFIG_GPIOLIB)
	$(call KCONFIG_ENABLE_OPT,CONFIG_OF)
endef

ifeq ($(BR2_PACKAGE_AD723_OVERLAYS),y)
AD723_DEPENDENCIES += host-dtc
AD723_INSTALL_IMAGES = YES

define AD723_BUILD_CMDS
	$(HOST_MAKE_ENV) $(MAKE) -C $(@D)/dt-bindings/overlays \
		CPP="$(HOSTCPP)" DTC=$(HOST_DIR)/bin/dtc \
		STANDARD=$(BR2_PACKAGE_AD723_STANDARD) \
		CONNECTOR=$(BR2_PACKAGE_AD723_CONNECTOR)
endef

define AD723_INSTALL_IMAGES_CMDS
	$(INSTALL) -D -m 0644 -t $(BINARIES_DIR)/ad723 $(@D)/build/overlays/*.dtbo
endef

ifeq ($(BR2_PACKAGE_RPI_FIRMWARE_INSTALL_DTB_OVERLAYS),y)
define AD723_INSTALL_RPI_OVERLAYS
	$(INSTALL) -D -m 0644 -t $(BINARIES_DIR)/rpi-firmware/overlays \
		$(@D)/build/overlays/ad723-rpi*.dtbo
endef
AD723_POST_INSTALL_IMAGES_HOOKS += AD723_INSTALL_RPI_OVERLAYS
endif
endif

$(eval $(kernel-module))
$(eval $(generic-package))
