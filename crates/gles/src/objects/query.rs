//! Query objects: occlusion, primitives generated and written, and the timers of `GL_EXT_disjoint_timer_query`.

use std::sync::Arc;

use glesvk_khronos::gl::Extension;
use glesvk_vulkan::{self as vulkan, QueryKind};

use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::base::names::NameTable;
use crate::{Context, GlResult, Name, gl_error, require};

gl_enum! {
    pub enum QueryTarget {
        AnySamples = ANY_SAMPLES_PASSED,
        AnySamplesConservative = ANY_SAMPLES_PASSED_CONSERVATIVE,
        PrimitivesWritten = TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
        PrimitivesGenerated = PRIMITIVES_GENERATED,
        TimeElapsed = TIME_ELAPSED_EXT,
        Timestamp = TIMESTAMP_EXT,
    }
}

gl_enum! {
    pub enum TargetParameter {
        CurrentQuery = CURRENT_QUERY,
        CounterBits = QUERY_COUNTER_BITS_EXT,
    }
}

gl_enum! {
    pub enum QueryParameter {
        Result = QUERY_RESULT,
        ResultAvailable = QUERY_RESULT_AVAILABLE,
    }
}

impl QueryTarget {
    fn is_timer(self) -> bool {
        matches!(self, Self::TimeElapsed | Self::Timestamp)
    }

    /// Only one query of each kind can be active. The two occlusion targets are one kind.
    fn kind(self) -> usize {
        (if self == Self::AnySamplesConservative { Self::AnySamples } else { self }) as usize
    }
}

pub(crate) struct Query {
    pub label: Label,
    target: QueryTarget,
    /// `None` while the query is active.
    outcome: Option<Outcome>,
}

enum Outcome {
    /// Those that the CPU counted, and those that the GPU did.
    Primitives(u64, Arc<vulkan::Query>),
    AnySamples(Arc<vulkan::Query>),
    /// The time from the start, or from the clock's own zero, to the end.
    Time {
        start: Option<Arc<vulkan::Query>>,
        end: Arc<vulkan::Query>,
    },
}

struct Active {
    name: Name,
    /// A deleted query stays active until it is ended, while its name is free for another.
    deleted: bool,
    target: QueryTarget,
    start: Start,
}

enum Start {
    AnySamples(Arc<vulkan::Query>),
    PrimitivesGenerated(Arc<vulkan::Query>),
    PrimitivesWritten(u64, Arc<vulkan::Query>),
    Time(Arc<vulkan::Query>),
}

#[derive(Default)]
pub(crate) struct Queries {
    objects: NameTable<Query>,
    /// By [`QueryTarget::kind`].
    active: [Option<Active>; QueryTarget::COUNT],
}

impl Queries {
    pub fn get(&self, name: Name) -> Option<&Query> {
        self.objects.get(name)
    }

    pub fn is_timing(&self) -> bool {
        self.active(QueryTarget::TimeElapsed).is_some()
    }

    fn active(&self, target: QueryTarget) -> Option<&Active> {
        self.active[target.kind()].as_ref().filter(|active| active.target == target)
    }

    fn check_idle(&self, name: Name, target: QueryTarget) -> GlResult {
        require!(self.objects.is_in_use(name), InvalidOperation, "id {name} was not generated");
        if let Some(query) = self.get(name) {
            require!(query.outcome.is_some(), InvalidOperation, "query {name} is active");
            require!(query.target == target, InvalidOperation, "query {name} has target {}", query.target);
        }
        Ok(())
    }

    fn set_outcome(&mut self, name: Name, target: QueryTarget, outcome: Option<Outcome>) {
        let create = || Query { label: Label::default(), target, outcome: None };
        self.objects.get_or_insert_with(name, create).outcome = outcome;
    }
}

impl Context {
    pub fn gen_queries(&mut self, names: &mut [Name]) {
        self.queries.objects.generate(names);
    }

    pub fn delete_queries(&mut self, names: &[Name]) {
        for &name in names {
            self.queries.objects.remove(name);
            self.queries.active.iter_mut().flatten().for_each(|active| active.deleted |= active.name == name);
        }
    }

    pub fn is_query(&self, name: Name) -> GlResult<bool> {
        Ok(self.queries.get(name).is_some())
    }

    pub fn begin_query(&mut self, target: QueryTarget, name: Name) -> GlResult {
        self.check_spanning_target(target)?;
        require!(self.queries.active[target.kind()].is_none(), InvalidOperation, "a query like {target} is active");
        self.queries.check_idle(name, target)?;
        let start = match target {
            QueryTarget::PrimitivesWritten => Start::PrimitivesWritten(
                self.transform_feedbacks.primitives_written,
                self.recorder.begin_query(QueryKind::Captured),
            ),
            QueryTarget::PrimitivesGenerated => {
                Start::PrimitivesGenerated(self.recorder.begin_query(QueryKind::Generated))
            }
            QueryTarget::TimeElapsed | QueryTarget::Timestamp => Start::Time(self.recorder.write_timestamp()?),
            _ => Start::AnySamples(self.recorder.begin_query(QueryKind::Occlusion)),
        };
        self.queries.active[target.kind()] = Some(Active { name, deleted: false, target, start });
        self.queries.set_outcome(name, target, None);
        if target.is_timer() {
            self.dirty |= Dirty::VALIDITY;
        }
        Ok(())
    }

    pub fn end_query(&mut self, target: QueryTarget) -> GlResult {
        self.check_spanning_target(target)?;
        let active = self.queries.active(target);
        let active = active.ok_or_else(|| gl_error!(InvalidOperation, "no query is active for target {target}"))?;
        let outcome = match &active.start {
            Start::PrimitivesWritten(before, counted) => {
                self.recorder.end_query(QueryKind::Captured);
                Outcome::Primitives(self.transform_feedbacks.primitives_written - before, counted.clone())
            }
            Start::PrimitivesGenerated(counted) => {
                self.recorder.end_query(QueryKind::Generated);
                Outcome::Primitives(0, counted.clone())
            }
            Start::Time(start) => Outcome::Time { start: Some(start.clone()), end: self.recorder.write_timestamp()? },
            Start::AnySamples(query) => {
                self.recorder.end_query(QueryKind::Occlusion);
                Outcome::AnySamples(query.clone())
            }
        };
        if let Some(Active { name, deleted: false, .. }) = self.queries.active[target.kind()].take() {
            self.queries.set_outcome(name, target, Some(outcome));
        }
        Ok(())
    }

    pub fn query_counter(&mut self, name: Name, target: QueryTarget) -> GlResult {
        self.check_query_target(target)?;
        require!(target == QueryTarget::Timestamp, InvalidEnum, "target cannot be {target}");
        self.queries.check_idle(name, target)?;
        let end = self.recorder.write_timestamp()?;
        self.queries.set_outcome(name, target, Some(Outcome::Time { start: None, end }));
        Ok(())
    }

    pub fn query_target_parameter(&self, target: QueryTarget, parameter: TargetParameter) -> GlResult<u32> {
        self.check_query_target(target)?;
        match parameter {
            TargetParameter::CurrentQuery => Ok(self.queries.active(target).map_or(0, |active| active.name.0)),
            TargetParameter::CounterBits => {
                require!(target.is_timer(), InvalidEnum, "pname cannot be {parameter} for target {target}");
                Ok(self.device.caps().timestamp_bits)
            }
        }
    }

    pub fn query_parameter(&mut self, name: Name, parameter: QueryParameter) -> GlResult<u64> {
        let query = self.queries.get(name).ok_or_else(|| gl_error!(InvalidOperation, "id {name} is not a query"))?;
        let outcome = query.outcome.as_ref().ok_or_else(|| gl_error!(InvalidOperation, "query {name} is active"))?;
        let result = outcome.result(&mut self.recorder, parameter == QueryParameter::Result)?;
        self.report_slow_path();
        Ok(match parameter {
            QueryParameter::Result => result.unwrap_or(0),
            QueryParameter::ResultAvailable => result.is_some().into(),
        })
    }

    /// The GPU's clock in nanoseconds, once it has done the work recorded so far.
    pub(crate) fn gpu_timestamp(&mut self) -> GlResult<u64> {
        let now = Outcome::Time { start: None, end: self.recorder.write_timestamp()? };
        Ok(now.result(&mut self.recorder, true)?.unwrap_or(0))
    }

    fn check_query_target(&self, target: QueryTarget) -> GlResult {
        let supported = match target {
            QueryTarget::TimeElapsed | QueryTarget::Timestamp => self.has(Extension::ExtDisjointTimerQuery),
            QueryTarget::PrimitivesGenerated => self.has(Extension::OesGeometryShader),
            _ => true,
        };
        require!(supported, InvalidEnum, "target cannot be {target}");
        Ok(())
    }

    /// For a query with a beginning and an end.
    fn check_spanning_target(&self, target: QueryTarget) -> GlResult {
        require!(target != QueryTarget::Timestamp, InvalidEnum, "target cannot be {target}");
        self.check_query_target(target)
    }
}

impl Outcome {
    fn result(&self, recorder: &mut vulkan::Recorder, wait: bool) -> GlResult<Option<u64>> {
        Ok(match self {
            Self::Primitives(known, counted) => recorder.query_result(counted, wait)?.map(|counted| known + counted),
            Self::AnySamples(query) => recorder.query_result(query, wait)?.map(|samples| samples.min(1)),
            Self::Time { start, end } => {
                let end = recorder.query_result(end, wait)?;
                let start = start.as_ref().map_or(Ok(Some(0)), |start| recorder.query_result(start, wait))?;
                let caps = recorder.device().caps();
                let valid_bits = u64::MAX.unbounded_shr(64 - caps.timestamp_bits);
                let ticks = end.zip(start).map(|(end, start)| end.wrapping_sub(start) & valid_bits);
                ticks.map(|ticks| (ticks as f64 * f64::from(caps.limits.timestamp_period)) as u64)
            }
        })
    }
}
