//! Starting Vulkan, and listing its devices.

use std::cell::Cell;
use std::sync::{Arc, Once};

use glesvk_vulkan::{Adapter, Instance, InstanceOptions};

use crate::settings::settings;
use crate::{EglError, EglResult, egl_error};

const WHAT_TO_INSTALL: &str = "install the Vulkan loader and a Vulkan 1.1 driver (on Debian: libvulkan1, and \
                               mesa-vulkan-drivers or your GPU maker's)";

/// Marks the thread as starting Vulkan. Some drivers call libEGL as they start, and that may be us.
struct Starting;

impl Starting {
    thread_local!(static ACTIVE: Cell<bool> = const { Cell::new(false) });

    fn enter() -> Option<Self> {
        if Self::ACTIVE.replace(true) { None } else { Some(Self) }
    }
}

impl Drop for Starting {
    fn drop(&mut self) {
        Self::ACTIVE.set(false);
    }
}

/// A Vulkan that this thread has loaded, and not yet asked for devices.
pub(crate) struct Vulkan {
    instance: Arc<Instance>,
    _starting: Starting,
}

impl Vulkan {
    pub fn load() -> EglResult<Self> {
        let starting = Starting::enter().ok_or_else(|| egl_error!(NOT_INITIALIZED, "called by the Vulkan driver"))?;
        Self::try_load(starting).map_err(fatal)
    }

    fn try_load(starting: Starting) -> Result<Self, String> {
        let instance = Instance::new(&InstanceOptions { validation: settings().validation }).map_err(does_not_start)?;
        Ok(Self { instance, _starting: starting })
    }

    /// Every usable device, or why there is none.
    pub fn adapters(&self) -> Result<Vec<Adapter>, String> {
        let (mut adapters, mut refusals) = (Vec::new(), Vec::new());
        for device in self.instance.survey().map_err(does_not_start)? {
            match device {
                Ok(adapter) => adapters.push(adapter),
                Err(refusal) => refusals.push(refusal.to_string()),
            }
        }
        match (adapters.is_empty(), refusals.is_empty()) {
            (true, true) => Err(format!("there is no usable Vulkan device: {WHAT_TO_INSTALL}")),
            (true, false) => Err(refusals.join("; ")),
            (false, _) => {
                refusals.iter().for_each(|refusal| log::warn!("{refusal}"));
                Ok(adapters)
            }
        }
    }
}

/// As [`Vulkan::adapters`], for a program that is only looking: having none is no error.
pub(crate) fn discover_adapters() -> Vec<Adapter> {
    let Some(starting) = Starting::enter() else { return Vec::new() };
    let adapters = Vulkan::try_load(starting).and_then(|vulkan| vulkan.adapters());
    adapters.inspect_err(|reason| log::info!("{reason}")).unwrap_or_default()
}

fn does_not_start(error: glesvk_vulkan::Error) -> String {
    format!("Vulkan does not start ({error}): {WHAT_TO_INSTALL}")
}

/// The error for a display that cannot be initialised, whose reason is also logged.
pub(crate) fn fatal(reason: String) -> EglError {
    // Programs try one platform after another, and one line is enough.
    static TOLD: Once = Once::new();
    TOLD.call_once(|| log::error!("{reason}"));
    egl_error!(NOT_INITIALIZED, "{reason}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_driver_that_calls_back_cannot_start_vulkan_again() {
        let outer = Starting::enter();
        assert!(outer.is_some() && Starting::enter().is_none() && Starting::enter().is_none());
        drop(outer);
        assert!(Starting::enter().is_some());
    }
}
