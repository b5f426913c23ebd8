//! The commands that take their numbers in another type, or in an array.

use glesvk_gles::{FromGl, GlResult};
use glesvk_gles1::{Context, Matrix, from_fixed};

use crate::pointers::{array, write_all};

macro_rules! fixed_point_shims {
    ($($name:ident = $($path:ident).+($($number:ident),+);)+) => {$(
        pub fn $name(cx: &mut Context, $($number: i32),+) -> GlResult {
            cx.$($path).+($(from_fixed($number)),+)
        }
    )+};
}

fixed_point_shims! {
    clear_colorx = core.clear_color(red, green, blue, alpha);
    clear_depthx = core.clear_depthf(depth);
    color_4x = color_4f(red, green, blue, alpha);
    depth_rangex = core.depth_rangef(near, far);
    draw_texx = draw_texf(x, y, z, width, height);
    frustumx = frustumf(left, right, bottom, top, near, far);
    line_widthx = line_width(width);
    normal_3x = normal_3f(x, y, z);
    orthox = orthof(left, right, bottom, top, near, far);
    point_sizex = point_size(size);
    polygon_offsetx = core.polygon_offset(factor, units);
    rotatex = rotatef(degrees, x, y, z);
    scalex = scalef(x, y, z);
    translatex = translatef(x, y, z);
}

pub fn alpha_funcx(cx: &mut Context, func: u32, reference: i32) -> GlResult {
    cx.alpha_func(FromGl::from_gl(func, "func")?, from_fixed(reference))
}

pub fn multi_tex_coord_4x(cx: &mut Context, texture: u32, s: i32, t: i32, r: i32, q: i32) -> GlResult {
    cx.multi_tex_coord_4f(texture, from_fixed(s), from_fixed(t), from_fixed(r), from_fixed(q))
}

pub fn sample_coveragex(cx: &mut Context, value: i32, invert: u8) -> GlResult {
    cx.core.sample_coverage(from_fixed(value), invert != 0)
}

macro_rules! matrix_shims {
    ($($name:ident = $method:ident($type:ty, $convert:expr);)+) => {$(
        #[inline]
        pub unsafe fn $name(cx: &mut Context, m: *const $type) -> GlResult {
            // SAFETY: the program passes sixteen values.
            let elements: [$type; 16] = unsafe { array(m, "m") }?;
            cx.$method(&Matrix::from_cols_array(&elements.map($convert)))
        }
    )+};
}

matrix_shims! {
    load_matrixf = load_matrix(f32, f32::from);
    load_matrixx = load_matrix(i32, from_fixed);
    mult_matrixf = mult_matrix(f32, f32::from);
    mult_matrixx = mult_matrix(i32, from_fixed);
}

/// Each element as a fixed-point number from 1 to 2, and a power of two. The result has a bit for each that is no number.
pub unsafe fn query_matrixx(cx: &mut Context, mantissas: *mut i32, exponents: *mut i32) -> GlResult<u32> {
    let elements = cx.current_matrix().to_cols_array();
    let exponent = |value: &f32| if value.is_normal() { f64::from(*value).abs().log2().floor() as i32 } else { 0 };
    let mantissa = |value: &f32| (f64::from(*value) * 2f64.powi(16 - exponent(value))).round() as i32;
    // SAFETY: the program passes room for sixteen of each.
    unsafe {
        write_all(mantissas, elements.iter().map(mantissa));
        write_all(exponents, elements.iter().map(exponent));
    }
    Ok(elements.iter().enumerate().map(|(index, value)| u32::from(!value.is_finite()) << index).sum())
}

pub fn draw_texi(cx: &mut Context, x: i32, y: i32, z: i32, width: i32, height: i32) -> GlResult {
    cx.draw_texf(x as f32, y as f32, z as f32, width as f32, height as f32)
}

pub fn draw_texs(cx: &mut Context, x: i16, y: i16, z: i16, width: i16, height: i16) -> GlResult {
    cx.draw_texf(x.into(), y.into(), z.into(), width.into(), height.into())
}

macro_rules! rectangle_shims {
    ($($name:ident = $function:path, $type:ty;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, coords: *const $type) -> GlResult {
            // SAFETY: the program passes five values.
            let [x, y, z, width, height] = unsafe { array(coords, "coords") }?;
            $function(cx, x, y, z, width, height)
        }
    )+};
}

rectangle_shims! {
    draw_texfv = Context::draw_texf, f32;
    draw_texiv = draw_texi, i32;
    draw_texsv = draw_texs, i16;
    draw_texxv = draw_texx, i32;
}
