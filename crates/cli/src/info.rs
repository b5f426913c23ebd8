//! `glesvk info`.

use std::fmt::Write as _;
use std::io::Write as _;
use std::process::ExitCode;
use std::ptr::null_mut;

use anyhow::{Context, Result, ensure};
use glesvk_egl::settings::settings;
use glesvk_loader::*;
use glesvk_vulkan::{Adapter, Device, DeviceOptions, Instance, InstanceOptions};
use serde::Serialize;

use crate::libraries::Libraries;

const EXAMPLES: &str = "\
Examples:
  glesvk info
  GLESVK_DEVICE=1 glesvk info --extensions
  glesvk info --json";

/// Show the Vulkan devices, the one that glesvk picks, and the fast paths and fallbacks it uses there
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Also list the OpenGL ES and EGL extensions
    #[arg(long)]
    extensions: bool,
    /// Print everything as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    libraries: Libraries,
}

#[derive(Serialize)]
struct Report {
    libraries: String,
    devices: Vec<DeviceEntry>,
    #[serde(flatten)]
    driver: Driver,
    fast_paths: Vec<FastPath>,
    workarounds: Vec<WorkaroundEntry>,
    /// The devices that are below glesvk's floor, each with the reason.
    unusable_devices: Vec<String>,
}

#[derive(Serialize)]
struct WorkaroundEntry {
    remedy: &'static str,
    reason: &'static str,
}

#[derive(Serialize)]
struct DeviceEntry {
    name: String,
    kind: String,
    vulkan_version: String,
}

/// What the libraries tell a program that opens the default display.
#[derive(Serialize)]
struct Driver {
    chosen_device: usize,
    renderer: String,
    gl_version: String,
    egl_version: String,
    gl_extensions: Vec<String>,
    egl_extensions: Vec<String>,
}

#[derive(Serialize)]
struct FastPath {
    name: &'static str,
    in_use: bool,
    fallback: &'static str,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let folder = arguments.libraries.locate()?;
    load(&folder)?;
    let driver = Driver::query()?;
    let survey = Instance::new(&InstanceOptions::default())?.survey()?;
    let adapters: Vec<_> = survey.iter().flatten().cloned().collect();
    let chosen = adapters.get(driver.chosen_device).context("the list of devices has changed")?;
    let device =
        Device::new(chosen, &DeviceOptions { disabled: settings().disabled.clone(), ..DeviceOptions::default() })?;
    let fast_paths = device.caps().fast_paths().into_iter();
    let workarounds = device.caps().workarounds.iter();
    let report = Report {
        libraries: folder.display().to_string(),
        devices: adapters.iter().map(DeviceEntry::new).collect(),
        driver,
        fast_paths: fast_paths.map(|(name, in_use, fallback)| FastPath { name, in_use, fallback }).collect(),
        workarounds: workarounds.map(|(it, reason)| WorkaroundEntry { remedy: it.remedy(), reason }).collect(),
        unusable_devices: survey.iter().filter_map(|it| Some(it.as_ref().err()?.to_string())).collect(),
    };
    let text = if arguments.json { serde_json::to_string_pretty(&report)? + "\n" } else { report.text(arguments)? };
    std::io::stdout().write_all(text.as_bytes())?;
    Ok(ExitCode::SUCCESS)
}

impl DeviceEntry {
    fn new(adapter: &Adapter) -> Self {
        Self {
            name: adapter.name(),
            kind: format!("{:?}", adapter.kind()).to_lowercase(),
            vulkan_version: adapter.api_version().map(|part| part.to_string()).join("."),
        }
    }
}

impl Driver {
    fn query() -> Result<Self> {
        let words = |text: String| text.split_whitespace().map(String::from).collect::<Vec<_>>();
        let (mut devices, mut count, mut chosen) = ([null_mut(); 64], 0, 0);
        // SAFETY: the outputs are null or locals of the length given, and GL and EGL return C strings or null.
        unsafe {
            let display = eglGetDisplay(egl::DEFAULT_DISPLAY);
            // On failure the library has said why, and what to install.
            ensure!(eglInitialize(display, null_mut(), null_mut()) != 0, "programs cannot run on glesvk here");
            let version = [egl::CONTEXT_MAJOR_VERSION, 2, egl::NONE];
            let context = eglCreateContext(display, egl::NO_CONFIG_KHR, egl::NO_CONTEXT, version.as_ptr());
            let is_current = !context.is_null() && eglMakeCurrent(display, null_mut(), null_mut(), context) != 0;
            ensure!(is_current, "cannot create a context: {}", egl::name(eglGetError()).unwrap_or_default());

            eglQueryDevicesEXT(devices.len() as i32, devices.as_mut_ptr(), &mut count);
            eglQueryDisplayAttribEXT(display, egl::DEVICE_EXT, &mut chosen);
            let chosen = devices.iter().position(|device| device.addr() == chosen as usize);
            let gl_string = |name| to_string(glGetString(name).cast());
            let egl_extensions = |display| words(to_string(eglQueryString(display, egl::EXTENSIONS)));
            let driver = Self {
                chosen_device: chosen.context("the display's device is not among the devices")?,
                renderer: gl_string(gl::RENDERER),
                gl_version: gl_string(gl::VERSION),
                egl_version: to_string(eglQueryString(display, egl::VERSION)),
                gl_extensions: words(gl_string(gl::EXTENSIONS)),
                egl_extensions: [egl_extensions(egl::NO_DISPLAY), egl_extensions(display)].concat(),
            };
            eglReleaseThread();
            eglTerminate(display);
            Ok(driver)
        }
    }
}

impl Report {
    fn text(&self, arguments: &Arguments) -> Result<String> {
        let Driver { chosen_device, renderer, gl_version, egl_version, gl_extensions, egl_extensions } = &self.driver;
        let mut out = format!("Renderer   {renderer}\nVersion    {gl_version}\nEGL        {egl_version}\n");
        writeln!(out, "Libraries  {}\n\nDevices (`glesvk run --device` picks another)", self.libraries)?;
        for (index, DeviceEntry { name, kind, vulkan_version }) in self.devices.iter().enumerate() {
            let mark = if index == *chosen_device { ", chosen" } else { "" };
            writeln!(out, "  {index}: {name}, {kind}, Vulkan {vulkan_version}{mark}")?;
        }
        for refusal in &self.unusable_devices {
            writeln!(out, "  {refusal}")?;
        }
        let paths = |in_use| self.fast_paths.iter().filter(move |path| path.in_use == in_use);
        section(&mut out, "Fast paths", paths(true).map(|path| path.name));
        section(&mut out, "Fallbacks", paths(false).map(|path| format!("no {}: {}", path.name, path.fallback)));
        section(&mut out, "Workarounds", self.workarounds.iter().map(|it| format!("{}: {}", it.remedy, it.reason)));
        if arguments.extensions {
            section(&mut out, "Extensions", gl_extensions.iter().chain(egl_extensions));
        }
        Ok(out)
    }
}

fn section(out: &mut String, title: &str, items: impl Iterator<Item = impl std::fmt::Display>) {
    let lines: String = items.map(|item| format!("  {item}\n")).collect();
    *out += &format!("\n{title}\n{}", if lines.is_empty() { "  none\n" } else { &lines });
}
