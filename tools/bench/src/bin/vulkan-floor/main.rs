//! The draws of `gles-scenes`, written straight in Vulkan by a program that knows all its state ahead of time.
//! No layer can cost less.

mod gpu;
mod resources;

use anyhow::Result;
use ash::vk;
use glesvk_bench::*;

use gpu::Gpu;
use resources::{Resources, UNIFORM_STRIDE};

const GRAPHICS: vk::PipelineBindPoint = vk::PipelineBindPoint::GRAPHICS;

/// Records into a command buffer that is inside the pass, which makes each of these calls valid.
struct Frame<'a> {
    device: &'a ash::Device,
    commands: vk::CommandBuffer,
    resources: &'a Resources,
}

impl Frame<'_> {
    fn pipeline(&self, program: usize, state: usize) {
        // SAFETY: see the type.
        unsafe {
            self.device.cmd_bind_pipeline(self.commands, GRAPHICS, self.resources.pipelines[program % 2][state % 8])
        };
    }

    fn tint(&self, draw: usize) {
        let Resources { layout, uniform_set, stream, .. } = self.resources;
        stream.write(draw * UNIFORM_STRIDE, bytemuck::bytes_of(&[1.0, draw as f32 / DRAWS as f32, 0.0, 1.0]));
        let offset = (draw * UNIFORM_STRIDE) as u32;
        // SAFETY: see the type.
        unsafe {
            self.device.cmd_bind_descriptor_sets(self.commands, GRAPHICS, *layout, 0, &[*uniform_set], &[offset])
        };
    }

    fn texture(&self, index: usize) {
        let Resources { layout, texture_sets, .. } = self.resources;
        // SAFETY: see the type.
        unsafe {
            self.device.cmd_bind_descriptor_sets(
                self.commands,
                GRAPHICS,
                *layout,
                1,
                &[texture_sets[index % POOL]],
                &[],
            )
        };
    }

    fn vertices(&self, buffer: vk::Buffer, offset: usize) {
        // SAFETY: see the type.
        unsafe { self.device.cmd_bind_vertex_buffers(self.commands, 0, &[buffer], &[offset as u64]) };
    }

    fn buffer(&self, index: usize) {
        self.vertices(self.resources.triangles[index % POOL].raw, 0);
    }

    fn streamed_triangle(&self, draw: usize) {
        let offset = UNIFORM_STRIDE + draw * size_of_val(&TRIANGLE);
        self.resources.stream.write(offset, bytemuck::bytes_of(&TRIANGLE));
        self.vertices(self.resources.stream.raw, offset);
    }

    fn draw(&self, instances: u32) {
        // SAFETY: see the type.
        unsafe { self.device.cmd_draw(self.commands, 3, instances, 0, 0) };
    }

    fn draw_indexed(&self) {
        // SAFETY: see the type.
        unsafe { self.device.cmd_draw_indexed(self.commands, 3, 1, 0, 0, 0) };
    }
}

fn run(gpu: &Gpu, resources: &Resources, name: &str, step: impl Fn(&Frame<'_>, usize)) {
    let frame = || {
        let record = |commands| {
            let frame = Frame { device: &gpu.device, commands, resources };
            resources.begin_pass(gpu, commands);
            frame.pipeline(0, 0);
            frame.tint(0);
            frame.texture(0);
            frame.buffer(0);
            (0..DRAWS).for_each(|draw| step(&frame, draw));
            // SAFETY: the pass was begun above.
            unsafe { gpu.device.cmd_end_render_pass(commands) };
        };
        gpu.submit_and_wait(record).expect("the frame is submitted");
    };
    if is_wanted(name) {
        measure(name, DRAWS, frame);
    }
}

/// The process ends right after, so nothing is destroyed.
fn main() -> Result<()> {
    let gpu = Gpu::new()?;
    let resources = Resources::new(&gpu)?;
    macro_rules! scenes {
        ($frame:ident, $draw:ident; $($name:literal => $($step:expr),+;)+) => {
            $(run(&gpu, &resources, $name, |$frame, #[allow(unused_variables)] $draw| { $($step;)+ });)+
        };
    }
    scenes! { frame, draw;
        "plain" => frame.draw(1);
        "uniform" => frame.tint(draw), frame.draw(1);
        "texture" => frame.texture(draw), frame.draw(1);
        "buffer" => frame.buffer(draw), frame.draw(1);
        "programs" => frame.pipeline(draw, 0), frame.draw(1);
        "state" => frame.pipeline(0, draw), frame.draw(1);
        "indexed" => frame.draw_indexed();
        "instanced" => frame.draw(4);
        "vertex_arrays" => frame.buffer(draw), frame.draw_indexed();
        "subdata" => frame.streamed_triangle(draw), frame.draw(1);
        "client" => frame.streamed_triangle(draw), frame.draw(1);
    }
    run(&gpu, &resources, "mixed", |frame, draw| {
        if draw % 8 == 0 {
            frame.pipeline(draw / 8, draw / 32);
        }
        if draw % 2 == 0 {
            frame.texture(draw / 2);
        }
        frame.tint(draw);
        frame.buffer(draw);
        frame.draw(1);
    });
    Ok(())
}
