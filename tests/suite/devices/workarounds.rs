//! Each driver's workarounds begin and end at the right version, and change what the driver is sent.

use ash::vk::DriverId;
use glesvk_tests::probe::count;
use glesvk_tests::*;

use super::posing_as;

/// Without these, pipelines are made from libraries and have dynamic strides.
const LESS_DYNAMIC: &str = DEVICES[1];

fn pose(driver: DriverId, [major, minor, patch]: [u32; 3]) -> String {
    let version =
        if driver == DriverId::NVIDIA_PROPRIETARY { major << 22 } else { (major << 22) | (minor << 12) | patch };
    format!("driver={} version={version}", driver.as_raw())
}

fn mali(release: u32, patch: u32) -> String {
    pose(DriverId::ARM_PROPRIETARY, [release, patch, 0])
}

fn adreno(minor: u32, patch: u32) -> String {
    pose(DriverId::QUALCOMM_PROPRIETARY, [512, minor, patch])
}

/// Uses culling, stencil, a polygon offset and a clear inside a pass, and checks the picture.
fn draw_scene() {
    clear(RED);
    use_color(BLUE);
    glEnable(gl::CULL_FACE);
    glEnable(gl::POLYGON_OFFSET_FILL);
    glPolygonOffset(0.0, 1.0);
    glEnable(gl::STENCIL_TEST);
    glStencilFunc(gl::ALWAYS, 3, !0);
    glStencilOp(gl::KEEP, gl::KEEP, gl::REPLACE);
    draw_quad();
    glDisable(gl::POLYGON_OFFSET_FILL);
    scissored([0, 0, SIZE / 2, SIZE], || clear(YELLOW));
    paint_where_stencil(3, GREEN);
    assert_rect(0, 0, SIZE / 2, SIZE, YELLOW);
    assert_rect(SIZE / 2, 0, SIZE / 2, SIZE, GREEN);
}

/// The scene makes `event` happen on the `with` driver, and not on the `without` one.
fn assert_differ(event: &str, disabled: &str, with: &str, without: &str) {
    for (pose, is_expected) in [(with, true), (without, false)] {
        posing_as(pose).env("GLESVK_DISABLE", disabled).run(|| {
            draw_scene();
            assert_eq!(count(event) > 0, is_expected, "{event} as {pose}");
        });
    }
}

#[test]
fn old_malis_get_less_dynamic_state() {
    assert_differ("dynamic depth", "", &mali(44, 1), &mali(44, 0));
    assert_differ("dynamic depth", "", &mali(50, 0), &format!("{} job-manager", mali(50, 0)));
    assert_differ("dynamic strides", LESS_DYNAMIC, &mali(48, 0), &mali(47, 0));
    assert_differ("dynamic cull", "", &mali(52, 0), &mali(51, 0));
}

#[test]
fn old_malis_get_a_static_stencil_mask() {
    assert_differ("stencil mask", "", &mali(42, 0), &mali(43, 0));
}

#[test]
fn adreno_gets_no_dynamic_vertex_input_and_old_ones_clear_by_drawing() {
    assert_differ("dynamic vertex input", "", &mali(52, 0), &adreno(776, 0));
    assert_differ("vkCmdClearAttachments", "", &adreno(762, 12), &adreno(762, 11));
}

#[test]
fn powervr_gets_no_dynamic_topology() {
    assert_differ("dynamic topology", "", &adreno(800, 0), &pose(DriverId::IMAGINATION_PROPRIETARY, [1, 0, 0]));
}

#[test]
fn pipeline_libraries_are_left_alone_where_they_are_slow_or_broken() {
    let nvidia = |major| pose(DriverId::NVIDIA_PROPRIETARY, [major, 0, 0]);
    assert_differ("library", LESS_DYNAMIC, &nvidia(531), &nvidia(530));
    assert_differ("library", LESS_DYNAMIC, &adreno(800, 0), &mali(52, 0));
}

#[test]
fn depth_bias_is_scaled_to_what_the_makers_gl_gives() {
    for (driver, units) in [(DriverId::MESA_RADV, 2), (DriverId::MESA_TURNIP, 1)] {
        posing_as(&pose(driver, [25, 0, 0])).run(|| {
            draw_scene();
            assert_eq!(count("depth bias units"), units);
        });
    }
}

#[test]
fn adreno_540_has_small_uniform_blocks() {
    posing_as(&format!("{} device={}", adreno(415, 0), 0x0504_0001)).run(|| {
        assert_eq!(get_integer(gl::MAX_UNIFORM_BLOCK_SIZE), 16384);
    });
}
