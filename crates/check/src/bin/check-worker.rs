//! The worker without the rest of the `glesvk` command, on whichever libraries the dynamic linker finds.

fn main() -> std::process::ExitCode {
    glesvk_check::worker::serve("".as_ref())
}
