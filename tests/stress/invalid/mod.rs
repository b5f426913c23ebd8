//! Every entry point, called with enums, names and sizes that are mostly wrong. Pointers are valid or null.
//!
//! Arguments that are all random seldom pass the first check. So calls that raised no error are kept, and most new
//! ones are such a call with an argument or two changed.

mod arguments;
mod egl_calls;
mod es1_calls;
mod gl_calls;
mod table;

use glesvk_tests::*;

use self::arguments::Arena;
use self::table::Function;

/// After this many calls the objects are in ruins, and a fresh context reaches more code.
const CALLS_PER_CONTEXT: u64 = 1000;
const KEPT_CALLS: usize = 32;

struct Subject {
    function: &'static Function,
    accepted: Vec<Vec<u64>>,
    calls: u64,
    errors: u64,
}

impl Subject {
    fn new(function: &'static Function) -> Self {
        Self { function, accepted: gl_calls::examples(function.name), calls: 0, errors: 0 }
    }

    /// `choose` makes up the argument at an index.
    fn arguments(&self, random: &mut Random, mut choose: impl FnMut(&mut Random, usize) -> u64) -> Vec<u64> {
        let parameters = self.function.parameters;
        let model = (!self.accepted.is_empty() && !random.one_in(4)).then(|| random.pick(&self.accepted));
        let changes = 1 + random.below(2);
        let argument = |index: usize| match &model {
            Some(model) if parameters[index].is_number() && random.below(parameters.len() + 1) >= changes => {
                model[index]
            }
            _ => choose(random, index),
        };
        (0..parameters.len()).map(argument).collect()
    }

    fn record(&mut self, random: &mut Random, arguments: Vec<u64>, failed: bool) {
        self.calls += 1;
        self.errors += u64::from(failed);
        match self.accepted.len() {
            _ if failed => {}
            KEPT_CALLS => self.accepted[1 + random.below(KEPT_CALLS - 1)] = arguments,
            _ => self.accepted.push(arguments),
        }
    }

    /// # Safety
    /// The pointers among the arguments are valid for whatever the call may do.
    unsafe fn call(&self, arguments: &[u64], trace: bool) -> u64 {
        if trace {
            println!("{}{arguments:x?}", self.function.name);
        }
        // SAFETY: the caller's promise.
        unsafe { (self.function.call)(arguments) }
    }
}

fn report(subjects: &[Subject]) {
    assert_eq!(subjects.iter().find(|subject| subject.calls == 0).map(|subject| subject.function.name), None);
    let (calls, errors) = subjects.iter().fold((0, 0), |sum, it| (sum.0 + it.calls, sum.1 + it.errors));
    let shallow: Vec<_> = subjects.iter().filter(|it| it.calls == it.errors).map(|it| it.function.name).collect();
    println!("{calls} calls of {} functions raised {errors} errors. Never accepted: {shallow:?}", subjects.len());
    assert!((calls / 4..calls * 9 / 10).contains(&errors), "the calls are too tame or too wild to find anything");
}

fn run(test: Test, body: impl FnOnce(&mut Random, &mut Arena, bool)) {
    let printed = test.env("LP_NUM_THREADS", "0").run_without_context(|| {
        let disabled = std::env::var("GLESVK_DISABLE").unwrap();
        let device = DEVICES.iter().position(|&known| known == disabled).unwrap();
        let seed = DEVICES.len() as u64 * setting("SEED", 0) + device as u64;
        body(&mut Random(seed), &mut Arena::new(), setting("TRACE", 0) != 0);
    });
    assert!(!printed.contains("panicked"), "{printed}");
    printed.lines().filter(|line| line.contains(" calls of ")).for_each(|line| println!("{line}"));
}

#[test]
fn invalid_gl_calls_are_errors_and_nothing_worse() {
    run(Test::new(), |random, arena, trace| {
        let mut subjects: Vec<_> = table::GL.iter().map(Subject::new).collect();
        // What the other calls have done to the state comes to light in these.
        let draws = |index: &usize| ["glDrawArrays", "glDrawElements", "glClear"].contains(&table::GL[*index].name);
        let drawing: Vec<_> = (0..subjects.len()).filter(draws).collect();
        // It keeps the programs compiled.
        let anchor = gl_calls::furnished_context();
        for _ in 0..setting("CALLS", 20_000).div_ceil(CALLS_PER_CONTEXT) {
            let context = gl_calls::furnished_context();
            for _ in 0..CALLS_PER_CONTEXT {
                let index = if random.one_in(16) { random.pick(&drawing) } else { random.below(subjects.len()) };
                gl_calls::call(&mut subjects[index], random, arena, trace);
            }
            glFinish();
            assert_no_error();
            anchor.make_current();
            eglDestroyContext(context.display, context.context);
            eglDestroySurface(context.display, context.surface);
        }
        use_color(GREEN);
        draw_quad();
        assert_all_pixels(GREEN);
        anchor.terminate();
        report(&subjects);
    });
}

#[test]
fn invalid_es1_calls_are_errors_and_nothing_worse() {
    run(Test::new().env("GALLIVM_PERF", "nopt"), |random, arena, trace| {
        let mut subjects = es1_calls::subjects();
        for _ in 0..(setting("CALLS", 20_000) / 2).div_ceil(CALLS_PER_CONTEXT) {
            let context = es1_calls::furnished_context();
            for _ in 0..CALLS_PER_CONTEXT {
                let index = random.below(subjects.len());
                es1_calls::call(&mut subjects[index], random, arena, trace);
            }
            context.terminate();
        }
        report(&subjects);
    });
}

#[test]
fn invalid_egl_calls_are_errors_and_nothing_worse() {
    run(Test::new().once().env("EGL_PLATFORM", "surfaceless"), |random, arena, trace| {
        let mut subjects: Vec<_> = table::EGL.iter().map(Subject::new).collect();
        for _ in 0..(setting("CALLS", 20_000) / 10).div_ceil(CALLS_PER_CONTEXT) {
            let mut handles = egl_calls::Handles::new();
            for number in 0..CALLS_PER_CONTEXT {
                if number == CALLS_PER_CONTEXT * 9 / 10 {
                    handles.terminate();
                }
                if number % 100 == 0 && number < CALLS_PER_CONTEXT * 9 / 10 {
                    handles = egl_calls::Handles::new();
                }
                let index = random.below(subjects.len());
                handles.call(&mut subjects[index], random, arena, trace);
            }
            handles.terminate();
            eglReleaseThread();
        }
        let pbuffer = Setup::default().create();
        clear(GREEN);
        assert_all_pixels(GREEN);
        pbuffer.terminate();
        report(&subjects);
    });
}
