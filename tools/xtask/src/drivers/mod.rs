//! `cargo xtask drivers`: the cases of `glesvk check` on real GPUs' drivers, under the validation layer.

pub mod gpu;

use std::fmt::Write;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use glesvk_check::worker::UNDER_VALIDATION;
use glesvk_check::{Kind, Supervisor};

use crate::build::Profile;
use crate::dist;
use crate::shell::{self, Run};
use gpu::{Driver, GPUS, Gpu};

/// Unoptimised code is slow under emulation.
const TIME_LIMIT: Duration = Duration::from_secs(120);
const MAX_SHOWN: usize = 10;

pub fn run(arguments: &[&str]) -> Result<()> {
    let mut arguments = pico_args::Arguments::from_vec(arguments.iter().map(Into::into).collect());
    let every: usize = arguments.opt_value_from_str("--every")?.unwrap_or(1);
    ensure!(every > 0, "--every must be at least 1");
    let cases = glesvk_check::names(&arguments.values_from_str("--only")?);
    let cases: Vec<_> = cases.into_iter().step_by(every).collect();
    ensure!(!cases.is_empty(), "no case has such a name: `glesvk check --list` shows them");
    let mut gpus =
        arguments.finish().iter().map(|name| Gpu::named(&name.to_string_lossy())).collect::<Result<Vec<_>>>()?;
    if gpus.is_empty() {
        gpus.extend(&GPUS);
        gpus.dedup_by_key(|gpu| gpu.driver);
    }
    let mut failed = Vec::new();
    for gpu in gpus {
        if !sweep(gpu, &cases)? {
            failed.push(gpu.name);
        }
    }
    ensure!(failed.is_empty(), "there were failures on {}; target/drivers has the logs", failed.join(", "));
    Ok(())
}

/// Returns whether all went well, with the driver's fast paths and without.
fn sweep(gpu: &'static Gpu, cases: &[String]) -> Result<bool> {
    let (rig, build) = (gpu.rig()?, gpu.build(Profile::Dev)?);
    let libraries = dist::libraries(&build)?.join("lib");
    build.cargo("build").args(["--package", "glesvk-check"]).run()?;
    let program = build.output()?.join("check-worker");
    let worker = || {
        let mut command = rig.command(&program, Some(&libraries));
        command.env("VK_INSTANCE_LAYERS", "VK_LAYER_KHRONOS_validation");
        command.env("VK_LAYER_SETTINGS_PATH", shell::repository().join("tests/harness/vk_layer_settings.txt"));
        // A pipeline from an earlier run would not reach the driver's compiler.
        command.env("MESA_SHADER_CACHE_DISABLE", "true");
        command
    };
    let supervisor = &Supervisor { worker: &worker, time_limit: TIME_LIMIT };
    let start = Instant::now();
    let runs = thread::scope(|scope| {
        let threads = ["", "all"].map(|disabled| scope.spawn(move || supervisor.run(cases, disabled)));
        threads.map(|thread| thread.join().expect("the supervisor does not panic"))
    });

    let judges_pixels = gpu.driver == Driver::Lavapipe;
    let pixels = if judges_pixels { "judged" } else { "not judged" };
    println!("{}: {} cases in {} s, pixels {pixels}", gpu.name, cases.len(), start.elapsed().as_secs());
    let (mut log, mut has_passed) = (String::new(), true);
    for (title, run) in ["fast paths", "fallbacks"].into_iter().zip(runs) {
        let run = run?;
        if let Some(driver) = &run.driver {
            ensure!(
                driver.starts_with("glesvk") && driver.ends_with(UNDER_VALIDATION),
                "this is the wrong driver: {driver}"
            );
        }
        let failures: Vec<_> =
            run.failures().filter(|(_, outcome)| judges_pixels || outcome.kind != Kind::Wrong).collect();
        let (driver, skipped) = (run.driver.as_deref().unwrap_or("no context"), run.count(Kind::Skipped));
        println!("  {title}: {} failed, {skipped} skipped, {} not run ({driver})", failures.len(), run.not_run);
        for (index, (name, outcome)) in failures.iter().enumerate() {
            if index < MAX_SHOWN {
                println!("    {:8}{name}: {:.200}", outcome.kind, outcome.reason);
            }
            writeln!(log, "==== {title}: {name} {}: {}\n{}", outcome.kind, outcome.reason, outcome.log.join("\n"))?;
        }
        has_passed &= failures.is_empty();
    }
    shell::write(&shell::target()?.join(format!("drivers/{}.txt", gpu.name)), log)?;
    Ok(has_passed)
}
