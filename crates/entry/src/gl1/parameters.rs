//! The families of commands that set or get a parameter, which differ only in their type of number.

use glesvk_gles::commands::get::Scalar;
use glesvk_gles::{FromGl, GlResult, require};
use glesvk_gles1::{Arguments, Context, Number, to_fixed};

use crate::pointers::write_all;

// Named as the variants of `Number` are.
type Float = f32;
type Fixed = i32;
type Int = i32;

macro_rules! scalar_shims {
    ($($name:ident = $method:ident($($enumerant:ident),+; $kind:ident);)+) => {$(
        pub fn $name(cx: &mut Context, $($enumerant: u32,)+ param: $kind) -> GlResult {
            cx.$method($(FromGl::from_gl($enumerant, stringify!($enumerant))?,)+ Arguments::One(Number::$kind(param)))
        }
    )+};
}

macro_rules! vector_shims {
    ($($name:ident = $method:ident($($enumerant:ident),+; $kind:ident);)+) => {$(
        pub unsafe fn $name(cx: &mut Context, $($enumerant: u32,)+ params: *const $kind) -> GlResult {
            require!(!params.is_null(), InvalidValue, "params is null");
            // SAFETY: the program passes as many values as the parameter has, and no more are read.
            let read = |index| Number::$kind(unsafe { params.add(index).read_unaligned() });
            cx.$method($(FromGl::from_gl($enumerant, stringify!($enumerant))?,)+ Arguments::Array(&read))
        }
    )+};
}

macro_rules! query_shims {
    ($($name:ident = $method:ident($($enumerant:ident),+) -> $type:ty, $convert:expr;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, $($enumerant: u32,)+ params: *mut $type) -> GlResult {
            let values = cx.$method($(FromGl::from_gl($enumerant, stringify!($enumerant))?),+)?;
            // SAFETY: the program passes room for as many values as the parameter has.
            unsafe { write_values(params, &values, $convert) };
            Ok(())
        }
    )+};
}

#[inline(never)]
unsafe fn write_values<T>(params: *mut T, values: &[Scalar], convert: fn(Scalar) -> T) {
    // SAFETY: the caller vouched for the room.
    unsafe { write_all(params, values.iter().copied().map(convert)) }
}

scalar_shims! {
    fogf = fog(pname; Float);
    fogx = fog(pname; Fixed);
    lightf = light(light, pname; Float);
    lightx = light(light, pname; Fixed);
    light_modelf = light_model(pname; Float);
    light_modelx = light_model(pname; Fixed);
    materialf = material(face, pname; Float);
    materialx = material(face, pname; Fixed);
    point_parameterf = point_parameter(pname; Float);
    point_parameterx = point_parameter(pname; Fixed);
    tex_envf = tex_env(target, pname; Float);
    tex_envi = tex_env(target, pname; Int);
    tex_envx = tex_env(target, pname; Fixed);
    tex_genf = tex_gen(coord, pname; Float);
    tex_geni = tex_gen(coord, pname; Int);
    tex_genx = tex_gen(coord, pname; Fixed);
    tex_parameterf = tex_parameter(target, pname; Float);
    tex_parameteri = tex_parameter(target, pname; Int);
    tex_parameterx = tex_parameter(target, pname; Fixed);
}

vector_shims! {
    clip_planef = clip_plane(plane; Float);
    clip_planex = clip_plane(plane; Fixed);
    fogfv = fog(pname; Float);
    fogxv = fog(pname; Fixed);
    lightfv = light(light, pname; Float);
    lightxv = light(light, pname; Fixed);
    light_modelfv = light_model(pname; Float);
    light_modelxv = light_model(pname; Fixed);
    materialfv = material(face, pname; Float);
    materialxv = material(face, pname; Fixed);
    point_parameterfv = point_parameter(pname; Float);
    point_parameterxv = point_parameter(pname; Fixed);
    tex_envfv = tex_env(target, pname; Float);
    tex_enviv = tex_env(target, pname; Int);
    tex_envxv = tex_env(target, pname; Fixed);
    tex_genfv = tex_gen(coord, pname; Float);
    tex_geniv = tex_gen(coord, pname; Int);
    tex_genxv = tex_gen(coord, pname; Fixed);
    tex_parameterfv = tex_parameter(target, pname; Float);
    tex_parameteriv = tex_parameter(target, pname; Int);
    tex_parameterxv = tex_parameter(target, pname; Fixed);
}

query_shims! {
    get_booleanv = get(pname) -> u8, |value| value.to_bool().into();
    get_floatv = get(pname) -> Float, Scalar::to_f32;
    get_integerv = get(pname) -> Int, Scalar::to_i32;
    get_fixedv = get(pname) -> Fixed, to_fixed;
    get_clip_planef = get_clip_plane(plane) -> Float, Scalar::to_f32;
    get_clip_planex = get_clip_plane(plane) -> Fixed, to_fixed;
    get_lightfv = get_light(light, pname) -> Float, Scalar::to_f32;
    get_lightxv = get_light(light, pname) -> Fixed, to_fixed;
    get_materialfv = get_material(face, pname) -> Float, Scalar::to_f32;
    get_materialxv = get_material(face, pname) -> Fixed, to_fixed;
    get_tex_envfv = get_tex_env(target, pname) -> Float, Scalar::to_f32;
    get_tex_enviv = get_tex_env(target, pname) -> Int, Scalar::to_i32;
    get_tex_envxv = get_tex_env(target, pname) -> Fixed, to_fixed;
    get_tex_genfv = get_tex_gen(coord, pname) -> Float, Scalar::to_f32;
    get_tex_geniv = get_tex_gen(coord, pname) -> Int, Scalar::to_i32;
    get_tex_genxv = get_tex_gen(coord, pname) -> Fixed, to_fixed;
    get_tex_parameterfv = get_tex_parameter(target, pname) -> Float, Scalar::to_f32;
    get_tex_parameteriv = get_tex_parameter(target, pname) -> Int, Scalar::to_i32;
    get_tex_parameterxv = get_tex_parameter(target, pname) -> Fixed, to_fixed;
}

pub fn get_string(cx: &mut Context, name: u32) -> GlResult<*const u8> {
    Ok(cx.string(FromGl::from_gl(name, "name")?)?.as_ptr().cast())
}
