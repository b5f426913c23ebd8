//! The cases. Each expects only what the OpenGL ES specifications require, so any driver should pass them all.

mod blend;
mod blit;
mod buffers;
mod capture;
mod clear;
mod compressed;
mod compute;
mod depth;
mod formats;
mod limits;
mod multisample;
mod primitives;
mod queries;
mod raster;
mod read_back;
mod shaders;
mod stages;
mod stencil;
mod textures;
mod vertex_formats;
mod vertices;

use crate::kit::*;

pub(crate) struct Case {
    pub name: String,
    /// Starts in a new context, on a cleared surface with depth and stencil.
    pub body: Box<dyn Fn()>,
}

struct Group {
    name: &'static str,
    cases: Vec<Case>,
}

impl Group {
    fn add(&mut self, name: impl AsRef<str>, body: impl Fn() + 'static) {
        self.cases.push(Case { name: format!("{}.{}", self.name, name.as_ref()), body: Box::new(body) });
    }

    /// For what needs OpenGL ES 3.`minor`.
    fn add_since(&mut self, minor: i32, name: &str, body: impl Fn() + 'static) {
        self.add(name, move || {
            if !lacks_version(minor) {
                body();
            }
        });
    }

    /// For what may depend on which way up a target is: surfaces and textures differ in that.
    fn add_on_both_targets(&mut self, name: impl AsRef<str>, body: impl Fn() + Copy + 'static) {
        self.add(format!("{}.surface", name.as_ref()), body);
        self.add(format!("{}.texture", name.as_ref()), move || {
            target(gl::RGBA8);
            attach_depth_stencil(gl::DEPTH24_STENCIL8, 0);
            body();
        });
    }
}

pub(crate) fn all() -> Vec<Case> {
    let group = |name, add_cases: fn(&mut Group)| {
        let mut group = Group { name, cases: Vec::new() };
        add_cases(&mut group);
        group.cases
    };
    let groups = [
        group("clear", clear::add),
        group("read_back", read_back::add),
        group("raster", raster::add),
        group("primitives", primitives::add),
        group("vertices", vertices::add),
        group("vertex_formats", vertex_formats::add),
        group("buffers", buffers::add),
        group("shaders", shaders::add),
        group("blend", blend::add),
        group("depth", depth::add),
        group("stencil", stencil::add),
        group("textures", textures::add),
        group("formats", formats::add),
        group("compressed", compressed::add),
        group("blit", blit::add),
        group("multisample", multisample::add),
        group("capture", capture::add),
        group("queries", queries::add),
        group("compute", compute::add),
        group("stages", stages::add),
        group("limits", limits::add),
    ];
    groups.into_iter().flatten().collect()
}

/// The cases whose names contain one of `parts`, or all if there are none.
pub fn names(parts: &[String]) -> Vec<String> {
    let is_wanted = |name: &String| parts.is_empty() || parts.iter().any(|part| name.contains(part));
    all().into_iter().map(|case| case.name).filter(is_wanted).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_case_hides_behind_another_of_its_name() {
        let mut seen = std::collections::BTreeSet::new();
        for name in super::names(&[]) {
            assert!(seen.insert(name.clone()), "{name}");
        }
    }
}
