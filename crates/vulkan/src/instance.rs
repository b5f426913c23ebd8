//! The Vulkan loader and instance.

use std::ffi::{CStr, c_void};
use std::ptr::null;
use std::sync::Arc;

use ash::{ext, khr, vk};

use crate::{Adapter, Error, Refusal, Result};

const VALIDATION_LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

/// Enabled wherever they exist.
const OPTIONAL_EXTENSIONS: [&CStr; 7] = [
    khr::surface::NAME,
    khr::xlib_surface::NAME,
    khr::xcb_surface::NAME,
    khr::wayland_surface::NAME,
    khr::android_surface::NAME,
    ext::swapchain_colorspace::NAME,
    ext::debug_utils::NAME,
];

#[derive(Clone, Copy, Debug, Default)]
pub struct InstanceOptions {
    /// Loads the Khronos validation layer, with synchronisation validation, and logs its messages.
    pub validation: bool,
}

pub struct Instance {
    pub(crate) entry: ash::Entry,
    pub(crate) raw: ash::Instance,
    extensions: Vec<&'static CStr>,
    messenger: Option<vk::DebugUtilsMessengerEXT>,
}

impl Instance {
    pub fn new(options: &InstanceOptions) -> Result<Arc<Self>> {
        // SAFETY: loading the system's Vulkan loader runs only its initialisers.
        let entry = unsafe { ash::Entry::load() }.map_err(|error| Error::NoLoader(error.to_string()))?;
        // SAFETY: a query without preconditions.
        if unsafe { entry.try_enumerate_instance_version() }?.is_none_or(|version| version < vk::API_VERSION_1_1) {
            return Err(Error::Unsupported("Vulkan 1.1"));
        }
        let enumerate = entry.fp_v1_0().enumerate_instance_extension_properties;
        // SAFETY: the count and the array are `list`'s.
        let available: Vec<vk::ExtensionProperties> = list(|count, items| unsafe { enumerate(null(), count, items) })?;
        let extensions: Vec<_> = OPTIONAL_EXTENSIONS
            .into_iter()
            .filter(|&name| available.iter().any(|found| found.extension_name_as_c_str() == Ok(name)))
            .collect();
        let validation = options.validation && has_validation_layer(&entry)?;

        let application = vk::ApplicationInfo::default().engine_name(c"glesvk").api_version(vk::API_VERSION_1_1);
        let mut extension_names: Vec<_> = extensions.iter().map(|name| name.as_ptr()).collect();
        let layer_names = [VALIDATION_LAYER.as_ptr()];
        let mut synchronisation = vk::ValidationFeaturesEXT::default()
            .enabled_validation_features(&[vk::ValidationFeatureEnableEXT::SYNCHRONIZATION_VALIDATION]);
        let mut info = vk::InstanceCreateInfo::default().application_info(&application);
        if validation {
            extension_names.push(ext::validation_features::NAME.as_ptr());
            info = info.enabled_layer_names(&layer_names).push_next(&mut synchronisation);
        }
        // SAFETY: every name was found above and outlives the call.
        let raw = unsafe { entry.create_instance(&info.enabled_extension_names(&extension_names), None) }?;

        let mut instance = Self { entry, raw, extensions, messenger: None };
        if validation && instance.has_extension(ext::debug_utils::NAME) {
            instance.messenger = Some(instance.create_messenger()?);
        }
        Ok(Arc::new(instance))
    }

    /// Every physical device, in the loader's order.
    pub fn survey(self: &Arc<Self>) -> Result<Vec<std::result::Result<Adapter, Refusal>>> {
        let enumerate = self.raw.fp_v1_0().enumerate_physical_devices;
        // SAFETY: the instance is alive, and the count and the array are `list`'s.
        let physical_devices = list(|count, items| unsafe { enumerate(self.raw.handle(), count, items) })?;
        Ok(physical_devices.into_iter().map(|raw| Adapter::new(self, raw)).collect())
    }

    pub(crate) fn has_extension(&self, name: &CStr) -> bool {
        self.extensions.contains(&name)
    }

    fn create_messenger(&self) -> Result<vk::DebugUtilsMessengerEXT> {
        use vk::{DebugUtilsMessageSeverityFlagsEXT as Severity, DebugUtilsMessageTypeFlagsEXT as Kind};
        let info = vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(Severity::WARNING | Severity::ERROR)
            .message_type(Kind::VALIDATION | Kind::PERFORMANCE)
            .pfn_user_callback(Some(log_message));
        let debug_utils = ext::debug_utils::Instance::new(&self.entry, &self.raw);
        // SAFETY: the extension is enabled, and the callback is a plain function.
        Ok(unsafe { debug_utils.create_debug_utils_messenger(&info, None) }?)
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // SAFETY: devices and surfaces hold the instance, so none is left.
        unsafe {
            if let Some(messenger) = self.messenger {
                ext::debug_utils::Instance::new(&self.entry, &self.raw).destroy_debug_utils_messenger(messenger, None);
            }
            self.raw.destroy_instance(None);
        }
    }
}

/// Calls an enumeration with room to spare, rather than first for the count. Each call makes the loader read its
/// manifests again, or a layer connect to the display.
fn list<T: Clone + Default>(enumerate: impl Fn(&mut u32, *mut T) -> vk::Result) -> Result<Vec<T>> {
    let mut items = vec![T::default(); 64];
    loop {
        let mut count = items.len() as u32;
        match enumerate(&mut count, items.as_mut_ptr()) {
            vk::Result::INCOMPLETE => items.resize(2 * items.len(), T::default()),
            result => {
                items.truncate(count as usize);
                return Ok(result.result_with_success(items)?);
            }
        }
    }
}

fn has_validation_layer(entry: &ash::Entry) -> Result<bool> {
    // SAFETY: a query without preconditions.
    let layers = unsafe { entry.enumerate_instance_layer_properties() }?;
    let found = layers.iter().any(|layer| layer.layer_name_as_c_str() == Ok(VALIDATION_LAYER));
    if !found {
        log::error!("validation is on, but its layer is not installed (on Debian: vulkan-validationlayers)");
    }
    Ok(found)
}

unsafe extern "system" fn log_message(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    _: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the layer passes data that is valid for the call.
    if let Some(message) = unsafe { data.as_ref().and_then(|data| data.message_as_c_str()) } {
        log::error!("validation: {}", message.to_string_lossy());
    }
    vk::FALSE
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_may_be_longer_than_the_first_guess() {
        let numbers = |total: u32| {
            list(|count, items: *mut u32| {
                *count = total.min(*count);
                // SAFETY: the array has room for the count.
                (0..*count).for_each(|number| unsafe { items.add(number as usize).write(number) });
                if *count < total { vk::Result::INCOMPLETE } else { vk::Result::SUCCESS }
            })
        };
        for total in [0, 3, 200] {
            assert_eq!(numbers(total), Ok((0..total).collect()));
        }
        assert_eq!(list::<u32>(|_, _| vk::Result::ERROR_OUT_OF_HOST_MEMORY), Err(Error::OutOfMemory));
    }
}
