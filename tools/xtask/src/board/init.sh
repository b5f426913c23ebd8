#!/busybox sh
# shellcheck shell=dash
# The guest's first process: makes the host's files its root, without Mesa's OpenGL, and runs session.sh there.
set -e
/busybox mkdir /bin /host
/busybox --install -s /bin
export PATH=/bin

while read -r module; do insmod "/$module"; done </modules
mount -t 9p -o ro,trans=virtio,version=9p2000.L,cache=loose,msize=512000 host /host
mount -t proc proc /host/proc
mount -t sysfs sys /host/sys
mount -t devtmpfs dev /host/dev
mount -t tmpfs -o mode=700 run /host/run
mkdir /host/dev/shm /host/run/tmp

mesa=/host/usr/lib/x86_64-linux-gnu
for file in "$mesa"/dri/* "$mesa"/libEGL_mesa.so.0.* "$mesa"/libGLX_mesa.so.0.*; do
    if [ -f "$file" ]; then mount --bind /host/dev/null "$file"; fi
done

cp /session.sh /host/run
chroot /host /bin/sh /run/session.sh || true
poweroff -f
