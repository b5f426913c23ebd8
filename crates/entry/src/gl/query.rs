//! Query objects and sync objects.

use std::ffi::c_void;

use glesvk_gles::{Context, FromGl, GlResult, Name, non_negative};

use crate::pointers::{names, names_mut, write, write_all};

pub unsafe fn gen_queries(cx: &mut Context, n: i32, ids: *mut u32) -> GlResult {
    // SAFETY: the program passes room for `n` names.
    cx.gen_queries(unsafe { names_mut(ids, n) }?);
    Ok(())
}

pub unsafe fn delete_queries(cx: &mut Context, n: i32, ids: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_queries(unsafe { names(ids, n) }?);
    Ok(())
}

pub unsafe fn get_queryiv(cx: &mut Context, target: u32, pname: u32, params: *mut i32) -> GlResult {
    let value = cx.query_target_parameter(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the program passes room for one value.
    unsafe { write(params, value as i32) };
    Ok(())
}

pub unsafe fn get_query_objectiv(cx: &mut Context, id: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the program passes room for one value.
    unsafe { get_query_object(cx, id, pname, params, i32::MAX) }
}

pub unsafe fn get_query_objectuiv(cx: &mut Context, id: u32, pname: u32, params: *mut u32) -> GlResult {
    // SAFETY: the program passes room for one value.
    unsafe { get_query_object(cx, id, pname, params, u32::MAX) }
}

pub unsafe fn get_query_objecti64v(cx: &mut Context, id: u32, pname: u32, params: *mut i64) -> GlResult {
    // SAFETY: the program passes room for one value.
    unsafe { get_query_object(cx, id, pname, params, i64::MAX) }
}

pub unsafe fn get_query_objectui64v(cx: &mut Context, id: u32, pname: u32, params: *mut u64) -> GlResult {
    // SAFETY: the program passes room for one value.
    unsafe { get_query_object(cx, id, pname, params, u64::MAX) }
}

unsafe fn get_query_object<T: TryFrom<u64>>(
    cx: &mut Context,
    id: u32,
    pname: u32,
    params: *mut T,
    largest: T,
) -> GlResult {
    let value = cx.query_parameter(Name(id), FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the caller vouched for room for one value.
    unsafe { write(params, value.try_into().unwrap_or(largest)) };
    Ok(())
}

/// A `GLsync` is a name in the guise of a pointer, so a stale one is never dereferenced.
pub(crate) fn sync_name(sync: *const c_void) -> Name {
    Name(sync.addr().try_into().unwrap_or(u32::MAX))
}

pub fn fence_sync(cx: &mut Context, condition: u32, flags: u32) -> GlResult<*mut c_void> {
    cx.fence_sync(condition, flags).map(|name| std::ptr::without_provenance_mut(name.0 as usize))
}

pub fn is_sync(cx: &mut Context, sync: *mut c_void) -> GlResult<u8> {
    Ok(cx.is_sync(sync_name(sync)).into())
}

pub fn delete_sync(cx: &mut Context, sync: *mut c_void) -> GlResult {
    cx.delete_sync(sync_name(sync))
}

pub fn client_wait_sync(cx: &mut Context, sync: *mut c_void, flags: u32, timeout: u64) -> GlResult<u32> {
    Ok(cx.client_wait_sync(sync_name(sync), flags, timeout)?.to_raw())
}

pub fn wait_sync(cx: &mut Context, sync: *mut c_void, flags: u32, timeout: u64) -> GlResult {
    cx.wait_sync(sync_name(sync), flags, timeout)
}

pub unsafe fn get_synciv(
    cx: &mut Context,
    sync: *mut c_void,
    pname: u32,
    count: i32,
    length: *mut i32,
    values: *mut i32,
) -> GlResult {
    let written = non_negative::<_, usize>(count, "count")?.min(1);
    let value = cx.sync_parameter(sync_name(sync), FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the program passes room for `count` values, and for a length unless that is null.
    unsafe {
        write_all(values, std::iter::repeat_n(value as i32, written));
        write(length, written as i32);
    }
    Ok(())
}
