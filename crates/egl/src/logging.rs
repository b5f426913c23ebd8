//! Where `log` messages go: standard error, or logcat on Android.

use std::sync::Once;

use log::{Level, LevelFilter, Log, Metadata, Record};

use crate::settings::settings;

struct Logger;

impl Log for Logger {
    /// The libraries that we use log their inner workings, which are only of interest when tracing.
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.target().starts_with("glesvk") || log::max_level() == LevelFilter::Trace
    }

    fn log(&self, record: &Record<'_>) {
        if self.enabled(record.metadata()) {
            write(record.level(), &record.args().to_string());
        }
    }

    fn flush(&self) {}
}

/// Installs the logger, unless there is one.
pub fn init() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        if log::set_logger(&Logger).is_ok() {
            log::set_max_level(settings().log);
        }
    });
}

#[cfg(not(target_os = "android"))]
pub(crate) fn write(level: Level, message: &str) {
    use std::io::Write;
    let level = if level == Level::Warn { "warning".to_owned() } else { level.as_str().to_lowercase() };
    // One write keeps the line whole among other threads' output. A closed stderr is no reason to fail.
    let _ = std::io::stderr().write_all(format!("glesvk: {level}: {message}\n").as_bytes());
}

#[cfg(target_os = "android")]
pub(crate) fn write(level: Level, message: &str) {
    use std::ffi::{CString, c_char, c_int};

    #[link(name = "log")]
    unsafe extern "C" {
        fn __android_log_write(priority: c_int, tag: *const c_char, text: *const c_char) -> c_int;
    }

    let priority = match level {
        Level::Trace => 2,
        Level::Debug => 3,
        Level::Info => 4,
        Level::Warn => 5,
        Level::Error => 6,
    };
    let text = CString::new(message.replace('\0', " ")).unwrap_or_default();
    // SAFETY: both strings end in NUL and outlive the call.
    unsafe { __android_log_write(priority, c"glesvk".as_ptr(), text.as_ptr()) };
}
