# shellcheck shell=sh
# What the guest runs. The host puts PARTS and the paths before this, and acts on the lines that start with an at sign.
: "${PARTS:?}" "${LIBRARIES:?}" "${LAVAPIPE:?}" "${TOOLS:?}"
export PATH=/usr/bin:/bin HOME=/run XDG_RUNTIME_DIR=/run TMPDIR=/run/tmp
export LD_LIBRARY_PATH="$LIBRARIES" GBM_BACKENDS_PATH="$LIBRARIES/gbm" GBM_BACKEND=glesvk
export VK_ICD_FILENAMES="$LAVAPIPE" NODEVICE_SELECT=1 GALLIVM_PERF=nopt
PATIENCE=120

# The host sends a line once it has the picture.
capture() {
    echo "@screen $1"
    read -r _
}

# wait_until WHAT COMMAND...
wait_until() {
    what=$1
    shift
    for _ in $(seq $PATIENCE); do
        if "$@"; then return; fi
        sleep 1
    done
    echo "@fail $what"
    cut -c1-160 /run/*.log
    echo "@done early"
    exit 1
}

# check_libraries NAME PROCESS
check_libraries() {
    grep -q "$LIBRARIES/libGLESv2" "/proc/$2/maps" || echo "@fail $1 is not running on glesvk"
    if grep -E '_dri\.so|libEGL_mesa|libgallium' "/proc/$2/maps"; then echo "@fail $1 has loaded Mesa's OpenGL"; fi
}

# Until the display has been given a new buffer this many times.
wait_for_flips() {
    for _ in $(seq "$1"); do
        shown=$(shown_buffer)
        wait_until "the display gets no new frame" shows_other_than "$shown"
    done
}

shown_buffer() {
    grep -m1 'fb=' /sys/kernel/debug/dri/0/state
}

shows_other_than() {
    [ "$(shown_buffer)" != "$1" ]
}

run_kmscube() {
    # It ends when its input has anything to read.
    mkfifo /run/input
    "$TOOLS/usr/bin/kmscube" --atomic <>/run/input >/run/kmscube.log 2>&1 &
    kmscube=$!
    wait_for_flips 3
    capture kmscube
    wait_for_flips 3
    capture kmscube-later
    check_libraries kmscube $kmscube
    kill $kmscube
    wait $kmscube
    cut -c1-120 /run/kmscube.log
}

# show_client SCREEN COMMAND...
show_client() {
    screen=$1
    shift
    WAYLAND_DISPLAY=board "$@" &
    client=$!
    wait_for_flips 6
    capture "$screen"
    check_libraries "$1" $client
    kill $client
    wait $client
}

run_weston() {
    printf '[shell]\npanel-position=none\nstartup-animation=none\nlocking=false\n[input-method]\npath=\n' >/run/weston.ini
    shown=$(shown_buffer)
    weston --backend=drm-backend.so --tty=1 --continue-without-input --idle-time=0 --socket=board \
        --config=/run/weston.ini --log=/run/weston.log </dev/null &
    weston=$!
    wait_until "Weston shows nothing" shows_other_than "$shown"
    sleep 20
    capture weston-empty
    show_client weston-egl weston-simple-egl
    # It needs a handle, which the virtual display gives only for its own buffers, and so not on its render node.
    show_client weston-dma-buf weston-simple-dmabuf-egl --drm-render-node=/dev/dri/card0
    check_libraries Weston $weston
    kill $weston
    wait $weston
    cut -c1-160 /run/weston.log
}

run_tests() {
    # Lavapipe 25.0 gives a modifier's features in the first version of the list only. The layer reads the second.
    filter=VUID-vkCmdDraw-magFilter-04553:VUID-vkCmdDispatch-magFilter-04553:VUID-vkCmdCopyImage-dstImage-01996
    export VK_LAYER_MESSAGE_ID_FILTER=$filter:VUID-vkCmdCopyBufferToImage-dstImage-01997:VUID-vkCmdCopyImageToBuffer-srcImage-01998
    "${SUITE:?}" --include-ignored --test-threads=1 egl::board:: egl::yuv::nv12_ </dev/null || echo "@fail a test fails"
}

mount -t debugfs debug /sys/kernel/debug
for part in $PARTS; do
    echo "Running $part at $(cut -d' ' -f1 /proc/uptime) s"
    "run_$part"
done
echo "@done at $(cut -d' ' -f1 /proc/uptime) s"
