//! Faults of particular drivers. What a device may lawfully lack is in [`crate::Capabilities`] instead.
//!
//! Only the software drivers' were seen by us. The others are known from the workarounds of ANGLE and Zink.

use ash::vk::DriverId as Id;

use crate::driver::Driver;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workaround {
    BakeAllState,
    BakeCullMode,
    BakeStrides,
    BakeTopology,
    BakeVertexInput,
    NoPipelineLibraries,
    NonZeroStencilMask,
    ClearByDrawing,
    DoubleDepthBias,
    SmallUniformBlocks,
    MatchVaryingPrecisions,
    MatchDepthAndStencilOps,
    BarrierBetweenCopies,
    CopyDepthByDrawing,
    SendTranslucentFrames,
    DecodeSrgbAstc,
}

impl Workaround {
    /// What glesvk does about the fault.
    pub fn remedy(self) -> &'static str {
        match self {
            Self::BakeAllState => "raster, depth and stencil state is baked",
            Self::BakeCullMode => "the cull mode is baked",
            Self::BakeStrides => "vertex strides are baked",
            Self::BakeTopology => "the topology is baked",
            Self::BakeVertexInput => "vertex input is baked",
            Self::NoPipelineLibraries => "pipelines are compiled whole",
            Self::NonZeroStencilMask => "pipelines have a stencil write mask of ones",
            Self::ClearByDrawing => "clears inside a pass are draws",
            Self::DoubleDepthBias => "polygon offset units are doubled",
            Self::SmallUniformBlocks => "uniform blocks are limited to 16 KiB",
            Self::MatchVaryingPrecisions => "a varying has one precision in both stages",
            Self::MatchDepthAndStencilOps => "depth and stencil are loaded together",
            Self::BarrierBetweenCopies => "copies to one buffer or image have barriers between them",
            Self::CopyDepthByDrawing => "depth or stencil alone is copied by a draw",
            Self::SendTranslucentFrames => "frames of translucent X11 windows are read back and sent to the server",
            Self::DecodeSrgbAstc => "sRGB ASTC is decoded on upload",
        }
    }
}

struct Fault {
    affects: fn(&Driver) -> bool,
    reason: &'static str,
    workarounds: &'static [Workaround],
}

const MALI: Id = Id::ARM_PROPRIETARY;
const ADRENO: Id = Id::QUALCOMM_PROPRIETARY;
const POWERVR: Id = Id::IMAGINATION_PROPRIETARY;
const NVIDIA: Id = Id::NVIDIA_PROPRIETARY;

const FAULTS: &[Fault] = &[
    Fault {
        affects: |driver| driver.is_before(MALI, [38, 1, 0]),
        reason: "Mali before r38p1 cannot load one of depth and stencil and leave the other alone",
        workarounds: &[Workaround::MatchDepthAndStencilOps],
    },
    Fault {
        affects: |driver| driver.is_before(MALI, [43, 0, 0]),
        reason: "Mali before r43 loses the stencil writes of shaders that discard, if the static write mask is 0",
        workarounds: &[Workaround::NonZeroStencilMask],
    },
    Fault {
        affects: |driver| driver.is_before(MALI, [44, 1, 0]),
        reason: "Mali before r44p1 has several faults in extended dynamic state",
        workarounds: &[Workaround::BakeAllState],
    },
    Fault {
        affects: |driver| driver.is_job_manager && (46..=50).contains(&driver.version[0]),
        reason: "Mali r46 to r50 has faults in extended dynamic state on job-manager GPUs",
        workarounds: &[Workaround::BakeAllState],
    },
    Fault {
        affects: |driver| driver.is_before(MALI, [48, 0, 0]),
        reason: "Mali before r48 gives dynamic strides to the wrong bindings, unless the first is binding 0",
        workarounds: &[Workaround::BakeStrides, Workaround::BakeVertexInput],
    },
    Fault {
        affects: |driver| driver.is_before(MALI, [52, 0, 0]),
        reason: "Mali before r52 applies a dynamic cull mode to points and lines",
        workarounds: &[Workaround::BakeCullMode],
    },
    Fault {
        affects: |driver| driver.id == MALI,
        reason: "Mali gets a dynamic topology wrong when there is a geometry stage",
        workarounds: &[Workaround::BakeTopology],
    },
    Fault {
        affects: |driver| driver.id == MALI,
        reason: "Mali runs pipelines that were joined from libraries slowly",
        workarounds: &[Workaround::NoPipelineLibraries],
    },
    Fault {
        affects: |driver| driver.is_before(ADRENO, [512, 762, 12]),
        reason: "Adreno before 512.762.12 lets vkCmdClearAttachments race with draws",
        workarounds: &[Workaround::ClearByDrawing],
    },
    Fault {
        affects: |driver| driver.id == ADRENO,
        reason: "Adreno gets dynamic vertex input wrong before 512.777, and spends more CPU time on it since",
        workarounds: &[Workaround::BakeVertexInput],
    },
    Fault {
        affects: |driver| driver.is_adreno_540,
        reason: "Adreno 540 cannot be trusted with the larger uniform blocks that it offers",
        workarounds: &[Workaround::SmallUniformBlocks],
    },
    Fault {
        affects: |driver| matches!(driver.id, ADRENO | Id::MESA_TURNIP),
        reason: "Adreno's caches mix up copies to neighbouring bytes or texels",
        workarounds: &[Workaround::BarrierBetweenCopies],
    },
    Fault {
        affects: |driver| driver.id == POWERVR,
        reason: "PowerVR misdraws with a dynamic topology",
        workarounds: &[Workaround::BakeTopology],
    },
    Fault {
        affects: |driver| driver.id == POWERVR,
        reason: "PowerVR is slow with dynamic vertex input, and its pipeline libraries are unfinished",
        workarounds: &[Workaround::BakeVertexInput, Workaround::NoPipelineLibraries],
    },
    Fault {
        affects: |driver| matches!(driver.id, POWERVR | Id::SAMSUNG_PROPRIETARY),
        reason: "the driver needs an input to have the precision of its output",
        workarounds: &[Workaround::MatchVaryingPrecisions],
    },
    Fault {
        affects: |driver| driver.is_before(NVIDIA, [531, 0, 0]),
        reason: "NVIDIA before 531 shows glitches with pipeline libraries",
        workarounds: &[Workaround::NoPipelineLibraries],
    },
    Fault {
        affects: |driver| driver.id == Id::MESA_RADV,
        reason: "RADV has crashed while building pipeline libraries",
        workarounds: &[Workaround::NoPipelineLibraries],
    },
    Fault {
        affects: |driver| driver.id == Id::AMD_PROPRIETARY,
        reason: "AMD's own driver breaks transform feedback with the second extension of dynamic state",
        workarounds: &[Workaround::BakeAllState],
    },
    Fault {
        affects: |driver| matches!(driver.id, NVIDIA | Id::MESA_RADV | Id::MESA_PANVK | Id::INTEL_OPEN_SOURCE_MESA),
        reason: "the driver's unit of depth bias is half of the one in its GL",
        workarounds: &[Workaround::DoubleDepthBias],
    },
    Fault {
        affects: |driver| driver.id == Id::MESA_LLVMPIPE,
        reason: "lavapipe copies both depth and stencil of a combined format, whichever is asked for",
        workarounds: &[Workaround::CopyDepthByDrawing],
    },
    Fault {
        // Seen in 22.3 and not in 25.0. The workaround costs those between little, as lavapipe sends its frames too.
        affects: |driver| driver.is_before(Id::MESA_LLVMPIPE, [25, 0, 0]),
        reason: "older lavapipe shows nothing in an X11 window of depth 32",
        workarounds: &[Workaround::SendTranslucentFrames],
    },
    Fault {
        affects: |driver| driver.id == Id::GOOGLE_SWIFTSHADER,
        reason: "SwiftShader decodes sRGB ASTC up to three steps away from the right value",
        workarounds: &[Workaround::DecodeSrgbAstc],
    },
];

/// The faults of one driver.
#[derive(Clone, Copy, Debug, Default)]
pub struct Workarounds {
    /// A bit for each of `FAULTS`.
    faults: u32,
    /// A bit for each [`Workaround`].
    in_use: u32,
}

const _: () = assert!(FAULTS.len() <= u32::BITS as usize);

impl Workarounds {
    pub(crate) fn of(driver: &Driver) -> Self {
        let mut found = Self::default();
        for (index, fault) in FAULTS.iter().enumerate().filter(|(_, fault)| (fault.affects)(driver)) {
            found.faults |= 1 << index;
            fault.workarounds.iter().for_each(|&workaround| found.in_use |= 1 << workaround as u32);
        }
        found
    }

    #[inline]
    pub fn has(self, workaround: Workaround) -> bool {
        self.in_use & (1 << workaround as u32) != 0
    }

    /// Each workaround in use, with the reason for it.
    pub fn iter(self) -> impl Iterator<Item = (Workaround, &'static str)> {
        let faults = FAULTS.iter().enumerate().filter(move |(index, _)| self.faults & (1 << index) != 0);
        faults.flat_map(|(_, fault)| fault.workarounds.iter().map(|&workaround| (workaround, fault.reason)))
    }
}
