//! The functions of OpenGL ES 1.1.
//!
//! libglvnd has one table of functions for a vendor, whatever the context. So a command that later versions have too
//! has one export for both, and its [`Route`] says what that does with an ES 1.1 context.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Write;
use std::path::Path;

use anyhow::Result;

use crate::exports::{failure_value, work};
use crate::naming::{function_name, without_vendor};
use crate::registry::{Api, Command};
use crate::shims::{self, Shims};

#[derive(PartialEq, Eq)]
pub enum Route {
    /// ES 1.1 does not have the command.
    Refused,
    /// The core does the same for every version.
    Common,
    /// It goes to the function of its plain name in `generated/gl1.rs`.
    Own,
}

pub struct Es1<'api> {
    pub api: Api,
    later: &'api Api,
    shims: Shims,
    methods: HashSet<String>,
}

impl<'api> Es1<'api> {
    pub fn new(later: &'api Api, crates: &Path) -> Result<Self> {
        let shims = shims::scan(&crates.join("entry/src"), "gl1")?;
        Ok(Self { api: Api::es1()?, later, shims, methods: shims::public_functions(&crates.join("gles1/src"))? })
    }

    pub fn route(&self, plain: &str) -> Route {
        let name = function_name(plain);
        if self.api.twin_of(plain).is_none() {
            Route::Refused
        } else if self.shims.contains_key(&name) || self.methods.contains(&name) || self.later.twin_of(plain).is_none()
        {
            Route::Own
        } else {
            Route::Common
        }
    }

    /// The commands that later versions do not have under the same name.
    pub fn own_commands(&self) -> impl Iterator<Item = &Command> {
        let later: HashSet<_> = self.later.commands().map(|command| &command.name).collect();
        self.api.commands().filter(move |command| !later.contains(&command.name))
    }

    /// None is exported: in libGLESv2, `glMatrixMode` would take the place of libGL's.
    pub fn functions(&self) -> Result<String> {
        let mut out = String::from(
            "#![allow(non_snake_case, unused_unsafe, reason = \"these are C's functions, and a shim may be safe\")]\n\n\
             use std::ffi::c_void;\n\nuse glesvk_gles::FromGl;\nuse glesvk_khronos::gl::*;\n\n\
             use crate::boundary::es1_command;\n",
        );
        let mut seen = HashSet::new();
        for command in self.api.commands() {
            let plain = without_vendor(&command.name);
            if seen.insert(plain) && self.route(plain) == Route::Own {
                let work = work(command, self.shims.get(&function_name(plain)));
                let body = format!("es1_command({:?}, {}, |cx| {work})", command.name, failure_value(command));
                let signature = command.rust_signature();
                writeln!(out, "\n#[inline(never)]\npub unsafe extern \"C\" fn {plain}{signature} {{\n    {body}\n}}")?;
            }
        }
        let address =
            |plain| self.later.twin_of(plain).map_or(plain.to_owned(), |twin| format!("super::gl::{}", twin.name));
        let addresses: BTreeMap<_, _> =
            self.own_commands().map(|it| (&it.name, address(without_vendor(&it.name)))).collect();
        writeln!(out, "\n/// Sorted by name.\npub const ADDRESSES: &[(&str, *const c_void)] = &[")?;
        for (name, address) in addresses {
            writeln!(out, "    ({name:?}, {address} as *const c_void),")?;
        }
        Ok(out + "];\n")
    }
}
