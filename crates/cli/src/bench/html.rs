//! The results as one page that needs no script and no other file.

use glesvk_programs::stats::{Hitch, Report};

use super::{Results, Run, summary};

const STYLE: &str = include_str!("page.css");
const LEGEND: &str = r#"<p class="note"><span class="frames">■</span> the whole frame &emsp;
<span class="waits">■</span> its wait for pipelines<br>
A driver that compiles as it draws, as lavapipe does, has slow frames with no wait.</p>"#;

/// The plotting area, in the picture's units.
const PLOT: [usize; 2] = [880, 160];
const LISTED_HITCHES: usize = 20;

/// Labels and command lines come from other people.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub fn page(results: &Results) -> String {
    let (program, device) = (escape(&results.program), escape(results.device()));
    let figures = figures(&results.runs);
    // One scale for all the runs, so that they can be compared by eye.
    let top_ms = round_up(results.runs.iter().map(|run| run.summary.worst_frame_ms).fold(0.0, f32::max));
    let section =
        |Run { name, report, .. }: &Run| format!("<h3>{name}</h3>\n{}\n{}\n", plot(report, top_ms), hitches(report));
    let sections: String = results.runs.iter().map(section).collect();
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>glesvk bench: {program}</title>
<style>{STYLE}</style>
<h1>glesvk bench: {program}</h1>
<p class="note">on {device}</p>
<div class="wide"><table>{figures}</table></div>
<h2>Frame times</h2>
{LEGEND}
{sections}</html>
"#
    )
}

fn figures(runs: &[Run]) -> String {
    let mut html = String::new();
    for (index, row) in summary::rows(runs).iter().enumerate() {
        let tag = if index == 0 { "th" } else { "td" };
        let cells: String = row.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect();
        html += &format!("<tr>{cells}</tr>\n");
    }
    html
}

/// A round number that is at least `value` and at least 1, and not so much more that it would flatten the plot.
fn round_up(value: f32) -> f32 {
    let magnitude = 10f32.powf(value.max(1.0).log10().floor());
    let tops = [1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0].map(|step| step * magnitude);
    tops.into_iter().find(|&top| top >= value).unwrap_or(10.0 * magnitude)
}

fn plot(report: &Report, top_ms: f32) -> String {
    let [width, height] = PLOT;
    let rule = |ms: f32| {
        let y = y_of(ms, top_ms);
        format!(r#"<line x2="{width}" y1="{y}" y2="{y}"/><text x="-6" y="{y}" dy="4" text-anchor="end">{ms} ms</text>"#)
    };
    let rules = [0.0, top_ms / 2.0, top_ms].map(rule).concat();
    let (frames, waits) = (outline(&report.frame_ms, top_ms), outline(&wait_ms(report), top_ms));
    let (view_width, view_height, last) = (width + 80, height + 40, report.frame_ms.len());
    format!(
        r#"<div class="wide"><svg viewBox="-70 -12 {view_width} {view_height}" role="img" aria-label="Frame times">
{rules}<path class="frames" d="{frames}"/><path class="waits" d="{waits}"/>
<text y="{height}" dy="18">frame 1</text><text x="{width}" y="{height}" dy="18" text-anchor="end">{last}</text>
</svg></div>"#
    )
}

fn y_of(ms: f32, top_ms: f32) -> f32 {
    PLOT[1] as f32 * (1.0 - ms / top_ms)
}

/// Where frames outnumber columns, a column shows its worst frame, so that no hitch is averaged away.
fn outline(frame_ms: &[f32], top_ms: f32) -> String {
    let [width, height] = PLOT;
    let columns = frame_ms.chunks(frame_ms.len().div_ceil(width).max(1));
    let column_width = width as f32 / columns.len() as f32;
    let mut path = format!("M0 {height}");
    for (index, frames) in columns.enumerate() {
        let worst = frames.iter().copied().fold(0.0, f32::max);
        path += &format!("V{:.1}H{:.1}", y_of(worst, top_ms), (index + 1) as f32 * column_width);
    }
    path + &format!("V{height}Z")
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

fn hitches(report: &Report) -> String {
    if report.hitches.is_empty() {
        return "<p>No frame waited for a pipeline.</p>".to_owned();
    }
    let mut longest: Vec<_> = report.hitches.iter().collect();
    longest.sort_by(|first, second| second.waited_ms.total_cmp(&first.waited_ms));
    longest.truncate(LISTED_HITCHES);
    let (listed, count) = (longest.len(), report.waits.count);
    let rows: String = longest.into_iter().map(hitch_row).collect();
    format!(
        r#"<details><summary>The longest waits: {listed} of {count}</summary><div class="wide"><table>
<tr><th>frame</th><th>ms</th><th class="program">program</th><th class="state">state</th></tr>
{rows}</table></div></details>"#
    )
}

fn hitch_row(Hitch { frame, waited_ms, program, label, state }: &Hitch) -> String {
    let frame = if *frame == 0 { "loading".to_owned() } else { frame.to_string() };
    let (program, state) = (escape(label.as_ref().unwrap_or(program)), escape(state));
    format!(
        r#"<tr><td>{frame}</td><td>{waited_ms:.1}</td><td class="program">{program}</td><td class="state">{state}</td></tr>
"#
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page_of(program: &str, report: Report) -> String {
        let run = Run { name: "cold", summary: summary::Summary::new(&report), report };
        page(&Results { program: program.to_owned(), runs: vec![run] })
    }

    #[test]
    fn what_the_program_supplies_stays_text() {
        let markup = || "</td><script>alert(1)</script>".to_owned();
        let hitch = Hitch { frame: 1, waited_ms: 1.0, program: markup(), label: Some(markup()), state: markup() };
        let page = page_of(&markup(), Report { device: markup(), hitches: vec![hitch], ..Report::default() });
        assert!(!page.contains("<script") && page.contains("&lt;/td&gt;&lt;script&gt;alert(1)"));
    }

    #[test]
    fn one_slow_frame_among_many_reaches_the_top_of_a_small_plot() {
        let mut frame_ms = vec![1.0; 100_000];
        frame_ms[54_321] = 60.0;
        let page = page_of("game", Report { frame_ms, ..Report::default() });
        assert!(page.matches("V0.0H").count() == 1 && page.len() < 40_000);
    }

    #[test]
    fn waits_add_up_in_their_frame_and_never_exceed_it() {
        let hitch =
            |(frame, waited_ms)| Hitch { frame, waited_ms, program: String::new(), label: None, state: String::new() };
        let hitches = [(0, 9.0), (1, 2.0), (1, 3.0), (3, 9.0), (4, 9.0)].map(hitch).into();
        assert_eq!(wait_ms(&Report { frame_ms: vec![8.0; 3], hitches, ..Report::default() }), [5.0, 0.0, 8.0]);
    }
}
