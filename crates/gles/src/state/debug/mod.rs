//! `GL_KHR_debug`: the message stream, its filters and groups, and object labels.

mod filter;
mod label;
mod marker;

use std::collections::VecDeque;
use std::fmt;

use glesvk_khronos::gl;

use self::filter::Filter;
pub use self::label::ObjectKind;
use crate::base::enums::gl_enum;
use crate::{ClientPointer, Context, FromGl, GlError, GlResult, require};

/// Lengths count the terminator, as `glGet` reports them.
pub const MAX_MESSAGE_LENGTH: usize = 1024;
pub const MAX_LOGGED_MESSAGES: usize = 256;
/// Counts the default group.
pub const MAX_GROUP_STACK_DEPTH: usize = 64;

gl_enum! {
    pub enum Source {
        Api = DEBUG_SOURCE_API,
        WindowSystem = DEBUG_SOURCE_WINDOW_SYSTEM,
        ShaderCompiler = DEBUG_SOURCE_SHADER_COMPILER,
        ThirdParty = DEBUG_SOURCE_THIRD_PARTY,
        Application = DEBUG_SOURCE_APPLICATION,
        Other = DEBUG_SOURCE_OTHER,
    }
}

gl_enum! {
    pub enum MessageType {
        Error = DEBUG_TYPE_ERROR,
        DeprecatedBehavior = DEBUG_TYPE_DEPRECATED_BEHAVIOR,
        UndefinedBehavior = DEBUG_TYPE_UNDEFINED_BEHAVIOR,
        Portability = DEBUG_TYPE_PORTABILITY,
        Performance = DEBUG_TYPE_PERFORMANCE,
        Other = DEBUG_TYPE_OTHER,
        Marker = DEBUG_TYPE_MARKER,
        PushGroup = DEBUG_TYPE_PUSH_GROUP,
        PopGroup = DEBUG_TYPE_POP_GROUP,
    }
}

gl_enum! {
    pub enum Severity {
        High = DEBUG_SEVERITY_HIGH,
        Medium = DEBUG_SEVERITY_MEDIUM,
        Low = DEBUG_SEVERITY_LOW,
        Notification = DEBUG_SEVERITY_NOTIFICATION,
    }
}

/// Converts an argument of `glDebugMessageControl`, where `GL_DONT_CARE` selects everything.
pub fn selector<T: FromGl<u32>>(raw: u32, argument: &'static str) -> GlResult<Option<T>> {
    (raw != gl::DONT_CARE).then(|| T::from_gl(raw, argument)).transpose()
}

/// What filters tell messages apart by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MessageKind {
    pub source: Source,
    pub message_type: MessageType,
    pub id: u32,
    pub severity: Severity,
}

#[derive(Clone, Debug)]
pub struct Message {
    pub kind: MessageKind,
    /// Without a terminator.
    pub text: Vec<u8>,
}

/// The arguments of `glDebugMessageCallback`. Only the C boundary calls the function.
#[derive(Clone, Copy, Debug, Default)]
pub struct Callback {
    pub function: ClientPointer,
    pub user_param: ClientPointer,
}

/// Messages for a callback, which may call GL itself and so must run after the context's borrow ends.
pub struct Undelivered {
    pub callback: Callback,
    pub messages: Vec<Message>,
}

struct Group {
    /// Repeated when the group is popped.
    opening: Message,
    outer_filter: Filter,
}

pub(crate) struct DebugState {
    /// `GL_DEBUG_OUTPUT`.
    pub(crate) output: bool,
    /// `GL_DEBUG_OUTPUT_SYNCHRONOUS`. Delivery is synchronous either way.
    pub(crate) synchronous: bool,
    callback: Callback,
    undelivered: Vec<Message>,
    log: VecDeque<Message>,
    filter: Filter,
    groups: Vec<Group>,
    open_markers: usize,
}

impl DebugState {
    pub(crate) fn new(debug_context: bool) -> Self {
        Self {
            output: debug_context,
            synchronous: false,
            callback: Callback::default(),
            undelivered: Vec::new(),
            log: VecDeque::new(),
            filter: Filter::default(),
            groups: Vec::new(),
            open_markers: 0,
        }
    }

    pub(crate) fn report_error(&mut self, command: &str, error: &GlError) {
        let code = error.code();
        log::warn!("{code} in {command}: {}", error.message());
        let kind = MessageKind {
            source: Source::Api,
            message_type: MessageType::Error,
            id: code.to_raw(),
            severity: Severity::High,
        };
        self.report(kind, format_args!("{code} in {command}: {}", error.message()));
    }

    /// Tells the program why a command stalled, broke a render pass or took another slow path.
    #[cold]
    pub(crate) fn performance(&mut self, reason: fmt::Arguments<'_>) {
        log::debug!("slow path: {reason}");
        let kind = MessageKind {
            source: Source::Api,
            message_type: MessageType::Performance,
            id: 0,
            severity: Severity::Medium,
        };
        self.report(kind, reason);
    }

    /// Tells the program that a command went ahead although GL makes it an error, or leaves its result undefined.
    #[cold]
    pub(crate) fn forgive(&mut self, slip: fmt::Arguments<'_>) {
        log::debug!("not portable: {slip}");
        let kind = MessageKind {
            source: Source::Api,
            message_type: MessageType::Portability,
            id: 0,
            severity: Severity::Medium,
        };
        self.report(kind, format_args!("not portable: {slip}"));
    }

    /// Repeats the info log of a compile or link that failed. The id is the object's name.
    pub(crate) fn compiler_failure(&mut self, name: crate::Name, info_log: &str) {
        log::warn!("{}", info_log.trim_end());
        let kind = MessageKind {
            source: Source::ShaderCompiler,
            message_type: MessageType::Error,
            id: name.0,
            severity: Severity::High,
        };
        self.report(kind, format_args!("{info_log}"));
    }

    fn report(&mut self, kind: MessageKind, text: fmt::Arguments<'_>) {
        if self.wants(kind) {
            let mut text = text.to_string();
            while text.len() >= MAX_MESSAGE_LENGTH {
                text.pop();
            }
            self.emit(Message { kind, text: text.into_bytes() });
        }
    }

    fn wants(&self, kind: MessageKind) -> bool {
        self.output && self.filter.allows(kind)
    }

    fn emit(&mut self, message: Message) {
        if !self.wants(message.kind) {
            return;
        }
        if !self.callback.function.is_null() {
            self.undelivered.push(message);
        } else if self.log.len() < MAX_LOGGED_MESSAGES {
            self.log.push_back(message);
        }
    }

    pub(crate) fn logged_messages(&self) -> usize {
        self.log.len()
    }

    pub(crate) fn group_stack_depth(&self) -> usize {
        self.groups.len() + 1
    }
}

fn application_message(kind: MessageKind, text: &[u8]) -> GlResult<Message> {
    let source = kind.source;
    require!(matches!(source, Source::Application | Source::ThirdParty), InvalidEnum, "source cannot be {source}");
    require!(text.len() < MAX_MESSAGE_LENGTH, InvalidValue, "length is not below GL_MAX_DEBUG_MESSAGE_LENGTH");
    Ok(Message { kind, text: text.to_vec() })
}

impl Context {
    #[inline]
    pub fn has_undelivered_messages(&self) -> bool {
        !self.debug.undelivered.is_empty()
    }

    #[cold]
    pub fn take_undelivered_messages(&mut self) -> Undelivered {
        Undelivered { callback: self.debug.callback, messages: std::mem::take(&mut self.debug.undelivered) }
    }

    /// Passes on the recorder's reason, if it has one, for stalling or breaking a pass.
    #[inline]
    pub(crate) fn report_slow_path(&mut self) {
        if let Some(reason) = self.recorder.take_slow_path() {
            self.debug.performance(format_args!("{reason}"));
        }
    }

    pub fn set_debug_callback(&mut self, callback: Callback) {
        self.debug.callback = callback;
    }

    /// `glGetPointerv`.
    pub fn debug_pointer(&self, pname: u32) -> GlResult<ClientPointer> {
        match pname {
            gl::DEBUG_CALLBACK_FUNCTION => Ok(self.debug.callback.function),
            gl::DEBUG_CALLBACK_USER_PARAM => Ok(self.debug.callback.user_param),
            _ => Err(crate::invalid_enum(pname, "pname")),
        }
    }

    pub fn control_debug_messages(
        &mut self,
        source: Option<Source>,
        message_type: Option<MessageType>,
        severity: Option<Severity>,
        ids: &[u32],
        enabled: bool,
    ) -> GlResult {
        if ids.is_empty() {
            self.debug.filter.set_matching(source, message_type, severity, enabled);
            return Ok(());
        }
        let (Some(source), Some(message_type), None) = (source, message_type, severity) else {
            return Err(crate::gl_error!(InvalidOperation, "ids need a source, a type, and severity GL_DONT_CARE"));
        };
        self.debug.filter.set_ids(source, message_type, ids, enabled);
        Ok(())
    }

    pub fn insert_debug_message(&mut self, kind: MessageKind, text: &[u8]) -> GlResult {
        let message = application_message(kind, text)?;
        self.recorder.insert_label(&String::from_utf8_lossy(text));
        self.debug.emit(message);
        Ok(())
    }

    pub fn begin_debug_group(&mut self, source: Source, id: u32, text: &[u8]) -> GlResult {
        let kind = MessageKind { source, message_type: MessageType::PushGroup, id, severity: Severity::Notification };
        let opening = application_message(kind, text)?;
        let debug = &mut self.debug;
        require!(debug.group_stack_depth() < MAX_GROUP_STACK_DEPTH, StackOverflow, "the debug group stack is full");
        debug.emit(opening.clone());
        debug.groups.push(Group { opening, outer_filter: debug.filter.clone() });
        self.recorder.begin_label(&String::from_utf8_lossy(text));
        Ok(())
    }

    pub fn pop_debug_group(&mut self) -> GlResult {
        let Some(Group { opening, outer_filter }) = self.debug.groups.pop() else {
            return Err(crate::gl_error!(StackUnderflow, "only the default debug group is left"));
        };
        self.debug.filter = outer_filter;
        let kind = MessageKind { message_type: MessageType::PopGroup, ..opening.kind };
        self.debug.emit(Message { kind, ..opening });
        self.recorder.end_label();
        Ok(())
    }

    /// The oldest message in the log.
    pub fn next_logged_message(&self) -> Option<&Message> {
        self.debug.log.front()
    }

    pub fn discard_logged_message(&mut self) {
        self.debug.log.pop_front();
    }
}
