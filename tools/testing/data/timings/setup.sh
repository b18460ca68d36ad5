#!/bin/sh
file=/boot/firmware/cmdline.txt
case $1 in
800x600 | 1024x768)
	exit
	;;
1280x720)
	sed -i 's/ video=Composite-1:[^ ]*//' $file
	;;
esac
cat >sizes <<END
640x480
END
grep -q 'video=Composite-1:' $file || sed -i 's/rootwait/& video=Composite-1:720x576@50i,tv_mode=PAL/g' $file
sed -i "s/video=[^ ]*/video=Composite-1:NTSC/" $file
echo "video=Composite-1:${2}e" "video=Composite-1:720x480,tv_mode=""$3" video=Composite-1:"$4"
printf 'video=Composite-1:%s\n' "$2"
