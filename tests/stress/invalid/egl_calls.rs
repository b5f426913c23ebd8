//! Making up EGL calls. Only the surfaceless display is ever initialised, so no window system is involved.

use std::collections::HashMap;

use glesvk_tests::*;

use super::Subject;
use super::arguments::{Arena, count, integer, wide_integer};
use super::table::Parameter;

pub struct Handles {
    pbuffer: Pbuffer,
    /// By type, without a vendor's suffix. Destroyed ones stay.
    known: HashMap<&'static str, Vec<u64>>,
}

fn any_enum(random: &mut Random) -> i64 {
    let likely = [egl::SYNC_FENCE, egl::SYNC_REUSABLE_KHR, egl::GL_TEXTURE_2D, egl::GL_RENDERBUFFER, egl::BACK_BUFFER];
    match random.below(8) {
        0 => integer(random),
        1 | 2 => random.pick(&likely).into(),
        _ => {
            std::iter::repeat_with(|| random.range(0x3000..0x3400)).find(|&it| egl::name(it).is_some()).unwrap().into()
        }
    }
}

fn attributes(random: &mut Random) -> impl Iterator<Item = i64> {
    let likely = [egl::CONTEXT_CLIENT_VERSION, egl::WIDTH, egl::HEIGHT, egl::GL_TEXTURE_LEVEL, egl::TEXTURE_FORMAT];
    let mut list = Vec::new();
    for _ in 0..random.below(3) {
        list.push(if random.one_in(3) { any_enum(random) } else { random.pick(&likely).into() });
        // A pbuffer with an enum for its side would be valid, and large.
        let is_side = [egl::WIDTH, egl::HEIGHT].contains(&(list[list.len() - 1] as i32));
        list.push(if !is_side && random.one_in(3) { any_enum(random) } else { integer(random) });
    }
    list.into_iter().chain(std::iter::repeat(egl::NONE.into()))
}

impl Handles {
    pub fn new() -> Self {
        let pbuffer = Setup::default().create();
        let other = Setup::default().create_shared();
        texture(4, 4, &[]);
        color_framebuffer(gl::RGBA8, 0);
        let syncs = [egl::SYNC_FENCE, egl::SYNC_REUSABLE_KHR];
        // SAFETY: there are no attributes.
        let syncs =
            syncs.map(|kind| unsafe { eglCreateSyncKHR(pbuffer.display, kind as u32, std::ptr::null()) } as u64);
        let known = [
            ("EGLDisplay", vec![pbuffer.display as u64]),
            ("EGLConfig", vec![pbuffer.config as u64, 1, 2]),
            ("EGLSurface", vec![pbuffer.surface as u64, other.surface as u64]),
            ("EGLContext", vec![pbuffer.context as u64, other.context as u64]),
            ("EGLClientBuffer", vec![1]),
            ("EGLSync", syncs.into()),
        ];
        Self { pbuffer, known: known.into() }
    }

    pub fn terminate(&self) {
        assert_eq!(eglTerminate(self.pbuffer.display), 1);
    }

    fn argument(&self, random: &mut Random, arena: &mut Arena, parameter: &Parameter) -> u64 {
        let Parameter { name, ty } = *parameter;
        match (ty.trim_end_matches("KHR"), name) {
            ("EGLTime", _) => random.pick(&[0, 1]),
            (_, "platform") => random.pick(&[0, egl::NONE, egl::PLATFORM_SURFACELESS_MESA]) as u64,
            (_, "native_display" | "display_id") => 0,
            (_, "config_size" | "max_devices" | "n_rects") => count(random) as u64,
            ("EGLint" | "EGLenum", _) => any_enum(random) as u64,
            _ if random.one_in(10) => 0,
            ("*const c_char", _) => arena.string(random),
            ("*const EGLint", _) => {
                let mut list = attributes(random);
                arena.array(|| list.next().unwrap() as i32)
            }
            ("*const EGLAttrib", _) => {
                let mut list = attributes(random);
                arena.array(|| list.next().unwrap() as isize)
            }
            (_, "rects") => arena.array(|| integer(random) as i32),
            _ if parameter.is_pointer() => arena.output(),
            (ty, _) => match self.known.get(ty) {
                Some(handles) if !random.one_in(8) => random.pick(handles),
                _ if random.one_in(2) => random.pick(&[self.pbuffer.surface, self.pbuffer.context]) as u64,
                _ => wide_integer(random) as u64,
            },
        }
    }

    pub fn call(&mut self, subject: &mut Subject, random: &mut Random, arena: &mut Arena, trace: bool) {
        let function = subject.function;
        let mut arguments =
            subject.arguments(random, |random, index| self.argument(random, arena, &function.parameters[index]));
        match function.name.trim_end_matches("KHR") {
            // The caller does this, once there is something to terminate.
            "eglTerminate" if arguments[0] == self.pbuffer.display as u64 => arguments[0] = 1,
            // Nothing else would end the wait.
            "eglWaitSync" => _ = eglSignalSyncKHR(arguments[0] as _, arguments[1] as _, egl::SIGNALED as u32),
            _ => {}
        }
        eglGetError();
        // SAFETY: each pointer is null or to more memory than the other arguments can ask for, and lists end.
        let result = unsafe { subject.call(&arguments, trace) };
        let error = eglGetError();
        assert_ne!(error, egl::CONTEXT_LOST, "{}{arguments:x?}", function.name);
        let made =
            ["EGLSurface", "EGLContext", "EGLSync", "EGLImage"].into_iter().find(|ty| function.name.contains(&ty[3..]));
        if let Some(ty) = made.filter(|_| result != 0) {
            self.known.entry(ty).or_default().push(result);
        }
        glClear(gl::COLOR_BUFFER_BIT);
        subject.record(random, arguments, error != egl::SUCCESS);
    }
}
