//! `glesvk cache precompile`.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;

use anyhow::{Result, anyhow, ensure};
use glesvk_egl::settings::settings;
use glesvk_egl::{Display, NativeDisplay};
use glesvk_gles::Offer;
use glesvk_programs::{Application, CacheSettings, Pack, Precompiled, ProgramCache};
use glesvk_store::{Directory, Key};
use glesvk_vulkan::Device;

use super::counted;

/// Drivers' compilers recurse deeply.
const STACK_BYTES: usize = 8 << 20;
const BAR_WIDTH: usize = 40;

#[derive(Default)]
struct Tally {
    programs: usize,
    states: usize,
    without_shaders: usize,
    failures: Vec<(Key, String)>,
}

pub fn run(pack: &Pack, directory: &Directory, application: Option<&str>) -> Result<()> {
    ensure!(pack.has_shaders(), "the pack holds no shaders: `glesvk cache export --shaders` writes one that does");
    let device = open_device()?;
    // The library's pool leaves cores to the application, and here there is none.
    device.stop_workers();
    let (root, max_bytes) = (directory.root(), directory.max_bytes());
    let cache = ProgramCache::new(
        &device,
        CacheSettings {
            directory: Some(root.into()),
            max_bytes,
            language: Offer::new(&device, settings().max_version).language(),
            es1_generator: Some(glesvk_gles1::generate),
            ..Default::default()
        },
    );

    let Tally { programs, states, without_shaders, failures } = compile_all(&cache, pack)?;
    if let Some(name) = application {
        cache.remember_order(pack, &Application::named(name));
    }
    cache.shut_down();

    for (id, reason) in failures {
        eprintln!("Program {id} does not build here: {}", reason.lines().next().unwrap_or_default().escape_debug());
    }
    if without_shaders > 0 {
        eprintln!("Skipped {} without shaders that this release can link", counted(without_shaders, "program"));
    }
    ensure!(cache.has_stored_everything(), "cannot write to the cache in {}", root.display());
    ensure!(programs > 0, "no program of the pack could be compiled");
    let (states, programs) = (counted(states, "state"), counted(programs, "program"));
    println!("Compiled {states} of {programs} for {} into {}", device.adapter().name(), root.display());
    Ok(())
}

/// The device that a program would get, opened with the same settings.
fn open_device() -> Result<Arc<Device>> {
    let handle = Display::handle_for(NativeDisplay::Surfaceless);
    let display = Display::initialize(handle).and_then(|()| Display::initialized(handle));
    Ok(display.map_err(|error| anyhow!("{}", error.message))?.device())
}

fn compile_all(cache: &ProgramCache, pack: &Pack) -> Result<Tally> {
    let (programs, next) = (pack.programs(), AtomicUsize::new(0));
    let take_program = || programs.get(next.fetch_add(1, Ordering::Relaxed)).copied();
    let (sender, outcomes) = mpsc::channel();
    thread::scope(|scope| {
        for sender in vec![sender; thread::available_parallelism().map_or(1, usize::from)] {
            let work = move || {
                std::iter::from_fn(take_program).try_for_each(|id| sender.send((id, cache.precompile(pack, id))))
            };
            thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work)?;
        }
        let mut tally = Tally::default();
        for (done, (id, outcome)) in (1..).zip(outcomes) {
            match outcome {
                Precompiled::Compiled { states } => {
                    tally.programs += 1;
                    tally.states += states;
                }
                Precompiled::NoShaders => tally.without_shaders += 1,
                Precompiled::Failed(reason) => tally.failures.push((id, reason)),
            }
            show_progress(done, programs.len());
        }
        Ok(tally)
    })
}

/// A terminal gets one line that is rewritten. An installer's log gets a line for each tenth.
fn show_progress(done: usize, total: usize) {
    let bar = format!("[{:BAR_WIDTH$}] {done}/{total} programs", "#".repeat(done * BAR_WIDTH / total));
    if std::io::stderr().is_terminal() {
        eprint!("\r{bar}{}", if done == total { "\n" } else { "" });
    } else if done * 10 / total > (done - 1) * 10 / total {
        eprintln!("{bar}");
    }
}
