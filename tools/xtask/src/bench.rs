//! `cargo xtask bench`: the same scenes on glesvk, on other drivers and in plain Vulkan, side by side.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::build::Build;
use crate::display::Xvfb;
use crate::dist;
use crate::shell::{self, Run};
use crate::system;

struct Contender {
    name: String,
    command: Command,
}

/// A scene and its unit, with every round's figure for each contender.
struct Row {
    label: String,
    samples: Vec<Vec<f64>>,
}

pub fn run(arguments: &[&str]) -> Result<()> {
    let mut arguments = pico_args::Arguments::from_vec(arguments.iter().map(Into::into).collect());
    let render = arguments.contains("--render");
    let rounds: usize = arguments.opt_value_from_str("--rounds")?.unwrap_or(5);
    let peers: Vec<String> = arguments.values_from_str("--peer")?;
    let scenes = arguments.finish();
    ensure!(rounds > 0, "--rounds must be at least 1");

    system::require(&[system::VULKAN, system::XVFB, system::MESA_GL])?;
    let libraries = dist::libraries(&Build::RELEASE)?.join("lib");
    Build::RELEASE.cargo("build").args(["--package", "glesvk-bench"]).run()?;
    let null_driver = if render { None } else { Some(dist::probe_driver(&Build::RELEASE)?) };

    let programs = Build::RELEASE.output()?;
    let mut contenders = vec![on_libraries(&programs, "glesvk", &libraries)];
    for peer in &peers {
        contenders.push(peer_contender(&programs, peer)?);
    }
    contenders.push(Contender { name: "vulkan".into(), command: Command::new(programs.join("vulkan-floor")) });

    // What earlier runs recorded would be compiled in the background of this one.
    let caches = shell::target()?.join("bench-caches");
    if caches.exists() {
        fs::remove_dir_all(&caches)?;
    }
    let xvfb = Xvfb::start()?;
    for Contender { command, .. } in &mut contenders {
        xvfb.host(command).args(&scenes).env("XDG_CACHE_HOME", &caches);
        if let Some(manifest) = &null_driver {
            command.env("VK_ICD_FILENAMES", manifest).env("PROBE_DRIVER_NULL", "1");
        }
    }
    let mut rows = Vec::new();
    // The contenders alternate, so that a machine that drifts treats them alike.
    for round in 1..=rounds {
        eprintln!("round {round} of {rounds}");
        let (count, peers_at) = (contenders.len(), 1..=peers.len());
        for (column, Contender { name, command }) in contenders.iter_mut().enumerate() {
            let output = command.stderr(Stdio::inherit()).output().with_context(|| format!("cannot run {name}"))?;
            ensure!(output.status.success() || peers_at.contains(&column), "{name} failed ({})", output.status);
            if !output.status.success() {
                eprintln!("{name} failed ({}), so it has no figures for the remaining scenes", output.status);
            }
            gather(&mut rows, &String::from_utf8_lossy(&output.stdout), column, count);
        }
    }
    print_table(&contenders, rows);
    Ok(())
}

fn on_libraries(programs: &Path, name: &str, folder: &Path) -> Contender {
    let mut command = Command::new(programs.join("gles-scenes"));
    command.env("LD_LIBRARY_PATH", folder).env("ANGLE_DEFAULT_PLATFORM", "vulkan");
    Contender { name: name.into(), command }
}

fn peer_contender(programs: &Path, peer: &str) -> Result<Contender> {
    if peer == "zink" {
        let mut command = Command::new(programs.join("gles-scenes"));
        command.envs([
            ("LIBGL_ALWAYS_SOFTWARE", "1"),
            ("MESA_LOADER_DRIVER_OVERRIDE", "zink"),
            ("GALLIUM_DRIVER", "zink"),
        ]);
        return Ok(Contender { name: peer.into(), command });
    }
    let folder = PathBuf::from(peer);
    ensure!(
        folder.join("libEGL.so.1").exists(),
        "a peer is `zink` or a folder with libEGL.so.1, and {peer} is neither"
    );
    Ok(on_libraries(programs, &folder.file_name().unwrap_or_default().to_string_lossy(), &folder.canonicalize()?))
}

fn gather(rows: &mut Vec<Row>, output: &str, column: usize, columns: usize) {
    for line in output.lines() {
        let [scene, value, unit] = line.split(' ').collect::<Vec<_>>()[..] else { continue };
        let Ok(value) = value.parse() else { continue };
        let label = format!("{scene} ({unit})");
        let index = rows.iter().position(|row| row.label == label).unwrap_or_else(|| {
            rows.push(Row { label, samples: vec![Vec::new(); columns] });
            rows.len() - 1
        });
        rows[index].samples[column].push(value);
    }
}

/// Medians, and glesvk's ratio to the best peer.
fn print_table(contenders: &[Contender], rows: Vec<Row>) {
    let cell = |figure: Option<f64>, digits: usize| figure.map_or(String::new(), |figure| format!("{figure:.digits$}"));
    let names: String = contenders.iter().map(|contender| format!("{:>12}", contender.name)).collect();
    println!("{:32}{names}{:>8}", "", "ratio");
    for Row { label, mut samples } in rows {
        samples.iter_mut().for_each(|figures| figures.sort_by(f64::total_cmp));
        let medians: Vec<_> = samples.iter().map(|figures| figures.get(figures.len() / 2).copied()).collect();
        let best_peer = medians[1..medians.len() - 1].iter().flatten().copied().reduce(f64::min);
        let ratio = medians[0].zip(best_peer).map(|(ours, theirs)| ours / theirs);
        let cells: String = medians.iter().map(|&median| format!("{:>12}", cell(median, 1))).collect();
        println!("{label:32}{cells}{:>8}", cell(ratio, 2));
    }
}
