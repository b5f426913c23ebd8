//! Uniform locations: first those that layouts ask for, then the rest in the gaps.

use std::ops::Range;

use super::{Result, Shared};
use crate::{Reflection, UniformLocation};

pub(super) struct Locations {
    /// In order. The last has no end.
    gaps: Vec<Range<u32>>,
}

impl Locations {
    /// Inactive uniforms keep the locations that they name.
    pub fn reserve(uniforms: &[Shared], reflection: &mut Reflection) -> Result<Self> {
        let mut taken = Vec::new();
        for uniform in uniforms {
            if let Some(first) = uniform.agreed("location", |variable| variable.location)? {
                taken.push((first..first + uniform.first.shader.leaf_count(uniform.first.variable.ty), uniform));
            }
        }
        taken.sort_by_key(|(span, _)| span.start);
        let (mut gaps, mut end) = (Vec::new(), 0);
        for (span, uniform) in taken {
            if span.start < end {
                return Err(format!(
                    "the uniform '{}' at location {} overlaps another",
                    uniform.first.name(),
                    span.start
                ));
            } else if span.start > end {
                gaps.push(end..span.start);
            }
            end = span.end;
            if uniform.stages.is_empty() {
                reflection.inactive_locations.extend(span);
            }
        }
        gaps.push(end..u32::MAX);
        Ok(Self { gaps })
    }

    /// Gives the next uniform of `reflection` its locations: those from `wanted` on, which it moves, or else any.
    pub fn assign(&mut self, reflection: &mut Reflection, elements: u32, wanted: Option<&mut u32>) -> u32 {
        let next = wanted.unwrap_or_else(|| {
            &mut self.gaps.iter_mut().find(|gap| gap.len() >= elements as usize).expect("the last gap has no end").start
        });
        let first = std::mem::replace(next, *next + elements);
        if reflection.locations.len() < *next as usize {
            reflection.locations.resize(*next as usize, None);
        }
        let uniform = reflection.uniforms.len() as u32;
        for element in 0..elements {
            reflection.locations[(first + element) as usize] = Some(UniformLocation { uniform, element });
        }
        first
    }
}
