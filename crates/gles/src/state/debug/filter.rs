//! Which debug messages are enabled.

use foldhash::HashMap;

use super::{MessageKind, MessageType, Severity, Source};

/// A bit for each enabled [`Severity`].
#[derive(Clone, Copy)]
struct Severities(u8);

impl Severities {
    const ALL: Self = Self(u8::MAX);
    const INITIAL: Self = Self(!Self::only(Severity::Low).0);

    const fn only(severity: Severity) -> Self {
        Self(1 << severity as u8)
    }

    fn set(&mut self, which: Self, enabled: bool) {
        self.0 = if enabled { self.0 | which.0 } else { self.0 & !which.0 };
    }
}

/// The outcome of all control calls so far, so that its size does not grow with their number.
#[derive(Clone)]
pub(super) struct Filter {
    by_class: [[Severities; MessageType::COUNT]; Source::COUNT],
    by_id: HashMap<(Source, MessageType, u32), Severities>,
}

impl Default for Filter {
    fn default() -> Self {
        Self { by_class: [[Severities::INITIAL; MessageType::COUNT]; Source::COUNT], by_id: HashMap::default() }
    }
}

impl Filter {
    pub(super) fn allows(&self, kind: MessageKind) -> bool {
        let class = &self.by_class[kind.source as usize][kind.message_type as usize];
        let enabled = self.by_id.get(&(kind.source, kind.message_type, kind.id)).unwrap_or(class);
        enabled.0 & Severities::only(kind.severity).0 != 0
    }

    /// `None` matches every value.
    pub(super) fn set_matching(
        &mut self,
        source: Option<Source>,
        message_type: Option<MessageType>,
        severity: Option<Severity>,
        enabled: bool,
    ) {
        let severities = severity.map_or(Severities::ALL, Severities::only);
        let matches = |other_source, other_type| {
            source.is_none_or(|source| source == other_source) && message_type.is_none_or(|ty| ty == other_type)
        };
        for &source in Source::ALL {
            for &ty in MessageType::ALL.iter().filter(|&&ty| matches(source, ty)) {
                self.by_class[source as usize][ty as usize].set(severities, enabled);
            }
        }
        for (_, entry) in self.by_id.iter_mut().filter(|((source, ty, _), _)| matches(*source, *ty)) {
            entry.set(severities, enabled);
        }
    }

    pub(super) fn set_ids(&mut self, source: Source, message_type: MessageType, ids: &[u32], enabled: bool) {
        let severities = if enabled { Severities::ALL } else { Severities(0) };
        self.by_id.extend(ids.iter().map(|&id| ((source, message_type, id), severities)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marker(id: u32, severity: Severity) -> MessageKind {
        MessageKind { source: Source::Application, message_type: MessageType::Marker, id, severity }
    }

    #[test]
    fn the_latest_matching_control_call_decides() {
        let mut filter = Filter::default();
        assert!(filter.allows(marker(1, Severity::High)) && !filter.allows(marker(1, Severity::Low)));

        filter.set_ids(Source::Application, MessageType::Marker, &[1], false);
        assert!(!filter.allows(marker(1, Severity::High)) && filter.allows(marker(2, Severity::High)));

        filter.set_matching(None, None, Some(Severity::High), true);
        assert!(filter.allows(marker(1, Severity::High)) && !filter.allows(marker(1, Severity::Medium)));
    }
}
