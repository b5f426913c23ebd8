//! Standing between a program and whoever started us, so that neither can tell.

use std::ffi::c_int;
use std::io;
use std::mem::MaybeUninit;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitCode, ExitStatus};
use std::ptr::null_mut;

/// A terminal sends these to the whole foreground group, so the program has had its own.
const TERMINAL_SIGNALS: [c_int; 6] =
    [libc::SIGINT, libc::SIGQUIT, libc::SIGTSTP, libc::SIGTTIN, libc::SIGTTOU, libc::SIGWINCH];

/// Runs the program to its end, passing on every signal. They stay blocked in this process afterwards.
pub fn run(mut command: Command) -> io::Result<ExitStatus> {
    let (mut every_signal, mut inherited_mask) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    // SAFETY: each call fills the set that it is given. The default action runs none of our code.
    let (every_signal, inherited_mask, on_child_exit, parent) = unsafe {
        libc::sigfillset(every_signal.as_mut_ptr());
        libc::sigprocmask(libc::SIG_BLOCK, every_signal.as_ptr(), inherited_mask.as_mut_ptr());
        // If the signal were ignored, the kernel would discard the program's status.
        let on_child_exit = libc::signal(libc::SIGCHLD, libc::SIG_DFL);
        (every_signal.assume_init(), inherited_mask.assume_init(), on_child_exit, libc::getpid())
    };
    // SAFETY: the closure makes only system calls, which are allowed after a fork.
    unsafe {
        command.pre_exec(move || {
            // SIGKILL is the one signal that ends us before we can pass it on.
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            if libc::getppid() != parent {
                libc::raise(libc::SIGKILL);
            }
            libc::signal(libc::SIGCHLD, on_child_exit);
            libc::sigprocmask(libc::SIG_SETMASK, &inherited_mask, null_mut());
            Ok(())
        });
    }
    let child = command.spawn()?.id() as libc::pid_t;
    // The other end of a pipe must notice when the program closes its own.
    // SAFETY: this process makes no further use of either stream.
    unsafe {
        libc::close(libc::STDIN_FILENO);
        libc::close(libc::STDOUT_FILENO);
    }
    loop {
        relay_next_signal(&every_signal, child);
        if let Some(status) = poll(child)? {
            return Ok(status);
        }
    }
}

fn relay_next_signal(signals: &libc::sigset_t, child: libc::pid_t) {
    let mut info = MaybeUninit::uninit();
    // SAFETY: on success `sigwaitinfo` fills `info`. The id is our child's until we have waited for it.
    unsafe {
        let signal = libc::sigwaitinfo(signals, info.as_mut_ptr());
        if signal < 0 || signal == libc::SIGCHLD {
            return;
        }
        let info = info.assume_init();
        let has_its_own = match info.si_code {
            libc::SI_KERNEL => TERMINAL_SIGNALS.contains(&signal),
            // A program that signals its own group reaches us too.
            _ => info.si_pid() == child,
        };
        if !has_its_own {
            libc::kill(child, signal);
        }
    }
}

/// The program's status, if it has ended. If it has stopped, we stop too, which is how a shell learns of that.
fn poll(child: libc::pid_t) -> io::Result<Option<ExitStatus>> {
    let mut raw = 0;
    // SAFETY: the status goes to a local.
    match unsafe { libc::waitpid(child, &mut raw, libc::WNOHANG | libc::WUNTRACED) } {
        ..0 => return Err(io::Error::last_os_error()),
        0 => return Ok(None),
        _ => {}
    }
    let status = ExitStatus::from_raw(raw);
    match status.stopped_signal() {
        Some(signal) => take_default_action(signal),
        None => return Ok(Some(status)),
    }
    Ok(None)
}

/// The code to exit with. Does not return if the program died by a signal.
pub fn end_like(status: ExitStatus) -> ExitCode {
    let Some(signal) = status.signal() else { return ExitCode::from(status.code().unwrap_or(1) as u8) };
    // A core dump of ours could overwrite the program's.
    // SAFETY: the call takes no pointers.
    unsafe { libc::prctl(libc::PR_SET_DUMPABLE, 0) };
    take_default_action(signal);
    ExitCode::from(128 + signal as u8)
}

fn take_default_action(signal: c_int) {
    let mut set = MaybeUninit::uninit();
    // SAFETY: the set is filled before it is used, and the default action runs none of our code.
    unsafe {
        libc::sigemptyset(set.as_mut_ptr());
        libc::sigaddset(set.as_mut_ptr(), signal);
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
        libc::sigprocmask(libc::SIG_UNBLOCK, set.as_ptr(), null_mut());
        libc::sigprocmask(libc::SIG_BLOCK, set.as_ptr(), null_mut());
    }
}
