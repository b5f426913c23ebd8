//! Which extensions the library, a device and a display have.

use glesvk_khronos::egl::Extension::{self, *};
use glesvk_vulkan::Device;
use glesvk_vulkan::external::Fourcc;

use crate::platform::WindowSystem;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Client,
    Platform,
    Device,
    Display,
}

/// `None` for an extension of another operating system.
fn kind(extension: Extension) -> Option<Kind> {
    let android = cfg!(target_os = "android");
    match extension {
        ExtClientExtensions | ExtPlatformBase | KhrClientGetAllProcAddresses | KhrDebug => Some(Kind::Client),
        ExtDeviceBase | ExtDeviceEnumeration | ExtDeviceQuery => Some(Kind::Client),
        ExtPlatformDevice | MesaPlatformSurfaceless => Some(Kind::Platform),
        ExtPlatformWayland | KhrPlatformWayland | KhrPlatformGbm | MesaPlatformGbm => {
            (!android).then_some(Kind::Platform)
        }
        ExtPlatformX11 | KhrPlatformX11 | ExtPlatformXcb => (!android).then_some(Kind::Platform),
        KhrPlatformAndroid => android.then_some(Kind::Platform),
        ExtDeviceQueryName | ExtDeviceDrm | ExtDeviceDrmRenderNode => Some(Kind::Device),
        _ => Some(Kind::Display),
    }
}

pub(crate) fn of_kinds(kinds: &[Kind]) -> impl Iterator<Item = Extension> {
    Extension::ALL.iter().copied().filter(|&extension| kind(extension).is_some_and(|kind| kinds.contains(&kind)))
}

pub(crate) fn of_device(has_drm_node: bool) -> impl Iterator<Item = Extension> {
    of_kinds(&[Kind::Device]).filter(move |&extension| has_drm_node || extension == ExtDeviceQueryName)
}

/// Those that both the device and the window system can do all of.
pub(crate) fn of_display(device: &Device, system: &dyn WindowSystem) -> Vec<Extension> {
    let sharing = device.sharing();
    let is_supported = |&extension: &Extension| match extension {
        ExtImageDmaBufImport | ExtImageDmaBufImportModifiers => sharing.dma_bufs,
        MesaImageDmaBufExport => {
            device.modifiers(Fourcc::new(b"AB24")).iter().any(|it| it.can_allocate && it.planes == 1)
        }
        AndroidNativeFenceSync => sharing.sync_files,
        AndroidImageNativeBuffer | AndroidGetNativeClientBuffer => sharing.hardware_buffers,
        AndroidPresentationTime => system.offers(extension) && sharing.present_times,
        AndroidRecordable | AndroidFramebufferTarget => system.offers(extension),
        ImgContextPriority => device.adapter().has_priorities(),
        // It includes images from pixmaps, where the window system has any.
        KhrImage => !system.has_pixmaps(),
        _ if extension.name().starts_with("EGL_EXT_gl_colorspace_") => {
            system.offers(extension) && device.adapter().has_color_spaces()
        }
        _ => true,
    };
    of_kinds(&[Kind::Display]).filter(is_supported).collect()
}
