# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# One boot of the board, in the scratch folder $run, as the options in vboard say.
# shellcheck disable=SC2154

# Lines that only a kernel in trouble prints.
splat_pattern='\b(WARNING|BUG|Oops|UBSAN|ODEBUG):|kernel BUG at|cut here|Kernel panic'
splat_pattern+='|Unable to handle kernel|Division by zero in kernel|unreferenced object'
splat_pattern+='|INFO: (task|rcu_|trying to|possible)|turning off the locking|nobody cared'
# And the one that it prints for a program that crashes.
crash_pattern='potentially unexpected fatal signal'

make_device_tree() {
	local dtb=$run/board.dtb

	# Without its header and its parameters, a shipped overlay is source that a board can include.
	cp -r "$top/dt-bindings/overlays" "$run"
	sed -i -E '\,^/(dts-v1|plugin)/;,d; /^#include .*-parameters/d' "$run"/overlays/*.dtso
	# Before Linux 6.5, the device trees were not in a folder for each vendor.
	[[ -d $kernel_source/arch/arm/boot/dts/arm ]] || ln -s "$kernel_source/arch/arm/boot/dts" "$run/overlays/arm"
	arm-linux-gnueabihf-cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$run/overlays" \
		-I "$vboard/boards" -I "$kernel_source/arch/arm/boot/dts" -I "$kernel_source/include" \
		${kernel_tree:+-DKERNEL_TREE} "${dts_defines[@]}" "$board_file" >"$run/board.dts"
	dtc -q -I dts -O dtb -o "$dtb" "$run/board.dts"
	# The timer really runs at 62.5 MHz. Claiming more makes the CPU look faster.
	fdtput -t u "$dtb" /timer clock-frequency $((62500000 * speedup))
	# With a second CPU described but absent, the first cannot interrupt itself.
	((cpus > 1)) || fdtput -r "$dtb" /cpus/cpu@1
	# The same seed every time, so that nothing waits for entropy.
	fdtput -p -t u "$dtb" /chosen rng-seed {1..16}
}

# Everything that differs from run to run travels in the initramfs, or for a kernel that takes
# none, on a disk.
make_initramfs() {
	local stage=$run/stage path setting modules compatible

	# Older kernels have some drivers, but without the board's variant of the controller.
	read -r path compatible <<<"$(fdtget -d '' "$run/board.dtb" /chosen vboard,variant)"
	[[ -z $path ]] || grep -qsF "\"$compatible\"" "$kernel_source/$path" || lacks_driver "for $compatible"
	read -ra modules <<<"$(fdtget -d '' "$run/board.dtb" /chosen vboard,modules)"
	stage_board_modules "$stage" "${modules[@]}"
	cp -r "$vboard"/rootfs/{session,bin,xorg.conf} "$stage/vboard"
	cp "$vboard/rootfs/init" "$stage"
	cp "$sysroot/bin/busybox" "$stage/vboard"
	[[ ! -d $vboard/bin ]] || cp -r "$vboard/bin" "$stage/vboard"
	mkdir "$stage/add"
	for path in "${adds[@]}"; do
		cp -rL "$path" "$stage/add/$(added_name "$path")"
	done
	[[ $command == shell ]] ||
		sed '1s/^\xef\xbb\xbf//; s/\r$//' -- "$script" >"$stage/vboard/script"
	for setting in VBOARD_KERNEL="${kernel%%-*}" VBOARD_BOARD="$(basename "$board_file" .dts)" \
		VBOARD_CPUS="$cpus" VBOARD_SPEEDUP="$speedup" "${environment[@]}"; do
		echo "export '${setting//\'/\'\\\'\'}'"
	done >"$stage/vboard/environment"
	echo "load_modules=$load_modules poweroff=$poweroff board_modules='${modules[*]}'" \
		>"$stage/vboard/options"
	if kernel_has BLK_DEV_INITRD; then
		(cd "$stage" && find . -print0 | cpio --quiet -0 -o -H newc -R 0:0 -C 65536) >"$run/initramfs"
	else
		mke2fs -q -t ext2 -d "$stage" "$run/initramfs" $(($(du -sm "$stage" | cut -f 1) + 8))M >&2
	fi
}

# Sets the array $qemu. The serial ports carry the kernel's console, the
# script's output and its exit status, in that order.
qemu_command() {
	local ram_mb=$memory_mb sleep=off dir=${run//,/,,}
	local line="console=ttyAMA0 panic=-1 oops=panic cma=64M vmalloc=320M"

	# Without norandmaps, QEMU translates each program afresh every time it starts.
	line+=" norandmaps printk.devkmsg=on cryptomgr.notests audit=0"
	line+=" print-fatal-signals=1"
	# /sys/power/pm_test would spin for five seconds.
	line+=" suspend.pm_test_delay=0"
	# Two thirds of the boot of Debian's kernels, and of no use here.
	[[ $kernel != @(stock|old) ]] ||
		line+=" initcall_blacklist=jent_mod_init,init_blk_tracer,load_system_certificate_list"
	qemu=(qemu-system-arm -M 'vexpress-a15,secure=off' -smp "$cpus" -nodefaults -no-reboot
		-display none -nic none -audiodev 'none,id=mute' -global pl041.audiodev=mute
		-rtc clock=vm -kernel "$kernel_boot/uImage" -dtb "$run/board.dtb"
		-chardev "file,id=console,path=$dir/console" -serial chardev:console
		-chardev 'stdio,id=script,signal=off' -serial chardev:script
		-chardev "file,id=status,path=$dir/status" -serial chardev:status
		-drive "if=none,id=out,format=raw,cache=unsafe,file=$dir/out.tar"
		-device 'virtio-blk-device,drive=out,serial=out')
	if [[ $root_image ]]; then
		qemu+=(-drive "if=none,id=root,format=raw,snapshot=on,file=${root_image//,/,,}"
			-device 'virtio-blk-device,drive=root,serial=root')
	else
		ram_mb=$((max_memory_mb + root_mb))
		line+=" mem=${memory_mb}M phram.phram=root,$((0x80000000 + (max_memory_mb << 20))),${root_mb}Mi"
		qemu+=(-M memory-backend=ram -object
			"memory-backend-file,id=ram,size=${ram_mb}M,share=off,mem-path=${root_memory//,/,,}")
	fi
	if kernel_has BLK_DEV_INITRD; then
		qemu+=(-initrd "$run/initramfs")
	else
		# Linux finds the last disk first.
		line+=" root=/dev/vda rw rootwait init=/init"
		qemu+=(-drive "if=none,id=first,format=raw,cache=unsafe,file=$dir/initramfs"
			-device 'virtio-blk-device,drive=first')
	fi
	[[ $command == run ]] || sleep=on
	((cpus > 1)) || qemu+=(-icount "shift=1,sleep=$sleep")
	qemu+=(-m "$ram_mb" -append "$line ${appends[*]}")
}

# Sets $qemu_status.
run_qemu() {
	qemu_status=0
	truncate -s 2G "$run/out.tar"
	if [[ $command == shell ]]; then
		"${qemu[@]}" 2>"$run/qemu.log" || qemu_status=$?
		return
	fi
	# Through a pipe, since QEMU makes its standard output non-blocking.
	mkfifo "$run/output"
	cat "$run/output" &
	timeout --foreground -k 5 "$timeout_s" "${qemu[@]}" >"$run/output" 2>"$run/qemu.log" &
	wait $! || qemu_status=$?
	wait
}

# give_up STATUS MESSAGE
give_up() {
	tail -n 60 "$run/console" >&2
	say "$2"
	exit "$1"
}

# Brings back what the guest left, and exits with the status of the run.
conclude() {
	local status='' splat

	if ((qemu_status != 0 && qemu_status != 124)); then
		cat "$run/qemu.log" >&2
		say "QEMU failed with status $qemu_status"
		exit 125
	fi
	sed -i 's/\r//g' "$run/console" "$run/status"
	[[ -z $console_file ]] || cat "$run/console" >"$console_file"
	# Turning a vexpress off trips lockdep in Linux's own code, after these lines.
	sed -i -E '/(sysrq: Resetting|reboot: Power down)$/q' "$run/console"

	read -r status <"$run/status" || :
	if [[ $status ]]; then
		mkdir -p "$out_dir"
		tar -x -m --no-same-owner -f "$run/out.tar" -C "$out_dir"
	fi

	splat=$(grep -E -m 1 -B 5 -A 120 "$splat_pattern" "$run/console") || :
	((qemu_status == 0)) ||
		give_up 124 "the guest did not finish within $timeout_s s; its console ends as above"
	if [[ $splat ]]; then
		echo "$splat" >&2
		! grep -q 'Kernel panic' "$run/console" || say "$(grep -m 1 -o 'Kernel panic.*' "$run/console")"
		say "the kernel reported the fault above"
		exit 125
	fi
	if grep -A 40 "$crash_pattern" "$run/console" >&2; then
		say "a program crashed on the board:" \
			"$(sed -n "/$crash_pattern/,/Comm:/s/.* Comm: \([^ ]*\).*/\1/p" "$run/console" | xargs)"
		exit 125
	fi
	[[ $status ]] || give_up 125 "the guest stopped before the script ended; its console ends as above"
	exit "$status"
}
