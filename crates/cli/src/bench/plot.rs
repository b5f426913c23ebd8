//! Frame times as SVG.

use glesvk_programs::stats::Report;

/// The plotting area, in the picture's units.
const PLOT: [usize; 2] = [880, 160];

/// A round number that is at least `value` and at least 1, and not so much more that it would flatten the plot.
pub fn round_up(value: f32) -> f32 {
    let magnitude = 10f32.powf(value.max(1.0).log10().floor());
    let tops = [1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0].map(|step| step * magnitude);
    tops.into_iter().find(|&top| top >= value).unwrap_or(10.0 * magnitude)
}

/// A run's frames, and how much of each went on waiting.
pub fn one_run(report: &Report, top_ms: f32) -> String {
    let count = report.frame_ms.len();
    let (frames, waits) = (outline(&report.frame_ms, count, top_ms), outline(&wait_ms(report), count, top_ms));
    axes(&format!(r#"<path class="frames" d="{frames}"/><path class="waits" d="{waits}"/>"#), count, top_ms)
}

/// A line for each run, of the class `runN`. Later runs lie on top.
pub fn together(reports: &[&Report], top_ms: f32) -> String {
    let count = reports.iter().map(|report| report.frame_ms.len()).max().unwrap_or(0);
    let line = |(index, report): (usize, &&Report)| {
        format!(r#"<path class="line run{index}" d="{}"/>"#, outline(&report.frame_ms, count, top_ms))
    };
    axes(&reports.iter().enumerate().map(line).collect::<String>(), count, top_ms)
}

fn axes(paths: &str, last: usize, top_ms: f32) -> String {
    let [width, height] = PLOT;
    let rule = |ms: f32| {
        let y = y_of(ms, top_ms);
        format!(r#"<line x2="{width}" y1="{y}" y2="{y}"/><text x="-6" y="{y}" dy="4" text-anchor="end">{ms} ms</text>"#)
    };
    let rules = [0.0, top_ms / 2.0, top_ms].map(rule).concat();
    let (view_width, view_height) = (width + 80, height + 40);
    format!(
        r#"<div class="wide"><svg viewBox="-70 -12 {view_width} {view_height}" role="img" aria-label="Frame times">
{rules}{paths}
<text y="{height}" dy="18">frame 1</text><text x="{width}" y="{height}" dy="18" text-anchor="end">{last}</text>
</svg></div>"#
    )
}

fn y_of(ms: f32, top_ms: f32) -> f32 {
    PLOT[1] as f32 * (1.0 - ms / top_ms)
}

/// Where frames outnumber columns, a column shows its worst frame, so that no hitch is averaged away.
fn outline(frame_ms: &[f32], frames_across: usize, top_ms: f32) -> String {
    let [width, height] = PLOT;
    let per_column = frames_across.div_ceil(width).max(1);
    let (columns, column_width) =
        (frame_ms.chunks(per_column), width as f32 / frames_across.div_ceil(per_column) as f32);

    let mut path = format!("M0 {height}");
    for (index, frames) in columns.enumerate() {
        let worst = frames.iter().copied().fold(0.0, f32::max);
        path += &format!("V{:.1}H{:.1}", y_of(worst, top_ms), (index + 1) as f32 * column_width);
    }
    path + &format!("V{height}")
}

/// How much of each frame went on waiting for pipelines.
fn wait_ms(report: &Report) -> Vec<f32> {
    let mut waits = vec![0.0; report.frame_ms.len()];
    for hitch in &report.hitches {
        // Frame 0 is loading, which is not plotted.
        if let Some(wait) = hitch.frame.checked_sub(1).and_then(|index| waits.get_mut(index as usize)) {
            *wait += hitch.waited_ms;
        }
    }
    // Several threads may have waited at once.
    waits.iter().zip(&report.frame_ms).map(|(wait, &frame)| wait.min(frame)).collect()
}

#[cfg(test)]
mod tests {
    use glesvk_programs::stats::Hitch;

    use super::*;

    #[test]
    fn one_slow_frame_among_many_reaches_the_top_of_a_small_plot() {
        let mut frame_ms = vec![1.0; 100_000];
        frame_ms[54_321] = 60.0;
        let svg = one_run(&Report { frame_ms, ..Report::default() }, 60.0);
        assert!(svg.matches("V0.0H").count() == 1 && svg.len() < 40_000);
    }

    #[test]
    fn runs_that_are_plotted_together_share_both_scales() {
        let [long, short] = [4, 2].map(|frames| Report { frame_ms: vec![frames as f32; frames], ..Report::default() });
        let svg = together(&[&long, &short], 4.0);
        assert!(svg.contains("V0.0H880.0V160") && svg.contains("V80.0H440.0V160"), "{svg}");
    }

    #[test]
    fn waits_add_up_in_their_frame_and_never_exceed_it() {
        let hitch = |(frame, waited_ms)| Hitch { frame, waited_ms, ..Hitch::default() };
        let hitches = [(0, 9.0), (1, 2.0), (1, 3.0), (3, 9.0), (4, 9.0)].map(hitch).into();
        assert_eq!(wait_ms(&Report { frame_ms: vec![8.0; 3], hitches, ..Report::default() }), [5.0, 0.0, 8.0]);
    }
}
